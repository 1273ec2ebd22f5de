"""Ordinary least squares on one variable, with the tests of its residuals and robust standard errors."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.errors import BijlageError
from calc.estimation.rates import mean
from calc.estimation.windows import Floats
from calc.formula.chances import chi_squared_tail, f_tail


class TooFew(BijlageError):
    """A regression has no more observations than it needs for its coefficients."""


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
        return _squares(np.diff(self.residuals)) / self.unexplained()

    @cached_property
    def breusch_pagan_p(self) -> float:
        """The studentised test: the squared residuals on x."""
        return _lagrange_p(self.residuals**2, [self.x], 1)

    @cached_property
    def white_p(self) -> float:
        """The squared residuals on x and its square."""
        return _lagrange_p(self.residuals**2, [self.x, self.x**2], 2)

    def breusch_godfrey_p(self, lags: int | None = None) -> float:
        """The residuals on x and on their own past, which is zero before the start."""
        lags = lags or max(min(10, len(self.x) // 5), 1)
        earlier = [np.append(np.zeros(lag), self.residuals)[: len(self.x)] for lag in range(1, lags + 1)]
        return _lagrange_p(self.residuals, [self.x, *earlier], lags)

    @property
    def white_se(self) -> float:
        """Huber-White, with the correction n / (n - 2) that is known as HC1."""
        return self._sandwich(0) * math.sqrt(len(self.x) / (len(self.x) - 2))

    def newey_west_se(self, lags: int | None = None) -> float:
        """With Bartlett's weights and no correction; by default over Newey and West's number of lags."""
        return self._sandwich(lags or math.floor(4 * (len(self.x) / 100) ** (2 / 9)))

    def _sandwich(self, lags: int) -> float:
        dx = self.x - mean(self.x)
        scores = dx * self.residuals
        shared = ((1 - lag / (lags + 1)) * _sum(scores[lag:] * scores[:-lag]) for lag in range(1, lags + 1))
        return math.sqrt(max(_squares(scores) + 2 * math.fsum(shared), 0)) / _squares(dx)

    def unexplained(self) -> float:
        if (squares := _squares(self.residuals)) <= 1e-24 * _squares(self.y):
            raise BijlageError("the share moves exactly with the index; are they the same column?")
        return squares


@dataclass(frozen=True, slots=True)
class LeadLag:
    """The regression on the market's return of the period before, the period itself and the one after."""

    total: float  # Dimson's beta: the sum of the three slopes
    lag_p: float
    lead_p: float
    joint_p: float  # of the F-test that the outer two are both zero


def regress(x: Floats, y: Floats) -> Regression:
    if len(x) < 3:
        raise TooFew(f"a regression needs at least three returns, and the window has {len(x)}")
    dx, dy = x - mean(x), y - mean(y)
    if (spread := _squares(dx)) <= 1e-24 * _squares(x):
        raise BijlageError("the return of the index is the same throughout, so there is no beta")
    slope = _sum(dx * dy) / spread
    residuals = dy - slope * dx
    error = math.sqrt(_squares(residuals) / (len(x) - 2) / spread)
    return Regression(x, y, slope, mean(y) - slope * mean(x), error, residuals)


def lead_lag(x: Floats, y: Floats) -> LeadLag:
    """The first and the last return have no neighbour, and drop out."""
    before, same, after, own = x[:-2], x[1:-1], x[2:], y[1:-1]
    slopes, left = _least_squares(own, [before, same, after])
    freedom = len(own) - 4

    def p_value(kept: list[Floats]) -> float:
        """For one slope, this F-test is the two-sided t-test."""
        dropped = 3 - len(kept)
        f = max(_least_squares(own, kept)[1] - left, 0) / dropped / (left / freedom) if left else math.inf
        return f_tail(f, dropped, freedom)

    return LeadLag(_sum(slopes), p_value([same, after]), p_value([before, same]), p_value([same]))


def _least_squares(y: Floats, columns: list[Floats]) -> tuple[Floats, float]:
    """The slopes and the sum of squared residuals, with an intercept."""
    if len(y) < len(columns) + 2:
        raise TooFew("the window has too few returns for this statistic")
    design = np.column_stack(columns)
    design -= design.mean(axis=0)
    dy = y - mean(y)
    slopes = np.linalg.lstsq(design, dy)[0].astype(np.float64)
    return slopes, _squares(dy - design @ slopes)


def _lagrange_p(y: Floats, columns: list[Floats], freedom: int) -> float:
    """n R² is chi-squared."""
    left, total = _least_squares(y, columns)[1], _squares(y - mean(y))
    statistic = max(len(y) * (1 - left / total), 0) if total else 0.0
    return chi_squared_tail(statistic, freedom)


def _sum(values: Floats) -> float:
    return math.fsum(values.tolist())


def _squares(values: Floats) -> float:
    return _sum(values**2)
