"""The chapters of the gas annex."""

import re
import shutil

import pytest

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.methods.xfactor.sectors import ANNEX, Sector
from tests.support import DRAWN, ROOT


def chapters(root):
    pages = render(Project.find(root), chosen=[ANNEX], cache=DRAWN).pages
    return "".join(page.html for page in pages if page.name.startswith(ANNEX))


def block(html, number):
    return re.search(rf'<figure[^>]* id="formule-{number}".*?</figure>', html, re.DOTALL)[0]


def words(html):
    return text_of(html.replace("<td", " <td"))


@pytest.fixture(scope="module")
def html():
    return chapters(ROOT)


def test_the_formulas_have_the_numbers_of_the_publication(html):
    assert re.findall(r'<figure[^>]* id="formule-(\d+)"', html) == [str(n) for n in range(1, 43)]
    assert [n for n in range(1, 43) if "Ingevuld" not in block(html, n)] == [22, 41]
    assert "Vervallen" in block(html, 22)


def test_the_figures_are_the_expected_ones(html):
    assert "Noordnet 11.343.400 10.581.377 −2,35%" in words(block(html, 24))
    assert "Zuidnet −0,87% 0,86%" in words(html)  # the two readings side by side
    assert "met de gedrukte lezing" in text_of(html)


def test_a_block_says_for_what_it_holds_and_is_filled_in(html):
    assert "Voor 2011 tot en met 2013:" in block(html, 1)
    assert "Voor een tariefelement met categorie aansluitdienst:" in block(html, 14)
    assert (
        "Ingevuld voor Noordnet, kostensoort \u2018transport\u2019, jaar 2009, investeringsjaar 2004:"
        in block(html, 9)
    )


def test_formula_2_puts_each_revenue_under_its_own_year(html):
    shown = words(block(html, 2))
    assert re.search(r"2012\s\(t\s=\s2011\)\s*2013\s\(t\s=\s2012\)\s*Noordnet 11.531.619 12.067.273", shown)


def test_the_formulas_that_we_add_and_our_doubts_stand_in_remarks(html):
    annex = html.partition('<h1 id="symbolen"')[0]
    annex = re.sub(r'<aside class="remark".*?</aside>', "", annex, flags=re.DOTALL)
    assert annex.count('<figure class="formula') == 43  # 42 numbers, and the end of (5)
    assert "geraadpleegde tekst" in html
    assert "geraadpleegde tekst" not in annex


def test_whatever_shows_an_operator_is_marked_fictional(html):
    figures = [found for found in re.findall(r"<figure.*?</figure>", html, re.DOTALL) if "Noordnet" in found]
    assert len(figures) > 35
    assert all("ictie" in figure for figure in figures)


def test_no_operator_is_named_in_code_or_chapters():
    operators = Project(ROOT).case(ANNEX).model.dimensions["operator"].members
    files = [*(ROOT / "calc/methods/xfactor").glob("*.py"), *(ROOT / "docs" / ANNEX).glob("*.md")]
    assert not [(f.name, name) for f in files for name in operators if name in f.read_text(encoding="utf-8")]


def test_a_sector_without_ehd_in_the_real_reading_builds(tmp_path):
    sector = Sector.copied_to(tmp_path)
    sector.drop("EHD|,ehd,")
    sector.replace("case.yml", "^  productivity_reading: printed", "  productivity_reading: real")
    shutil.copytree(ROOT / "docs" / ANNEX, tmp_path / "docs" / ANNEX)
    html = chapters(tmp_path)
    assert "Er zijn geen gegevens" in block(html, 23)
    assert "met de reële lezing" in text_of(html)


@pytest.fixture(scope="module")
def phone(open_shared_page, site_url):
    tab = open_shared_page(viewport={"width": 360, "height": 740})
    tab.goto(f"{site_url}{ANNEX}/02-x-factor.html")
    return tab


@pytest.mark.parametrize("number", [21, 29, 32])
def test_the_widest_formulas_fit_a_phone(phone, number):
    lines = phone.locator(f"#formule-{number} .line .math:visible").evaluate_all(
        "all => all.map(e => [e.getBoundingClientRect().right, parseFloat(getComputedStyle(e).fontSize)])"
    )
    assert lines and all(right <= 360 and size >= 13 for right, size in lines), lines
