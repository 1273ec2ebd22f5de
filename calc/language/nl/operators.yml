names:
  sum: som
  product: product
  mean: gemiddelde
  median: mediaan
  count: aantal
  sqrt: wortel
  f_tail: overschrijdingskans
  if: als
when: als
otherwise: anders
with_a_value: voor zover bekend
aggregate: '{operator} over {members} van {body}'
aggregate_in_words: '{operator} van de reeks {body} per {members}'
of_series:  # where the name above will not do
  min: laagste waarde
  max: hoogste waarde
  count: aantal waarden
numerator: teller
denominator: noemer
other_than: niet {values}
signs:
  =: is
  +: plus
  −: min
  ×: maal
  /: gedeeld door
  ≈: is ongeveer
  ∑: som
  ∏: product
shapes:
  mfrac: ({}) gedeeld door ({})
  msub: '{} index {}'
  msup: '{} tot de macht {}'
  msubsup: '{} index {} tot de macht {}'
  munder: '{} over {}'
  munderover: '{} van {} tot en met {}'
  mroot: wortel van ({}) met graad {}
  msqrt: wortel van ({})
