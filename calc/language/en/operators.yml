names:
  sum: sum
  product: product
  mean: mean
  median: median
  count: count
  sqrt: root
  f_tail: tail probability
  if: if
when: if
otherwise: otherwise
with_a_value: where known
aggregate: '{operator} over {members} of {body}'
aggregate_in_words: '{operator} of the series {body} by {members}'
of_series:  # where the name above will not do
  min: lowest value
  max: highest value
  count: number of values
numerator: numerator
denominator: denominator
other_than: not {values}
signs:
  =: equals
  +: plus
  −: minus
  ×: times
  /: divided by
  ≈: is about
  ∑: sum
  ∏: product
shapes:
  mfrac: ({}) divided by ({})
  msub: '{} sub {}'
  msup: '{} to the power {}'
  msubsup: '{} sub {} to the power {}'
  munder: '{} over {}'
  munderover: '{} from {} to {}'
  mroot: root of ({}) of degree {}
  msqrt: square root of ({})
