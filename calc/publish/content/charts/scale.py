"""An axis with round ticks."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from matplotlib.ticker import MaxNLocator

from calc.language import Language
from calc.publish.content.charts.lettering import width_of
from calc.units import MILLIONS, POINTS, Unit, decimals_needed


@dataclass(frozen=True, slots=True)
class Ticks:
    values: tuple[float, ...]
    texts: tuple[str, ...]

    @property
    def widest(self) -> float:
        return max(map(width_of, self.texts))


@dataclass(frozen=True, slots=True)
class Scale:
    """Maps the span of the ticks onto the page from `start` to `end`."""

    ticks: Ticks
    start: float
    end: float

    def __call__(self, value: float) -> float:
        low, high = self.ticks.values[0], self.ticks.values[-1]
        return self.start + (value - low) / (high - low) * (self.end - self.start)

    def places(self) -> list[tuple[float, str]]:
        return [(self(value), text) for value, text in zip(self.ticks.values, self.ticks.texts, strict=True)]


def ticks(values: Iterable[float], unit: Unit, language: Language, bins: int = 5) -> Ticks:
    """Ticks that enclose the values."""
    known = list(values) or [0.0]
    low, high = min(known), max(known)
    if high - low <= 1e-9 * max(abs(high), 1e-3):
        margin = abs(high) / 10 or 10.0**-unit.power
        low, high = low - margin if low else 0, high + margin
    if unit in MILLIONS and max(-low, high) >= 5e6:
        unit = MILLIONS[unit]
    found = tuple(map(float, MaxNLocator(bins, steps=[1, 2, 5, 10]).tick_values(low, high)))
    decimals = decimals_needed(float(f"{found[1] - found[0]:.1g}"), unit, 0, 12)
    # A long unit on every tick would crowd the axis; the figures on the marks carry it.
    return Ticks(found, tuple(language.number(value, unit, decimals, bare=unit == POINTS) for value in found))


def ticks_within(values: Iterable[float], unit: Unit, language: Language, length: float) -> Ticks:
    """As many ticks as can stand side by side on `length`."""
    known = list(values)
    for bins in range(7, 1, -1):
        found = ticks(known, unit, language, bins)
        if (found.widest + 12) * (len(found.values) - 1) <= length:
            return found
    found = ticks(known, unit, language, 2)
    return Ticks((found.values[0], found.values[-1]), (found.texts[0], found.texts[-1]))
