"""The macros that set WACCs side by side."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from calc.case.case import Case
from calc.case.catalogue import QUANTITIES
from calc.errors import BijlageError
from calc.formula.cells import Cell
from calc.formula.indices import COLUMN
from calc.language import Language
from calc.methods import wacc
from calc.publish.content.charts import kinds
from calc.publish.content.charts.placing import place_chart
from calc.publish.content.figures.inline import figure
from calc.publish.content.page import Page
from calc.review import compare
from calc.review.compare import EQUITY_RATE, Side, parameter
from calc.units import PERCENT, POINTS, decimals_needed

DECIMALS = 2
RESULTS = ("cost_of_debt", "cost_of_equity", "wacc_nominal", "wacc")


def _label(name: str, language: Language) -> str:
    """Of a parameter, or of what else the split gives a share."""
    return language.say(f"quantities.{name}.label" if name in QUANTITIES else f"comparison.{name}")


def comparison(page: Page, first: str, second: str, *, title: str | None = None) -> Markup:
    """The difference between two nominal WACCs, split over the parameters: a waterfall chart and a table.

    Each is `"ID"` or `"ID:column"`: `comparison("wacc-elektriciteit-2011:low", "wacc-drinkwater-2014")`.
    """
    a, b = (
        compare.side(page.case_of(id), column) for id, column in map(compare.split_column, (first, second))
    )
    found = compare.compare(a, b)
    title = title or page.say("comparison.title", first=a.label, second=b.label)
    fictional = bool(a.case.about.fictional or b.case.about.fictional)
    steps = [(_label(name, page.language), value) for name, value in found.contributions.items() if value]
    waterfall = kinds.waterfall(
        (a.label, a.cell.value), steps, (b.label, b.cell.value), PERCENT, page.language, DECIMALS
    )
    rows = [
        (
            _label(name, page.language),
            [_parameter_text(side, name) for side in (a, b)],
            page.language.change(value, POINTS, DECIMALS),
        )
        for name, value in found.contributions.items()
    ]
    return page.render(
        "comparison.html",
        chart=place_chart(
            page, waterfall, title=page.say("comparison.chart", title=title), fictional=fictional
        ),
        title=title,
        fictional=fictional,
        labels=(a.label, b.label),
        rows=rows,
        waccs=[figure(page, side.case, side.cell, decimals=DECIMALS, marks=False) for side in (a, b)],
        difference=page.language.change(found.difference, POINTS, DECIMALS),
    )


def _parameter_text(side: Side, name: str) -> str:
    """The value that the split uses, which is the one before any rounding step."""
    language = side.case.language
    if name not in side.parameters:
        return language.change(side.rounding if name == compare.ROUNDING else side.other, POINTS, DECIMALS)
    unit = QUANTITIES[name].unit
    values = [side.parameters[n] for n in ((name, EQUITY_RATE) if name == "risk_free_rate" else (name,))]
    texts = [
        language.number(value, unit, decimals_needed(value, unit, DECIMALS, DECIMALS + 1)) for value in values
    ]
    return (
        texts[0]
        if len(set(texts)) == 1
        else language.say("comparison.two_rates", debt=texts[0], equity=texts[1])
    )


@dataclass(frozen=True, slots=True)
class _Decision:
    case: Case
    columns: Sequence[str | None]

    def label(self, column: str) -> str:
        return self.case.model.dimension(COLUMN).label_of(column)

    def cells(self, name: str) -> list[Cell | None]:
        """A cell per column, or one for all."""
        cells = [parameter(self.case, column, name) for column in self.columns]
        return cells[:1] if len(set(cells)) == 1 else cells


def overview(page: Page) -> Markup:
    """Every WACC of the project side by side, parameter by parameter, as a table and a chart.

    Fictional cases are left out, and so are x-factor annexes, which take their WACC from another.
    """
    cases = [case for case in map(page.case_of, page.project.ids) if "wacc_nominal" in case.model.quantities]
    decisions = [
        _Decision(case, case.model.blueprint.columns or [None])
        for case in sorted(cases, key=lambda case: (re.findall(r"\d{4}", case.id) or ["later"])[0])
        if not case.about.fictional and "x_factor" not in case.model.quantities
    ]
    if not decisions:
        raise BijlageError("overview() needs an annex with a nominal WACC that is not fictional")
    names = [*wacc.PARAMETERS, "wacc"]
    if any(d.cells(EQUITY_RATE) != d.cells("risk_free_rate") for d in decisions):
        names.insert(names.index("market_risk_premium"), EQUITY_RATE)

    def shown(decision: _Decision, cell: Cell) -> Markup:
        unit = PERCENT if cell.quantity.unit.is_rate else None
        return figure(page, decision.case, cell, unit=unit)

    return page.render(
        "overview.html",
        decisions=decisions,
        names=names,
        labels={name: _label(name, page.language) for name in names},
        results=RESULTS,
        shown=shown,
        inclusive=[
            d.case.about.short_title for d in decisions if compare.includes_costs(d.case, d.columns[0])
        ],
        chart=_bars(page, decisions),
    )


def _bars(page: Page, decisions: Sequence[_Decision]) -> Markup:
    columns = [(decision.case, column) for decision in decisions for column in decision.columns]
    cells = [parameter(case, column, "wacc_nominal") for case, column in columns]
    bars = kinds.grouped_bars(
        [compare.label_of(case, column) for case, column in columns],
        {_label("wacc_nominal", page.language): [cell.number if cell else None for cell in cells]},
        PERCENT,
        page.language,
        DECIMALS,
    )
    return place_chart(page, bars, title=page.say("comparison.overview_chart"))
