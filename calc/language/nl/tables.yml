column: Kolom
scenario: 'Scenario: {changes}.'
setting: instelling {name}
unrounded: zonder de aangenomen afrondingsstappen
printed_in: '{figures} in {places}'
published: (gepubliceerd {figures})
assumed_rounding: 'Aanname: er is verder gerekend met de afgeronde waarde van: {labels}.'
missing: 'Voor een herberekening ontbreekt: {missing}.'
see_inputs: zie de invoer
calculation: berekening
as_published: (als gepubliceerd)
assumed: (aanname)
