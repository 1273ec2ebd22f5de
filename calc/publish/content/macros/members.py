"""Macros for words that follow the members of a dimension: how many, which, and over what years."""

from __future__ import annotations

from typing import Literal

from calc.errors import BijlageError
from calc.formula.cells import ancestry
from calc.formula.indices import Dimension
from calc.formula.model import Model
from calc.publish.content.figures.slices import members_over, slice_of
from calc.publish.content.page import Page


def _selected(model: Model, over: str, behind: str | None) -> tuple[Dimension, list[str]]:
    dimension, found = members_over(model, over, (), {})
    if behind is None:
        return dimension, found
    cells = ancestry(slice_of(model, behind, {}).cells.values())
    used = {model.members(cell).get(dimension.name) for cell in cells}
    if used <= {None}:
        raise BijlageError(f"'{behind}' rests on no figure per {dimension.name}")
    return dimension, [member for member in found if member in used]


def count(
    page: Page,
    dimension: str,
    *,
    attribute: str | None = None,
    behind: str | None = None,
    spelled: bool = False,
    case: str | None = None,
) -> str:
    """The number of members of a dimension, or of a part of it: `count("peer[sector=energie]")`.

    `spelled=True` gives a word up to twenty: "zeven". `attribute="country"` counts the different countries.
    `behind="asset_beta"` counts only the members on whose figures that figure rests.
    """
    number = len(_names(*_selected(page.case_of(case).model, dimension, behind), attribute))
    return page.language.spelled(number) if spelled else str(number)


def members(
    page: Page,
    dimension: str,
    *,
    attribute: str | None = None,
    behind: str | None = None,
    last: Literal["and", "or"] = "and",
    case: str | None = None,
) -> str:
    """The members by their labels: `members("country")` reads "Nederland en Duitsland".

    `members("peer[sector=water]", attribute="country")` names each of their countries once. `behind` is as
    for `count`.
    """
    if not (names := _names(*_selected(page.case_of(case).model, dimension, behind), attribute)):
        raise BijlageError(f"'{dimension}' has no members to name here")
    return page.language.listed(names, last)


def _names(dimension: Dimension, found: list[str], attribute: str | None) -> list[str]:
    if attribute is None:
        return [dimension.label_of(member) for member in found]
    return list(dict.fromkeys(filter(None, (dimension.attribute_of(m, attribute) for m in found))))


def window(
    page: Page,
    dimension: str,
    part: Literal["words", "dash", "first", "last"] = "words",
    *,
    behind: str | None = None,
    case: str | None = None,
) -> str:
    """The years of a dimension: `window("year")` reads "2016 tot en met 2021", and with `"dash"` "2016-2021".

    `"first"` and `"last"` give one end. `window("market_year", behind="new_loan_rate[2016]")` gives the years
    on which that figure rests. Years with a gap between them are listed one by one.
    """
    _, found = _selected(page.case_of(case).model, dimension, behind)
    if not found or not all(member.isdecimal() for member in found):
        raise BijlageError(f"'{dimension}' has no years, or not only years; members() names any members")
    years = sorted(found, key=int)
    first, last = years[0], years[-1]
    if part in ("first", "last"):
        return first if part == "first" else last
    if first == last or int(last) - int(first) >= len(years) or (len(years) == 2 and part == "words"):
        return page.language.listed(years)
    return page.say("common.from_to", first=first, last=last) if part == "words" else f"{first}-{last}"
