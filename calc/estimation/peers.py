"""What is measured of a peer besides its beta: the bid-ask spread and the quarterly debt ratio."""

from __future__ import annotations

from dataclasses import replace

from calc.errors import BijlageError
from calc.estimation.windows import TimeSeries, Window, as_periods, covering, paired, uncovered


def relative_spreads(bid: TimeSeries, ask: TimeSeries, window: Window) -> TimeSeries:
    """Ask less bid, as a part of the price halfway, on each day that has both.

    An illiquid share has days without quotes, so these need not cover the window as a yield must.
    """
    bids, asks = paired(bid, ask)
    spreads = replace(bids, values=(asks.values - bids.values) / ((asks.values + bids.values) / 2))
    late, early = spreads.span.start - window.start, window.end - spreads.span.end
    if max(late, early).days > 14 or not len(spreads.between(window).days):
        raise uncovered(spreads, window, "its quotes start late or end early")
    return spreads.between(window)


def quarterly_ratios(debt: TimeSeries, equity: TimeSeries, window: Window) -> TimeSeries:
    """Net debt over market value at the end of each quarter."""
    for series in (debt, equity):
        if series.frequency == "annual":
            raise BijlageError(f"quarterly ratios cannot come from the annual '{series.name}'")
    if window.start.day != 1 or window.start.month % 3 != 1 or window.end.month % 3 or window.end.day < 30:
        raise BijlageError(f"quarterly ratios need a window of whole quarters, not {window}")
    debts, values = (covering(as_periods(series, "quarterly"), window) for series in (debt, equity))
    if (low := values.values <= 0).any():
        raise BijlageError(f"the value of '{equity.name}' on {values.days[low][0]} cannot be a market value")
    return replace(debts, values=debts.values / values.values)
