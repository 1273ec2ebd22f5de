"""The cost of equity (kostenvoet eigen vermogen), by the Capital Asset Pricing Model."""

from __future__ import annotations

from calc.formula import PERCENT, Quantity, Range, Term, formula

MARKET_RISK_PREMIUM = Quantity(
    "market_risk_premium",
    "Marktrisicopremie",
    "MRP",
    PERCENT,
    "wat de marktportefeuille naar verwachting meer opbrengt dan een risicovrije belegging",
    range=Range(above=-1, below=1),
)


@formula(
    Quantity(
        "market_return", "Marktrendement", "r_m", PERCENT, "wat beleggers van de marktportefeuille vragen"
    )
)
def market_return(risk_free_rate: Term, market_risk_premium: Term) -> Term:
    """The return asked of the market as a whole."""
    return risk_free_rate + market_risk_premium


@formula(
    Quantity(
        "cost_of_equity",
        "Kostenvoet eigen vermogen",
        "k_{EV}",
        PERCENT,
        "wat aandeelhouders na belasting vragen",
    )
)
def cost_of_equity(risk_free_rate: Term, equity_beta: Term, market_return: Term) -> Term:
    """CAPM, after tax."""
    return risk_free_rate + equity_beta * (market_return - risk_free_rate)
