"""Macros for the reviewer's tools: what if, the list of inputs, the downloads and the colophon."""

from __future__ import annotations

import shlex
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from calc import __version__
from calc.formula.cells import DUTCH_KIND, Cell, ancestry
from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.formula.plain import with_labels
from calc.formula.tree import Ref
from calc.publish import wording
from calc.publish.exhibits.figures import Shown, block_anchor, figure
from calc.publish.exhibits.tables import member_labels
from calc.publish.exports import figures_address, workbook_address
from calc.publish.page import Page
from calc.publish.tools import what_if as scenario
from calc.review.fingerprint import fingerprint
from calc.review.listing import NOT_RECOMPUTABLE

MOST_LISTED = 16
"""Of a longer table of inputs the list gives the count and the range."""


def what_if(page: Page) -> Markup:
    """A form in which the reader changes any input of the WACC, or leaves out a peer, and sees the result.

    It works on the site only, so give its chapter the front matter `pdf: false`.
    """
    case, model = page.case, page.case.model
    rows = [row for row in scenario.table_rows(model) if any(row)]
    cells = ancestry(cell for row in rows for cell in row if cell)
    page.script("calculation.js")
    page.script("what-if.js")
    return page.render(
        "what-if.html",
        rows=rows,
        columns=[model.dimensions[COLUMN].label_of(column) for column in model.blueprint.columns],
        beside="Gepubliceerd" if case.published else "Oorspronkelijk",
        compared=partial(scenario.published, case) if case.published else _original,
        groups=scenario.groups(model, cells),
        removable=scenario.removable(model, cells),
        place={cell: n for n, cell in enumerate(cells)},
        calculation=scenario.calculation(model, cells),
        fictional=case.about.fictional,
        workbook=page.url(workbook_address(case.id)),
    )


def _original(cell: Cell) -> str:
    return NOT_RECOMPUTABLE if cell.number is None else cell.text


@dataclass(frozen=True, slots=True)
class _Inputs:
    """The cells of one quantity that have the same kind and source."""

    id: str | None
    label: str
    kind: str
    source: str
    cells: list[Cell]

    @property
    def ends(self) -> list[Cell]:
        known = sorted((cell for cell in self.cells if cell.number is not None), key=lambda cell: cell.value)
        return [known[0], known[-1]] if known else []


def inputs(page: Page) -> Markup:
    """All inputs of the annex with their kind and source, and its rounding steps.

    It ends with the formula, in words, of each figure before it that has no formula block.
    """
    case, model = page.case, page.case.model
    steps: dict[tuple[str, str, str], list[str]] = {}
    for name, rule in model.blueprint.rules.items():
        if step := rule.rounding:
            places = wording.places(step, model.quantity(name).unit)
            alike = steps.setdefault((places, DUTCH_KIND[step.kind], step.source), [])
            alike.append(model.quantity(name).label)
    others = _other_formulas(page)
    listed = page.render(
        "inputs.html",
        rows=[row for name in model.blueprint.inputs for row in _input_rows(page, model, name)],
        steps=steps,
        most=MOST_LISTED,
        members=lambda cell: member_labels(model, model.members(cell)),
        shown=partial(figure, page, case, marks=False),
        fictional=case.about.fictional,
    )
    return listed + page.render("other-formulas.html", rows=others) if others else listed


def _other_formulas(page: Page) -> list[tuple[str, str, str]]:
    """On paper there are no derivations, so this is where such a figure's link leads."""
    case, rows = page.case, []
    for cell in ancestry(page.state(Shown).cells):
        if cell.definition is None or isinstance(cell.definition.body, Ref):  # that leads to its operand
            continue
        if (id := block_anchor(case, cell)) not in page.part.targets:
            label = cell.quantity.label
            words = with_labels(cell.definition.body, label, case.model.dimensions)
            step, unit = cell.rounding, cell.quantity.unit
            rounded = f", afgerond op {wording.places(step, unit)}" if step else ""
            rows.append((page.target(id, label), label, words + rounded))
    return rows


def _input_rows(page: Page, model: Model, name: str) -> list[_Inputs]:
    label, cells = model.quantity(name).label, model.cells(name).values()
    alike: dict[tuple[str, str], list[Cell]] = {}
    for cell in cells:
        if given := cell.given:
            # How each of many estimates was made is left to the workbook and the derivations.
            brief = given.origin and len(cells) > 2
            source = f"{given.source}; herkomst in het rekenmodel" if brief else wording.provenance(given)
            alike.setdefault((DUTCH_KIND[given.kind], source), []).append(cell)
    id = page.target(f"invoer-{name}", label) if alike else None
    return [
        _Inputs(None if n else id, label, kind, source, found)
        for n, ((kind, source), found) in enumerate(alike.items())
    ]


def downloads(page: Page) -> Markup:
    """Links to the annex's workbook and to all its figures as CSV and JSON."""
    id = page.case.id
    return page.render(
        "downloads.html",
        workbook=page.url(workbook_address(id)),
        csv=page.url(figures_address(id, "csv")),
        json=page.url(figures_address(id, "json")),
    )


def colophon(page: Page) -> Markup:
    """The version of Bijlage, the fingerprint of the annex's data and formulas, and how to reproduce it."""
    case = page.case
    return page.render(
        "colophon.html",
        version=__version__,
        fingerprint=fingerprint(case),
        command=shlex.join(["bijlage", "build", "--annex", case.id]),
    )
