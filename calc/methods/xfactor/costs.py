"""Standardised economic costs (gestandaardiseerde economische kosten): formulas (7)-(10).

Each part of cost is computed by itself, always at the WACC of the new period. The costs of a service
are sums of the parts that an operator has.
"""

from __future__ import annotations

from calc.formula import (
    EURO,
    PERCENT,
    Index,
    Quantity,
    Term,
    formula,
    holds_for,
    product_over,
    sum_over,
)
from calc.methods.xfactor.scopes import connection_assets, data_years, transport_assets, years_with_costs
from calc.methods.xfactor.sector import CONNECTION_PARTS, EHD_PART, LEVIES, TRANSPORT_LEVIES, TRANSPORT_PARTS

FAIR_RETURN = Quantity(
    "fair_return", "Redelijk rendement", "Rnd_{red}", PERCENT, "de vergoeding per euro activawaarde"
)
VINTAGE_CAPEX = Quantity(
    "vintage_capex",
    "Kapitaalkosten per investeringsjaar",
    "CAPEX_{<operator>,<year>,<vintage>}^{<part>}",
    EURO,
    "afschrijving en rendement op de investeringen van één jaar",
    per=("operator", "part", "year", "vintage"),
)
CAPEX = Quantity(
    "capex",
    "Kapitaalkosten",
    "CAPEX_{<operator>,<year>}^{<part>}",
    EURO,
    "gestandaardiseerd, van alle investeringsjaren samen",
    per=("operator", "part", "year"),
)
COST = Quantity(
    "cost",
    "Economische kosten",
    "C_{<operator>,<year>}^{<part>}",
    EURO,
    "gestandaardiseerd, met een redelijk rendement erin",
    per=("operator", "part", "year"),
)
TRANSPORT_COST = Quantity(
    "transport_cost",
    "Kosten transportdienst",
    "C_{<operator>,<year>}^{TD}",
    EURO,
    "met EHD en lokale heffingen",
    per=("operator", "year"),
)
EHD_COST = Quantity(
    "ehd_cost",
    "Kosten EHD",
    "C_{<operator>,<year>}^{EHD}",
    EURO,
    "het deel van de transportkosten dat bij een net met extra hoge druk hoort",
    per=("operator", "year"),
)
TRANSPORT_ORV = Quantity(
    "transport_orv",
    "ORV transportdienst",
    "ORV_{<operator>,<year>}^{TD}",
    EURO,
    "het deel van de transportkosten dat uit objectiveerbare regionale verschillen voortkomt",
    per=("operator", "year"),
)
CONNECTION_COST = Quantity(
    "connection_cost",
    "Kosten aansluitdienst",
    "C_{<operator>,<base_year-1>}^{AD}",
    EURO,
    "met lokale heffingen",
)
LOCAL_LEVIES = Quantity(
    "local_levies", "Lokale heffingen", "LH_{<operator>,<base_year-1>}", EURO, "van beide diensten samen"
)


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
