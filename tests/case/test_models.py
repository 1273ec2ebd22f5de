"""A regulator's Excel model as a source of inputs."""

import shutil

import pytest
import xlsxwriter

from calc.case.project import Project
from calc.draft.data import draft_data
from calc.errors import BijlageError
from calc.publish.content import wording
from calc.review.explain import explain
from tests.inputs.test_downloads import XLS, ods, ods_cell
from tests.support import ROOT

CASE = """\
format: 1
title: Proef
dimensions:
  year: {label: Jaar, from: 2018, to: 2019}
  peer: {label: Onderneming, members: [Aa, Bb]}
inputs:
  NAME: {ENTRY, kind: observed, source: model, shown_only: true}
"""
SHEETS = {
    "Resultaat 1": [
        ["Fictief model"],
        ["Omschrijving", "Eenheid", 2017, 2018, None, 2019, "Bron"],
        ["Gearing"],
        ["Gearing", "%", 0.7, 0.75123, None, 0.7593, "zie elders"],
        ["Belastingvoet", "%", 0.25, 0.25, None, 0.258],
        ["Omzet", "mln euro", 11, 12, None, 13],
        ["Kosten", "x 1.000", 11, 12, None, 13],
        [],
        ["Vorige periode", None, 2014, 2015, None, 2016],
        ["Gearing", "%", 0.4, 0.41, None, 0.42],
        ["Marktrisicopremie", 0.05],
    ],
    "Omlaag": [
        ["Jaar", "Gearing", "Breuk"],
        [2019, 0.7593, "0.7593"],
        [2018, 0.75123, "0.75123"],
        [],
        ["Jaar", "Rente"],
        [2018, 0.01],
        [2019, 0.02],
    ],
    "Peers": [["Naam", 2018, 2019], ["Aa", 0.1, 0.2], ["Cc", 0.5, 0.5], ["Bb", 0.3, 0.4]],
    "Twee": [[None, 2018, 2019], ["Gearing", 0.4, 0.5], ["Gearing", 0.4, 0.6]],
    "Band": [[None, 2018, 2019], ["Rente", 0.1, 0.2], [], [None, "Laag", "Hoog"], ["Gearing", 0.4, 0.6]],
}


@pytest.fixture
def case(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "model.xlsx") as book:
        percent = book.add_format({"num_format": "0%"})
        for name, rows in SHEETS.items():
            sheet = book.add_worksheet(name)
            for r, row in enumerate(rows, 1):
                for c, value in enumerate(row, 1):
                    sheet.write(r, c, value, percent if isinstance(value, float) else None)
        book.add_worksheet("Ver").write("XFD1048576", 1)
        book.define_name("g_2018", "='Resultaat 1'!$E$5")
        book.define_name("g_2019", "='Resultaat 1'!$G$5")
        book.define_name("gearings", "=Omlaag!$C$3:$C$4")
        book.define_name("Omlaag!g_2018", "=Omlaag!$C$7")
        book.define_name("som", "=1+1")

    def load(entry, name="gearing"):
        entry = entry if "table:" in entry else f"table: model.xlsx, {entry}"
        (tmp_path / "case.yml").write_text(CASE.replace("NAME", name).replace("ENTRY", entry), "utf-8")
        return Project.find(ROOT).case(str(tmp_path))

    return load


def figures(case):
    return [(cell.value, cell.text) for cell in case.model]


@pytest.mark.parametrize(
    "entry",
    [
        "per: year, sheet: Resultaat 1",
        "per: year, sheet: omlaag",
        "per: year, cell: g_<year>",
        "per: year, cell: gearings",
        "per: year, cell: 'Resultaat 1!D5:G5'",
        "per: year, values: {2018: {table: &m model.xlsx, cell: g_2018}, 2019: {table: *m, cell: Omlaag!C3}}",
        "per: year, table: fictional.xls, sheet: Resultaat",
    ],
)
def test_a_cell_counts_in_full_and_shows_as_formatted(case, tmp_path, entry):
    shutil.copy(XLS, tmp_path)
    assert figures(case(entry)) == [(0.75123, "75%"), (0.7593, "76%")]


def test_other_ways_to_a_figure(case, tmp_path):
    assert figures(case("per: year, sheet: Resultaat 1", "tax_rate")) == [(0.25, "25%"), (0.258, "26%")]
    assert figures(case("sheet: Resultaat 1", "market_risk_premium")) == [(0.05, "5%")]
    assert figures(case("cell: g_2018, decimals: 1")) == [(0.75123, "75,1%")]
    assert figures(case("cell: g_2018, sheet: Omlaag")) == [(0.01, "1%")]
    assert figures(case("per: year, sheet: Omlaag, column: Breuk, written_in: fraction"))[1] == (
        0.7593,
        "75,93%",
    )
    turnover = case("per: year, sheet: Resultaat 1, label: Omzet, unit: million_euro", "turnover")
    assert [value for value, _ in figures(turnover)] == [12e6, 13e6]
    for per, expected in [("[peer, year]", [0.1, 0.2, 0.3, 0.4]), ("[year, peer]", [0.1, 0.3, 0.2, 0.4])]:
        assert [value for value, _ in figures(case(f"per: {per}, sheet: Peers"))] == expected
    names = (
        '<table:named-expressions><table:named-range table:name="g" '
        "table:cell-range-address=\"$'Blad 1'.$B$1\"/></table:named-expressions>"
    )
    ods(tmp_path / "a.ods", [[ods_cell("Gearing"), ods_cell("75%", "percentage", value=0.75123)]], names)
    assert figures(case("table: a.ods, cell: g")) == [(0.75123, "75%")]


def test_the_derivation_names_sheet_and_cell(case):
    found = case("per: year, sheet: Resultaat 1")
    assert "model.xlsx:Resultaat 1!G5" in explain(found, "gearing[2019]")
    said = wording.origin(found.model.cell("gearing[2019]").given, found.language)
    assert said == "cel G5 op blad ‘Resultaat 1’ van model.xlsx"


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("per: year", "'Resultaat 1', 'Omlaag', 'Twee' all hold this table; choose one with `sheet`"),
        ("per: year, sheet: Omlag", "did you mean 'Omlaag'"),
        ("per: year, sheet: Twee", r"Twee!D4: gearing\[2019\] is also in D3"),
        ("per: year, sheet: Ver", "sheet 'Ver' spans"),
        ("per: year, sheet: Band", "nor does 'Gearing' label"),
        ("per: year, sheet: Peers", "nor does 'Gearing' label"),
        ("per: year, sheet: Resultaat 1, column: Kosten", "a scale that is not applied"),
        ("per: year, sheet: Omlaag, column: Breuk", "written_in: fraction"),
        ("per: year, cell: 'Resultaat 1!D11:E11'", "other years"),
        ("per: year, cell: g_2018", r"no value for gearing\[2019\]"),
        ("sheet: Resultaat 1", "several numbers"),
        ("cell: gearings", "has 2 cells"),
        ("cell: gearing", "did you mean 'gearings'"),
        ("cell: som", "not cells of a sheet"),
        ("cell: D5", "say on which sheet"),
        ("cell: Omlaag!Z99", "Omlaag!Z99: there is no value"),
        ("cell: Omlaag!B2", "'Jaar' is not a number"),
        ("table: fictional.xls, cell: Resultaat!C6", "#DIV/0!"),
    ],
)
def test_what_the_model_leaves_open_is_refused(case, tmp_path, entry, message):
    shutil.copy(XLS, tmp_path)
    with pytest.raises(BijlageError, match=message):
        case(entry)


def test_a_draft_takes_the_workbook_along(case, tmp_path):
    for entry in ("per: year, sheet: Omlaag", "per: year, cell: gearings"):
        assert list(draft_data(case(entry), ["gearing"]).files) == ["model.xlsx"]


def test_a_row_of_units_may_hold_pounds_and_dollars(case, tmp_path):
    (tmp_path / "a.csv").write_text("peer;cost;sales\n;£;$ mln\nAa;10;1,5\nBb;20;2\n", "utf-8")
    entry = "table: a.csv, per: peer, label: Bedrag, unit: "
    assert [value for value, _ in figures(case(entry + "pound", "cost"))] == [10, 20]
    assert [value for value, _ in figures(case(entry + "million_dollar", "sales"))] == [1.5e6, 2e6]
    for name, unit in [("cost", "euro"), ("sales", "million_pound"), ("sales", "dollar")]:
        with pytest.raises(BijlageError, match=r"so write it without|scale that is not applied"):
            case(entry + unit, name)
