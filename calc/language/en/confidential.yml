mark: '[confidential]'
member: '[confidential] {number}'
disclosed: 'Computed from confidential data, and public for this reason: {reason}'
rests_on: '[confidential]: this figure is confidential, or it rests on confidential data'
no_sensitivity: This {result} is confidential. Its sensitivity has therefore been left out.
no_x_sensitivity: What the WACC does to the x-factors and the revenue can only be computed with confidential data. It has therefore been left out.
changes: Changes in confidential data and passages are not listed here.
not_filled: The filled-in formula holds confidential data and has therefore been left out.
as_input: A figure that is computed from confidential data and has been disclosed counts as an input here. What the other inputs do by way of that figure is not included.
