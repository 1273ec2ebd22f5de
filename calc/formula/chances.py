"""The p-values of F and chi-squared. Importing SciPy for them takes longer than computing a case."""

from __future__ import annotations

import math

_MOST_STEPS = 100_000
_TINY = 1e-300


def f_tail(f: float, between: float, within: float) -> float:
    """The chance of a larger F, with these degrees of freedom. NaN where there is none."""
    if not (f >= 0 and 0 < between < math.inf and 0 < within < math.inf):
        return math.nan
    odds, a, b = f * between / within, within / 2, between / 2
    if odds in (0, math.inf):
        return float(odds == 0)
    x, rest = 1 / (1 + odds), odds / (1 + odds)
    powers = b * math.log(odds) - (a + b) * math.log1p(odds)
    front = math.exp(powers + math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b))
    if x < (a + 1) / (a + b + 2):
        return front * _fraction(x, a, b) / a
    return 1 - front * _fraction(rest, b, a) / b


def _fraction(x: float, a: float, b: float) -> float:
    """The continued fraction of the incomplete beta function, by Lentz's method."""
    result, above, below = 1.0, 1.0, 0.0
    for m in range(_MOST_STEPS):
        at = a + 2 * m
        for part in (-(a + m) * (a + b + m) / (at * (at + 1)), (m + 1) * (b - m - 1) / ((at + 1) * (at + 2))):
            above, below = (1 + part * x / above) or _TINY, 1 / ((1 + part * x * below) or _TINY)
            result *= above * below
        if abs(above * below - 1) < 1e-15:
            return 1 / result
    return math.nan


def chi_squared_tail(statistic: float, freedom: int) -> float:
    """The chance of a larger statistic. For whole degrees of freedom it is a finite sum."""
    half, odd = statistic / 2, freedom % 2
    if half == 0:
        return 1.0
    powers = (n + odd / 2 for n in range(freedom // 2))
    terms = (math.exp(power * math.log(half) - half - math.lgamma(power + 1)) for power in powers)
    return min(math.fsum([odd * math.erfc(math.sqrt(half)), *terms]), 1.0)
