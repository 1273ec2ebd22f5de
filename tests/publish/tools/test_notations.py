"""Random expressions keep their value as an Excel formula and as the HTML of a derivation."""

import html
import io
import json
import random
import re
from dataclasses import replace

import pytest
from xlsxwriter import Workbook

from calc.case.published import Printed
from calc.errors import BijlageError
from calc.formula.evaluate import Scenario
from calc.formula.notation.html import as_html
from calc.formula.operators import OPERATORS
from calc.formula.program import program
from calc.formula.tree import walk
from calc.language import DEFAULT
from calc.publish.outputs.workbook.excel import Excel
from calc.publish.outputs.workbook.sheets import Book, Sheet
from tests.formula.test_printing import random_model, read_back
from tests.office import needs_libreoffice, recalculated
from tests.review.test_expressions import system_of
from tests.support import ROOT


def models(count):
    for seed in range(count):
        try:
            yield random_model(seed)
        except BijlageError:  # it divides by zero
            continue


def test_a_filled_in_formula_reads_back():
    for model in models(300):
        cell = model.cell("result")
        text = (
            html.unescape(re.sub("<[^>]*>", "", as_html(cell, ""))).replace("·", "×").replace("\u00a0", " ")
        )
        assert read_back(text) == pytest.approx(cell.value, rel=1e-9, abs=1e-9), text


@needs_libreoffice
def test_an_excel_formula_has_the_computed_value():
    expected, file = {}, io.BytesIO()
    with Workbook(file, {"in_memory": True}) as target:
        book, where = Book(target, DEFAULT, ""), {}
        sheet, excel = Sheet(book, "calculation", (20,)), None
        for model in models(60):
            *inputs, result = model
            excel = excel or Excel(book, model, where)  # they all have the same names
            where |= {cell: sheet.number(column, cell.value) for column, cell in enumerate(inputs, start=1)}
            expected[sheet.formula(0, excel.formula(result, sheet), 0).seen_from(sheet)] = result.value
            sheet.down()
    (computed,) = recalculated(file.getvalue(), {})
    found = {at: computed["Berekening"][at].value for at in expected}
    assert len(found) > 40
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-9)


def test_the_browser_has_the_computed_value(page):
    cases = [(program(list(model)), [cell.value for cell in model]) for model in models(400)]
    page.add_script_tag(path=ROOT / "calc/publish/content/assets/calculation.js")
    found = page.evaluate(
        """cases => cases.map(([tree, folds, values]) =>
            Calculation.evaluator(folds, n => values[n], () => false)(tree))""",
        json.loads(json.dumps([[ran.trees[-1], ran.folds, values] for ran, values in cases])),
    )
    assert found == pytest.approx([values[-1] for _, values in cases], rel=1e-12, abs=1e-12)


def test_the_random_expressions_hold_every_operator():
    nodes = [node for model in models(60) for node in walk(model.cell("result").expr)]
    used = {
        getattr(node, key) for node in nodes for key in ("operator", "function", "kind") if hasattr(node, key)
    }
    assert set(OPERATORS) - used == {
        "negative",
        "f_tail",
    }  # the first is a node of its own; odd.py has the second


def test_the_bounds_hold_the_value_for_any_inputs_within_their_precision():
    chance, bounded = random.Random(0), 0
    for model in models(300):
        *inputs, result = model
        for cell in inputs:
            cell.given = replace(cell.given, kind="observed", decimals=2)
        system = system_of(*inputs)
        if reach := system.reach(system.claim(result, Printed(result.value, 2, result.quantity.unit))):
            bounded += 1
            for _ in range(5):
                moved = {
                    c: c.value + chance.uniform(-0.00499, 0.00499) / 10**c.quantity.unit.power for c in inputs
                }
                value = Scenario(moved).cell(result)
                assert (
                    reach.low - 1e-9 * abs(value) - 1e-12 <= value <= reach.high + 1e-9 * abs(value) + 1e-12
                )
    assert bounded > 230
