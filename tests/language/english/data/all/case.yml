format: 1
language: en
title: All that an annex can do
short_title: All
subtitle: Every key and every macro
organisation: Fictional regulator
reference: 2026/1
date: 2026-03-02
logo: logo.svg
accent: "#2b6a4a"
pdf: pdf/a-3a
publication: An invented decision
draft: false
fictional: All figures are invented.
decimal: "."
methods: []
settings: {first_year: 2021, region: North, loan_term: 2}
columns:
  low: {label: Low, frequency: daily}
  high: {label: High, frequency: weekly}
dimensions:
  peer: {label: Company, letter: i, table: peers.csv, attributes: {country: Country}, removable: true}
  frequency: {label: Frequency, members: {daily: daily, weekly: weekly}}
  loan_year: {label: Loan year, letter: l, from: 2021, to: 2023}
  year: {label: Year, letter: t, from: 2022, to: 2023}
  kind: {label: Kind, members: [arithmetic, geometric]}
inputs:
  risk_free_rate:
    per: column
    values:
      low: 2.00%
      high: {value: 2.40%, kind: adopted, source: paragraph 2}
    kind: observed
    source: paragraph 1
  debt_premium: {value: 110 bp, kind: observed, source: paragraph 3}
  transaction_costs: {value: "0.10%", kind: assumed, source: invented}
  market_risk_premium: {value: "5.0%", kind: observed, source: paragraph 4}
  gearing: {value: 50%, kind: adopted, source: paragraph 5, minimum: 10%, maximum: 90%}
  tax_rate: {from: {case: other, name: tax_rate}, kind: adopted, source: the other decision}
  peer_beta:
    label: Beta of the company
    symbol: \beta_{<peer>,<frequency>}
    definition: as estimated
    unit: number
    decimals: 2
    per: [peer, frequency]
    table: peers.csv
    column: {daily: day, weekly: week}
    kind: observed
    source: Table 3
  peer_gearing: {label: Debt, symbol: "g_{<peer>}", unit: percent, per: peer, table: peers.csv, column: debt, kind: observed, source: Table 3}
  turnover: {label: Turnover, symbol: "O_{<peer>}", unit: million_pound, per: peer, table: peers.csv, column: turnover, gaps: true, kind: observed, source: Table 3}
  secret: {label: Secret, symbol: z, per: peer, missing: the secret series}
  fee: {label: Fee, unit: dollar, value: "$1,250.50", shown_only: true, <<: &made {kind: assumed, source: invented}}
  shift: {label: Shift, unit: points, value: "0.25%", shown_only: true, <<: *made}
  loan_rate:
    label: Rate of the loan
    symbol: r_{<loan_year>}
    unit: percent
    per: loan_year
    estimate: {method: mean, file: months.csv, column: North; South, weights: 2; 1, unit: percent, from: <loan_year>, to: <loan_year>}
    <<: *made
  inflation:
    estimate: {method: inflation, file: months.csv, column: Prices, length: 2y, to: 2023, frequency: monthly, decimal: "."}
    <<: *made
  bond_spread:
    label: Spread of the bond
    unit: bp
    estimate:
      {method: spread, file: months.csv, column: Bond, coupon: 4%, maturity: 2032-12-31, base_file: basis.csv, base_column: Basis, base_unit: bp, from: 2022, to: 2023}
    shown_only: true
    <<: *made
  legal_cpi:
    label: Statutory cpi
    unit: percent
    estimate: {method: cpi, file: months.csv, column: Prices, year: 2023, lag: 1}
    shown_only: true
    <<: *made
  backtest_p:
    label: Test of the forecast error
    estimate:
      {method: backtest, statistic: p_value, file: months.csv, column: North, unit: percent, reference: 1m, against: 1y, horizon: 6m, from: 2020, to: 2023}
    shown_only: true
    <<: *made
  anova_p:
    estimate: {method: anova, statistic: p_value, file: months.csv, column: North; South, from: 2023-07, to: 2023-09}
    shown_only: true
    <<: *made
  premium:
    label: Historical premium
    unit: percent
    per: kind
    estimate: {method: market_premium, statistic: <kind>, file: years.csv, column: Shares, base_column: Bonds, unit: percent, from: 2012, to: 2023}
    shown_only: true
    <<: *made
  raw_beta:
    label: Estimated beta
    per: peer
    estimate: {method: beta, file: prices.csv, column: <peer>, index_file: index.csv, index_column: Index, dates: day-first, from: 2023-01-02, to: 2023-03-31}
    shown_only: true
    <<: *made
computed:
  median_beta: {label: Median beta, symbol: "b_{<frequency>}", formula: median, with: {of: peer_beta, over: peer}}
  asset_beta: {formula: same, with: {of: "median_beta[column.frequency]"}}
  equity_beta: {}
  total_debt_premium: {}
  cost_of_debt: {}
  market_return: {}
  cost_of_equity: {}
  wacc_nominal: {}
  wacc_real: {}
  wacc:
    formula: midpoint
    with: {low: "wacc_nominal[low]", high: "wacc_nominal[high]"}
    round: {decimals: 1, kind: adopted, source: paragraph 9}
  rate: {label: Rate, symbol: "R_{<year>}", formula: same, with: {of: "loan_rate[loan_year=year]"}}
  loan_share: {}
  portfolio_rate: {label: Portfolio rate, symbol: "p_{<year>}", formula: staircase_mean, with: {of: loan_rate}}
  weight:
    label: Weight
    symbol: w_{<peer>}
    cases:
      - {where: "peer[country=North]", formula: same, with: {of: peer_gearing}}
      - {where: "peer[country!=North]", formula: product, with: {first: peer_gearing, second: peer_gearing}}
    round: {decimals: 0, kind: assumed, source: invented}
  southern: {label: Southern, formula: same, where: "peer[!=Aa|Bee]", with: {of: peer_gearing}}
  secret_sum: {label: Sum of the secret, formula: total, with: {of: secret, over: peer}}
  growth: {with: {rate: loan_rate, year: loan_year}}
  change: {}
  northern: {}
  total_turnover: {}
  root: {}
