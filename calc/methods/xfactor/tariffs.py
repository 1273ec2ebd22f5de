"""Volumes, tariffs and initial revenue (begininkomsten): formulas (17)-(19), (25)-(27) and (38)."""

from __future__ import annotations

from calc.formula import EURO, NUMBER, Index, Quantity, Term, formula, holds_for, sum_over
from calc.methods.xfactor.scopes import (
    correctable,
    elements_with_fees,
    fixed_charges,
    invoiced_elements,
    other_tariffs,
)
from calc.methods.xfactor.sector import PERIOD

EXPECTED_VOLUME = Quantity(
    "expected_volume",
    "Geschat volume <base_year>",
    "E(v_{<operator>,<element>,<base_year>})",
    NUMBER,
    decimals=0,
    per=("operator", "element"),
)
SET_VOLUME = Quantity(
    "set_volume",
    "Rekenvolume <base_year+1>–<final_year>",
    f"rv_{{<operator>,<element>,{PERIOD}}}",
    NUMBER,
    "het vaste volume waarmee tarieven in inkomsten worden omgerekend",
    decimals=0,
    per=("operator", "element"),
)
CORRECTED_TARIFF = Quantity(
    "corrected_tariff",
    "Tarief zonder nacalculaties",
    "P_{<operator>,<element>,<base_year>}^{-NC}",
    EURO,
    "het transporttarief van <base_year> nadat het nacalculatiebedrag eruit is gehaald",
    decimals=2,
    per=("operator", "element"),
)
CONNECTION_TARIFF = Quantity(
    "connection_tariff",
    "Tarief aansluitdienst",
    "p_{<operator>,<element>,<base_year>}",
    EURO,
    "afgeleid uit de ontvangen vergoedingen",
    decimals=2,
    per=("operator", "element"),
)
INITIAL_TRANSPORT_REVENUE = Quantity(
    "initial_transport_revenue", "Begininkomsten transportdienst", "BI_{<operator>,<base_year>}^{TD}", EURO
)
INITIAL_CONNECTION_REVENUE = Quantity(
    "initial_connection_revenue", "Begininkomsten aansluitdienst", "BI_{<operator>,<base_year>}^{AD}", EURO
)
INITIAL_REVENUE = Quantity(
    "initial_revenue",
    "Begininkomsten",
    "BI_{<operator>,<base_year>}",
    EURO,
    "het bedrag waarmee het inkomstenpad van de netbeheerder in <base_year> begint",
)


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
