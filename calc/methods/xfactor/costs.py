"""Standardised economic costs (gestandaardiseerde economische kosten): formulas (7)-(10).

Each part of cost is computed by itself, always at the WACC of the new period. The costs of a service
are sums of the parts that an operator has.
"""

from __future__ import annotations

from calc.formula import (
    EURO,
    PERCENT,
    Index,
    Term,
    formula,
    holds_for,
    product_over,
    sum_over,
    well_known,
)
from calc.methods.xfactor.scopes import connection_assets, data_years, transport_assets, years_with_costs
from calc.methods.xfactor.sector import CONNECTION_PARTS, EHD_PART, LEVIES, TRANSPORT_LEVIES, TRANSPORT_PARTS

FAIR_RETURN = well_known("fair_return", PERCENT)
VINTAGE_CAPEX = well_known("vintage_capex", EURO, per=("operator", "part", "year", "vintage"))
CAPEX = well_known("capex", EURO, per=("operator", "part", "year"))
COST = well_known("cost", EURO, per=("operator", "part", "year"))
TRANSPORT_COST = well_known("transport_cost", EURO, per=("operator", "year"))
EHD_COST = well_known("ehd_cost", EURO, per=("operator", "year"))
TRANSPORT_ORV = well_known("transport_orv", EURO, per=("operator", "year"))
CONNECTION_COST = well_known("connection_cost", EURO)
LOCAL_LEVIES = well_known("local_levies", EURO)


@formula(FAIR_RETURN)
def fair_return(wacc: Term) -> Term:
    """(10) The fair return (redelijk rendement) is the real WACC before tax."""
    return wacc


@holds_for(transport_assets)
@formula(VINTAGE_CAPEX)
def indexed_capex(
    depreciation: Term, fair_return: Term, asset_value: Term, cpi: Term, year: Index, vintage: Index
) -> Term:
    """(9) Depreciation and return, from the prices of the investment year to those of the year of cost."""
    h = year.alias("h")
    price_index = product_over(h.span(vintage + 1, year), 1 + cpi[h])
    return (depreciation + fair_return * asset_value) * price_index


@holds_for(connection_assets)
@formula(VINTAGE_CAPEX)
def unindexed_capex(depreciation: Term, fair_return: Term, asset_value: Term) -> Term:
    """(9) for the connection service, whose assets are not indexed (NB 1)."""
    return depreciation + fair_return * asset_value


@holds_for(years_with_costs)
@formula(CAPEX)
def capex(vintage_capex: Term, year: Index, vintage: Index, first_vintage: int) -> Term:
    """(8) The capital costs of all investment years, for each year that has costs."""
    return sum_over(vintage.span(first_vintage, year).of(vintage_capex), vintage_capex)


@holds_for(years_with_costs)
@formula(COST)
def cost(opex: Term, capex: Term) -> Term:
    """(7) Operating costs plus capital costs."""
    return opex + capex


@holds_for(data_years)
@formula(TRANSPORT_COST)
def transport_cost(cost: Term, part: Index) -> Term:
    """All costs of the transport service (transportdienst, TD)."""
    return sum_over(part.of(cost).among(TRANSPORT_PARTS), cost)


@holds_for(data_years)
@formula(EHD_COST)
def ehd_cost(cost: Term, part: Index) -> Term:
    """The costs of the extra high pressure grid; nothing for an operator without one."""
    return sum_over(part.of(cost).among(EHD_PART), cost)


@holds_for(data_years)
@formula(TRANSPORT_ORV)
def transport_orv(cost: Term, part: Index) -> Term:
    """The regional differences (ORV) of the transport service, which are its local levies."""
    return sum_over(part.of(cost).among(TRANSPORT_LEVIES), cost)


@formula(CONNECTION_COST)
def connection_cost(cost: Term, part: Index, year: Index, base_year: int) -> Term:
    """All costs of the connection service (aansluitdienst, AD)."""
    latest = cost[year(base_year - 1)]
    return sum_over(part.of(latest).among(CONNECTION_PARTS), latest)


@formula(LOCAL_LEVIES)
def local_levies(cost: Term, part: Index, year: Index, base_year: int) -> Term:
    """The local levies (lokale heffingen, LH) of both services."""
    latest = cost[year(base_year - 1)]
    return sum_over(part.of(latest).among(LEVIES), latest)
