"""The equity beta: ordinary least squares of a share's returns on those of the market."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import numpy as np

from calc.errors import BijlageError
from calc.estimation.rates import mean
from calc.estimation.windows import LONGEST_CLOSURE, Floats, TimeSeries, Window, covering, paired, uncovered

LEAST_TRADED = 0.9  # of the trading days, for a share to count as liquid


@dataclass(frozen=True, eq=False)
class Regression:
    """The line y = intercept + slope x, and what can be said of its residuals."""

    x: Floats
    y: Floats
    slope: float
    intercept: float
    standard_error: float  # of the slope
    residuals: Floats

    @cached_property
    def durbin_watson(self) -> float:
        """Near 2 without autocorrelation; towards 0 or 4 with it."""
        return _squares(np.diff(self.residuals)) / self._unexplained()

    @cached_property
    def breusch_pagan_p(self) -> float:
        """The studentised test: n R² of the squared residuals on x is chi-squared with one degree."""
        self._unexplained()
        squared = self.residuals**2
        total = _squares(squared - mean(squared))
        r_squared = 1 - _squares(regress(self.x, squared).residuals) / total if total else 0.0
        return math.erfc(math.sqrt(max(len(self.x) * r_squared, 0) / 2))

    def _unexplained(self) -> float:
        if (squares := _squares(self.residuals)) <= 1e-24 * _squares(self.y):
            raise BijlageError("the share moves exactly with the index; are they the same column?")
        return squares


@dataclass(frozen=True, slots=True)
class Beta:
    regression: Regression
    traded_share: float
    window: Window

    def figures(self) -> dict[str, float]:
        return {
            "beta": self.regression.slope,
            "standard_error": self.regression.standard_error,
            "observations": len(self.regression.x),
            "durbin_watson": self.regression.durbin_watson,
            "breusch_pagan_p": self.regression.breusch_pagan_p,
            "traded_share": self.traded_share,
        }


def regress(x: Floats, y: Floats) -> Regression:
    if len(x) < 3:
        raise BijlageError(f"a regression needs at least three returns, and the window has {len(x)}")
    dx, dy = x - mean(x), y - mean(y)
    if _squares(dx) <= 1e-24 * _squares(x):
        raise BijlageError("the return of the index is the same throughout, so there is no beta")
    slope = math.fsum((dx * dy).tolist()) / _squares(dx)
    residuals = dy - slope * dx
    error = math.sqrt(_squares(residuals) / (len(x) - 2) / _squares(dx))
    return Regression(x, y, slope, mean(y) - slope * mean(x), error, residuals)


def _squares(values: Floats) -> float:
    return math.fsum((values**2).tolist())


def quoted(prices: TimeSeries) -> TimeSeries:
    """The days with a price. Some sites write 0 on a holiday, which is no return of -100%."""
    if (negative := prices.values < 0).any():
        raise BijlageError(f"'{prices.name}' is negative on {prices.days[negative][0]}; a beta needs prices")
    if not prices.values.any():
        raise BijlageError(f"'{prices.name}' is zero throughout; a beta needs prices")
    return prices.where(prices.values > 0)


def equity_beta(
    share: TimeSeries,
    index: TimeSeries,
    window: Window,
    frequency: str,
    untraded: frozenset[date] = frozenset(),
) -> Beta:
    """Regress simple returns, between the days in the window on which both have a price.

    The index must cover the window. The share must be listed throughout; its days without a price, or
    in `untraded`, lower the share of days traded.
    """
    for series in (share, index):
        if series.frequency not in ("daily", frequency):
            hint = "; set the frequency to weekly" if series.frequency == "weekly" else ""
            raise BijlageError(
                f"a {frequency} beta cannot come from the {series.frequency} '{series.name}'{hint}"
            )
    market = covering(index, window)
    outside = (market.days < share.days[0]) | (market.days > share.days[-1])
    if outside.sum() > (LONGEST_CLOSURE if index.frequency == "daily" else 0):
        raise uncovered(share, window, f"it starts late or ends early by {outside.sum()} days of the index")
    own, common = paired(share, market)
    traded = sum(day not in untraded for day in own.days.tolist()) / len(market.days)
    if frequency == "weekly":
        week = (own.days.astype(np.int64) + 3) // 7  # day 0 was a Thursday, and weeks start on Monday
        last = np.append(np.diff(week) > 0, True)
        own, common = own.where(last), common.where(last)
    return Beta(regress(_returns(common), _returns(own)), traded, window)


def _returns(prices: TimeSeries) -> Floats:
    return prices.values[1:] / prices.values[:-1] - 1
