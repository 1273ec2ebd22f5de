"""Composite output (samengestelde output) and its weights: formulas (13)-(16)."""

from __future__ import annotations

from calc.formula import Index, Term, formula, holds_for, sum_over, well_known
from calc.methods.xfactor.scopes import (
    connection_elements,
    data_years,
    regular,
    regular_elements,
    the_base_year,
    weighted_regular_elements,
)

WEIGHT = well_known("weight", per=("element",))
# The EHD weights rest on the output that these give, so these are a quantity of their own.
TRANSPORT_WEIGHT = well_known("transport_weight")
BALANCE_FACTOR = well_known("balance_factor", decimals=4)
COMPOSITE_OUTPUT = well_known("composite_output", decimals=0)
TRANSPORT_OUTPUT = well_known("transport_output", decimals=0, per=("operator", "year"))


def _sector_tariff(tariff: Term, volume: Term, operator: Index) -> Term:
    """The mean tariff of the operators that offer an element, weighted by volume."""
    offering = operator.of(volume)
    return sum_over(offering, tariff * volume) / sum_over(offering, volume)


@holds_for(regular_elements)
@formula(TRANSPORT_WEIGHT)
def transport_weight(corrected_tariff: Term, expected_volume: Term, operator: Index) -> Term:
    """(16) A transport element weighs as its mean tariff in the sector."""
    return _sector_tariff(corrected_tariff, expected_volume, operator)


@holds_for(weighted_regular_elements)
@formula(WEIGHT)
def regular_weight(transport_weight: Term) -> Term:
    """The weights of (16) take their place among the others."""
    return transport_weight


@holds_for(connection_elements)
@formula(WEIGHT)
def connection_weight(
    connection_tariff: Term, expected_volume: Term, balance_factor: Term, operator: Index
) -> Term:
    """(14) A connection element weighs as its mean tariff times the balance factor."""
    return _sector_tariff(connection_tariff, expected_volume, operator) * balance_factor


@formula(BALANCE_FACTOR)
def balance_factor(
    connection_cost: Term,
    initial_connection_revenue: Term,
    initial_transport_revenue: Term,
    transport_cost: Term,
    operator: Index,
    year: Index,
    base_year: int,
) -> Term:
    """(15) Costs over revenue of the connection service, times revenue over costs of transport."""
    latest_transport_cost = transport_cost[year(base_year - 1)]
    connection = sum_over(operator, connection_cost) / sum_over(operator, initial_connection_revenue)
    transport = sum_over(operator, initial_transport_revenue) / sum_over(operator, latest_transport_cost)
    return connection * transport


@formula(COMPOSITE_OUTPUT)
def composite_output(weight: Term, expected_volume: Term, element: Index) -> Term:
    """(13) for the base year, whose volumes are estimated."""
    return sum_over(element.of(expected_volume), weight * expected_volume)


@holds_for(data_years)
@formula(TRANSPORT_OUTPUT)
def past_transport_output(transport_weight: Term, volume: Term, element: Index) -> Term:
    """(13) for transport without EHD, in the years that have invoiced volumes."""
    return sum_over(regular(element.of(volume)), transport_weight * volume)


@holds_for(the_base_year)
@formula(TRANSPORT_OUTPUT)
def expected_transport_output(transport_weight: Term, expected_volume: Term, element: Index) -> Term:
    """(13) for transport without EHD, in the base year."""
    return sum_over(regular(element.of(expected_volume)), transport_weight * expected_volume)
