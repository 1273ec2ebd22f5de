"""The day that a date with a time stands for. Midnight in Amsterdam is 23:00 of the day before in UTC."""

from __future__ import annotations

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from calc.errors import BijlageError, Place
from calc.inputs.series.choice import setting
from calc.inputs.series.periods import Period, frequency_of, period_around, time_in
from calc.inputs.text import tidy

_MIDNIGHTS = frozenset(timedelta(hours=hour) for hour in (21, 22, 23))  # those of Europe, in UTC
_FRIDAY, _SATURDAY, _SUNDAY = 4, 5, 6
_DAY, _HALF = timedelta(1), timedelta(minutes=30)


def local_days(
    stated: list[Period], texts: tuple[str, ...], lines: tuple[int, ...], place: Place, timezone: str | None
) -> tuple[list[Period], str]:
    """The periods on the calendar of the market, and a note if the weekdays showed that they had to move."""
    if ":" not in "".join(texts):
        return stated, ""
    times = {
        row: found
        for row, text in enumerate(texts)
        if stated[row].frequency == "daily" and (found := time_in(text))
    }
    if timezone:
        zone = _zone(timezone)
        moments = {
            r: datetime.combine(stated[r].end, time(), UTC) + t - ahead for r, (t, ahead) in times.items()
        }
        return _moved(stated, {row: moment.astimezone(zone).date() for row, moment in moments.items()}), ""
    # Only these can be midnight further east.
    late = {
        row: stated[row].end for row, (clock, _) in times.items() if clock >= 22 * _HALF and not clock % _HALF
    }
    if not late:
        return stated, ""
    weekdays, first = {day.weekday() for day in late.values()}, min(late)
    at_midnight = all(times[row][0] in _MIDNIGHTS and not times[row][1] for row in late)
    a_day_early = _SUNDAY in weekdays and not weekdays & {_FRIDAY, _SATURDAY}
    frequency = frequency_of(period.end for period in stated)
    if frequency in ("daily", "weekly"):
        if a_day_early and at_midnight:
            note = (
                f"read '{tidy(texts[first])}' and the like as midnight of the next day, as the file has "
                f"Sundays and no Fridays ({setting('timezone')})"
            )
            return _moved(stated, {row: day + _DAY for row, day in late.items()}), note
        is_open = (a_day_early and len(weekdays) > 1) or (
            at_midnight and (_SUNDAY in weekdays or _FRIDAY not in weekdays)
        )
    else:
        is_open = at_midnight and all((day + _DAY).day == 1 for day in late.values())
    if is_open:
        raise BijlageError(
            f"the time in '{tidy(texts[first])}' may be midnight of the next day where the market is; "
            f"give its time zone, such as Europe/Amsterdam, or UTC ({setting('timezone')})",
            replace(place, line=lines[first]),
        )
    return stated, ""


def _moved(stated: list[Period], days: dict[int, date]) -> list[Period]:
    return [period_around(days[row], "daily") if row in days else period for row, period in enumerate(stated)]


def _zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise BijlageError(f"there is no time zone '{name}'; write it as Europe/Amsterdam, or UTC") from None
