origin: '{method}; {columns}; {start} to {end}; {counted}'
column: column '{name}' of {file}
mean: mean
equal_mean: mean with equal weights
weighted_mean: mean with the weights {shares}
spread: mean difference
of_bond: '{method}, with the SYTM at a coupon of {coupon} and redemption on {day}'
statistic:
  mean: mean
  sd: sample standard deviation
  count: number
  p_value: p-value of the ANOVA
  f: F statistic of the ANOVA
  beta: slope
  standard_error: standard error of the slope
  observations: number of observations
  durbin_watson: Durbin-Watson statistic
  breusch_pagan_p: Breusch-Pagan p-value
  traded_share: share of days traded
  dimson_beta: sum of the slopes on the period before, the period itself and the period after
  lag_p: p-value of the t-test of the period before
  lead_p: p-value of the t-test of the period after
  lead_lag_p: p-value of the F-test of the periods before and after
  breusch_godfrey_p: Breusch-Godfrey p-value
  white_p: p-value of White's test
  newey_west_se: Newey-West standard error
  white_se: Huber-White standard error
  robust_se: standard error that suits the tests of the residuals
  chosen_beta: slope, after the test for market imperfections,
  chosen_se: standard error that suits the tests, after the test for market imperfections,
backtest: '{statistic} of the forecast errors for the next {horizon}, with a reference period of {reference}'
against: '{first} against {last}'
forecast_errors: '{sizes} forecast errors'
inflation: mean change on a year earlier
cpi: change from {earlier} to {later}, the indices published in the sixteenth and fourth month before {year}
regression: '{statistic} in the regression on the market index'
premium:
  arithmetic: arithmetic mean of the yearly premium
  geometric: geometric mean of the yearly premium
one_day: 1 day
months:
  one: '{count} month'
  other: '{count} months'
years:
  one: '{count} year'
  other: '{count} years'
returns:
  daily:
    one: '{count} daily return'
    other: '{count} daily returns'
  weekly:
    one: '{count} weekly return'
    other: '{count} weekly returns'
  monthly:
    one: '{count} monthly return'
    other: '{count} monthly returns'
values:
  daily:
    one: '{count} daily value'
    other: '{count} daily values'
  weekly:
    one: '{count} weekly value'
    other: '{count} weekly values'
  monthly:
    one: '{count} monthly value'
    other: '{count} monthly values'
  quarterly:
    one: '{count} quarterly value'
    other: '{count} quarterly values'
  annual:
    one: '{count} annual value'
    other: '{count} annual values'
period: '{start} to {end}'
bid_ask: mean difference between ask and bid, as a part of the mid price
gearing:
  debt_to_equity: mean of the quarterly ratios of net debt to market value
  debt_share: mean by quarter of the share of net debt in total capital
doubted: '{origin}. Doubt about {column} on {day}: {cause}'
acknowledged: '{origin}. Acknowledged doubt about {column} on {day}: {cause} (reason: {reason})'
in_cell: cell {cell} on sheet ‘{sheet}’ of {file}
doubts:
  split: the price goes from {before} to {after}, as in a split of {detail} that was not adjusted for
  hundredfold: the price goes from {before} to {after}, as in a change of unit between pence and pounds
  jump: the price jumps from {before} to {after}
  rebased: the index jumps from {before} to {after}, as when it is rebased
  outlier: '{after} is an outlier beside {before}'
  stale: the price is stale, at {after} for {detail} times in a row
  repeating: from here most prices are stale, and repeat the one before
  currencies: 'the prices are in two currencies: {detail}'
  too_large: from here a usual value is {after}, as when a rate is read in the wrong unit
  too_small: from here a usual value is {after}, as when the unit is fractions and not percent
  switch: the values go from {before} to {after}, as in a change of unit
  changes: from here a usual value is {after}, as when yearly changes are given for an index
  crossed: 'the ask is below the bid; days on which it is: {detail}'
  wide: the bid-ask spread is {after}
  scales: from here the debt is {after} times the market value, as when they have different scales
  odd_ratio: the debt is {after} times the market value, against a usual {before}
screen:
  included: Included
  reason: Reason
  in: 'yes'
  out: 'no'
  passes: meets all criteria
  below: '{label} below {norm}'
  above: '{label} above {norm}'
  unknown: '{label} unknown'
  other: left out on other grounds
dates: iso
