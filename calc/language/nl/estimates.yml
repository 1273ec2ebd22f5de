origin: '{method}; {columns}; {start} tot en met {end}; {counted}'
column: kolom ‘{name}’ van {file}
mean: gemiddelde
weighted_mean: gemiddelde, gewogen met {shares}
spread: gemiddeld verschil
of_bond: '{method}, met de SYTM bij een coupon van {coupon} en aflossing op {day}'
statistic:
  mean: gemiddelde
  sd: standaardafwijking
  count: aantal
  p_value: p-waarde van de ANOVA
  f: F-waarde van de ANOVA
  beta: helling
  standard_error: standaardfout van de helling
  observations: aantal waarnemingen
  durbin_watson: Durbin-Watson-waarde
  breusch_pagan_p: p-waarde van de Breusch-Pagan-toets
  traded_share: aandeel verhandelde dagen
backtest: '{statistic} van de voorspelfouten voor de volgende {horizon}, bij een referentieperiode van {reference}'
against: '{first} tegenover {last}'
forecast_errors: '{sizes} voorspelfouten'
inflation: gemiddelde stijging ten opzichte van een jaar eerder
cpi: stijging van {earlier} op {later}, de indexcijfers die in de zestiende en de vierde maand vóór {year} zijn gepubliceerd
regression: '{statistic} in de regressie op de marktindex'
premium:
  arithmetic: rekenkundig gemiddelde van de jaarlijkse premie
  geometric: meetkundig gemiddelde van de jaarlijkse premie
one_day: 1 dag
months:
  one: '{count} maand'
  other: '{count} maanden'
years:
  one: '{count} jaar'
  other: '{count} jaar'
returns:
  daily:
    one: '{count} dagrendement'
    other: '{count} dagrendementen'
  weekly:
    one: '{count} weekrendement'
    other: '{count} weekrendementen'
values:
  daily:
    one: '{count} dagcijfer'
    other: '{count} dagcijfers'
  weekly:
    one: '{count} weekcijfer'
    other: '{count} weekcijfers'
  monthly:
    one: '{count} maandcijfer'
    other: '{count} maandcijfers'
  quarterly:
    one: '{count} kwartaalcijfer'
    other: '{count} kwartaalcijfers'
  annual:
    one: '{count} jaarcijfer'
    other: '{count} jaarcijfers'
dates: words
