label: formula ({number})
scope: 'For {members}:'
columns:
  one: the column {columns}
  other: the columns {columns}
other_than: other than {values}
with_attribute: with {heading} {values}
member_with: any {dimension} {conditions}
member: '{dimension} {conditions}'
filled: 'Filled in:'
filled_for: 'Filled in for {members}:'
cannot_fill: It cannot be filled in without {missing}.
spoken_result: '{formula}; result {result}'
left_out: 'Without a value, and therefore not counted: {members}.'
continued: continued
illustration: illustration with assumed numbers
where: where
no_data: There is no data to which this formula applies.
lapsed: Lapsed
no_longer: The publication no longer has a formula under this number.
symbol: Symbol
first_in: First in
ours: (formula added by us)
rest: The square brackets hold the smallest terms, taken together.
assumed: What is underlined in a formula is our assumption.
last: Number of values of {letter}
