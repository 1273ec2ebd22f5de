"""Change one rate of the drinking water annex, and every place where it shows follows."""

import re
import shutil

import pytest
from pypdf import PdfReader

from calc.publish.content.chapters.layout import text_of
from tests.support import ROOT, bijlage, edit

ANNEX = "wacc-drinkwater-2014"

# The two-year rate goes from 2,43% to 6,46%. By hand: the risk-free rate is (6,46 + 3,14) / 2 = 4,80; the
# cost of debt 4,80 + 1,12 + 0,15 = 6,07; the cost of equity 4,80 + 0,54 x 5 = 7,50; their mean is 6,785.
NEW = ("6,46%", "6,07%", "7,50%", "6,8%")
OLD = re.compile(r"(?<![\d,])(?:2,43|2,429|2,7845|4,0545|5,4845|4,7695)\s?%")


def html_of(site):
    return "".join(page.read_text(encoding="utf-8") for page in sorted((site / ANNEX).glob("*.html")))


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    root = tmp_path_factory.mktemp("changed")
    for folder in ("data", "docs"):
        shutil.copytree(ROOT / folder / ANNEX, root / folder / ANNEX)
    assert bijlage("build", cwd=root).returncode == 0
    before = html_of(root / "site")
    assert "4,8%" in before
    assert OLD.search(before)
    edit(root / "data" / ANNEX / "case.yml", "2y: 2,43%", "2y: 6,46%")
    result = bijlage("build", cwd=root)
    assert result.returncode == 0, result.stderr
    assert "warning" in result.stderr
    return root / "site"


@pytest.fixture(scope="module")
def pages(changed):
    return html_of(changed)


@pytest.mark.parametrize(
    "place",
    [
        r'<p class="par".*?</p>',
        r"<table.*?</table>",
        r'<svg class="math"[^>]* aria-label="([^"]*)"',
        r'<div class="chart-wide">.*?</div>',
    ],
    ids=["running text", "tables", "formulas", "charts"],
)
def test_the_new_figures_are_there(pages, place):
    shown = text_of(" ".join(re.findall(place, pages, re.DOTALL)))
    assert [figure for figure in NEW[1:3] if figure not in shown] == []


def test_the_old_figures_are_gone(changed, pages):
    assert "6,8%" in pages
    assert OLD.findall(pages) == []
    for file in changed.rglob("*"):
        if file.suffix in (".svg", ".json", ".csv", ".js"):
            assert OLD.findall(file.read_text(encoding="utf-8")) == [], file


def test_the_old_wacc_shows_only_as_published(pages):
    for figure in re.findall(r'<a class="figure[^>]*>(.*?)</a>', pages):
        assert figure != "4,8%"
    assert "gepubliceerd 4,8%" in text_of(pages)


def test_the_pdf_follows_and_says_that_it_departs(changed):
    sheets = [" ".join(page.extract_text().split()) for page in PdfReader(changed / f"pdf/{ANNEX}.pdf").pages]
    text = " ".join(sheets)
    assert [figure for figure in NEW if figure not in text] == []
    assert OLD.findall(text) == []
    assert "wijkt af van de publicatie" in sheets[0].lower()
