"""What a figure is."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace

from calc.language import Language
from calc.units import NUMBER, Unit

_SETTING = re.compile(r"<(\w+)([+-]\d+)?>")


@dataclass(frozen=True, slots=True)
class Range:
    """The values that make sense. `minimum` and `maximum` are allowed themselves; the others are not."""

    minimum: float | None = None
    maximum: float | None = None
    above: float | None = None
    below: float | None = None

    def allows(self, value: float) -> bool:
        return not (
            (self.minimum is not None and value < self.minimum)
            or (self.maximum is not None and value > self.maximum)
            or (self.above is not None and value <= self.above)
            or (self.below is not None and value >= self.below)
        )

    def fault(self, value: float, unit: Unit) -> str | None:
        """What the value must be, if it is not."""
        if self.allows(value):
            return None
        words = {"minimum": "at least", "maximum": "at most", "above": "above", "below": "below"}
        end = next(end for end in words if not Range(**{end: getattr(self, end)}).allows(value))
        return f"must be {words[end]} {english(getattr(self, end), unit)}, not {english(value, unit)}"


def english(value: float, unit: Unit) -> str:
    """A value as an English message gives it."""
    return f"{value * 100:.10g}%" if unit.is_rate else f"{value:.12g}"


@dataclass(frozen=True, slots=True)
class Quantity:
    """A named figure, or a table of them.

    In `symbol` (LaTeX), `<peer>` stands for the letter or member of that dimension. In `symbol`, `label`
    and `definition`, `<base_year>` and `<base_year-1>` stand for a setting of the case.
    """

    name: str
    label: str
    symbol: str
    unit: Unit = NUMBER
    definition: str = ""
    _: KW_ONLY
    decimals: int | None = None
    """Shown decimals, where not those of the input as written or of the unit."""
    range: Range = field(default_factory=Range)
    per: tuple[str, ...] = ()
    """Its dimensions, in the order of its name's indices. A formula's operands may add more."""
    sparse: bool = False
    """Whether its table may lack rows. Reading an absent one is still an error."""


def well_known(
    name: str,
    unit: Unit = NUMBER,
    *,
    decimals: int | None = None,
    range: Range | None = None,
    per: tuple[str, ...] = (),
    sparse: bool = False,
) -> Quantity:
    """A quantity of our own. Its label, symbol and definition are in each language's quantities.yml."""
    return Quantity(name, "", "", unit, decimals=decimals, range=range or Range(), per=per, sparse=sparse)


def worded(quantity: Quantity, language: Language) -> Quantity:
    """A well-known quantity with its words. Any other has them already."""
    return (
        quantity
        if quantity.label
        else replace(quantity, **language.entry("quantities").get(quantity.name, {}))
    )


def with_settings(quantity: Quantity, settings: Mapping[str, str]) -> Quantity:
    """The quantity with these settings in its texts."""

    def setting(found: re.Match[str]) -> str:
        value = settings.get(found[1])
        if value is None or (found[2] and not value.isdigit()):
            return found[0]
        return str(int(value) + int(found[2])) if found[2] else value

    texts = (quantity.label, quantity.symbol, quantity.definition)
    label, symbol, definition = filled = tuple([_SETTING.sub(setting, text) for text in texts])
    if filled == texts:
        return quantity
    return replace(quantity, label=label, symbol=symbol, definition=definition)
