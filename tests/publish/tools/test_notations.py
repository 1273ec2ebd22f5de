"""Random expressions keep their value as an Excel formula and as the HTML of a derivation."""

import io
import re

import formulas
import pytest
from xlsxwriter import Workbook

from calc.errors import BijlageError
from calc.formula.notation.html import as_html
from calc.language import DEFAULT
from calc.publish.outputs.workbook.excel import Excel
from calc.publish.outputs.workbook.sheets import Book, Sheet
from tests.formula.test_printing import random_model, read_back


def models(count):
    for seed in range(count):
        try:
            yield random_model(seed)
        except BijlageError:  # it divides by zero
            continue


def test_a_filled_in_formula_reads_back():
    for model in models(300):
        cell = model.cell("result")
        text = re.sub("<[^>]*>", "", as_html(cell.expr, "", DEFAULT)).replace("·", "×").replace("\u00a0", " ")
        assert read_back(text) == pytest.approx(cell.value, rel=1e-9, abs=1e-9), text


def test_an_excel_formula_has_the_computed_value(tmp_path):
    expected, file = {}, io.BytesIO()
    with Workbook(file, {"in_memory": True}) as target:
        book, where = Book(target, DEFAULT, ""), {}
        sheet, excel = Sheet(book, "calculation"), None
        for model in models(60):
            *inputs, result = model
            excel = excel or Excel(book, model, where)  # they all have the same names
            where |= {cell: sheet.number(column, cell.value) for column, cell in enumerate(inputs, start=1)}
            expected[sheet.formula(0, excel.formula(result, sheet), 0).seen_from(sheet)] = result.value
            sheet.down()
    (tmp_path / "m.xlsx").write_bytes(file.getvalue())
    solution = formulas.ExcelModel().loads(str(tmp_path / "m.xlsx")).finish(complete=False).calculate()
    found = {at: solution[f"'[m.xlsx]BEREKENING'!{at}"].value[0, 0] for at in expected}
    assert len(found) > 40
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-9)
