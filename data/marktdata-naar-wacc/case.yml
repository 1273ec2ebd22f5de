# The CSV files beside this one are written by scripts/simulate_market.py.
format: 1
title: Van marktdata naar WACC
short_title: Van marktdata naar WACC
subtitle: Een rekenvoorbeeld op gesimuleerde koersen en rentes
fictional: De ondernemingen, landen, koersen en rentes zijn verzonnen.

dimensions:
  year: {label: Jaar, letter: t, from: 2021, to: 2023}
  country: {label: Land, letter: c, members: [Noordland, Zuidland, Middenland]}
  peer: {label: Onderneming, letter: i, table: peers.csv, attributes: {status: Status}, removable: true}

inputs:
  risk_free_rate:
    estimate:
      {method: mean, file: yields.csv, column: Noordland; Zuidland, weights: equal, from: 2021, to: 2023}
    <<: &simulated {kind: assumed, source: Gesimuleerd voor dit rekenvoorbeeld}
  yearly_rate:
    label: Jaargemiddelde van de rente
    symbol: r_{<year>}
    unit: percent
    per: year
    estimate:
      {method: mean, file: yields.csv, column: Noordland; Zuidland, weights: equal, from: <year>, to: <year>}
    shown_only: true
    <<: *simulated
  index_spread:
    label: Opslag van de bedrijfsobligaties
    symbol: s_{\text{index}}
    unit: percent
    estimate:
      {method: spread, file: yields.csv, column: Bedrijfsobligaties, base_column: Noordland, from: 2021, to: 2023}
    <<: *simulated
  bond_spread:
    label: Opslag van de obligatie van Poldernet
    symbol: s_{\text{obligatie}}
    unit: percent
    estimate:
      method: spread
      file: yields.csv
      column: Obligatie Poldernet
      coupon: 4%
      maturity: 2032-12-31
      base_column: Noordland
      from: 2021
      to: 2023
    <<: *simulated
  transaction_costs:
    value: 0,15%
    <<: &chosen {kind: assumed, source: Gekozen voor dit rekenvoorbeeld}

  arithmetic_premium:
    label: Rekenkundig gemiddelde
    symbol: MRP_{\text{rek},<country>}
    unit: percent
    per: country
    estimate:
      <<: &premium
        method: market_premium
        file: returns.csv
        column: <country> aandelen
        base_column: <country> obligaties
        from: 1924
        to: 2023
      statistic: arithmetic
    <<: *simulated
  geometric_premium:
    label: Meetkundig gemiddelde
    symbol: MRP_{\text{meet},<country>}
    unit: percent
    per: country
    estimate: {<<: *premium, statistic: geometric}
    <<: *simulated
  market_value:
    label: Marktwaarde (€ mld)
    definition: de beurswaarde van alle aandelen van het land
    symbol: W_{<country>}
    decimals: 0
    minimum: 0
    per: country
    values: {Noordland: 600, Zuidland: 1500, Middenland: 900}
    <<: *chosen

  raw_beta:
    label: Geschatte bèta
    symbol: \hat{\beta}_{<peer>}
    per: peer
    estimate: &regression
      {method: beta, file: prices.csv, column: <peer>, index_column: Marktindex, from: 2021, to: 2023}
    <<: *simulated
  weekly_beta:
    label: Bèta uit weekrendementen
    symbol: \hat{\beta}_{\text{week},<peer>}
    per: peer
    estimate: {<<: *regression, frequency: weekly}
    shown_only: true
    <<: *simulated
  standard_error:
    label: Standaardfout
    symbol: \sigma_{<peer>}
    decimals: 3
    minimum: 0
    per: peer
    estimate: {<<: *regression, statistic: standard_error}
    <<: *simulated
  observations:
    label: Waarnemingen
    symbol: n_{<peer>}
    unit: count
    per: peer
    estimate: {<<: *regression, statistic: observations}
    shown_only: true
    <<: *simulated
  durbin_watson:
    label: Durbin-Watson
    symbol: DW_{<peer>}
    per: peer
    estimate: {<<: *regression, statistic: durbin_watson}
    shown_only: true
    <<: *simulated
  breusch_pagan_p:
    label: Breusch-Pagan, p-waarde
    symbol: p_{<peer>}
    per: peer
    estimate: {<<: *regression, statistic: breusch_pagan_p}
    shown_only: true
    <<: *simulated
  traded_share:
    label: Verhandelde dagen
    symbol: h_{<peer>}
    unit: percent
    decimals: 0
    minimum: 0%
    maximum: 100%
    per: peer
    estimate: {<<: *regression, statistic: traded_share}
    <<: *simulated
  simulated_beta:
    label: Bèta in de simulatie
    symbol: \beta_{\text{sim},<peer>}
    per: peer
    table: peers.csv
    shown_only: true
    <<: *chosen
  turnover:
    label: Jaaromzet
    symbol: O_{<peer>}
    unit: million_euro
    decimals: 0
    minimum: 0
    per: peer
    table: peers.csv
    <<: *chosen
  peer_gearing:
    label: Gearing van de onderneming
    symbol: g_{<peer>}
    unit: percent
    decimals: 0
    minimum: 0%
    maximum: 99%
    per: peer
    table: peers.csv
    column: gearing
    <<: *chosen
  least_traded:
    label: Norm voor de verhandelde dagen
    symbol: h_{\text{norm}}
    unit: percent
    decimals: 0
    minimum: 1%
    value: 90%
    <<: &criterion {kind: adopted, source: "ACM, WACC-bijlage voor het net op zee 2017-2021, randnummer 48"}
  least_turnover:
    label: Norm voor de jaaromzet
    symbol: O_{\text{norm}}
    unit: million_euro
    decimals: 0
    minimum: 1
    value: 100
    <<: *criterion
  least_size:
    label: Gewenst aantal ondernemingen
    symbol: N_{\text{norm}}
    unit: count
    minimum: 1
    value: 10
    <<: *criterion

  gearing: {value: 50%, <<: *chosen}
  tax_rate: {value: 25%, <<: *chosen}
  inflation:
    estimate: {method: inflation, file: price_index.csv, from: 2021, to: 2023}
    <<: *simulated
  statutory_cpi:
    label: Cpi voor 2024 volgens de regel van de Gaswet
    symbol: cpi_{2024}
    unit: percent
    estimate: {method: cpi, file: price_index.csv, year: 2024}
    shown_only: true
    <<: *simulated

computed:
  debt_premium: {formula: midpoint, with: {low: bond_spread, high: index_spread}}
  total_debt_premium: {}
  cost_of_debt: {}

  country_premium:
    label: Premie van het land
    symbol: MRP_{<country>}
    formula: midpoint
    with: {low: geometric_premium, high: arithmetic_premium}
  market_risk_premium: {formula: weighted_mean, with: {of: country_premium, weight: market_value, over: country}}

  peer_score: {label: Toetswaarde, symbol: "s_{<peer>}"}
  weakest_peer: {with: {over: &group "peer[status=opgenomen]"}}
  group_size: {label: Aantal ondernemingen in de groep, symbol: N, formula: count, with: {of: raw_beta, over: *group}}
  group_score: {}
  group_beta:
    label: Gemiddelde bèta van de groep
    symbol: \bar{\beta}
    formula: mean
    with: {of: raw_beta, over: *group}
  group_deviation:
    label: Spreiding van de bèta's in de groep
    symbol: \sigma_{\text{groep}}
    decimals: 3
    formula: standard_deviation
    with: {of: raw_beta, average: group_beta, size: group_size, over: *group}
  vasicek: {label: Bèta na Vasicek, symbol: "\\beta_{V,<peer>}", where: *group, with: {own_deviation: standard_error}}
  blume: {label: Bèta na Blume, symbol: "\\beta_{B,<peer>}", where: *group}
  peer_asset_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>}
    formula: unlevered_beta
    where: *group
    with: {equity_beta: vasicek, gearing: peer_gearing}
  asset_beta: {formula: median, with: {of: peer_asset_beta, over: *group}}
  equity_beta: {}
  market_return: {}
  cost_of_equity: {}

  wacc_nominal: {}
  wacc_real: {}
  wacc:
    label: WACC van het voorbeeld
    formula: same
    with: {of: wacc_real}
    round: {decimals: 1, <<: *chosen}
