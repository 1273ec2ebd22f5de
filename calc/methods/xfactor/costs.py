"""Standardised economic costs (gestandaardiseerde economische kosten): formulas (7)-(10).

Each part of cost is computed by itself, always at the WACC of the new period. The costs of a service
are sums of the parts that an operator has.
"""

from __future__ import annotations

from collections.abc import Mapping

from calc.formula import EURO, PERCENT, Index, Quantity, Term, for_all, formula, product_over, sum_over
from calc.methods.xfactor.sector import CONNECTION_PARTS, TRANSPORT_PARTS, parts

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


@formula(VINTAGE_CAPEX)
def indexed_capex(
    depreciation: Term,
    fair_return: Term,
    asset_value: Term,
    cpi: Term,
    part: Index,
    year: Index,
    vintage: Index,
) -> Term:
    """(9) Depreciation and return, from the prices of the investment year to those of the year of cost."""
    h = year.alias("h")
    price_index = product_over(h.span(vintage + 1, year), 1 + cpi[h])
    return for_all(
        part.where("", TRANSPORT_PARTS),
        year.of(asset_value),
        vintage.of(asset_value),
        holds=(depreciation + fair_return * asset_value) * price_index,
    )


@formula(VINTAGE_CAPEX)
def unindexed_capex(
    depreciation: Term, fair_return: Term, asset_value: Term, part: Index, year: Index, vintage: Index
) -> Term:
    """(9) for the connection service, whose assets are not indexed (NB 1)."""
    return for_all(
        part.where("", CONNECTION_PARTS),
        year.of(asset_value),
        vintage.of(asset_value),
        holds=depreciation + fair_return * asset_value,
    )


@formula(CAPEX)
def capex(vintage_capex: Term, opex: Term, year: Index, vintage: Index, first_vintage: int) -> Term:
    """(8) The capital costs of all investment years, for each year that has costs."""
    vintages = vintage.span(first_vintage, year).of(vintage_capex)
    return for_all(year.of(opex), holds=sum_over(vintages, vintage_capex))


@formula(COST)
def cost(opex: Term, capex: Term, year: Index) -> Term:
    """(7) Operating costs plus capital costs."""
    return for_all(year.of(opex), holds=opex + capex)


def _total(cost: Term, part: Index, among: Mapping[str, str]) -> Term:
    return sum_over(part.of(cost).where("", among), cost)


@formula(TRANSPORT_COST)
def transport_cost(cost: Term, part: Index, year: Index, first_data_year: int, base_year: int) -> Term:
    """All costs of the transport service (transportdienst, TD)."""
    return for_all(year.span(first_data_year, base_year - 1), holds=_total(cost, part, TRANSPORT_PARTS))


@formula(EHD_COST)
def ehd_cost(cost: Term, part: Index, year: Index, first_data_year: int, base_year: int) -> Term:
    """The costs of the extra high pressure grid; nothing for an operator without one."""
    return for_all(year.span(first_data_year, base_year - 1), holds=_total(cost, part, parts("ehd")))


@formula(TRANSPORT_ORV)
def transport_orv(cost: Term, part: Index, year: Index, first_data_year: int, base_year: int) -> Term:
    """The regional differences (ORV) of the transport service, which are its local levies."""
    levies = _total(cost, part, parts("transport_levies"))
    return for_all(year.span(first_data_year, base_year - 1), holds=levies)


@formula(CONNECTION_COST)
def connection_cost(cost: Term, part: Index, year: Index, base_year: int) -> Term:
    """All costs of the connection service (aansluitdienst, AD)."""
    return _total(cost[year(base_year - 1)], part, CONNECTION_PARTS)


@formula(LOCAL_LEVIES)
def local_levies(cost: Term, part: Index, year: Index, base_year: int) -> Term:
    """The local levies (lokale heffingen, LH) of both services."""
    return _total(cost[year(base_year - 1)], part, parts("transport_levies", "connection_levies"))
