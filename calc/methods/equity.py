"""The cost of equity (kostenvoet eigen vermogen), by the Capital Asset Pricing Model."""

from __future__ import annotations

from calc.formula import PERCENT, Range, Term, formula, well_known

MARKET_RISK_PREMIUM = well_known("market_risk_premium", PERCENT, range=Range(above=-1, below=1))


@formula(well_known("market_return", PERCENT))
def market_return(risk_free_rate: Term, market_risk_premium: Term) -> Term:
    """The return asked of the market as a whole."""
    return risk_free_rate + market_risk_premium


@formula(well_known("cost_of_equity", PERCENT))
def cost_of_equity(risk_free_rate: Term, equity_beta: Term, market_return: Term) -> Term:
    """CAPM, after tax."""
    return risk_free_rate + equity_beta * (market_return - risk_free_rate)


@formula(cost_of_equity.defines)
def capm(risk_free_rate: Term, equity_beta: Term, market_risk_premium: Term) -> Term:
    """The same from the premium, so that the risk-free rate is taken once."""
    return risk_free_rate + equity_beta * market_risk_premium
