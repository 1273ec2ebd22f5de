"""The regression behind an estimated beta, as a scatter of returns or of residuals."""

from __future__ import annotations

from pathlib import Path

from calc.case.estimates.shares import behind, regression_of
from calc.case.estimates.spec import Spec
from calc.errors import BijlageError
from calc.formula.cells import Cell, WithheldError
from calc.inputs.text import fold
from calc.publish.content.charts.kinds import Fit, Point, Scatter
from calc.units import PERCENT


def regression_chart(cell: Cell, folder: Path, residuals: bool) -> Scatter:
    if cell.given and cell.given.origin and cell.given.origin.withheld:
        raise WithheldError(f"the series behind '{cell.name}' is confidential")
    options = dict(cell.given.origin.options) if cell.given and cell.given.origin else {}
    if fold(options.get("method", "")) != "beta":
        raise BijlageError(f"'{cell.name}' is not an estimate with `method: beta`, so it has no regression")
    beta, share, index = regression_of(Spec(options, folder))
    beta = behind(fold(options.get("statistic", "")), beta)
    fit, language, kind = beta.regression, cell.language, f"charts.return.{beta.frequency}"
    ys = fit.residuals if residuals else fit.y
    points = tuple(map(Point, fit.x.tolist(), ys.tolist()))
    across = language.say(kind, name=index.read.name)
    if residuals:
        return Scatter(
            points, across, PERCENT, language.say("charts.residual", name=share.read.name), PERCENT
        )
    line = Fit(language.say("charts.fit", slope=language.number(fit.slope)), fit.slope, fit.intercept)
    return Scatter(points, across, PERCENT, language.say(kind, name=share.read.name), PERCENT, line)
