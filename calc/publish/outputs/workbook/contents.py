"""What each sheet of the workbook says."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from itertools import islice

from calc import __version__
from calc.case.case import Case
from calc.case.unrounded import decimals_of
from calc.formula import tree
from calc.formula.cells import Cell
from calc.formula.formulas import Definition
from calc.formula.notation.plain import with_labels
from calc.formula.quantity import Quantity
from calc.publish.content import wording
from calc.publish.content.identity import notices
from calc.publish.outputs.workbook.excel import Excel, rounded
from calc.publish.outputs.workbook.sheets import Address, Book, Sheet, corners, number_format
from calc.publish.outputs.workbook.tables import WIDTHS, lay_out
from calc.review.check import check
from calc.review.claims import Span
from calc.review.fingerprint import fingerprint
from calc.review.reasons import lacking, reason, verdict_of


def inputs(book: Book, case: Case, where: dict[Cell, Address]) -> dict[str, Address]:
    """The inputs, each in a marked cell that is noted in `where`."""

    def put(sheet: Sheet, column: int, cell: Cell) -> None:
        assert cell.given is not None
        look = "obtained" if cell.given.origin else "assumed" if cell.given.kind == "assumed" else "input"
        decimals = cell.decimals
        if cell.is_unrounded:
            look, decimals = "assumed", max(decimals, decimals_of(cell, cell.value))
        number = number_format(cell.quantity.unit, decimals, book.language)
        if cell.number is None:
            where[cell] = sheet.formula(column, "NA()", None, number, look)
        else:
            where[cell] = sheet.number(column, cell.number, number, look)

    def notes(cell: Cell) -> tuple[str, str]:
        assert cell.given is not None
        source = wording.provenance(cell.given, book.language)
        if not cell.given.origin and (in_model := wording.origin(cell.given, book.language)):
            source = f"{source}; {in_model}"
        return wording.kind(cell.given, book.language), ". ".join(
            filter(None, (source, wording.unrounded(cell)))
        )

    sheet = Sheet(book, "inputs", WIDTHS)
    starts = lay_out(
        sheet,
        case.model,
        case.model.given,
        put,
        notes,
        (sheet.say("inputs.kind_heading"), sheet.say("inputs.source_heading")),
    )
    for name, start in starts.items():
        cells = [where[cell] for cell in case.model.cells(name).values()]
        _guard(book.sheet_of(start), case.model.quantity(name), cells)
    return starts


def _guard(sheet: Sheet, quantity: Quantity, cells: list[Address]) -> None:
    """Have Excel refuse text, which an average would skip, and values outside the quantity's range."""
    top, left, bottom, right = corners(cells)
    own, limits = Address(sheet.name, top, left).seen_from(sheet), quantity.range
    tests = ((">=", limits.minimum), ("<=", limits.maximum), (">", limits.above), ("<", limits.below))
    rules = [f"ISNUMBER({own})", *(f"{own}{sign}{limit!r}" for sign, limit in tests if limit is not None)]
    sheet.worksheet.data_validation(
        top,
        left,
        bottom,
        right,
        {
            "validate": "custom",
            "value": f"=AND({','.join(rules)})",
            "error_message": wording.allowed(quantity, sheet.book.language),
        },
    )


def calculation(book: Book, case: Case, where: dict[Cell, Address], excel: Excel) -> dict[str, Address]:
    """Every computed quantity, each after those it rests on."""
    model = case.model
    placed: list[Cell] = []

    def put(sheet: Sheet, column: int, cell: Cell) -> None:
        if cell.expr is None:  # pinned or disclosed
            number = number_format(cell.quantity.unit, cell.decimals, book.language)
            where[cell] = sheet.number(column, cell.value, number, "assumed")
        else:
            where[cell] = sheet.at(column)
            placed.append(cell)

    @cache
    def in_words(definition: Definition, label: str) -> str:
        words = with_labels(definition.body, label, model.blueprint)
        return (
            book.language.say("workbook.solution_of", equation=words)
            if isinstance(definition.body, tree.Equation)
            else words
        )

    def notes(cell: Cell) -> tuple[str]:
        parts = (
            cell.definition and in_words(cell.definition, cell.quantity.label),
            cell.rounding and wording.rounding(cell.rounding, cell.quantity.unit, cell.language),
            lacking(cell),
        )
        return (". ".join(part for part in parts if part),)

    computed = [name for name in model.quantities if name not in model.given]
    sheet = Sheet(book, "calculation", WIDTHS)
    starts = lay_out(sheet, model, computed, put, notes, (book.language.say("workbook.formula"),))
    for cell in placed:  # only now, since a quantity can rest on an earlier year of one below it
        sheet = book.sheet_of(where[cell])
        sheet.row, number = where[cell].row, number_format(cell.quantity.unit, cell.decimals, book.language)
        sheet.formula(where[cell].column, excel.formula(cell, sheet), cell.number, number)
    return starts


def verdicts(book: Book, case: Case, where: Mapping[Cell, Address]) -> None:
    """Printed beside computed. Whether the two read the same follows the inputs; the verdict cannot."""
    sheet = Sheet(book, "check", (38, 18, 14, 14, 15, 19, 58))
    yes, no, unknown = (sheet.say(f"workbook.{word}") for word in ("same", "not_same", "unknown"))
    for column, head in enumerate(book.language.entry("workbook.check_heads")):
        sheet.text(column, head, {2: "head_number", 3: "head_number", 4: "head_remark"}.get(column, "head"))
    sheet.down()
    sheet.repeat_headings()
    for finding in check(case).findings:
        printed, cell = finding.published.printed, finding.cell and case.model.cell(finding.cell.name)
        sheet.text(0, case.model.label(cell) if cell else finding.published.name)
        sheet.text(1, finding.published.source)
        stated = sheet.number(2, printed.value, number_format(printed.unit, printed.decimals, book.language))
        if cell and (cell.number is None or finding.computed is not None):  # not if made by another method
            number = number_format(printed.unit, printed.decimals + 2, book.language)
            live = sheet.formula(3, where[cell].seen_from(sheet), cell.number, number).seen_from(sheet)
            places = printed.decimals + printed.unit.power
            same = f"{rounded(live, places)}=ROUND({stated.seen_from(sheet)},{places})"
            if printed.circa:
                low, high = Span.of(printed).inner()
                same = f"AND(ROUND({live},12)>={low:.12f},ROUND({live},12)<={high:.12f})"
            now = unknown if cell.number is None else no if printed.side(cell.number) else yes
            sheet.formula(
                4, f'IF(ISNUMBER({live}),IF({same},"{yes}","{no}"),"{unknown}")', now, look="remark"
            )
        sheet.text(5, verdict_of(finding))
        sheet.text(6, reason(finding, case.model))
        sheet.down()


def standing(sheet: Sheet, case: Case) -> None:
    """What kind of document this is, and how far its figures can be taken."""
    say = sheet.say
    for notice in islice(notices(case), 1):
        sheet.paragraph(notice.text)
        if notice.kind == "reconstruction":
            sheet.paragraph(say("workbook.reconstruction_of", publication=case.about.publication))
    if check(case).departures:
        sheet.paragraph(say("workbook.departs"), look="warning")
    if case.unrounded:
        sheet.paragraph(say("workbook.unrounded", count=len(case.unrounded)))


def introduction(sheet: Sheet, case: Case, starts: Mapping[str, Address]) -> None:
    say = sheet.say
    standing(sheet, case)
    sheet.paragraph(say("workbook.made_with", version=__version__, fingerprint=fingerprint(case)))
    sheet.down()
    sheet.paragraph(say("workbook.use"), look="title")
    for line in case.language.entry("workbook.reading").values():
        sheet.paragraph(line)
    if any(cell.number is None for cell in case.model):
        sheet.paragraph(say("workbook.not_available"))
    sheet.down()
    for look, meaning in case.language.entry("workbook.legend").items():
        sheet.paragraph(meaning, look=look)
    for n, (name, start) in enumerate(starts.items()):
        if not n or sheet.table_is_full:
            sheet.down()
            sheet.start_table()
            sheet.line(say("common.quantity"), say("workbook.name"), say("workbook.on_sheet"), look="head")
        sheet.link(0, case.model.quantity(name).label, start)
        sheet.text(1, name, "note")
        sheet.text(2, start.sheet)
        sheet.down()
