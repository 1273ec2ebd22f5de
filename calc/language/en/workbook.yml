sheet:
  results: Results
  introduction: Notes
  inputs: Inputs
  calculation: Calculation
  terms: Terms
  equations: Equations
  check: Check
title:
  inputs: Inputs, with kind and source
  calculation: Calculation
  terms: Long sums, term by term
  equations: Equations, solved step by step by Newton's method
  check: Check of the published figures
legend:
  input: 'Input: observed or adopted'
  assumed: 'Input: assumption, or decimals that we assume behind a printed figure'
  obtained: 'Input: estimated from a series, or taken from another annex'
name: Name
on_sheet: Sheet
on_own_sheet: This long table is on the sheet {sheet}.
formula: Formula
solution_of: Solution of {equation}
same: yes
not_same: no
unknown: unknown
reconstruction_of: 'Reconstruction of: {publication}'
departs: With the present inputs the results depart from the publication.
made_with: Made with Bijlage {version}; fingerprint of data and formulas {fingerprint}.
use: Use
not_available: '#N/A means that an input was not published. Fill it in, and you get the results too.'
part_of_formula: part of the formula
step: Step
at_step: '{label}, step {step}'
solution: Solution, provided that both sides are equal
reading:
  change: Change a coloured cell on the sheet Inputs, and all that rests on it is computed again.
  formulas: The formulas are those of the annex. There are no macros.
  decimals: A figure is rounded only where a formula says so; a cell holds more decimals than it shows.
  rounding: 'A rounding step rounds twice: the first time only removes floating-point noise.'
  basis_points: 'Basis points are shown as a percentage here: 10 basis points is 0.10%.'
  names: A quantity has a name for your own formulas, such as gearing; in a short table so has each figure, such as gearing_low.
results_use: This sheet only shows. Change a coloured cell on the sheet Inputs, or type over a formula on the sheet
  Calculation, and see the difference here. Click a quantity to go to its cell. A difference between percentages is in
  percentage points.
no_results: This annex computes nothing. Its figures are on the sheet Inputs.
parameters: Parameters and intermediate results
result_heads: [Name, Now, Original, Difference]
check_heads: [Figure, Place, Published, Computed, Now equal after rounding, Verdict with the printed inputs, Explanation]
equation_heads: [Approximation, Left side, Right side, Approximation + 0.000001, Difference of the sides there]
unrounded:
  one: One input has more decimals than are printed. That is our assumption; the sheet Inputs gives the printed value.
  other: '{count} inputs have more decimals than are printed. That is our assumption; the sheet Inputs gives the printed
    values.'
