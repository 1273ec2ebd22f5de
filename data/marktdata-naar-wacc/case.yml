# The CSV files beside this one are written by scripts/simulate_market.py.
format: 1
title: Van marktdata naar WACC
short_title: Van marktdata naar WACC
subtitle: Een rekenvoorbeeld op gesimuleerde koersen en rentes
fictional: De ondernemingen, landen, koersen en rentes zijn verzonnen. Dit is geen publicatie van de ACM.

settings: {first_year: &first 2021, last_year: &last 2023, cpi_year: 2024}

dimensions:
  year: {label: Jaar, letter: t, from: *first, to: *last}
  country: {label: Land, letter: c, members: [Noordland, Zuidland, Middenland]}
  sector: {label: Sector, letter: k, table: peers.csv}
  peer:
    label: Onderneming
    letter: i
    table: peers.csv
    attributes: {sector: Sector, status: Status, remark: Opmerking}
    removable: true

inputs:
  risk_free_rate:
    estimate:
      <<: &window {from: <first_year>, to: <last_year>}
      method: mean
      file: yields.csv
      column: Noordland; Zuidland
      weights: equal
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
    estimate: {method: spread, file: yields.csv, column: Bedrijfsobligaties, base_column: Noordland, <<: *window}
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
      <<: *window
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
        to: <last_year>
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
    label: Bèta uit dagrendementen
    symbol: \hat{\beta}_{\text{dag},<peer>}
    per: peer
    estimate: &regression {method: beta, file: prices.csv, column: <peer>, index_column: Marktindex, <<: *window}
    <<: *simulated
  weekly_beta:
    label: Bèta uit weekrendementen
    symbol: \hat{\beta}_{\text{week},<peer>}
    per: peer
    estimate: {<<: *regression, frequency: weekly}
    <<: *simulated
  monthly_beta:
    label: Bèta uit maandrendementen
    symbol: \hat{\beta}_{\text{maand},<peer>}
    per: peer
    estimate: {<<: *regression, frequency: monthly}
    shown_only: true
    <<: *simulated
  dimson_beta:
    label: Som van de drie hellingen
    symbol: \hat{\beta}_{D,<peer>}
    per: peer
    estimate: {<<: *regression, statistic: dimson_beta}
    shown_only: true
    <<: *simulated
  lag_p:
    label: P-waarde van de dag ervoor
    symbol: p_{-1,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: lag_p}
    <<: *simulated
  lead_p:
    label: P-waarde van de dag erna
    symbol: p_{+1,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: lead_p}
    <<: *simulated
  lead_lag_p:
    label: P-waarde van beide samen
    symbol: p_{F,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: lead_lag_p}
    <<: *simulated
  significance:
    label: Significantieniveau
    symbol: \alpha
    decimals: 2
    minimum: 0
    maximum: 1
    value: 0,05
    <<: *chosen
  breusch_godfrey_p:
    label: Breusch-Godfrey, p-waarde
    symbol: p_{BG,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: breusch_godfrey_p}
    shown_only: true
    <<: *simulated
  white_p:
    label: White, p-waarde
    symbol: p_{W,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: white_p}
    shown_only: true
    <<: *simulated
  newey_west_se:
    label: Standaardfout volgens Newey-West
    symbol: \sigma_{NW,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: newey_west_se}
    shown_only: true
    <<: *simulated
  white_se:
    label: Standaardfout volgens Huber-White
    symbol: \sigma_{HW,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: white_se}
    shown_only: true
    <<: *simulated
  robust_se:
    label: Standaardfout die bij de toetsen past
    symbol: \sigma_{R,<peer>}
    decimals: 3
    per: peer
    estimate: {<<: *regression, statistic: robust_se}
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
  bid_ask_spread:
    label: Bid-ask spread
    symbol: b_{<peer>}
    unit: percent
    minimum: 0%
    per: peer
    estimate: {method: bid_ask, file: quotes.csv, column: <peer> bied, ask_column: <peer> laat, <<: *window}
    <<: *simulated
  debt_ratio:
    label: Netto schuld gedeeld door beurswaarde
    symbol: d_{<peer>}
    per: peer
    estimate:
      method: gearing
      statistic: debt_to_equity
      file: balance.csv
      column: <peer> schuld
      equity_column: <peer> beurswaarde
      <<: *window
    <<: *simulated
  widest_spread:
    label: Norm voor de bid-ask spread
    symbol: b_{\text{norm}}
    unit: percent
    decimals: 0
    minimum: 0,01%
    value: 1%
    <<: &criterion
      kind: adopted
      source: ACM, Gewijzigd besluit redelijk rendement warmteleveranciers, randnummer 62
  least_traded:
    label: Norm voor de verhandelde dagen
    symbol: h_{\text{norm}}
    unit: percent
    decimals: 0
    minimum: 1%
    value: 90%
    <<: *criterion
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
    kind: adopted
    source: ACM, WACC-bijlage voor het net op zee 2017-2021, randnummer 48

  gearing: {value: 50%, <<: *chosen}
  tax_rate: {value: 25%, <<: *chosen}
  inflation:
    estimate: {method: inflation, file: price_index.csv, <<: *window}
    <<: *simulated
  statutory_cpi:
    label: Cpi voor <cpi_year> volgens de regel van de Gaswet
    symbol: cpi_{<cpi_year>}
    unit: percent
    estimate: {method: cpi, file: price_index.csv, year: <cpi_year>}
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

  peer_score: {label: Toetswaarde voor handel en omzet, symbol: "s_{<peer>}"}
  screen_score: {label: Toetswaarde, symbol: "S_{<peer>}", unit: number}
  weakest_peer: {with: {peer_score: screen_score, over: &group "peer[status=opgenomen]"}}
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
  peer_beta:
    label: Gekozen bèta
    symbol: \hat{\beta}_{<peer>}
    expr: if(min(lag_p, lead_p, lead_lag_p) < significance, weekly_beta, raw_beta)
  peer_gearing:
    label: Gearing van de onderneming
    symbol: g_{<peer>}
    unit: percent
    decimals: 0
    expr: debt_ratio / (1 + debt_ratio)
  peer_asset_beta:
    label: Asset bèta van de onderneming
    symbol: \beta_{a,<peer>}
    formula: unlevered_beta
    where: *group
    with: {equity_beta: peer_beta, gearing: peer_gearing}
  sector_beta:
    label: Mediane asset bèta
    symbol: \beta_{a,<sector>}
    expr: median(peer_asset_beta, over=peer[status=opgenomen, sector=sector])
  asset_beta: {expr: "mean(sector_beta, over=sector)"}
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
