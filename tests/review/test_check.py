"""The verdicts, and that the check can fail."""

import json

import pytest

from calc.case.project import Project
from calc.case.unrounded import typed
from calc.review.check import check
from calc.review.reasons import reason
from tests.support import ROOT, TINY_CASE, bijlage, tiny_project

WATER = "wacc-drinkwater-2014"
HEADER = "source;name;printed;computed;note\n"


def verdict(case, name):
    (only,) = {finding.verdict for finding in check(case).of(case.model.cell(name))}
    return only


@pytest.fixture
def tiny(tmp_path):
    """2,00% + 0,80 x 5,00% = 6%, which its inputs can take from 5,966025% to 6,034025%."""

    def judge(row, case=TINY_CASE):
        files = {"data/klein/published.csv": f"{HEADER}Tabel 1;{row}\n", "data/klein/case.yml": case}
        loaded = Project.find(tiny_project(tmp_path, files)).case("klein")
        (finding,) = check(loaded).findings
        return finding, reason(finding, loaded.model)

    return judge


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("6%", "exact"),
        ("600 bp", "exact"),
        ("6,03%", "rounding"),
        ("6,04%", "differs"),
        ("6,034%", "rounding"),
        ("6,035%", "differs"),
        ("5,966%", "rounding"),
        ("5,965%", "differs"),
        ("6,1%", "differs"),
    ],
)
def test_the_verdict_follows_from_the_printed_precision_alone(tiny, printed, expected):
    finding, _ = tiny(f"cost_of_equity;{printed};;")
    assert finding.verdict == expected
    assert (finding.bounds is not None) == (expected == "differs")


def test_the_end_of_the_precision_is_not_within_it(tiny):
    assert tiny("equity_beta;0,81;;")[0].verdict == "differs"
    assert tiny("equity_beta;0,79;;")[0].verdict == "differs"


@pytest.mark.parametrize("kind", ["adopted", "assumed"])
def test_only_observed_inputs_vary(tiny, kind):
    finding, why = tiny("cost_of_equity;6,01%;;", TINY_CASE.replace("observed", kind))
    assert finding.verdict == "differs"
    assert "geen rol" in why


def test_a_witness_is_short_and_changes_one_input_if_one_will_do(tiny):
    _, why = tiny("cost_of_equity;6,01%;;")
    assert why == (
        "Met 0,801 in plaats van 0,80 voor \u2018Equity bèta\u2019 is de uitkomst 6,005%, afgerond 6,01%."
    )


def test_a_difference_says_how_it_is_proven(tiny):
    assert "tussen 5,96% en 6,04%" in tiny("cost_of_equity;7,0%;;")[1]
    rounded = "cost_of_equity: {round: {decimals: 2, kind: adopted, source: x}}"
    finding, why = tiny("cost_of_equity;6,015%;;", TINY_CASE.replace("cost_of_equity: {}", rounded))
    assert (finding.verdict, finding.bounds) == ("differs", None)
    assert "Geen invoer binnen de afronding geeft dit cijfer" in why


def test_a_missing_input_is_named(tiny):
    case = TINY_CASE.replace('value: "0,80", kind: observed, source: randnummer 3', "missing: de koersreeks")
    finding, why = tiny("cost_of_equity;7,0%;6,00%;Geldt zodra de reeks er is.", case)
    assert (finding.verdict, finding.departure) == ("not_recomputable", None)
    assert why == "Hiervoor ontbreekt: de koersreeks."


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("7,0%;6,00%;Een zetfout.", None),
        ("6,01%;;Een toelichting.", None),
        ("7,0%;;", "acknowledge it"),
        ("7,0%;6,00%;", "acknowledge it"),
        ("7,0%;;Een zetfout.", "acknowledge it"),
        ("7,0%;6,10%;Een zetfout.", "is now 6,00%, but its note applies to 6,10%"),
        ("6,0%;6,00%;Een zetfout.", "no longer differs"),
    ],
)
def test_a_difference_needs_an_acknowledgement_that_applies(tiny, row, cause):
    finding, why = tiny(f"cost_of_equity;{row}")
    if cause is None:
        assert finding.departure is None
        assert why.startswith("Een ")
    else:
        assert cause in finding.departure.message
        assert (finding.departure.place.file.name, finding.departure.place.line) == ("published.csv", 2)
        assert "zetfout" not in why


def test_the_drinking_water_annex_has_three_rounding_differences(bundled):
    findings = check(bundled.case(WATER)).findings
    other = {(f.cell.name, f.verdict) for f in findings if f.verdict != "exact"}
    assert other == {(name, "rounding") for name in ("risk_free_rate", "cost_of_debt", "cost_of_equity")}


def test_every_witness_gives_the_printed_figure_when_it_is_typed_in(bundled):
    tried = 0
    for case in map(bundled.case, bundled.ids):
        witnessed = {f.cell: f for f in check(case).findings if f.witness}
        for cell, finding in list(witnessed.items())[::4]:
            witness, tried = finding.witness, tried + 1
            for given, value in witness.inputs.items():
                half = 0.5 * 10.0 ** -(given.given.decimals + given.quantity.unit.power)
                assert given.given.kind == "observed"
                assert 0 < abs(value - given.value) < half
            texts = {c.name: typed(c, value) for c, value in witness.inputs.items()}
            again = case.as_printed.changed(texts).model.cell(cell.name).value
            assert finding.published.printed.like(again) == finding.published.printed.text
    assert tried


def test_a_changed_input_turns_a_verdict(bundled, altered):
    assert verdict(bundled.case(WATER), "wacc") == "exact"
    case = bundled.case(altered(WATER, ("case.yml", "2,43%", "2,93%")))
    assert [verdict(case, name) for name in ("risk_free_rate", "wacc", "asset_beta")] == [
        "differs",
        "differs",
        "exact",
    ]


def test_a_changed_printed_figure_turns_a_verdict(bundled, altered):
    case = bundled.case(altered(WATER, ("published.csv", "wacc_nominal;4,8%", "wacc_nominal;4,9%")))
    assert verdict(case, "wacc_nominal") == "differs"
    assert len(check(case).departures) == 1


def test_a_wrong_formula_turns_a_verdict(bundled, altered):
    wrong = "@formula()\ndef slip(risk_free_rate, equity_beta, market_return):\n"
    wrong += "    return risk_free_rate + equity_beta * market_return\n"
    change = ("case.yml", "cost_of_equity: {}", "cost_of_equity: {formula: slip}")
    case = bundled.case(altered(WATER, change, formulas=wrong))
    assert (verdict(case, "cost_of_equity"), verdict(case, "cost_of_debt")) == ("differs", "rounding")


def test_a_published_figure_that_is_gone_is_a_departure(bundled, altered):
    row = "Tabel 2;peer_beta[Verdwenen NV];0,30;;\n"
    case = bundled.case(altered(WATER, ("published.csv", HEADER, HEADER + row)))
    (departure,) = check(case).departures
    assert "no such figure" in departure.message


def test_the_command_passes_on_every_annex_and_prints_json_alone():
    result = bijlage("check", "--json", env={})
    assert result.returncode == 0, result.stderr
    first = next(record for record in json.loads(result.stdout) if record["annex"] == WATER)
    assert first.pop("note").startswith("Met 2,429% in plaats van 2,43%")
    assert first == {
        "annex": WATER,
        "source": "randnummer 25",
        "name": "risk_free_rate",
        "printed": "2,78%",
        "computed": pytest.approx(0.02785),
        "verdict": "rounding",
        "witness": {"window_rate[2y]": 0.02429},
        "conflicts": [],
        "follows_from": [],
        "undecided": False,
    }


def test_the_command_exits_with_1_on_a_departure_and_2_on_bad_input(altered):
    folder = altered(WATER, ("case.yml", "2,43%", "2,93%"))
    failed = bijlage("check", folder, "--json")
    assert failed.returncode == 1
    assert "differs" in {record["verdict"] for record in json.loads(failed.stdout)}
    assert "published.csv:2: risk_free_rate" in failed.stderr
    assert bijlage("check", ROOT / "data" / "elders").returncode == 2


def test_a_case_without_published_figures_passes(tmp_path):
    result = bijlage("check", cwd=tiny_project(tmp_path))
    assert (result.returncode, result.stdout) == (0, "klein: no published figures to check\n")


@pytest.mark.parametrize(
    ("source", "printed", "computed", "expected"),
    [
        ("Figuur 9", "2,4%", 0.0211, "differs"),
        ("Figuur 9", "0,7%", 0.0245, "differs"),
        ("Figuur 18", "0,7%", 0.0075, "rounding"),
        ("Figuur 24", "0,39", 0.42, "differs"),
        ("Figuur 27", "0,57", 0.555, "rounding"),
        ("Figuur 28", "0,19", 0.1941, "exact"),
        ("Figuur 38", "7,9%", 0.0665, "differs"),
    ],
)
def test_the_differences_of_the_validation_report_are_found(bundled, source, printed, computed, expected):
    found = [
        (finding.verdict, finding.bounds is not None)
        for finding in check(bundled.case("validatie-tennet-2008")).findings
        if (finding.published.source, finding.published.printed.text) == (source, printed)
        and finding.computed == pytest.approx(computed, rel=2e-3)
    ]
    assert set(found) == {(expected, expected == "differs")}
