"""Units, rounding and Dutch number text."""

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
    prefix: str = ""
    suffix: str = ""

    @property
    def is_rate(self) -> bool:
        return self.power > 0


NUMBER = Unit("number", 2)
COUNT = Unit("count", 0)
PERCENT = Unit("percent", 2, power=2, suffix="%")
POINTS = Unit("points", 2, power=2, suffix="%-punt")
BASIS_POINTS = Unit("bp", 0, power=4, suffix=f"{NO_BREAK}bp")
EURO = Unit("euro", 0, prefix=f"€{NO_BREAK}")
MILLION_EURO = Unit("million_euro", 1, power=-6, prefix=f"€{NO_BREAK}", suffix=f"{NO_BREAK}mln")

UNITS = {u.name: u for u in (NUMBER, COUNT, PERCENT, POINTS, BASIS_POINTS, EURO, MILLION_EURO)}


def _steps(value: float, places: int) -> int:
    """The size of `value` in whole steps of the last place, half away from zero.

    Binary floats put 0.735 a hair under the tie, so whatever lies within the float noise of a tie
    counts as the tie. Only plain float operations are used, so that a browser can do the same.
    """
    scaled: float = abs(value) * 10**places if places >= 0 else abs(value) / 10**-places
    noise = min(max(1e-9, scaled * 4e-15), 1e-3)
    return math.floor(scaled + 0.5 + noise)


def round_half_away(value: float, places: int) -> float:
    """Round on the decimal value: 0.735 gives 0.74 and -0.735 gives -0.74."""
    steps = _steps(value, places)
    size: float = steps / 10**places if places >= 0 else float(steps * 10**-places)
    return -size if value < 0 and steps else size


def digits(value: float, unit: Unit = NUMBER, decimals: int | None = None) -> str:
    """The number alone, as it is shown in `unit`: `1.234,5`, a true minus sign, never `-0,0`."""
    decimals = unit.decimals if decimals is None else decimals
    steps = _steps(value, decimals + unit.power)
    whole, part = divmod(steps, 10**decimals) if decimals > 0 else (steps * 10**-decimals, 0)
    text = f"{whole:,}".replace(",", ".") + (f",{part:0{decimals}d}" if decimals > 0 else "")
    return MINUS + text if value < 0 and steps else text


def dutch(value: float, unit: Unit = NUMBER, decimals: int | None = None) -> str:
    """The number with its unit: `4,8%`, `110 bp`, `€ 1.234`."""
    return unit.prefix + digits(value, unit, decimals) + unit.suffix


def signed(value: float, unit: Unit = NUMBER, decimals: int | None = None) -> str:
    """A change: `+0,25%-punt`. One that shows as zero has no sign."""
    rises = value > 0 and _steps(value, (unit.decimals if decimals is None else decimals) + unit.power)
    return ("+" if rises else "") + dutch(value, unit, decimals)


def is_exact(value: float, unit: Unit, decimals: int) -> bool:
    """Whether showing `decimals` loses nothing but float noise."""
    shown = round_half_away(value, decimals + unit.power)
    return math.isclose(shown, value, rel_tol=1e-12, abs_tol=1e-15)


def decimals_needed(value: float, unit: Unit, least: int, most: int) -> int:
    """The fewest decimals from `least` that show the value exactly, or else `most`."""
    return next((d for d in range(least, most) if is_exact(value, unit, d)), max(least, most))
