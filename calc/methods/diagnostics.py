"""How far an estimate can be trusted, as formulas over a case's own figures."""

from __future__ import annotations

from calc.formula import PERCENT, Domain, Index, Quantity, Range, Term, formula, mean_over, sum_over
from calc.formula.indices import whole


@formula()
def interval_lower(centre: Term, width: Term, deviation: Term) -> Term:
    """The lower end of an interval that reaches `width` standard deviations from its centre."""
    return centre - width * deviation


@formula()
def interval_upper(centre: Term, width: Term, deviation: Term) -> Term:
    """The upper end of that interval."""
    return centre + width * deviation


@formula(Quantity("relative_difference", "Relatief verschil", r"\Delta", PERCENT))
def relative_difference(first: Term, second: Term) -> Term:
    """By what part of the second figure the first exceeds it."""
    return first / second - 1


@formula(Quantity("forecast_error", "Afwijking van de schatting", r"\Delta", PERCENT))
def forecast_error(rate: Term, before: Domain, after: Domain) -> Term:
    """One step of a backtest: the mean over the reference period less the mean over the period after it."""
    return mean_over(before, rate) - mean_over(after, rate)


@formula(Quantity("durbin_watson", "Toetsingsgrootheid van Durbin-Watson", "d", range=Range(0, 4)))
def durbin_watson(residual: Term, day: Index) -> Term:
    """Near 2 if successive residuals are unrelated, lower if they move together. Days are numbered."""
    days = sorted(map(whole, day.dimension.members))
    steps = sum_over(day.span(days[0] + 1, days[-1]), (residual - residual[day - 1]) ** 2)
    return steps / sum_over(day.span(days[0], days[-1]), residual**2)
