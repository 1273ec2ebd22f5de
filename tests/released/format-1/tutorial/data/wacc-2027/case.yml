# yaml-language-server: $schema=../../case.schema.json
format: 1
title: De WACC voor 2027 en 2028
organisation: Voorbeeldtoezicht
reference: 2026/17
date: 2026-11-02
# subtitle: Uitwerking van de methode
# organisation: Naam van de organisatie
# reference: kenmerk 123
# date: 2027-01-31
# logo: logo.svg
# accent: "#154273"

# Marks every page as a draft. Remove it when each input has its own value, kind and source.
draft: true

dimensions:
  window:
    label: Referentieperiode
    letter: p
    members:
      2y: twee jaar
      5y: vijf jaar
  measure:
    label: Maatstaf
    letter: m
    members:
      utilities: Europese nutsbedrijven, twee jaar
      index: Bedrijfsobligaties, vijf jaar
  bound:
    label: Grens
    letter: b
    members:
      low: laag
      high: hoog
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes:
      country: Land
      sector: Sector
    removable: true

# Replace each value. Then set `kind` (observed, adopted or assumed) and say in `source` where it comes from.
inputs:
  loss_chance: {label: Kans op verlies, symbol: p, unit: percent, value: 2%, kind: assumed, source: fictief}
  loss_share: {label: Omvang van het verlies, symbol: L, unit: percent, value: 20%, kind: assumed, source: fictief}
  window_rate:
    label: Rente op tienjarige staatsleningen
    symbol: r_{<window>}
    unit: percent
    per: window
    values:
      2y: 2,60%
      5y: 2,20%
    kind: observed
    source: fictief voorbeeld
  spread:
    label: Gemeten rente-opslag bij een A-rating
    symbol: s_{<measure>}
    unit: percent
    per: measure
    values:
      utilities: 1,12%
      index: 1,48%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Drinkwater 2014-2015
  transaction_range:
    label: Transactiekosten
    symbol: c_{<bound>}
    unit: bp
    minimum: 0
    per: bound
    values:
      low: 10 bp
      high: 20 bp
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Drinkwater 2014-2015
  market_risk_premium:
    value: 5,00%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Drinkwater 2014-2015
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>}
    per: peer
    table: peers.csv
    column: asset_beta
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Drinkwater 2014-2015
  gearing:
    value: 50%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Drinkwater 2014-2015
  tax_rate:
    value: 0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Drinkwater 2014-2015

computed:
  risk_free_rate:
    formula: mean
    with:
      of: window_rate
      over: window
  debt_premium:
    formula: lowest
    with:
      of: spread
      over: measure
  transaction_costs:
    formula: midpoint
    with:
      low: transaction_range[low]
      high: transaction_range[high]
  total_debt_premium: {}
  cost_of_debt: {}
  asset_beta:
    formula: median
    with:
      of: peer_beta
      over: peer
  equity_beta: {}
  market_return: {}
  asymmetric_premium: {}
  capm_return:
    label: Rendement volgens het CAPM
    symbol: k_{\text{CAPM}}
    formula: cost_of_equity
  cost_of_equity:
    formula: sum_of
    with: {first: capm_return, second: asymmetric_premium}
  wacc_nominal:
    decimals: 1
  wacc:
    label: Geadviseerde WACC
    formula: same
    with:
      of: wacc_nominal
    round:
      decimals: 1
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Drinkwater 2014-2015
