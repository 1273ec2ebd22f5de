"""The sheet on which a workbook opens: the results as they are now, beside those of the annex."""

from __future__ import annotations

from collections.abc import Mapping

from calc.case.case import Case
from calc.formula.cells import Cell
from calc.publish.content.figures.results import beside_the_way, results
from calc.publish.outputs.workbook.contents import standing
from calc.publish.outputs.workbook.excel import Excel, rounded
from calc.publish.outputs.workbook.sheets import Address, Sheet, number_format

WIDTHS = (44, 26, 17, 17, 16)


def outcome(
    sheet: Sheet, case: Case, excel: Excel, where: dict[Cell, Address], names: Mapping[Cell, str]
) -> None:
    standing(sheet, case)
    if not case.model.blueprint.rules:
        sheet.paragraph(sheet.say("workbook.no_results"))
        return
    say, found = sheet.say, results(case.model)
    sheet.paragraph(say("workbook.results_use"))
    if case.model.disclosed:
        sheet.paragraph(say("confidential.as_input"), "warning")
    parameters = [cell for cell in found.parameters.cells if cell not in found.decided]
    for title, cells, look in (
        ("workbook.sheet.results", found.decided, "strong"),
        ("workbook.parameters", parameters, "plain"),
    ):
        for n, cell in enumerate(cells):
            if not n or sheet.table_is_full:
                sheet.down()
                sheet.start_table()
                for column, head in enumerate([say(title), *case.language.entry("workbook.result_heads")]):
                    sheet.text(column, head, "head_number" if column > 1 else "head")
                sheet.down()
            sheet.text(1, names.get(cell, ""), "note")
            _row(sheet, case.model.label(cell), cell, excel, where, look)
    sheet.down()
    if found.operators:
        sheet.paragraph(say("what_if.revenue_means"), "note")
    if idle := beside_the_way(found):
        sheet.paragraph(say("what_if.idle", labels=case.language.listed(idle)), "warning")
    # A number typed over a parameter here would look as if it had been tried. There is no password.
    sheet.worksheet.protect(options={"format_columns": True, "format_rows": True, "format_cells": True})


def _row(sheet: Sheet, label: str, cell: Cell, excel: Excel, where: dict[Cell, Address], look: str) -> None:
    unit = cell.quantity.unit
    number = number_format(unit, cell.decimals, cell.language)
    if cell in where:
        sheet.link(0, label, where[cell])
        now = sheet.formula(2, where[cell].seen_from(sheet), cell.number, number, look)
    else:  # a total that only this sheet has
        sheet.text(0, label)
        now = where[cell] = sheet.formula(2, excel.formula(cell, sheet), cell.number, number, look)
    if cell.number is not None:
        both = now, sheet.number(3, cell.number, number)
        shown = (rounded(one.seen_from(sheet), cell.decimals + unit.power) for one in both)
        sheet.formula(4, "-".join(shown), 0, f"+{number};-{number};{number}")
    sheet.down()
