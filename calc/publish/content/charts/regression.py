"""The regression behind an estimated beta, as a scatter of returns or of residuals."""

from __future__ import annotations

from pathlib import Path

from calc.case.estimates.shares import regression_of
from calc.case.estimates.spec import Spec
from calc.errors import BijlageError
from calc.formula.cells import Cell
from calc.inputs.text import fold
from calc.publish.content.charts.kinds import Fit, Point, Scatter
from calc.units import PERCENT, dutch


def regression_chart(cell: Cell, folder: Path, residuals: bool) -> Scatter:
    options = dict(cell.given.origin.options) if cell.given and cell.given.origin else {}
    if fold(options.get("method", "")) != "beta":
        raise BijlageError(f"'{cell.name}' is not an estimate with `method: beta`, so it has no regression")
    beta, share, index, frequency = regression_of(Spec(options, folder))
    fit, kind = beta.regression, "Dagrendement" if frequency == "daily" else "Weekrendement"
    ys = fit.residuals if residuals else fit.y
    points = tuple(map(Point, fit.x.tolist(), ys.tolist()))
    across = f"{kind} {index.read.name}"
    if residuals:
        return Scatter(points, across, PERCENT, f"Residu {share.read.name}", PERCENT)
    line = Fit(f"Regressielijn met helling {dutch(fit.slope)}", fit.slope, fit.intercept)
    return Scatter(points, across, PERCENT, f"{kind} {share.read.name}", PERCENT, line)
