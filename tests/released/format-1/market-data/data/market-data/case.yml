# yaml-language-server: $schema=../../case.schema.json
format: 1
title: Bijlage market-data
# subtitle: Uitwerking van de methode
# organisation: Naam van de organisatie
# reference: kenmerk 123
# date: 2027-01-31
# logo: logo.svg
# accent: "#154273"

# Marks every page as a draft. Remove it when each input has its own value, kind and source.
draft: true

# Remove this once the tables hold real figures.
fictional: De gegevens in dit concept zijn verzonnen.

dimensions:
  country:
    label: Land
    letter: c
    members:
    - Noordland
    - Zuidland
    - Middenland
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes:
      status: Status
    removable: true

# Replace each value. Then set `kind` (observed, adopted or assumed) and say in `source` where it comes from.
inputs:
  risk_free_rate:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    estimate:
      method: mean
      file: yields.csv
      column: Noordland; Zuidland
      weights: equal
      from: 2021
      to: 2023
  index_spread:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    label: Opslag van de bedrijfsobligaties
    symbol: s_{\text{index}}
    unit: percent
    estimate:
      method: spread
      file: yields.csv
      column: Bedrijfsobligaties
      base_column: Noordland
      from: 2021
      to: 2023
  bond_spread:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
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
  transaction_costs:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    value: 0,15%
  arithmetic_premium:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    label: Rekenkundig gemiddelde
    symbol: MRP_{\text{rek},<country>}
    unit: percent
    per: country
    estimate:
      method: market_premium
      file: returns.csv
      column: <country> aandelen
      base_column: <country> obligaties
      from: 1924
      to: 2023
      statistic: arithmetic
  geometric_premium:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    label: Meetkundig gemiddelde
    symbol: MRP_{\text{meet},<country>}
    unit: percent
    per: country
    estimate:
      method: market_premium
      file: returns.csv
      column: <country> aandelen
      base_column: <country> obligaties
      from: 1924
      to: 2023
      statistic: geometric
  market_value:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    label: Marktwaarde (€ mld)
    symbol: W_{<country>}
    decimals: 0
    minimum: 0
    per: country
    values:
      Noordland: 600
      Zuidland: 1500
      Middenland: 900
  raw_beta:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    label: Geschatte bèta
    symbol: \hat{\beta}_{<peer>}
    per: peer
    estimate:
      method: beta
      file: prices.csv
      column: <peer>
      index_column: Marktindex
      from: 2021
      to: 2023
  standard_error:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    label: Standaardfout
    symbol: \sigma_{<peer>}
    decimals: 3
    minimum: 0
    per: peer
    estimate:
      method: beta
      file: prices.csv
      column: <peer>
      index_column: Marktindex
      from: 2021
      to: 2023
      statistic: standard_error
  peer_gearing:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    label: Gearing van de onderneming
    symbol: g_{<peer>}
    unit: percent
    decimals: 0
    minimum: 0%
    maximum: 99%
    per: peer
    table: peers.csv
    column: gearing
  gearing:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    value: 50%
  tax_rate:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    value: 25%
  inflation:
    kind: assumed
    source: te vervangen; voorlopig de waarde uit Van marktdata naar WACC
    estimate:
      method: inflation
      file: price_index.csv
      from: 2021
      to: 2023

computed:
  debt_premium:
    formula: midpoint
    with:
      low: bond_spread
      high: index_spread
  total_debt_premium: {}
  cost_of_debt: {}
  country_premium:
    label: Premie van het land
    symbol: MRP_{<country>}
    formula: midpoint
    with:
      low: geometric_premium
      high: arithmetic_premium
  market_risk_premium:
    formula: weighted_mean
    with:
      of: country_premium
      weight: market_value
      over: country
  group_size:
    label: Aantal ondernemingen in de groep
    symbol: N
    formula: count
    with:
      of: raw_beta
      over: peer[status=opgenomen]
  group_beta:
    label: Gemiddelde bèta van de groep
    symbol: \bar{\beta}
    formula: mean
    with:
      of: raw_beta
      over: peer[status=opgenomen]
  group_deviation:
    label: Spreiding van de bèta's in de groep
    symbol: \sigma_{\text{groep}}
    decimals: 3
    formula: standard_deviation
    with:
      of: raw_beta
      average: group_beta
      size: group_size
      over: peer[status=opgenomen]
  vasicek:
    label: Bèta na Vasicek
    symbol: \beta_{V,<peer>}
    where: peer[status=opgenomen]
    with:
      own_deviation: standard_error
  peer_asset_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>}
    formula: unlevered_beta
    where: peer[status=opgenomen]
    with:
      equity_beta: vasicek
      gearing: peer_gearing
  asset_beta:
    formula: median
    with:
      of: peer_asset_beta
      over: peer[status=opgenomen]
  equity_beta: {}
  market_return: {}
  cost_of_equity: {}
  wacc_nominal: {}
  wacc_real: {}
  wacc:
    label: WACC van het voorbeeld
    formula: same
    with:
      of: wacc_real
    round:
      kind: assumed
      source: te bevestigen; deze afronding is overgenomen uit Van marktdata naar WACC
      decimals: 1
