"""The weighted average cost of capital: before tax, vanilla and after tax; nominal and real."""

from __future__ import annotations

from calc.formula import PERCENT, Range, Term, formula, well_known

GEARING = well_known("gearing", PERCENT, range=Range(minimum=0, below=1))
TAX_RATE = well_known("tax_rate", PERCENT, range=Range(minimum=0, below=1))
INFLATION = well_known("inflation", PERCENT, range=Range(above=-1, below=1))
WACC = well_known("wacc", PERCENT, range=Range(above=-1, below=1))

PARAMETERS = (
    "risk_free_rate",
    "debt_premium",
    "transaction_costs",
    "cost_of_debt",
    "market_risk_premium",
    "asset_beta",
    "debt_beta",
    "equity_beta",
    "cost_of_equity",
    "gearing",
    "tax_rate",
    "wacc_vanilla",
    "wacc_post_tax",
    "wacc_nominal",
    "inflation",
    "wacc_real",
)
"""What every WACC case has, in each of its columns, as far as its method goes."""
PRIMARY = (
    "risk_free_rate",
    "debt_premium",
    "transaction_costs",
    "market_risk_premium",
    "asset_beta",
    "debt_beta",
    "gearing",
    "tax_rate",
    "inflation",
)
"""The parameters that rest on data, and not on other parameters."""
WACCS = ("wacc", "wacc_real", "wacc_nominal", "wacc_vanilla", "wacc_post_tax")


@formula(well_known("wacc_nominal", PERCENT))
def wacc_nominal(gearing: Term, cost_of_debt: Term, cost_of_equity: Term, tax_rate: Term) -> Term:
    """Debt and equity weighted by the gearing; the cost of equity is grossed up for tax."""
    return gearing * cost_of_debt + (1 - gearing) * (cost_of_equity / (1 - tax_rate))


@formula(well_known("wacc_vanilla", PERCENT))
def wacc_vanilla(gearing: Term, cost_of_debt: Term, cost_of_equity: Term) -> Term:
    """The cost of debt before tax and that of equity after it; tax is allowed for apart."""
    return gearing * cost_of_debt + (1 - gearing) * cost_of_equity


@formula(well_known("wacc_post_tax", PERCENT))
def wacc_post_tax(gearing: Term, cost_of_debt: Term, cost_of_equity: Term, tax_rate: Term) -> Term:
    """Both costs after tax: interest is deductible."""
    return gearing * cost_of_debt * (1 - tax_rate) + (1 - gearing) * cost_of_equity


@formula(well_known("real_rate", PERCENT))
def real_rate(nominal: Term, inflation: Term) -> Term:
    """A nominal rate cleared of inflation (Fisher)."""
    return (1 + nominal) / (1 + inflation) - 1


@formula(well_known("wacc_real", PERCENT))
def wacc_real(wacc_nominal: Term, inflation: Term) -> Term:
    """The nominal WACC cleared of inflation."""
    return real_rate(wacc_nominal, inflation)
