"""From files and window bounds to the series that the methods take. The commands use this too."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from itertools import combinations
from pathlib import Path

import numpy as np

from calc.case.estimates.spec import Spec, months
from calc.errors import BijlageError, Place, Problem
from calc.estimation import windows
from calc.estimation.beta import Beta, equity_beta, quoted
from calc.estimation.windows import TimeSeries, Window
from calc.inputs.series import periods
from calc.inputs.series.choice import setting
from calc.inputs.series.reading import Reading, Series, open_download
from calc.units import CURRENCIES

_UNITS = {"percent": 100, "bp": 10_000, "fraction": 1}
_SIGNS = {"%": "percent", "bp": "bp", **CURRENCIES}
_EARLIEST = 1800
_EPOCH = date(1970, 1, 1).toordinal()  # numpy converts day numbers much faster than dates


@dataclass(frozen=True, slots=True, eq=False)
class Source:
    """A series as it was read, and as numbers to compute with."""

    read: Series
    series: TimeSeries
    bond_prices: TimeSeries | None = None  # where the series holds the yields that follow from them

    def covering(self, window: Window) -> TimeSeries:
        with located(self.read.path):
            return windows.covering(self.series, window)


@contextmanager
def located(path: Path) -> Iterator[None]:
    """The methods know no files; their refusals get this one."""
    try:
        yield
    except BijlageError as error:
        raise BijlageError(Problem(p.message, p.place or Place(path)) for p in error.problems) from None


def source_of(read: Series) -> Source:
    days = (np.array([day.toordinal() for day in read.values]) - _EPOCH).astype("datetime64[D]")
    return Source(read, TimeSeries(read.name, read.frequency, days, np.array(list(read.values.values()))))


def load(spec: Spec, column: str | None, prefix: str = "", *, any_frequency: bool = False) -> Source:
    """A series of the estimate's file, or of the one that the options with this prefix name."""
    path = spec.path(f"{prefix}file")
    reading = Reading(
        None if any_frequency else spec.optional("frequency", periods.FREQUENCIES),
        spec.decimal,
        spec.optional("dates", periods.ORDERS),
        spec.get(f"{prefix}sheet") or (spec.get("sheet") if path == spec.path("file") else None),
        spec.get("timezone"),
        spec.get("no_value"),
    )
    download = spec.kept(path, lambda: open_download(path))
    return spec.kept(
        (path, column, reading), lambda: source_of(download.series(column, reading, f"{prefix}column"))
    )


def load_rates(spec: Spec, column: str | None, prefix: str = "") -> Source:
    """A series of rates as fractions. Its unit comes from the file or the case, never from its size."""
    source = load(spec, column, prefix)
    shown, place = _SIGNS.get(source.read.unit), Place(source.read.path)
    stated = spec.optional(f"{prefix}unit", tuple(_UNITS))
    if source.read.unit in CURRENCIES or (shown and stated and shown != stated):
        raise BijlageError(
            f"the file gives '{source.read.name}' in {shown}, not as {stated or 'a rate'}", place
        )
    unit = shown or stated or spec.optional("unit", tuple(_UNITS))
    if not unit:
        raise BijlageError(
            f"the file gives no unit for '{source.read.name}', which ends at {source.series.values[-1]:g}; "
            "add `unit: percent`, `unit: bp` or `unit: fraction` to the estimate",
            place,
        )
    return replace(source, series=replace(source.series, values=source.series.values / _UNITS[unit]))


def window_of(spec: Spec, sources: Sequence[Source]) -> Window:
    """A case states both ends, so that a newer download cannot move a figure."""
    if any(first.read == second.read for first, second in combinations(sources, 2)):
        raise BijlageError("the estimate names the same series twice")
    dates, length = spec.optional("dates", periods.ORDERS), spec.get("length")
    if not length:
        return window_between(spec.text("from"), spec.text("to"), sources, dates)
    if spec.get("from"):
        raise BijlageError("give `from` or `length`, not both")
    end, size = _bound(spec.text("to"), "to", sources, dates), months(length, "length")
    if end.year - size // 12 < _EARLIEST:
        raise BijlageError(f"a `length` of {length} reaches back before {_EARLIEST}")
    window = windows.months_before(end, size)
    for source in sources:
        if size % periods.MONTHS_IN.get(source.read.frequency, 1):
            raise BijlageError(f"a `length` of {length} cuts through the {source.read.frequency} values")
    return window


def window_between(
    start: str | None, end: str | None, sources: Sequence[Source], dates: periods.Order | None
) -> Window:
    """A bound that is left out is that of the data which all the sources share."""
    spans = [source.series.span for source in sources]
    window = Window(
        _bound(start, "from", sources, dates) if start else max(span.start for span in spans),
        _bound(end, "to", sources, dates) if end else min(span.end for span in spans),
    )
    if window.start > window.end:
        data = " and ".join(f"'{source.read.name}' runs from {source.series.span}" for source in sources)
        raise BijlageError(f"the window would start on {window.start} and end on {window.end}; {data}")
    return window


def _bound(text: str, key: str, sources: Sequence[Source], dates: periods.Order | None) -> date:
    meanings = periods.readings(text)
    choices = {meanings[dates]} if dates in meanings and dates else set(meanings.values())
    if len(choices) != 1:
        raise BijlageError(f"`{key}` must be a clear date such as 2008-06-30, 2008-06 or 2008, not '{text}'")
    stated = choices.pop()
    day = stated.start if key == "from" else stated.end
    for source in sources:
        whole = periods.period_around(day, source.read.frequency)
        edge = whole.start if key == "from" else whole.end
        # The date under which the file or our own output lists a month stands for that month.
        listed = stated.frequency == "daily" and (day == whole.end or day in source.read.written)
        if day != edge and not listed:
            raise BijlageError(
                f"`{key}` {text} cuts through one of the {source.read.frequency} values of "
                f"'{source.read.name}'; use {edge}",
                Place(source.read.path),
            )
        day = edge
    return day


def as_prices(source: Source, option: str) -> Source:
    if source.read.unit in ("%", "bp"):
        cause = f"'{source.read.name}' holds rates, but this needs prices ({setting(option)})"
        raise BijlageError(cause, Place(source.read.path))
    with located(source.read.path):
        return replace(source, series=quoted(source.series))


def regressed(share: Source, index: Source, window: Window, frequency: str) -> Beta:
    index.covering(window)
    with located(share.read.path):
        return equity_beta(share.series, index.series, window, frequency, share.read.untraded)
