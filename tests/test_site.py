"""The whole site, as a reader meets it."""

import posixpath
import re
from html import unescape
from urllib.parse import unquote

import pytest

from tests.browsing import violations
from tests.support import ANNEXES, ROOT

PAGES = sorted(
    p.relative_to(ROOT / "docs").with_suffix(".html").as_posix() for p in ROOT.glob("docs/**/*.md")
)
CHAPTER = "wacc-drinkwater-2014/03-vreemd-vermogen.html"
PHONE = {"width": 360, "height": 740}


def test_every_link_resolves_and_nothing_loads_from_elsewhere(site):
    pages = {p.relative_to(site).as_posix(): p.read_text(encoding="utf-8") for p in site.rglob("*.html")}
    ids = {address: set(re.findall(r'\sid="([^"]*)"', html)) for address, html in pages.items()}
    dead = set()
    for address, html in pages.items():
        for tag, url in set(re.findall(r'<(\w+)\b[^<>]*?\s(?:href|src)="([^"]*)"', html)):
            if tag == "a" and re.match("https?:|mailto:", url):
                continue
            path, _, id = unescape(url).partition("#")
            target = (
                posixpath.normpath(posixpath.join(posixpath.dirname(address), unquote(path)))
                if path
                else address
            )
            if not (site / target).is_file() or (id and target in ids and unquote(id) not in ids[target]):
                dead.add(f"{address}: {url}")
    assert set(PAGES) <= set(pages)
    assert sorted(dead) == []


@pytest.mark.parametrize("annex", ANNEXES)
def test_an_annex_offers_its_downloads_and_says_on_every_page_what_it_is(site, annex):
    first = (site / annex / "index.html").read_text(encoding="utf-8")
    assert f'href="../pdf/{annex}.pdf"' in first
    assert f'href="../xlsx/{annex}.xlsx"' in first
    for address in (page for page in PAGES if page.startswith(f"{annex}/")):
        assert '<p class="notice notice-' in (site / address).read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def screens(open_shared_page):
    return open_shared_page(audited=True), open_shared_page(audited=True, viewport=PHONE, color_scheme="dark")


@pytest.mark.parametrize("address", PAGES)
def test_a_page_is_accessible_in_both_themes_and_fits_a_phone(site_url, screens, address):
    desktop, phone = screens
    desktop.goto(site_url + address)
    assert desktop.get_attribute(".page", "lang") == "en" or not address.startswith("manual/")
    assert violations(desktop) == []
    phone.goto(site_url + address)
    assert phone.get_attribute("body", "data-md-color-scheme") == "slate"
    assert violations(phone) == []
    assert phone.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_search_finds_a_term_under_a_sub_path(site_url, open_page, scheme):
    tab = open_page(audited=True, color_scheme=scheme)
    tab.goto(site_url + "index.html")
    tab.click(".md-search__input")
    tab.keyboard.type("drinkwaterregeling")
    hit = tab.wait_for_selector(".md-search-result__link")
    assert hit.get_attribute("href").startswith(f"{site_url}wacc-drinkwater-2014/")
    assert violations(tab) == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_menu_opens_by_keyboard_on_a_phone(site_url, open_page, scheme):
    tab = open_page(audited=True, viewport=PHONE, color_scheme=scheme)
    tab.goto(site_url + CHAPTER)
    tab.get_by_role("button", name="Menu").press("Enter")
    assert tab.is_checked("#__drawer")
    assert violations(tab) == []


def test_a_chapter_reads_the_same_without_javascript(site_url, open_page):
    with_script, without = open_page(), open_page(java_script_enabled=False)
    for tab in (with_script, without):
        tab.goto(site_url + CHAPTER)
    assert "Risicovrije rente" in without.inner_text("article")
    assert without.inner_text("article") == with_script.inner_text("article")


def test_the_home_page_has_the_decided_figures_and_a_formula_block(site_url, page):
    page.goto(site_url + "index.html")
    offshore = page.locator('.annexes a[data-case="wacc-net-op-zee-2017"]')
    assert offshore.all_inner_texts() == ["4,3%", "3,0%", "3,6%", "3,0%"]  # Tabel 6
    assert page.locator("figure.formula").count() == 1
    offshore.first.click()
    page.locator(".derivation-tree").get_by_text("Asset bèta van de onderneming").first.wait_for()
