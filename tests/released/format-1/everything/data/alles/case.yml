format: 1
title: Alles wat een bijlage kan
short_title: Alles
subtitle: Elke sleutel en elke macro
organisation: Fictief toezicht
reference: 2026/1
date: 2026-03-02
logo: logo.svg
accent: "#2b6a4a"
pdf: pdf/a-3a
publication: Een verzonnen besluit
draft: false
fictional: Alle cijfers zijn verzonnen.
decimal: ","
methods: []
settings: {first_year: 2021, region: Noord, loan_term: 2}
columns:
  low: {label: Laag, frequency: daily}
  high: {label: Hoog, frequency: weekly}
dimensions:
  peer: {label: Onderneming, letter: i, table: peers.csv, attributes: {land: Land}, removable: true}
  frequency: {label: Frequentie, members: {daily: dagelijks, weekly: wekelijks}}
  loan_year: {label: Leningjaar, letter: l, from: 2021, to: 2023}
  year: {label: Jaar, letter: t, from: 2022, to: 2023}
  kind: {label: Soort, members: [arithmetic, geometric]}
inputs:
  risk_free_rate:
    per: column
    values:
      low: 2,00%
      high: {value: 2.40%, kind: adopted, source: randnummer 2}
    kind: observed
    source: randnummer 1
  debt_premium: {value: 110 bp, kind: observed, source: randnummer 3}
  transaction_costs: {value: "0,10%", kind: assumed, source: verzonnen}
  market_risk_premium: {value: "5,0%", kind: observed, source: randnummer 4}
  gearing: {value: 50%, kind: adopted, source: randnummer 5, minimum: 10%, maximum: 90%}
  tax_rate: {from: {case: ander, name: tax_rate}, kind: adopted, source: het andere besluit}
  peer_beta:
    label: Bèta van de onderneming
    symbol: \beta_{<peer>,<frequency>}
    definition: zoals geschat
    unit: number
    decimals: 2
    per: [peer, frequency]
    table: peers.csv
    column: {daily: dag, weekly: week}
    kind: observed
    source: Tabel 3
  peer_gearing: {label: Schuld, symbol: "g_{<peer>}", unit: percent, per: peer, table: peers.csv, column: schuld, kind: observed, source: Tabel 3}
  turnover: {label: Omzet, symbol: "O_{<peer>}", unit: million_euro, per: peer, table: peers.csv, column: omzet, gaps: true, kind: observed, source: Tabel 3}
  secret: {label: Geheim, symbol: z, per: peer, missing: de geheime reeks}
  fee: {label: Vergoeding, unit: euro, value: "€ 1.250,50", shown_only: true, <<: &made {kind: assumed, source: verzonnen}}
  shift: {label: Verschuiving, unit: points, value: "0,25%", shown_only: true, <<: *made}
  loan_rate:
    label: Rente van de lening
    symbol: r_{<loan_year>}
    unit: percent
    per: loan_year
    estimate: {method: mean, file: maanden.csv, column: Noord; Zuid, weights: 2; 1, unit: percent, from: <loan_year>, to: <loan_year>}
    <<: *made
  inflation:
    estimate: {method: inflation, file: maanden.csv, column: Prijsindex, length: 2y, to: 2023, frequency: monthly, decimal: ","}
    <<: *made
  bond_spread:
    label: Opslag van de obligatie
    unit: bp
    estimate:
      {method: spread, file: maanden.csv, column: Obligatie, coupon: 4%, maturity: 2032-12-31, base_file: basis.csv, base_column: Basis, base_unit: bp, from: 2022, to: 2023}
    shown_only: true
    <<: *made
  legal_cpi:
    label: Wettelijke cpi
    unit: percent
    estimate: {method: cpi, file: maanden.csv, column: Prijsindex, year: 2023, lag: 1}
    shown_only: true
    <<: *made
  backtest_p:
    label: Toets op de voorspelfout
    estimate:
      {method: backtest, statistic: p_value, file: maanden.csv, column: Noord, unit: percent, reference: 1m, against: 1y, horizon: 6m, from: 2020, to: 2023}
    shown_only: true
    <<: *made
  anova_p:
    estimate: {method: anova, statistic: p_value, file: maanden.csv, column: Noord; Zuid, from: 2023-07, to: 2023-09}
    shown_only: true
    <<: *made
  premium:
    label: Historische premie
    unit: percent
    per: kind
    estimate: {method: market_premium, statistic: <kind>, file: jaren.csv, column: Aandelen, base_column: Obligaties, unit: percent, from: 2012, to: 2023}
    shown_only: true
    <<: *made
  raw_beta:
    label: Geschatte bèta
    per: peer
    estimate: {method: beta, file: koersen.csv, column: <peer>, index_file: index.csv, index_column: Index, dates: day-first, from: 2023-01-02, to: 2023-03-31}
    shown_only: true
    <<: *made
computed:
  median_beta: {label: Mediane bèta, symbol: "b_{<frequency>}", formula: median, with: {of: peer_beta, over: peer}}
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
    round: {decimals: 1, kind: adopted, source: randnummer 9}
  rate: {label: Rente, symbol: "R_{<year>}", formula: same, with: {of: "loan_rate[loan_year=year]"}}
  loan_share: {}
  portfolio_rate: {label: Portefeuillerente, symbol: "p_{<year>}", formula: staircase_mean, with: {of: loan_rate}}
  weight:
    label: Gewicht
    symbol: w_{<peer>}
    cases:
      - {where: "peer[land=Noord]", formula: same, with: {of: peer_gearing}}
      - {where: "peer[land!=Noord]", formula: product, with: {first: peer_gearing, second: peer_gearing}}
    round: {decimals: 0, kind: assumed, source: verzonnen}
  southern: {label: Zuidelijk, formula: same, where: "peer[!=Aa|Bee]", with: {of: peer_gearing}}
  secret_sum: {label: Som van het geheim, formula: total, with: {of: secret, over: peer}}
  growth: {with: {rate: loan_rate, year: loan_year}}
  change: {}
  northern: {}
  total_turnover: {}
  root: {}
