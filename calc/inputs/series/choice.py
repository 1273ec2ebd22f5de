"""Which of a file's series is meant."""

from __future__ import annotations

import os
import re
from collections.abc import Callable

from calc.errors import BijlageError, Place, nearest
from calc.inputs.series.layout import Column
from calc.inputs.text import fold

_LISTED = 30
# Best first: only the adjusted close counts dividends and splits as return.
_CLOSES = (
    re.compile(r"adj(usted|\.)?[ _]?close\**|aangepaste slot(koers)?"),
    re.compile(r"close\**|close/last|slot(koers)?|closing price"),
    re.compile(r"price|(px_)?last|laatste|koers|prijs"),
)
_OTHER_QUOTES = re.compile(r"(px_)?(open|high|low)|opening(skoers)?|hoog(ste)?|laag(ste)?")
_VOLUME = re.compile(r"(px_)?vol(ume|\.)?|number of shares|aantal aandelen")
_UNNAMED = re.compile(r"\bcolumn [0-9]+$")
_VALUE = re.compile(r"value|waarde|obs_value|observation value")


def setting(name: str) -> str:
    """How the user gives a setting, for a message that asks for it."""
    return f"`{name}` in the estimate, --{name.replace('_', '-')} on the command line"


def choose(columns: list[Column], wanted: str | None, option: str = "column") -> tuple[Column, str]:
    """The column with this name, or part of a name, and a note if a rule made the choice."""
    found = _matching(columns, wanted) if wanted else columns
    place = Place(columns[0].place.file)
    if not found:
        # What is asked for may be on a sheet that cannot be read.
        if unread := [column.fault for column in columns if column.fault and not column.cells]:
            raise BijlageError(unread)
        hint = nearest(wanted or "", [column.name for column in columns])
        hint = hint or f"; it has {_listing(columns, columns)}"
        raise BijlageError(f"the file has no values in a column '{wanted}'{hint}", place)
    if len(found) > 1 and (values := _labelled(found, _VALUE)):
        # Beside the value, a long-form download has numeric codes that are the same on every row.
        rest = [column for column in found if column not in values]
        found = values if all(len(set(column.cells)) == 1 for column in rest) else found
    if len(found) == 1:
        return found[0], ""
    if len(named := [column for column in found if not _UNNAMED.search(column.name)]) == 1:
        return named[0], f"took column '{named[0].name}', the only one with a name"
    if _labelled(found, _OTHER_QUOTES) or _labelled(found, _VOLUME) or _labelled(found, _CLOSES[0]):
        closes = next(filter(None, (_labelled(found, close) for close in _CLOSES)), [])
        if len(closes) == 1:
            kind = "adjusted close" if _labelled(closes, _CLOSES[0]) else "closing price"
            return closes[0], f"took the {kind}, column '{closes[0].name}'"
    which = f"'{wanted}' fits {len(found)} series" if wanted else f"the file holds {len(found)} series"
    raise BijlageError(f"{which}; choose one ({setting(option)}): {_listing(found, columns)}", place)


def volume_beside(columns: list[Column], price: Column) -> Column | None:
    """The number of shares traded, where the file gives it for the same share as `price`."""
    own = {label for label in map(fold, price.labels) if not any(c.fullmatch(label) for c in _CLOSES)}
    volumes = [
        column
        for column in _labelled(columns, _VOLUME)
        if (column.lines, column.dates, column.place) == (price.lines, price.dates, price.place)
        and own <= set(map(fold, column.labels))
    ]
    return volumes[0] if len(volumes) == 1 and volumes[0] != price else None


def is_close(column: Column) -> bool:
    return any(_labelled([column], close) for close in _CLOSES[:2])


def _labelled(columns: list[Column], pattern: re.Pattern[str]) -> list[Column]:
    return [column for column in columns if any(pattern.fullmatch(fold(text)) for text in column.labels)]


def _matching(columns: list[Column], wanted: str) -> list[Column]:
    """The closest kind of match wins, so that `CPI` finds `CPI` and `DE` does not find `index`."""
    text = fold(wanted)
    if number := re.fullmatch("#([1-9][0-9]{0,6})", text):
        return columns[int(number[1]) - 1 : int(number[1])]

    def has_word(word: str, labels: list[str]) -> bool:
        return any(re.search(rf"(?<![^\W_]){re.escape(word)}(?![^\W_])", label) for label in labels)

    tests: list[Callable[[list[str]], bool]] = [
        lambda labels: text == labels[0],
        lambda labels: text in labels,
        lambda labels: has_word(text, labels),
        lambda labels: any(text in label for label in labels),
        lambda labels: all(has_word(word, labels) for word in text.split()),
    ]
    labels = [list(map(fold, (column.name, *column.labels))) for column in columns]
    for test in tests:
        if found := [column for column, own in zip(columns, labels, strict=True) if test(own)]:
            return found
    return [column for column in columns if fold(column.place.sheet) == text]


def _listing(found: list[Column], columns: list[Column]) -> str:
    """The names with their numbers, without a long start that all of them share."""
    shared = os.path.commonprefix([column.name for column in found])  # noqa: RUF071
    cut = max(shared.rfind(sign) for sign in " (,|") + 1 if len(shared) > 12 and len(found) > 1 else 0
    numbers = {id(column): number for number, column in enumerate(columns, 1)}
    shown = [f"#{numbers[id(column)]} {'...' * bool(cut)}{column.name[cut:]}" for column in found[:_LISTED]]
    return "; ".join(shown) + (f"; and {len(found) - _LISTED} more" if len(found) > _LISTED else "")
