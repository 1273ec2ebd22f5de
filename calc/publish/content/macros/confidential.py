"""The macro for confidential words, and what any other macro gives for confidential figures."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence

from markupsafe import Markup, escape

from calc.case.confidential.editions import Edition
from calc.errors import BijlageError
from calc.formula.cells import WithheldError
from calc.publish.content.page import Page

_CAPTION = ("title", "number", "id")


def confidential(page: Page, text: str) -> Markup:
    """Words or a passage that only `build --confidential` prints: `confidential("met Bank Oost")`.

    It is text and no Markdown. Join a figure in with `~`: `confidential("tegen " ~ value("own_rate"))`.
    """
    if re.search(r"\{\{\s*\w+\(", text):
        raise BijlageError('a macro is not run between quotes; join it in, as in "text " ~ value("wacc")')
    if isinstance(page.project, Edition) and not page.project.confidential:
        return escape(page.say("confidential.mark"))
    return Markup("<br><br>").join(type(text)(part) for part in re.split(r"\n\s*\n", text))


def as_published(
    macro: Callable[..., str],
    page: Page,
    args: Sequence[object],
    kwargs: Mapping[str, object],
    *,
    titled: bool,
) -> str:
    """Runs a macro, for a chapter that knows members by their names and may ask for what is confidential.

    A table or chart (`titled`) that cannot be made keeps its caption, so that no number or reference moves.
    """
    wanted = kwargs.get("case") or page.annex
    if isinstance(wanted, str) and isinstance(page.project, Edition):
        case = page.case_of(wanted)
        if case.about.edition == "public":
            renamed = page.project.aliases(case).argument
            args, kwargs = [*map(renamed, args)], {key: renamed(value) for key, value in kwargs.items()}
    try:
        return macro(page, *args, **kwargs)
    except WithheldError:
        if not titled:
            return page.say("confidential.mark")
        title, number, id = (v if isinstance(v := kwargs.get(key), str) else None for key in _CAPTION)
        return page.render(
            "withheld.html", title=title, number=number, id=page.caption_id(title or "", number, id)
        )
