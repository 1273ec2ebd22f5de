"""The weights of the extra high pressure grids (extra hoge druk, EHD): formulas (20), (21) and (23).

The annex names its two EHD operators. Here the sums run over all operators, and those without such a
grid add nothing. An EHD element belongs to one operator.
"""

from __future__ import annotations

from calc.formula import EURO, Index, Term, formula, holds_for, sum_over, well_known
from calc.methods.xfactor.output import WEIGHT
from calc.methods.xfactor.scopes import (
    ehd_elements,
    ehd_elements_with_a_tariff,
    ehd_elements_with_a_volume,
    extra_high_pressure,
)

EHD_TARIFF = well_known("ehd_tariff", EURO, decimals=2)
EHD_SET_VOLUME = well_known("ehd_set_volume", decimals=0)
EHD_OUTPUT = well_known("ehd_output", decimals=0)
EHD_OUTPUT_CORRECTED = well_known("ehd_output_corrected", decimals=0)


@holds_for(ehd_elements_with_a_tariff)
@formula(EHD_TARIFF)
def ehd_tariff(corrected_tariff: Term, operator: Index) -> Term:
    """The tariff of (18), which (20) and (23) write without its operator."""
    return sum_over(operator.of(corrected_tariff), corrected_tariff)


@holds_for(ehd_elements_with_a_volume)
@formula(EHD_SET_VOLUME)
def ehd_set_volume(set_volume: Term, operator: Index) -> Term:
    """The set volume of (38), which (20) writes without its operator."""
    return sum_over(operator.of(set_volume), set_volume)


@formula(EHD_OUTPUT)
def ehd_output(ehd_tariff: Term, ehd_set_volume: Term, element: Index) -> Term:
    """(20) The EHD output (prestatie) at its own tariffs."""
    return sum_over(extra_high_pressure(element.of(ehd_tariff)), ehd_tariff * ehd_set_volume)


@formula(EHD_OUTPUT_CORRECTED)
def ehd_output_corrected(
    transport_output: Term,
    ehd_cost: Term,
    transport_cost: Term,
    transport_orv: Term,
    operator: Index,
    year: Index,
    base_year: int,
) -> Term:
    """(21) The EHD costs, turned into output at the rate of the rest of the transport service."""
    latest = year(base_year - 1)
    output = sum_over(operator, transport_output[year(base_year)])
    ehd = sum_over(operator, ehd_cost[latest])
    transport = sum_over(operator, transport_cost[latest])
    orv = sum_over(operator, transport_orv[latest])
    return output * ehd / (transport - ehd - orv)


@holds_for(ehd_elements)
@formula(WEIGHT)
def ehd_weight(ehd_tariff: Term, ehd_output_corrected: Term, ehd_output: Term) -> Term:
    """(23) The EHD tariffs, scaled so that they give the corrected output."""
    return ehd_tariff * (ehd_output_corrected / ehd_output)
