column: Variant
scenario: 'Scenario: {changes}.'
setting: instelling {name}
unrounded: zonder de aangenomen afrondingsstappen
printed_in: '{figures} in {places}'
published: (gepubliceerd {figures})
assumed_rounding:
  one: Wij nemen aan dat de grootheid {labels} is afgerond voordat ermee verder is gerekend.
  other: Wij nemen aan dat de grootheden {labels} zijn afgerond voordat ermee verder is gerekend.
missing: 'Voor een herberekening ontbreekt: {missing}.'
see_inputs: zie de invoer
calculation: berekening
as_published: (als gepubliceerd)
assumed: (aanname)
