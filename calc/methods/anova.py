"""One-way analysis of variance over a case's own figures: do the groups differ in their mean?"""

from __future__ import annotations

from calc.formula import Aggregate, Call, Domain, Index, Quantity, Range, Term, formula, sum_over


@formula(Quantity("anova_between", "Kwadratensom tussen de groepen", "SS_{tussen}", decimals=4))
def anova_between(size: Term, group_mean: Term, overall_mean: Term, groups: Index) -> Term:
    """The sum of squares between the groups."""
    return sum_over(groups, size * (group_mean - overall_mean) ** 2)


@formula(Quantity("anova_within", "Kwadratensom binnen de groepen", "SS_{binnen}", decimals=4))
def anova_within(of: Term, group_mean: Term, over: Domain, groups: Index) -> Term:
    """The sum of squares within the groups. `over` selects one group, as `peer[region=group]` does."""
    return sum_over(groups, sum_over(over, (of - group_mean) ** 2))


def _degrees_of_freedom(size: Term, groups: Index) -> tuple[Term, Term]:
    number = Aggregate("count", Domain(groups), size)
    return number - 1, sum_over(groups, size) - number


@formula(Quantity("anova_f", "Toetsingsgrootheid", "F"))
def anova_f(between: Term, within: Term, size: Term, groups: Index) -> Term:
    """The F statistic."""
    between_freedom, within_freedom = _degrees_of_freedom(size, groups)
    return (between / between_freedom) / (within / within_freedom)


@formula(Quantity("anova_p", "P-waarde", "p", range=Range(0, 1)))
def anova_p(f: Term, size: Term, groups: Index) -> Term:
    """The chance of an F at least this large if the groups do not differ."""
    return Call("f_tail", (f, *_degrees_of_freedom(size, groups)))
