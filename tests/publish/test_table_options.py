"""A captioned table in a formula block, and a table of some members of its second dimension."""

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.support import tiny_project

GRID = """\
format: 1
title: Rooster
dimensions:
  peer: {label: Bedrijf, members: [A, B]}
  year: {label: Jaar, from: 2001, to: 2003}
inputs:
  size:
    label: Omvang
    per: [peer, year]
    values: {A: {2001: 11, 2002: 12, 2003: 13}, B: {2001: 21, 2002: 22, 2003: 23}}
    kind: adopted
    source: verzonnen
  base: {label: Basis, per: peer, values: {A: 1, B: 2}, kind: adopted, source: verzonnen, shown_only: true}
computed:
  total_size: {label: Totaal, formula: total, with: {of: size, over: peer}}
"""


def html(root, text, files=()):
    project = Project.find(tiny_project(root, {"docs/klein/index.md": f"# Klein\n\n{text}\n", **dict(files)}))
    return next(page.html for page in render(project).pages if page.name == "klein/index.md")


def test_the_table_of_a_formula_block_can_be_numbered_and_referred_to(tmp_path):
    page = html(
        tmp_path,
        'Zie {{ ref("tabel-1") }}.\n\n'
        '{{ formula("cost_of_equity", table_number="Tabel 1", table_title="R&D <b>") }}',
    )
    assert 'id="tabel-1"' in page
    assert "Tabel 1 R&D <b> Grootheid" in text_of(page).replace("\u00a0", " ")


def test_a_caption_without_a_table_is_refused(tmp_path):
    with pytest.raises(BijlageError, match="no table to give a caption"):
        html(tmp_path, '{{ formula("cost_of_equity", table=False, table_number="Tabel 1") }}')


def test_a_captioned_table_in_a_formula_block_takes_totals_and_a_source(tmp_path):
    call = (
        'formula("total_size", rows="peer", table=["size"], totals={"Som": ["total_size"]}, '
        'table_title="T", table_source="R&D <b>")'
    )
    page = html(tmp_path, "{{ " + call + " }}", {"data/klein/case.yml": GRID})
    assert "A111213B212223Som32,0034,0036,00Bron:R&D<b>." in "".join(text_of(page).split())


def test_totals_that_the_block_would_not_show_are_refused(tmp_path):
    call = 'formula("total_size", totals={"Som": ["total_size"]})'
    with pytest.raises(BijlageError, match="need rows="):
        html(tmp_path, "{{ " + call + " }}", {"data/klein/case.yml": GRID})


def test_across_keeps_the_chosen_columns_and_their_totals(tmp_path):
    call = 'table_by("peer", ["size"], across="year[2001|2003]", totals={"Som": ["total_size"]}, title="T")'
    page = html(tmp_path, "{{ " + call + " }}", {"data/klein/case.yml": GRID})
    words = "".join(text_of(page).split())
    assert "20012003A1113B2123Som32,0036,00" in words


@pytest.mark.parametrize(
    ("name", "across", "cause"), [("size", "year[2009]", "2009"), ("base", "year[2001]", "a value per year")]
)
def test_across_that_selects_nothing_is_refused(tmp_path, name, across, cause):
    call = f'table_by("peer", ["{name}"], across="{across}", title="T")'
    with pytest.raises(BijlageError, match=cause):
        html(tmp_path, "{{ " + call + " }}", {"data/klein/case.yml": GRID})


def test_an_attribute_can_stand_before_the_member_under_a_corner_of_its_own(tmp_path):
    case = GRID.replace("members: [A, B]", "members: {A: {label: A, land: NL}, B: {label: B, land: BE}}")
    call = 'table_by("peer", ["base"], attributes=["land", "peer"], corner="R&D <b>", title="T")'
    page = html(tmp_path, "{{ " + call + " }}", {"data/klein/case.yml": case})
    assert "LandR&D<b>BasisNLA1BEB2" in "".join(text_of(page).split())
    assert '<th scope="row">A</th>' in page


def test_a_column_can_be_worded_otherwise_but_not_one_that_is_not_there(tmp_path):
    call = (
        'table(["total_size"], across="year[2001|2003]", headings={2003: "Slot"}, corner="Post", title="T")'
    )
    page = html(tmp_path / "a", "{{ " + call + " }}", {"data/klein/case.yml": GRID})
    assert "Post2001SlotTotaal32,0036,00" in "".join(text_of(page).split())
    with pytest.raises(BijlageError, match="no column '2002'"):
        html(tmp_path / "b", "{{ " + call.replace("2003:", "2002:") + " }}", {"data/klein/case.yml": GRID})


def grid(root, call, case=GRID):
    return "".join(text_of(html(root, "{{ " + call + " }}", {"data/klein/case.yml": case})).split())


def test_a_table_with_a_row_per_quantity_closes_with_columns_of_totals(tmp_path):
    call = 'table(["size", "base[A]"], across="peer", totals={"Som": ["total_size", ""]}, title="T")'
    words = grid(tmp_path / "a", call)
    assert "ABSomOmvang(2001)112132,00Omvang(2002)122234,00Omvang(2003)132336,00Basis(A)11Bron" in words
    with pytest.raises(BijlageError, match="'Som' needs a name for each quantity"):
        grid(tmp_path / "b", call.replace(', ""]', "]"))


def test_an_attribute_can_word_the_rows_also_where_two_are_alike(tmp_path):
    members = "attributes: {land: Staat}, members: {A: {label: A, land: NL}, B: {label: B, land: NL}}"
    case = GRID.replace("members: [A, B]", members)
    call = 'table_by("peer", ["base"], labels="land", title="T")'
    assert "StaatBasisNL1NL2" in grid(tmp_path / "a", call, case)
    with pytest.raises(BijlageError, match="has no 'lnad'"):
        grid(tmp_path / "b", call.replace("land", "lnad"), case)


def test_a_figure_for_all_rows_can_stand_once_but_no_member_loses_its_own(tmp_path):
    call = 'table_by("peer", ["base", "total_size[2001]"], once=["total_size"], title="T")'
    assert "A132,00B2Bron" in grid(tmp_path / "a", call)
    with pytest.raises(BijlageError, match="'base' is no quantity of this table that holds for every peer"):
        grid(tmp_path / "b", call.replace('once=["total_size"]', 'once=["base"]'))


@pytest.mark.parametrize("source", ["Bank", "Bank."])
def test_the_source_of_a_typed_table_ends_as_that_of_a_computed_one(tmp_path, source):
    page = html(tmp_path, '{{ caption("T", source="' + source + '") }}\n\n| a |\n|---|\n| b |')
    assert "Bron: Bank.<" in page
