from dataclasses import replace

import pytest

from calc.errors import BijlageError
from calc.formula import UNKNOWN, Chain, Equation, Index, for_all, mean_over, product_over, sum_over
from calc.formula.evaluate import Scenario
from calc.formula.model import Model
from calc.methods.general import weighted_mean
from tests.formula.models import dimension, given, model

PEERS = [dimension("peer", {"p": {"region": "west"}, "q": {"region": "oost"}, "r": {"region": "West"}})]
X = given("x", {"p": 1.0, "q": 2.0, "r": 6.0}, ("peer",))


def test_a_total_inside_a_formula_per_member_is_one_shared_node():
    def share(x, peer: Index):
        return x / sum_over(peer, x)

    cells = model([X], share, dimensions=PEERS).cells("share").values()
    assert [cell.value for cell in cells] == [1 / 9, 2 / 9, 6 / 9]
    assert len({id(cell.expr.right) for cell in cells}) == 1


def test_conditions_spans_and_shifted_years():
    def west(x, peer: Index):
        return mean_over(peer.where("region", "west"), x)

    def level(cpi, year: Index):
        h = year.alias("h")
        return product_over(h.span(2011, year), 1 + cpi[h])

    def growth(level, year: Index):
        return for_all(year.span(2011, 2012), holds=level / level[year - 1] - 1)

    years = dimension("year", ["2010", "2011", "2012"], "t")
    cpi = given("cpi", {"2010": 0.5, "2011": 0.1, "2012": 0.2}, ("year",))
    found = model([X, cpi], west, level, growth, dimensions=[*PEERS, years])
    assert found.cell("west").value == 3.5
    assert [cell.value for cell in found.cells("level").values()] == pytest.approx([1, 1.1, 1.32])
    assert {key: cell.value for key, cell in found.cells("growth").items()} == pytest.approx(
        {("2011",): 0.1, ("2012",): 0.2}
    )


def test_an_implicit_equation_is_solved_or_refused():
    def rate(ratio):
        return Equation((1 - UNKNOWN) ** 3, ratio)

    def impossible(ratio):
        return Equation(UNKNOWN**2, -ratio)

    assert model([given("ratio", 0.729)], rate).cell("rate").value == pytest.approx(0.1, rel=1e-14)
    with pytest.raises(BijlageError, match="no solution"):
        model([given("ratio", 0.729)], impossible)


def test_the_sides_of_a_chain_must_agree():
    def doubled(a):
        return Chain((a + a, a * a))

    assert model([given("a", 2.0)], doubled).cell("doubled").value == 4
    with pytest.raises(BijlageError, match="sides of its formula differ"):
        model([given("a", 3.0)], doubled)


def test_only_declared_gaps_are_left_out_and_then_of_the_weights_too():
    def average(y, peer: Index):
        return mean_over(peer, y)

    def weighted(y, x, peer: Index):
        return weighted_mean(y, x, peer)

    values = {"p": 8.0, "r": 1.0}
    found = model([X, given("y", values, ("peer",), gaps=True)], average, weighted, dimensions=PEERS)
    assert (found.cell("average").value, found.cell("weighted").value) == (4.5, 2)
    with pytest.raises(BijlageError, match=r"there is no y\[q\], which average needs"):
        model([given("y", values, ("peer",), sparse=True)], average, dimensions=PEERS)


def test_a_zero_denominator_is_named():
    def result(a, b):
        return a / (b - 1)

    with pytest.raises(BijlageError, match=r"result cannot be computed: the denominator is zero \(b − 1\)"):
        model([given("a", 1.0), given("b", 1.0)], result)


@pytest.mark.parametrize(
    "branch", [lambda a: a if a else 1, lambda a: 1 if a == 0 else a, lambda a: max(a, 0)]
)
def test_a_formula_cannot_branch_on_a_value(branch):
    def result(a):
        return branch(a)

    with pytest.raises(BijlageError, match="formula 'result'"):
        model([given("a", 0.0)], result)


def test_a_scenario_and_a_member_left_out():
    def average(x, peer: Index):
        return mean_over(peer, x)

    found = model([X], average, dimensions=PEERS)
    assert Scenario({found.cell("x[r]"): 9.0}).cell(found.cell("average")) == 4
    assert Model(found.blueprint.without("peer", "r")).cell("average").value == 1.5
    assert found.cell("average").value == 3


def test_other_inputs_compute_again_only_what_rests_on_them():
    def total(x, peer: Index):
        return sum_over(peer, x)

    def scaled(total, factor):
        return total * factor

    first = model([X, given("factor", 2.0)], total, scaled, dimensions=PEERS)
    factor = first.cell("factor")
    second = first.with_inputs({factor: replace(factor.given, value=3.0)})
    assert (first.cell("scaled").value, second.cell("scaled").value) == (18, 27)
    assert second.cell("total") is first.cell("total")
    for _ in range(2):  # the list is the caller's own
        assert second.cell("scaled").operands.pop() is second.cell("factor")
    assert second.with_inputs({second.cell("factor"): replace(factor.given)}) is first
    third = second.with_inputs({second.cell("x[p]"): replace(factor.given, value=0.0)})
    assert third.cell("scaled").value == 24
