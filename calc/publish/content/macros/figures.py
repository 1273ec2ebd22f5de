"""Macros for a figure in running text, and for words that depend on one."""

from __future__ import annotations

from collections.abc import Mapping

from markupsafe import Markup, escape

from calc.errors import BijlageError, nearest
from calc.formula.cells import Cell
from calc.publish.content.figures.inline import figure, view_of
from calc.publish.content.page import Page
from calc.units import UNITS, round_half_away


def checked_decimals(decimals: int | None) -> int | None:
    if decimals not in (None, *range(13)):
        raise BijlageError("decimals= takes a whole number from 0 to 12")
    return decimals


def value(
    page: Page,
    name: str,
    *,
    decimals: int | None = None,
    unit: str | None = None,
    case: str | None = None,
    pins: Mapping[str, str | int] | None = None,
    rounding: bool = True,
) -> Markup:
    """A figure, as `value("wacc_nominal[low]")`, with the published one where that reads differently.

    `unit="bp"` or `"million_euro"` shows it in a related unit. `pins={"wacc": "5%"}` gives it under other
    inputs or settings, and `rounding=False` without the rounding steps that are only assumed.
    """
    view = view_of(page, case, pins, rounding)
    cell = view.case.model.cell(name)
    own = cell.quantity.unit
    related = {n: u for n, u in UNITS.items() if u.is_like(own)}
    if unit is not None and unit not in related:
        raise BijlageError(f"'{name}' cannot be shown in '{unit}'; choose from {', '.join(related)}")
    if unit is not None and decimals is None and related[unit].power < own.power <= 0:
        decimals = related[unit].decimals
    return figure(page, view, cell, decimals=checked_decimals(decimals), unit=related[unit] if unit else None)


def published(page: Page, name: str, *, source: str | None = None, case: str | None = None) -> Markup:
    """A figure as the publication prints it. `source="Tabel 3"` chooses among different printings."""
    shown = page.case_of(case)
    if (cell := shown.model.cell(name)).withheld:
        return escape(cell.shown)
    places = shown.published_as(cell)
    texts = dict.fromkeys(found.printed.text for found in places if source in (None, found.source))
    if not texts:
        where = f" at '{source}'{nearest(source, (found.source for found in places))}" if source else ""
        raise BijlageError(f"published.csv has no '{name}'{where}")
    if len(texts) > 1:
        raise BijlageError(f"'{name}' is printed as {' and '.join(texts)}; choose with source=")
    return page.render("published.html", text=next(iter(texts)))


def compared(
    page: Page, first: str, second: str, higher: str, equal: str, lower: str, *, case: str | None = None
) -> str:
    """Words that follow the result: `compared("a", "b", "hoger dan", "gelijk aan", "lager dan")`.

    The two count as equal when they are so at the finer of the precisions at which they are shown.
    """
    model = page.case_of(case).model
    cells: tuple[Cell, Cell] = model.cell(first), model.cell(second)
    places = max(cell.decimals + cell.quantity.unit.power for cell in cells)
    one, other = (round_half_away(cell.value, places) for cell in cells)
    return higher if one > other else lower if one < other else equal


def setting(
    page: Page,
    name: str,
    offset: int = 0,
    *,
    words: Mapping[str, str] | None = None,
    spelled: bool = False,
    case: str | None = None,
) -> str:
    """A setting of the case: `setting("base_year")`, or the year after it: `setting("base_year", 1)`.

    `words={"printed": "gedrukte", "real": "reële"}` gives the words for each value it can have.
    `spelled=True` gives a number up to twenty as a word.
    """
    settings = page.case_of(case).model.blueprint.settings
    if name not in settings:
        raise BijlageError(f"unknown setting '{name}'{nearest(name, settings)}")
    if words is not None:
        if settings[name] not in words:
            raise BijlageError(f"words= has nothing for '{settings[name]}', the value of '{name}'")
        return words[settings[name]]
    if offset and not settings[name].isdecimal():
        raise BijlageError(f"the setting '{name}' is not a number, so nothing can be added to it")
    if spelled and settings[name].isdecimal():
        return page.language.spelled(int(settings[name]) + offset)
    return str(int(settings[name]) + offset) if offset else settings[name]
