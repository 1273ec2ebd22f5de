"""A case as an Excel workbook whose formulas are live."""

from __future__ import annotations

import io
from datetime import UTC, datetime

from xlsxwriter import Workbook

from calc.case.case import Case
from calc.formula.cells import Cell
from calc.publish.outputs.workbook import contents, outcome
from calc.publish.outputs.workbook.excel import Excel
from calc.publish.outputs.workbook.names import define_names
from calc.publish.outputs.workbook.sheets import Address, Book, Sheet


def workbook(case: Case) -> bytes:
    about, file = case.about, io.BytesIO()
    with Workbook(file, {"in_memory": True}) as target:
        # Left to itself the library would stamp the file with the time.
        created = datetime(1980, 1, 1, tzinfo=UTC)
        target.set_properties({"title": about.title, "author": about.organisation or "", "created": created})
        say = case.language.say
        marks = [say("notices.confidential.text")] if about.edition == "confidential" else []
        marks += [say("common.fictional_because", what=about.fictional)] if about.fictional else []
        book = Book(target, case.language, " ".join(marks))
        first = Sheet(book, "results", outcome.WIDTHS, about.title)
        front = Sheet(book, "introduction", (54, 34, 32), about.title)
        where: dict[Cell, Address] = {}
        excel = Excel(book, case.model, where)
        starts = contents.inputs(book, case, where) | contents.calculation(book, case, where, excel)
        outcome.outcome(first, case, excel, where, define_names(book, case.model, where))
        if case.published:
            contents.verdicts(book, case, where)
        contents.introduction(front, case, starts)
        for sheet in book.sheets:
            sheet.break_pages()
    return file.getvalue()
