"""The cost of debt (kostenvoet vreemd vermogen)."""

from __future__ import annotations

from calc.formula import PERCENT, Quantity, Range, Term, formula

RISK_FREE_RATE = Quantity(
    "risk_free_rate",
    "Risicovrije rente",
    "r_f",
    PERCENT,
    "wat beleggers vragen voor een belegging waaraan geen risico kleeft",
    range=Range(above=-1, below=1),
)
DEBT_PREMIUM = Quantity(
    "debt_premium",
    "Rente-opslag",
    r"r_{\text{krediet}}",
    PERCENT,
    "wat kredietverstrekkers boven de risicovrije rente vragen",
    range=Range(above=-1, below=1),
)
TRANSACTION_COSTS = Quantity(
    "transaction_costs",
    "Opslag transactiekosten",
    r"r_{\text{transactie}}",
    PERCENT,
    "de vergoeding voor de kosten van het aantrekken van leningen",
    range=Range(minimum=0, below=1),
)


@formula(Quantity("total_debt_premium", "Rente-opslag met transactiekosten", "r_o", PERCENT))
def total_debt_premium(debt_premium: Term, transaction_costs: Term) -> Term:
    """The premium over the risk-free rate, with the costs of raising debt."""
    return debt_premium + transaction_costs


@formula(Quantity("cost_of_debt", "Kostenvoet vreemd vermogen", "k_{VV}", PERCENT))
def cost_of_debt(risk_free_rate: Term, total_debt_premium: Term) -> Term:
    """The risk-free rate plus the premium."""
    return risk_free_rate + total_debt_premium


@formula(Quantity("approximate_yield", "Benaderd effectief rendement", "SYTM", PERCENT))
def approximate_yield(coupon: Term, face_value: Term, price: Term, years_left: Term) -> Term:
    """The simple yield to maturity (SYTM) of a bond; the coupon is in the money of the price."""
    return (coupon + (face_value - price) / years_left) / ((face_value + price) / 2)
