"""The currency of a series of prices, where its file says so."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import date

_CODES = "EUR GBP USD CHF SEK NOK DKK PLN CZK HUF RON ISK JPY CAD AUD NZD HKD CNY SGD BRL INR ZAR"
_NAMES = {code: code for code in _CODES.split()} | {
    "€": "EUR",
    "£": "GBP",
    "$": "USD",
    "GBp": "GBP",
    "GBX": "GBP",
}
_NAMED = re.compile(rf"[€£$]|(?<![A-Za-z])(?:{'|'.join(filter(str.isalpha, _NAMES))})(?![A-Za-z])")
# In a name, `NOK` may as well be a ticker.
_AS_UNIT = re.compile(rf"[€£$]|(?:(?<=[(\[_])|(?<=in )|(?<=: )|(?<=, ))(?:{_NAMED.pattern})")


def is_currency(text: str) -> bool:
    return text in _NAMES or text.upper() in _NAMES


def currencies_of(
    name: str,
    labels: Sequence[str],
    title: Sequence[str],
    cells: Sequence[str],
    rows: Iterable[tuple[date, int]],
) -> dict[date, str]:
    """Each currency from its first day: by the cells if they have it, or else by the header or the title."""
    found: dict[date, str] = {}
    if re.search("[A-Za-z€£$]", "".join(cells)):
        last = ""
        for day, row in rows:
            if (named := _NAMED.search(cells[row].upper())) and _NAMES[named[0]] != last:
                found[day] = last = _NAMES[named[0]]
    alone = {_NAMES[text] for text in labels if text in _NAMES and text not in name.split()}
    for texts in (labels, title):
        stated = alone | {_NAMES[code] for text in texts for code in _AS_UNIT.findall(text)}
        if not found and len(stated) == 1:
            return {next(iter(rows))[0]: stated.pop()}
    return found
