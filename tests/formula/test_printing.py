"""What is printed is what ran: Python's own parser reads the printed form back."""

import ast
import math
import operator
import random
import re
import statistics

import pytest

from calc.api import count_over, exp, if_else, ln, max_over, maximum, min_over, minimum, sqrt
from calc.errors import BijlageError
from calc.formula import PERCENT, Index, mean_over, median_over, product_over, sum_over
from calc.formula.blueprint import Blueprint
from calc.formula.notation import latex, plain
from calc.formula.notation.filled import filled
from calc.formula.terms import term
from tests.formula.models import dimension, given, model

NUMBER = r"\d+(?:\.\d{3})*(?:,\d+)?%?"
FUNCTIONS = {
    "mediaan": lambda *v: statistics.median(v),
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    "exp": math.exp,
    "wortel": math.sqrt,
}


class Lazy(ast.NodeTransformer):
    """The branch that is not taken may have no value."""

    def visit_Call(self, node):
        self.generic_visit(node)
        return ast.IfExp(*node.args) if node.func.id == "als" else node


def read_back(text):
    """The value of a line with Dutch numbers, by the usual order of operations."""
    assert not re.search(r"[-+*/] *-", text.replace("−", "-").replace("×", "*")), f"two signs meet in {text}"
    text = re.sub(NUMBER, lambda n: n[0].replace(".", "").replace(",", ".").replace("%", "e-2"), text)
    for old, new in {
        "−": "-",
        "×": "*",
        "^": "**",
        ";": ",",
        " = ": " == ",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
    }.items():
        text = text.replace(old, new)
    tree = ast.fix_missing_locations(Lazy().visit(ast.parse(text.strip(), mode="eval")))
    return eval(compile(tree, "printed", "eval"), dict(FUNCTIONS))


def latex_as_line(text):
    for old, new in {"{,}": ",", "{.}": ".", r"\%": "%", r"\cdot": "×", r"\text{min}": "min"}.items():
        text = text.replace(old, new)
    text = re.sub(r"\\text\{(\w+)\}", r"\1", text).replace(r"\left|", "abs(").replace(r"\right|", ")")
    text = text.replace(r"\leq", "≤").replace(r"\geq", "≥").replace(r"\neq", "≠").replace(r"\sqrt", "wortel")
    text = re.sub(
        r"(?s)\\begin\{array\}\{l\}((?:(?!\\begin).)*?)\\end\{array\}",
        lambda rows: rows[1].replace("\\\\", ""),
        text,
    )
    while cases := re.search(r"(?s)\\begin\{cases\}((?:(?!\\begin\{cases).)*?)\\end\{cases\}", text):
        *rows, last = re.split(r"(?s)& als\\;(.*?)\\\\", cases[1])
        inner = last.replace("& anders", "")
        for then, test in reversed(list(zip(rows[::2], rows[1::2], strict=True))):
            inner = f"als({test}; {then}; {inner})"
        text = text.replace(cases[0], inner)
    text = re.sub(r"\\left|\\right|\\begin\{array\}\{l\}|\\end\{array\}|\\\\|\\[,;]", "", text)
    while "{" in text:
        shorter = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
        shorter = re.sub(r"wortel\{([^{}]*)\}", r"wortel(\1)", shorter)
        shorter = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", shorter)
        assert shorter != text, text
        text = shorter
    return text


def statements(lines):
    """What stands between the equals signs of each equation, after its left side, as `read_back` takes it."""
    text = "".join(f"{' ' if line.continues else chr(10)}{line.latex}" for line in lines).strip()
    text = text.replace("\\text{€\u00a0}", "")
    text = (
        re.sub(r"([\d{},.]*\d)\\text\{\u00a0bp\}", r"(\1/10{.}000)", text).replace("[", "(").replace("]", ")")
    )
    text = re.sub(r"\\text\{[^{}]*-punt\}", r"\\%", text).replace(r"\ldots", "…")
    found = []
    for equation in text.split("\n"):
        parts, depth = [""], 0
        for token in re.split(r"(\\begin|\\end|=|\\approx)", equation):
            depth += (token == r"\begin") - (token == r"\end")
            if token in ("=", r"\approx") and not depth:
                parts.append("")
            else:
                parts[-1] += token
        found.append([latex_as_line(part).strip() for part in parts[1:] if "mln" not in part])
    return found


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
        lines = [plain.with_numbers(cell.expr, cell)]
        for room in (1000, 14):
            *asides, whole = statements(latex.in_numbers(filled(cell), Blueprint(), room))
            for worked, total in asides:
                assert read_back(worked) == pytest.approx(read_back(total), rel=5e-3, abs=1e-4), (
                    seed,
                    worked,
                )
            if asides:  # with their totals as shown
                assert read_back(whole[0]) == pytest.approx(cell.value, rel=1e-3, abs=2e-4), (seed, whole)
            else:
                lines.append(whole[0])
        for line in lines:
            assert read_back(line.strip()) == pytest.approx(cell.value, rel=1e-9, abs=1e-9), (seed, line)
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
