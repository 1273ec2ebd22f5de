"""The productivity change (productiviteitsverandering) of the transport service: formulas (31)-(34)."""

from __future__ import annotations

from functools import reduce
from itertools import accumulate
from operator import add, mul

from calc.formula import (
    PERCENT,
    UNKNOWN,
    Equation,
    Index,
    Quantity,
    Term,
    counter,
    for_all,
    formula,
    product_over,
    sum_over,
)
from calc.methods.xfactor.sector import PERIOD

READINGS = ("printed", "real")

UNIT_COST = Quantity(
    "unit_cost",
    "Kosten per eenheid output",
    "c_{<year>}^{PV}",
    definition="van het transport in de hele sector, zonder EHD en ORV, in het prijspeil van dat jaar",
    decimals=4,
)
UNIT_COST_AT_INFLATION = Quantity(
    "unit_cost_at_inflation",
    "Kosten per eenheid bij alleen prijsstijging",
    "c_{<year>}^{cpi}",
    decimals=4,
)
PRODUCTIVITY = Quantity(
    "productivity",
    "Productiviteitsverandering",
    "PV_{<year>}^{TD}",
    PERCENT,
    "van het transport in de hele sector, in één jaar; positief is een verbetering",
)
MEAN_PRODUCTIVITY = Quantity(
    "mean_productivity",
    "Gemiddelde productiviteitsverandering",
    r"PV_{<first_data_year>\text{–}<base_year-1>}^{TD}",
    PERCENT,
    "per jaar, gemeten van <first_data_year> tot en met <base_year-1>",
)
PRODUCTIVITY_TRANSPORT = Quantity(
    "productivity_transport",
    "Verwachte productiviteitsverandering transportdienst",
    f"E(PV_{{{PERIOD}}}^{{TD}})",
    PERCENT,
    "per jaar van de reguleringsperiode",
)


@formula(UNIT_COST)
def unit_cost(
    transport_cost: Term,
    ehd_cost: Term,
    transport_orv: Term,
    transport_output: Term,
    operator: Index,
    year: Index,
    first_data_year: int,
    base_year: int,
) -> Term:
    """(34) The sector's transport costs per unit of output, without EHD and regional differences."""
    costs = sum_over(operator, transport_cost - ehd_cost - transport_orv)
    output = sum_over(operator, transport_output)
    return for_all(year.span(first_data_year, base_year - 1), holds=costs / output)


@formula(UNIT_COST_AT_INFLATION)
def unit_cost_at_inflation(
    unit_cost: Term, cpi: Term, year: Index, first_data_year: int, base_year: int
) -> Term:
    """Not in the annex: the unit costs if they had only followed inflation, to compare with."""
    h = year.alias("h")
    price_index = product_over(h.span(first_data_year + 1, year), 1 + cpi[h])
    return for_all(
        year.span(first_data_year, base_year - 1), holds=unit_cost[year(first_data_year)] * price_index
    )


@formula(PRODUCTIVITY)
def productivity(
    unit_cost: Term, cpi: Term, year: Index, productivity_reading: str, first_data_year: int, base_year: int
) -> Term:
    """(33) The fall in unit costs. As printed, costs that only follow inflation count as a loss."""
    before = unit_cost[year - 1]
    readings = {
        "printed": (before - unit_cost) / (before * (1 + cpi)),
        "real": 1 - unit_cost / (before * (1 + cpi)),
    }
    return for_all(year.span(first_data_year + 1, base_year - 1), holds=readings[productivity_reading])


@formula(MEAN_PRODUCTIVITY)
def mean_productivity(productivity: Term, year: Index, first_data_year: int, base_year: int) -> Term:
    """(32) The steady yearly change that gives the same total of cost levels as the measured changes."""
    k = counter("k")
    yearly = [1 - productivity[year(t)] for t in range(first_data_year + 1, base_year)]
    levels = accumulate(yearly, mul)
    return Equation(sum_over(k.span(1, len(yearly)), (1 - UNKNOWN) ** k), reduce(add, levels))


@formula(PRODUCTIVITY_TRANSPORT)
def productivity_transport(mean_productivity: Term) -> Term:
    """(31) The measured change is expected to go on."""
    return mean_productivity
