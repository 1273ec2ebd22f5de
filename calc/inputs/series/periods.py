"""Dates and periods in Dutch, English, French and German, and in the codes of statistical offices."""

from __future__ import annotations

import calendar
import functools
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from operator import itemgetter, sub
from typing import Literal

from calc.inputs.text import fold

Frequency = Literal["daily", "weekly", "monthly", "quarterly", "annual"]
Order = Literal["day-first", "month-first"]
FREQUENCIES: tuple[Frequency, ...] = ("daily", "weekly", "monthly", "quarterly", "annual")
ORDERS: tuple[Order, ...] = ("day-first", "month-first")
MONTHS_IN: dict[Frequency, int] = {"monthly": 1, "quarterly": 3, "annual": 12}

_MONTH_NAMES = (
    "jan januari january janv janvier januar jän",
    "feb febr februari february fév févr février fevr februar",
    "mar mrt maart march mars mär märz mrz",
    "apr april avr avril",
    "may mei mai",
    "jun juni june juin",
    "jul juli july juil juillet",
    "aug augustus august août aout",
    "sep sept september septembre",
    "oct okt oktober october octobre",
    "nov november novembre",
    "dec december déc décembre dez dezember",
)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_WEEKDAY = re.compile(
    r"^(ma|di|wo|do|vr|za|zo|[a-z]+dag|mon|tue|wed|thu|fri|sat|sun|[a-z]+day)\b[., ]*(?=\w)"
)
_TIME = re.compile(
    r"(t|,? )(?P<hour>\d{1,2}):(?P<minute>\d\d)(:\d\d([.,]\d+)?)? ?(?P<half>[ap]m)? ?"
    r"(?P<zone>z|utc|gmt|ces?t)? ?(?P<offset>[-+]\d\d(:?\d\d)?)?$"
)
_PARTS = {
    "Y": r"(?P<year>(?:1[89]|20)\d\d)",
    "B": r"(?P<year>(?:1[89]|20)?\d\d)",
    "M": r"(?P<month>\d\d?)",
    "N": r"(?P<name>[^\W\d_]{3,9})\.?",
    "D": r"(?P<day>\d\d?)(?:st|nd|rd|th)?",
    "Q": r"0?(?P<quarter>[1-4])",
    "_": r"[-/., ]{0,2}",
    "~": r"[-/.] ?",
}
_FORMS = [
    re.compile("".join(_PARTS.get(letter, letter) for letter in form))
    for form in (
        "Y~M~D",
        r"Y(?P<month>\d\d)(?P<day>\d\d)",
        r"(?P<first>\d\d?)~(?P<second>\d\d?)~B",
        "D_N_B",
        "N_D[-/., ]{1,2}B",
        "Y_N_D",
        "Y(?:[-/]|-?mm?)M",
        r"Y\.?(?P<month>\d\d)",
        "M~Y",
        "Y_N",
        "N_'?B",
        "Y_(?:q|kw?|kwartaal|quarter) ?Q",
        "Y Q(?:e|ste|de) kwartaal",
        "(?:q|kw?|kwartaal|quarter) ?Q_Y",
        "Q(?:q|(?:e|ste|de) kwartaal)_Y",
        r"Y_w(?:eek )?(?P<week>\d\d?)",
        "Y(?:jj00)?",
    )
]


@dataclass(frozen=True, slots=True)
class Period:
    """A day, week, month, quarter or year, with its first and last day."""

    start: date
    end: date
    frequency: Frequency


def period_around(day: date, frequency: Frequency) -> Period:
    """The calendar month, quarter or year that holds a day. Days and weeks keep their own date."""
    if frequency not in MONTHS_IN:
        return Period(day, day, frequency)
    size = MONTHS_IN[frequency]
    first = (day.month - 1) // size * size + 1
    last = first + size - 1
    end = date(day.year, last, calendar.monthrange(day.year, last)[1])
    return Period(date(day.year, first, 1), end, frequency)


@functools.lru_cache(maxsize=2**15)  # tables side by side have much the same dates
def readings(text: str) -> dict[Order, Period]:
    """What a text means with the day first and with the month first; nothing if it is no date."""
    if not 4 <= len(text.strip()) <= 50:
        return {}
    plain = _TIME.sub("", _WEEKDAY.sub("", fold(text).lstrip("'").rstrip("* ")))
    for form in _FORMS:
        if found := form.fullmatch(plain):
            parts = found.groupdict()
            if "first" not in parts:
                return dict.fromkeys(ORDERS, period) if (period := _period(parts)) else {}
            days = (parts["first"], parts["second"])
            both = (_period({**parts, "day": day, "month": month}) for day, month in (days, days[::-1]))
            return {order: period for order, period in zip(ORDERS, both, strict=True) if period}
    return {}


def time_in(text: str) -> tuple[timedelta, timedelta] | None:
    """The time of day beside a date, and how far it is ahead of UTC. Without a zone it counts as UTC."""
    if ":" not in text or not (found := _TIME.search(fold(text))):
        return None
    hour = int(found["hour"]) % 12 + 12 * (found["half"] == "pm") if found["half"] else int(found["hour"])
    offset = (found["offset"] or {"cet": "+01", "cest": "+02"}.get(found["zone"], "+00")).replace(":", "")
    ahead = timedelta(hours=int(offset[:3]), minutes=int(offset[0] + (offset[3:] or "0")))
    return timedelta(hours=hour, minutes=int(found["minute"])), ahead


def _period(parts: dict[str, str]) -> Period | None:
    year = int(parts["year"])
    year += 0 if year > 99 else 2000 if year < 50 else 1900
    try:
        if "week" in parts:
            monday = date.fromisocalendar(year, int(parts["week"]), 1)
            return Period(monday, monday + timedelta(6), "weekly")
        if "quarter" in parts:
            return period_around(date(year, int(parts["quarter"]) * 3, 1), "quarterly")
        if "month" not in parts and "name" not in parts:
            return period_around(date(year, 1, 1), "annual")
        month = _MONTHS.get(parts["name"], 0) if "name" in parts else int(parts["month"])
        day = date(year, month, int(parts.get("day", 1)))
    except ValueError:
        return None
    return period_around(day, "daily" if "day" in parts else "monthly")


def settle_order(column: Sequence[dict[Order, Period]]) -> Order | None:
    """The order that a column of dates proves, as with a 13th. None if it can be read both ways."""
    if 1 in map(len, column):
        proofs = Counter([order for meanings in column if len(meanings) == 1 for order in meanings])
        return max(ORDERS, key=proofs.__getitem__)
    first, second = (list(map(itemgetter(order), column)) for order in ORDERS)
    if first == second:
        return ORDERS[0]
    days = {order: sorted({meanings[order].start for meanings in column}) for order in ORDERS}
    # 01/01, 01/02 ... 01/12 may be twelve days, but running on into the next year they are months.
    even = [order for order in ORDERS if _is_evenly_monthly(days[order])]
    return even[0] if len(even) == 1 and days[even[0]][0].year < days[even[0]][-1].year else None


def _is_evenly_monthly(days: list[date]) -> bool:
    return len(days) > 2 and len({day.day for day in days}) == 1 and set(_month_steps(days)) in ({1}, {3})


def _month_steps(days: list[date]) -> list[int]:
    return [(b.year - a.year) * 12 + b.month - a.month for a, b in pairwise(days)]


def frequency_of(dates: Iterable[date]) -> Frequency:
    """What rows dated by day stand for: FRED dates a month on its first day and the ECB on its last."""
    days = sorted(dict.fromkeys(dates))  # which keeps the order of the file, and that sorts fast
    numbers = list(map(date.toordinal, days))
    gaps = sorted(map(sub, numbers[1:], numbers))
    if not gaps or gaps[len(gaps) // 2] < 6:
        return "daily"
    if gaps[0] > 20 and 0 not in _month_steps(days):
        for frequency in ("annual", "quarterly"):
            size = MONTHS_IN[frequency]
            if {day.month % size for day in days} in ({0}, {1}) and size in _month_steps(days):
                return frequency
        return "monthly"
    return "weekly" if gaps[len(gaps) // 2] <= 8 else "daily"
