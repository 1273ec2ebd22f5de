"""The CSV and JSON of all figures, and the fingerprint."""

import csv
import io
import json

import pytest
from pypdf import PdfReader

from calc.case.project import Project
from calc.publish.build.preview import Preview
from calc.publish.outputs.downloads.figures import as_csv, as_json
from calc.review.fingerprint import fingerprint
from tests.publish.tools.odd import odd_case, odd_files
from tests.support import ANNEXES, ROOT, edit, tiny_project, write_files


def rows_of(case):
    content = as_csv(case)
    assert content.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=";"))


def test_the_csv_is_dutch_and_unrounded():
    rows = {row["naam"]: row for row in rows_of(Project.find(ROOT).case("wacc-drinkwater-2014"))}
    assert float(rows["cost_of_debt"]["waarde"].replace(",", ".")) == pytest.approx(0.040545, abs=1e-15)
    assert rows["window_rate[2y]"]["weergave"] == "2,43%"
    assert "2,429%: onze aanname" in ";".join(rows["window_rate[2y]"].values())
    assert [rows["gearing"][key] for key in ("waarde", "weergave", "soort", "bron")] == [
        *("0,5", "50%", "vastgesteld", "randnummer 85")
    ]
    assert not any("." in row["waarde"] or "e" in row["waarde"] for row in rows.values())


def test_no_field_of_the_csv_runs_and_every_row_says_fictional(tmp_path):
    rows = rows_of(odd_case(tmp_path))
    assert not [text for row in rows for text in row.values() if text.startswith(("=", "+", "@"))]
    assert all(row["opmerking"].startswith("fictief") for row in rows)
    by_name = {row["naam"]: row for row in rows}
    assert by_name["risk_free_rate"]["bron"] == "'=HYPERLINK(A1)"
    assert by_name["secret_mean"]["waarde"] == ""


def test_the_json_has_every_figure(tmp_path):
    found = json.loads(as_json(odd_case(tmp_path)))
    assert found["fictional"] == "Alles is verzonnen."
    assert found["figures"]["premium"] == {"value": pytest.approx(0.0025), "text": "0,25%"}
    assert found["figures"]["secret_mean"]["value"] is None


def test_the_fingerprint_ignores_folder_line_endings_and_comments(tmp_path):
    saved = {name: text.replace("\n", "\r\n") for name, text in odd_files().items()}
    saved["data/proef/case.yml"] = "\ufeff# een opmerking\r\n" + saved["data/proef/case.yml"]
    other = Project.find(write_files(tmp_path / "élders", saved)).case("proef")
    assert fingerprint(other) == fingerprint(odd_case(tmp_path / "hier"))


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("peers.csv", "0,46", "0,47"),  # the median stays as it is
        ("case.yml", "randnummer 3", "randnummer 4"),
        ("case.yml", "50%, kind: adopted", "50%, kind: observed"),
        ("case.yml", "decimals: 1", "decimals: 2"),
        ("formulas.py", "skew * market_risk_premium", "market_risk_premium * skew"),
    ],
)
def test_the_fingerprint_follows_data_and_formulas(tmp_path, file, old, new):
    before = fingerprint(odd_case(tmp_path))
    edit(tmp_path / "data/proef" / file, old, new)
    assert fingerprint(Project.find(tmp_path).case("proef")) != before


def test_a_preview_makes_the_downloads_when_they_are_asked_for(tmp_path):
    preview = Preview(
        tiny_project(tmp_path, {"docs/klein/index.md": "# Klein\n\n{{ downloads() }}\n"}), print
    )
    assert b"xlsx/klein.xlsx" in preview.get("klein/index.html")[0]
    assert preview.get("xlsx/klein.xlsx")[0].startswith(b"PK")
    edit(tmp_path / "data/klein/case.yml", "2,00%", "3,00%")
    assert preview.get("klein/index.html")[0]
    assert b'"text":"7,00%"' in preview.get("klein/afleiding/cost_of_equity.js")[0]


@pytest.mark.parametrize("annex", ANNEXES)
def test_site_and_pdf_carry_the_workbook_and_the_fingerprint(site, annex):
    pdf = PdfReader(site / f"pdf/{annex}.pdf")
    assert pdf.attachments[f"{annex}.xlsx"] == [(site / f"xlsx/{annex}.xlsx").read_bytes()]
    stated = json.loads((site / annex / f"{annex}.json").read_bytes())["fingerprint"]
    assert stated in "".join(page.extract_text() for page in pdf.pages[-2:])
    assert stated in (site / annex / "99-colofon.html").read_text(encoding="utf-8")
