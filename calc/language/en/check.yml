verdict:
  exact: equal
  rounding: rounding difference
  differs: differs
  not_recomputable: not recomputable
heading:
  differs: Figures that differ
  rounding: Rounding differences
  not_recomputable: Figures that cannot be recomputed
  exact: Figures that are equal
  unrounded: Unrounded inputs that we assume
gone: This figure is no longer part of the calculation.
unexplained: This difference has not been explained.
instead: '{value} instead of {printed}'
with_input: with {changes} for ‘{label}’
gives: '{inputs} the result is {printed}.'
gives_rounded: '{inputs} the result is {result}, which rounds to {printed}.'
no_rounding: Rounding of the inputs plays no part here.
bounded: 'Rounding of the inputs does not explain the difference: the result stays between {low} and {high}.'
nothing:
  unpublished: 'There is nothing to check: this annex has no published figures.'
  fictional: 'There is nothing to check: the consulted text of the publication has no results. The figures in this annex
    are computed from fictional data and cannot be compared with any decision.'
  unrecorded: 'There is nothing to check: no published results were recorded for this annex.'
figure: Figure and place
printed: Printed
computed: From printed inputs
departs: The calculation departs from the publication on points that have not been explained.
about_differences: A difference need not be a miscalculation by the author. It can also come from a misprint, from the
  conversion of the publication to the consulted text, or from a step that the publication does not mention.
circa: about {figure}
circa_words: about|around|approximately|approx\.?|roughly|c\.
read_as: ‘{printed}’ is read as a value between {low} and {high}.
with_inputs: with {count} inputs that are each moved within their rounding
printed_for: '{printed} for ‘{label}’'
other_figures: '{count} other figures'
follows: 'This figure follows if the calculation goes on with what is printed before it: {figures}.'
restates: This figure repeats the {printed} that is printed elsewhere.
conflict: 'No inputs within their rounding give this figure together with what else is printed: {figures}. That does not
  say which of these figures is wrong.'
impossible: No inputs within their rounding give this figure.
not_found: No values within the rounding of the inputs were found that give this figure together with the others. It is
  not proven that there are none, so it does not count as a difference.
not_found_with: 'No inputs were found that give this figure together with {figures}. It is not proven that there are none,
  so it does not count as a difference.'
other_method: 'The method is not that of this annex, or is not known. {reason}.'
introduction: This chapter sets the derived figures in the consulted text of the publication beside those that follow
  from the printed inputs. A figure that stands in several places counts in each.
counts: 'From the printed inputs alone the count is: {exact} equal, {rounding} with a rounding difference, {differs}
  differing and {not_recomputable} not recomputable.'
causes:
  one: What differs has one cause.
  other: What differs has {count} causes.
cause: Cause {number}.
no_note: This cause has not been described.
followers:
  one: 'From that follows:'
  other: 'From that follow:'
consistent:
  one: 'This figure does follow from other printed figures:'
  other: 'These figures do follow from other printed figures:'
about_rounding: 'These differences have one cause: observed inputs are printed rounded. The true value can be up to half a
  unit of the last digit higher or lower, and that is enough to arrive at the printed figure.'
result_holds: The printed result of {printed} for ‘{figure}’ holds.
result_rounding: Computing with the rounded inputs gives {computed}. That is no correction, since there are inputs within their
  rounding that give {printed}.
in_annex: The annex itself gives {figure}, since it computes with the unrounded inputs that we assume.
about_unrounded: This annex computes with the following values, which round to the printed inputs. They are our assumption,
  one possibility among many, and not the figures of the author. No verdict in this chapter rests on them.
as_printed: With these values the calculation arrives at what is printed for {count} of the {total} recomputable figures.
lost:
  one: One figure that is equal with the printed inputs is not so with these values.
  other: '{count} figures that are equal with the printed inputs are not so with these values.'
input: Input
assumed_and_printed: Our assumption (printed)
equal:
  one: In one place the printed inputs give the printed figure, rounded to as many decimals.
  other: In {count} places the printed inputs give the printed figure, rounded to as many decimals.
distinct:
  one: Without repeats that is one number.
  other: Without repeats those are {count} numbers.
by_assumption:
  one: In one place that is owed to a rounding step that we assumed.
  other: In {count} places that is owed to a rounding step that we assumed.
in_workbook: The workbook lists every figure with its place.
