"""The manual says what the code does: its tutorial runs, and its reference pages are current."""

import re
import runpy
import shlex

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from calc import api
from tests.office import needs_libreoffice, recalculated
from tests.support import ROOT, bijlage, edit, write_files

MANUAL = ROOT / "docs" / "manual"


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```$", (MANUAL / page).read_text(encoding="utf-8"), re.M | re.S)


@pytest.fixture(scope="module")
def tutorial(tmp_path_factory):
    """Does what each block of the tutorial says, and holds each output against the text that follows it."""
    here, output = tmp_path_factory.mktemp("Mijn projéct"), ""
    for language, text in blocks("tutorial.md"):
        first, *rest = lines = text.splitlines()
        if language == "sh":
            for program, *words in map(shlex.split, lines):
                if program == "cd":
                    here /= words[0]
                    continue
                result = bijlage(*words, cwd=here)
                assert (program, result.returncode, result.stderr) == ("bijlage", 0, "")
                output = result.stdout
        elif language == "text":
            assert " ".join(text.split()) in " ".join(output.split())
        else:
            old, new = ("".join(f"\n{line[1:]}" for line in rest if line[0] != sign) + "\n" for sign in "+-")
            edit(here / first.removeprefix("--- "), old, new)
    return here / "site"


def test_the_tutorial_ends_with_a_pdf_that_has_the_formula_of_ones_own(tutorial):
    text = " ".join(
        " ".join(p.extract_text() for p in PdfReader(tutorial / "pdf/wacc-2027.pdf").pages).split()
    )
    for part in ("The WACC for 2027 and 2028", "Example Regulator", "2 November 2026", "a WACC of 4.6%"):
        assert part in text
    assert "comes a premium of 0.40%" in text
    chapter = (tutorial / "wacc-2027/03-cost-of-equity.html").read_text(encoding="utf-8")
    assert "Premium for asymmetric risk = Chance of a loss × Size of the loss" in chapter


@needs_libreoffice
def test_the_formula_of_ones_own_is_in_the_workbook(tutorial):
    file = tutorial / "xlsx/wacc-2027.xlsx"
    book = CalamineWorkbook.from_path(file)
    cells = {}
    for name in book.sheet_names:
        for row, values in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False), start=1):
            for label, value in (("Chance of a loss", 0.02), ("Cost of equity", 0.055)):
                if label in values and (at := [n for n, v in enumerate(values) if v == pytest.approx(value)]):
                    cells.setdefault(label, (name, f"{'ABCDEFGH'[at[0]]}{row}"))
    (changed,) = recalculated(file.read_bytes(), {cells["Chance of a loss"]: 0.05})
    sheet, at = cells["Cost of equity"]
    assert changed[sheet][at].value == pytest.approx(0.051 + 0.05 * 0.2)


def test_the_formula_of_ones_own_has_its_what_if_and_derivation(tutorial, serve, page):
    url = serve(tutorial)
    page.goto(f"{url}wacc-2027/85-what-if.html")
    page.get_by_role("textbox", name="Chance of a loss").fill("5")
    page.locator('[data-name="cost_of_equity"]').get_by_text("6.10%").wait_for()
    page.goto(f"{url}wacc-2027/03-cost-of-equity.html")
    page.locator('[data-figure="asymmetric_premium"]').first.click()
    page.locator("dialog").get_by_text("Size of the loss").first.wait_for()
    assert "0.40%" in page.locator("dialog").inner_text()


def test_the_example_of_the_python_api_runs(tmp_path):
    case = """\
format: 1
title: x
settings: {base_year: 2025}
dimensions: {year: {label: Jaar, from: 2026, to: 2027}}
inputs:
  flow: {label: Kasstroom, per: year, values: {2026: 110, 2027: 242}, kind: assumed, source: fictief}
  rate: {label: Rente, unit: percent, value: 10%, kind: assumed, source: fictief}
computed: {present_value: {label: Contante waarde, unit: number}}
"""
    write_files(tmp_path, {"case.yml": case, "formulas.py": blocks("python-api.md")[0][1]})
    assert api.values(tmp_path)["present_value"]["text"] == "300,00"


def test_the_reference_pages_are_current():
    for path, text in runpy.run_path(str(ROOT / "scripts/reference.py"))["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run scripts/reference.py"
