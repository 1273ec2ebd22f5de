label: formule ({number})
scope: 'Voor {members}:'
columns:
  one: de kolom {columns}
  other: de kolommen {columns}
other_than: anders dan {values}
with_attribute: met {heading} {values}
member_with: een {dimension} {conditions}
member: '{dimension} {conditions}'
filled: 'Ingevuld:'
filled_for: 'Ingevuld voor {members}:'
cannot_fill: Niet in te vullen zonder {missing}.
spoken_result: '{formula}; uitkomst {result}'
left_out: 'Zonder waarde en daarom niet meegeteld: {members}.'
continued: vervolg
illustration: illustratie met aangenomen getallen
where: waarbij
no_data: Er zijn geen gegevens waarop deze formule van toepassing is.
lapsed: Vervallen
no_longer: De publicatie heeft onder dit nummer geen formule meer.
symbol: Symbool
first_in: Eerst in
ours: (formule door ons toegevoegd)
rest: Tussen rechte haken staan de kleinste termen samen.
assumed: Wat in een formule is onderstreept, is onze aanname.
last: Aantal waarden van {letter}
