"""What a reader is told of a figure that cannot be recomputed, or that is printed in two ways."""

import pytest

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.support import TINY_CASE, tiny_project

WITHOUT_BETA = TINY_CASE.replace(
    '{value: "0,80", kind: observed, source: randnummer 3}', "{missing: de koersen van de groep}"
)


def words(root, call, case, *printed):
    files = {
        "docs/klein/index.md": "# Klein\n\n{{ " + call + " }}\n",
        "data/klein/case.yml": case,
        "data/klein/published.csv": "\n".join(["source;name;printed", *printed]),
    }
    pages = render(Project.find(tiny_project(root, files))).pages
    return " ".join(text_of(next(page.html for page in pages if page.name == "klein/index.md")).split())


def test_a_figure_that_lacks_an_input_shows_as_printed_and_says_so(tmp_path):
    shown = words(tmp_path, 'value("cost_of_equity")', WITHOUT_BETA, "Tabel 1;cost_of_equity;6,3%")
    assert "6,3% (als gepubliceerd)" in shown


def test_one_that_was_not_printed_either_shows_no_number(tmp_path):
    shown = words(tmp_path, 'value("cost_of_equity")', WITHOUT_BETA, "Tabel 1;market_return;7,00%")
    assert "niet herberekenbaar" in shown
    assert "%" not in shown


@pytest.mark.parametrize("table", [True, False])
def test_its_formula_block_names_the_missing_input_and_is_not_filled_in(tmp_path, table):
    call = f'formula("cost_of_equity", table={table})'
    shown = words(tmp_path, call, WITHOUT_BETA, "Tabel 1;cost_of_equity;6,3%")
    assert "de koersen van de groep" in shown
    assert "Ingevuld" not in shown


@pytest.mark.parametrize(
    ("elsewhere", "mark"), [("6,01%", "(gepubliceerd 6,01%)"), ("6,00%", "(gepubliceerd 6,01% in Tabel 2)")]
)
def test_the_mark_names_the_place_if_another_place_prints_the_computed_figure(tmp_path, elsewhere, mark):
    printed = (f"Tabel 1;cost_of_equity;{elsewhere}", "Tabel 2;cost_of_equity;6,01%")
    assert f"6,00% {mark}" in words(tmp_path, 'value("cost_of_equity")', TINY_CASE, *printed)


def test_a_figure_without_a_formula_block_links_to_its_formula_in_words(tmp_path):
    chapter = '# Klein\n\n{{ value("market_return") }}\n\n{{ formula("cost_of_equity") }}\n\n{{ inputs() }}\n'
    pages = render(Project.find(tiny_project(tmp_path, {"docs/klein/index.md": chapter}))).pages
    html = next(page.html for page in pages if page.name == "klein/index.md")
    assert '#berekening-market_return">7,00%</a>' in html
    assert (
        'id="berekening-market_return">Marktrendement</th><td>Risicovrije rente + Marktrisicopremie<' in html
    )
    assert html.count('id="berekening-cost_of_equity"') == 1


def test_a_chart_gives_the_published_figures_that_read_differently(tmp_path):
    printed = ("Tabel 1;cost_of_equity;6,1%", "Tabel 1;market_return;7,0%")
    shown = words(tmp_path, 'chart("tree", "cost_of_equity", title="Opbouw")', TINY_CASE, *printed)
    assert "(gepubliceerd: Kostenvoet eigen vermogen 6,1%)" in shown
