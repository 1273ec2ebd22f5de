kind:
  observed: observed
  adopted: adopted
  assumed: assumption
pinned: fixed in this scenario
unpublished: not published
borrowed: ‘{label}’ from ‘{title}’
absent: 'missing: {missing}'
lacking: 'Missing for this: {missing}'
decimals:
  one: '{count} decimal'
  other: '{count} decimals'
multiples: multiples of {step}
rounded: 'Rounded to {places} ({kind}: {source})'
then_rounded: '{formula}, rounded to {places}'
limit:
  minimum: at least {value}
  above: above {value}
  maximum: at most {value}
  below: below {value}
allowed: The value must be {limits}.
any_number: The value must be a number.
see_workbook: '{source}; the workbook says how it was obtained'
values: '{count} values'
title: Inputs, with kind and source
kind_heading: Kind
source_heading: Source or reason
absent_title: Data that are missing
absent_what: What is missing
absent_for: Needed for
lowest: 'lowest:'
highest: 'highest:'
kinds: 'Observed: measured, and known to the last digit given. Adopted: chosen in the source, and therefore exact. Assumption:
  our own choice for this calculation.'
long_tables: Long tables are on the site and in the workbook in full.
all_values: All values
in_full: '{label}: all values'
steps: Rounding steps
rounded_to: Rounded to
other_results: The calculation goes on with all other results unrounded. A result that lies exactly halfway is rounded
  up, and a negative one down.
no_steps: 'The calculation has no rounding steps: figures are rounded only to show them.'
formulas_in_workbook: The workbook gives the formula of every computed figure, also where the text does not print it.
other_formulas: Formulas that the text does not print
calculation: Calculation
unrounded: 'The printed value is {printed}. We compute with {value}: our assumption, one possibility among many, and no
  figure of the author'
rests_on_unrounded: This figure rests on inputs with more decimals than are printed, which are our assumption.
some_unrounded:
  one: For one input we compute with more decimals than are shown here. That is our assumption, one possibility among many.
  other: For {count} inputs we compute with more decimals than are shown here. That is our assumption, one possibility
    among many.
