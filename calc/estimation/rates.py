"""Rates from series: mean yields, spreads, the market premium and inflation."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from calc.errors import BijlageError
from calc.estimation.windows import MONTHS_IN, Floats, TimeSeries, Window, covering, months_before, paired
from calc.methods.debt import approximate_yield

DAYS_PER_YEAR = 365.25


def mean(values: Floats) -> float:
    """The mean, with an exact sum so that it is the same on every machine."""
    return math.fsum(values.tolist()) / len(values)


def mixed_mean(countries: Sequence[TimeSeries], weights: Sequence[float], window: Window) -> float:
    """The weighted mix of each country's mean over the window; each keeps its own trading days."""
    means = [mean(covering(country, window).values) for country in countries]
    return math.fsum(w * m for w, m in zip(weights, means, strict=True)) / math.fsum(weights)


def spreads(yields: TimeSeries, base: TimeSeries, window: Window) -> TimeSeries:
    """A yield minus the risk-free one (rente-opslag), on each date that has both."""
    for series in (yields, base):
        covering(series, window)
    above, below = paired(yields, base)
    name = f"{yields.name} minus {base.name}"
    return covering(replace(above, name=name, values=above.values - below.values), window)


def bond_yields(prices: TimeSeries, coupon: float, maturity: date) -> TimeSeries:
    """The approximate yield to maturity (SYTM) on each date before redemption, from prices per 100."""
    prices = _above(
        prices.where((prices.days < np.datetime64(maturity)) & (prices.values != 0)), 0, "a price"
    )
    if not len(prices.days):
        raise BijlageError(f"'{prices.name}' has no price before the maturity, {maturity}")
    years_left = (np.datetime64(maturity) - prices.days) / np.timedelta64(1, "D") / DAYS_PER_YEAR
    # The formula is plain arithmetic, so it runs on arrays as it does on terms.
    return replace(prices, values=np.asarray(approximate_yield(100 * coupon, 100, prices.values, years_left)))


def yearly_premiums(shares: TimeSeries, bonds: TimeSeries | None, window: Window) -> Floats:
    """What shares earned over bonds per year, (1 + shares) / (1 + bonds) - 1.

    Without `bonds`, the first series holds the premiums themselves.
    """
    growth = []
    for series in filter(None, (shares, bonds)):
        if series.frequency != "annual":
            raise BijlageError(
                f"the market premium needs annual returns, but '{series.name}' is {series.frequency}"
            )
        growth.append(1 + _above(covering(series, window), -1, "a return above -100%").values)
    return (growth[0] / growth[1] if bonds else growth[0]) - 1


def geometric_mean(rates: Floats) -> float:
    """The constant rate that compounds to the same result (meetkundig gemiddelde)."""
    return math.expm1(math.fsum(map(math.log1p, rates)) / len(rates))


def inflation_rates(index: TimeSeries, window: Window) -> Floats:
    """The change of a price index on a year earlier, for each period of the window."""
    if index.frequency not in MONTHS_IN:
        raise BijlageError(
            f"a price index is monthly, quarterly or annual, but '{index.name}' is {index.frequency}"
        )
    start = window.start.replace(year=window.start.year - 1)
    per_year = 12 // MONTHS_IN[index.frequency]
    count = len(covering(index, window).values)
    # A window shorter than a year does not need the months between it and its counterpart.
    end = window.end if count >= per_year else months_before(window.end, 12).start - date.resolution
    earlier, later = (_above(covering(index, w), 0, "a price index") for w in (Window(start, end), window))
    return later.values / earlier.values[:count] - 1


def cpi_month(year: int, lag: int) -> Window:
    """The month whose index is published in the fourth month before `year`, `lag` months after it.

    The Gaswet divides that index by the one published in the sixteenth month before the year.
    """
    month = np.datetime64(f"{year:04d}-01") - 4 - lag
    return Window(month.astype("datetime64[D]").item(), ((month + 1).astype("datetime64[D]") - 1).item())


def _above(series: TimeSeries, bound: float, what: str) -> TimeSeries:
    if (low := series.values <= bound).any():
        raise BijlageError(f"the value of '{series.name}' on {series.days[low][0]} cannot be {what}")
    return series
