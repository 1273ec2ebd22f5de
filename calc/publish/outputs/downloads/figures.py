"""All figures of a case as a file, for a spreadsheet or for a program."""

from __future__ import annotations

import csv
import io
import json
from decimal import Decimal

from calc import __version__
from calc.case.case import Case
from calc.formula.cells import DUTCH_KIND, Cell
from calc.publish.content import wording
from calc.review.fingerprint import fingerprint
from calc.review.listing import NOT_RECOMPUTABLE, listing

HEADS = ("naam", "omschrijving", "waarde", "eenheid", "weergave", "soort", "bron", "opmerking")


def as_json(case: Case) -> bytes:
    """`figures` is what `bijlage values --json` prints."""
    content = {
        "annex": case.id,
        "version": __version__,
        "fingerprint": fingerprint(case),
        "fictional": case.about.fictional,
        "figures": listing(case),
    }
    return (json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode()


def as_csv(case: Case) -> bytes:
    """As a Dutch Excel opens it by a double click: a byte order mark, semicolons and decimal commas."""
    file = io.StringIO()
    writer = csv.writer(file, delimiter=";")
    writer.writerow(HEADS)
    writer.writerows(_row(case, name, cell) for name, cell in case.figures().items())
    return file.getvalue().encode("utf-8-sig")


def _row(case: Case, name: str, cell: Cell) -> list[str]:
    given, unit = cell.given, cell.quantity.unit
    remarks = (
        case.about.fictional and "fictief",
        cell.rounding and wording.rounding(cell.rounding, cell.quantity.unit),
        not given and wording.lacking(cell),
    )
    return [
        _as_text(name),
        _as_text(case.model.label(cell)),
        "" if cell.number is None else f"{Decimal(repr(cell.number)):f}".removesuffix(".0").replace(".", ","),
        "fractie" if unit.is_rate else "euro" if unit.prefix else "getal",
        NOT_RECOMPUTABLE if cell.number is None else cell.text,
        DUTCH_KIND[given.kind] if given else "berekend",
        _as_text(wording.provenance(given)) if given else "",
        "; ".join(remark for remark in remarks if remark),
    ]


def _as_text(text: str) -> str:
    """A spreadsheet would run a field that starts like a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
