"""How each figure came about, in files that assets/derivation.js loads when a reader asks.

There is a file per quantity. It is a script and not JSON, so that it also loads where the site is opened
straight from a folder.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from urllib.parse import quote

from calc.case.case import Case
from calc.formula import tree
from calc.formula.cells import Cell, Use
from calc.formula.formulas import Definition
from calc.formula.model import Model
from calc.formula.notation import latex, numerals, symbols
from calc.formula.notation.html import as_html
from calc.formula.notation.plain import with_labels
from calc.formula.quantity import Quantity
from calc.publish.content import wording
from calc.publish.content.digest import digest
from calc.publish.content.figures.inline import Scenarios, View, block_anchor
from calc.publish.content.math import as_mathml
from calc.publish.content.page import Page
from calc.review.check import check
from calc.review.reasons import lacking, reason, verdict_of
from calc.units import decimals_needed, is_exact

ROOM = 25  # em; lines stand side by side where the dialog is wider, and scroll where it is narrower
DIGITS = 12  # significant, of an unrounded value; what follows is float noise


@dataclass(frozen=True, slots=True)
class _Links:
    """What the file of one quantity leads to in this build."""

    start: str  # the annex's first page
    blocks: list[str | None]  # one for each formula of the quantity
    others: list[str]  # the annexes that its inputs come from


def write_derivations(page: Page) -> None:
    """Those of the page's annex, and of the figures that its chapters show under other inputs."""
    if page.annex:
        _write(page, View(page.case), page.case.model.quantities)
    for view, cells in page.state(Scenarios).shown.items():
        _write(page, view, _behind(cells, view.case.model))


def _behind(cells: Iterable[Cell], model: Model) -> list[str]:
    """The quantities that a reader can reach from these cells. A file has all the cells of its quantity."""
    names = list(dict.fromkeys(cell.quantity.name for cell in cells))
    for name in names:
        names += dict.fromkeys(
            q.name for d in model.definitions(name) for q in d.operands if q.name not in names
        )
    return names


def _write(page: Page, view: View, names: Iterable[str]) -> None:
    content = digest(view.case, checked=not view.changed)
    for name in names:
        cells = view.case.model.cells(name).values()
        blocks = [_block(page, view, cell) for cell in {cell.definition: cell for cell in cells}.values()]
        origins = {c.given.origin.case for c in cells if c.given and c.given.origin}
        others = sorted(origins.intersection(page.site.annexes))
        links = _Links(quote(page.site.starts[view.case.id]), blocks, others)
        key = [content, view.scenario, name, links]
        script = page.cached("derivation", key, partial(_script, view, name, links))
        page.write(f"{view.folder}/afleiding/{name}.js", script)


def _block(page: Page, view: View, cell: Cell) -> str | None:
    """Where the annex shows this cell's formula or lists this input, from the root of the site."""
    anchor = f"invoer-{cell.quantity.name}" if cell.given else block_anchor(view.case, cell)
    target = None if view.changed else page.group.targets.get(anchor)
    return f"{quote(target.address)}#{quote(anchor)}" if target else None


def _script(view: View, name: str, links: _Links) -> bytes:
    about, model = view.case.about, view.case.model
    quantity, cells = model.quantity(name), model.cells(name).values()
    parts = list(dict.fromkeys(cell.definition for cell in cells))
    operands: dict[Cell, int] = {}
    figures = {}
    for cell in cells:
        figures[cell.name] = {
            "label": model.label(cell),
            "text": _text(cell),
            "part": parts.index(cell.definition),
            "operands": [operands.setdefault(operand, len(operands)) for operand in cell.operands],
            **(_given(cell, links.others) if cell.given else _computed(cell, view.case)),
            "verdicts": [] if view.changed else _verdicts(view, cell),
        }
    used = {quantity.name: quantity} | {cell.quantity.name: cell.quantity for cell in operands}
    content = {
        "language": model.language.code,
        "annex": about.short_title,
        "start": links.start,
        "publication": about.publication,
        "notices": list(
            filter(
                None,
                [
                    about.fictional and model.language.say("common.fictional_because", what=about.fictional),
                    view.scenario,
                ],
            )
        ),
        "definition": quantity.definition,
        "symbols": {known: _symbol(used[known], model) for known in used},
        "parts": [
            {"href": block, **(_formula(part, quantity, model) if part else {})}
            for part, block in zip(parts, links.blocks, strict=True)
        ],
        "operands": [[cell.name, model.label(cell), _text(cell, precise=True)] for cell in operands],
        "figures": figures,
    }
    return f"document.currentScript.derivations={json.dumps(content, separators=(',', ':'))};\n".encode()


def _symbol(quantity: Quantity, model: Model) -> str:
    return as_mathml(symbols.symbol(quantity, model.dimensions), display=False)


def _formula(definition: Definition, quantity: Quantity, model: Model) -> dict[str, object]:
    lines = latex.in_symbols(definition, quantity, model.blueprint, room=ROOM)
    implicit = isinstance(definition.body, tree.Equation)
    return {
        "lines": [as_mathml(line.latex, display=True) for line in lines],
        "words": ("" if implicit else f"{quantity.label} = ")
        + with_labels(definition.body, quantity.label, model.blueprint),
    }


def _text(cell: Cell, *, precise: bool = False) -> str:
    """With `precise`, as many decimals as the filled-in formula shows."""
    if cell.number is None:
        return cell.shown
    return numerals.result(cell)[0] if precise and not cell.rounding and not cell.given else cell.text


def _unrounded(value: float, cell: Cell) -> str:
    unit = cell.quantity.unit
    whole = math.floor(math.log10(abs(value))) + unit.power + 1 if value else 1
    return cell.language.number(value, unit, decimals_needed(value, unit, 0, DIGITS - max(whole, 0)))


def _given(cell: Cell, others: list[str]) -> dict[str, object]:
    given = cell.given
    assert given is not None
    origin = given.origin
    finer = cell.number is not None and not is_exact(cell.stated, cell.quantity.unit, cell.decimals)
    return {
        "kind": wording.kind(given, cell.language),
        "assumed": given.kind == "assumed",
        "source": given.source,
        "origin": wording.origin(given, cell.language),
        "from": [origin.case, origin.name] if origin and origin.case in others else None,
        "unrounded": finer and _unrounded(cell.value, cell),
        "assumption": cell.is_unrounded and f"{wording.unrounded(cell)}.",
        "missing": lacking(cell),
    }


def _computed(cell: Cell, case: Case) -> dict[str, object]:
    assert cell.expr is not None
    model = case.model
    implicit = cell.definition is not None and isinstance(cell.definition.body, tree.Equation)
    return {
        "repeats": isinstance(cell.body, Use),
        "filled": as_html(cell, _symbol(cell.quantity, model) if implicit else ""),
        "unrounded": cell.number is not None and _unrounded(numerals.unrounded(cell), cell),
        "assumption": cell in case.on_unrounded and cell.language.say("inputs.rests_on_unrounded"),
        "rounding": cell.rounding and wording.rounding(cell.rounding, cell.quantity.unit, cell.language),
        "missing": lacking(cell),
    }


def _verdicts(view: View, cell: Cell) -> list[list[str]]:
    """Each printed form of the figure, with its verdict, the reason and the places that print it."""
    places: dict[tuple[str, str, str], list[str]] = {}
    for finding in check(view.case).of(cell):
        said = (finding.published.printed.text, verdict_of(finding), reason(finding, view.case.model))
        places.setdefault(said, []).append(finding.published.source)
    return [[*said, "; ".join(dict.fromkeys(sources))] for said, sources in places.items()]
