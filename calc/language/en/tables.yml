column: Column
scenario: 'Scenario: {changes}.'
setting: setting {name}
unrounded: without the assumed rounding steps
printed_in: '{figures} in {places}'
published: (published {figures})
assumed_rounding: 'Assumption: the calculation goes on with the rounded value of: {labels}.'
missing: 'To recompute this, the following is missing: {missing}.'
see_inputs: see the inputs
calculation: calculation
as_published: (as published)
assumed: (assumption)
