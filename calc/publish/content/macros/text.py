"""Macros for the running text: references and tables of words."""

from __future__ import annotations

from markupsafe import Markup, escape

from calc.errors import BijlageError
from calc.publish.content.authorship import is_ours
from calc.publish.content.figures.formula_block import subject_of
from calc.publish.content.figures.inline import block_anchor
from calc.publish.content.page import Page


def ref(
    page: Page, id: str = "", text: str | None = None, *, formula: str | None = None, case: str | None = None
) -> Markup:
    """A link that cannot dangle, to a formula, table, chart, heading or paragraph.

    `ref("formule-2")` reads "formule (2)" and `ref("tabel-1")` "Tabel 1"; the id of a heading gives
    "hoofdstuk 3" or "paragraaf 3.1". `text=` gives other words, and `case=` looks in another annex.
    `ref(case="ID")` links to that annex itself. `ref(formula="cost_of_debt")` leads to the first block with
    that figure's formula, before or after, and reads as its number or else its title.
    """
    if formula is not None:
        shown = page.case_of(case)
        example = subject_of(shown.model, formula, None, {}).example
        if id or example is None:
            raise BijlageError("formula= takes a figure that is computed, and no id beside it")
        id = block_anchor(shown, example)
    if not id and case is None:
        raise BijlageError('ref() needs an id, as in ref("tabel-1")')
    return page.link(str(id), text, case=case)


def plain(page: Page, text: str) -> Markup:
    """A figure that is plain text, such as a quoted opinion or a legal threshold: `plain("100%")`."""
    return escape(text)


def caption(
    page: Page,
    title: str,
    *,
    number: str | None = None,
    source: str | None = None,
    id: str | None = None,
    plain: bool = False,
    ours: bool | None = None,
) -> Markup:
    """Give the table or picture that follows a title and a source.

    With `number="Tabel 4"` its id is `tabel-4`, unless `id=` gives another. With `plain=True` all figures in
    the table are text, as in one that is quoted from a report. `ours` is as for `table`.
    """
    id = page.caption_id(title, number, id)
    return page.render(
        "caption.html",
        title=title,
        number=number,
        source=source,
        id=id,
        plain=plain,
        ours=is_ours(page, number, ours),
    )
