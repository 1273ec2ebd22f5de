"""Bounds and witnesses on seeded random expressions, against values that were really drawn."""

import random

import pytest

from calc.case.published import Printed
from calc.errors import BijlageError
from calc.formula import NUMBER, UNKNOWN, Quantity, Range, tree
from calc.formula.cells import Cell, Given, Use
from calc.formula.evaluate import Evaluator, Scenario
from calc.formula.terms import Binary, Call, Constant
from calc.review.bounds import Bounds
from calc.review.witness import find_witness
from calc.units import round_half_away


def observed(value, decimals=2, **quantity):
    given = Given(value, "observed", "test", decimals=decimals)
    return Cell(Quantity("a", "A", "a", **quantity), (), value, given)


def computed(expr):
    return Cell(Quantity("b", "B", "b"), (), Evaluator().value(expr), expr=expr)


def fold(kind, terms):
    return tree.Fold(kind, tuple(terms), None, ())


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
            lambda: tree.Round(part(), chance.choice([1, 2]), False),
            lambda: fold(chance.choice(kinds), [part() for _ in range(chance.randint(1, 4))]),
            lambda: Call("f_tail", (part() ** 2, Constant(1), Constant(9))),
        ]
    )()


def examples(count):
    for seed in range(count):
        chance = random.Random(seed)
        inputs = [observed(round(chance.uniform(-1, 2), 1), 1) for _ in range(4)]
        try:
            yield chance, inputs, computed(expression(chance, inputs, 4))
        except BijlageError:
            continue


def test_no_inputs_within_their_precision_lead_outside_the_bounds():
    bounded = 0
    for chance, inputs, cell in examples(500):
        if reach := Bounds().of(cell):
            bounded += 1
            slack = 1e-12 * max(1, abs(reach.low), abs(reach.high))
            for _ in range(25):
                moves = (chance.choice([-1, 1, chance.uniform(-1, 1)]) * 0.049999 for _ in inputs)
                value = Scenario({c: c.value + move for c, move in zip(inputs, moves, strict=True)}).cell(
                    cell
                )
                assert reach.low - slack <= value <= reach.high + slack
    assert bounded > 400


def test_a_figure_printed_from_unrounded_inputs_gets_a_witness():
    asked = found = 0
    for chance, inputs, cell in examples(400):
        if not (reach := Bounds().of(cell)) or abs(cell.value) > 100:
            continue
        true = Scenario({c: c.value + chance.uniform(-0.049, 0.049) for c in inputs}).cell(cell)
        printed = Printed(round_half_away(true, 2), 2, NUMBER)
        if printed.side(cell.value):
            asked += 1
            if witness := find_witness(cell, printed, reach.pulls()):
                found += 1
                assert all(abs(value - c.value) < 0.05 for c, value in witness.inputs.items())
                assert printed.like(Scenario(witness.inputs).cell(cell)) == printed.text
    assert asked > 150
    assert found >= 0.98 * asked


def test_an_input_that_is_added_and_subtracted_cancels():
    rate, premium = Use(observed(3.9, 1)), Use(observed(4.0, 1))
    reach = Bounds().of(computed(rate + 0.8 * ((rate + premium) - rate)))
    assert (reach.low, reach.high) == pytest.approx((3.85 + 0.8 * 3.95, 3.95 + 0.8 * 4.05))


def test_a_denominator_that_can_be_zero_has_no_bounds():
    assert Bounds().of(computed(1 / (Use(observed(0.1, 1)) - 0.08))) is None


def test_a_tied_median_takes_as_many_inputs_as_it_needs_and_no_more():
    inputs = [observed(value) for value in (0.10, 0.40, 0.40, 0.40, 0.90)]
    cell = computed(10 * fold("median", map(Use, inputs)))
    witness = find_witness(cell, Printed(4.03, 2, NUMBER), Bounds().of(cell).pulls())
    assert len(witness.inputs) == 2
    assert set(witness.inputs) < set(inputs[1:4])


def test_a_witness_can_be_typed_in_without_looking_like_thousands():
    beta = observed(1.45)
    witness = find_witness(computed(10 * Use(beta)), Printed(14.47, 2, NUMBER), None)
    assert (witness.text(beta), witness.typed(beta)) == ("1,447", "1,4470")


def test_a_witness_stays_in_the_range_of_its_input():
    cell = computed(10 * Use(observed(0.0, 1, range=Range(minimum=0))))
    assert find_witness(cell, Printed(-0.2, 1, NUMBER), None) is None
    assert list(find_witness(cell, Printed(0.2, 1, NUMBER), None).inputs.values()) == [0.02]


def test_an_implicit_equation_is_searched_without_bounds():
    cell = computed(tree.Equation(2 * UNKNOWN, Use(observed(1.0, 1))))
    assert Bounds().of(cell) is None
    assert list(find_witness(cell, Printed(0.52, 2, NUMBER), None).inputs.values()) == [1.03]
    assert find_witness(cell, Printed(0.53, 2, NUMBER), None) is None
