# yaml-language-server: $schema=../../case.schema.json
format: 1
title: Bijlage staircase
# subtitle: Uitwerking van de methode
# organisation: Naam van de organisatie
# reference: kenmerk 123
# date: 2027-01-31
# logo: logo.svg
# accent: "#154273"

# Marks every page as a draft. Remove it when each input has its own value, kind and source.
draft: true

settings:
  loan_term: 10
  last_realised_year: 2015
  reference_years: 3

columns:
  2016:
    label: 2016
    year: 2016
    capital: existing
  2021:
    label: 2021
    year: 2021
    capital: existing
  new_2016:
    label: NV 2016
    year: 2016
    capital: new
  new_2021:
    label: NV 2021
    year: 2021
    capital: new

dimensions:
  market_year:
    label: Kalenderjaar
    letter: j
    table: rates.csv
  loan_year:
    label: Leningjaar
    letter: l
    from: 2007
    to: 2021
  year:
    label: Jaar
    letter: t
    from: 2016
    to: 2021
  forecast_year:
    label: Jaar van de verwachting
    letter: t
    members:
    - 2016
    - 2021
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
    removable: true

# Replace each value. Then set `kind` (observed, adopted or assumed) and say in `source` where it comes from.
inputs:
  realised_rate:
    label: Gerealiseerde risicovrije rente
    symbol: r_{\text{markt},<market_year>}
    unit: percent
    per: market_year
    table: rates.csv
    column: rate
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
  realised_spread:
    label: Gerealiseerde renteopslag
    symbol: s_{\text{markt},<market_year>}
    unit: percent
    per: market_year
    table: rates.csv
    column: spread
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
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
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
  market_risk_premium:
    value: 5,05%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
  peer_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>}
    per: peer
    table: peers.csv
    column: asset_beta
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
  gearing:
    value: 50%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
  tax_rate:
    value: 25,0%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
  historical_inflation:
    label: Gerealiseerde inflatie
    symbol: cpi_{\text{historisch}}
    unit: percent
    value: 1,03%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021
  inflation_forecast:
    label: Inflatieverwachting
    symbol: cpi_{\text{verwacht},<forecast_year>}
    unit: percent
    per: forecast_year
    values:
      2016: 0,5%
      2021: 1,8%
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Net op zee 2017-2021

computed:
  new_loan_rate:
    label: Risicovrije rente voor nieuwe leningen
    symbol: r_{\text{nieuw}}
    formula: recent_mean
    with:
      of: realised_rate
    round:
      decimals: 2
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Net op zee 2017-2021
  new_loan_spread:
    label: Renteopslag voor nieuwe leningen
    symbol: s_{\text{nieuw}}
    formula: recent_mean
    with:
      of: realised_spread
    round:
      decimals: 2
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Net op zee 2017-2021
  loan_rate:
    label: Risicovrije rente van de lening
    symbol: r_{<loan_year>}
    cases:
    - formula: existing_loan
      with:
        realised: realised_rate[market_year=loan_year]
    - formula: new_loan
      with:
        estimate: new_loan_rate
  loan_spread:
    label: Renteopslag van de lening
    symbol: s_{<loan_year>}
    cases:
    - formula: existing_loan
      with:
        realised: realised_spread[market_year=loan_year]
    - formula: new_loan
      with:
        estimate: new_loan_spread
  loan_share: {}
  staircase_rate:
    label: Risicovrije rente van de portefeuille
    symbol: r_{\text{trap},<year>}
    formula: staircase_mean
    with:
      of: loan_rate
    round:
      decimals: 2
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Net op zee 2017-2021
  staircase_spread:
    label: Renteopslag van de portefeuille
    symbol: s_{\text{trap},<year>}
    formula: staircase_mean
    with:
      of: loan_spread
    round:
      decimals: 2
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Net op zee 2017-2021
  risk_free_rate:
    label: Risicovrije rente voor vreemd vermogen
    cases:
    - where: column[capital=existing]
      formula: same
      with:
        of: staircase_rate[column.year]
    - where: column[capital=new]
      formula: same
      with:
        of: new_loan_rate
  debt_premium:
    label: Renteopslag
    cases:
    - where: column[capital=existing]
      formula: same
      with:
        of: staircase_spread[column.year]
    - where: column[capital=new]
      formula: same
      with:
        of: new_loan_spread
  transaction_costs:
    formula: midpoint
    with:
      low: transaction_range[low]
      high: transaction_range[high]
  total_debt_premium:
    label: Renteopslag met transactiekosten
  cost_of_debt: {}
  equity_risk_free_rate:
    label: Risicovrije rente voor eigen vermogen
    symbol: r_{f,EV}
    formula: same
    with:
      of: new_loan_rate
  asset_beta:
    formula: median
    with:
      of: peer_beta
      over: peer
  equity_beta:
    round:
      decimals: 2
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Net op zee 2017-2021
  market_return:
    with:
      risk_free_rate: equity_risk_free_rate
  cost_of_equity:
    with:
      risk_free_rate: equity_risk_free_rate
  expected_inflation:
    label: Verwachte inflatie
    symbol: cpi_{\text{verwacht}}
    formula: same
    with:
      of: inflation_forecast[column.year]
  inflation:
    formula: midpoint
    with:
      low: historical_inflation
      high: expected_inflation
    round:
      decimals: 2
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Net op zee 2017-2021
  wacc_nominal: {}
  wacc_real: {}
  wacc:
    label: Reële WACC, afgerond
    formula: same
    with:
      of: wacc_real
    round:
      decimals: 1
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Net op zee 2017-2021
