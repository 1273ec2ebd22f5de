"""Numbers under a heading that may give their unit or their scale."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.errors import BijlageError, Place
from calc.inputs import margins
from calc.inputs.numbers import Mark, Number, UnitSign, is_blank, parse_number
from calc.units import CURRENCIES, MILLIONS, Unit

WRITTEN_IN: dict[str, UnitSign] = {"percent": "%", "bp": "bp", "fraction": ""}


@dataclass(frozen=True, slots=True)
class Wanted:
    """What the case says of the numbers: the unit of their quantity, and that of rates without a sign."""

    unit: Unit | None = None
    written_in: str = ""

    def sign(self, heading: str, asked: str, place: Place) -> UnitSign:
        """The unit of the bare numbers under `heading`. A scale is never applied, so it must be known."""
        if margins.is_scale(heading) and not self._has_scale(heading, asked):
            hint = (
                "give the input that unit, such as million_euro, or " if margins.is_millions(heading) else ""
            )
            raise BijlageError(
                f"'{asked}' is headed '{heading}', a scale that is not applied; "
                f"{hint}write the numbers in the unit of the quantity and remove the scale",
                place,
            )
        if self.written_in:
            return WRITTEN_IN[self.written_in]
        return (
            ""
            if margins.is_scale(heading)
            else margins.unit_sign(heading) or margins.split_currency(heading)[1]
        )

    def _has_scale(self, heading: str, asked: str) -> bool:
        if self.unit and self.unit in MILLIONS.values():
            currency = CURRENCIES.get(margins.currency_sign(heading), self.unit.currency)
            return margins.is_millions(heading) and currency == self.unit.currency
        plain = self.unit is not None and not self.unit.currency and not self.unit.is_rate
        return plain and margins.split_unit(asked)[1] == heading

    def number(self, text: str, decimal: Mark | None, sign: UnitSign) -> Number | None:
        number = None if is_blank(text) else parse_number(text, decimal, sign)
        if number and self.written_in == "fraction" and not number.unit:
            decimals = max(number.decimals - 2, 0)
            return replace(number, decimals=decimals, unit="%", hidden=min(number.hidden, decimals))
        return number


ANY = Wanted()
