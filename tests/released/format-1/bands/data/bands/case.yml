# yaml-language-server: $schema=../../case.schema.json
format: 1
title: Bijlage bands
# subtitle: Uitwerking van de methode
# organisation: Naam van de organisatie
# reference: kenmerk 123
# date: 2027-01-31
# logo: logo.svg
# accent: "#154273"

# Marks every page as a draft. Remove it when each input has its own value, kind and source.
draft: true

columns:
  low:
    label: Laag
    window: 5y
    measure: index
    frequency: daily
  high:
    label: Hoog
    window: 2y
    measure: peers
    frequency: weekly

dimensions:
  window:
    label: Referentieperiode
    letter: p
    members:
      2y: twee jaar
      5y: vijf jaar
  measure:
    label: Meting
    letter: m
    members:
      peers: vergelijkingsgroep
      index: index
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes:
      country: Land
    removable: true
  frequency:
    label: Frequentie
    letter: f
    members:
      daily: dagelijks
      weekly: wekelijks
  year:
    label: Jaar
    letter: t
    table: inflation.csv
    attributes:
      status: Soort

# Replace each value. Then set `kind` (observed, adopted or assumed) and say in `source` where it comes from.
inputs:
  window_rate:
    label: Rente op tienjarige staatsleningen
    symbol: r_{<window>}
    unit: percent
    per: window
    values:
      2y: 4,0%
      5y: 3,9%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  spread:
    label: Gemeten rente-opslag
    symbol: s_{<measure>}
    unit: bp
    per: measure
    values:
      peers: 168 bp
      index: 96 bp
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  transaction_costs:
    unit: bp
    per: column
    values:
      low: 10 bp
      high: 20 bp
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  market_risk_premium:
    per: column
    values:
      low: 4,0%
      high: 6,0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>,<frequency>}
    per:
    - peer
    - frequency
    table: peers.csv
    column:
      daily: daily
      weekly: weekly
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  gearing:
    per: column
    values:
      low: 60%
      high: 50%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  tax_rate:
    value: 25,5%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  realised_inflation:
    label: Gerealiseerde inflatie
    symbol: cpi_{\text{realisatie},<year>,<window>}
    unit: percent
    per:
    - year
    - window
    table: inflation.csv
    column:
      2y: 2y
      5y: 5y
    gaps: true
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013
  forecast_inflation:
    label: Inflatie volgens de raming van het CPB
    symbol: cpi_{\text{CPB}}
    unit: percent
    value: 1,0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Elektriciteit 2011-2013

computed:
  risk_free_rate:
    formula: same
    with:
      of: window_rate[column.window]
    decimals: 1
  measured_spread:
    label: Gemeten opslag
    symbol: s
    formula: same
    with:
      of: spread[column.measure]
  gross_spread:
    label: Opslag vóór afronding
    symbol: s_{\text{totaal}}
    unit: bp
    formula: total_debt_premium
    with:
      debt_premium: measured_spread
  debt_premium:
    symbol: r_o
    definition: wat kredietverstrekkers boven de risicovrije rente vragen, met de transactiekosten
    decimals: 1
    formula: same
    with:
      of: gross_spread
    round:
      decimals: 1
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Elektriciteit 2011-2013
  cost_of_debt:
    with:
      total_debt_premium: debt_premium
    decimals: 1
  median_beta:
    label: Mediaan van de asset bèta's
    symbol: \beta_{\text{mediaan},<frequency>}
    formula: median
    with:
      of: peer_beta
      over: peer
  asset_beta:
    formula: same
    with:
      of: median_beta[column.frequency]
  equity_beta: {}
  market_return:
    decimals: 1
  cost_of_equity:
    decimals: 1
  yearly_inflation:
    label: Inflatie per referentieperiode
    symbol: cpi_{<year>,<window>}
    decimals: 1
    per:
    - year
    - window
    cases:
    - where: year[status=realisatie]
      formula: same
      with:
        of: realised_inflation
    - where: year[status=voorspelling]
      formula: same
      with:
        of: forecast_inflation
  window_inflation:
    label: Gemiddelde inflatie
    symbol: cpi_{<window>}
    decimals: 1
    formula: mean
    with:
      of: yearly_inflation
      over: year
  inflation:
    decimals: 1
    formula: same
    with:
      of: window_inflation[column.window]
    round:
      decimals: 1
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Elektriciteit 2011-2013
  wacc_nominal:
    decimals: 1
  wacc_real:
    decimals: 1
  wacc:
    formula: midpoint
    with:
      low: wacc_real[low]
      high: wacc_real[high]
    round:
      decimals: 1
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Elektriciteit 2011-2013
