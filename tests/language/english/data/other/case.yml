format: 1
language: en
title: Another decision
amends: all
inputs:
  risk_free_rate: {value: 3%, <<: &made {kind: assumed, source: fictional}}
  debt_premium: {value: 1%, <<: *made}
  transaction_costs: {value: 0, <<: *made}
  market_risk_premium: {value: 5%, <<: *made}
  asset_beta: {value: 0.4, <<: *made}
  gearing: {value: 60%, <<: *made}
  tax_rate: {value: 25%, <<: *made}
computed:
  total_debt_premium: {}
  cost_of_debt: {}
  equity_beta: {}
  market_return: {}
  cost_of_equity: {}
  wacc_nominal: {}
