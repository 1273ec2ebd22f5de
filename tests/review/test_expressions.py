"""Bounds, proofs and witnesses on seeded random expressions, against values that were really drawn."""

import random
from types import SimpleNamespace

import pytest

from calc.case.published import Printed
from calc.errors import BijlageError
from calc.formula import NUMBER, UNKNOWN, Quantity, Range, tree
from calc.formula.cells import Cell, Given, Use
from calc.formula.evaluate import Evaluator, Scenario
from calc.formula.terms import Binary, Call, Constant
from calc.review.claims import System
from calc.review.joint import together
from calc.review.proof import Prover
from calc.units import round_half_away


def observed(value, decimals=2, **quantity):
    given = Given(value, "observed", "test", decimals=decimals)
    return Cell(Quantity("a", "A", "a", **quantity), (), value, given)


def computed(expr):
    return Cell(Quantity("b", "B", "b"), (), Evaluator().value(expr), expr=expr)


def fold(kind, terms):
    return tree.Fold(kind, tuple(terms), None, ())


def system_of(*inputs):
    model = SimpleNamespace(blueprint=SimpleNamespace(inputs=["a"]), cells=lambda _: dict(enumerate(inputs)))
    return System(SimpleNamespace(model=model, lent=lambda _: None))


def judged(inputs, cell, value, decimals=2):
    """The verdict, and the inputs that were moved for it."""
    system = system_of(*inputs)
    outcome = together(system, [system.claim(cell, Printed(value, decimals, NUMBER))])
    values = [outcome.values[system.graph.nodes[c]] for c in inputs]
    moved = [v for c, v in zip(inputs, values, strict=True) if v != c.value]
    return "differs" if outcome.refuted else "undecided" if outcome.undecided else "holds", moved


def expression(chance, inputs, depth):
    if depth == 0:
        return Use(chance.choice(inputs))

    def part():
        return expression(chance, inputs, chance.randrange(depth))

    kinds = ("sum", "product", "mean", "median", "min", "max")
    return chance.choice(
        [
            lambda: Binary(chance.choice("+-*/"), part(), part()),
            lambda: Binary(chance.choice("+-*/"), part(), part()),
            lambda: -part(),
            lambda: part() ** chance.choice([2, 3, 4, -1, -2, 0.5]),
            lambda: Binary("^", part() ** 2 + 1, part()),
            lambda: tree.Round(part(), chance.choice([1, 2]), False),
            lambda: fold(chance.choice(kinds), [part() for _ in range(chance.randint(1, 4))]),
            lambda: Call("f_tail", (part() ** 2, Constant(1), Constant(9))),
            lambda: Call(chance.choice(["abs", "ln", "exp"]), (part(),)),
            lambda: Call(
                "if", (Call(chance.choice(["<", "<=", ">", ">=", "!="]), (part(), part())), part(), part())
            ),
        ]
    )()


def examples(seeds):
    """Three figures of four inputs, and what they are for inputs drawn within their precision."""
    for seed in seeds:
        chance = random.Random(seed)
        inputs = [observed(round(chance.uniform(-0.3, 1.2), 1), 1) for _ in range(4)]
        try:
            cells = [computed(expression(chance, inputs, 3)) for _ in range(3)]
            moves = (chance.choice([-1, 1, *[chance.uniform(-1, 1)] * 4]) * 0.0499 for _ in inputs)
            true = Scenario({c: c.value + move for c, move in zip(inputs, moves, strict=True)})
            values = [true.cell(cell) for cell in cells]
        except BijlageError:
            continue
        if max(map(abs, values)) < 1000:
            system = system_of(*inputs)
            printed = [Printed(round_half_away(value, 2), 2, NUMBER) for value in values]
            yield system, inputs, [system.claim(*pair) for pair in zip(cells, printed, strict=True)], values


def test_no_inputs_within_their_precision_lead_outside_the_bounds():
    bounded = 0
    for system, _, claims, values in examples(range(500)):
        for claim, value in zip(claims, values, strict=True):
            if reach := system.reach(claim):
                bounded += 1
                slack = 1e-12 * max(1, abs(reach.low), abs(reach.high))
                assert reach.low - slack <= value <= reach.high + slack
    assert bounded > 900


def test_figures_from_real_inputs_are_never_refuted():
    refuted = [Prover(system).refuted(claims, 3) for system, _, claims, _ in examples(range(150))]
    assert len(refuted) > 100
    assert not any(refuted)


def test_figures_from_real_inputs_get_one_set_that_gives_them_all():
    asked = found = 0
    for system, inputs, claims, _ in examples(range(150)):
        outcome = together(system, claims)
        assert not outcome.refuted
        values = {cell: outcome.values[system.graph.nodes[cell]] for cell in inputs}
        assert all(round_half_away(value, 1) == cell.value for cell, value in values.items())
        for claim in claims:
            if claim not in outcome.undecided:
                assert claim.printed.like(Scenario(values).cell(claim.cell)) == claim.printed.text
        asked, found = asked + 1, found + (not outcome.undecided)
    assert found >= 0.97 * asked > 100


def test_an_input_that_is_added_and_subtracted_cancels():
    rate, premium = observed(3.9, 1), observed(4.0, 1)
    system, cell = (
        system_of(rate, premium),
        computed(Use(rate) + 0.8 * ((Use(rate) + Use(premium)) - Use(rate))),
    )
    reach = system.reach(system.claim(cell, Printed(7.1, 1, NUMBER)))
    assert (reach.low, reach.high) == pytest.approx((3.85 + 0.8 * 3.95, 3.95 + 0.8 * 4.05))


def test_nothing_is_proven_through_a_denominator_that_can_be_zero():
    a = observed(0.1, 1)
    assert judged([a], computed(1 / (Use(a) - 0.08)), 1.0)[0] == "undecided"


def test_a_root_has_bounds_where_its_operand_can_be_negative():
    a = observed(0.1, 1)
    assert judged([a], computed(Call("sqrt", (Use(a) - 0.09,))), 0.5) == ("differs", [])


def test_a_tied_median_takes_as_many_inputs_as_it_needs_and_no_more():
    inputs = [observed(value) for value in (0.10, 0.40, 0.40, 0.40, 0.90)]
    assert judged(inputs, computed(10 * fold("median", map(Use, inputs))), 4.03) == ("holds", [0.403, 0.403])


def test_a_witness_stays_in_the_range_of_its_input():
    a = observed(0.0, 1, range=Range(minimum=0))
    assert judged([a], computed(10 * Use(a)), -0.2, 1) == ("differs", [])
    assert judged([a], computed(10 * Use(a)), 0.2, 1) == ("holds", [0.02])


def test_an_implicit_equation_has_bounds():
    a = observed(1.0, 1)
    cell = computed(tree.Equation(2 * UNKNOWN + UNKNOWN**2, 3 * Use(a)))  # the root of 1 + 3a, less 1
    assert judged([a], cell, 1.03) == ("holds", [1.04])
    assert judged([a], cell, 1.05) == ("differs", [])


def test_an_input_on_a_tie_rounds_up_with_its_complement():
    gearing = observed(0.42)
    assert judged([gearing], computed(1 - Use(gearing)), 0.59) == ("holds", [0.415])
    assert judged([gearing], computed(1 - Use(gearing)), 0.57) == ("differs", [])


def test_an_amount_to_the_euro_is_reached_from_a_rate_with_two_decimals():
    rate = observed(0.05)
    verdict, (value,) = judged([rate], computed(2_345_678_901 * Use(rate) / (1 + Use(rate))), 118_765_432, 0)
    assert (verdict, round(2_345_678_901 * value / (1 + value))) == ("holds", 118_765_432)


def test_a_chain_of_a_thousand_formulas():
    cell = rate = observed(0.001, 4)
    for _ in range(1000):
        cell = computed(Use(cell) + Use(rate))
    assert judged([rate], cell, 1.03) == ("holds", [0.00103])
    assert judged([rate], cell, 1.06) == ("differs", [])
