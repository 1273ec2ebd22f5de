"""The files of one case folder, and numbers as that case writes them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calc.case.doubts import Acknowledged
from calc.case.estimates.spec import Memo
from calc.errors import BijlageError
from calc.inputs.grid import Sheets
from calc.inputs.numbers import POWERS, Mark, Number, parse_number
from calc.inputs.table import Table, table_in
from calc.inputs.text import read_bytes
from calc.inputs.yamlfile import Node
from calc.language import DEFAULT, Language
from calc.units import CURRENCIES, EURO, Unit


@dataclass(frozen=True, slots=True)
class Folder:
    path: Path
    decimal: Mark | None = None
    language: Language = DEFAULT
    acknowledged: tuple[Acknowledged, ...] = ()
    memo: Memo = field(default_factory=dict, compare=False, repr=False)
    _sheets: dict[Path, Sheets] = field(default_factory=dict)
    _tables: dict[tuple[Path, str | None], Table] = field(default_factory=dict)

    def file(self, name: Node) -> Path:
        path = self.path / name.text.replace("\\", "/")
        if path in self._sheets:
            return path
        if not path.resolve().is_relative_to(self.path.resolve()):
            raise BijlageError(f"'{name.text}' lies outside the case folder", name.place)
        if not path.is_file():
            raise BijlageError(f"there is no file '{name.text}' in the case folder", name.place)
        return path

    def sheets(self, name: Node) -> Sheets:
        if (path := self.file(name)) not in self._sheets:
            self._sheets[path] = Sheets(read_bytes(path), path, as_shown=True)
        return self._sheets[path]

    def table(self, name: Node, columns: Sequence[str], sheet: str | None = None) -> Table:
        key = self.file(name), sheet
        if key not in self._tables or not all(map(self._tables[key].has, columns)):
            self._tables[key] = table_in(self.sheets(name), columns, self.decimal, sheet)
        return self._tables[key]

    def number(self, node: Node, name: str, unit: Unit) -> tuple[float, int]:
        try:
            return in_unit(parse_number(node.text, self.decimal), name, unit)
        except BijlageError as error:
            raise BijlageError(str(error), node.place) from None


def in_unit(number: Number, name: str, unit: Unit) -> tuple[float, int]:
    """The value, and its decimals counted in `unit`. A rate without `%` or `bp` is never guessed at."""
    written_as_rate = POWERS[number.unit] > 0
    if unit.is_rate and not written_as_rate:
        if number.value == 0 and number.unit not in CURRENCIES:
            return 0.0, number.decimals
        bare = f"{number.value:g}"
        other = f" or {number.value * 100:g}%" if abs(number.value) < 1 else ""
        raise BijlageError(f"{name} is a rate, so write it with its unit: {bare}%{other}, not {bare}")
    currency = CURRENCIES.get(number.unit)
    # A plain number may stand in a column that is headed "(USD)": format 1 had no other way to state dollars.
    foreign = currency and (unit.currency or currency == EURO.currency) and currency != unit.name
    if (written_as_rate and not unit.is_rate) or foreign:
        raise BijlageError(f"{name} has the unit '{unit.name}', so write it without '{number.unit}'")
    if unit.is_rate:
        return number.value, number.decimals + POWERS[number.unit] - unit.power
    return number.value * 10**-unit.power, number.decimals
