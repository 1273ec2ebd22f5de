"""The macro for the list of inputs and rounding steps."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from calc.errors import BijlageError, nearest
from calc.formula.cells import Cell, Given, ancestry
from calc.formula.model import Model
from calc.formula.notation.plain import with_labels
from calc.formula.tree import Ref
from calc.publish.content import wording
from calc.publish.content.figures.inline import Shown, block_anchor, figure
from calc.publish.content.figures.results import Table
from calc.publish.content.figures.slices import slice_of
from calc.publish.content.figures.tables import Row, member_labels
from calc.publish.content.page import Page

MOST_LISTED = 16
"""Of a longer table of inputs the list gives the count and the range. The site has the rest, folded."""
MOST_ESTIMATES = 6
"""The same for figures that are estimated from series: one regression gives a dozen such tables."""
WIDEST = 12


@dataclass(frozen=True, slots=True)
class _Inputs:
    """The cells of one quantity that have the same kind and source."""

    id: str | None
    label: str
    kind: str
    source: str
    missing: str
    cells: list[Cell]

    @property
    def ends(self) -> list[Cell]:
        known = sorted((cell for cell in self.cells if cell.number is not None), key=lambda cell: cell.value)
        return [known[0], known[-1]] if known else []

    @property
    def is_long(self) -> bool:
        origins = (cell.given and cell.given.origin for cell in self.cells)
        estimated = all(origin and not origin.case for origin in origins)
        return bool(self.ends) and len(self.cells) > (MOST_ESTIMATES if estimated else MOST_LISTED)


@dataclass(frozen=True, slots=True)
class _Whole:
    """A long table of inputs, in full."""

    name: str
    label: str
    across: str
    table: Table


def inputs(page: Page, *, site_only: Sequence[str] = ()) -> Markup:
    """All inputs of the annex with their kind and source, and its rounding steps.

    Inputs without a value are listed apart, by what is missing. On the site it ends with the formula, in
    words, of each figure before it that has no formula block. `site_only=["example_beta"]` keeps inputs off
    paper, which is refused if a figure shown before it rests on one.
    """
    case, model = page.case, page.case.model
    _require_idle(page, site_only)
    steps: dict[tuple[str, str, str], list[str]] = {}
    for name, rule in model.blueprint.rules.items():
        if step := rule.rounding:
            places = wording.places(step, model.quantity(name).unit, page.language)
            alike = steps.setdefault((places, wording.kind(step, page.language), step.source), [])
            alike.append(model.quantity(name).label)
    others = _other_formulas(page)
    rows = {name: _input_rows(page, model, name) for name in model.given}
    long = [name for name, own in rows.items() if any(row.is_long for row in own)]
    every, absent = [row for own in rows.values() for row in own], dict[tuple[str, str], list[_Inputs]]()
    for row in (row for row in every if row.missing):
        absent.setdefault((row.missing[0].upper() + row.missing[1:], row.source), []).append(row)
    listed = page.render(
        "inputs.html",
        rows=[row for row in every if not row.missing],
        absent=absent,
        site_only=site_only,
        steps=steps,
        whole=[_whole(model, name) for name in long],
        members=lambda cell: member_labels(model, model.members(cell)),
        shown=partial(figure, page, case, marks=False),
        unrounded=len(case.unrounded),
        fictional=case.about.fictional,
    )
    return listed + page.render("other-formulas.html", rows=others) if others else listed


def _require_idle(page: Page, names: Sequence[str]) -> None:
    used = {cell.quantity.name for cell in ancestry(page.state(Shown).cells if names else ())}
    for name in names:
        if name not in (given := page.case.model.given):
            raise BijlageError(f"site_only: '{name}' is no input{nearest(name, given)}")
        if name in used:
            raise BijlageError(f"site_only: a figure in the annex rests on '{name}', so it must be listed")


def _whole(model: Model, name: str) -> _Whole:
    found = slice_of(model, name, {})
    top = model.dimensions[found.free[-1]]
    used = found.members(top.name)
    across = len(found.free) > 1 and len(used) <= WIDEST
    members = (
        [*(m for m in top.members if m in used), *sorted(used.difference(top.members))] if across else [""]
    )
    rows = [
        Row(member_labels(model, side), [found.cell({top.name: member, **side}) for member in members])
        for side in found.combinations(model, top.name if across else None)
    ]
    corner = ", ".join(model.dimensions[d].label for d in found.free[: -1 if across else None])
    heads = [*map(top.label_of, members)] if across else [model.language.say("common.value")]
    return _Whole(name, found.label, top.label if across else "", Table(corner, heads, rows))


def _other_formulas(page: Page) -> list[tuple[str, str, str]]:
    """This is where such a figure's link leads in a browser that cannot open its derivation."""
    case, rows = page.case, []
    for cell in ancestry(page.state(Shown).cells):
        if cell.definition is None or isinstance(cell.definition.body, Ref):  # that leads to its operand
            continue
        if (id := block_anchor(case, cell)) not in page.group.targets:
            label = cell.quantity.label
            words = with_labels(cell.definition.body, label, case.model.blueprint)
            step, unit = cell.rounding, cell.quantity.unit
            if step:
                words = page.say(
                    "inputs.then_rounded", formula=words, places=wording.places(step, unit, page.language)
                )
            rows.append((page.target(id, label), label, words))
    return rows


def _input_rows(page: Page, model: Model, name: str) -> list[_Inputs]:
    label, cells = model.quantity(name).label, model.cells(name).values()
    alike: dict[tuple[str, str, str], list[Cell]] = {}
    for cell in cells:
        if given := cell.given:
            missing = "" if cell.withheld else given.missing.rstrip(".")
            source = _source(page, given, len(cells), missing)
            alike.setdefault((wording.kind(given, page.language), source, missing), []).append(cell)
    id = page.target(f"invoer-{name}", label) if alike else None
    return [_Inputs(None if n else id, label, *said, found) for n, (said, found) in enumerate(alike.items())]


def _source(page: Page, given: Given, count: int, missing: str) -> str:
    if missing:
        return "" if given.source in (given.missing, page.say("inputs.unpublished")) else given.source
    if not given.origin or given.origin.withheld:
        return wording.provenance(given, page.language)
    if count > 2:  # how each of many estimates was made is left to the workbook and the derivations
        return page.say("inputs.see_workbook", source=given.source)
    return _files_on_site_only(wording.provenance(given, page.language), page)


def _files_on_site_only(text: str, page: Page) -> Markup:
    """The name of a project's file means nothing to a reader of the paper: "column ‘NL’[ of yields.csv]"."""
    before, between, _ = page.say("estimates.column", name="|", file="|").split("|")
    column, of = f"{re.escape(before)}.*?{re.escape(between[0])}", re.escape(between[1:])
    parts = re.split(rf"({column})({of}.+?\.\w{{3,4}}\b(?![\w.-]*\.\w))", text)
    return Markup().join(
        Markup('<span class="site-only">{}</span>').format(part) if n % 3 == 2 else part
        for n, part in enumerate(parts)
    )
