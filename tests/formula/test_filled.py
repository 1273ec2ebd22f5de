"""A filled-in formula gives its result on a calculator. Python's own parser reads the LaTeX back."""

import random
import re
from contextlib import suppress
from dataclasses import replace
from html import unescape

import pytest

from calc.case.project import Project
from calc.formula.notation import latex
from calc.formula.notation.filled import filled
from tests.case.small import case_text, small
from tests.formula.reading import latex_as_line, misses, read_back, readable, statements, step_of
from tests.support import ANNEXES, ROOT

OBSERVED = {"kind": "observed"}


def lines_of(model, name="y", room=1000):
    return latex.in_numbers(filled(model.cell(name)), model.blueprint, room)


def over_peers(root, aggregate, values):
    text = case_text({"x": values}, {"y": f"{aggregate}(x, over=peer)"})
    text = re.sub("members: .*", f"members: [{', '.join(values)}]}}", text)
    return small(root, {}, {}, files={"case.yml": text}).model


def assert_repeatable_and_short(case, cell):
    """Returns how many of its operands show more than tables do."""
    found, blueprint = filled(cell, case.on_unrounded), case.model.blueprint
    tens = 10 ** max(0, -cell.rounding.decimals) if cell.rounding else 1
    for room in (22, 45):
        lines = latex.in_numbers(found, blueprint, room)
        assert misses(lines, tens) == [], cell.name
    assert read_back(latex_as_line(statements(lines)[-1][-1])) == pytest.approx(value_of(cell.text))
    raised = 0
    for used in () if found.is_its_result else found.places:
        text, underlined = found.operand(used)
        if value_of(text) == pytest.approx(value_of(used.text), rel=1e-12):
            assert step_of(text) == min(1, step_of(used.text)) or not used.name, (cell.name, text)
            assert not underlined
            continue
        raised += 1
        assert not re.search(r",\d*0\D*$", text), (cell.name, text)
        assert bool(underlined) == (used in case.on_unrounded) or not used.name
        shorter = replace(found, places={**found.places, used: found.places[used] - 1})
        with suppress(ZeroDivisionError):
            assert misses(latex.in_numbers(shorter, blueprint), tens), (cell.name, text)
    return raised


def value_of(text):
    return read_back(latex_as_line(latex.number(text).text))


@pytest.mark.parametrize("annex", Project(ROOT).ids)
def test_every_bundled_formula_gives_its_result_with_no_digit_to_spare(annex):
    case, examples = Project(ROOT).case(annex), {}
    for cell in case.model:
        if cell.expr is not None and cell.number is not None:
            examples.setdefault(cell.definition, []).append(cell)
    cells = [cell for cells in examples.values() for cell in dict.fromkeys([*cells[:2], cells[-1]])]
    assert len(cells) > 10
    for cell in cells:
        assert_repeatable_and_short(case, cell)


def test_every_line_that_the_site_shows_gives_its_result(site):
    redone = 0
    for file in (file for annex in ANNEXES for file in (site / annex).glob("*.html")):
        for block in re.findall(
            r"(?s)>Ingevuld.*?</p>(.*?)(?:<p |<table|</figure>)", file.read_text("utf-8")
        ):
            for version in block.split('class="scroll lines')[1:]:
                found = re.findall(r'(?s)class="line( continues)?".*?data-latex="(.*?)"', version)
                assert misses([latex.Line(unescape(text), 0, bool(more)) for more, text in found]) == [], file
                redone += bool(found)
    assert redone > 80


def test_random_cases_on_unrounded_inputs_give_their_results_with_no_digit_to_spare(tmp_path):
    chance, inputs, computed, longer = random.Random(14), {}, {}, ["name;printed;value"]
    for n in range(6):
        steps = chance.randint(11, 89) * 100 + chance.randint(-49, 49)
        inputs[f"r{n}"], inputs[f"a{n}"] = f"{steps / 1000:.1f}%".replace(".", ","), f"€ {steps * 7919}"
        longer += [f"r{n};{inputs[f'r{n}']};{steps / 1000:.3f}%".replace(".", ",")] * (n % 2)
    rates, amounts = ([name for name in inputs if name[0] == kind] for kind in "ra")
    for n in range(90):
        p, q, r, a, b = *chance.sample(rates, 3), *chance.sample(amounts, 2)
        shapes = [f"({p} + {q}) / 2", f"(1 + {p}) / (1 + {q}) - 1", f"{p} + {a} / {b} * ({q} - {r})"]
        shapes += [f"{a} * (1 + {p}) ^ 3", f"({a} + {b} * {p} + {a} * {q} - {b} * {r}) / (1 - {r})"]
        expr = chance.choice(shapes)
        is_rate = shapes.index(expr) < 3
        unit = chance.choice(["percent", "percent", "bp"] if is_rate else ["euro", "euro", "million_euro"])
        computed[f"y{n}"] = {"expr": expr, "unit": unit, "decimals": chance.randint(0, 2)}
        if n % 5 == 0:
            step = {"decimals": computed[f"y{n}"].pop("decimals"), "kind": "adopted", "source": "fictief"}
            computed[f"y{n}"]["round"] = step
        if n < 12:
            (rates if is_rate else amounts).append(f"y{n}")
    inputs = {name: (text, OBSERVED) for name, text in inputs.items()}
    case = small(tmp_path, inputs, computed, files={"unrounded.csv": "\n".join(longer)})
    assert len(case.unrounded) == 3
    assert sum(assert_repeatable_and_short(case, case.model.cell(name)) for name in computed) > 30


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        ("a + b", "y = 2,43% + 3,14% = 5,57%"),
        ("(a + b) / 2", r"y = \frac{2,42\underline{9}% + 3,14%}{2} ≈ 2,78%"),
        ("third + b", "y = 1,05% + 3,14% = 4,19%"),
        ("third * 3", "y = 1,047% · 3 ≈ 3,14%"),
        ("b / 1000", r"y = \frac{3,14%}{1000} ≈ 0,003% ≈ 0,00%"),
    ],
)
def test_an_operand_reads_as_in_the_text_unless_the_result_needs_more(tmp_path, expr, expected):
    files = {"unrounded.csv": "name;printed;value\na;2,43%;2,429%\n"}
    model = small(
        tmp_path, {"a": ("2,43%", OBSERVED), "b": "3,14%"}, {"third": "b / 3", "y": expr}, files=files
    ).model
    assert readable(lines_of(model)) == expected


def test_the_assumed_digits_of_millions_are_underlined_among_whole_euros(tmp_path):
    inputs = {"a": ("1,4", OBSERVED | {"unit": "million_euro"}), "b": "€ 500"}
    files = {"unrounded.csv": "name;printed;value\na;1,4;1,437\n"}
    model = small(tmp_path, inputs, {"y": {"expr": "a + b", "unit": "euro"}}, files=files).model
    assert readable(lines_of(model)) == r"y = 1.4\underline{37.000} + 500 = € 1.437.500"


def test_a_result_that_lies_halfway_shows_that_half_where_its_operands_fall_short_of_it(tmp_path):
    model = small(tmp_path, {"a": "1"}, {"third": "a / 3", "y": "third * 3.015"}).model
    assert readable(lines_of(model)) == "y = 0,3333 · 3,015 ≈ 1,005 ≈ 1,01"


def test_a_long_sum_shows_its_largest_terms_and_the_total_of_the_others(tmp_path):
    amounts = dict(zip("ABCDEFGH", ["2000", "0", "5400000", "3000", "0", "7000", "1000", "500"], strict=True))
    model = over_peers(tmp_path, "sum", amounts)
    assert readable(lines_of(model)) == "y = 5.400.000 + 3.000 + 7.000 + [3.500] = 5.413.500,00"


def test_zeros_make_way_first(tmp_path):
    amounts = dict(zip("ABCDEF", ["2000", "0", "0", "5400000", "0", "0"], strict=True))
    model = over_peers(tmp_path, "mean", amounts)
    assert readable(lines_of(model)).startswith(r"y = \frac{2.000 + 5.400.000}{6}")


def test_a_long_median_is_sorted_and_shows_its_middle(tmp_path):
    values = {f"p{n}": str(n * 7 % 31) for n in range(1, 31)}
    model = over_peers(tmp_path, "median", values)
    assert readable(lines_of(model)).replace(" ", "") == "y=mediaan(1;…;15;16;…;30)=15,50"


@pytest.mark.parametrize(
    ("first", "second", "unit", "expected"),
    [
        ("96 bp", "10 bp", "bp", "y = 96 bp + 10 bp = 106 bp"),
        ("0,96%", "10 bp", "bp", "y = 0,96% + 0,10% = 1,06% = 106 bp"),
        ("96 bp", "10 bp", "percent", "y = 0,96% + 0,10% = 1,06%"),
        ("€ 1200000", "€ 34000", "million_euro", "y = 1.200.000 + 34.000 = € 1.234.000 ≈ € 1,2 mln"),
    ],
)
def test_operands_and_result_have_one_unit(tmp_path, first, second, unit, expected):
    units = {"p": "bp", "%": "percent", "0": "euro"}
    inputs = {name: (v, {"unit": units[v[-1]]}) for name, v in (("a", first), ("b", second))}
    model = small(tmp_path, inputs, {"y": {"expr": "a + b", "unit": unit}}).model
    assert readable(lines_of(model)) == expected


def test_a_numerator_that_is_too_long_is_worked_out_above_a_whole_fraction(tmp_path):
    inputs = {name: f"{n}000000" for n, name in enumerate("abcde", start=1)}
    model = small(tmp_path, inputs, {"y": "(a + b + c + d) / e"}).model
    assert readable(lines_of(model, room=18)) == (
        r"teller = 1.000.000 + 2.000.000 + 3.000.000 + 4.000.000 = 10.000.000 "
        r"y = \frac{10.000.000}{5.000.000} = 2,00"
    )


def test_no_fraction_is_broken_however_wide_and_deep(tmp_path):
    inputs = {name: f"{n}234567" for n, name in enumerate("abcdefgh", start=1)}
    inputs["x"] = {"A": "1,5", "B": "2,5", "C": "4,5"}
    long = " + ".join("abcdefgh")
    expr = f"sum(({long} + x * ({long}) / (a - ({long}))) / ({long} + x), over=peer)"
    model = small(tmp_path, inputs, {"y": expr}).model
    symbols = latex.in_symbols(model.definitions("y")[0], model.quantity("y"), model.blueprint, room=12)
    assert readable(symbols[:1]) == r"y = \sum_{i} \frac{teller 1_{i}}{noemer 2_{i}}"
    named = [equation[0] for equation in statements(symbols)[1:]]
    assert named == [
        r"\text{teller 1}_{i}",
        r"\text{teller 2}_{i}",
        r"\text{noemer 1}",
        r"\text{noemer 2}_{i}",
    ]
    numbers = lines_of(model, room=22)
    assert misses(numbers) == []
    assert not any(re.search(r"\\frac.*\\begin", line.latex) for line in (*symbols, *numbers))
