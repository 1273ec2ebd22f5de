"""Faults in what a user gave us. Anything else that is raised is a bug."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Place:
    """A file and, where known, a line in it; for a workbook the sheet, the row and the column's letters."""

    file: Path
    line: int | None = None
    sheet: str = ""
    letters: str = ""

    @property
    def cell(self) -> str:
        return f"{self.letters}{self.line}" if self.letters else ""

    def __str__(self) -> str:
        here = Path.cwd()
        shown = self.file.relative_to(here) if self.file.is_relative_to(here) else self.file
        within = [f"{self.sheet}!{self.cell}"] if self.cell else [self.sheet, self.line]
        return ":".join(str(part) for part in (shown, *within) if part)


@dataclass(frozen=True, slots=True)
class Problem:
    """One cause, in English, with the place where the user can mend it."""

    message: str
    place: Place | None = None

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class BijlageError(Exception):
    """Bad input or usage. The command line prints every problem and exits with 2."""

    def __init__(self, cause: str | Iterable[Problem], place: Place | None = None) -> None:
        found = [Problem(cause, place)] if isinstance(cause, str) else cause
        self.problems: tuple[Problem, ...] = tuple(dict.fromkeys(found))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Problems:
    """Collects faults, so that the user hears of all of them at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, message: str, place: Place | None = None) -> None:
        self.found.append(Problem(message, place))

    @contextmanager
    def collecting(self, place: Place | None = None) -> Iterator[None]:
        """Note a `BijlageError` and go on; problems without a place get this one."""
        try:
            yield
        except BijlageError as error:
            self.found += [Problem(p.message, p.place or place) for p in error.problems]

    def raise_any(self) -> None:
        if self.found:
            raise BijlageError(self.found)


def nearest(word: str, known: Iterable[str]) -> str:
    """The tail of a message about an unknown word: "; did you mean 'x'?", or the few choices."""
    options = list(known)
    folded = {option.casefold(): option for option in options}
    swapped = [option for option in folded if sorted(option) == sorted(word.casefold())]  # lable
    if close := difflib.get_close_matches(word.casefold(), swapped, n=1) or difflib.get_close_matches(
        word.casefold(), folded, n=1
    ):
        return f"; did you mean '{folded[close[0]]}'?"
    return f"; choose from {', '.join(options)}" if 0 < len(options) <= 8 else ""
