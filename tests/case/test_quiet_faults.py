"""Cases that once gave a wrong figure without a word."""

import re
import shutil

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.formula.notation import latex, plain
from calc.formula.notation.filled import filled
from calc.review.pins import idle_pins
from tests.case.small import small, texts, warnings
from tests.support import ROOT, bijlage, edit

GAPS = {"beta": ({"A": "0,4", "C": "0,4"}, {"gaps": True}), "size": {"A": "1", "B": "2", "C": "1"}}


def python(body, arguments):
    return {"formulas.py": f"from calc.api import *\n\n@formula()\ndef y({arguments}):\n    {body}\n"}


def symbolic(model, name):
    lines = latex.in_symbols(model.definitions(name)[0], model.quantity(name), model.blueprint)
    return " ".join(line.latex for line in lines)


@pytest.mark.parametrize(
    "computed",
    [
        {"y": "sum(size * beta, over=peer) / sum(size, over=peer)"},
        {"y": "sum(beta, over=peer) / count(size, over=peer)"},
        {
            "each": "size * beta",
            "top": "sum(each, over=peer)",
            "all": "sum(size, over=peer)",
            "y": "top / all",
        },
    ],
)
def test_a_mean_whose_totals_have_different_members_is_refused(tmp_path, computed):
    with pytest.raises(
        BijlageError, match="y divides totals over different members: the peer 'B' has no value"
    ):
        small(tmp_path, GAPS, computed)


def test_another_ratio_of_such_totals_is_doubted_and_a_share_of_members_is_not(tmp_path):
    case = small(tmp_path, GAPS, {"y": "sum(beta, over=peer) / sum(size, over=peer)"})
    assert (texts(case, "y"), "different members" in warnings(case)) == (["0,20"], True)
    assert not small(tmp_path, GAPS, {"y": "count(beta, over=peer) / count(size, over=peer)"}).warnings


def test_a_narrowed_sum_shows_its_members(tmp_path):
    case = small(tmp_path, GAPS, {"y": "weighted_mean(beta, size, peer)"})
    assert texts(case, "y") == ["0,40"]
    assert symbolic(case.model, "y").count(r"i \neq \text{B}") == 2
    assert "(niet B)" in plain.with_labels(case.model.definitions("y")[0].body, "", case.model.blueprint)


@pytest.mark.parametrize(
    "test",
    [
        "year == 2021", "year != 2021", "peer == 'A'", "year in (2020, 2021)", "year in {2020}", "a == b",
        "a != b", "year - 1 == 2020", "year > 2020", "str(year) == '2021'", "{2021: True}.get(year)",
        "a in [b]",
    ],
)  # fmt: skip
def test_a_branch_in_python_is_refused_and_points_to_the_conditional(tmp_path, test):
    source = python(f"return a if {test} else b", "a, b, year: Index, peer: Index")
    with pytest.raises(BijlageError, match=r"formulas\.py:5: .*if_else\(a < b, x, y\)"):
        small(tmp_path, {"a": "1", "b": "1"}, {"y": {}}, files=source)


def test_an_estimate_follows_a_changed_setting_and_a_stated_input_keeps_its_label(tmp_path):
    estimate = {"method": "mean", "file": "r.csv", "from": "<last>", "to": "<last>"}
    inputs = {"stated": ("1%", {"label": "Opslag in <last>"}), "rate": ("1%", {"label": "Rente in <last>"})}
    small(
        tmp_path,
        inputs,
        {"y": "rate + stated"},
        "settings: {last: 2022}\n",
        {"r.csv": "jaar;r\n2022;1%\n2023;3%\n"},
    )
    file = tmp_path / "data/proef/case.yml"
    file.write_text(re.sub('(  rate: .*)"value": "1%"', rf'\1"estimate": {estimate}', file.read_text()))
    later = Project(tmp_path).case("proef").changed({"last": "2023"})
    assert (texts(later, "rate"), texts(later, "y")) == (["3,00%"], ["4,00%"])
    assert [later.model.quantity(name).label for name in inputs] == ["Opslag in 2022", "Rente in 2023"]
    assert [p.message for p in idle_pins(later.model)] == [
        "'stated' is stated for last 2022, and does not follow the setting"
    ]


WACC = {
    "risk_free_rate": "2%", "own_rate": "1%", "market_risk_premium": "5%", "asset_beta": "0,4",
    "gearing": "50%", "other_gearing": "60%", "tax_rate": "25%", "cost_of_debt": "3%",
}  # fmt: skip
WIRED = {"equity_beta": {}, "market_return": {}, "cost_of_equity": {}, "wacc_nominal": {}}


@pytest.mark.parametrize(
    ("changed", "doubt"),
    [
        ({}, ""),
        ({"cost_of_equity": {"with": {"risk_free_rate": "own_rate"}}}, "use `formula: capm`"),
        ({"cost_of_equity": "own_rate + equity_beta * (market_return - own_rate)"}, "use `formula: capm`"),
        ({"market_return": {"with": {"risk_free_rate": "own_rate"}}}, "use `formula: capm`"),
        ({"equity_beta": {"with": {"gearing": "other_gearing"}}}, "relevered with 'other_gearing'"),
        (
            {"cost_of_equity": {"with": {"equity_beta": "asset_beta"}}},
            "'equity_beta' is computed, but no WACC rests on it",
        ),
    ],
)
def test_a_half_wired_wacc_is_doubted(tmp_path, changed, doubt):
    said = warnings(small(tmp_path, WACC, WIRED | changed))
    assert doubt in said if doubt else not said


def test_capm_takes_its_rate_once(tmp_path):
    case = small(tmp_path, WACC, {"equity_beta": {}, "cost_of_equity": "capm(risk_free_rate=own_rate)"})
    assert texts(case, "cost_of_equity") == ["4,50%"]  # 1% + 0,4 × 1,75 × 5%


WEIGHTED = {"debt": {"A": "€ 100", "B": "€ 900", "C": "€ 0"}, "rate": {"A": "3,18%", "B": "4,19%", "C": "9%"}}
MEAN = {"formula": "weighted_mean", "with": {"of": "rate", "weight": "debt", "over": "peer"}}


def test_a_rate_weighted_by_amounts_is_a_rate(tmp_path):
    assert texts(small(tmp_path, WEIGHTED, {"y": MEAN}), "y") == ["4,09%"]
    assert "its formula gives a rate" in warnings(small(tmp_path, WEIGHTED, {"y": {**MEAN, "unit": "euro"}}))
    assert "reads as 0,00" in warnings(small(tmp_path, {"a": "0,003"}, {"y": "a * a"}))


def rounded(expr, decimals):
    return {
        "expr": expr,
        "symbol": "y",
        "round": {"decimals": decimals, "kind": "adopted", "source": "fictief"},
    }


@pytest.mark.parametrize(
    ("symbol", "printed"),
    [
        ("r_m - r_f", "(r_m - r_f)"), ("a/b", "(a/b)"),
        (r"\text{rente min inflatie}", r"(\text{rente min inflatie})"),
        ("r_{t-1}^{-NC}", "r_{t-1}^{-NC}"), ("E(r - 1)", "E(r - 1)"),
        (r"\text{A-rating}", r"\text{A-rating}"),
    ],
)  # fmt: skip
def test_a_symbol_that_is_a_formula_itself_gets_brackets(tmp_path, symbol, printed):
    model = small(tmp_path, {"b": "2", "p": ("5%", {"symbol": symbol})}, {"y": rounded("b * p", 1)}).model
    assert symbolic(model, "y") == rf"y = b \cdot {printed}"


@pytest.mark.parametrize(
    ("inputs", "computed", "expected"),
    [
        ({"a": "0,5", "b": "9,49992%"}, {"y": rounded("a * b", 1)}, "0,5 · 9,49992% = 4,74996% ≈ 4,7%"),
        (
            {"a": "0,000033", "c": "0,000041"},
            {"b": "c / 2", "y": rounded("a / b", 2)},
            "{0,000033}{0,0000205} ≈ 1,61",
        ),
        ({"a": "1"}, {"b": "a / 3", "y": rounded("b * 3000", 2)}, "0,333333 · 3000 ≈ 1.000,00"),
        ({"a": "€ 16777216,15", "b": "€ 16777115,65"}, {"y": rounded("a - b", 0)}, "= € 100,5 ≈ € 101"),
    ],
)
def test_a_filled_in_formula_has_digits_enough_to_give_its_result(tmp_path, inputs, computed, expected):
    model = small(tmp_path, inputs, computed).model
    line = " ".join(line.latex for line in latex.in_numbers(filled(model.cell("y")), model.blueprint))
    line = re.sub(r"\{([,.])\}|\\text\{(.*?)\}|\\(%)", r"\1\2\3", line).replace("\u00a0", " ")
    assert line.replace(r"\cdot", "·").replace(r"\approx", "≈").endswith(expected)


@pytest.mark.parametrize(
    "zero", ["a + b - c", "sum(part, over=peer)", "mean(part, over=peer)", "a * 3 - 3.12%"]
)
def test_a_denominator_that_is_zero_but_for_float_noise_is_zero(tmp_path, zero):
    inputs = {"a": "1,04%", "b": "0,15%", "c": "1,19%", "part": {"A": "1,04%", "B": "0,15%", "C": "-1,19%"}}
    with pytest.raises(BijlageError, match="the denominator is zero"):
        small(tmp_path, inputs, {"zero": zero, "y": "a / zero"})


def test_a_year_is_a_number_in_python(tmp_path):
    inputs = {"rate": "5%", "flow": {"2020": "€ 100", "2021": "€ 100", "2022": "€ 1100"}}
    source = python("return sum_over(year, flow / (1 + rate) ** (year - 2019))", "rate, flow, year: Index")
    assert small(tmp_path, inputs, {"y": {}}, files=source).model.cell("y").value == pytest.approx(
        1136.16, abs=0.005
    )


def test_a_formula_with_its_own_earlier_year_rolls_forward(tmp_path):
    cases = [
        {"where": "year[2020]", "formula": "same", "with": {"of": "start"}},
        {"where": "year[!=2020]", "formula": "sum_of", "with": {"first": "y[year-1]", "second": "more"}},
    ]
    assert texts(small(tmp_path, {"start": "100", "more": "10"}, {"y": {"cases": cases}}), "y") == [
        "100,00",
        "110,00",
        "120,00",
    ]


WIDE = "  wide: {label: W, from: 1000, to: 9999}\n  broad: {label: B, from: 1000, to: 9999}\n"


@pytest.mark.parametrize(
    ("inputs", "computed", "body", "limit"),
    [
        ({}, {"y": {}}, "for _ in range(60): a = a + a * a\n    return a", "100,000 parts"),
        ({}, {"y": {}}, "return sum_over(year.span(1, 10**9), a * year)", "10,000 members"),
        ({}, {"y": {}}, "return sum_over(year.alias('h').span(year, 10**9), a * 2)", "10,000 members"),
        ({"b": ("1", {"per": ["wide", "broad"]})}, {}, "", "1,000,000 cells"),
        ({}, {"y": "wide * broad"}, "", "1,000,000 cells"),
        ({}, {f"y{n}": "a * wide" for n in range(120)}, "", "1,000,000 cells"),
        ({}, {"y": "sum(wide * broad, over=wide)"}, "", "20,000,000 steps"),
    ],
)
def test_a_case_past_a_limit_is_refused(tmp_path, monkeypatch, inputs, computed, body, limit):
    monkeypatch.setattr(
        "tests.case.small.DIMENSIONS", "dimensions:\n  year: {label: J, from: 2020, to: 2022}\n" + WIDE
    )
    with pytest.raises(BijlageError, match=rf"case\.yml:\d+: .*limit of {limit}"):
        small(tmp_path, {"a": "1", **inputs}, computed, files=python(body, "a, year: Index") if body else ())


@pytest.mark.parametrize(("written", "gearing"), [("./ID", "60%"), ("ID/", "60%"), ("ID", "50%")])
def test_a_path_is_a_path_and_a_bare_name_says_what_it_took(tmp_path, written, gearing):
    annex = "wacc-drinkwater-2014"
    edit(shutil.copytree(ROOT / "data" / annex, tmp_path / annex) / "case.yml", "50%", "60%")
    result = bijlage("values", written.replace("ID", annex), cwd=tmp_path)
    assert re.search(rf"^gearing +{gearing}$", result.stdout, re.M)
    assert (f"for the folder of that name here, write ./{annex}" in result.stderr) == (written == "ID")
