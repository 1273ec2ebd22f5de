# yaml-language-server: $schema=../../case.schema.json
format: 1
title: Bijlage validation
# subtitle: Uitwerking van de methode
# organisation: Naam van de organisatie
# reference: kenmerk 123
# date: 2027-01-31
# logo: logo.svg
# accent: "#154273"

# Marks every page as a draft. Remove it when each input has its own value, kind and source.
draft: true

columns:
  low: Laag
  high: Hoog

dimensions:
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes:
      europe: Werelddeel
      america: Herkomst
    removable: true
  frequency:
    label: Rendementen
    letter: f
    members:
      daily: dagelijks
      weekly: wekelijks

# Replace each value. Then set `kind` (observed, adopted or assumed) and say in `source` where it comes from.
inputs:
  risk_free_rate:
    per: column
    values:
      low: 3,9%
      high: 4,1%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008
  debt_premium:
    label: Renteopslag
    per: column
    values:
      low: 0,6%
      high: 1,0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008
  transaction_costs:
    value: 0,0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008
  market_risk_premium:
    per: column
    values:
      low: 4,0%
      high: 6,0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{<peer>,<frequency>}
    per:
    - peer
    - frequency
    table: peers.csv
    column:
      daily: beta_daily
      weekly: beta_weekly
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008
  gearing:
    value: 60,0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008
  tax_rate:
    value: 25,5%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008
  inflation:
    value: 1,75%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Validatie TenneT 2008

computed:
  total_debt_premium:
    label: Renteopslag met transactiekosten
    decimals: 1
  cost_of_debt:
    decimals: 1
  median_beta:
    label: Mediane asset bèta
    symbol: \tilde{\beta}_{<frequency>}
    formula: median
    with:
      of: peer_beta
      over: peer
  asset_beta:
    formula: lowest
    with:
      of: median_beta
      over: frequency
  equity_beta: {}
  market_return:
    decimals: 1
  cost_of_equity:
    decimals: 1
  wacc_nominal:
    label: Nominale WACC vóór belastingen
    definition: met inflatie
    decimals: 1
  wacc_real:
    label: Reële WACC vóór belastingen
    definition: na correctie voor inflatie
    decimals: 1
  wacc:
    formula: midpoint
    with:
      low: wacc_real[low]
      high: wacc_real[high]
    round:
      decimals: 1
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Validatie TenneT 2008
