"""How an estimate was made, in any language."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from calc.case.estimates.sources import Source
from calc.case.estimates.spec import Doubted, Estimate
from calc.estimation.windows import Window
from calc.language import Language, Words
from calc.units import COUNT


def phrase(key: str, **values: object) -> Words:
    """An entry of estimates.yml. What is filled in may be words, or a day."""

    def said(value: object, language: Language) -> object:
        if isinstance(value, date):
            return language.date(value) if language.entry("estimates.dates") == "words" else value
        return value(language) if callable(value) else value

    return lambda language: language.say(
        f"estimates.{key}", **{k: said(v, language) for k, v in values.items()}
    )


def listed(parts: Sequence[Words]) -> Words:
    return lambda language: language.listed(part(language) for part in parts)


def counted(count: int, frequency: str, what: str = "values") -> Words:
    """`24 monthly values`."""
    return phrase(f"{what}.{frequency}", count=lambda language: language.number(count, COUNT))


def month_of(day: date) -> Words:
    return lambda language: (
        language.month(day) if language.entry("estimates.dates") == "words" else f"{day:%Y-%m}"
    )


def length(months: int) -> Words:
    if not months:
        return phrase("one_day")
    return phrase("months", count=months) if months % 12 else phrase("years", count=months // 12)


def described(
    value: float,
    method: Words,
    sources: Sequence[Source],
    window: Window,
    count: Words,
    folder: Path,
    doubts: Sequence[Doubted],
) -> Estimate:
    columns = [
        phrase("column", name=source.read.name, file=source.read.path.relative_to(folder).as_posix())
        for source in sources
    ]
    words = phrase(
        "origin", method=method, columns=listed(columns), start=window.start, end=window.end, counted=count
    )
    facts: dict[str, Words] = {
        "method": method,
        "series": lambda language: language.listed(source.read.name for source in sources),
        "period": _period(window),
        "count": count,
    }
    return Estimate(float(value), words, facts, tuple(doubts))


def _period(window: Window) -> Words:
    """In years or months where it consists of whole ones."""
    start, end = window.start, window.end
    if start.day != 1 or (end + date.resolution).day != 1:
        return phrase("period", start=start, end=end)
    if (start.month, end.month) != (1, 12):
        first, last = month_of(start), month_of(end)
        return first if start == end.replace(day=1) else phrase("period", start=first, end=last)
    return (
        phrase("period", start=start.year, end=end.year) if start.year < end.year else lambda _: str(end.year)
    )
