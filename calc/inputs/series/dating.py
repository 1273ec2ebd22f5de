"""The date and frequency of each row. The columns of a file share this, as it is most of the work."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import compress
from operator import attrgetter, itemgetter

from calc.errors import BijlageError, Place
from calc.inputs.series import periods
from calc.inputs.series.choice import setting
from calc.inputs.series.periods import FREQUENCIES, Frequency, Order, Period
from calc.inputs.series.times import local_days
from calc.inputs.text import tidy

FILES_KEPT = 64


@dataclass(frozen=True, slots=True)
class Calendar:
    """The rows of one frequency, in rising order of date."""

    frequency: Frequency
    days: list[date]
    rows: list[int]
    written: frozenset[date]
    notes: tuple[str, ...]  # on rows of another frequency that were left out unasked, and on days moved

    def __iter__(self) -> Iterator[tuple[date, int]]:
        return zip(self.days, self.rows, strict=True)


@functools.lru_cache(maxsize=FILES_KEPT)
def calendar_of(
    dates: tuple[str, ...],
    lines: tuple[int, ...],
    place: Place,
    order: Order | None,
    wanted: Frequency | None,
    timezone: str | None,
) -> Calendar:
    stated, moved = local_days(_periods(dates, lines, place, order), dates, lines, place, timezone)
    days, kinds = list(map(attrgetter("end"), stated)), list(map(attrgetter("frequency"), stated))
    of_days = periods.frequency_of(compress(days, map("daily".__eq__, kinds)))
    if of_days != "daily":
        kinds = [of_days if kind == "daily" else kind for kind in kinds]
    counts = Counter(kinds)
    present = [frequency for frequency in FREQUENCIES if frequency in counts]
    summary = ", ".join(f"{counts[frequency]} {frequency}" for frequency in present)
    frequency = wanted or present[0]
    if frequency not in counts:
        raise BijlageError(f"there are no {frequency} rows; the file has {summary}", place)
    # Where most rows are of the finest kind, the others are their summaries.
    if not wanted and 2 * counts[frequency] <= len(stated):
        cause = f"the rows are of mixed frequency ({summary}); choose one ({setting('frequency')})"
        raise BijlageError(cause, place)
    rows: Sequence[int] = range(len(stated))
    if len(present) > 1:
        rows = [row for row in rows if kinds[row] == frequency]
    written = frozenset(map(days.__getitem__, rows))
    if frequency in periods.MONTHS_IN:
        days = [periods.period_around(day, frequency).end for day in days]
    rows = sorted(rows, key=days.__getitem__)
    note = f"took the {frequency} rows of {summary}; the others need a setting ({setting('frequency')})"
    notes = (moved, note if len(present) > 1 and not wanted else "")
    return Calendar(frequency, list(map(days.__getitem__, rows)), rows, written, notes)


def _periods(
    dates: tuple[str, ...], lines: tuple[int, ...], place: Place, stated: Order | None
) -> list[Period]:
    meanings = list(map(periods.readings, dates))

    def refuse(row: int, cause: str) -> BijlageError:
        return BijlageError(f"'{tidy(dates[row])}' {cause}", replace(place, line=lines[row]))

    if not all(meanings):
        raise refuse(meanings.index({}), "is not a date or period, but has figures; mend or remove it")
    order = stated or periods.settle_order(meanings)
    if order is None:
        row = next(i for i, both in enumerate(meanings) if len(set(both.values())) > 1)
        raise refuse(row, f"can be day-first or month-first; say which ({setting('dates')})")
    try:
        return list(map(itemgetter(order), meanings))
    except KeyError:
        row = next(i for i, both in enumerate(meanings) if order not in both)
        raise refuse(
            row, f"is not {order}, as {'the setting says' if stated else 'other dates are'}"
        ) from None
