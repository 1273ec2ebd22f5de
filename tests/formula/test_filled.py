"""A filled-in formula gives its result on a calculator. Python's own parser reads the LaTeX back."""

import re

import pytest

from calc.case.project import Project
from calc.formula.notation import latex
from calc.formula.notation.filled import filled
from calc.formula.tree import Equation
from tests.case.small import case_text, small
from tests.formula.test_printing import NUMBER, read_back, statements
from tests.support import ROOT


def lines_of(model, name="y", room=1000):
    return latex.in_numbers(filled(model.cell(name)), model.blueprint, room)


def over_peers(root, aggregate, values):
    text = case_text({"x": values}, {"y": f"{aggregate}(x, over=peer)"})
    text = re.sub("members: .*", f"members: [{', '.join(values)}]}}", text)
    return small(root, {}, {}, files={"case.yml": text}).model


def readable(lines):
    text = re.sub(r"\{([,.])\}|\\text\{(.*?)\}|\\(%)", r"\1\2\3", "\n".join(line.latex for line in lines))
    for old, new in {
        r"\cdot": "·",
        r"\approx": "≈",
        r"\ldots": "…",
        r"\;": "",
        r"\,": "",
        "\u00a0": " ",
    }.items():
        text = text.replace(old, new)
    return text


def last_digit(number):
    """The size of one step in the last place of a number as it is shown."""
    decimals = len(re.search(r",(\d+)|$", number)[1] or "")
    return 10.0 ** -(decimals + 2 * ("%" in number) + 4 * ("/10.000" in number))


@pytest.mark.parametrize("annex", Project(ROOT).ids)
def test_every_bundled_formula_gives_its_result_on_a_calculator(annex):
    case, redone = Project(ROOT).case(annex).as_printed, 0
    examples = {}
    for cell in case.model:
        if cell.expr is not None and cell.number is not None and not isinstance(cell.body, Equation):
            examples.setdefault(cell.definition, []).append(cell)
    for cell in (cell for cells in examples.values() for cell in {*cells[:3], cells[-1]}):
        for room in (22, 45):
            for parts in statements(latex.in_numbers(filled(cell), case.model.blueprint, room)):
                if re.search(f"…|overschrijdingskans|^-?{NUMBER}$", parts[0]) or len(parts) < 2:
                    continue
                result = next(part for part in parts[1:] if re.fullmatch(rf"-?\(?{NUMBER}\S*", part))
                gap = abs(read_back(parts[0]) - read_back(result))
                assert gap <= 1.501 * last_digit(result), (cell.name, parts)
                redone += 1
    assert redone > 10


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
    assert readable(lines_of(model, room=18)).replace("\n", " ") == (
        r"teller = 1.000.000 + 2.000.000 + 3.000.000 + 4.000.000 = 10.000.000 "
        r"y = \frac{10.000.000}{5.000.000} = 2,00"
    )
