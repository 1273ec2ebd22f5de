"""What is printed is what ran: Python's own parser reads the printed form back."""

import operator
import random

import pytest

from calc.api import count_over, exp, if_else, ln, max_over, maximum, min_over, minimum, sqrt
from calc.errors import BijlageError
from calc.formula import PERCENT, Index, mean_over, median_over, product_over, sum_over
from calc.formula.blueprint import Blueprint
from calc.formula.notation import latex, plain
from calc.formula.notation.filled import filled
from calc.formula.terms import term
from tests.formula.models import dimension, given, model
from tests.formula.reading import misses, read_back

TESTS = [operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne]


def random_model(seed):
    chance = random.Random(seed)

    def draw():
        return chance.choice([-1, 1]) * chance.randint(1, 999) / 100

    def grow(depth, leaves, peer, x):
        def sub(more=leaves):
            return grow(depth - 1, more, peer, x)

        if depth == 0:
            return chance.choice([*leaves, term(draw())])
        over = chance.choice([sum_over, product_over, mean_over, median_over, min_over, max_over, count_over])
        shapes = [
            lambda: sub() + sub(),
            lambda: sub() - sub(),
            lambda: sub() * sub(),
            lambda: sub() / sub(),
            lambda: sub() ** chance.choice([2, 3, -1]),
            lambda: -sub(),
            lambda: chance.choice([minimum, maximum])(sub(), sub()),
            lambda: chance.choice([abs, lambda t: sqrt(abs(t)), lambda t: ln(1 + t**2)])(sub()),
            lambda: exp(chance.choice(leaves) / 10),
            lambda: if_else(chance.choice(TESTS)(chance.choice(leaves), chance.choice(leaves)), sub(), sub()),
            lambda: over(peer, chance.choice([x - sub(), sub() * x, x])),
            lambda: chance.choice(leaves),
        ]
        return chance.choice(shapes)()

    def result(a, b, rate, x, peer: Index):
        return grow(4, [a, b, rate], peer, x)

    inputs = [given("a", draw()), given("b", -abs(draw())), given("rate", draw() / 100, unit=PERCENT)]
    inputs.append(given("x", {peer: draw() for peer in "pqr"}, ("peer",)))
    return model(inputs, result, dimensions=[dimension("peer", "pqr")])


def test_the_printed_form_of_a_random_expression_has_the_computed_value():
    checked = 0
    for seed in range(600):
        try:
            cell = random_model(seed).cell("result")
        except BijlageError:  # it divides by zero
            continue
        line = plain.with_numbers(cell.expr, cell)
        assert read_back(line) == pytest.approx(cell.value, rel=1e-9, abs=1e-9), (seed, line)
        for room in (1000, 14) if abs(cell.value) < 1e9 else ():  # a calculator has its limits
            assert misses(latex.in_numbers(filled(cell), Blueprint(), room)) == [], seed
        checked += 1
    assert checked > 500


def symbolic(found, name, room=1000):
    lines = latex.in_symbols(found.definitions(name)[0], found.quantity(name), found.blueprint, room=room)
    return [line.latex for line in lines]


def test_a_sum_sign_never_takes_in_a_factor_that_is_outside_it():
    def result(a, x, peer: Index):
        return sum_over(peer, x) * a + a * sum_over(peer, x - a)

    inputs = [given("a", 2.0), given("x", {"p": 1.0, "q": 4.0}, ("peer",))]
    found = model(inputs, result, dimensions=[dimension("peer", "pq")])
    assert symbolic(found, "result") == [
        r"y = \left(\sum_{i} x_{i}\right) \cdot a + a \cdot \sum_{i} (x_{i} - a)"
    ]
    assert found.cell("result").value == 12


def test_the_space_after_a_euro_sign_is_text_since_math_drops_it():
    assert latex.number("€\u00a01.250").text == "\\text{€\u00a0}1{.}250"
