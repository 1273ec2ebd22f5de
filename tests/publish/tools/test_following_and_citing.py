"""What a reviewer does with a page: unfold a figure, cite it, print it and read it on a phone."""

import io
import re
import xml.etree.ElementTree as ET

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from calc.errors import BijlageError
from tests.case.small import case_text, small
from tests.support import bijlage, write_files

YEARS = range(2011, 2027)
CHAPTER = (
    '# T\n\n{{ par("84-85") }} Begin.\n\n'
    + "Vulling.\n\n" * 80
    + '{{ par("86") }} De uitkomst is {{ value("result") }}.\n\n{{ formula("spread") }}\n\n'
    + '{{ table_by("peer", ["rate", "debt"], title="Klein") }}\n\n'
    + '{{ table(["far"], title="Breed") }}\n\n'
    + "Vulling.\n\n" * 40
)
ABOUT = "publication: Een besluit\npublication_url: https://example.org/besluit\nfictional: Verzonnen.\n"


@pytest.fixture(scope="module")
def url(tmp_path_factory, serve):
    root = tmp_path_factory.mktemp("citing")
    inputs = {
        "rate": {"A": "-0,40%", "B": "2,10%", "C": "3,10%"},
        "debt": {"A": "€ 1234567", "B": "€ 900", "C": "€ 0"},
        "far": ({str(year): f"€ {year}000" for year in YEARS}, {"per": "column"}),
    }
    computed = {"spread": "mean(rate, over=peer) / 2", "half": "spread / 2", "result": "half"}
    columns = f"columns: {{{', '.join(f'{year}: J{year}' for year in YEARS)}}}\n"
    case = case_text(inputs, computed, ABOUT + columns).replace("A: {country", "A: {label: =A1, country")
    write_files(root, {"data/proef/case.yml": case, "docs/proef/index.md": CHAPTER})
    assert bijlage("build", "--no-pdf", cwd=root).returncode == 0
    return f"{serve(root / 'site')}proef/index.html"


def copied(page, button):
    page.evaluate("""() => addEventListener("copy", ({ clipboardData: data }) => {
        window.got = Object.fromEntries(data.types.map((type) => [type, data.getData(type)]));
    })""")
    button.click()
    expect(page.locator(".copied")).to_have_text("Gekopieerd")
    return page.evaluate("window.got")


def test_one_click_shows_the_tree_down_to_the_inputs_and_a_branch_folds(page, url):
    page.goto(url)
    page.locator('a[data-figure="result"]').click()
    rows = page.locator(".derivation-row:visible b")
    expect(rows).to_have_text(["0,40%", "0,80%", "−0,40%", "2,10%", "3,10%"])
    page.get_by_role("button", name="Toon waaruit spread volgt").click()
    expect(rows).to_have_count(2)


@pytest.mark.parametrize("closing", ["Escape", "back"])
def test_closing_keeps_the_place_and_the_focus(page, url, closing):
    page.goto(f"{url}#alinea-1")
    (figure := page.locator('a[data-figure="result"]')).scroll_into_view_if_needed()
    figure.click()
    expect(page.locator("dialog h2")).to_be_focused()
    before = page.evaluate("scrollY")
    page.go_back() if closing == "back" else page.keyboard.press(closing)
    expect(page).to_have_url(f"{url}#alinea-1")
    page.wait_for_timeout(300)  # for the theme, which scrolls after a moment
    assert page.evaluate("scrollY") == before > 2000
    expect(figure).to_be_focused()


def test_a_citation_has_randnummer_version_and_address(page, url):
    page.goto(f"{url}?h=begin")
    text = copied(page, page.locator("button.cite").first)["text/plain"]
    version = r"(?:[0-9a-f]{4}-){4}[0-9a-f]{4}"
    start = rf"Proef \(reconstructie, fictieve gegevens\), randnummers\s84–85, versie {version}, "
    assert re.fullmatch(start + re.escape(f"{url}#randnummer-84"), text)
    link = page.get_by_role("link", name="Naar de publicatie")
    expect(link).to_have_attribute("href", "https://example.org/besluit")


def test_the_link_to_a_publication_is_a_web_address(tmp_path):
    with pytest.raises(BijlageError, match=r"case\.yml:3: .*starts with https://"):
        small(tmp_path, {"a": "1"}, {"y": "a"}, "publication_url: javascript:x\n")


def test_a_table_is_copied_as_numbers_and_its_text_stays_text(page, url):
    page.goto(url)
    got = copied(page, page.locator("figure", has_text="Klein").locator("button.copy_table"))
    lines = got["text/plain"].splitlines()
    assert lines[1:3] == ["'=A1\t-0,40%\t1234567", "B\t2,10%\t900"]
    assert lines[-1] == "Fictieve gegevens. Verzonnen."
    assert re.findall('x:num="(.*?)"', got["text/html"]) == [
        "-0.004",
        "1234567",
        "0.021",
        "900",
        "0.031",
        "0",
    ]


def test_a_formula_is_copied_as_mathml(page, url):
    page.goto(url)
    math = ET.fromstring(copied(page, page.locator("button.copy_formula"))["text/plain"])
    assert math.tag == "{http://www.w3.org/1998/Math/MathML}math"
    assert "".join(math.find(".//{*}mfrac")[1].itertext()) == "2"


def test_formulas_are_drawn_in_the_page_and_each_letter_is_there(page, url):
    page.goto(url)
    used = page.eval_on_selector_all("svg.math use", "all => all.map((use) => use.getAttribute('href'))")
    kept = page.eval_on_selector_all("svg.letters path", "all => all.map((path) => '#' + path.id)")
    assert (page.locator("img.math").count(), set(used)) == (0, set(kept))
    assert len(used) > len(kept) > 10


def test_printing_loses_no_column(page, url):
    page.goto(url)
    text = " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf(format="A4"))).pages)
    assert [year for year in YEARS if f"{year // 1000}.{year % 1000:03}.000" not in text] == []


def test_a_phone_shows_the_last_column_and_no_half_figure(open_page, url):
    page = open_page(viewport={"width": 375, "height": 700})
    page.goto(url)
    row = page.locator("figure", has_text="Breed").locator(".pinned tbody tr")
    heading, *cells = row.evaluate("row => [...row.cells].map((cell) => cell.getBoundingClientRect())")
    assert heading["left"] >= 0 and heading["right"] <= cells[-1]["left"] and cells[-1]["right"] <= 375
    assert not any(cell["left"] + 2 < heading["right"] < cell["right"] - 2 for cell in cells)
