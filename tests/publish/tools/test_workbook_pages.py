"""Each printed page of a workbook has the headings of the figures on it."""

import io

import openpyxl
from pypdf import PdfReader

from calc.case.project import Project
from calc.publish.outputs.workbook import workbook
from tests.office import converted, needs_libreoffice
from tests.support import write_files

CASE = """\
format: 1
title: Proef
result: total
dimensions:
  peer: {{label: Onderneming, letter: i, members: [{peers}]}}
  place: {{label: Plaats, letter: p, members: [{places}]}}
inputs:
{singles}
  noted: {{label: Met bron, symbol: n, per: place, kind: assumed, values: {{{noted}}}}}
{tables}
  a_table_with_a_very_long_name_1: {{label: Lang, symbol: a, per: peer, value: 777, kind: assumed, source: x}}
  a_table_with_a_very_long_name_2: {{label: Lang, symbol: b, per: peer, value: 777, kind: assumed, source: x}}
computed:
  both: {{label: Beide, symbol: c, expr: a_table_with_a_very_long_name_1 + a_table_with_a_very_long_name_2}}
  total: {{label: Totaal, symbol: T, expr: "sum(both, over=peer)"}}
"""
PLACES = [f"p{n}" for n in range(20)]
INPUT = "  {}: {{label: Cijfer, symbol: x, {}value: 777, kind: assumed, source: fictief}}"


def written(root):
    text = CASE.format(
        peers=", ".join(f"n{n}" for n in range(90)),
        places=", ".join(PLACES),
        singles="\n".join(INPUT.format(f"single{n}", "") for n in range(70)),
        noted=", ".join(
            f"{place}: {{value: 777, source: {place} {'lang verhaal ' * 20}}}" for place in PLACES
        ),
        tables="\n".join(INPUT.format(f"table{n}", "per: place, ") for n in range(3)),
    )
    return workbook(Project(write_files(root, {"data/proef/case.yml": text})).case("proef"))


def test_a_long_table_has_its_own_sheet_and_stays_one_range(tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(written(tmp_path)))
    own = [sheet for sheet in book if "_" in sheet.title]
    assert [sheet.title.split("_")[0] for sheet in own] == ["Invoer", "Invoer", "Berekening"]
    for sheet in own:
        assert sheet.cell(int(sheet.print_title_rows.split("$")[-1]), 1).value == "Onderneming"
    [(title, cell)] = book.defined_names["total"].destinations
    assert book[title][cell].value == f"=SUM({book.defined_names['both'].value.replace('$', '')})"


@needs_libreoffice
def test_no_printed_page_has_inputs_above_their_headings(tmp_path):
    [printed] = converted("pdf", {"model.xlsx": written(tmp_path)})
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(printed)).pages]
    assert sum(text.count("777") for text in pages) == 70 + 4 * 20 + 2 * 90
    assert all("Waarde" in text.partition("777")[0] for text in pages if "777" in text)
