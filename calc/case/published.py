"""The derived figures as the publication prints them. They are compared with, never computed from."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from calc.case.folder import Folder, in_unit
from calc.errors import BijlageError, Place, Problems
from calc.formula.model import Model
from calc.formula.selectors import split_name
from calc.inputs.numbers import Number
from calc.inputs.table import Table, read_table
from calc.language import DEFAULT, LANGUAGES, Language
from calc.units import BASIS_POINTS, PERCENT, Unit, round_half_away, whole_steps

FILE = "published.csv"


@dataclass(frozen=True, slots=True)
class Printed:
    """A figure with the unit and the decimals that it was written with."""

    value: float
    decimals: int
    unit: Unit
    language: Language = DEFAULT
    circa: bool = False

    @property
    def text(self) -> str:
        text = self.like(self.value)
        return self.language.say("check.circa", figure=text) if self.circa else text

    @property
    def width(self) -> float:
        """Of the range of values that read as this one.

        After "circa", final zeros say nothing, a final 5 is a round number, and another digit may be one off.
        """
        place = self.decimals + self.unit.power
        if not self.circa:
            return 10.0**-place
        digits = str(whole_steps(self.value, place))
        zeros = len(digits) - len(digits.rstrip("0"))
        return 10.0**-place * (10.0**zeros if zeros else 5 if digits.endswith("5") else 2)

    def like(self, value: float) -> str:
        """Another value, written as this one is."""
        return self.language.number(value, self.unit, self.decimals)

    def side(self, value: float) -> int:
        """0 if the value, rounded as this one is, reads the same; else -1 if it is lower and 1 if higher."""
        if self.circa:
            away = round((value - self.value) / self.width, 9)
            if abs(away) < 0.5 or (abs(away) == 0.5 and away * self.value < 0):  # a tie goes away from zero
                return 0
            return 1 if away > 0 else -1
        place = self.decimals + self.unit.power
        own, other = round_half_away(self.value, place), round_half_away(value, place)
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
    other_method: str = ""
    """Why the case's formula does not apply: the figure was made by another or an unknown method."""


def read_published(folder: Folder, model: Model) -> tuple[Published, ...]:
    if not (folder.path / FILE).exists():
        return ()
    table = read_table(folder.path / FILE, ["source", "name", "printed"], decimal=folder.decimal)
    table, circa = _without_circa(table)
    absent = [None] * len(table.lines)
    rows = zip(
        table.lines,
        table.texts("source"),
        table.texts("name"),
        table.numbers("printed"),
        circa,
        table.numbers("computed") if table.has("computed") else absent,
        table.texts("note") if table.has("note") else absent,
        table.texts("other_method") if table.has("other_method") else absent,
        strict=True,
    )
    found, problems = [], Problems()
    for line, source, name, printed, about, computed, note, method in rows:
        place = Place(table.path, line)
        with problems.collecting(place):
            if not source or not name or printed is None:
                raise BijlageError("a published figure needs its source, its name and what is printed")
            unit = model.quantity(split_name(name)[0]).unit
            stated = _as_written(computed, name, unit, model.language) if computed else None
            figure = _as_written(printed, name, unit, model.language, circa=about)
            found.append(Published(source, name, figure, stated, note or "", place, method or ""))
    problems.raise_any()
    return tuple(found)


def _without_circa(table: Table) -> tuple[Table, list[bool]]:
    """The table with numbers alone in `printed`, and for each row whether a word said "about"."""
    words = "|".join(language.phrase("check.circa_words") for language in LANGUAGES.values())
    pattern, texts = re.compile(rf"(?:{words})\s*", re.IGNORECASE), table.texts("printed")
    found = [pattern.match(text) for text in texts]
    at = table.position("printed")
    rows = [
        [*row[:at], text[word.end() :], *row[at + 1 :]] if word else row
        for row, text, word in zip(table.rows, texts, found, strict=True)
    ]
    return replace(table, rows=rows), [bool(word) for word in found]


def _as_written(number: Number, name: str, unit: Unit, language: Language, *, circa: bool = False) -> Printed:
    """A publication may give one rate as 110 bp in its text and as 1,1% in a table; each is quoted so."""
    if unit.is_rate and number.unit == "bp":
        unit = BASIS_POINTS
    elif unit == BASIS_POINTS and number.unit == "%":
        unit = PERCENT
    return Printed(*in_unit(number, name, unit), unit, language, circa)
