"""The macros that set WACCs side by side."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from calc.case.case import Case
from calc.case.catalogue import QUANTITIES
from calc.case.result import has_wacc
from calc.errors import BijlageError
from calc.formula.cells import Cell
from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.language import Language
from calc.methods import wacc
from calc.publish.content.charts import kinds
from calc.publish.content.charts.placing import place_chart
from calc.publish.content.figures.inline import figure
from calc.publish.content.page import Page
from calc.review import compare
from calc.review.compare import EQUITY_RATE, Side, parameter
from calc.units import PERCENT, POINTS, Unit, decimals_needed

DECIMALS = 2
RESULTS = ("cost_of_debt", "cost_of_equity", "wacc_vanilla", "wacc_post_tax", "wacc_nominal", "wacc")
SELDOM = ("debt_beta", "wacc_vanilla", "wacc_post_tax")  # rows only where a case has them


def _label(name: str, language: Language, model: Model | None = None) -> str:
    """Of a parameter, or of what else the split gives a share."""
    if name in QUANTITIES:
        return language.say(f"quantities.{name}.label")
    return (
        model.quantity(name).label
        if model and name in model.quantities
        else language.say(f"comparison.{name}")
    )


def comparison(page: Page, first: str, second: str, *, title: str | None = None) -> Markup:
    """The difference between two WACCs, split over the parameters: a waterfall chart and a table.

    Each is `"ID"` or `"ID:column"`: `comparison("wacc-elektriciteit-2011:low", "wacc-drinkwater-2014")`.
    It takes the nominal WACC, or the case's `result`.
    """
    a, b = (
        compare.side(page.case_of(id), column) for id, column in map(compare.split_column, (first, second))
    )
    found = compare.compare(a, b)
    title = title or page.say("comparison.title", first=a.label, second=b.label)
    fictional = bool(a.case.about.fictional or b.case.about.fictional)
    (unit, of_change), names = (
        _units(a),
        dict.fromkeys(_label(s.cell.quantity.name, page.language, s.case.model) for s in (a, b)),
    )
    result = " / ".join(names)
    steps = [
        (_label(name, page.language, a.case.model), value)
        for name, value in found.contributions.items()
        if value
    ]
    waterfall = kinds.waterfall(
        (a.label, a.cell.value), steps, (b.label, b.cell.value), unit, page.language, DECIMALS
    )
    rows = [
        (
            _label(name, page.language, a.case.model),
            [_parameter_text(*pair, name) for pair in zip((a, b), found.values, strict=True)],
            page.language.change(value, of_change, DECIMALS),
        )
        for name, value in found.contributions.items()
    ]
    return page.render(
        "comparison.html",
        chart=place_chart(
            page,
            waterfall,
            title=page.say(
                "comparison.chart"
                if names.keys() == {_label("wacc_nominal", page.language)}
                else "comparison.chart_of",
                title=title,
                result=result,
            ),
            fictional=fictional,
        ),
        title=title,
        fictional=fictional,
        labels=(a.label, b.label),
        rows=rows,
        result=result,
        waccs=[figure(page, side.case, side.cell, decimals=DECIMALS, marks=False) for side in (a, b)],
        difference=page.language.change(found.difference, of_change, DECIMALS),
    )


def _parameter_text(side: Side, values: Mapping[str, float], name: str) -> str:
    """The value that the split uses, which is the one before any rounding step."""
    language, model = side.case.language, side.case.model
    if name in (compare.ROUNDING, compare.OTHER):
        return language.change(values[name], _units(side)[1], DECIMALS) if name in values else ""
    unit = (QUANTITIES.get(name) or model.quantity(name)).unit
    shown = [values[n] for n in ((name, EQUITY_RATE) if name == "risk_free_rate" else (name,)) if n in values]
    texts = [
        language.number(value, unit, decimals_needed(value, unit, DECIMALS, DECIMALS + 1)) for value in shown
    ]
    return (
        texts[0]
        if len(set(texts)) == 1
        else language.say("comparison.two_rates", debt=texts[0], equity=texts[1])
    )


def _units(side: Side) -> tuple[Unit, Unit]:
    """That of the result, and that of a change in it."""
    unit = side.cell.quantity.unit
    return (PERCENT, POINTS) if unit.is_rate else (unit, unit)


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

    Fictional cases are left out, and so are x-factor annexes, which take their WACC from another, and
    versions that an adopted annex amends.
    """
    cases = [case for case in map(page.case_of, page.project.ids) if has_wacc(case.model)]
    amended = {case.about.amends for case in cases if not case.about.draft}
    decisions = [
        _Decision(case, case.model.blueprint.columns or [None])
        for case in sorted(cases, key=lambda case: (re.findall(r"\d{4}", case.id) or ["later"])[0])
        if not case.about.fictional and case.id not in amended
    ]
    if not decisions:
        raise BijlageError("overview() needs an annex with a WACC that is not fictional")
    names = [
        name
        for name in (*wacc.PARAMETERS, "wacc")
        if name not in SELDOM or any(name in d.case.model.quantities for d in decisions)
    ]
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
    """WACCs of different kinds share the chart, each named for what it is."""
    columns = [(decision.case, column) for decision in decisions for column in decision.columns]
    names = [compare.compared_name(case.model) for case, _ in columns]
    if alike := all("wacc_nominal" in case.model.quantities for case, _ in columns):
        names = ["wacc_nominal"] * len(names)
    labels, values = [], []
    for (case, column), name in zip(columns, names, strict=True):
        cell, label = parameter(case, column, name), compare.label_of(case, column)
        labels.append(label if alike else f"{label}: {case.model.quantity(name).label}")
        values.append(cell.number if cell and cell.quantity.unit.is_rate else None)
    series = _label("wacc_nominal", page.language) if alike else ""
    bars = kinds.grouped_bars(labels, {series: values}, PERCENT, page.language, DECIMALS)
    return place_chart(
        page, bars, title=page.say("comparison.overview_chart" if alike else "comparison.mixed_chart")
    )
