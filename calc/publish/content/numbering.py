"""The numbers of paragraphs: our own count, and the randnummers of a publication."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from string import ascii_lowercase

from calc.errors import BijlageError

_NUMBER = r"((?:[0-9]{1,3}\.)*)([0-9]{1,6})([a-z]{0,3})"
_SPAN = re.compile(rf"{_NUMBER}(?:\s*[-–]\s*{_NUMBER})?")
# What is inserted after 97z is 97aa, and then 97bb.
_LETTERS = ["", *(letter * times for times in (1, 2, 3) for letter in ascii_lowercase)]
LONGEST_SPAN = 500


@dataclass(slots=True)
class Paragraphs:
    """How far an annex has got, in reading order."""

    count: int = 0
    randnummers: bool = False  # whether it has any. Then our count is not shown.
    counted: set[str] = field(default_factory=set)  # the ids of the paragraphs that have only our count
    last: dict[str, str] = field(default_factory=dict)  # by page: the id of what a remark would be about
    under: dict[str, str] = field(default_factory=dict)  # by id: the heading above it, as that is cited

    def next(self, given: str | int | None) -> str:
        if given is None:
            self.count += 1
            return str(self.count)
        if not re.fullmatch(r"[0-9]{1,6}[a-z]{0,3}", str(given)):
            raise BijlageError(f"'{given}' cannot be a paragraph's number; write it as in par(number=\"8a\")")
        if str(given).isdigit():
            self.count = int(given)
        return str(given)


def each_of(numbers: str) -> list[str]:
    """2, 3 and 7 for "2-3, 7". Nothing if this is no list of numbers and spans."""
    spans = [_SPAN.fullmatch(part.strip()) for part in re.split(r"[,;]| en | and ", numbers)]
    return list(dict.fromkeys(n for span in spans if span for n in _within(span))) if all(spans) else []


def _within(span: re.Match[str]) -> list[str]:
    chapter, first, letter, last_chapter, last, last_letter = span.groups()
    start, end = f"{chapter}{first}{letter}", f"{last_chapter}{last}{last_letter}"
    if last is None:
        return [start]
    if chapter != last_chapter or not 0 <= int(last) - int(first) <= LONGEST_SPAN:
        return [start, end]
    between = [f"{chapter}{number}" for number in range(int(first) + 1, int(last) + 1)]
    if {letter, last_letter} <= {*_LETTERS}:
        after = _LETTERS.index(letter) if first == last else 0
        between += [f"{chapter}{last}{a}" for a in _LETTERS[after + 1 : _LETTERS.index(last_letter)]]
    return [start, *between, end]
