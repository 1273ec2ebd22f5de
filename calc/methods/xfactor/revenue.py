"""The x-factor and the revenue that follows from it: formulas (1)-(6) and (24)."""

from __future__ import annotations

from calc.formula import (
    EURO,
    PERCENT,
    UNKNOWN,
    Chain,
    Equation,
    Index,
    Term,
    formula,
    holds_for,
    product_over,
    well_known,
)
from calc.formula.indices import Position
from calc.methods.xfactor.scopes import (
    the_base_year,
    the_first_year,
    the_later_years,
    the_period,
    the_period_before_its_last_year,
    the_second_year,
)

X_FACTOR = well_known("x_factor", PERCENT)
ALLOWED_REVENUE = well_known("allowed_revenue", EURO, per=("operator", "year"))
FINAL_ALLOWED_REVENUE = well_known("final_allowed_revenue", EURO)
FINAL_REVENUE_FROM_X = well_known("final_revenue_from_x", EURO)

# The Gas Act counts in parts of 100 and speaks of one operator, so (1) and (2) have symbols of their own.
CPI_IN_HUNDREDTHS = well_known("cpi_in_hundredths", decimals=1)
X_IN_HUNDREDTHS = well_known("x_in_hundredths")
Q_IN_HUNDREDTHS = well_known("q_in_hundredths")
REVENUE_PATH = well_known("revenue_path", EURO, per=("operator", "year"))
STATUTORY_REVENUE = well_known("statutory_revenue", EURO, per=("operator", "year"))
NEXT_STATUTORY_REVENUE = well_known("next_statutory_revenue", EURO, per=("operator", "year"))


@formula(X_FACTOR)
def x_factor(final_revenue: Term, initial_revenue: Term, base_year: int, final_year: int) -> Term:
    """(24) The yearly discount that leads from initial to final revenue."""
    return Equation((1 - UNKNOWN) ** (final_year - base_year), final_revenue / initial_revenue)


@formula(FINAL_REVENUE_FROM_X)
def final_revenue_from_x(x_factor: Term, initial_revenue: Term, base_year: int, final_year: int) -> Term:
    """(6) The way back, which must arrive at the final revenue of (28)."""
    return (1 - x_factor) ** (final_year - base_year) * initial_revenue


@holds_for(the_first_year)
@formula(ALLOWED_REVENUE)
def first_year_revenue(cpi: Term, x_factor: Term, quality_factor: Term, initial_revenue: Term) -> Term:
    """(3) The first year of the period."""
    return (1 + cpi - x_factor + quality_factor) * initial_revenue


@holds_for(the_second_year)
@formula(ALLOWED_REVENUE)
def second_year_revenue(
    cpi: Term, x_factor: Term, quality_factor: Term, initial_revenue: Term, year: Index, base_year: int
) -> Term:
    """(4) The second year, written out and as a product."""

    def growth(t: Index | Position) -> Term:
        return 1 + cpi[t] - x_factor + quality_factor

    h, first, second = year.alias("h"), year(base_year + 1), year(base_year + 2)
    written_out = growth(first) * growth(second) * initial_revenue
    as_product = product_over(h.span(first, second), growth(h)) * initial_revenue
    return Chain((written_out, as_product))


@holds_for(the_later_years)
@formula(ALLOWED_REVENUE)
def later_revenue(
    cpi: Term, x_factor: Term, quality_factor: Term, initial_revenue: Term, year: Index, base_year: int
) -> Term:
    """(5) The third year, and any year after it."""
    h = year.alias("h")
    return product_over(h.span(base_year + 1, year), 1 + cpi[h] - x_factor + quality_factor) * initial_revenue


@formula(FINAL_ALLOWED_REVENUE)
def final_allowed_revenue(allowed_revenue: Term, year: Index, final_year: int) -> Term:
    """The last step of (5), which gives the revenue of the final year a name."""
    return allowed_revenue[year(final_year)]


@holds_for(the_base_year)
@formula(REVENUE_PATH)
def path_start(initial_revenue: Term) -> Term:
    """The path starts from the initial revenue."""
    return initial_revenue


@holds_for(the_period)
@formula(REVENUE_PATH)
def path_in_period(allowed_revenue: Term) -> Term:
    """It goes on with the allowed revenue."""
    return allowed_revenue


@holds_for(the_period)
@formula(CPI_IN_HUNDREDTHS)
def cpi_in_hundredths(cpi: Term) -> Term:
    """Inflation as the Gas Act writes it."""
    return 100 * cpi


@formula(X_IN_HUNDREDTHS)
def x_in_hundredths(x_factor: Term) -> Term:
    """The x-factor as the Gas Act writes it."""
    return 100 * x_factor


@formula(Q_IN_HUNDREDTHS)
def q_in_hundredths(quality_factor: Term) -> Term:
    """The q-factor as the Gas Act writes it."""
    return 100 * quality_factor


def _statutory_growth(cpi: Term, x: Term, q: Term) -> Term:
    return 1 + (cpi - x + q) / 100


@holds_for(the_period)
@formula(STATUTORY_REVENUE)
def statutory_revenue(
    cpi_in_hundredths: Term, x_in_hundredths: Term, q_in_hundredths: Term, revenue_path: Term, year: Index
) -> Term:
    """(1) A year's revenue from that of the year before, as in article 81b of the Gas Act."""
    return _statutory_growth(cpi_in_hundredths, x_in_hundredths, q_in_hundredths) * revenue_path[year - 1]


@holds_for(the_period_before_its_last_year)
@formula(NEXT_STATUTORY_REVENUE)
def next_statutory_revenue(
    cpi_in_hundredths: Term,
    x_in_hundredths: Term,
    q_in_hundredths: Term,
    statutory_revenue: Term,
    revenue_path: Term,
    year: Index,
) -> Term:
    """(2) The same step, taken twice."""
    now = _statutory_growth(cpi_in_hundredths, x_in_hundredths, q_in_hundredths)
    then = _statutory_growth(cpi_in_hundredths[year + 1], x_in_hundredths, q_in_hundredths)
    return Chain((then * statutory_revenue, then * now * revenue_path[year - 1]))
