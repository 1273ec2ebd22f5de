format: 1
title: De WACC voor drinkwaterbedrijven in 2014 en 2015
short_title: Drinkwater 2014-2015
publication: >-
  ACM, Bijlage I bij het advies aan de minister van Infrastructuur en Milieu over de vaststelling van de
  gewogen gemiddelde vermogenskostenvoet voor drinkwaterbedrijven

dimensions:
  window:
    label: Referentieperiode
    letter: p
    members: {2y: twee jaar, 5y: vijf jaar}
  measure:
    label: Maatstaf
    letter: m
    members:
      utilities: Europese nutsbedrijven, twee jaar
      index: Bedrijfsobligaties, vijf jaar
  bound:
    label: Grens
    letter: b
    members: {low: laag, high: hoog}
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes: {country: Land, sector: Sector}
    removable: true

inputs:
  window_rate:
    label: Rente op tienjarige staatsleningen
    symbol: r_{<window>}
    unit: percent
    per: window
    values: {2y: 2,43%, 5y: 3,14%}
    kind: observed
    source: randnummer 25
  spread:
    label: Gemeten rente-opslag bij een A-rating
    symbol: s_{<measure>}
    unit: percent
    per: measure
    values: {utilities: 1,12%, index: 1,48%}
    kind: observed
    source: randnummer 29
  transaction_range:
    label: Transactiekosten
    symbol: c_{<bound>}
    unit: bp
    minimum: 0
    per: bound
    values: {low: 10 bp, high: 20 bp}
    kind: adopted
    source: randnummer 32
  market_risk_premium:
    value: 5,00%
    kind: observed
    source: Tabel 3; randnummer 52 geeft één decimaal
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>}
    per: peer
    table: peers.csv
    column: asset_beta
    kind: observed
    source: Tabel 2
  gearing:
    value: 50%
    kind: adopted
    source: randnummer 85
  tax_rate:
    value: 0%
    kind: adopted
    source: randnummer 86
  rated_gearing:
    label: Gemiddelde gearing van gereguleerde ondernemingen met een A-rating
    symbol: g_{\text{A-rating}}
    unit: percent
    value: 46%
    kind: observed
    source: randnummer 82
    shown_only: true
  peer_gearing:
    label: Gemiddelde gearing van de vergelijkingsgroep van drinkwaterbedrijven
    symbol: g_{\text{groep}}
    unit: percent
    value: 50%
    kind: observed
    source: randnummer 83
    shown_only: true

  # The publication prints formulas (1) and (5) without their inputs. These do not reach the WACC.
  example_inflation:
    label: Inflatie (illustratie)
    symbol: cpi
    definition: de verwachte jaarlijkse stijging van de consumentenprijzen
    unit: percent
    minimum: -99%
    value: 2,0%
    kind: assumed
    source: gekozen om de reële WACC te illustreren; het advies stelt geen inflatie vast
  example_raw_beta:
    label: Ruwe asset bèta van de onderneming (rekenvoorbeeld)
    symbol: \beta_{a,\text{ruw}}
    value: 0,50
    kind: assumed
    source: &vasicek gekozen om de Vasicek-correctie te illustreren; de werkelijke schattingen zijn niet gepubliceerd
  example_own_deviation:
    label: Standaarddeviatie van de onderneming (rekenvoorbeeld)
    symbol: \sigma_i
    minimum: 0
    value: 0,10
    kind: assumed
    source: *vasicek
  example_group_beta:
    label: Ruwe asset bèta van de vergelijkingsgroep (rekenvoorbeeld)
    symbol: \beta_{a,\text{groep},\text{ruw}}
    value: 0,35
    kind: assumed
    source: *vasicek
  example_group_deviation:
    label: Standaarddeviatie van de vergelijkingsgroep (rekenvoorbeeld)
    symbol: \sigma_{\text{groep}}
    minimum: 0
    value: 0,20
    kind: assumed
    source: *vasicek

computed:
  risk_free_rate: {expr: 'mean(window_rate, over=window)'}
  debt_premium: {expr: 'min(spread, over=measure)'}
  transaction_costs:
    expr: (transaction_range[low] + transaction_range[high]) / 2
  total_debt_premium: {}
  cost_of_debt: {}
  asset_beta: {expr: 'median(peer_beta, over=peer)'}
  equity_beta: {}
  market_return: {}
  cost_of_equity: {}
  wacc_nominal: {decimals: 1}
  wacc:
    label: Geadviseerde WACC
    expr: wacc_nominal
    round: {decimals: 1, kind: adopted, source: Tabel 3 en randnummer 90}

  example_wacc_real:
    label: Reële WACC (illustratie)
    symbol: WACC_{\text{reëel}}
    decimals: 1
    formula: wacc_real
    with: {inflation: example_inflation}
  example_vasicek:
    label: Asset bèta na de Vasicek-correctie (rekenvoorbeeld)
    symbol: \beta_{a,\text{Vasicek}}
    formula: vasicek
    with:
      raw_beta: example_raw_beta
      own_deviation: example_own_deviation
      group_beta: example_group_beta
      group_deviation: example_group_deviation
