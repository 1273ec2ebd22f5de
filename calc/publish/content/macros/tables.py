"""Macros for tables of figures."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from markupsafe import Markup

from calc.case.invented import is_invented
from calc.errors import BijlageError
from calc.publish.content.authorship import is_ours
from calc.publish.content.figures import tables
from calc.publish.content.figures.inline import View, view_of
from calc.publish.content.figures.slices import fixed_members
from calc.publish.content.figures.tables import Names, Table
from calc.publish.content.macros.figures import checked_decimals
from calc.publish.content.page import Page

NARROW = 22  # em; a table of no more is not stretched over the page


def table(
    page: Page,
    names: Names,
    *,
    title: str,
    number: str | None = None,
    source: str | None = None,
    id: str | None = None,
    across: str | None = None,
    headings: Mapping[str | int, str] | None = None,
    corner: str | None = None,
    totals: Mapping[str, Sequence[str]] | None = None,
    at: Mapping[str, str | int] | None = None,
    decimals: int | None = None,
    case: str | None = None,
    pins: Mapping[str, str | int] | None = None,
    rounding: bool = True,
    ours: bool | None = None,
) -> Markup:
    """A table with a row per quantity: `table(["risk_free_rate", "**cost_of_debt**"], title="...")`.

    `**` marks a result, and `{"Label": "name"}` words the rows otherwise. Its columns are the case's, or the
    members of `across="year"`. `headings={"high": "Bovengrens"}` words a column otherwise, and
    `corner="Parameter"` the heading above the rows' labels. `totals={"Gemiddelde": ["mean_yield"]}` adds
    closing columns, with a name (or `""`) per quantity. `at={"frequency": "daily"}` fixes a dimension.
    With `number="Tabel 1"` its id is `tabel-1`. `pins` and `rounding` are as for `value`. In a reconstruction
    a table without `number` is marked as our addition; `ours=True` or `False` decides otherwise.
    """
    view = view_of(page, case, pins, rounding)
    model = view.case.model
    fixed = fixed_members(model, at)
    content = tables.by_quantity(
        model, tables.entries_of(model, names, fixed), across, fixed, headings, totals
    )
    return captioned(page, view, _cornered(content, corner), decimals, title, number, source, id, ours)


def table_by(
    page: Page,
    over: str,
    names: Names,
    *,
    title: str,
    number: str | None = None,
    source: str | None = None,
    id: str | None = None,
    across: str | None = None,
    attributes: Sequence[str] = (),
    labels: str | None = None,
    once: Sequence[str] = (),
    corner: str | None = None,
    totals: Mapping[str, Sequence[str]] | None = None,
    at: Mapping[str, str | int] | None = None,
    decimals: int | None = None,
    case: str | None = None,
    pins: Mapping[str, str | int] | None = None,
    rounding: bool = True,
    ours: bool | None = None,
) -> Markup:
    """A table with a row per member: `table_by("peer", ["peer_beta"], title="...")`.

    `over` may select, as `"peer[sector=energie]"`. A quantity with a second dimension gets a column for each
    of its members, or for those of `across="year[2016|2021]"`. `attributes=["country"]` adds columns of
    words; in `attributes=["country", "peer"]` the dimension itself says where the members' names stand.
    `labels="country"` words the rows by an attribute instead of those names. A quantity that holds for all
    members stands in every row, or with `once=["p_value"]` in the first only.
    `totals={"Mediaan": ["asset_beta"]}` adds closing rows, with a name (or `""`) under each quantity.
    The rest is as for `table`, which alone takes `headings` and shows `**`.
    """
    view = view_of(page, case, pins, rounding)
    model = view.case.model
    fixed = fixed_members(model, at)
    entries = tables.entries_of(model, names, fixed)
    if across:
        entries = tables.narrowed(model, entries, across, fixed)
    content = tables.by_member(model, over, entries, fixed, attributes, totals, labels, once)
    return captioned(page, view, _cornered(content, corner), decimals, title, number, source, id, ours)


def _cornered(content: Table, corner: str | None) -> Table:
    return content if corner is None else replace(content, corner=corner)


def captioned(
    page: Page,
    view: View,
    content: Table,
    decimals: int | None,
    title: str,
    number: str | None,
    source: str | None,
    id: str | None,
    ours: bool | None = None,
) -> Markup:
    if not content.headings and not content.word_headings:
        raise BijlageError("a table needs the name of a quantity")
    return page.render(
        "captioned-table.html",
        id=page.caption_id(title, number, id),
        number=number,
        title=title,
        ours=is_ours(page, number, ours),
        fictional=is_invented(view.case, content.cells),
        narrow=content.width <= NARROW,
        table=tables.render(page, view, content, decimals=checked_decimals(decimals)),
        source=source or tables.sources(content, page.language),
        notes=tables.notes(content, page.language),
    )
