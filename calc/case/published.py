"""The derived figures as the publication prints them. They are compared with, never computed from."""

from __future__ import annotations

from dataclasses import dataclass

from calc.case.folder import Folder, in_unit
from calc.errors import BijlageError, Place, Problems
from calc.formula.model import Model
from calc.formula.selectors import split_name
from calc.inputs.numbers import Number
from calc.inputs.table import read_table
from calc.language import DEFAULT, Language
from calc.units import BASIS_POINTS, PERCENT, Unit, round_half_away

FILE = "published.csv"


@dataclass(frozen=True, slots=True)
class Printed:
    """A figure with the unit and the decimals that it was written with."""

    value: float
    decimals: int
    unit: Unit
    language: Language = DEFAULT

    @property
    def text(self) -> str:
        return self.like(self.value)

    def like(self, value: float) -> str:
        """Another value, written as this one is."""
        return self.language.number(value, self.unit, self.decimals)

    def side(self, value: float) -> int:
        """0 if the value, rounded as this one is, reads the same; else -1 if it is lower and 1 if higher."""
        own, other = (round_half_away(v, self.decimals + self.unit.power) for v in (self.value, value))
        return (other > own) - (other < own)


@dataclass(frozen=True, slots=True)
class Published:
    source: str
    name: str
    """Of a known quantity, but the cell itself may be gone, as when a peer has been removed."""
    printed: Printed
    computed: Printed | None
    """The computed value to which the acknowledgement of a difference applies."""
    note: str
    place: Place


def read_published(folder: Folder, model: Model) -> tuple[Published, ...]:
    if not (folder.path / FILE).exists():
        return ()
    table = read_table(folder.path / FILE, ["source", "name", "printed"], decimal=folder.decimal)
    absent = [None] * len(table.lines)
    rows = zip(
        table.lines,
        table.texts("source"),
        table.texts("name"),
        table.numbers("printed"),
        table.numbers("computed") if table.has("computed") else absent,
        table.texts("note") if table.has("note") else absent,
        strict=True,
    )
    found, problems = [], Problems()
    for line, source, name, printed, computed, note in rows:
        place = Place(table.path, line)
        with problems.collecting(place):
            if not source or not name or printed is None:
                raise BijlageError("a published figure needs its source, its name and what is printed")
            unit = model.quantity(split_name(name)[0]).unit
            stated = _as_written(computed, name, unit, model.language) if computed else None
            figure = _as_written(printed, name, unit, model.language)
            found.append(Published(source, name, figure, stated, note or "", place))
    problems.raise_any()
    return tuple(found)


def _as_written(number: Number, name: str, unit: Unit, language: Language) -> Printed:
    """A publication may give one rate as 110 bp in its text and as 1,1% in a table; each is quoted so."""
    if unit.is_rate and number.unit == "bp":
        unit = BASIS_POINTS
    elif unit == BASIS_POINTS and number.unit == "%":
        unit = PERCENT
    return Printed(*in_unit(number, name, unit), unit, language)
