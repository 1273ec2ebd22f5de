"""Every word and number format that a reader sees. A language is a folder here, with a file per topic.

The key `check.totals` is the entry `totals` in check.yml. A phrase is a whole sentence, with `{names}` to
fill in. One that depends on `{count}` has the forms `one` and `other`. README.md is for translators.
"""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from calc.units import MINUS, NUMBER, Unit, whole_steps

FOLDER = Path(__file__).parent


@cache
def _topic(code: str, topic: str) -> Any:
    text = (FOLDER / code / f"{topic}.yml").read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def _entry(code: str, key: str) -> Any:
    topic, *path = key.split(".")
    found = _topic(code, topic)
    for name in path:
        found = found[name]
    return found


@cache
def _affixes(code: str, unit: str) -> tuple[str, str]:
    prefix, _, suffix = _entry(code, f"numbers.units.{unit}").partition("#")
    return prefix, suffix


@dataclass(frozen=True, slots=True)
class Language:
    code: str

    def entry(self, key: str) -> Any:
        """A text, list or mapping, as the catalogue has it."""
        return _entry(self.code, key)

    def phrase(self, key: str, count: object = None) -> str:
        """The sentence with its blanks still open."""
        found: str | Mapping[str, str] = self.entry(key)
        return found if isinstance(found, str) else found["one" if str(count) == "1" else "other"]

    def say(self, key: str, /, **values: object) -> str:
        found = _entry(self.code, key)
        return (found if isinstance(found, str) else self.phrase(key, values.get("count"))).format_map(values)

    def listed(self, items: Iterable[str], last: str = "and") -> str:
        """An enumeration: "a, b and c", or with `last="or"` "a, b or c"."""
        *first, final = [*items] or [""]
        return self.say(f"common.{last}", first=", ".join(first), last=final) if first else final

    def spelled(self, number: int) -> str:
        """A small number as a word, as running text has it."""
        words: list[str] = self.entry("numbers.spelled")
        return words[number] if 0 <= number < len(words) else str(number)

    def month(self, day: datetime.date) -> str:
        return self.say("numbers.month", month=self.entry("numbers.months")[day.month - 1], year=day.year)

    def date(self, day: datetime.date | str) -> str:
        day = datetime.date.fromisoformat(day) if isinstance(day, str) else day
        return self.say("numbers.date", day=day.day, month=self.month(day))

    @property
    def decimal_mark(self) -> str:
        return self.phrase("numbers.decimal")

    @property
    def thousands_mark(self) -> str:
        return self.phrase("numbers.thousands")

    def affixes(self, unit: Unit) -> tuple[str, str]:
        """What stands before and after a number in this unit."""
        return _affixes(self.code, unit.name)

    def number(
        self,
        value: float,
        unit: Unit = NUMBER,
        decimals: int | None = None,
        *,
        bare: bool = False,
        grouped: bool = True,
    ) -> str:
        """`4,8%` or `4.8%`, with a true minus sign and never `-0,0`. `bare` leaves the unit to a heading."""
        decimals = unit.decimals if decimals is None else decimals
        steps = whole_steps(value, decimals + unit.power)
        whole, part = divmod(steps, 10**decimals) if decimals > 0 else (steps * 10**-decimals, 0)
        digits = f"{whole:,}".replace(",", self.thousands_mark) if grouped and whole > 999 else str(whole)
        if decimals > 0:
            digits += f"{self.decimal_mark}{part:0{decimals}d}"
        prefix, suffix = ("", "") if bare else self.affixes(unit)
        if value < 0 and steps:
            return self.say("numbers.negative", minus=MINUS, currency=prefix, digits=digits) + suffix
        return prefix + digits + suffix

    def change(
        self, value: float, unit: Unit = NUMBER, decimals: int | None = None, *, bare: bool = False
    ) -> str:
        """A number with its sign: `+0,25%-punt`. One that shows as zero has none."""
        rises = value > 0 and whole_steps(
            value, (unit.decimals if decimals is None else decimals) + unit.power
        )
        return ("+" if rises else "") + self.number(value, unit, decimals, bare=bare)


LANGUAGES: Mapping[str, Language] = {
    file.parent.name: Language(file.parent.name) for file in sorted(FOLDER.glob("*/numbers.yml"))
}
DEFAULT = LANGUAGES["nl"]
ENGLISH = LANGUAGES["en"]
"""That of messages and of the command line."""

Words = Callable[[Language], str]
"""Something that can be said in any language."""


@dataclass(frozen=True, slots=True)
class Terms:
    """A method's own words, such as its categories of tariffs. A table may spell them in any language."""

    keys: tuple[str, ...]
    """Each is an entry with the term's `name` and its `short` form under a sum."""

    def __or__(self, other: Terms) -> Terms:
        return Terms((*self.keys, *other.keys))

    def shown(self, language: Language) -> dict[str, str]:
        return {language.say(f"{key}.name"): language.say(f"{key}.short") for key in self.keys}

    @property
    def spellings(self) -> tuple[str, ...]:
        return _spellings(self)


@cache
def _spellings(terms: Terms) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for one in (DEFAULT, *LANGUAGES.values()) for name in terms.shown(one)))
