"""The macros check, sensitivity, comparison and overview."""

import shutil

import pytest

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.support import ROOT, tiny_project

PUBLISHED = """\
source;name;printed;computed;note
randnummer 4;equity_beta;0,8;;
randnummer 5;cost_of_equity;6,01%;;
randnummer 7;cost_of_equity;6,01%;;
Tabel 1;cost_of_equity;6,01%;;
Tabel 1;market_return;9,0%;7,00%;R&D <b> {{ x }}
"""


@pytest.fixture
def shown(tmp_path):
    def run(call, *, published=None, annexes=(), within=None):
        name = f"{within}/los.md" if within else "los.md"
        files = {f"docs/{name}": f"# Los\n\n{{{{ {call} }}}}\n"}
        if within:
            files[f"docs/{within}/index.md"] = "# Begin\n"
        if published:
            files["data/klein/published.csv"] = published
        for id in annexes:
            shutil.copytree(ROOT / "data" / id, tmp_path / "data" / id)
        pages = render(Project.find(tiny_project(tmp_path, files))).pages
        return text_of(next(page.html for page in pages if page.name == name).replace("<t", " <t"))

    return run


def test_the_check_counts_places_and_puts_differences_first(shown):
    text = shown("check()", published=PUBLISHED, within="klein")
    order = [
        "1 gelijk, 3 met een afrondingsverschil, 1 afwijkend en 0 niet na te rekenen",
        "Oorzaak 1. R&D <b> {{ x }}",
        "Marktrendement Tabel 1 9,0% 7,0% Afronding van de invoer verklaart het",
        "Kostenvoet eigen vermogen randnummer 5 en 7; Tabel 1 6,01% 6,00% Met ",
        "Op één plaats geeft de gedrukte invoer het gedrukte cijfer",
    ]
    places = [text.index(words) for words in order]
    assert places == sorted(places)
    assert "niet zijn toegelicht" not in text


def test_the_drinking_water_differences_have_one_cause_and_its_assumed_input_is_listed(shown):
    text = shown("check()", annexes=["wacc-drinkwater-2014"], within="wacc-drinkwater-2014")
    order = [
        "15 gelijk, 10 met",
        "2,78% 2,785%",
        "Daaruit volgen:",
        "4,05%",
        "5,48%",
        "onze aanname",
        "2,429% (2,43%)",
    ]
    places = [text.index(words) for words in order]
    assert places == sorted(places)
    assert (text.count("in plaats van"), "25 van de 25" in text) == (1, True)


def test_an_unrounded_input_shows_as_printed_and_its_formula_block_says_whose_it_is(shown):
    call = 'value("window_rate[2y]", decimals=3) }}\n\n{{ formula("risk_free_rate")'
    text = shown(call, annexes=["wacc-drinkwater-2014"], within="wacc-drinkwater-2014")
    before, _, block = text.partition("Ingevuld")
    assert ("2,430%" in before, "2,429" in before, "onze aanname" in block) == (True, False, True)
    # From 2,43% a calculator gives 2,785%. So the line has the assumed digit, and the table does not.
    assert (block.count("2,429"), "2,43%" in block) == (1, True)


def test_a_figure_of_another_method_shows_as_printed(shown):
    published = "source;name;printed;other_method\nTabel 1;cost_of_equity;7,5%;Er komt een premie bij.\n"
    text = shown('value("cost_of_equity")', published=published, within="klein")
    assert ("7,5% (als gepubliceerd)" in text, "6,00%" in text) == (True, False)


def test_a_note_that_no_longer_applies_is_not_shown(shown):
    text = shown("check()", published=PUBLISHED.replace("7,00%", "7,50%"), within="klein")
    assert "Dit verschil is niet toegelicht" in text
    assert "R&D" not in text


def test_an_annex_without_published_figures_says_so(shown):
    assert "Er valt niets te controleren" in shown("check()", within="klein")


def test_sensitivity_gives_effects_turning_points_and_idle_inputs(shown):
    text = shown("sensitivity()", annexes=["wacc-drinkwater-2014"], within="wacc-drinkwater-2014")
    assert "Marktrisicopremie 5,00% 0,1%-punt \u22120,027 +0,027 \u22120,08 (4,7%) +0,30 (4,9%)" in text
    assert "Kan op zichzelf de WACC niet veranderen" in text


def test_the_overview_has_every_wacc_in_order_of_time(shown):
    text = shown("overview()", annexes=["wacc-drinkwater-2014", "wacc-elektriciteit-2011"])
    assert "Vastgestelde WACC 6,2% 4,8%" in text
    assert "Opslag transactiekosten 0,10% 0,20% 0,15%" in text
    assert "transactiekosten in de rente-opslag begrepen" in text


def test_a_comparison_shows_the_parameters_that_it_splits_over(shown):
    call = 'comparison("wacc-elektriciteit-2011:low", "wacc-drinkwater-2014")'
    text = shown(call, annexes=["wacc-drinkwater-2014", "wacc-elektriciteit-2011"])
    assert "Rente-opslag 0,96% 1,12% +0,09%-punt" in text
    assert "Nominale WACC 6,87% 4,77% \u22122,10%-punt" in text
