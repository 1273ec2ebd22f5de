"""`bijlage reconcile`, and what a case does with its unrounded.csv."""

import io
import json
import subprocess
import sys

import pytest
from openpyxl import load_workbook

from calc.case.project import Project
from calc.case.unrounded import typed
from calc.errors import BijlageError
from calc.publish.outputs.workbook import workbook
from calc.review.check import check
from calc.review.explain import explain
from calc.review.fingerprint import fingerprint
from tests.review.publications import printed, publication, text
from tests.support import ROOT, bijlage, edit

WATER = "wacc-drinkwater-2014"


@pytest.fixture
def water(altered):
    """A function that gives the drinking water case with these rows in its unrounded.csv."""
    folder = altered(WATER)

    def load(*rows):
        (folder / "unrounded.csv").write_text("\n".join(["name;printed;value", *rows]), encoding="utf-8")
        return Project(folder).case(folder)

    return load


def shown(case, *names):
    return [case.model.cell(name).text for name in names]


def test_reconcile_writes_inputs_that_give_every_printed_figure_and_the_same_each_time(tmp_path):
    source = publication(3)
    folder, written = source.write(tmp_path / "proef"), []
    for stale in ("", "not a table"):
        (folder / "unrounded.csv").write_text(stale, encoding="utf-8")
        result = bijlage("reconcile", folder, env={})
        assert (result.returncode, result.stderr) == (0, "")
        written.append((folder / "unrounded.csv").read_text(encoding="utf-8"))
    assert written[0] == written[1]
    assert written[0].startswith("name;printed;value\n")
    model = Project(folder).case(folder).model
    for name, (units, places, percent) in source.figures.items():
        assert printed(round(model.cell(name).value, 13) + 1e-14, places, percent) == text(
            units, places, percent
        )


def test_reconcile_names_what_is_left_over(tmp_path):
    folder = publication(3).write(tmp_path / "proef", {"cost_of_debt[a]": 3})
    result = bijlage("reconcile", folder, "--json")
    assert result.returncode == 1
    assert [finding["name"] for finding in json.loads(result.stdout)["left_over"]] == ["cost_of_debt[a]"]
    (folder / "published.csv").unlink()
    assert "no published figures" in bijlage("reconcile", folder).stderr


def test_an_input_shows_as_printed_and_computes_in_full(water):
    case = water("window_rate[2y];2,43%;2,428%")
    assert shown(case, "window_rate[2y]", "risk_free_rate") == ["2,43%", "2,78%"]
    assert case.model.cell("risk_free_rate").value == pytest.approx(0.02784)
    assert "computed with as 2,428%: our assumption" in explain(case, "wacc")
    assert shown(case.as_printed, "risk_free_rate") == ["2,79%"]
    assert fingerprint(case) != fingerprint(case.as_printed) == fingerprint(water())


def test_no_verdict_comes_from_the_file(water):
    def verdicts(case):
        return [(finding.verdict, finding.computed) for finding in check(case).findings]

    assert verdicts(water()) == verdicts(
        water("window_rate[2y];2,43%;2,428%", "window_rate[5y];3,14%;3,144%")
    )


def test_a_row_lapses_when_its_input_is_pinned_or_changed(water):
    case = water("window_rate[2y];2,43%;2,428%", "peer_beta[Weg NV];0,30;0,301")
    assert [w.place.line for w in case.warnings if "lapsed" in w.message] == [3]
    assert shown(case.changed({"window_rate[2y]": "2,43%"}), "risk_free_rate") == ["2,79%"]
    assert case.changed({"window_rate[5y]": "4,14%"}).model.cell("risk_free_rate").value == pytest.approx(
        0.03284
    )
    for new in ("2,53%", "2,430%"):
        edit(case.folder / "case.yml", "2,43%", new)
        changed = Project(case.folder).case(case.folder)
        assert (changed.unrounded, f"now reads {new}" in changed.warnings[-2].message) == ([], True)
        edit(case.folder / "case.yml", new, "2,43%")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (["window_rate[2y];2,43%;2,5%"], "unrounded.csv:2: 2,5% does not round to the printed 2,43%"),
        (["window_rate[2y];2,43%;2,435%"], "does not round"),
        (["window_rate[2y];2,43%;"], "unrounded.csv:2: an unrounded input needs"),
        (["window_rate[2y];2,43%;0,02428"], "is a rate"),
        (["window_rate[2y];2,43%;2,428%", "window_rate[2y];2,43%;2,429%"], "line 2 gives another value"),
    ],
)
def test_a_faulty_row_is_refused(water, rows, cause):
    with pytest.raises(BijlageError, match=cause):
        water(*rows)


def test_an_adopted_input_or_a_result_cannot_be_unrounded(water):
    case = water("gearing;50%;50,4%", "risk_free_rate;2,79%;2,786%")
    assert (case.unrounded, sum("lapsed" in w.message for w in case.warnings)) == ([], 2)


def test_a_value_is_written_so_that_it_cannot_be_thousands(bundled):
    assert typed(bundled.case(WATER).model.cell("asset_beta"), 1.447) == "1,4470"


def test_values_runs_no_check():
    script = "from calc.cli import main; import sys; main(['values', sys.argv[1]]); print(*sys.modules)"
    result = subprocess.run([sys.executable, "-c", script, WATER], cwd=ROOT, capture_output=True, check=True)
    assert b"2,78%" in result.stdout
    assert not {b"highspy", b"calc.review.check"} & set(result.stdout.split())


@pytest.mark.parametrize(
    "id", [WATER, "wacc-elektriciteit-2011", "wacc-net-op-zee-2017", "validatie-tennet-2008"]
)
def test_a_bundled_annex_computes_every_figure_that_is_no_real_difference(bundled, id):
    case = bundled.case(id)
    assert case.warnings == check(case).doubts == ()
    for finding in check(case).findings:
        figure = finding.published
        if finding.verdict in ("exact", "rounding") and not figure.printed.circa:
            assert figure.printed.like(case.model.cell(figure.name).value) == figure.printed.text, figure.name


def test_the_workbook_has_the_longer_value_and_calls_it_our_assumption(bundled):
    sheet = load_workbook(io.BytesIO(workbook(bundled.case(WATER))))["Invoer"]
    (row,) = (row for row in sheet.iter_rows(values_only=True) if 0.02429 in row)
    assert any("Gedrukt is 2,43%. Wij rekenen met 2,429%: onze aanname" in str(value) for value in row)
