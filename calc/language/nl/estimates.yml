origin: '{method}; {columns}; {start} tot en met {end}; {counted}'
column: kolom ‘{name}’ van {file}
mean: gemiddelde
equal_mean: gemiddelde met gelijke gewichten
weighted_mean: gemiddelde met de gewichten {shares}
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
  dimson_beta: som van de hellingen op de periode ervoor, de periode zelf en de periode erna
  lag_p: p-waarde van de t-toets op de periode ervoor
  lead_p: p-waarde van de t-toets op de periode erna
  lead_lag_p: p-waarde van de F-toets op de perioden ervoor en erna
  breusch_godfrey_p: p-waarde van de Breusch-Godfrey-toets
  white_p: p-waarde van de White-toets
  newey_west_se: standaardfout volgens Newey-West
  white_se: standaardfout volgens Huber-White
  robust_se: standaardfout die bij de toetsen van de residuen past
  chosen_beta: helling, na de toets op marktimperfecties,
  chosen_se: standaardfout die bij de toetsen past, na de toets op marktimperfecties,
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
  monthly:
    one: '{count} maandrendement'
    other: '{count} maandrendementen'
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
period: '{start} tot en met {end}'
bid_ask: gemiddeld verschil tussen laat- en biedkoers, als deel van de middenkoers
gearing:
  debt_to_equity: gemiddelde van de kwartaalratio’s van netto schuld en beurswaarde
  debt_share: gemiddelde per kwartaal van het aandeel van de netto schuld in het vermogen
doubted: '{origin}. Twijfel over {column} op {day}: {cause}'
acknowledged: '{origin}. Aanvaarde twijfel over {column} op {day}: {cause} (reden: {reason})'
in_cell: cel {cell} op blad ‘{sheet}’ van {file}
doubts:
  split: de koers gaat van {before} naar {after}, zoals bij een splitsing van {detail} waarvoor niet is gecorrigeerd
  hundredfold: de koers gaat van {before} naar {after}, zoals bij een wissel tussen pence en ponden
  jump: de koers springt van {before} naar {after}
  rebased: de index springt van {before} naar {after}, zoals bij een nieuw basisjaar
  outlier: '{after} is een uitschieter naast {before}'
  stale: de koers blijft {detail} keer achtereen op {after} staan
  repeating: vanaf hier herhalen de meeste koersen de vorige
  currencies: 'de koersen zijn in twee valuta: {detail}'
  too_large: vanaf hier is een gewone waarde {after}, zoals bij een verkeerde eenheid
  too_small: vanaf hier is een gewone waarde {after}, zoals bij fracties die als procenten zijn gelezen
  switch: de waarden gaan van {before} naar {after}, zoals bij een andere eenheid
  changes: vanaf hier is een gewone waarde {after}, zoals bij jaarmutaties in plaats van een index
  crossed: 'de laatkoers ligt onder de biedkoers; dagen waarop dat zo is: {detail}'
  wide: de bid-ask spread is {after}
  scales: vanaf hier is de schuld {after} maal de beurswaarde, zoals bij twee verschillende schalen
  odd_ratio: de schuld is {after} maal de beurswaarde, tegen gewoonlijk {before}
screen:
  included: Opgenomen
  reason: Reden
  in: ja
  out: nee
  passes: voldoet aan alle criteria
  below: '{label} onder {norm}'
  above: '{label} boven {norm}'
  unknown: '{label} onbekend'
  other: afgevallen op andere gronden
dates: words
