"""`expr`: what it computes, which unit it gets and what it says of a mistake."""

import math
import random
import re

import pytest

from calc.errors import BijlageError
from calc.formula.evaluate import Scenario
from calc.formula.notation import latex
from calc.formula.parsing import parse
from tests.case.small import case_text, small, texts, warnings
from tests.office import needs_libreoffice, recalculated
from tests.support import bijlage, write_files

INPUTS = {
    "a": "2",
    "b": "3",
    "rate": "5%",
    "cpi": "2%",
    "floor": "0,5%",
    "bond_yield": {"A": "0,2%", "B": "-0,4%", "C": "1,1%"},
    "debt": {"A": "€ 100", "B": "€ 900", "C": "€ 0"},
    "flow": {"2020": "€ 100", "2021": "€ 100", "2022": "€ 1100"},
}
SETTINGS = "settings: {base: 2019, mode: real}\n"


def result(tmp_path, expr, **more):
    return small(tmp_path, INPUTS, {"y": {"expr": expr, **more}}, SETTINGS)


@pytest.mark.parametrize(
    ("expr", "value", "text"),
    [
        ("max(mean(bond_yield, over=peer), floor)", 0.005, "0,50%"),
        ("max(mean(bond_yield, over=peer[country=NL]), 50 bp)", 0.0065, "0,65%"),
        ("-a^2 + a**b^0 - -b", 1, "1,00"),
        ("a − b × 2 / .5e1", 0.8, "0,80"),
        ("abs(a - b) + sqrt(a * 8) + ln(exp(b))", 8, "8,00"),
        ("if(a >= b, rate, if(a != b, cpi, floor))", 0.02, "2,00%"),
        ("if(a == 2, 0, 1 / (a - 2))", 0, "0,00"),
        ("if(0.1 * a + 0.1 == 0.3, a, b)", 2, "2,00"),
        ("real_rate(nominal=rate + floor, inflation=cpi)", 1.055 / 1.02 - 1, "3,43%"),
        ("weighted_mean(bond_yield, debt, over=peer)", -0.0034, "−0,34%"),
        (
            "sum(flow / (1 + rate)^(year - base), over=year)",
            100 / 1.05 + 100 / 1.05**2 + 1100 / 1.05**3,
            "€ 1.136",
        ),
        ("product(1 + bond_yield, over=peer) - 1", 1.002 * 0.996 * 1.011 - 1, "0,90%"),
        ("(flow[2022] / flow[2020])^(1 / 2) - 1", math.sqrt(11) - 1, "231,66%"),
        ("debt[A] / debt[B]", 1 / 9, "0,11"),
        ("debt[A] / 300 / b", 1 / 9, "€ 0,11"),
        ("count(debt, over=peer[!=B])", 2, "2"),
        ("median(bond_yield, over=peer) - min(bond_yield, over=peer)", 0.006, "0,60%"),
        ("a * (1 - cpi) * (rate / (1 - rate)) + b", 3 + 0.098 / 0.95, "3,10"),
        ("harris_pringle_with_debt_beta(a, b, rate)", 1.85 / 0.95, "1,95"),
        ("rate / (1 - cpi) * product(a, b)", 0.3 / 0.98, "30,61%"),
    ],
)
def test_an_expression_has_its_value_and_unit(tmp_path, expr, value, text):
    case = result(tmp_path, expr)
    assert (case.model.cell("y").value, texts(case, "y")) == (pytest.approx(value, rel=1e-12), [text])
    assert "'y'" not in warnings(case)


@pytest.mark.parametrize(
    ("expr", "at", "cause"),
    [
        ("max(mean(bond_yeld, over=peer), floor)", 10, "did you mean 'bond_yield'"),
        ("mean(bond_yield, over=peers)", 23, "did you mean 'peer'"),
        ("mean(bond_yield, over=peer[country=BE])", 23, "no peer has country 'BE'"),
        ("mean(rate, over=peer)", 1, "its operand has none"),
        ("mean(bond_yield)", 1, "over= a dimension"),
        ("meen(bond_yield, over=peer)", 1, "did you mean 'mean'"),
        ("log(a)", 1, "the natural logarithm is ln"),
        ("max(rate, 0,5%)", 11, "a number has a decimal point"),
        ("max(a; b)", 6, "separated by commas"),
        ("2 a", 3, "an operator is missing"),
        ("(a + b", 7, r"a \) is missing"),
        ("a +", 4, "missing at the end"),
        ("y = a", 3, "the right side only"),
        ("a < b", 3, "a comparison is no number"),
        ("if(a = b, 1, 2)", 11, "need a name too"),
        ("if(a < b < 4, 1, 2)", 10, "two figures at a time"),
        ("if(peer == 1, a, b)", 4, "use `cases` with `where`"),
        ("a * mode", 5, "no clear number"),
        ("real_rate(nominl=rate)", 11, "did you mean 'nominal'"),
        ("flow[2031]", 1, "has no index '2031'"),
        ("__import__('os')", 12, "has no text"),
    ],
)
def test_a_mistake_has_its_line_and_place(tmp_path, expr, at, cause):
    with pytest.raises(BijlageError, match=rf"case\.yml:17: expr, character {at}: .*{cause}"):
        result(tmp_path, expr)


@pytest.mark.parametrize(
    ("expr", "cause"),
    [
        ("rate + a", "'rate' is a rate and 'a' has the unit 'number'"),
        ("if(rate < a, 1, 2)", "'rate' is a rate and 'a' has the unit 'number'"),
        ("debt[A] * debt[B]", "give it a `unit`"),
        ("debt[A] + a * b", "give it a `unit`"),
        ("real_rate(rate, a)", "'inflation' takes a rate, but 'a' has the unit 'number'"),
        ("ln(a - 2)", "ln is not defined"),
        ("y + 1", "circular reference: y -> y"),
    ],
)
def test_what_has_no_unit_or_no_value_is_refused(tmp_path, expr, cause):
    with pytest.raises(BijlageError, match=re.escape(cause)):
        result(tmp_path, expr)


def test_a_bare_number_beside_a_rate_is_doubted(tmp_path):
    assert "0.5 means 50%" in warnings(result(tmp_path, "max(rate, 0.5)"))


def test_any_text_gives_a_tree_or_a_message_and_runs_nothing(tmp_path):
    pieces = "a b rate flow year peer base y 1 2.5 0 1e400 5% , , ( ( ) ) [ ] + - * / ^ ** < == = . ' \\ é ²"
    pieces += (
        " over= if( min( sum( ln( mean( count( real_rate( loan_share( anova_p( flow[year-1] peer[A] exit("
    )
    chance, outcomes = random.Random(0), {"tree": 0, "message": 0}
    good = ["max(mean(bond_yield, over=peer), floor)", "if(a < b, flow[2020] * (1 + rate)^(year - base), 0)"]
    for trial in range(3000):
        tokens = re.findall(r"\w+|.", chance.choice(good)) if trial % 2 else []
        for _ in range(chance.randint(1, 2 if tokens else 7)):
            at = chance.randint(0, len(tokens))
            tokens[at : at + chance.randint(0, 1)] = [chance.choice(pieces.split())]
        try:
            parse(text := "".join(tokens))
            result(tmp_path, text)
            outcomes["tree"] += 1
        except BijlageError as error:
            assert error.problems
            outcomes["message"] += 1
    assert min(outcomes.values()) > 50


@pytest.mark.parametrize(
    "expr", ["(" * 5000 + "a", "-" * 5000 + "a", "a" + "^a" * 3000, "a" + "+a" * 4000, "a" * 20000]
)
def test_an_endless_expression_is_refused(tmp_path, expr):
    with pytest.raises(BijlageError, match=r"at most|limit"):
        result(tmp_path, expr)


ASSETS = {"opening": "€ 1000", "investment": "€ 200", "share": "10%"}
ROLLED = {
    "asset_base": "if(year == 2020, opening, asset_base[year-1] + investment - written_off)",
    "written_off": {"where": "year[!=2020]", "expr": "share * asset_base[year-1]"},
}


def test_quantities_can_rest_on_each_others_earlier_year(tmp_path):
    case = small(tmp_path, ASSETS, ROLLED)
    assert texts(case, "asset_base") == ["€ 1.000", "€ 1.100", "€ 1.190"]
    assert texts(case, "written_off") == ["€ 100", "€ 110"]
    assert texts(case.changed({"asset_base[2021]": "2000"}), "asset_base")[2] == "€ 2.000"


def test_a_quantity_can_rest_on_its_later_year(tmp_path):
    case = small(tmp_path, INPUTS, {"left": "flow + if(year < 2022, left[year+1], 0)"})
    assert texts(case, "left") == ["€ 1.300", "€ 1.200", "€ 1.100"]


@pytest.mark.parametrize(
    ("expr", "cause"),
    [
        ("y[year-1] + a", r"there is no y\[2019\], which y\[2020\] needs"),
        ("if(year < 2021, y[year+1], y[year-1])", r"circular reference: y\[2020\] -> y\[2021\] -> y\[2020\]"),
    ],
)
def test_a_roll_without_a_start_is_refused(tmp_path, expr, cause):
    with pytest.raises(BijlageError, match=cause):
        result(tmp_path, expr)


def test_a_conditional_is_typeset_as_cases(tmp_path):
    model = result(tmp_path, "if(rate <= 0.5%, floor, rate)", symbol="y").model
    (line,) = latex.in_symbols(model.definitions("y")[0], model.quantity("y"), model.blueprint)
    rows = r"floor & \text{als}\; rate \leq 0{,}5\% \\ rate & \text{anders}"
    assert line.latex == rf"y = \begin{{cases}} {rows} \end{{cases}}"


def test_python_has_the_same_functions(tmp_path):
    source = """\
from calc.api import *

@formula()
def y(rate: Term, floor: Term, bond_yield: Term, year: Index, peer: Index) -> Term:
    spread = max_over(peer, bond_yield) - min_over(peer, bond_yield)
    return if_else(year == 2021, maximum(rate, floor), abs(-spread)) * exp(ln(sqrt(4))) * (2023 - year)
"""
    case = small(tmp_path, INPUTS, {"y": {}, "z": "y() / 2"}, files={"formulas.py": source})
    assert texts(case, "y") == ["9,00%", "20,00%", "3,00%"]
    assert texts(case, "z") == ["4,50%", "10,00%", "1,50%"]


def test_a_thousand_chained_formulas_are_computed_explained_and_published(tmp_path):
    chain = {f"q{n}": f"q{n - 1} + q0" for n in range(1000, 0, -1)}
    model = small(tmp_path, {"q0": "1"}, chain).model
    assert model.cell("q1000").value == 1001
    assert Scenario({model.cell("q0"): 2.0}).cell(model.cell("q1000")) == 2002
    write_files(tmp_path, {"docs/proef/index.md": '# T\n\n{{ formula("q1000") }}\n\n{{ sensitivity() }}\n'})
    assert "q1 = 2" in bijlage("explain", "proef", "q1000", cwd=tmp_path).stdout
    assert bijlage("build", "--no-pdf", cwd=tmp_path).returncode == 0


@needs_libreoffice
def test_an_own_result_has_its_block_what_if_and_workbook(tmp_path, serve, page):
    chapter = '# T\n\n{{ formula("asset_base") }}\n\n{{ sensitivity() }}\n\n{{ what_if() }}\n'
    inputs = {**ASSETS, "big": "€ 16777216,15", "less": "€ 16777115,65"}
    tie = {"expr": "big - less", "round": {"decimals": 0, "kind": "adopted", "source": "fictief"}}
    case = case_text(inputs, {**ROLLED, "tie": tie}, "result: asset_base\n")
    write_files(tmp_path, {"data/proef/case.yml": case, "docs/proef/index.md": chapter})
    assert bijlage("build", "--no-pdf", cwd=tmp_path).stderr == ""
    (book,) = recalculated((tmp_path / "site/xlsx/proef.xlsx").read_bytes(), {})
    assert {1100, 1190, 110, 101} <= {value for row in book["Berekening"].values for value in row}
    page.goto(f"{serve(tmp_path / 'site')}proef/index.html")
    page.get_by_role("textbox", name="share").fill("20")
    assert page.locator('td [data-name="asset_base[2022]"]').inner_text() == "€\u00a01.000"
