"""A reader finds each input that a derivation leads to, can change it, and hears why search is silent."""

import pytest
from playwright.sync_api import expect

from tests.support import bijlage, write_files

YEARS, PEERS = range(2011, 2021), [f"Net {n}" for n in range(30)]
CASE = f"""\
format: 1
title: Proef
result: total
dimensions:
  peer: {{label: Net, letter: i, members: [{", ".join(PEERS)}]}}
  year: {{label: Jaar, letter: t, members: [{", ".join(map(str, YEARS))}]}}
inputs:
  volume: {{label: Volume, symbol: v, per: [peer, year], table: v.csv, kind: assumed, source: fictief}}
computed:
  total: {{label: Totaal, symbol: T, decimals: 0, expr: "sum(sum(volume, over=year), over=peer)"}}
"""
FILES = {
    "data/proef/case.yml": CASE,
    "data/proef/v.csv": "peer;year;volume\n" + "".join(f"{p};{y};{y - 2010}\n" for p in PEERS for y in YEARS),
    "docs/proef/index.md": '# Proef\n\nSamen {{ value("total") }}.\n',
    "docs/proef/85-wat-als.md": "# Wat als\n\n{{ what_if() }}\n",
    "docs/proef/95-invoer.md": "# Invoer\n\n{{ inputs() }}\n",
}
NAME = "volume[Net 28,2013]"


@pytest.fixture(scope="module")
def annex(tmp_path_factory):
    root = write_files(tmp_path_factory.mktemp("finding"), FILES)
    result = bijlage("build", "--no-pdf", cwd=root)
    assert result.returncode == 0, result.stderr
    return (root / "site/proef").as_uri()


@pytest.fixture
def page(browser):
    with browser.new_context(viewport={"width": 360, "height": 700}) as context:
        yield context.new_page()


@pytest.mark.parametrize("start", ["index.html", "95-invoer.html"])
def test_a_derivation_leads_to_the_very_value_in_a_folded_table(page, annex, start):
    page.goto(f"{annex}/{start}#afleiding/proef/{NAME}")
    page.get_by_text("Naar het overzicht van de invoer").click()
    value = page.locator(f'details a[data-figure="{NAME}"]')
    expect(value).to_be_focused()
    expect(value).to_be_in_viewport(ratio=0.9)


def test_each_value_of_a_long_table_has_a_field(page, annex):
    page.goto(f"{annex}/85-wat-als.html?{NAME}=13")
    expect(page.locator("input[name^=volume]")).to_have_count(300)
    expect(page.locator(".what-if-decided b")).to_have_text("1.660")  # 30 times 55, and 10 more


def test_from_disk_the_search_box_says_what_it_needs(page, annex):
    page.goto(f"{annex}/index.html")
    page.get_by_role("button", name="Zoeken").click()
    expect(page.get_by_text("Zoeken werkt alleen via een webserver")).to_be_visible()
