"""What the formats of workbooks share: addresses, number formats, and values as text."""

from __future__ import annotations

import datetime
import functools
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import Protocol
from xml.etree import ElementTree

from calc.errors import BijlageError, Place
from calc.inputs.numbers import Shortened, Stored

MOST_CELLS = 10_000_000
UNCOMPUTED = "=(formula without a saved result)"
_DAMAGE = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError, RuntimeError)
_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_GENERAL_DIGITS = 10


@dataclass(frozen=True, slots=True)
class DefinedName:
    name: str
    reference: str  # as Excel writes it: 'Result 2'!$D$5
    sheet: str = ""  # where it holds for one sheet only


class Workbook(Protocol):
    sheets: dict[str, bool]
    """Each worksheet, and whether it is visible."""

    def rows(self, sheet: str, as_shown: bool) -> list[list[str]]:
        """From A1. `as_shown` asks for the decimals of each format; a long series is read faster without."""

    def names(self) -> list[DefinedName]: ...


@contextmanager
def refusing_damage(place: Place, *others: type[Exception]) -> Iterator[None]:
    damage: tuple[type[Exception], ...] = (*_DAMAGE, *others)
    try:
        yield
    except damage:
        cause = "this is not an xlsx, xls or ods workbook, or it is damaged or has a password"
        raise BijlageError("this sheet is damaged" if place.sheet else cause, place) from None


def too_vast(place: Place) -> BijlageError:
    return BijlageError(f"sheet '{place.sheet}' spans more than {MOST_CELLS:,} cells", place)


@dataclass(frozen=True, slots=True)
class Format:
    """The decimals that a cell shows at least and at most, and whether as a percentage."""

    least: int
    most: int
    percent: bool = False

    def applied(self, number: str) -> Stored:
        """A format adds zeros, but digits that it hides are still part of the value."""
        whole, _, fraction = f"{Decimal(number).scaleb(2 * self.percent):f}".partition(".")
        fraction = fraction.rstrip("0").ljust(self.least, "0")
        text = whole + "." * bool(fraction) + fraction + "%" * self.percent
        if len(fraction) <= self.most:
            return Stored(text)
        shown = f"{Decimal(f'{whole}.{fraction}'):.{self.most}f}".partition(".")[2].rstrip("0")
        return Shortened(text, len(fraction) - max(len(shown), self.least))


def format_of(code: str) -> Format | None:
    """Of an Excel number format; None for General, text and scientific notation."""
    code = _LITERAL.sub("", code).partition(";")[0]
    if not re.search("[0#]", code) or re.search("[Ee/]", code):
        return None
    places = re.search(r"\.(0*)[#?]*", code)
    return Format(len(places[1]), len(places[0]) - 1, "%" in code) if places else Format(0, 0, "%" in code)


def general(number: Stored) -> Stored:
    """Without a format, a spreadsheet shows about ten digits."""
    if len(number) <= _GENERAL_DIGITS or "e" in number:
        return number
    return Format(0, max(_GENERAL_DIGITS - len(number.lstrip("-").partition(".")[0]), 0)).applied(number)


def texts(row: Sequence[object]) -> list[str]:
    """Numbers get the 15 digits that Excel keeps. Formatting a row at once takes half the time."""
    floats = tuple([value for value in row if type(value) is float])
    numbers = map(Stored, ("%.15g " * len(floats) % floats).split())
    return [next(numbers) if type(value) is float else _text(value) for value in row]


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


@functools.cache
def position_of(letters: str) -> int:
    position = 0
    for letter in letters.upper():
        position = position * 26 + ord(letter) - ord("A") + 1
    return position - 1


def letters_of(position: int) -> str:
    rest, last = divmod(position, 26)
    return (letters_of(rest - 1) if rest else "") + chr(ord("A") + last)
