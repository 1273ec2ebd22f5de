verdict:
  exact: equal
  rounding: rounding difference
  differs: differs
  not_recomputable: not recomputable
meaning:
  exact: Rounded to as many decimals, the computed figure equals the printed one.
  rounding: The figures differ, but the rounding of the printed inputs can explain that.
  differs: The figures differ, and the rounding of the inputs does not explain that.
  not_recomputable: An input that the figure needs is missing.
heading:
  differs: Figures that differ
  rounding: Rounding differences
  not_recomputable: Figures that cannot be recomputed
  exact: Figures that are equal
gone: This figure is no longer part of the calculation.
unexplained: This difference has not been explained.
instead: '{value} instead of {printed}'
with_input: with {changes} for ‘{label}’
gives: '{inputs} the result is {printed}.'
gives_rounded: '{inputs} the result is {result}, which rounds to {printed}.'
not_found: No values within the rounding of the inputs were found that give the printed figure; that does not prove that
  there are none.
no_rounding: Rounding of the inputs plays no part here.
bounded: 'Rounding of the inputs does not explain the difference: the result stays between {low} and {high}.'
in_cells: in {count} cells
printed_and_computed: Printed and computed
nothing:
  unpublished: 'There is nothing to check: this annex has no published figures.'
  fictional: 'There is nothing to check: the consulted text of the publication has no results. The figures in this annex
    are computed from fictional data and cannot be compared with any decision.'
  unrecorded: 'There is nothing to check: no published results were recorded for this annex.'
figure: Figure and place
printed: Printed
computed: Computed
verdict_heading: Verdict
count: Count
total: Total
introduction: This chapter sets the derived figures in the consulted text of the publication beside those that follow
  from the printed inputs. A figure that stands in several places counts in each.
departs: The calculation departs from the publication on points that have not been explained.
about_differences: A difference need not be a miscalculation by the author. It can also come from a misprint, from the
  conversion of the publication to the consulted text, or from a step that the publication does not mention.
about_rounding: 'Observed inputs are printed rounded: the true value can be up to half a unit of the last digit higher
  or lower. Each difference has an example of such inputs that do give the printed figure. Each example stands by itself;
  it does not say that the author used these very values.'
