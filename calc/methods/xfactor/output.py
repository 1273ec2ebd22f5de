"""Composite output (samengestelde output) and its weights: formulas (13)-(16)."""

from __future__ import annotations

from calc.formula import NUMBER, Index, Quantity, Term, for_all, formula, sum_over
from calc.methods.xfactor.sector import CONNECTION, REGULAR_TRANSPORT

WEIGHT = Quantity(
    "weight",
    "Wegingsfactor",
    "wf_{<element>,<base_year>}",
    NUMBER,
    "wat één eenheid van een tariefelement aan output oplevert, voor elke netbeheerder gelijk",
    per=("element",),
)
# The EHD weights rest on the output that these give, so these are a quantity of their own.
TRANSPORT_WEIGHT = Quantity(
    "transport_weight",
    "Wegingsfactor transport",
    "wf_{<element>,<base_year>}^{TD}",
    NUMBER,
    "de wegingsfactor van een transportelement buiten EHD",
)
BALANCE_FACTOR = Quantity(
    "balance_factor",
    "Balansfactor",
    "bf",
    NUMBER,
    "de kosten per euro inkomsten van de aansluitdienst, gedeeld door die van de transportdienst",
    decimals=4,
)
COMPOSITE_OUTPUT = Quantity(
    "composite_output",
    "Samengestelde output",
    "SO_{<operator>,<base_year>}",
    NUMBER,
    "alles wat de netbeheerder levert, gewogen tot één getal",
    decimals=0,
)
TRANSPORT_OUTPUT = Quantity(
    "transport_output",
    "Output transport zonder EHD",
    "SO_{<operator>,<year>}^{TD-EHD}",
    NUMBER,
    "de samengestelde output van alleen de transportelementen buiten EHD",
    decimals=0,
    per=("operator", "year"),
)


def _sector_tariff(tariff: Term, volume: Term, operator: Index) -> Term:
    """The mean tariff of the operators that offer an element, weighted by volume."""
    offering = operator.of(volume)
    return sum_over(offering, tariff * volume) / sum_over(offering, volume)


@formula(TRANSPORT_WEIGHT)
def transport_weight(corrected_tariff: Term, expected_volume: Term, operator: Index, element: Index) -> Term:
    """(16) A transport element weighs as its mean tariff in the sector."""
    return for_all(
        element.of(expected_volume).where("category", REGULAR_TRANSPORT),
        holds=_sector_tariff(corrected_tariff, expected_volume, operator),
    )


@formula(WEIGHT)
def regular_weight(transport_weight: Term, element: Index) -> Term:
    """The weights of (16) take their place among the others."""
    return for_all(element.of(transport_weight).where("category", REGULAR_TRANSPORT), holds=transport_weight)


@formula(WEIGHT)
def connection_weight(
    connection_tariff: Term, expected_volume: Term, balance_factor: Term, operator: Index, element: Index
) -> Term:
    """(14) A connection element weighs as its mean tariff times the balance factor."""
    return for_all(
        element.of(expected_volume).where("category", CONNECTION),
        holds=_sector_tariff(connection_tariff, expected_volume, operator) * balance_factor,
    )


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


@formula(TRANSPORT_OUTPUT)
def past_transport_output(
    transport_weight: Term, volume: Term, element: Index, year: Index, first_data_year: int, base_year: int
) -> Term:
    """(13) for transport without EHD, in the years that have invoiced volumes."""
    regular = element.of(volume).where("category", REGULAR_TRANSPORT)
    return for_all(
        year.span(first_data_year, base_year - 1), holds=sum_over(regular, transport_weight * volume)
    )


@formula(TRANSPORT_OUTPUT)
def expected_transport_output(
    transport_weight: Term, expected_volume: Term, element: Index, year: Index, base_year: int
) -> Term:
    """(13) for transport without EHD, in the base year."""
    regular = element.of(expected_volume).where("category", REGULAR_TRANSPORT)
    return for_all(
        year.span(base_year, base_year), holds=sum_over(regular, transport_weight * expected_volume)
    )
