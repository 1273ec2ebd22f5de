"""Slips of an author who starts from a draft. Unnoticed, most would give a plausible figure."""

import pytest

from calc.case.project import Project
from calc.draft.project import draft_files
from calc.errors import BijlageError
from tests.case.small import small
from tests.support import ROOT, bijlage, edit, write_files

OWN = 'from calc.api import *\n@formula(Quantity("own", "Eigen", "z", PERCENT))\n'


@pytest.fixture(scope="module")
def files():
    return draft_files(Project(ROOT).case("wacc-net-op-zee-2017"), "zee", "Zee")


@pytest.fixture
def folder(tmp_path, files):
    return write_files(tmp_path, files) / "data/zee"


def said(folder):
    """What stops the case, or else what it warns of."""
    try:
        return "warning", [str(problem) for problem in Project(folder).case(folder).warnings]
    except BijlageError as error:
        return "error", [str(problem) for problem in error.problems]


def test_an_untouched_draft_is_quiet(folder):
    assert said(folder) == ("warning", [])


@pytest.mark.parametrize(
    ("old", "new", "level", "message"),
    [
        (
            "    unit: percent\n    value: 1,03%",
            "    value: 1,03",
            "error",
            "'historical_inflation' has the unit",
        ),
        (
            "expr: new_loan_rate\n  asset",
            "expr: asset_beta\n  asset",
            "error",
            "'equity_risk_free_rate' has the unit",
        ),
        ("label: NV 2021", "lable: NV 2021", "error", "did you mean 'label'?"),
        ("capital: new\n\n", "capital: nieuw\n\n", "error", "applies to the column 'new_2021'"),
        ("over=peer", "over=peer[country=VS, country=België]", "error", "selects nothing"),
        (
            "median(peer_beta",
            "sum(gearing",
            "error",
            "has none",
        ),
        ("loan_term: 10", "loan_term: 10\n  gearing: 60%", "error", "put it under `inputs`"),
        ("loan_term: 10", "loan_term: 10\n  loanterm: 5", "warning", "uses the setting 'loanterm'"),
        (
            "realised_year: 2015",
            "realised_year: 2014",
            "warning",
            "rates.csv:10: realised_rate has a value for 2015",
        ),
        ("draft: true", "", "warning", "still the draft's"),
    ],
)
def test_a_slip_in_the_case_file_is_named(folder, old, new, level, message):
    edit(folder / "case.yml", old, new)
    found, messages = said(folder)
    assert found == level
    assert message in messages[0]


@pytest.mark.parametrize("rate", ["3,65%", "1,38%"], ids=["in the staircase", "in the reference period"])
def test_gaps_never_shorten_a_span_of_years(folder, rate):
    edit(folder / "case.yml", "column: rate\n", "column: rate\n    gaps: true\n")
    edit(folder / "rates.csv", rate, "")
    level, messages = said(folder)
    assert level == "error"
    assert "there is no" in messages[0]


@pytest.mark.parametrize(
    ("file", "old", "new", "level", "message"),
    [
        (
            "inflation.csv",
            "2006;realisatie",
            "2006;realisate",
            "error",
            "year '2006' with status 'realisate'",
        ),
        ("inflation.csv", ";;1,3%", ";;", "warning", "there is no realised_inflation[2006,5y]"),
        ("case.yml", "weekly: weekly", "weekly: daily", "error", "one column for two members"),
        (
            "case.yml",
            "wacc_real:\n",
            "wacc_real:\n    with: {inflation: asset_beta}\n",
            "error",
            "takes a rate",
        ),
    ],
)
def test_a_slip_that_would_move_a_mean_is_named(tmp_path, file, old, new, level, message):
    files = draft_files(Project(ROOT).case("wacc-elektriciteit-2011"), "net", "Net")
    folder = write_files(tmp_path, files) / "data/net"
    edit(folder / file, old, new)
    found, messages = said(folder)
    assert found == level
    assert message in messages[0]


def test_lines_copied_from_a_web_page_are_read(folder):
    edit(folder / "case.yml", "  gearing:\n    value: 50%", "\xa0\xa0gearing:\n\xa0 \xa0 value:\xa060%")
    assert Project(folder).case(folder).model.cell("gearing").value == 0.6


def test_a_selection_does_not_miss_a_member_over_an_accent(folder):
    edit(folder / "case.yml", "over=peer", "over=peer[country!=België]")
    edit(folder / "peers.csv", "Fluxys;België", "Fluxys;Belgie")
    assert "both 'België' and 'Belgie'" in said(folder)[1][0]


def test_a_faulty_dimension_or_formula_file_hides_no_other_fault(folder):
    edit(folder / "case.yml", "to: 2021\n  forecast_year:", "to: later\n  forecast_year:")
    edit(folder / "case.yml", "value: 50%", "value: 50")
    edit(folder / "case.yml", "25,0%", "125%")
    edit(folder / "case.yml", "transaction_range[low]", "transaction_rang[low]")
    (folder / "formulas.py").write_text("def (:")
    messages = said(folder)[1]
    parts = ["'to'", "gearing", "tax_rate", "did you mean 'transaction_range'", "formulas.py:1"]
    for message, part in zip(messages, parts, strict=True):
        assert part in message


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (OWN + "def own(gearing): return max(gearing, 0.7)", "cannot branch"),
        (OWN + "def own(gearing): return round(gearing, 2)", "a `round` in case.yml"),
        (OWN + "def own(gearing): return gearing ^ 2", "written with **"),
        (OWN + "def own(gearing): return gearing * 0,5", "0.5 for 0,5"),
        (OWN + "def own(peer_beta): return sum(peer_beta)", "use sum_over"),
        (OWN + "def other(gearing): return gearing", "write `formula: other`"),
        (OWN.replace("PERCENT", "'percent'") + "def own(gearing): return gearing", "such as PERCENT"),
        (OWN.replace('"z"', r'"\beta"') + "def own(gearing): return gearing", 'write it as r"..."'),
        (
            "from calc.api import *\n@formula\ndef own(gearing): return gearing",
            "formulas.py:2: write @formula(",
        ),
        ("raise SystemExit(0)", "formulas.py:1: SystemExit"),
    ],
)
def test_a_slip_in_the_own_formulas_is_named(folder, source, message):
    edit(folder / "case.yml", "computed:\n", "computed:\n  own: {}\n")
    (folder / "formulas.py").write_text(source)
    level, messages = said(folder)
    assert level == "error"
    assert message in messages[0]


def test_an_own_formula_that_replaces_nothing_is_reported(folder):
    (folder / "formulas.py").write_text(OWN + "def cost_of_dept(gearing): return gearing")
    level, (message,) = said(folder)
    assert level == "warning"
    assert message.endswith("uses the formula 'cost_of_dept'; did you mean 'cost_of_debt'?")


def test_a_change_that_would_be_lost_is_refused(folder):
    result = bijlage("values", folder, "--set", "gearing=60%", "--set", "gearing=40%")
    assert (result.returncode, result.stderr) == (2, "error: --set gives 'gearing' twice\n")
    with pytest.raises(BijlageError, match="no formula takes the setting 'idle'"):
        small(folder.parent / "p", {"a": "1"}, {"y": "a"}, "settings: {idle: 1}\n").changed({"idle": "2"})
