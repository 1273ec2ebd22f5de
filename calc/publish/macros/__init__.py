"""The macros that chapters can call. `calc.publish.page` says how to write one."""

from __future__ import annotations

from collections.abc import Callable

from calc.publish.macros import charts, check, comparison, figures, formulas, sensitivity, tables, text, tools

# A chapter calls each by its function's name, and the manual lists them in this order.
MACROS: tuple[Callable[..., str], ...] = (
    text.par,
    text.ref,
    text.plain,
    text.caption,
    figures.value,
    figures.published,
    figures.compared,
    figures.setting,
    figures.count,
    formulas.formula,
    formulas.lapsed,
    formulas.symbol,
    formulas.symbols,
    tables.table,
    tables.table_by,
    text.annexes,
    charts.chart,
    charts.regression,
    check.check,
    sensitivity.sensitivity,
    comparison.comparison,
    comparison.overview,
    tools.what_if,
    tools.inputs,
    tools.downloads,
    tools.colophon,
)
