"""The options of an `estimate:`, read and checked."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

from calc.errors import BijlageError, nearest
from calc.inputs.numbers import Mark, parse_number
from calc.inputs.text import fold
from calc.language import ENGLISH, Words

Word = TypeVar("Word", bound=str)
Kept = TypeVar("Kept")
Memo = dict[Hashable, Any]
"""What the estimates of one reading of a case share, so that ten statistics cost one regression."""

OPTIONS = {
    "method": "mean, spread, backtest, anova, inflation, cpi, market_premium, beta, bid_ask or gearing",
    "statistic": "which result of the method to take, where it has several",
    "file": "the download, in the case folder",
    "sheet": "the sheet of that file, if it is a workbook",
    "column": "the name of the series, or a unique part of it; for mean and anova several, joined by ;",
    "from": "the first day, month or year of the window",
    "to": "the last day, month or year of the window",
    "length": "instead of from: the length of the window that ends at to, such as 2y or 18m",
    "unit": "percent, bp or fraction: what the rates in the file are, where it does not say so itself",
    "weights": "mean: a weight per column, joined by ;, or equal",
    "coupon": "mean, spread: the column holds a bond's prices per 100, and this is its coupon, such as 4,5%",
    "maturity": "mean, spread: the day on which that bond is redeemed",
    "base_file": "spread, market_premium: the file with the series to subtract, if it is another",
    "base_sheet": "spread, market_premium: its sheet, if it is another",
    "base_column": "spread, market_premium: the series to subtract",
    "base_unit": "spread, market_premium: the unit of that series, if it is another",
    "index_file": "beta: the file with the market index, if it is another",
    "index_sheet": "beta: its sheet, if it is another",
    "index_column": "beta: the market index",
    "lags": "beta: the lags of the Breusch-Godfrey test and the Newey-West error, if not the usual number",
    "significance": "beta: the level of the tests behind robust_se, chosen_beta and chosen_se (default 5%)",
    "ask_file": "bid_ask: the file with the ask prices, if it is another",
    "ask_sheet": "bid_ask: its sheet, if it is another",
    "ask_column": "bid_ask: the ask prices; `column` holds the bid prices",
    "equity_file": "gearing: the file with the market value of the shares, if it is another",
    "equity_sheet": "gearing: its sheet, if it is another",
    "equity_column": "gearing: the market value of the shares; `column` holds the net debt",
    "reference": "backtest: the reference period, such as 1d, 1m or 5y, or several, joined by ;",
    "horizon": "backtest: the period to predict, such as 3y",
    "against": "backtest: the reference period to compare with, for the statistics p_value and f",
    "year": "cpi: the year for which the change of the index counts",
    "lag": "cpi: the months between the month of an index and its publication (default 1)",
    "frequency": "the rows to take where a file mixes them; for beta, daily, weekly or monthly returns",
    "decimal": 'the decimal mark, "," or ".", where the file leaves 1.234 open',
    "dates": "day-first or month-first, where the file leaves 01/02/2024 open",
    "timezone": "that of the market, such as Europe/Amsterdam, where a time leaves the day open",
    "no_value": "what the file writes for a missing value, such as -99 or x, joined by ;, or none",
}
_LENGTH = re.compile(r"([1-9][0-9]{0,2}) ?(?:(y|years?|j|jaar)|m|months?|maand(?:en)?)")


@dataclass(frozen=True, slots=True)
class Doubted:
    """What looks wrong in the data, and where."""

    file: Path
    column: str
    day: date
    cause: Words

    def __str__(self) -> str:
        return f"column '{self.column}', {self.day}: {self.cause(ENGLISH)}"


@dataclass(frozen=True, slots=True)
class Estimate:
    """A value, with its method, file, column, window and count in words."""

    value: float
    words: Words
    facts: Mapping[str, Words]
    """The parts of those words, for a chapter to quote."""
    doubts: tuple[Doubted, ...]


class Spec:
    """Remembers which options were read, so that one that has no effect is reported."""

    def __init__(self, options: Mapping[str, str], folder: Path, memo: Memo | None = None) -> None:
        for key in options:
            if key not in OPTIONS:
                raise BijlageError(f"an estimate has no option '{key}'{nearest(key, OPTIONS)}")
        self._options = {key: text.strip() for key, text in options.items()}
        self._unused = dict.fromkeys(options)
        self._memo = {} if memo is None else memo
        self.folder = folder

    def kept(self, key: Hashable, make: Callable[[], Kept]) -> Kept:
        if key not in self._memo:
            self._memo[key] = make()
        found: Kept = self._memo[key]
        return found

    def get(self, key: str) -> str | None:
        self._unused.pop(key, None)
        return self._options.get(key) or None

    def text(self, key: str) -> str:
        if text := self.get(key):
            return text
        raise BijlageError(f"this estimate needs `{key}`: {OPTIONS[key].split(': ', 1)[-1]}")

    def second(self, role: str) -> str | None:
        """The column of a method's second series, which the estimate must point to."""
        if not any(self.get(f"{role}_{key}") for key in ("column", "file", "sheet")):
            about = OPTIONS[f"{role}_column"].partition(": ")[2]
            raise BijlageError(f"this estimate needs `{role}_column` or `{role}_file`: {about}")
        return self.get(f"{role}_column")

    def several(self, key: str) -> list[str]:
        return [part.strip() for part in (self.get(key) or "").split(";") if part.strip()]

    def optional(self, key: str, choices: Sequence[Word]) -> Word | None:
        text = self.get(key)
        if not text:
            return None
        if (folded := fold(text)) not in choices:
            raise BijlageError(f"`{key}` cannot be '{text}'{nearest(text, choices)}")
        return choices[choices.index(folded)]

    def choice(self, key: str, choices: Sequence[Word]) -> Word:
        if chosen := self.optional(key, choices):
            return chosen
        raise BijlageError(f"this estimate needs `{key}`: one of {', '.join(choices)}")

    @property
    def decimal(self) -> Mark | None:
        marks: tuple[Mark, ...] = (",", ".")
        return self.optional("decimal", marks)

    def numbers(self, key: str) -> list[float]:
        numbers = [parse_number(text, self.decimal) for text in self.several(key)]
        if len({number.unit for number in numbers}) > 1:
            raise BijlageError(f"the numbers of `{key}` must all have the same unit")
        return [number.value for number in numbers]

    def whole(self, key: str, allowed: range, default: int | None = None) -> int:
        text = self.text(key) if default is None else self.get(key) or str(default)
        if not re.fullmatch("[0-9]{1,4}", text) or int(text) not in allowed:
            raise BijlageError(
                f"`{key}` must be a whole number from {allowed[0]} to {allowed[-1]}, not '{text}'"
            )
        return int(text)

    def path(self, key: str) -> Path:
        """The file of this option, or else that of `file`. A case must travel with its data."""
        name = (self.get(key) or self.text("file")).replace("\\", "/")
        return self.kept(("path", name), lambda: self._inside(name))

    def _inside(self, name: str) -> Path:
        try:
            inside = (self.folder / name).resolve().is_relative_to(self.folder.resolve())
        except (OSError, RuntimeError, ValueError):  # a loop of links, or a name that no file can have
            inside = False
        if not inside or Path(name).is_absolute():
            raise BijlageError(f"'{name}' must lie in the case folder, and be named from there")
        return self.folder / name

    def refuse_unused(self) -> None:
        if self._unused:
            names = ", ".join(f"`{key}`" for key in self._unused)
            raise BijlageError(f"{names} has no effect on this estimate; remove it")


def months(text: str, key: str) -> int:
    """A length such as `2y` or `18m`."""
    if found := _LENGTH.fullmatch(fold(text)):
        return int(found[1]) * (12 if found[2] else 1)
    raise BijlageError(f"`{key}` must be a number of years or months, such as 2y or 18m, not '{text}'")
