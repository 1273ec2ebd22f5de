"""`bijlage amend` and `bijlage new --from PATH`."""

import json

import pytest
import yaml

from calc import api
from calc.case.project import Project
from calc.draft.editing import with_keys
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.support import contents, edit, write_files

PUBLISHED = {
    "data/oud/published.csv": "source;name;printed\nTabel 1;cost_of_equity;6,0%\n",
    "docs/oud/1-citaat.md": '# Citaat\n\nEr stond {{ published("cost_of_equity", source="Tabel 1") }}; '
    'nu {{ value("cost_of_equity", case="oud") }}.\n',
}


def test_an_amendment_starts_as_a_draft_that_differs_in_nothing(own, run):
    before = contents(own)
    status, said, _ = run("amend", "oud", "nieuw")
    assert (status, "'reference', 'date'" in said) == (0, True)
    assert contents(own).items() >= before.items()
    about = Project(own).case("nieuw").about
    assert (about.amends, about.draft, about.reference, about.date) == ("oud", True, None, None)
    assert "Voorbeelddienst  # blijft staan" in (own / "data/nieuw/case.yml").read_text(encoding="utf-8")
    assert json.loads(run("diff", "oud", "nieuw", "--json")[1]) == {"figures": [], "paragraphs": []}


def test_an_amended_reconstruction_keeps_its_randnummers(own, run):
    edit(own / "data/oud/case.yml", "reference:", "publication: Een besluit\nreference:")
    edit(own / "docs/oud/index.md", "{{ par() }} De premie", '{{ par("20-24") }} De premie')
    assert "'publication' still names" in run("amend", "oud", "nieuw")[1]
    assert run("diff", "oud", "nieuw")[1] == "Nothing has changed.\n"


def test_a_second_amendment_amends_the_first_and_has_one_chapter_of_changes(amended, run):
    assert run("amend", "nieuw", "derde")[0] == 0
    assert Project(amended).case("derde").about.amends == "nieuw"
    assert sorted(contents(amended / "docs/derde")) == ["75-wijzigingen.md", "index.md"]


def test_printed_figures_stay_with_the_old_version(own, run, pages):
    write_files(own, PUBLISHED)
    run("amend", "oud", "nieuw")
    edit(own / "data/nieuw/case.yml", "2,00%", "3,00%")
    assert run("check")[0] == 0
    assert text_of(pages()["nieuw/1-citaat.md"]) == "Citaat Er stond 6,0%; nu 7,00% (was: 6,00%)."


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("odu", "nieuw"), "did you mean 'oud'?"),
        (("oud", "oud"), "this folder exists"),
        (("oud", "../Nieuw"), "'nieuw' can"),
        (("oud", "pdf"), "cannot be an annex's id"),
    ],
)
def test_amend_refuses_and_writes_nothing(own, run, words, cause):
    before = contents(own.parent)
    status, _, error = run("amend", *words)
    assert (status, cause in error, contents(own.parent)) == (2, True, before)


def test_amend_outside_a_project_leaves_the_bundled_annexes_alone(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    status, _, error = run("amend", "wacc-drinkwater-2014", "nieuw")
    assert (status, "there is no project here" in error) == (2, True)


@pytest.mark.parametrize("source", [".", "oud", "data/oud", "data/oud/case.yml", "docs/oud"])
def test_a_new_project_has_the_chapters_and_figures_of_an_own_annex(own, run, source):
    assert run("new", "../Volgende", "--from", source)[0] == 0
    root = own.parent / "Volgende"
    assert api.values(root / "data/volgende") == api.values(own / "data/oud")
    assert contents(root / "docs/volgende") == contents(own / "docs/oud")
    assert Project(root).case("volgende").about.draft


def test_a_new_project_takes_what_its_annex_needs_and_no_more(own, run):
    rate = "format: 1\ntitle: Rente\ninputs:\n  risk_free_rate: {value: 4%, kind: adopted, source: a}\n"
    needed = {"data/rente/case.yml": rate, "docs/beeld/kaart.svg": "<svg/>", "docs/stijl.css": ""}
    settings = "site_name: Van ons\nnav:\n  - oud/index.md\nextra_css: [stijl.css]\n"
    other = {"data/ander/case.yml": rate, "docs/notitie.md": "# Intern\n", "mkdocs.yml": settings}
    write_files(
        own, {**PUBLISHED, **needed, **other, "docs/oud/2-kaart.md": "# K\n\n![K](../beeld/kaart.svg)"}
    )
    edit(own / "data/oud/case.yml", 'value: "2,00%"', "from: {case: rente, name: risk_free_rate}")
    status, said, _ = run("new", "../volgende", "--from", "data/oud")
    root = own.parent / "volgende"
    assert (status, "1-citaat.md quoted the old publication" in said) == (0, True)
    assert {name for name in contents(root) if "volgende" not in name} == {
        *needed,
        "mkdocs.yml",
        "case.schema.json",
    }
    assert (root / "mkdocs.yml").read_text() == "site_name: Van ons\nextra_css: [stijl.css]\n"
    assert text_of(render(Project(root), exports=False).pages[2].html) == "Citaat Er stond 8,00%; nu 8,00%."


def test_a_new_project_from_an_amended_annex_amends_nothing(amended, run):
    assert run("new", "../volgende", "--from", "data/nieuw")[0] == 0
    assert Project(amended.parent / "volgende").case("volgende").about.amends is None
    assert list(contents(amended.parent / "volgende/docs/volgende")) == ["index.md"]
    assert "several annexes" in run("new", "../nog-een", "--from", ".")[2]


@pytest.mark.parametrize(
    "text",
    [
        "format: 1\npublication: >-\n  Een lange\n  titel\n\n# uitleg\ntitle: T\ndraft: false",
        "format:\u00a01\npublication:\tP\ntitle: T\n",
        "{format: 1, publication: P, title: T}",
        "format: 1\npublication: &p T\ntitle: *p\n",
        '{\n  "format": 1,\n  "publication": "P",\n  "title": "T"\n}\n',
    ],
)
def test_keys_change_however_the_case_is_written(text):
    edited = with_keys(text, added={"draft": "true"}, removed=["publication"])
    assert yaml.load(edited, Loader=yaml.BaseLoader) == {"format": "1", "title": "T", "draft": "true"}
    assert ("# uitleg" in edited) == ("# uitleg" in text)


def test_assumed_digits_go_with_an_amendment_and_not_to_the_next_period(own, run):
    write_files(own, {"data/oud/unrounded.csv": "name;printed;value\nrisk_free_rate;2,00%;2,004%\n"})
    assert run("amend", "oud", "nieuw")[0] == 0
    assert Project(own).case("nieuw").model.cell("risk_free_rate").value == pytest.approx(0.02004)
    status, said, _ = run("new", "../Volgende", "--from", "data/oud")
    assert (status, "unrounded.csv" in said) == (0, True)
    assert Project(own.parent / "Volgende").case("volgende").model.cell("risk_free_rate").value == 0.02
