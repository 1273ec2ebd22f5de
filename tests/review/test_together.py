"""The check on whole publications: seeded ones, and small ones with a known fault."""

import json

import pytest

from calc.case.project import Project
from calc.review.check import check
from calc.review.reconcile import reconcile
from tests.review.publications import judged, planted, publication
from tests.support import bijlage

RATES = """\
format: 1
title: Proef
inputs:
  a: {label: A, symbol: a, value: "1,0", kind: observed, source: s}
  b: {label: B, symbol: b, value: "2,0", kind: observed, source: s}
  unknown: {label: U, symbol: u, missing: de reeks}
computed:
  total: {label: Som, symbol: s, expr: a + b}
  double: {label: Dubbel, symbol: d, expr: 2 * total}
  triple: {label: Drie, symbol: t, expr: 3 * total}
  beyond: {label: Verder, symbol: v, expr: unknown + 1}
"""


@pytest.fixture
def findings(tmp_path):
    def run(*rows, case=RATES, heads="computed;note"):
        folder = tmp_path / "proef"
        folder.mkdir(exist_ok=True)
        (folder / "case.yml").write_text(case, encoding="utf-8")
        lines = [f"source;name;printed;{heads}", *(f"T;{row}" for row in rows)]
        (folder / "published.csv").write_text("\n".join(lines), encoding="utf-8")
        return check(Project(folder).case(folder)).findings

    return run


def names(figures):
    return [cell.name for cell, _ in figures]


def verdicts(found):
    return [finding.verdict for finding in found]


@pytest.mark.parametrize("seed", range(25))
def test_a_true_publication_is_never_accused_and_is_reconciled(seed, tmp_path):
    source = publication(seed)
    case = Project(tmp_path).case(source.write(tmp_path))
    assert (check(case).departures, check(case).doubts) == ((), ())
    assert check(case).counts["rounding"] > 0
    result = reconcile(case)
    assert (result.left_over, result.given) == ((), len(source.figures))


@pytest.mark.parametrize("seed", range(8))
def test_a_misprint_that_its_printed_neighbours_rule_out_is_caught(seed, tmp_path):
    """The cost of debt is the sum of two printed rates and a constant, so it is known to two units."""
    source = publication(seed)
    nominal = judged(source, tmp_path, {"wacc_nominal[b]": 12})
    assert [name for name, finding in nominal.items() if finding.verdict == "differs"] == ["wacc_nominal[b]"]
    debt = judged(source, tmp_path, {"cost_of_debt[a]": -3})
    assert [name for name, finding in debt.items() if finding.verdict == "differs"] == ["cost_of_debt[a]"]


def test_the_smallest_misprint_that_is_caught_is_one_unit(tmp_path):
    assert "accused" in {planted(seed, 1, tmp_path) for seed in range(6)}


HEAT = """\
format: 1
title: Proef met een drukfout
inputs:
  risk_free_rate: {value: "0,5%", kind: adopted, source: s}
  market_risk_premium: {value: "5,00%", kind: adopted, source: s}
  asset_beta: {value: "0,5375", kind: observed, source: s}
  gearing: {value: 74%, kind: observed, source: s}
  tax_rate: {value: 25%, kind: adopted, source: s}
computed:
  equity_beta: {}
  market_return: {}
  cost_of_equity: {}
"""


def test_a_printed_beta_rules_out_the_gearing_that_would_explain_a_misprint(findings):
    assert verdicts(findings("cost_of_equity;8,98%", case=HEAT)) == ["rounding"]
    assert verdicts(findings("equity_beta;1,68", "cost_of_equity;8,89%", case=HEAT)) == ["exact", "rounding"]
    beta, cost = findings("equity_beta;1,68", "cost_of_equity;8,98%", case=HEAT)
    assert (beta.verdict, cost.verdict, names(cost.conflicts)) == ("exact", "differs", ["equity_beta"])
    assert "cannot hold together with equity_beta = 1,68" in cost.departure.message


def test_one_figure_is_accused_rather_than_two(findings):
    found = findings("total;3,01", "double;6,15", "triple;9,23")
    assert verdicts(found) == ["differs", "rounding", "rounding"]
    assert names(found[0].conflicts) == ["double", "triple"]


def test_an_exact_figure_stays_so_against_two(findings):
    assert verdicts(findings("total;3,00", "double;6,15", "triple;9,23")) == ["exact", "differs", "differs"]


def test_what_follows_from_an_acknowledged_difference_needs_no_acknowledgement(findings):
    _, double, triple = findings("total;3,5;3,0;Een zetfout.", "double;7,0", "triple;12,0")
    assert (names(double.follows_from), double.verdict, double.departure) == (["total"], "differs", None)
    assert (triple.follows_from, bool(triple.departure)) == ((), True)
    assert findings("total;3,5", "double;7,0")[1].departure


def test_going_on_with_a_rounded_figure_is_only_a_warning(findings):
    case = RATES.replace('"1,0"', '"1,04"')
    *_, triple = findings("total;3,0", "double;6,08", "triple;9,00", case=case)
    assert (triple.verdict, names(triple.follows_from), triple.departure) == ("differs", ["total"], None)
    assert "declare that rounding step" in triple.doubt.message


def test_another_method_accuses_no_one_and_binds_no_one(findings):
    found = findings(
        "total;3,5;Het land telt een premie op.", "double;7,0", "triple;9,1", heads="other_method"
    )
    assert verdicts(found) == ["not_recomputable", "not_recomputable", "rounding"]
    assert (found[0].computed, names(found[1].follows_from)) == (None, ["total"])
    assert verdicts(findings("total;3,0;Onbekend.", heads="other_method")) == ["exact"]


def test_figures_that_lack_an_input_are_held_against_each_other(findings):
    found = findings("unknown;4,16", "unknown;4,2", "beyond;5,16")
    assert verdicts(found) == ["not_recomputable"] * 3
    assert [names(finding.follows_from) for finding in found] == [[], ["unknown"], ["unknown"]]
    for wrong in ("beyond;5,26", "unknown;4,3"):
        _, finding = findings("unknown;4,16", wrong)
        assert (finding.verdict, names(finding.conflicts), finding.departure) == (
            "differs",
            ["unknown"],
            None,
        )
        assert "explain that in 'note'" in finding.doubt.message


@pytest.mark.parametrize(
    ("value", "printed", "verdict"),
    [
        ("17,6", "circa 20,0", "exact"),
        ("14,9", "ca. 20,0", "differs"),
        ("17,6", "20,0", "differs"),
        ("0,17", "Ongeveer 0,15", "exact"),
        ("0,18", "about 0,15", "differs"),
        ("0,38", "±0,3", "exact"),
        ("-0,41", "circa -0,3", "differs"),
    ],
)
def test_circa_is_a_coarser_precision(findings, value, printed, verdict):
    (finding,) = findings(
        f"a;{printed}", case=RATES.replace('"1,0", kind: observed', f'"{value}", kind: adopted')
    )
    assert finding.verdict == verdict
    assert finding.published.printed.text.startswith("circa") == (printed != "20,0")


def test_an_undecided_figure_is_a_warning(findings):
    (finding,) = findings("total;1,0", case=RATES.replace("a + b", "1 / (a - 0.98)"))
    assert (finding.verdict, finding.undecided, finding.departure) == ("rounding", True, None)
    assert "no proof" in finding.doubt.message


LENDER = """\
format: 1
title: Buur
inputs:
  beta: {label: B, symbol: b, value: "0,42", kind: observed, source: s}
  other: {label: O, symbol: o, value: "1", kind: adopted, source: s}
computed:
  twice: {label: T, symbol: t, expr: 2 * beta}
  apart: {label: A, symbol: a, expr: 2 * other}
"""
BORROWER = """\
format: 1
title: Proef
columns: [low, high]
inputs:
  rate: {label: R, symbol: r, unit: percent, per: column, value: "4,0%", kind: observed, source: s}
  beta: {label: B, symbol: b, from: {case: buur, name: beta}, kind: observed, source: s}
  twice: {label: T, symbol: t, from: {case: buur, name: twice}, kind: observed, source: s}
  shown: {label: S, symbol: s, value: "0,42", decimals: 3, kind: observed, source: s}
computed:
  width: {label: W, symbol: w, expr: "rate[high] - rate[low]"}
  double: {label: D, symbol: d, expr: 2 * beta}
  double2: {label: E, symbol: e, expr: 2 * shown}
  tenfold: {label: F, symbol: f, expr: 10 * twice}
"""


@pytest.fixture
def lender(tmp_path):
    (tmp_path / "buur").mkdir()
    (tmp_path / "buur/case.yml").write_text(LENDER, encoding="utf-8")
    return tmp_path / "buur"


def test_precision_is_that_of_the_printed_number(findings, lender):
    found = findings("width;0,1%", "double;0,85", "double2;0,85", "tenfold;8,47", case=BORROWER)
    assert verdicts(found) == ["differs", "rounding", "rounding", "rounding"]
    assert verdicts(findings("double;0,84", "tenfold;8,47", case=BORROWER)) == ["exact", "differs"]


def test_a_departure_follows_from(findings, lender):
    def departures(row):
        (lender / "published.csv").write_text(f"source;name;printed\nT;{row}\n", encoding="utf-8")
        findings(case=BORROWER)
        result = bijlage("check", lender.parent / "proef")
        assert result.returncode == bool(result.stderr.count("failed:"))
        return result.stderr

    assert "case.yml:7: twice is taken from 'buur', which departs" in departures("twice;0,94")
    assert "failed" not in departures("apart;3")


def test_a_lenders_unrounded_inputs_move_the_borrower_but_not_its_verdicts(findings, lender):
    (lender / "unrounded.csv").write_text("name;printed;value\nbeta;0,42;0,423\n", encoding="utf-8")
    (finding,) = findings("double;0,85", case=BORROWER)
    assert (finding.verdict, finding.computed) == ("rounding", pytest.approx(0.84))
    values = json.loads(bijlage("values", lender.parent / "proef", "--json").stdout)
    assert values["beta"] == {"value": 0.423, "text": "0,42", "printed": 0.42}
    assert (values["double"]["text"], values["tenfold"]["text"]) == ("0,85", "8,46")
    printed = json.loads(bijlage("values", lender.parent / "proef", "--json", "--as-printed").stdout)
    assert (printed["double"]["text"], printed["tenfold"]["text"]) == ("0,84", "8,40")
