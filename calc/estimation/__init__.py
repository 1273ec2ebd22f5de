"""Estimates from long series: window means, the backtest, beta, the market premium and inflation.

Each is one node in a derivation. Closed formulas on their results, such as Vasicek's, are formulas.
"""
