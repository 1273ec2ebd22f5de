origin: '{method}; {columns}; {start} to {end}; {counted}'
column: column '{name}' of {file}
mean: mean
weighted_mean: mean, weighted by {shares}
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
dates: iso
