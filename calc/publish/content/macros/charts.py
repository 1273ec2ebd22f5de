"""The macro for charts."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping, Sequence

from markupsafe import Markup

from calc.case.invented import is_invented
from calc.errors import BijlageError, nearest
from calc.formula.indices import COLUMN
from calc.publish.content.authorship import is_ours
from calc.publish.content.charts import from_case
from calc.publish.content.charts.kinds import Chart
from calc.publish.content.charts.placing import place_chart
from calc.publish.content.charts.selecting import Names, Selector
from calc.publish.content.figures.inline import read_differently, really_differs
from calc.publish.content.figures.slices import fixed_members
from calc.publish.content.macros.figures import checked_decimals
from calc.publish.content.page import Page

KINDS: dict[str, Callable[..., Chart]] = {
    "bars": from_case.bars,
    "lines": from_case.lines,
    "bands": from_case.bands,
    "staircase": from_case.staircase,
    "scatter": from_case.scatter,
    "tree": from_case.tree,
}


def chart(
    page: Page,
    kind: str,
    names: Names,
    *,
    title: str,
    number: str | None = None,
    source: str | None = None,
    id: str | None = None,
    case: str | None = None,
    at: Mapping[str, str | int] | None = None,
    decimals: int | None = None,
    over: str | None = None,
    line: Names | None = None,
    sort: bool = False,
    indexed: bool = False,
    leaves: Sequence[str] | None = None,
    ours: bool | None = None,
) -> Markup:
    """A chart of the case's figures. With `number="Figuur 2"` its id is `figuur-2`; `ours` is as for `table`.

    `names` and `line` take a quantity (`"peer_beta"`), one figure (`"wacc_real[low]"`), a list of these, or
    `{"Label": "name"}` to word them otherwise. `at={"frequency": "daily"}` fixes a dimension, and `over`
    chooses the one that the chart runs over, or a part of it: `over="regulator[region=west]"`.

    - `chart("bars", "peer_beta", line={"Mediaan": "asset_beta"}, sort=True)`: a bar per member, grouped
      for a second dimension or several quantities. A list of quantities that have no dimension but the
      columns gives a group per quantity. `line` draws up to four figures as lines; `sort` puts the
      largest first.
    - `chart("lines", "revenue", indexed=True)`: over the years, a line per member or quantity. Of more
      than eight lines the outer two are named. `indexed` sets the first year at 100; without it, `line`
      works as for bars.
    - `chart("bands", ["cost_of_debt", "wacc_real"], line="wacc")`: a band per quantity between the two
      columns, or the two members of `over`. `{"Label": ["low", "high"]}` takes the ends from two names,
      and a third is the middle. Each unit gets its own axis. A line skips the rows that only lead up to
      its own, so that a real WACC does not cross the nominal one.
    - `chart("staircase", "loan_rate", line="staircase_rate")`: the rate per loan year, the loans from which
      each year's mean is computed, and that mean.
    - `chart("scatter", ["gearing", "beta"])`: a point per member, with the first quantity across.
    - `chart("tree", "wacc")`: what a result is computed from, for the column of `at`, the case's
      `filled_for`, or else the first. It stops at the WACC's parameters, or at the quantities in `leaves`.
    """
    if kind not in KINDS:
        raise BijlageError(f"unknown kind of chart '{kind}'{nearest(str(kind), KINDS)}")
    given = {"over": over, "line": line, "sort": sort, "indexed": indexed, "leaves": leaves}
    options = {name: value for name, value in given.items() if value}
    if unused := options.keys() - inspect.signature(KINDS[kind]).parameters.keys():
        raise BijlageError(f"a chart of the kind '{kind}' takes no {min(unused)}=")
    if not names:
        raise BijlageError("a chart needs the name of a quantity")
    shown = page.case_of(case)
    fixed = fixed_members(shown.model, at)
    select = Selector(shown.model, fixed, checked_decimals(decimals), shown.about.filled_for.get(COLUMN))
    described = KINDS[kind](select, names, **options)
    published = [
        f"{shown.model.label(cell)} {page.language.listed(dict.fromkeys(printed.text for printed in others))}"
        for cell in select.drawn
        if (others := read_differently(shown, cell))
    ]
    return place_chart(
        page,
        described,
        title=title,
        number=number,
        source=source,
        id=id,
        ours=is_ours(page, number, ours),
        fictional=is_invented(shown, select.drawn),
        published=published,
        differs=any(really_differs(shown, cell) for cell in select.drawn),
    )


def regression(
    page: Page,
    name: str,
    *,
    title: str,
    number: str | None = None,
    source: str | None = None,
    id: str | None = None,
    residuals: bool = False,
    ours: bool | None = None,
) -> Markup:
    """The returns behind an estimated beta, with their line: `regression("raw_beta[Duinnet]", title="...")`.

    `residuals=True` shows what the line leaves unexplained instead.
    """
    from calc.publish.content.charts.regression import regression_chart

    described = regression_chart(page.case.model.cell(name), page.case.folder, residuals)
    return place_chart(
        page, described, title=title, number=number, source=source, id=id, ours=is_ours(page, number, ours)
    )
