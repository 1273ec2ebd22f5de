"""How well a reference period would have predicted the rate of the years that followed it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from calc.errors import BijlageError
from calc.estimation.windows import MONTHS_IN, Floats, TimeSeries, Window, covering

LAST_VALUE = 0  # as a reference period: the single latest observation, such as one day


def forecast_errors(series: TimeSeries, window: Window, references: Sequence[int], horizon: int) -> Floats:
    """Per date, the trailing mean minus the mean over the next `horizon` months.

    `references` are lengths in months; of several, the forecast is the mean of their means. A date counts
    only if the window holds both its whole past and its whole future.
    """
    size = MONTHS_IN.get(series.frequency)
    if size and any(months % size or months == LAST_VALUE for months in (*references, horizon)):
        raise BijlageError(f"'{series.name}' is {series.frequency}: too coarse for these periods")
    part = covering(series, window)
    days, sums = part.days, np.append(0, np.cumsum(part.values))
    here = np.arange(1, len(days) + 1)

    def shifted(months: int) -> np.ndarray:
        """Each date so many months on. The last day of a month stays the last day."""
        after = days + 1
        month = after.astype("datetime64[M]")
        moved = (month + months).astype("datetime64[D]") + (after - month.astype("datetime64[D]"))
        return np.asarray(np.minimum(moved, (month + months + 1).astype("datetime64[D]")) - 1)

    def mean_between(first: np.ndarray, last: np.ndarray) -> Floats:
        return np.asarray((sums[last] - sums[first]) / np.maximum(last - first, 1))

    def count_to(months: int) -> np.ndarray:
        return np.searchsorted(days, shifted(months), side="right")

    forecasts = [part.values if m == LAST_VALUE else mean_between(count_to(-m), here) for m in references]
    errors = np.mean(forecasts, axis=0) - mean_between(here, count_to(horizon))
    has_past = shifted(-max(references)) + 1 >= np.datetime64(window.start)
    usable: Floats = errors[has_past & (shifted(horizon) <= np.datetime64(window.end))]
    if len(usable) < 2:
        raise BijlageError(f"{window} is too short for a reference period and the horizon after it")
    return usable
