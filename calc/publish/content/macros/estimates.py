"""Macros for how an estimate was made, and for the screening of peers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Literal

from markupsafe import Markup

from calc.errors import BijlageError
from calc.formula.cells import Cell, WithheldError
from calc.formula.model import Model
from calc.publish.content.figures import tables
from calc.publish.content.figures.inline import view_of
from calc.publish.content.figures.slices import members_over
from calc.publish.content.macros.tables import captioned
from calc.publish.content.page import Page


def estimated(
    page: Page, name: str, what: Literal["period", "series", "count", "method"], *, case: str | None = None
) -> str:
    """Words that follow an estimate: `estimated("risk_free_rate", "period")` reads "2021 tot en met 2023".

    `"series"` lists its columns, `"count"` reads "36 maandcijfers", and `"method"` says what was computed.
    A name without its index serves where the words are the same for all members.
    """
    model = page.case_of(case).model
    cells = list(model.cells(name).values()) if name in model.quantities else [model.cell(name)]
    if any(cell.given and cell.given.origin and cell.given.origin.withheld for cell in cells):
        raise WithheldError(f"how '{name}' was made is confidential")
    said = {dict(c.given.origin.facts).get(what, "") if c.given and c.given.origin else "" for c in cells}
    if "" in said:
        raise BijlageError(f"'{name}' is not an estimate")
    if len(said) > 1:
        raise BijlageError(f"the {what} of '{name}' differs by member; name one, as in '{cells[0].name}'")
    return said.pop()


def screen(
    page: Page,
    group: str,
    *,
    title: str,
    at_least: Mapping[str, str] | None = None,
    at_most: Mapping[str, str] | None = None,
    reason: str | None = None,
    number: str | None = None,
    source: str | None = None,
    id: str | None = None,
    case: str | None = None,
) -> Markup:
    """A table of all candidates, with who is in the group and why: `screen("peer[status=in]", ...)`.

    `at_least={"turnover": "least_turnover"}` and `at_most=` pair each criterion with its norm. A member of
    the group that fails one is an error. For a candidate that passes and is still left out, `reason="remark"`
    names the attribute that says why. The rest is as for `table`.
    """
    view = view_of(page, case, None, True)
    model = view.case.model
    norms = {"above": at_most or {}, "below": at_least or {}}
    entries = tables.entries_of(model, list(dict.fromkeys(n for side in norms.values() for n in side)), {})
    if not entries:
        raise BijlageError("screen() needs a criterion, in at_least= or at_most=")
    dimension, included = members_over(model, group, (), {})
    table = tables.by_member(model, dimension.name, entries, {})
    rows = []
    for member, row in zip(
        members_over(model, dimension.name, (e.figures for e in entries), {})[1], table.rows, strict=True
    ):
        failed = [
            cause
            for side, criteria in norms.items()
            for name, norm in criteria.items()
            if (
                cause := _failure(
                    model, name, model.at(name, {dimension.name: member}), model.cell(norm), side
                )
            )
        ]
        if member in included and failed:
            raise BijlageError(f"{member} is in {group}, but fails a criterion: {'; '.join(failed)}")
        other = (reason and dimension.attribute_of(member, reason)) or page.say("estimates.screen.other")
        why = page.say("estimates.screen.passes") if member in included else "; ".join(failed) or other
        verdict = page.say("estimates.screen.in" if member in included else "estimates.screen.out")
        rows.append(replace(row, words=[verdict, why]))
    headings = [page.say("estimates.screen.included"), page.say("estimates.screen.reason")]
    return captioned(
        page, view, replace(table, rows=rows, word_headings=headings), None, title, number, source, id
    )


def _failure(model: Model, name: str, cell: Cell | None, norm: Cell, side: str) -> str:
    quantity = model.quantity(name)
    if not quantity.unit.is_like(norm.quantity.unit):
        raise BijlageError(f"'{name}' and its norm '{norm.name}' have different units")
    label = (
        quantity.label if quantity.label[:2].isupper() else quantity.label[:1].lower() + quantity.label[1:]
    )
    if cell is None or (cell.number is None and not cell.withheld):
        return model.language.say("estimates.screen.unknown", label=label)
    fails = cell.value > norm.value if side == "above" else cell.value < norm.value
    return model.language.say(f"estimates.screen.{side}", label=label, norm=norm.text) if fails else ""
