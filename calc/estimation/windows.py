"""A series, the part of it in a window, and whether that part covers the window."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import lru_cache

import numpy as np
from dateutil.easter import easter  # type: ignore[import-untyped, unused-ignore]
from numpy.typing import NDArray

from calc.errors import BijlageError

Floats = NDArray[np.float64]
Days = NDArray[np.datetime64]

MONTHS_IN = {"monthly": 1, "quarterly": 3, "annual": 12}
LONGEST_CLOSURE = 4  # weekdays; New York after 11 September 2001
_FIXED_HOLIDAYS = ((1, 1), (5, 1), (12, 24), (12, 25), (12, 26), (12, 31))
_DAY = np.timedelta64(1, "D")


@dataclass(frozen=True, slots=True)
class Window:
    """From the first day to the last, both included."""

    start: date
    end: date

    def __str__(self) -> str:
        return f"{self.start} to {self.end}"


@dataclass(frozen=True, slots=True, eq=False)
class TimeSeries:
    """Values in rising order of date. A month, quarter or year is dated on its last day."""

    name: str
    frequency: str
    days: Days
    values: Floats

    @property
    def span(self) -> Window:
        """The longest window that the series could cover."""
        first = self.days[0]
        if size := MONTHS_IN.get(self.frequency):
            first = (first.astype("datetime64[M]") - (size - 1)).astype("datetime64[D]")
        return Window(first.item(), self.days[-1].item())

    def where(self, keep: NDArray[np.bool_]) -> TimeSeries:
        return TimeSeries(self.name, self.frequency, self.days[keep], self.values[keep])

    def between(self, window: Window) -> TimeSeries:
        return self.where(
            (self.days >= np.datetime64(window.start)) & (self.days <= np.datetime64(window.end))
        )


@lru_cache(maxsize=64)  # an index is asked for by each of its shares
def covering(series: TimeSeries, window: Window) -> TimeSeries:
    """The observations in a window. A window with a hole is an error, never a mean over less."""
    if hole := first_hole(series, window):
        raise uncovered(series, window, hole)
    return series.between(window)


def uncovered(series: TimeSeries, window: Window, hole: str) -> BijlageError:
    return BijlageError(
        f"'{series.name}' does not cover {window}: {hole}; "
        f"its {series.frequency} values run from {series.span}"
    )


def first_hole(series: TimeSeries, window: Window) -> str:
    """What the series lacks in a window, in words; nothing if it covers the window."""
    days = series.between(window).days
    start, end = np.datetime64(window.start), np.datetime64(window.end)
    if not len(days):
        return "it has no value there"
    if size := MONTHS_IN.get(series.frequency):
        expected = np.arange(start.astype("datetime64[M]") + size - 1, end.astype("datetime64[M]") + 1, size)
        absent = expected[~_among(expected, days.astype("datetime64[M]"))]
        more = f" and {len(absent) - 1} more" if len(absent) > 1 else ""
        return f"there is no value for {_period_name(absent[0], size)}{more}" if len(absent) else ""
    after, before = np.append(start, days + _DAY), np.append(days, end + _DAY)
    if series.frequency == "weekly":
        room = np.full(len(after), 10)  # a week's last price moves with the holidays
        room[[0, -1]] = 6
        too_long = (before - after) / _DAY > room
    else:
        room = np.full(len(after), LONGEST_CLOSURE)
        # Where the series itself stops, a working day without a value is no closure but the end of the data.
        room[0] *= series.days[0] < start
        room[-1] *= series.days[-1] > end
        too_long = np.busday_count(after, before, busdaycal=_calendar(window)) > room
    if too_long.any():
        at = int(too_long.argmax())
        return f"there is no value from {after[at]} to {before[at] - _DAY}"
    return _thin_month(days, start, end) if series.frequency == "daily" else ""


def _period_name(last_month: np.datetime64, size: int) -> str:
    year, month = str(last_month).split("-")
    return {1: f"{year}-{month}", 3: f"{year}-Q{int(month) // 3}", 12: year}[size]


@lru_cache(maxsize=64)
def _calendar(window: Window) -> np.busdaycalendar:
    """Without the days on which European markets close."""
    years = range(window.start.year, window.end.year + 1)
    fixed = [date(year, month, day) for year in years for month, day in _FIXED_HOLIDAYS]
    # London and New York make up for a New Year's Day that falls in the weekend.
    fixed += [date(year, 1, day) for year in years for day in (2, 3) if date(year, 1, day).weekday() == 0]
    moving = [easter(year) + timedelta(shift) for year in years for shift in (-2, 1)]
    return np.busdaycalendar(holidays=fixed + moving)


def _thin_month(days: Days, start: np.datetime64, end: np.datetime64) -> str:
    """A stretch of weekly values in a daily series has no long hole, but would hardly count in a mean."""
    months, counts = np.unique(days.astype("datetime64[M]"), return_counts=True)
    first, beyond = months.astype("datetime64[D]"), (months + 1).astype("datetime64[D]")
    weekdays = np.busday_count(np.maximum(first, start), np.minimum(beyond, end + _DAY))
    thin = (weekdays >= 15) & (2 * counts < weekdays)
    at = int(thin.argmax())
    return f"{months[at]} has values on {counts[at]} of its {weekdays[at]} weekdays" if thin.any() else ""


def paired(first: TimeSeries, second: TimeSeries) -> tuple[TimeSeries, TimeSeries]:
    """Both series on the dates that they share."""
    if first.frequency != second.frequency:
        raise BijlageError(f"'{first.name}' is {first.frequency} but '{second.name}' is {second.frequency}")
    shared = _among(first.days, second.days)
    if not shared.any():
        raise BijlageError(f"'{first.name}' and '{second.name}' have no date in common")
    return first.where(shared), second.where(_among(second.days, first.days))


def _among(days: Days, rising: Days) -> NDArray[np.bool_]:
    """`np.isin`, without sorting again."""
    return np.searchsorted(rising, days, "left") < np.searchsorted(rising, days, "right")


def last_of_each(series: TimeSeries, frequency: str) -> TimeSeries:
    """The last value of each calendar week, month or quarter, on its own day."""
    if frequency == "daily":
        return series
    if frequency == "weekly":
        period = (series.days.astype(np.int64) + 3) // 7  # day 0 was a Thursday, and weeks start on Monday
    else:
        period = series.days.astype("datetime64[M]").astype(np.int64) // MONTHS_IN[frequency]
    return series.where(np.append(np.diff(period) > 0, True))


def as_periods(series: TimeSeries, frequency: str) -> TimeSeries:
    """A monthly or quarterly series of last values. A period that the data does not see out has none."""
    if series.frequency == frequency:
        return series
    last, size = last_of_each(series, frequency), MONTHS_IN[frequency]
    months = (last.days.astype("datetime64[M]").astype(np.int64) // size + 1) * size
    ends = months.astype("datetime64[M]").astype("datetime64[D]") - _DAY
    closing = replace(last, frequency=frequency, days=ends).where(ends - last.days < 7 * _DAY)
    if not len(closing.days):
        raise BijlageError(f"'{series.name}' has no value at the end of any {frequency} period")
    return closing


def months_before(end: date, months: int) -> Window:
    """The window of so many months that ends on `end`."""
    after = end + timedelta(1)
    month = np.datetime64(after, "M") - months
    start = min(month.astype("datetime64[D]") + (after.day - 1), (month + 1).astype("datetime64[D]"))
    return Window(start.item(), end)
