title: Annex {name}
taken: '{name}-draft'
to_replace: to be replaced; for now the value from {annex}
to_confirm: to be confirmed; this rounding is taken from {annex}
fictional: The data in this draft is invented.
example:
  subtitle: The method in detail
  organisation: Name of the organisation
  reference: reference 123
chapter:
  introduction: Introduction
  debt: Cost of debt
  equity: Cost of equity
  parameters: Gearing, tax rate and inflation
  wacc: The level of the WACC
  costs: Costs
  initial_revenue: Initial revenue
  output: Composite output
  final_revenue: Final revenue
  x_factor: The x-factor and the allowed revenue
  result: Result
  changes: Changes
  sensitivity: Sensitivity
  what_if: What if
  inputs: List of inputs
  colophon: Colophon
file:
  sensitivity: sensitivity
  what_if: what-if
  inputs: inputs
  colophon: colophon
id:
  inputs: list-of-inputs
  table: result-table
  figure: figure-1
figure: Figure 1
table_below: the table below
write_introduction: 'To be written: which decision this annex belongs to, and to whom and which period it applies.'
write_section: 'To be written: the choice and the reasons for it.'
value: The value is {value}.
see_tree: '{figure} shows how the parameters make up the WACC.'
tree: From the parameters to the WACC
one_wacc: The method in this annex gives a WACC of {value}.
several_waccs: The method in this annex gives the WACC in {table}.
x_factors: For {operators} operators, the method in this annex gives the x-factors in {table}.
wacc_table: Build-up of the WACC
x_table: Revenue and x-factor
x_chart: The x-factor per operator
x_what_if: Change a parameter of the WACC, and see what that does to each operator's x-factor and revenue. The address of
  the page keeps your scenario, so that you can share it.
what_if: Change the inputs or leave out a company, and see what that does to the WACC. Your browser computes with the
  formulas and rounding steps of this annex. The address of the page keeps your scenario, so that you can share it.
inputs: All computed figures in this document follow from the inputs below.
colophon: The fingerprint is a checksum of the data and formulas of this document. It changes as soon as an input, a source,
  a formula or a published figure changes. Whoever runs the command below with the same version and the same files gets
  the same fingerprint and the same figures.
