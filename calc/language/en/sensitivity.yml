unrounded: Without rounding
chart: '{result}: the result after a step in each input'
table: '{result}: effect and tipping point per input'
together: '{label}, all at once'
missing: 'This {result} cannot be computed. It needs what is missing: {missing}.'
outcome: The result is {value}; without the rounding steps it is {unrounded}.
lower: lower
higher: higher
x_introduction: This chapter is an addition to the annex. The x-factors are computed with a WACC of {wacc}. The table
  shows what changes if the WACC is {step} lower or higher and all other inputs stay the same. Every formula in which
  the WACC occurs has been computed again for that.
x_table: Effect of {step} of WACC on the x-factor and the allowed revenue
revenue: Revenue ({currency})
revenue_effect: Effect ({currency})
wacc_lower: WACC lower
wacc_higher: WACC higher
operator: Operator
effect: Effect (pp)
x_note: The revenue is the allowed revenue of all years of the period together.
introduction: This chapter is an addition to the annex. It shows how the {result} changes if one input changes and all
  others stay the same. A table names only the inputs from which that {result} is computed.
terms: The <em>effect</em> is the change in the {result} if the input is one step lower or higher, computed without rounding.
  The step is chosen only to compute with, and does not say how uncertain the input is. The <em>tipping point</em> is
  the smallest change in the input at which the rounded {result} comes out differently. It is determined to a tenth of
  the step, and there all rounding does count. A blip that only an intermediate rounding makes, and that then goes away
  again, is no tipping point.
on_unrounded: The starting point is the unrounded inputs that we assume. A small turning point above all depends on them.
input: Input
step: Step
turn: Tipping point
none: none
idle: Cannot change the {result} by itself.
note: The tipping point has the unit of the step, such as percentage points (pp); the {result} that then follows is in
  brackets. At ‘none’ the rounded {result} does not change in that direction; at ‘n/a’ the input would take a value that
  cannot occur.
wacc: WACC
result: result
effect_in: Effect ({unit})
plain_effect: Effect
outcome_of: The result ‘{label}’ is {value}; without the rounding steps it is {unrounded}.
each: Each of the {count} alone
each_other: Each of the other {count} alone
shortened: The website has the whole table.
all_results: The input with the largest effect, for each result
strongest: Largest effect
other_results: The website has the chart and the whole table for each of the {count} results.
