format: 1
title: De WACC voor de regionale netbeheerders elektriciteit in 2011-2013
short_title: Elektriciteit 2011-2013
publication: >-
  NMa, Bijlage 2 (Uitwerking van de methode voor de WACC) bij het methodebesluit van 5 juni 2012 voor de
  regionale netbeheerders elektriciteit
reference: 104007/47
date: 2012-06-05

# A scenario names the measurements that it takes (randnummers 26, 59 and 97).
columns:
  low: {label: Laag, window: 5y, measure: index, frequency: daily}
  high: {label: Hoog, window: 2y, measure: peers, frequency: weekly}

dimensions:
  window:
    label: Referentieperiode
    letter: p
    members: {2y: twee jaar, 5y: vijf jaar}
  measure:
    label: Meting
    letter: m
    members: {peers: vergelijkingsgroep, index: index}
  market:
    label: Markt
    letter: l
    members: {world: wereld, netherlands: Nederland}
  average:
    label: Gemiddelde
    letter: k
    members: {geometric: meetkundig, arithmetic: rekenkundig}
  bound:
    label: Grens
    letter: b
    members: {low: laag, high: hoog}
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes: {country: Land}
    removable: true
  frequency:
    label: Frequentie
    letter: f
    attributes: {period: Referentieperiode}
    members:
      daily: {label: dagelijks, period: twee jaar}
      weekly: {label: wekelijks, period: vijf jaar}
  year:
    label: Jaar
    letter: t
    table: inflation.csv
    attributes: {status: Soort}

inputs:
  window_rate:
    label: Rente op tienjarige staatsleningen
    symbol: r_{<window>}
    unit: percent
    per: window
    values: {2y: "4,0%", 5y: "3,9%"}
    kind: observed
    source: randnummer 17
  spread:
    label: Gemeten rente-opslag
    symbol: s_{<measure>}
    definition: de mediaan van de vergelijkingsgroep over twee jaar, of het gemiddelde van de index over vijf jaar
    unit: bp
    per: measure
    values:
      peers: {value: 168 bp, source: randnummer 21}
      index: {value: 96 bp, source: randnummer 23}
    kind: observed
  peer_spread_mean:
    label: Gemiddelde rente-opslag van de vergelijkingsgroep
    symbol: s_{\text{gemiddeld}}
    unit: bp
    value: 162 bp
    kind: observed
    source: randnummer 21
    shown_only: true
  transaction_costs:
    unit: bp
    per: column
    values: {low: 10 bp, high: 20 bp}
    kind: adopted
    source: randnummer 24

  historical_premium:
    label: Historische marktrisicopremie
    symbol: MRP_{<market>,<average>}
    unit: percent
    per: [market, average]
    values:
      world: {geometric: "3,4%", arithmetic: "4,6%"}
      netherlands: {geometric: "3,2%", arithmetic: "5,6%"}
    kind: observed
    source: randnummer 36
  reckon_markup:
    label: Opslag van Reckon op het meetkundige gemiddelde
    symbol: o_{\text{Reckon}}
    unit: points
    value: 1%
    kind: adopted
    source: randnummer 38
  expected_premium:
    label: Verwachte marktrisicopremie volgens studies en enquêtes
    symbol: MRP_{\text{ex ante},<bound>}
    unit: percent
    per: bound
    values: {low: "4,7%", high: "6,4%"}
    kind: observed
    source: randnummer 42
    shown_only: true
  market_risk_premium:
    per: column
    values: {low: "4,0%", high: "6,0%"}
    kind: adopted
    source: randnummer 43

  network_share:
    label: Aandeel netwerkactiviteit
    symbol: n_{<peer>}
    unit: percent
    minimum: 0%
    maximum: 100%
    per: peer
    table: peers.csv
    kind: observed
    source: Tabel 2
    shown_only: true
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>,<frequency>}
    per: [peer, frequency]
    table: peers.csv
    column: {daily: daily, weekly: weekly}
    kind: observed
    source: Tabel 3 (bèta's)

  gearing:
    per: column
    values: {low: 60%, high: 50%}
    kind: adopted
    source: randnummer 86
  tax_rate:
    value: 25,5%
    kind: adopted
    source: randnummer 89

  # Per window, because the publication prints 2009 as 1,2% in one and 1,3% in the other.
  realised_inflation:
    label: Gerealiseerde inflatie
    symbol: cpi_{\text{realisatie},<year>,<window>}
    unit: percent
    per: [year, window]
    table: inflation.csv
    column: {2y: 2y, 5y: 5y}
    gaps: true
    kind: observed
    source: Tabel 3 (inflatie)
  forecast_inflation:
    label: Inflatie volgens de raming van het CPB
    symbol: cpi_{\text{CPB}}
    unit: percent
    value: 1,0%
    kind: observed
    source: Tabel 3 (inflatie)
  forecast_rate:
    label: Lange rente volgens de raming van het CPB
    symbol: r_{\text{CPB}}
    unit: percent
    value: 3,75%
    kind: observed
    source: randnummer 96
  discount_rate:
    label: Reële rente volgens de Werkgroep Actualisatie Discontovoet
    symbol: d_{<bound>}
    unit: percent
    per: bound
    values: {low: 2%, high: 3%}
    kind: adopted
    source: randnummer 96
    shown_only: true
  draft_wacc:
    label: WACC in het ontwerpbesluit
    symbol: WACC_{\text{ontwerp}}
    unit: percent
    missing: de WACC uit het ontwerpbesluit van 12 maart 2010
    kind: adopted
    source: randnummer 5 noemt alleen de stijging

  # The publication cites the Vasicek correction without its inputs. These do not reach the WACC.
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
  risk_free_rate: {expr: 'window_rate[column.window]', decimals: 1}
  measured_spread:
    label: Gemeten opslag
    symbol: s
    expr: spread[column.measure]
  gross_spread:
    label: Opslag vóór afronding
    symbol: s_{\text{totaal}}
    unit: bp
    formula: total_debt_premium
    with: {debt_premium: measured_spread}
  debt_premium:
    symbol: r_o
    definition: wat kredietverstrekkers boven de risicovrije rente vragen, met de transactiekosten
    decimals: 1
    expr: gross_spread
    round:
      decimals: 1
      kind: assumed
      source: randnummer 26 geeft de bandbreedte in tientallen basispunten, zonder de rekensom
  cost_of_debt: {with: {total_debt_premium: debt_premium}, decimals: 1}

  reckon_premium:
    label: Marktrisicopremie volgens de methode van Reckon
    symbol: MRP_{\text{Reckon}}
    unit: percent
    decimals: 1
    cases:
      - {where: 'column[low]', expr: 'historical_premium[netherlands,geometric] + reckon_markup'}
      - {where: 'column[high]', expr: 'historical_premium[netherlands,arithmetic]'}
  mean_beta:
    label: Ongewogen gemiddelde van de asset bèta's
    symbol: \beta_{\text{gemiddeld},<frequency>}
    expr: mean(peer_beta, over=peer)
  median_beta:
    label: Mediaan van de asset bèta's
    symbol: \beta_{\text{mediaan},<frequency>}
    expr: median(peer_beta, over=peer)
  asset_beta: {expr: 'median_beta[column.frequency]'}
  equity_beta: {}
  market_return: {decimals: 1}
  cost_of_equity: {decimals: 1}

  yearly_inflation:
    label: Inflatie per referentieperiode
    symbol: cpi_{<year>,<window>}
    decimals: 1
    per: [year, window]
    cases:
      - {where: 'year[status=realisatie]', expr: realised_inflation}
      - {where: 'year[status=voorspelling]', expr: forecast_inflation}
  window_inflation:
    label: Gemiddelde inflatie
    symbol: cpi_{<window>}
    decimals: 1
    expr: mean(yearly_inflation, over=year)
  inflation:
    decimals: 1
    expr: window_inflation[column.window]
    round:
      decimals: 1
      kind: assumed
      source: randnummer 98 geeft de inflatie op één decimaal, maar zegt niet of daarmee verder is gerekend
  real_rate: {with: {nominal: risk_free_rate}, decimals: 1}
  forecast_real_rate:
    label: Reële rente volgens de raming van het CPB
    symbol: r_{\text{reëel},\text{CPB}}
    decimals: 1
    formula: real_rate
    with: {nominal: forecast_rate, inflation: forecast_inflation}

  wacc_nominal: {decimals: 1}
  wacc_real: {decimals: 1}
  wacc:
    expr: (wacc_real[low] + wacc_real[high]) / 2
    round: {decimals: 1, kind: adopted, source: randnummer 102}
  reasonable_return:
    label: Redelijk rendement
    symbol: Rnd_{\text{red}}
    decimals: 1
    expr: wacc
  change_since_draft:
    label: Stijging van de WACC sinds het ontwerpbesluit
    symbol: \Delta_{\text{ontwerp}}
    unit: points
    decimals: 1
    expr: wacc - draft_wacc

  example_vasicek:
    label: Asset bèta na de Vasicek-correctie (rekenvoorbeeld)
    symbol: \beta_{a,\text{Vasicek}}
    formula: vasicek
    with:
      raw_beta: example_raw_beta
      own_deviation: example_own_deviation
      group_beta: example_group_beta
      group_deviation: example_group_deviation
