"""Each workbook is recalculated by LibreOffice, an engine that knows nothing of ours."""

import io
import re
import zipfile
from unittest.mock import patch

import openpyxl
import pytest
from xlsxwriter.utility import xl_rowcol_to_cell

from calc.case.project import Project
from calc.language import DEFAULT
from calc.publish.outputs.workbook import contents, workbook
from scripts.benchmarks.sector import write_sector
from tests.case.small import small
from tests.methods.xfactor.reference import reference
from tests.methods.xfactor.sectors import ANNEX as GAS
from tests.methods.xfactor.sectors import Sector
from tests.office import needs_libreoffice, recalculated
from tests.publish.tools.odd import NAMES, odd_case, with_unit
from tests.support import ROOT, edit

PROJECT = Project.find(ROOT)


class Recalculated:
    """A case's workbook, and in `books` its values in each scenario, which has numbers by input's name."""

    def __init__(self, case, *scenarios):
        self.where, calculation = {}, contents.calculation

        def noting(book, case, where, excel):
            starts = calculation(book, case, where, excel)
            for cell, at in where.items():
                self.where[cell.name] = at.sheet, xl_rowcol_to_cell(at.row, at.column)
            return starts

        with patch.object(contents, "calculation", noting):
            self.xlsx = workbook(case)
        typed = [{self.where[name]: value for name, value in values.items()} for values in scenarios]
        self.books = recalculated(self.xlsx, *typed)
        if place := self.where.get("durbin_watson"):  # LibreOffice squares a range of #N/A into #NUM!
            for cell in (book[place[0]][place[1]] for book in self.books):
                cell.value = "#N/A" if cell.value == "#NUM!" else cell.value
        self.figures = [
            {name: book[sheet][at].value for name, (sheet, at) in self.where.items()} for book in self.books
        ]


def assert_agree(found, case):
    assert found.keys() == {cell.name for cell in case.model}
    for cell in case.model:
        if cell.number is None:
            assert found[cell.name] == "#N/A", cell.name
        else:
            noise = 1e-5 if cell.quantity.unit.currency else 1e-12  # amounts may cancel
            assert found[cell.name] == pytest.approx(cell.number, rel=1e-9, abs=noise), cell.name


def opened(case, **options):
    return openpyxl.load_workbook(io.BytesIO(workbook(case)), **options)


def cells_of(book):
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value is not None]


@needs_libreoffice
@pytest.mark.parametrize("annex", PROJECT.ids)
def test_an_independent_engine_finds_our_figures_before_and_after_a_change(annex):
    case = PROJECT.case(annex)
    # The first figure of every input moves, so that no formula can hide a constant.
    firsts = (next(iter(case.model.cells(name).values())) for name in case.model.blueprint.inputs)
    texts = {
        c.name: with_unit(DEFAULT.number(c.value * 0.97, c.quantity.unit, 6, bare=True), c)
        for c in firsts
        if c.number is not None
    }
    changed = case.changed(texts)
    assert (
        sum(a.number != b.number for a, b in zip(case.model, changed.model, strict=True) if not a.given) > 5
    )
    book = Recalculated(case, {}, {name: changed.model.cell(name).value for name in texts})
    assert_agree(book.figures[0], case)
    assert_agree(book.figures[1], changed)

    stored = openpyxl.load_workbook(io.BytesIO(book.xlsx), data_only=True)
    for cell in cells_of(openpyxl.load_workbook(io.BytesIO(book.xlsx))):
        if cell.data_type == "f":
            sheet, at = cell.parent.title, cell.coordinate
            value, found = stored[sheet][at].value, book.books[0][sheet][at].value
            expected = found if isinstance(value, str) else pytest.approx(found, rel=1e-7, abs=1e-5)
            assert value == expected, (sheet, at)


@needs_libreoffice
def test_own_formulas_equations_and_missing_inputs(tmp_path):
    names = [*NAMES, *"vwxyz"]  # too many for a sum in one cell
    case = odd_case(tmp_path, names)
    book = Recalculated(case, {}, {"skew": 0.9}, {f"secret[{name}]": n for n, name in enumerate(names)})
    assert "Tussenstappen" in book.books[0].sheetnames
    untouched, skewed, supplied = book.figures
    assert_agree(untouched, case)
    assert_agree(skewed, case.changed({"skew": "0,9"}))
    assert (supplied["secret_mean"], supplied["secret_count"]) == (5, 11)


@needs_libreoffice
def test_a_tie_rounds_away_from_zero(tmp_path):
    lows = {f"c{n}": low for n, low in enumerate(range(-60, 100, 7))}
    ones = dict.fromkeys(lows, "1"), {"per": "column"}
    tie = {"expr": "(a + b) / 2", "round": {"decimals": 2, "kind": "adopted", "source": "fictief"}}
    columns = f"columns: {dict(zip(lows, lows, strict=True))}\n"
    case = small(tmp_path, {"a": ones, "b": ones}, {"tie": tie}, columns)
    typed = {f"{name}[{c}]": (low + step) / 100 for c, low in lows.items() for step, name in enumerate("ab")}
    (found,) = Recalculated(case, typed).figures
    for column, low in lows.items():
        assert found[f"tie[{column}]"] == pytest.approx((low + 1 if low >= 0 else low) / 100, abs=1e-12)


@needs_libreoffice
def test_a_sum_whose_terms_differ_by_year_keeps_each_operator(tmp_path):
    inputs = {"a": {"2020": "2", "2021": "3", "2022": "5"}, "b": {"2020": "7", "2021": "11", "2022": "13"}}
    case = small(tmp_path, inputs, {"total": "sum(if(year < 2021, a + b, a - b), over=year)"})
    assert Recalculated(case, {}).figures[0]["total"] == (2 + 7) + (3 - 11) + (5 - 13)


@needs_libreoffice
def test_an_equation_without_solution_gives_no_number(tmp_path):
    assert Recalculated(odd_case(tmp_path, ["a"]), {"peer_beta[a]": 0}).figures[0]["growth"] == "#N/A"


@needs_libreoffice
def test_the_check_follows_the_inputs():
    books = Recalculated(PROJECT.case("wacc-drinkwater-2014"), {}, {"market_risk_premium": 0.06}).books
    verdicts = [
        next(row[4] for row in book["Controle"].values if row[0] == "Nominale WACC") for book in books
    ]
    assert verdicts == ["ja", "nee"]


def test_names_stay_text_and_every_sheet_says_fictional(tmp_path):
    book = opened(odd_case(tmp_path))
    texts = {cell.value for cell in cells_of(book) if cell.data_type == "s"}
    assert {*NAMES, "=HYPERLINK(A1)", "=Proef & <i>zo</i>"} <= texts
    assert {sheet["A2"].value for sheet in book} == {"Fictieve gegevens. Alles is verzonnen."}


def test_inputs_are_marked_by_kind(tmp_path):
    rows = {row[1].value: row for row in opened(odd_case(tmp_path))["Invoer"].iter_rows()}
    assert [cell.value for cell in rows["gearing"][:5]] == [
        "Gearing",
        "gearing",
        0.5,
        "vastgesteld",
        "randnummer 3",
    ]
    assert (
        len({rows[name][n].fill.fgColor.rgb for name, n in [("gearing", 0), ("gearing", 2), ("skew", 2)]})
        == 3
    )


def test_long_lists_become_ranges_and_rows(tmp_path):
    book = opened(odd_case(tmp_path, [f"nummer {n}" for n in range(300)]))
    written = [cell.value for cell in cells_of(book) if cell.data_type == "f"]
    assert max(map(len, written)) < 250
    assert any(re.search(r"MEDIAN\(Invoer_\w+!C\d+:C\d+\)", formula) for formula in written)


def test_a_row_is_as_high_as_its_wrapped_text():
    sheet = opened(Project(ROOT).case("wacc-drinkwater-2014"))["Invoer"]
    heights = {cell.value: sheet.row_dimensions[cell.row].height for cell in sheet["A"]}
    assert heights["Gearing"] is None
    assert heights["Gemiddelde gearing van de vergelijkingsgroep van drinkwaterbedrijven"] == 30


def test_the_same_bytes_in_another_folder(tmp_path):
    first = workbook(odd_case(tmp_path / "een"))
    assert first == workbook(odd_case(tmp_path / "twee"))
    archive = zipfile.ZipFile(io.BytesIO(first))
    assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
    assert set(re.findall(rb"(\d{4})-\d\d-\d\dT", archive.read("docProps/core.xml"))) == {b"1980"}
    edit(tmp_path / "twee/data/proef/case.yml", "50%", "60%")
    assert first != workbook(Project.find(tmp_path / "twee").case("proef"))


def test_sixty_operators_stay_within_what_excel_allows(tmp_path):
    write_sector(tmp_path / "groot", 10)
    case = PROJECT.case(tmp_path / "groot")
    assert len(case.model.dimension("operator").members) == 60
    written = [cell.value for cell in cells_of(opened(case)) if cell.data_type == "f"]
    assert max(map(len, written)) < 1000  # Excel's limit is 8192
    assert max(formula.count(",") for formula in written) < 50  # and 255 arguments


@needs_libreoffice
def test_it_opens_on_results_that_follow_the_parameters_of_the_wacc():
    sheet = Recalculated(PROJECT.case(GAS), {"tax_rate[low]": 0, "tax_rate[high]": 0}).books[0].active
    assert sheet.title == "Uitkomsten"
    found = {row[0]: row[2:5] for row in sheet.values}
    before, after = (reference(Sector(ROOT / "data" / GAS), wacc=wacc) for wacc in (0.062, 0.053))

    def sector(figures):
        return sum(value for name, value in figures.items() if name.startswith("allowed_revenue["))

    assert found["Reële WACC van de periode"] == pytest.approx([0.053, 0.062, -0.009])
    x = after["x_factor[Zuidnet]"], before["x_factor[Zuidnet]"]
    assert found["x-factor (Zuidnet)"] == pytest.approx([*x, round(x[0], 4) - round(x[1], 4)])
    euros = [sector(after), sector(before), sector(after) - sector(before)]
    assert found["Inkomsten van de sector over de periode"] == pytest.approx(euros, abs=1)


def test_names_lead_to_their_cells_and_are_none_that_excel_refuses(tmp_path):
    inputs = {"q1": "1", "r": "2", "peer_a": "3", "r2c": "4"}
    case = small(tmp_path, inputs, {"total": "q1 + r + peer_a + r2c"})
    for book, wanted in (
        (opened(case, data_only=True), {"_q1": 1, "_r": 2, "peer_a": 3, "_r2c": 4, "total": 10}),
        (
            opened(odd_case(tmp_path, ["É b", "e-b"]), data_only=True),
            {"gearing": 0.5, "peer_beta_E_b": 0.41, "peer_beta_e_b_2": 0.42},
        ),
    ):
        places = {name: next(book.defined_names[name].destinations) for name in wanted}
        assert {name: book[sheet][at].value for name, (sheet, at) in places.items()} == wanted


def test_an_input_from_a_model_names_its_sheet_and_cell(tmp_path):
    model = openpyxl.Workbook()
    model.active.title = "Rente"
    model.active["D5"] = 0.25
    odd_case(tmp_path)
    model.save(tmp_path / "data/proef/model.xlsx")
    edit(tmp_path / "data/proef/case.yml", 'value: "0,50"', 'table: model.xlsx, cell: "Rente!D5"')
    texts = {cell.value for cell in cells_of(opened(Project(tmp_path).case("proef")))}
    assert "verzonnen; cel D5 op blad ‘Rente’ van model.xlsx" in texts


def test_no_text_runs_past_the_printed_page():
    for sheet in opened(PROJECT.case("wacc-net-op-zee-2017")):
        texts = [cell for row in sheet.iter_rows() for cell in row if cell.data_type == "s"]
        assert all(cell.alignment.wrap_text for cell in texts), sheet.title
        widths = {n: d.width for d in sheet.column_dimensions.values() for n in range(d.min, d.max + 1)}
        across = sum(widths[n] for n in range(1, sheet.max_column + 1))
        # A4 holds 140 characters the long way, and 95 upright. At 65%, 11 points are still 7.
        assert across * 0.65 <= (140 if sheet.page_setup.orientation == "landscape" else 95), sheet.title


def test_parameters_beside_a_stated_wacc_are_said_to_move_nothing(tmp_path):
    sector = Sector.copied_to(tmp_path)
    sector.replace("case.yml", r"^  wacc:\n(    .*\n)+", "")
    sector.replace("case.yml", "^inputs:", "inputs:\n  wacc: {value: 5%, kind: adopted, source: besluit}")
    for case, said in ((Project(tmp_path).case(GAS), True), (PROJECT.case(GAS), False)):
        texts = [cell.value or "" for cell in opened(case).active["A"]]
        assert any("werken niet door" in text and "Gearing" in text for text in texts) == said
