"""The cost of debt (kostenvoet vreemd vermogen)."""

from __future__ import annotations

from calc.formula import PERCENT, Range, Term, formula, well_known

RISK_FREE_RATE = well_known("risk_free_rate", PERCENT, range=Range(above=-1, below=1))
DEBT_PREMIUM = well_known("debt_premium", PERCENT, range=Range(above=-1, below=1))
TRANSACTION_COSTS = well_known("transaction_costs", PERCENT, range=Range(minimum=0, below=1))


@formula(well_known("total_debt_premium", PERCENT))
def total_debt_premium(debt_premium: Term, transaction_costs: Term) -> Term:
    """The premium over the risk-free rate, with the costs of raising debt."""
    return debt_premium + transaction_costs


@formula(well_known("cost_of_debt", PERCENT))
def cost_of_debt(risk_free_rate: Term, total_debt_premium: Term) -> Term:
    """The risk-free rate plus the premium."""
    return risk_free_rate + total_debt_premium


@formula(well_known("approximate_yield", PERCENT))
def approximate_yield(coupon: Term, face_value: Term, price: Term, years_left: Term) -> Term:
    """The simple yield to maturity (SYTM) of a bond; the coupon is in the money of the price."""
    return (coupon + (face_value - price) / years_left) / ((face_value + price) / 2)
