"""For which years, tariff elements and assets a formula holds: the annex's "for t = ..." and "j in ...".

`element.of(volume)` is the elements of which the operator has volumes. A formula that says nothing holds for
every operator.
"""

from __future__ import annotations

from calc.formula import Domain, Index, Term
from calc.methods.xfactor.sector import (
    CONNECTION,
    CONNECTION_PARTS,
    EHD,
    FIXED_CHARGES,
    METERED,
    REGULAR_TRANSPORT,
    TRANSPORT_PARTS,
)

# Years


def data_years(year: Index, first_data_year: int, base_year: int) -> Domain:
    return year.span(first_data_year, base_year - 1)


def data_years_after_the_first(year: Index, first_data_year: int, base_year: int) -> Domain:
    return year.span(first_data_year + 1, base_year - 1)


def years_with_costs(opex: Term, year: Index) -> Domain:
    return year.of(opex)


def the_base_year(year: Index, base_year: int) -> Domain:
    return year.span(base_year, base_year)


def the_period(year: Index, base_year: int, final_year: int) -> Domain:
    return year.span(base_year + 1, final_year)


def the_period_before_its_last_year(year: Index, base_year: int, final_year: int) -> Domain:
    return year.span(base_year + 1, final_year - 1)


def the_first_year(year: Index, base_year: int) -> Domain:
    return year.span(base_year + 1, base_year + 1)


def the_second_year(year: Index, base_year: int, final_year: int) -> Domain:
    return year.span(base_year + 2, min(base_year + 2, final_year))


def the_later_years(year: Index, base_year: int, final_year: int) -> Domain:
    return year.span(base_year + 3, final_year)


# Assets and operators


def transport_assets(asset_value: Term, part: Index, year: Index, vintage: Index) -> tuple[Domain, ...]:
    return Domain(part).among(TRANSPORT_PARTS), year.of(asset_value), vintage.of(asset_value)


def connection_assets(asset_value: Term, part: Index, year: Index, vintage: Index) -> tuple[Domain, ...]:
    return Domain(part).among(CONNECTION_PARTS), year.of(asset_value), vintage.of(asset_value)


def operators_that_connect(opex: Term, operator: Index, part: Index, year: Index, base_year: int) -> Domain:
    return operator.of(opex[part("connection"), year(base_year - 1)])


# Tariff elements, by category


def regular(elements: Domain) -> Domain:
    """Those of the transport service, without EHD."""
    return elements.where("category", REGULAR_TRANSPORT)


def extra_high_pressure(elements: Domain) -> Domain:
    return elements.where("category", EHD)


def correctable(elements: Domain) -> Domain:
    """Those from which the correction for past years comes off."""
    return elements.where("category", METERED | EHD)


def invoiced_elements(volume: Term, element: Index, year: Index, base_year: int) -> Domain:
    return element.of(volume[year(base_year - 1)])


def fixed_charges(tariff: Term, element: Index) -> Domain:
    return element.of(tariff).where("category", FIXED_CHARGES)


def other_tariffs(tariff: Term, element: Index) -> Domain:
    return element.of(tariff).where("category", FIXED_CHARGES, negated=True)


def elements_with_fees(connection_fees: Term, element: Index) -> Domain:
    return element.of(connection_fees)


def regular_elements(expected_volume: Term, element: Index) -> Domain:
    return regular(element.of(expected_volume))


def weighted_regular_elements(transport_weight: Term, element: Index) -> Domain:
    return regular(element.of(transport_weight))


def connection_elements(expected_volume: Term, element: Index) -> Domain:
    return element.of(expected_volume).where("category", CONNECTION)


def ehd_elements_with_a_tariff(corrected_tariff: Term, element: Index) -> Domain:
    return extra_high_pressure(element.of(corrected_tariff))


def ehd_elements_with_a_volume(set_volume: Term, element: Index) -> Domain:
    return extra_high_pressure(element.of(set_volume))


def ehd_elements(ehd_tariff: Term, element: Index) -> Domain:
    return extra_high_pressure(element.of(ehd_tariff))
