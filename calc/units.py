"""Units and rounding. How a unit is written is a matter of language."""

from __future__ import annotations

import math
from dataclasses import dataclass

MINUS = "\u2212"
NO_BREAK = "\u00a0"


@dataclass(frozen=True, slots=True)
class Unit:
    """How a value is shown. Rates are fractions inside; `power` is the shift to the shown number."""

    name: str
    decimals: int
    power: int = 0
    currency: str = ""

    @property
    def is_rate(self) -> bool:
        return self.power > 0

    def is_like(self, other: Unit) -> bool:
        """Whether a value in one can be shown in the other, as a rate in percent or in basis points."""
        return (self.is_rate, self.currency) == (other.is_rate, other.currency)


NUMBER = Unit("number", 2)
COUNT = Unit("count", 0)
PERCENT = Unit("percent", 2, power=2)
POINTS = Unit("points", 2, power=2)
BASIS_POINTS = Unit("bp", 0, power=4)
CURRENCIES = {"€": "euro", "£": "pound", "$": "dollar"}
EURO, POUND, DOLLAR = (Unit(name, 0, currency=name) for name in CURRENCIES.values())
MILLIONS = {unit: Unit(f"million_{unit.name}", 1, -6, unit.currency) for unit in (EURO, POUND, DOLLAR)}

UNITS = {u.name: u for u in (NUMBER, COUNT, PERCENT, POINTS, BASIS_POINTS, *MILLIONS, *MILLIONS.values())}


def whole_steps(value: float, places: int) -> int:
    """The size of `value` in whole steps of the last place, half away from zero.

    Binary floats put 0.735 a hair under the tie, so whatever lies within the float noise of a tie
    counts as the tie. Only plain float operations are used, so that a browser can do the same.
    """
    scaled: float = abs(value) * 10**places if places >= 0 else abs(value) / 10**-places
    noise = min(max(1e-9, scaled * 4e-15), 1e-3)
    return math.floor(scaled + 0.5 + noise)


def round_half_away(value: float, places: int) -> float:
    """Round on the decimal value: 0.735 gives 0.74 and -0.735 gives -0.74."""
    steps = whole_steps(value, places)
    size: float = steps / 10**places if places >= 0 else float(steps * 10**-places)
    return -size if value < 0 and steps else size


def is_exact(value: float, unit: Unit, decimals: int) -> bool:
    """Whether showing `decimals` loses nothing but float noise."""
    shown = round_half_away(value, decimals + unit.power)
    return math.isclose(shown, value, rel_tol=1e-12, abs_tol=1e-15)


def decimals_needed(value: float, unit: Unit, least: int, most: int) -> int:
    """The fewest decimals from `least` that show the value exactly, or else `most`."""
    return next((d for d in range(least, most) if is_exact(value, unit, d)), max(least, most))
