"""A chart on a page, with its caption, source and text alternative."""

from __future__ import annotations

import json
from collections.abc import Sequence

from markupsafe import Markup

from calc.case.case import ACCENT
from calc.publish.content import colours
from calc.publish.content.charts.alt import alt_text
from calc.publish.content.charts.kinds import Chart
from calc.publish.content.page import Page


def place_chart(
    page: Page,
    chart: Chart,
    *,
    title: str,
    number: str | None = None,
    source: str | None = None,
    id: str | None = None,
    ours: bool = False,
    fictional: bool | None = None,
    published: Sequence[str] = (),
    differs: bool = False,
) -> Markup:
    """The HTML of any chart. It is marked as fictional if its annex is, unless `fictional` says otherwise.

    `published` names the figures in it that the publication prints otherwise, and `differs` says that this is
    more than rounding.
    """
    about = page.case.about if page.annex else None
    accent = colours.legible(about.accent if about else ACCENT, on=colours.LIGHT)
    fictional = bool(about and about.fictional) if fictional is None else fictional

    def draw() -> bytes:
        from calc.publish.content.charts.drawing import drawings

        return json.dumps(drawings(chart, accent, page.language, fictional)).encode()

    alt = alt_text(chart, page.language)
    drawn = json.loads(page.cached("chart", [chart, accent, page.language, fictional], draw))
    return page.render(
        "chart.html",
        drawings={name: [Markup(svg) for svg in parts] for name, parts in drawn.items()},
        alt=page.say("common.fictional_because", what=alt) if fictional else alt,
        id=page.caption_id(title, number, id),
        title=title,
        number=number,
        source=source,
        ours=ours,
        published=published,
        differs=differs,
    )
