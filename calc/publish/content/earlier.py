"""The version that an annex amends. All that a page shows of it comes through `earlier`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

from calc.publish.content.page import Page
from calc.review.amendment import counterpart, reads_differently

if TYPE_CHECKING:
    from calc.case.case import Case
    from calc.formula.cells import Cell
    from calc.review.redline import Passage
    from calc.units import Unit


@dataclass(frozen=True, slots=True)
class Version:
    case: Case
    passages: Callable[[], Sequence[Passage]]
    """Its text, for the second round. There is none if the project has no chapters of it."""


@dataclass(slots=True)
class _Found:
    versions: list[Version | None] = field(default_factory=list)


def earlier(page: Page) -> Version | None:
    """The version that this page's annex amends, if any."""
    if not (found := page.state(_Found).versions):
        case = page.project.amended_by(page.case) if page.annex else None
        if case is None or case.id not in page.project.ids:
            found.append(Version(case, tuple) if case else None)
        else:
            found.append(Version(page.case_of(case.id), partial(page.site.passages_of, case.id)))
    return found[0]


def earlier_figure(page: Page, cell: Cell, unit: Unit | None, decimals: int | None, bare: bool) -> str | None:
    """What a figure of this annex was, shown in the same way; None if it reads the same or is not marked."""
    version = earlier(page)
    old = version and page.case.about.mark_changes and counterpart(cell, version.case.model)
    if not old:
        return None
    own, unit = old.quantity.unit, unit or cell.quantity.unit
    if not own.is_like(unit):
        return old.text if reads_differently(old, cell) else None
    if not reads_differently(old, cell, None if decimals is None else decimals + unit.power):
        return None
    decimals = max(0, old.decimals + own.power - unit.power) if decimals is None else decimals
    return page.language.number(old.stated, unit, decimals, bare=bare and bool(unit.currency))
