"""What each sheet of the workbook says."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from calc import __version__
from calc.case.case import Case
from calc.formula import tree
from calc.formula.cells import DUTCH_KIND, Cell
from calc.formula.formulas import Definition
from calc.formula.notation.plain import with_labels
from calc.formula.quantity import Quantity
from calc.publish.content import wording
from calc.publish.outputs.workbook.excel import Excel, rounded
from calc.publish.outputs.workbook.sheets import Address, Book, Sheet, number_format
from calc.publish.outputs.workbook.tables import lay_out
from calc.review.check import check
from calc.review.fingerprint import fingerprint
from calc.review.reasons import VERDICTS, reason

READING = (
    "Wijzig een gekleurde cel op het blad Invoer, en alles wat daarop rust wordt opnieuw berekend.",
    "De formules zijn dezelfde als die van de bijlage. Er zijn geen macro's.",
    "Er wordt alleen afgerond waar een formule dat zegt; een cel bevat meer decimalen dan zij toont.",
    "Een afrondingsstap rondt twee keer af: de eerste keer haalt alleen rekenruis weg.",
    "Basispunten staan hier als percentage: 10 basispunten is 0,10%.",
)
LEGEND = (
    ("input", "Invoer: waargenomen of vastgesteld"),
    ("assumed", "Invoer: aanname"),
    ("obtained", "Invoer: geschat uit een reeks of uit een andere bijlage"),
)


def inputs(book: Book, case: Case, where: dict[Cell, Address]) -> dict[str, Address]:
    """The inputs, each in a marked cell that is noted in `where`."""

    def put(sheet: Sheet, column: int, cell: Cell) -> None:
        assert cell.given is not None
        look = "obtained" if cell.given.origin else "assumed" if cell.given.kind == "assumed" else "input"
        number = number_format(cell.quantity.unit, cell.decimals)
        if cell.number is None:
            where[cell] = sheet.formula(column, "NA()", None, number, look)
        else:
            where[cell] = sheet.number(column, cell.number, number, look)

    def notes(cell: Cell) -> tuple[str, str]:
        assert cell.given is not None
        return DUTCH_KIND[cell.given.kind], wording.provenance(cell.given)

    sheet = Sheet(book, "Invoer", "Invoer, met soort en bron")
    starts = lay_out(sheet, case.model, case.model.blueprint.inputs, put, notes, ("Soort", "Bron of reden"))
    for name in starts:
        _guard(sheet, case.model.quantity(name), [where[cell] for cell in case.model.cells(name).values()])
    return starts


def _guard(sheet: Sheet, quantity: Quantity, cells: list[Address]) -> None:
    """Have Excel refuse text, which an average would skip, and values outside the quantity's range."""
    top, left = min(cell.row for cell in cells), min(cell.column for cell in cells)
    own, limits = Address(sheet.name, top, left).seen_from(sheet), quantity.range
    tests = ((">=", limits.minimum), ("<=", limits.maximum), (">", limits.above), ("<", limits.below))
    rules = [f"ISNUMBER({own})", *(f"{own}{sign}{limit!r}" for sign, limit in tests if limit is not None)]
    sheet.worksheet.data_validation(
        top,
        left,
        max(cell.row for cell in cells),
        max(cell.column for cell in cells),
        {
            "validate": "custom",
            "value": f"=AND({','.join(rules)})",
            "error_message": wording.allowed(quantity),
        },
    )


def calculation(book: Book, case: Case, where: dict[Cell, Address]) -> dict[str, Address]:
    """Every computed quantity, each after those it rests on."""
    model = case.model
    excel = Excel(book, model, where)

    def put(sheet: Sheet, column: int, cell: Cell) -> None:
        number = number_format(cell.quantity.unit, cell.decimals)
        if cell.expr is None:  # pinned
            where[cell] = sheet.number(column, cell.value, number, "assumed")
        else:
            where[cell] = sheet.formula(column, excel.formula(cell, sheet), cell.number, number)

    @cache
    def in_words(definition: Definition, label: str) -> str:
        lead = "Oplossing van " if isinstance(definition.body, tree.Equation) else ""
        return lead + with_labels(definition.body, label, model.dimensions)

    def notes(cell: Cell) -> tuple[str]:
        parts = (
            cell.definition and in_words(cell.definition, cell.quantity.label),
            cell.rounding and wording.rounding(cell.rounding, cell.quantity.unit),
            wording.lacking(cell),
        )
        return (". ".join(part for part in parts if part),)

    computed = [name for name in model.quantities if name not in model.blueprint.inputs]
    return lay_out(Sheet(book, "Berekening", "Berekening"), model, computed, put, notes, ("Formule",))


def verdicts(book: Book, case: Case, where: Mapping[Cell, Address]) -> None:
    """Printed beside computed. Whether the two read the same follows the inputs; the verdict cannot."""
    sheet = Sheet(book, "Controle", "Controle van de gepubliceerde cijfers", (52, 28, 14, 14, 16, 22, 90))
    heads = ("Cijfer", "Vindplaats", "Gepubliceerd", "Berekend", "Nu gelijk na afronding")
    for column, head in enumerate((*heads, "Oordeel bij de oorspronkelijke invoer", "Toelichting")):
        sheet.text(column, head, "head_number" if column in (2, 3) else "head")
    sheet.down()
    for finding in check(case).findings:
        printed, cell = finding.published.printed, finding.cell
        sheet.text(0, case.model.label(cell) if cell else finding.published.name, "wrapped")
        sheet.text(1, finding.published.source, "wrapped")
        stated = sheet.number(2, printed.value, number_format(printed.unit, printed.decimals))
        if cell:
            number = number_format(printed.unit, printed.decimals + 2)
            live = sheet.formula(3, where[cell].seen_from(sheet), cell.number, number).seen_from(sheet)
            places = printed.decimals + printed.unit.power
            same = f"{rounded(live, places)}=ROUND({stated.seen_from(sheet)},{places})"
            now = "onbekend" if cell.number is None else "ja" if finding.verdict == "exact" else "nee"
            sheet.formula(4, f'IF(ISNUMBER({live}),IF({same},"ja","nee"),"onbekend")', now, look="remark")
        sheet.text(5, VERDICTS[finding.verdict])
        sheet.text(6, reason(finding, case.model), "wrapped")
        sheet.down()


def introduction(sheet: Sheet, case: Case, starts: Mapping[str, Address]) -> None:
    about = case.about
    if about.draft:
        sheet.line("Dit is een concept, geen vastgesteld besluit en geen publicatie van de ACM.")
    elif about.publication:
        sheet.line("Dit is een reconstructie en geen publicatie van de ACM.")
        sheet.line(f"Reconstructie van: {about.publication}")
    elif about.fictional:
        sheet.line("Dit is een rekenvoorbeeld en geen publicatie van de ACM.")
    if check(case).departures:
        sheet.line("Met de huidige invoer wijken de uitkomsten af van de publicatie.", look="warning")
    sheet.line(
        f"Gemaakt met Bijlage {__version__}; vingerafdruk van gegevens en formules {fingerprint(case)}."
    )
    sheet.down()
    sheet.line("Gebruik", look="title")
    for line in READING:
        sheet.line(line)
    if any(cell.number is None for cell in case.model):
        sheet.line("#N/B betekent dat invoer niet is gepubliceerd. Wie die invult, krijgt ook de uitkomsten.")
    sheet.down()
    for look, meaning in LEGEND:
        sheet.line(meaning, look=look)
    sheet.down()
    sheet.line("Grootheid", "Naam", "Blad", look="head")
    for name, start in starts.items():
        sheet.link(0, case.model.quantity(name).label, start)
        sheet.text(1, name, "note")
        sheet.text(2, start.sheet)
        sheet.down()
