"""The productivity change (productiviteitsverandering) of the transport service: formulas (31)-(34)."""

from __future__ import annotations

from calc.formula import (
    PERCENT,
    UNKNOWN,
    Equation,
    Index,
    Term,
    counter,
    formula,
    holds_for,
    product_over,
    sum_over,
    well_known,
)
from calc.methods.xfactor.scopes import data_years, data_years_after_the_first

READINGS = ("printed", "real")
UNIT_COST = well_known("unit_cost", decimals=4)
UNIT_COST_AT_INFLATION = well_known("unit_cost_at_inflation", decimals=4)
PRODUCTIVITY = well_known("productivity", PERCENT)
MEAN_PRODUCTIVITY = well_known("mean_productivity", PERCENT)
PRODUCTIVITY_TRANSPORT = well_known("productivity_transport", PERCENT)


@holds_for(data_years)
@formula(UNIT_COST)
def unit_cost(
    transport_cost: Term, ehd_cost: Term, transport_orv: Term, transport_output: Term, operator: Index
) -> Term:
    """(34) The sector's transport costs per unit of output, without EHD and regional differences."""
    return sum_over(operator, transport_cost - ehd_cost - transport_orv) / sum_over(
        operator, transport_output
    )


@holds_for(data_years)
@formula(UNIT_COST_AT_INFLATION)
def unit_cost_at_inflation(unit_cost: Term, cpi: Term, year: Index, first_data_year: int) -> Term:
    """Not in the annex: the unit costs if they had only followed inflation, to compare with."""
    h = year.alias("h")
    return unit_cost[year(first_data_year)] * product_over(h.span(first_data_year + 1, year), 1 + cpi[h])


@holds_for(data_years_after_the_first)
@formula(PRODUCTIVITY)
def productivity(unit_cost: Term, cpi: Term, year: Index, productivity_reading: str) -> Term:
    """(33) The fall in unit costs. As printed, costs that only follow inflation count as a loss."""
    before = unit_cost[year - 1]
    readings = {
        "printed": (before - unit_cost) / (before * (1 + cpi)),
        "real": 1 - unit_cost / (before * (1 + cpi)),
    }
    return readings[productivity_reading]


@formula(MEAN_PRODUCTIVITY)
def mean_productivity(productivity: Term, year: Index, first_data_year: int, base_year: int) -> Term:
    """(32) The steady yearly change that gives the same total of cost levels as the measured changes."""
    k, years = counter("k"), range(first_data_year + 1, base_year)
    level = total = 1 - productivity[year(years[0])]
    for t in years[1:]:
        level = level * (1 - productivity[year(t)])
        total = total + level
    return Equation(sum_over(k.span(1, len(years)), (1 - UNKNOWN) ** k), total)


@formula(PRODUCTIVITY_TRANSPORT)
def productivity_transport(mean_productivity: Term) -> Term:
    """(31) The measured change is expected to go on."""
    return mean_productivity
