missing: niet bekend
unknown_series: 'Niet bekend: {labels}'
others: '{count} overige'
published: '(gepubliceerd: {figures})'
index: Index, {base} = 100
low: Laag
high: Hoog
middle: Midden
with_middle: '{end} (midden {middle})'
one_end: '{end} (andere grens niet bekend)'
one_side: (andere kant n.v.t.)
range: '{low} tot {high}'
lowered: Invoer lager
raised: Invoer hoger
raises: Verhoogt
lowers: Verlaagt
loan_held: Lening in de portefeuille van dat jaar
on_the_left: 'Links: {label}'
loan_from: Lening uit
mean: Gemiddelde
columns:
  one: Voor de kolom {columns}
  other: 'Bij meer dan één waarde: {columns}'
return:
  daily: Dagrendement {name}
  weekly: Weekrendement {name}
  monthly: Maandrendement {name}
residual: Residu {name}
fit: Regressielijn met helling {slope}
alt:
  bars: Staafdiagram
  lines: Lijndiagram van {first} tot en met {last}
  bands: Diagram van bandbreedtes
  tornado: Tornadodiagram, met de grootste uitslag eerst. {base}
  waterfall: Watervaldiagram
  staircase: Trapjesdiagram
  portfolio: '{year}: leningen uit {first} tot en met {last}, gemiddeld {mean}'
  tree: Schema van de berekening
  columns:
    one: Voor de kolom {columns}
    other: 'Bij meer dan één waarde achtereenvolgens: {columns}'
  follows: '{result} volgt uit: {operands}'
  many: '{count} waarden, van {low} tot {high}'
  course: '{label}: van {first} in {start} naar {last} in {end}'
  outer: Van de {count} lijnen eindigen deze twee het hoogst en het laagst
  with_middle: '{ends}; midden {middle}'
  scatter: Spreidingsdiagram van {count} punten
  across: 'Horizontaal: {label}, van {low} tot {high}'
  upward: 'Verticaal: {label}, van {low} tot {high}'
