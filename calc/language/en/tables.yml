column: Variant
scenario: 'Scenario: {changes}.'
setting: setting {name}
unrounded: without the assumed rounding steps
printed_in: '{figures} in {places}'
published: (published {figures})
assumed_rounding:
  one: We assume that the quantity {labels} was rounded before further use.
  other: We assume that the quantities {labels} were rounded before further use.
missing: 'To recompute this, the following is missing: {missing}.'
see_inputs: see the inputs
calculation: calculation
as_published: (as published)
assumed: (assumption)
