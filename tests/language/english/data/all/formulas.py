from calc.api import (
    BASIS_POINTS,
    COUNT,
    NUMBER,
    PERCENT,
    POUND,
    Index,
    Quantity,
    Term,
    formula,
    mean_over,
    median_over,
    product_over,
    sum_over,
)


@formula(Quantity("growth", "Growth", "G", NUMBER, "over all years", decimals=4))
def growth(rate: Term, year: Index, first_year: int) -> Term:
    return product_over(year.span(first_year, 2023), 1 + rate)


@formula(Quantity("change", "Change", r"\Delta r", BASIS_POINTS))
def change(rate: Term, year: Index) -> Term:
    return rate[year(2023)] - rate[year(2022)]


@formula(Quantity("northern", "Northern gearing", "g_N", PERCENT))
def northern(peer_gearing: Term, peer: Index, region: str) -> Term:
    return mean_over(peer.where("country", region), peer_gearing)


@formula(Quantity("total_turnover", "Total turnover", "O", POUND))
def total_turnover(turnover: Term, peer: Index) -> Term:
    return sum_over(peer.of(turnover), turnover)


@formula(Quantity("root", "Root", "w", COUNT))
def root(turnover: Term, peer: Index) -> Term:
    other = peer.alias("j")
    return -(median_over(other.of(turnover[other]), turnover[other]) ** 0.5)
