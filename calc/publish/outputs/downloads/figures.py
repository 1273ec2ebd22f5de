"""All figures of a case as a file, for a spreadsheet or for a program."""

from __future__ import annotations

import csv
import io
import json
from decimal import Decimal

from calc import __version__
from calc.case.case import Case
from calc.case.invented import is_invented
from calc.formula.cells import Cell
from calc.publish.content import wording
from calc.review.fingerprint import fingerprint
from calc.review.listing import listing
from calc.review.reasons import lacking


def as_json(case: Case) -> bytes:
    """`figures` is what `bijlage values --json` prints."""
    content = {
        "annex": case.id,
        "version": __version__,
        "fingerprint": fingerprint(case),
        "fictional": case.about.fictional,
        **({"edition": case.about.edition} if case.about.edition else {}),
        "figures": listing(case),
    }
    return (json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode()


def as_csv(case: Case) -> bytes:
    """As Excel in the language of the case opens it by a double click, byte order mark included."""
    file = io.StringIO()
    writer = csv.writer(file, delimiter=case.language.say("downloads.delimiter"))
    writer.writerow(case.language.entry("downloads.heads"))
    writer.writerows(_row(case, name, cell) for name, cell in case.figures().items())
    return file.getvalue().encode("utf-8-sig")


def _row(case: Case, name: str, cell: Cell) -> list[str]:
    given, unit, language = cell.given, cell.quantity.unit, case.language
    remarks = (
        case.about.edition == "confidential" and language.say("notices.confidential.label"),
        is_invented(case, [cell]) and language.say("common.fictional"),
        cell.rounding and wording.rounding(cell.rounding, cell.quantity.unit, cell.language),
        not given and lacking(cell),
        wording.unrounded(cell),
    )
    return [
        _as_text(name),
        _as_text(case.model.label(cell)),
        ""
        if cell.number is None
        else f"{Decimal(repr(cell.number)):f}".removesuffix(".0").replace(".", language.decimal_mark),
        language.say(f"downloads.unit.{'fraction' if unit.is_rate else unit.currency or 'number'}"),
        cell.shown,
        wording.kind(given, language) if given else language.say("downloads.computed"),
        _as_text(wording.provenance(given, language)) if given else "",
        "; ".join(remark for remark in remarks if remark),
    ]


def _as_text(text: str) -> str:
    """A spreadsheet would run a field that starts like a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
