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
