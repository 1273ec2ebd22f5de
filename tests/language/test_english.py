"""`language: en`: the same figures, and no Dutch of ours in any output."""

import html
import json
import re
from pathlib import Path

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from calc import api
from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.content.macros import MACROS
from tests.language.words import dutch_in
from tests.support import ROOT, TINY_CASE, bijlage, edit, tiny_project, write_files

ENGLISH = Path(__file__).parent / "english"
ENGLISH_CASE = TINY_CASE.replace("format: 1\n", "format: 1\nlanguage: en\n")


def readable(markup):
    """What is shown or read aloud of some HTML."""
    markup = re.sub(r"(?s)<(script|style)\b.*?</\1>", " ", markup)
    said = re.findall(r'\s(?:alt|aria-label|title|placeholder)="([^"]*)"', markup)
    return html.unescape(" ".join([re.sub(r"<[^>]*>", " ", markup), *said]))


def texts_in(content):
    if isinstance(content, dict):
        content.pop("language", None)
    if isinstance(content, str):
        yield readable(content) if "<" in content else re.sub(r"\S*\.html\S*", "", content)
    for inner in (
        content.values() if isinstance(content, dict) else content if isinstance(content, list) else ()
    ):
        yield from texts_in(inner)


def text_of(file):
    if file.suffix == ".pdf":
        reader = PdfReader(file)
        return " ".join(page.extract_text() for page in reader.pages).replace("‐\n", "")
    if file.suffix == ".xlsx":
        book = CalamineWorkbook.from_path(file)
        return " ".join(
            texts_in([book.sheet_names, [book.get_sheet_by_name(n).to_python() for n in book.sheet_names]])
        )
    text = file.read_text(encoding="utf-8")
    if file.suffix == ".html":
        data = [json.loads(html.unescape(found)) for found in re.findall("data-calculation='(.*?)'", text)]
        return " ".join([readable(text), *texts_in(data)])
    return (
        " ".join(texts_in(json.loads(text.partition("=")[2][:-2])))
        if file.suffix == ".js"
        else text.replace(",", ", ")
    )


def dutch_of(site):
    files = [
        f
        for f in site.rglob("*.*")
        if f.suffix in (".html", ".pdf", ".xlsx", ".csv") or "afleiding" in f.parts
    ]
    assert len(files) > 20
    return {file.name: found for file in files if (found := dutch_in(text_of(file)))}


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    site = tmp_path_factory.mktemp("english") / "site"
    result = bijlage("build", ENGLISH, "--strict", "--no-cache", "--out", site)
    assert result.returncode == 0, result.stderr
    return site


def test_a_project_with_every_macro_has_no_dutch(english):
    chapters = "".join(file.read_text(encoding="utf-8") for file in ENGLISH.glob("docs/**/*.md"))
    assert set(re.findall(r"\{\{ (\w+)\(", chapters)) == {macro.__name__ for macro in MACROS}
    assert dutch_of(english) == {}


def test_the_same_search_finds_the_dutch_in_a_dutch_annex(site):
    assert {"waarbij", "ingevuld", "2,43"} <= set(dutch_in(text_of(site / "pdf/wacc-drinkwater-2014.pdf")))


def test_the_pdf_is_english(english):
    text = " ".join(text_of(english / "pdf/all.pdf").split())
    for part in (
        "2 March 2026",
        "page 2 of",
        "The WACC is 5.6%",
        "$1,250.50",
        "Cost of equity",
        "formula (1)",
    ):
        assert part in text
    assert PdfReader(english / "pdf/all.pdf").root_object["/Lang"] == "en"


def test_a_total_in_pounds_stands_in_the_millions_that_head_its_column(english):
    assert ">2,050.0</a>" in (english / "all/index.html").read_text(encoding="utf-8")


def test_what_if_and_derivations_in_the_browser(english, serve, page):
    url = serve(english)
    page.goto(f"{url}all/85-what-if.html")
    page.get_by_role("textbox", name="Gearing").fill("62.5")
    # 0.625 × 3.2% + 0.375 × (2% + 0.41 × (0.375 + 0.625 × 0.75) / 0.375 × 5%) / 0.75 = 5.30625%
    assert page.locator('[data-name="wacc_nominal[low]"]').inner_text() == "5.31%"
    page.get_by_role("textbox", name="Gearing").fill("95")
    assert "must be at least 10%, at most 90%" in page.locator(".what-if-fault").inner_text()
    assert dutch_in(page.locator("body").inner_text()) == []
    page.goto(f"{url}all/index.html")
    page.locator('[data-figure="wacc"]').first.click()
    page.get_by_role("dialog").get_by_text("Computed from").wait_for()
    assert dutch_in(page.locator("body").inner_text()) == []


@pytest.mark.parametrize("annex", Project(ROOT).ids)
def test_an_english_starter_has_the_figures_of_the_dutch_one_and_no_dutch(tmp_path, annex):
    for folder, language in (("dutch", "nl"), ("english", "en")):
        assert bijlage("new", folder, "--from", annex, "--language", language, cwd=tmp_path).returncode == 0
    dutch, english = (
        [f["value"] for f in api.values(tmp_path / id / "data" / id).values()] for id in ("dutch", "english")
    )
    assert english == dutch
    result = bijlage("build", "--strict", "--no-pdf", cwd=tmp_path / "english")
    assert (result.returncode, result.stderr) == (0, "")
    assert dutch_of(tmp_path / "english/site") == {}


def test_each_page_of_a_mixed_site_keeps_to_its_own_language(tmp_path):
    chapter = '# T\n\n{{ value("cost_of_equity", case="ID") }}\n\n'
    chapter += '{{ table(["equity_beta"], title="T", case="ID") }}\n'
    files = {
        "data/small/case.yml": ENGLISH_CASE,
        "docs/small/index.md": chapter.replace("ID", "klein"),
        "docs/klein/index.md": chapter.replace("ID", "small"),
    }
    assert bijlage("build", "--no-pdf", cwd=tiny_project(tmp_path, files)).returncode == 0
    for page, parts in {
        "small/index.html": (
            '<html lang="en"',
            ">6.00%<",
            "Equity beta",
            'placeholder="Search"',
            "Dark theme",
        ),
        "klein/index.html": (
            '<html lang="nl"',
            ">6,00%<",
            "Equity bèta",
            'placeholder="Zoeken"',
            "Donker thema",
        ),
        "index.html": ('<html lang="nl"', "Bijlagen"),
    }.items():
        text = (tmp_path / "site" / page).read_text(encoding="utf-8")
        assert [part for part in parts if part not in text] == [], page


@pytest.mark.parametrize(
    ("text", "typed"),
    [
        ("It is 5 per cent.", "5 per cent"),
        ("Some 25 basis points.", "25 basis points"),
        ("That is GBP 40.", "GBP 40"),
        ("See table 3.1, chapters 2.1 and 2.2, and figure 4.5.", None),
    ],
)
def test_the_guard_against_typed_figures_reads_english(tmp_path, text, typed):
    files = {"data/klein/case.yml": ENGLISH_CASE, "docs/klein/index.md": f"# T\n\n{text}\n"}
    result = bijlage("build", "--no-pdf", cwd=tiny_project(tmp_path, files))
    assert re.findall("the figure '(.*?)' is typed", result.stderr) == [typed] * bool(typed)


AMOUNTS = """\
format: 1
title: Fictional amounts
language: en
dimensions: {peer: {label: Company, members: [a, b]}}
inputs:
  fee: {label: Fee, unit: pound, value: "£1,250.50", kind: assumed, source: fictional}
  cost: {label: Cost, unit: pound, per: peer, table: costs.csv, kind: assumed, source: fictional}
computed:
  total: {label: Total, formula: sum_of, with: {first: fee, second: cost}}
"""


@pytest.fixture
def amounts(tmp_path):
    return write_files(tmp_path, {"case.yml": AMOUNTS, "costs.csv": "peer,cost (£)\na,100.25\nb,-2000\n"})


def test_pounds(amounts):
    assert [api.values(amounts)[f"total[{peer}]"]["text"] for peer in "ab"] == ["£1,351", "−£750"]


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("case.yml", "£1,250.50", "$1,250.50", r"fee has the unit 'pound', so write it without '\$'"),
        ("costs.csv", "(£)", "(USD)", r"cost has the unit 'pound', so write it without '\$'"),
        ("costs.csv", "(£)", "(GBp)", "there is no column 'cost'"),
        ("case.yml", 'pound, value: "£', 'euro, value: "€', "'fee' is in euros and 'cost' in pounds"),
    ],
)
def test_currencies_do_not_mix(amounts, file, old, new, cause):
    edit(amounts / file, old, new)
    with pytest.raises(BijlageError, match=cause):
        api.values(amounts)


def test_a_plain_number_may_still_stand_under_a_currency(tmp_path):
    case = AMOUNTS.replace("unit: pound, per", "column: cost (USD), per")
    write_files(tmp_path, {"case.yml": case, "costs.csv": "peer,cost (USD)\na,100.25\nb,2\n"})
    assert api.values(tmp_path)["cost[a]"]["value"] == 100.25
