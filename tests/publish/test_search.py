"""The site's search, with the queries of an economist and a lawyer."""

import pytest

from tests.support import TINY_CASE, bijlage, tiny_project

FILES = {
    "docs/klein/1-eis.md": """\
# 1 Eis

{{ par("80-86") }} De reële vermogenskostenvoet volgt uit de bèta.

{{ par("850") }} De rente-opslag blijft <kbd>&lt;img src=x&gt;</kbd> buiten beschouwing.

## 1.1 Uitkomst

| Noord | Zuid |
|---|---|
|{{ value("equity_beta") }}|{{ value("cost_of_equity", decimals=1) }}|
""",
    "data/zuid/case.yml": TINY_CASE.replace("Klein", "Het zuiden")
    .replace("publication: Een verzonnen besluit", "draft: true")
    .replace("0,80", "2,80"),
    "docs/zuid/index.md": "# Elders\n\n{{ par() }} Eerst.\n\n"
    '{{ par() }} Hier {{ value("cost_of_equity", decimals=1) }}.\n',
    "docs/manual/beta.md": "# Beta\n\nThe beta command gives a beta: beta upon beta.\n",
}


@pytest.fixture(scope="module")
def url(tmp_path_factory, serve):
    root = tiny_project(tmp_path_factory.mktemp("search"), FILES)
    result = bijlage("build", "--no-pdf", cwd=root)
    assert result.returncode == 0, result.stderr
    return serve(root / "site")


@pytest.fixture(scope="module")
def page(open_shared_page):
    return open_shared_page()


def results(page, url, query):
    """For each page found: its heading, the address of its best part, and the words marked there."""
    page.goto(url)
    page.click(".md-search__input")
    page.keyboard.insert_text(query)
    page.keyboard.press("End")
    page.wait_for_selector(".md-search-result__item")
    return page.eval_on_selector_all(
        ".md-search-result__item",
        """items => items.map(item => {
            const best = [...item.querySelectorAll(":scope > a")].at(-1), to = new URL(best.href);
            const marks = [...best.querySelectorAll("p mark")].map(mark => mark.textContent);
            return [item.querySelector("h1").textContent, to.pathname.split("/").at(-1) + to.hash, marks];
        })""",
    )


@pytest.mark.parametrize(
    ("query", "address", "marks"),
    [
        ("6,0%", "1-eis.html#uitkomst", ["6,0%"]),  # and not the 16,0% of the other annex
        ("6.0 %", "1-eis.html#uitkomst", ["6,0%"]),
        ("0,80", "1-eis.html#uitkomst", ["0,80"]),
        ("reele", "1-eis.html", ["reële"]),
        ("Kostenvoet", "1-eis.html", ["kostenvoet"]),
        ("renteopslag", "1-eis.html", ["rente-opslag"]),
        ("<img", "1-eis.html", ["<img"]),
        ("randnummer 85", "1-eis.html#randnummer-80", []),
        ("alinea 850 klein", "1-eis.html#randnummer-850", []),
    ],
)
def test_a_query_finds_its_place_and_names_the_annex(page, url, query, address, marks):
    assert results(page, url, query) == [["Klein · 1 Eis", address, marks]]


def test_the_paragraphs_of_a_decision_of_ones_own_are_its_randnummers(page, url):
    assert results(page, url, "randnummer 2") == [["Het zuiden · Elders", "index.html#alinea-2", []]]


def test_the_manual_comes_after_the_annexes(page, url):
    assert [heading for heading, *_ in results(page, url, "beta")] == ["Klein · 1 Eis", "Beta"]
