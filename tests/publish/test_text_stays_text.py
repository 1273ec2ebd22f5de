"""Names that look like markup or code, from the data of a draft to everything that is published."""

import csv
import io
import json

import openpyxl
import pytest
from pypdf import PdfReader

from tests.support import bijlage, edit

PEERS = ["R&D <b>", "50%_$", "{{ x }}", "a|b", "=1+1", "Énergie, S.A. [B]"]
TEXT = "=R&D <b> 50%_$ {{ x }} a|b, [É]"
CHAPTER = """\
# Groep

{{ chart("bars", "peer_beta", line="asset_beta", title="Groep") }}

Eén bèta is {{ value("peer_beta[Énergie, S.A. [B]]") }}.

{{ table_by("peer", ["peer_beta"], title="Groep") }}

{{ formula("asset_beta") }}

{{ inputs() }}
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = tmp_path_factory.mktemp("tekst") / "proef"
    assert bijlage("new", root, "--from", "wacc-net-op-zee-2017").returncode == 0
    case = root / "data/proef/case.yml"
    edit(case, "title: Bijlage proef", f"title: '{TEXT} titel'")
    # Without a symbol of its own, the label is what the formula shows.
    described = "label: Asset bèta van de onderneming\n    symbol: \\beta_{a,<peer>}"
    edit(case, described, f"label: '{TEXT} label'")
    edit(case, "te vervangen; voorlopig de waarde uit Net op zee 2017-2021", f"'{TEXT} bron'")
    rows = "".join(f"{peer};NL;0,4{n}\n" for n, peer in enumerate(PEERS))
    (root / "data/proef/peers.csv").write_text(f"peer;country;asset_beta\n{rows}", encoding="utf-8")
    for chapter in root.glob("docs/proef/*.md"):
        if chapter.name != "85-wat-als.md":
            chapter.unlink()
    (root / "docs/proef/index.md").write_text(CHAPTER, encoding="utf-8")
    result = bijlage("build", cwd=root)
    assert result.returncode == 0
    assert all("'50%'" in line for line in result.stderr.splitlines()), result.stderr  # it looks typed
    return root / "site"


def test_pages_charts_and_derivations(built, serve, page):
    page.goto(f"{serve(built)}proef/index.html")
    assert f"{TEXT} titel" in page.title()
    assert set(PEERS) <= {text.strip() for text in page.locator("article th").all_text_contents()}
    assert set(PEERS) <= set(page.locator("article svg text").all_text_contents())
    formulas = [image.get_attribute("aria-label") for image in page.locator("svg.math").all()]
    assert any(f"{TEXT} label" in alt for alt in formulas)
    page.locator("article p a", has_text="0,45").first.click()
    page.locator("dialog").get_by_text(f"{TEXT} bron").first.wait_for()
    assert f"{TEXT} label (Énergie, S.A. [B])" in page.locator("dialog").inner_text()


def test_the_what_if(built, serve, page):
    page.goto(f"{serve(built)}proef/85-wat-als.html")
    text = page.locator("article").inner_text()
    assert [name for name in (*PEERS, f"{TEXT} label") if name not in text] == []


def test_the_pdf(built):
    reader = PdfReader(built / "pdf/proef.pdf")
    text = "".join("".join(page.extract_text() for page in reader.pages).split())
    assert reader.metadata.title == f"{TEXT} titel"
    assert [name for name in (*PEERS, TEXT) if name.replace(" ", "") not in text] == []


def test_the_downloads(built):
    cells = [
        cell for sheet in openpyxl.load_workbook(built / "xlsx/proef.xlsx") for row in sheet for cell in row
    ]
    texts = "\n".join(cell.value for cell in cells if cell.data_type == "s")
    assert [name for name in (*PEERS, f"{TEXT} label", f"{TEXT} bron") if name not in texts] == []
    assert not [c.value for c in cells if c.data_type == "f" and ("R&D" in c.value or c.value == "=1+1")]

    table = (built / "proef/proef.csv").read_text(encoding="utf-8-sig")
    fields = [field for row in csv.reader(io.StringIO(table), delimiter=";") for field in row]
    assert {f"peer_beta[{peer}]" for peer in PEERS} <= set(fields)
    assert not [field for field in fields if field.startswith("=")]
    listed = json.dumps(json.loads((built / "proef/proef.json").read_bytes()), ensure_ascii=False)
    assert all(f"peer_beta[{peer}]" in listed for peer in PEERS)
