"""How an estimate was made, in Dutch for the annex and in English for the command line."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from calc.case.estimates.sources import Source
from calc.case.estimates.spec import Estimate
from calc.estimation.windows import Window
from calc.units import COUNT, dutch

Words = tuple[str, str]  # Dutch and English

_MONTHS = "januari februari maart april mei juni juli augustus september oktober november december"
_VALUES = {"daily": "dag", "weekly": "week", "monthly": "maand", "quarterly": "kwartaal", "annual": "jaar"}


def dutch_month(day: date) -> str:
    return f"{_MONTHS.split()[day.month - 1]} {day.year}"


def counted(count: int, frequency: str, noun: Words = ("cijfer", "value"), plural: str = "s") -> Words:
    """`24 maandcijfers` and `24 monthly values`."""
    many = count != 1
    return (
        f"{dutch(count, COUNT)} {_VALUES[frequency]}{noun[0]}{plural * many}",
        f"{count} {frequency} {noun[1]}{'s' * many}",
    )


def length(months: Sequence[int]) -> Words:
    """`2 jaar en 5 jaar`."""
    parts = [_length(size) for size in months]
    return " en ".join(part[0] for part in parts), " and ".join(part[1] for part in parts)


def _length(months: int) -> Words:
    if not months:
        return "1 dag", "1 day"
    if months % 12:
        return f"{months} maand{'en' * (months > 1)}", f"{months} month{'s' * (months > 1)}"
    return f"{months // 12} jaar", f"{months // 12} year{'s' * (months > 12)}"


def described(
    value: float, method: Words, sources: Sequence[Source], window: Window, count: Words, folder: Path
) -> Estimate:
    named = [(source.read.name, source.read.path.relative_to(folder).as_posix()) for source in sources]
    start, end = (f"{day.day} {dutch_month(day)}" for day in (window.start, window.end))
    in_dutch = " en ".join(f"kolom ‘{name}’ van {file}" for name, file in named)
    in_english = " and ".join(f"column '{name}' of {file}" for name, file in named)
    return Estimate(
        float(value),
        f"{method[0]}; {in_dutch}; {start} tot en met {end}; {count[0]}",
        f"{method[1]}; {in_english}; {window}; {count[1]}",
    )
