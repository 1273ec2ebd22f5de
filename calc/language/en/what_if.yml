published:
  heading: Published
  short: Publ.
  beside: (published {figure})
original:
  heading: Original
  short: Orig.
  beside: (originally {figure})
no_script: Without JavaScript this shows the inputs and results of the annex itself. You can also try other inputs in
  <a href='{workbook}'>the workbook (Excel)</a>.
was: (was {value})
was_empty: (was empty)
counts: '{dimension}: included'
results: Results
now: Now
underlined: A result that reads differently through your changes is underlined.
inputs: Inputs
reset: Reset
main: Main parameters
other_inputs: Other inputs
computed: Intermediate results
computed_hint: A number in italics is computed. Fill in a value, and the calculation goes on with that, without rounding it.
  Empty the field to follow the formula again.
is_computed: computed; fill in a value to set it
idle: 'These parameters are shown for information, and do not move the decided result: {labels}.'
period_revenue: Revenue over the period
sector_revenue: Revenue of the sector over the period
sector: Sector
revenue_means: The revenue is the sum of the allowed revenue of all years, not discounted.
changed: What was changed
before: Before
after: After
difference: Difference
changes: Changes
steps: Intermediate results that move
before_means: ‘Before’ is the calculation of this annex. The difference is that of the figures as shown. This scenario is
  the reader's, and no part of the annex.
address: 'Address of this scenario:'
print: Print
summary:
  set: set
  idle: does not move the result
  counts: included
  left_out: left out
