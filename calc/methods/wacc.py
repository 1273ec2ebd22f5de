"""The weighted average cost of capital before tax, nominal and real."""

from __future__ import annotations

from calc.formula import PERCENT, Quantity, Range, Term, formula

GEARING = Quantity(
    "gearing",
    "Gearing",
    "g",
    PERCENT,
    "het deel van het totale vermogen dat geleend is",
    range=Range(minimum=0, below=1),
)
TAX_RATE = Quantity(
    "tax_rate",
    "Belastingvoet",
    "T",
    PERCENT,
    "het tarief van de vennootschapsbelasting",
    range=Range(minimum=0, below=1),
)
INFLATION = Quantity(
    "inflation",
    "Inflatie",
    "cpi",
    PERCENT,
    "de verwachte jaarlijkse stijging van de consumentenprijzen",
    range=Range(above=-1, below=1),
)
WACC = Quantity("wacc", "Vastgestelde WACC", "WACC", PERCENT, range=Range(above=-1, below=1))

PARAMETERS = (
    "risk_free_rate",
    "debt_premium",
    "transaction_costs",
    "cost_of_debt",
    "market_risk_premium",
    "asset_beta",
    "equity_beta",
    "cost_of_equity",
    "gearing",
    "tax_rate",
    "wacc_nominal",
    "inflation",
    "wacc_real",
)
"""What every WACC case has, in each of its columns, as far as its method goes."""


@formula(
    Quantity(
        "wacc_nominal",
        "Nominale WACC",
        r"WACC_{\text{nominaal}}",
        PERCENT,
        "vóór belastingen, met de vergoeding voor inflatie",
    )
)
def wacc_nominal(gearing: Term, cost_of_debt: Term, cost_of_equity: Term, tax_rate: Term) -> Term:
    """Debt and equity weighted by the gearing; the cost of equity is grossed up for tax."""
    return gearing * cost_of_debt + (1 - gearing) * (cost_of_equity / (1 - tax_rate))


@formula(Quantity("real_rate", "Reële rente", r"r_{\text{reëel}}", PERCENT))
def real_rate(nominal: Term, inflation: Term) -> Term:
    """A nominal rate cleared of inflation (Fisher)."""
    return (1 + nominal) / (1 + inflation) - 1


@formula(
    Quantity(
        "wacc_real",
        "Reële WACC",
        r"WACC_{\text{reëel}}",
        PERCENT,
        "vóór belastingen, zonder de vergoeding voor inflatie",
    )
)
def wacc_real(wacc_nominal: Term, inflation: Term) -> Term:
    """The nominal WACC cleared of inflation."""
    return real_rate(wacc_nominal, inflation)
