"""The macros that chapters can call. `calc.publish.content.page` says how to write one."""

from __future__ import annotations

from collections.abc import Callable

from calc.publish.content.macros import (
    back_matter,
    changes,
    charts,
    check,
    comparison,
    confidential,
    estimates,
    figures,
    formulas,
    home,
    inputs,
    members,
    paragraphs,
    sensitivity,
    tables,
    text,
    what_if,
)

# A chapter calls each by its function's name, and the manual lists them in this order.
MACROS: tuple[Callable[..., str], ...] = (
    paragraphs.par,
    paragraphs.remark,
    text.ref,
    text.plain,
    confidential.confidential,
    text.caption,
    figures.value,
    figures.published,
    figures.compared,
    figures.setting,
    members.count,
    members.members,
    members.window,
    estimates.estimated,
    formulas.formula,
    formulas.lapsed,
    formulas.symbol,
    formulas.symbols,
    tables.table,
    tables.table_by,
    estimates.screen,
    home.annexes,
    home.sample_formula,
    charts.chart,
    charts.regression,
    check.check,
    sensitivity.sensitivity,
    comparison.comparison,
    comparison.overview,
    changes.changes,
    what_if.what_if,
    inputs.inputs,
    back_matter.downloads,
    back_matter.colophon,
)
