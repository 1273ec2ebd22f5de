"""Numbers as people write them: either decimal mark, thousands separators, `%`, `bp` and currencies."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from calc.errors import BijlageError

Mark = Literal[",", "."]
UnitSign = Literal["", "%", "bp", "€", "£", "$"]

POWERS: dict[UnitSign, int] = {"": 0, "€": 0, "£": 0, "$": 0, "%": 2, "bp": 4}
UNIT_WORDS: dict[str, UnitSign] = {
    **dict.fromkeys(("%", "%-punt", "pct", "procent", "percent", "percentage", "per cent", "prozent"), "%"),
    **dict.fromkeys(("bp", "bps", "basispunt", "basispunten", "basis points"), "bp"),
    **dict.fromkeys(("€", "eur", "euro", "euros", "euro's"), "€"),
}
OTHER_CURRENCIES: dict[str, UnitSign] = {
    **dict.fromkeys(("£", "gbp", "pounds", "pond"), "£"),
    **dict.fromkeys(("$", "usd", "dollar", "dollars"), "$"),
}
"""Apart, because in the header of a download these words tell one series from another."""
_SIGNS = UNIT_WORDS | OTHER_CURRENCIES
NO_VALUE = frozenset(
    {"", "-", "–", "—", "--", ".", "..", "...", ":", "n.v.t.", "n.v.t", "nvt", "n.b.", "n.a.", "n/a", "na"}
    | {
        "nan",
        "null",
        "none",
        "nd",
        "#n/a",
        "#n/b",
        "#n/a n/a",
        "\\n",
        "#nv",
        "#n/d",
        "<na>",
        "n.a",
        "n.d.",
        "n/d",
        "k.a.",
    }
    | {"missing", "#n/a field not applicable"}
)

PENCE = "GBp"
_SPELLING = str.maketrans({"\u2212": "-", "–": "-", "’": "'", "\u200b": "", "\u200e": "", "\ufeff": ""})
_UNIT = "|".join(map(re.escape, sorted(_SIGNS, key=len, reverse=True)))
_WRITTEN = re.compile(
    r"(?P<lead>[-+]?) ?(?P<prefix>[€£$]|eur|gbp|usd)? ?(?P<sign>[-+]?) ?"
    r"(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?)(?:e(?P<exponent>[-+]?[0-9]{1,3}))?"
    rf"(?P<tail>,--?|-)? ?(?P<suffix>{_UNIT})?"
)
_FLAG = re.compile(r"(?<=[\d:])( [bcdefnprsuz]{1,3}| ?\*{1,3})$")
_GROUPS = {
    mark: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}([{other}' ])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]+))?"
    )
    for mark, other in (",.", ".,")
}


@dataclass(frozen=True, slots=True)
class Number:
    """A number with the precision and unit that it was written in. Rates are fractions."""

    value: float
    decimals: int
    unit: UnitSign = ""
    hidden: int = field(default=0, compare=False)
    """How many of the decimals a spreadsheet's number format does not show."""


class Stored(str):
    """A spreadsheet's numeric cell as text. Its point is a decimal point, whatever other cells use."""

    __slots__ = ()


class Shortened(Stored):
    """A numeric cell in full, whose format shows fewer decimals."""

    hidden: int

    def __new__(cls, text: str, hidden: int) -> Shortened:
        self = super().__new__(cls, text)
        self.hidden = hidden
        return self


class AmbiguousNumber(BijlageError):
    """`1.234` and `1,234` are a thousand times larger in one language than in the other."""


def is_blank(text: str) -> bool:
    """Whether a cell is empty or says that there is no value."""
    return text.strip().casefold() in NO_VALUE


def parse_number(text: str, decimal: Mark | None = None, unit: UnitSign = "") -> Number:
    """Read one number. `decimal` settles `1.234`; a number that can be read in one way needs no help.

    `unit` is that of a number written without one, as under a header that names it.
    """
    readings = _readings(text, unit)
    if not readings:
        raise BijlageError(f"'{_shortened(text)}' is not a number")
    first, *others = readings.values()
    if others in ([], [first]):
        return first
    if decimal is None:
        low, high = sorted(readings.values(), key=lambda number: -number.decimals)
        scale = 10 ** POWERS[low.unit]
        raise AmbiguousNumber(
            f"'{text.strip()}' can mean {high.value * scale:.0f} or about {low.value * scale:.1f}; say which "
            'mark is decimal: `decimal: ","` or `decimal: "."` in case.yml, --decimal on the command line'
        )
    return readings[decimal]


def without_flag(text: str) -> str:
    """A value without the letters or stars that mark it as provisional, estimated and so on."""
    return _FLAG.sub("", text.strip())


def is_number(text: str) -> bool:
    return bool(_readings(text))


def marks_shown(texts: Iterable[str]) -> set[Mark]:
    """The decimal marks that these texts prove to be in use."""
    shown: set[Mark] = set()
    for text in texts:
        if ("," in text or "." in text) and not isinstance(text, Stored):
            readings = _readings(text)
            if len(readings) == 1:
                shown.update(readings)
    return shown


def settle_mark(column: Iterable[str], stated: Mark | None, others: Iterable[str] = ()) -> Mark | None:
    """The decimal mark that a column shows; failing that the stated one, or that of the rest of the file."""
    shown = marks_shown(column)
    if len(shown) != 1 and stated:
        return stated
    shown = shown or marks_shown(others)
    return shown.pop() if len(shown) == 1 else None


def _readings(text: str, unit: UnitSign = "") -> Mapping[Mark, Number]:
    """What the text means under each decimal mark that fits it."""
    return _read(text, unit) if isinstance(text, Stored) else _read_once(text, unit)


def _read(text: str, unit: UnitSign) -> Mapping[Mark, Number]:
    if not unit and len(text) < 16 and text.isascii() and text.isdigit():  # most cells of a large table
        return dict.fromkeys((",", "."), Number(float(text), 0, ""))
    plain = " ".join(text.translate(_SPELLING).casefold().split())
    if plain.startswith("(") and plain.endswith(")"):  # an accountant's negative
        plain = "-" + plain[1:-1].strip()
    found = _WRITTEN.fullmatch(plain) if len(plain) < 400 else None
    if not found or (found["prefix"] and found["suffix"]) or PENCE in text:
        return {}
    tail = found["tail"] or ""
    signs = found["lead"] + found["sign"] + ("-" if tail == "-" else "")
    if len(signs) > 1:
        return {}
    unit = _SIGNS.get(found["prefix"] or found["suffix"], unit)
    exponent = int(found["exponent"] or 0)
    marks: tuple[Mark, ...] = (".",) if isinstance(text, Stored) else (",",) if "," in tail else (",", ".")
    readings: dict[Mark, Number] = {}
    for mark in marks:
        if parts := _GROUPS[mark].fullmatch(found["digits"]):
            whole, grouping, fraction = parts[1], parts[2], parts[3] or ""
            if grouping in (",", ".") and not fraction and (unit == "%" or found["exponent"]):
                continue  # nobody means a rate of thousands of percent by 2.785%
            whole = whole.replace(grouping, "") if grouping else whole
            # Scaling in the text makes 2,78% the same float as 0.0278.
            value = float(f"{signs}{whole}.{fraction}0e{exponent - POWERS[unit]}") + 0.0
            if math.isfinite(value):
                hidden = text.hidden if isinstance(text, Shortened) else 0
                readings[mark] = Number(value, max(len(fraction) - exponent, 0), unit, hidden)
    return readings


_read_once = lru_cache(maxsize=2**14)(_read)
"""A column is read for its decimal mark and then for its values, and numbers recur."""


def _shortened(text: str) -> str:
    text = text.strip()
    return text if len(text) <= 40 else text[:37] + "..."
