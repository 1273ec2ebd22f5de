mark: '[confidential]'
member: '[confidential] {number}'
disclosed: 'Computed from confidential data, and public for this reason: {reason}'
rests_on: '[confidential]: this figure is confidential, or it rests on confidential data'
no_sensitivity: This {result} is confidential. Its sensitivity has therefore been left out.
changes: Changes in confidential data and passages are not listed here.
