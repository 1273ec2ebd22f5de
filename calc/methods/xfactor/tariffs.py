"""Volumes, tariffs and initial revenue (begininkomsten): formulas (17)-(19), (25)-(27) and (38)."""

from __future__ import annotations

from calc.formula import EURO, Index, Term, formula, holds_for, sum_over, well_known
from calc.methods.xfactor.scopes import (
    correctable,
    elements_with_fees,
    fixed_charges,
    invoiced_elements,
    other_tariffs,
)

EXPECTED_VOLUME = well_known("expected_volume", decimals=0, per=("operator", "element"))
SET_VOLUME = well_known("set_volume", decimals=0, per=("operator", "element"))
CORRECTED_TARIFF = well_known("corrected_tariff", EURO, decimals=2, per=("operator", "element"))
CONNECTION_TARIFF = well_known("connection_tariff", EURO, decimals=2, per=("operator", "element"))
INITIAL_TRANSPORT_REVENUE = well_known("initial_transport_revenue", EURO)
INITIAL_CONNECTION_REVENUE = well_known("initial_connection_revenue", EURO)
INITIAL_REVENUE = well_known("initial_revenue", EURO)


@holds_for(invoiced_elements)
@formula(EXPECTED_VOLUME)
def expected_volume(volume: Term, year: Index, base_year: int) -> Term:
    """(17) The volumes of the base year are estimated at those of the year before."""
    return volume[year(base_year - 1)]


@holds_for(invoiced_elements)
@formula(SET_VOLUME)
def set_volume(volume: Term, year: Index, base_year: int) -> Term:
    """(38) The set volumes (rekenvolumina) are the latest invoiced volumes."""
    return volume[year(base_year - 1)]


@holds_for(other_tariffs)
@formula(CORRECTED_TARIFF)
def tariff_less_correction(tariff: Term, previous_set_volume: Term, correction: Term, element: Index) -> Term:
    """(18) The correction for past years (nacalculatie) comes off these tariffs, in proportion."""
    h = element.alias("h")
    revenue = sum_over(correctable(h.of(tariff[h])), tariff[h] * previous_set_volume[h])
    return (revenue - correction) / revenue * tariff


@holds_for(fixed_charges)
@formula(CORRECTED_TARIFF)
def fixed_charge(tariff: Term) -> Term:
    """(19) The fixed charges of small and profiled users stay as they are."""
    return tariff


@holds_for(elements_with_fees)
@formula(CONNECTION_TARIFF)
def connection_tariff(
    cpi: Term, connection_fees: Term, set_volume: Term, year: Index, base_year: int
) -> Term:
    """The fees received, indexed by a year and divided by the set volume: the legend of (14)."""
    return (1 + cpi[year(base_year)]) * connection_fees / set_volume


@formula(INITIAL_TRANSPORT_REVENUE)
def initial_transport_revenue(corrected_tariff: Term, expected_volume: Term, element: Index) -> Term:
    """(26) Corrected tariffs times estimated volumes."""
    return sum_over(element.of(corrected_tariff), corrected_tariff * expected_volume)


@formula(INITIAL_CONNECTION_REVENUE)
def initial_connection_revenue(
    cpi: Term, connection_fees: Term, element: Index, year: Index, base_year: int
) -> Term:
    """(27) The fees received, indexed by a year."""
    return (1 + cpi[year(base_year)]) * sum_over(element.of(connection_fees), connection_fees)


@formula(INITIAL_REVENUE)
def initial_revenue(initial_connection_revenue: Term, initial_transport_revenue: Term) -> Term:
    """(25) Both services together."""
    return initial_connection_revenue + initial_transport_revenue
