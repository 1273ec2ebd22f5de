"""Statistics as formulas over a case's own figures: one-way ANOVA, intervals and tests of an estimate."""

from __future__ import annotations

from calc.formula import (
    PERCENT,
    Call,
    Domain,
    Index,
    Range,
    Term,
    formula,
    mean_over,
    sum_over,
    well_known,
)
from calc.formula.functions import count_over
from calc.formula.indices import whole


@formula(well_known("anova_between", decimals=4))
def anova_between(size: Term, group_mean: Term, overall_mean: Term, groups: Index) -> Term:
    """The sum of squares between the groups."""
    return sum_over(groups, size * (group_mean - overall_mean) ** 2)


@formula(well_known("anova_within", decimals=4))
def anova_within(of: Term, group_mean: Term, over: Domain, groups: Index) -> Term:
    """The sum of squares within the groups. `over` selects one group, as `peer[region=group]` does."""
    return sum_over(groups, sum_over(over, (of - group_mean) ** 2))


def _degrees_of_freedom(size: Term, groups: Index) -> tuple[Term, Term]:
    number = count_over(groups, size)
    return number - 1, sum_over(groups, size) - number


@formula(well_known("anova_f"))
def anova_f(between: Term, within: Term, size: Term, groups: Index) -> Term:
    """The F statistic."""
    between_freedom, within_freedom = _degrees_of_freedom(size, groups)
    return (between / between_freedom) / (within / within_freedom)


@formula(well_known("anova_p", range=Range(0, 1)))
def anova_p(f: Term, size: Term, groups: Index) -> Term:
    """The chance of an F at least this large if the groups do not differ."""
    return Call("f_tail", (f, *_degrees_of_freedom(size, groups)))


@formula()
def interval_lower(centre: Term, width: Term, deviation: Term) -> Term:
    """The lower end of an interval that reaches `width` standard deviations from its centre."""
    return centre - width * deviation


@formula()
def interval_upper(centre: Term, width: Term, deviation: Term) -> Term:
    """The upper end of that interval."""
    return centre + width * deviation


@formula(well_known("relative_difference", PERCENT))
def relative_difference(first: Term, second: Term) -> Term:
    """By what part of the second figure the first exceeds it."""
    return first / second - 1


@formula(well_known("forecast_error", PERCENT))
def forecast_error(rate: Term, before: Domain, after: Domain) -> Term:
    """One step of a backtest: the mean over the reference period less the mean over the period after it."""
    return mean_over(before, rate) - mean_over(after, rate)


@formula(well_known("durbin_watson", range=Range(0, 4)))
def durbin_watson(residual: Term, day: Index) -> Term:
    """Near 2 if successive residuals are unrelated, lower if they move together. Days are numbered."""
    days = sorted(map(whole, day.dimension.members))
    steps = sum_over(day.span(days[0] + 1, days[-1]), (residual - residual[day - 1]) ** 2)
    return steps / sum_over(day.span(days[0], days[-1]), residual**2)
