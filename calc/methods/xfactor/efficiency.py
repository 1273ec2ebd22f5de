"""Efficient costs and final revenue (eindinkomsten): formulas (28)-(30) and (35)-(37)."""

from __future__ import annotations

from calc.formula import EURO, Chain, Index, Term, formula, holds_for, sum_over, well_known
from calc.methods.xfactor.scopes import operators_that_connect

EFFICIENT_TRANSPORT_COST = well_known("efficient_transport_cost", EURO)
EFFICIENT_CONNECTION_COST = well_known("efficient_connection_cost", EURO)
EFFICIENT_UNIT_COST = well_known("efficient_unit_cost", decimals=4)
BASE_YEAR_LEVIES = well_known("base_year_levies", EURO)
EXPECTED_LEVIES = well_known("expected_levies", EURO)
EXPECTED_ORV = well_known("expected_orv", EURO)
FINAL_REVENUE = well_known("final_revenue", EURO)


@formula(EFFICIENT_TRANSPORT_COST)
def efficient_transport_cost(
    cpi: Term,
    productivity_transport: Term,
    transport_cost: Term,
    transport_orv: Term,
    year: Index,
    base_year: int,
) -> Term:
    """(30) The latest costs without regional differences, a year of inflation and productivity later."""
    latest = year(base_year - 1)
    comparable = transport_cost[latest] - transport_orv[latest]
    return (1 + cpi[year(base_year)]) * (1 - productivity_transport) * comparable


@holds_for(operators_that_connect)
@formula(EFFICIENT_CONNECTION_COST)
def efficient_connection_cost(
    cpi: Term, opex: Term, capex: Term, part: Index, year: Index, base_year: int
) -> Term:
    """(35) Only the operating costs are indexed (NB 1). An operator may have no connection service."""
    latest = (part("connection"), year(base_year - 1))
    return (1 + cpi[year(base_year)]) * opex[latest] + capex[latest]


@formula(EFFICIENT_UNIT_COST)
def efficient_unit_cost(
    efficient_transport_cost: Term,
    productivity_transport: Term,
    efficient_connection_cost: Term,
    productivity_connection: Term,
    composite_output: Term,
    operator: Index,
    base_year: int,
    final_year: int,
) -> Term:
    """(29) The yardstick: the sector's costs at the end of the period, per unit of output."""
    years, connecting = final_year - base_year, operator.of(efficient_connection_cost)
    transport = sum_over(operator, efficient_transport_cost * (1 - productivity_transport) ** years)
    connection = sum_over(connecting, efficient_connection_cost * (1 - productivity_connection) ** years)
    return (transport + connection) / sum_over(operator, composite_output)


@formula(BASE_YEAR_LEVIES)
def base_year_levies(cpi: Term, local_levies: Term, year: Index, base_year: int) -> Term:
    """The latest levies, indexed by a year: the last step of (37)."""
    return (1 + cpi[year(base_year)]) * local_levies


@formula(EXPECTED_LEVIES)
def expected_levies(
    base_year_levies: Term, cpi: Term, local_levies: Term, year: Index, base_year: int
) -> Term:
    """(37) The levies are expected to stay at their level of the base year."""
    return Chain((base_year_levies, (1 + cpi[year(base_year)]) * local_levies))


@formula(EXPECTED_ORV)
def expected_orv(expected_levies: Term) -> Term:
    """(36) Local levies are the only regional difference."""
    return expected_levies


@formula(FINAL_REVENUE)
def final_revenue(efficient_unit_cost: Term, composite_output: Term, expected_orv: Term) -> Term:
    """(28) The yardstick times the operator's output, plus its regional differences."""
    return efficient_unit_cost * composite_output + expected_orv
