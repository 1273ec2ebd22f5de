"""One figure as the reader sees it: its text, its link and its marks."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from calc.case.case import Case
from calc.case.published import Printed
from calc.case.result import result_of
from calc.formula.cells import Cell, Use
from calc.formula.selectors import split_name
from calc.publish.content.earlier import earlier_figure
from calc.publish.content.page import Page
from calc.review.check import check
from calc.units import Unit


@dataclass(frozen=True, slots=True)
class View:
    """A case as a macro shows it: as it is, or under other inputs."""

    case: Case
    scenario: str = ""
    """What was changed. Then no formula block shows its figures."""
    pinned: bool = False
    """Then its figures are not meant to match the publication."""

    @property
    def changed(self) -> bool:
        return bool(self.scenario)

    @property
    def folder(self) -> str:
        """Where in the site its derivations are."""
        own = f"/scenario-{hashlib.sha256(self.scenario.encode()).hexdigest()[:8]}" if self.changed else ""
        return self.case.id + own


@dataclass(slots=True)
class Scenarios:
    """The figures that are shown under other inputs, which need derivations of their own."""

    shown: dict[View, list[Cell]] = field(default_factory=dict)


@dataclass(slots=True)
class Shown:
    """The annex's own figures that its chapters have shown so far."""

    cells: dict[Cell, None] = field(default_factory=dict)


@dataclass(slots=True)
class _Views:
    made: dict[object, View] = field(default_factory=dict)


def view_of(
    page: Page, case: str | None = None, pins: Mapping[str, str | int] | None = None, rounding: bool = True
) -> View:
    shown = page.case_of(case)
    if not pins and rounding:
        return View(shown)
    changes = {name: str(text) for name, text in (pins or {}).items()}
    made, key = page.state(_Views).made, (shown.id, tuple(changes.items()), rounding)
    if key not in made:
        other = shown.changed(changes, rounding=rounding)
        made[key] = View(other, _scenario(shown, changes, rounding), pinned=bool(pins))
    return made[key]


def _scenario(case: Case, changes: Mapping[str, str], rounding: bool) -> str:
    def called(name: str) -> str:
        quantity = case.model.quantities.get(base := split_name(name)[0])
        return (
            quantity.label + name.removeprefix(base)
            if quantity
            else case.language.say("tables.setting", name=name)
        )

    parts = [f"{called(name)} = {text}" for name, text in changes.items()]
    parts += [] if rounding else [case.language.say("tables.unrounded")]
    return case.language.say("tables.scenario", changes="; ".join(parts))


def block_anchor(case: Case, cell: Cell) -> str:
    """The id of the first formula block that shows how this cell is computed."""
    definitions = case.model.definitions(cell.quantity.name)
    part = definitions.index(cell.definition) + 1 if cell.definition in definitions[1:] else ""
    return f"berekening-{cell.quantity.name}{part and f'-{part}'}"


def _href(page: Page, case: Case, cell: Cell) -> str | None:
    """A figure that only renames or rounds another leads to that one's block, if it has none itself."""
    anchor = f"invoer-{cell.quantity.name}" if cell.given else block_anchor(case, cell)
    body = None if cell.expr is None else cell.body
    found = page.href(anchor, case=None if case.id == page.annex else case.id)
    return found or (_href(page, case, body.cell) if isinstance(body, Use) else None)


def read_differently(case: Case, cell: Cell) -> list[Printed]:
    """What the publication prints for a figure, where that is not its computed value."""
    printed = [found.printed for found in case.published_as(cell)]
    return [one for one in printed if one.side(cell.value)]


def really_differs(case: Case, cell: Cell) -> bool:
    """Whether it reads differently from the publication, and rounding cannot explain that."""
    findings = check(case).of(cell) if read_differently(case, cell) else ()
    return any(finding.verdict == "differs" for finding in findings)


def _by_another_method(case: Case, cell: Cell) -> bool:
    if not case.published_as(cell) or not any(figure.other_method for figure in case.published):
        return False
    return all(finding.verdict == "not_recomputable" for finding in check(case).of(cell))


def _quoted(printed: Sequence[Printed], unit: Unit, bare: bool) -> list[str]:
    """Published figures beside one that is shown in `unit`: amounts in that unit, rates as printed."""
    if not unit.is_rate:
        return [
            p.language.number(p.value, unit, max(0, p.decimals + p.unit.power - unit.power), bare=bare)
            for p in printed
        ]
    return [p.text for p in [p for p in printed if p.unit.power == unit.power] or printed]


def figure(
    page: Page,
    shown: View | Case,
    cell: Cell,
    *,
    decimals: int | None = None,
    unit: Unit | None = None,
    bare: bool = False,
    marks: bool = True,
) -> Markup:
    """The figure, linked to how it came about. `bare` leaves the currency to a table's header.

    Its marks give the published figure where that reads differently, what it was in the version that the
    annex amends, and that an input is assumed.
    One that cannot be recomputed shows as it was printed, and says so.
    """
    view = shown if isinstance(shown, View) else View(shown)
    case, own = view.case, cell.quantity.unit
    places = [] if view.pinned else case.published_as(cell)
    printed = [found.printed for found in places]
    was = (
        earlier_figure(page, cell, unit, decimals, bare)
        if marks and case.id == page.annex and not view.changed
        else None
    )
    if decimals is None:
        decimals = cell.decimals if unit is None else max(0, cell.decimals + own.power - unit.power)
    unit = unit or own
    bare = bare and bool(unit.currency)
    # Our formula's result is not what another method's figure should have been.
    foreign = not view.changed and _by_another_method(case, cell)
    if cell.number is None or foreign:
        fitting = min(
            printed, key=lambda p: (p.unit != own, p.decimals != decimals, -p.decimals), default=None
        )
        text, others = fitting and fitting.text, []
    else:
        text = page.language.number(cell.stated, unit, decimals, bare=bare)
        differing = [] if view.pinned else read_differently(case, cell)
        others = _quoted(differing, unit, bare)
        if differing and len(differing) < len(printed):  # the place being read may print it as computed
            sources = dict.fromkeys(found.source for found in places if found.printed in differing)
            listed = page.language.listed
            others = [
                page.say("tables.printed_in", figures=listed(dict.fromkeys(others)), places=listed(sources))
            ]
    assumed = cell.given is not None and cell.given.kind == "assumed" and not case.about.fictional
    followed = case.id in page.site.annexes
    if followed and view.changed:
        page.state(Scenarios).shown.setdefault(view, []).append(cell)
    elif case.id == page.annex:
        page.state(Shown).cells[cell] = None

    def render() -> Markup:
        return page.render(
            "figure.html",
            cell=cell,
            as_published=cell.number is None or foreign,
            text=text,
            was=was,
            case=view.folder if followed else None,
            href=None if view.changed else _href(page, case, cell),
            published=list(dict.fromkeys(others)) if marks else [],
            differs=bool(others) and really_differs(case, cell),
            decided=bool(others) and cell.expr is not None and cell.quantity.name == result_of(case.model),
            assumed=assumed and marks,
        )

    return page.later(render)
