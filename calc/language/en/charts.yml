missing: not known
unknown_series: 'Not known: {labels}'
others: '{count} more'
published: '(published: {figures})'
index: Index, {base} = 100
low: Low
high: High
middle: Middle
with_middle: '{end} (middle {middle})'
one_end: '{end} (other end not known)'
one_side: (other side n/a)
range: '{low} to {high}'
lowered: Input lower
raised: Input higher
raises: Raises
lowers: Lowers
loan_held: Loan in that year's portfolio
on_the_left: 'On the left: {label}'
loan_from: Loan from
mean: Mean
columns:
  one: For the column {columns}
  other: 'Where there is more than one value: {columns}'
return:
  daily: Daily return of {name}
  weekly: Weekly return of {name}
  monthly: Monthly return of {name}
residual: Residual of {name}
fit: Regression line with slope {slope}
alt:
  bars: Bar chart
  lines: Line chart from {first} to {last}
  bands: Chart of ranges
  tornado: Tornado chart, with the largest swing first. {base}
  waterfall: Waterfall chart
  staircase: Staircase chart
  portfolio: '{year}: loans from {first} to {last}, with a mean of {mean}'
  tree: Diagram of the calculation
  columns:
    one: For the column {columns}
    other: 'Where there is more than one value, they are in this order: {columns}'
  follows: '{result} follows from: {operands}'
  many: '{count} values, from {low} to {high}'
  course: '{label}: from {first} in {start} to {last} in {end}'
  outer: Of the {count} lines, these two end highest and lowest
  with_middle: '{ends}; middle {middle}'
  scatter: Scatter chart of {count} points
  across: 'Across: {label}, from {low} to {high}'
  upward: 'Upward: {label}, from {low} to {high}'
