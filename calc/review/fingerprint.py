"""A short digest of a case's data and formulas."""

from __future__ import annotations

import hashlib
import json
from functools import lru_cache

from calc.case.case import Case
from calc.formula.cells import Given
from calc.formula.program import program


@lru_cache(maxsize=8)
def fingerprint(case: Case) -> str:
    """Covers each input with its kind and source, each formula as it ran, and the published figures.

    It is taken from what was read and not from the files, so folders, encodings, line endings and
    comments do not move it.
    """
    cells = list(case.model)
    ran = program(cells)
    content = [
        [[cell.name, cell.quantity.unit.name, cell.given and _stated(cell.given)] for cell in cells],
        [[cell.name, cell.rounding.kind, cell.rounding.source] for cell in cells if cell.rounding],
        ran.trees,
        ran.folds,
        [[f.source, f.name, f.printed.text, *filter(None, [f.other_method])] for f in case.published],
    ]
    digest = hashlib.sha256(json.dumps(content).encode()).hexdigest()
    return "-".join(digest[at : at + 4] for at in range(0, 20, 4))


def _stated(given: Given) -> list[object]:
    # The last bits of an estimate depend on the processor that made it.
    value = f"{given.value:.11e}" if given.origin and given.value is not None else given.value
    stated = [value, given.decimals, given.kind, given.source, given.origin and given.origin.english]
    return [*stated] if given.printed is None else [*stated, given.printed]
