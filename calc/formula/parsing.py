"""Reads the text of an `expr` into a syntax tree. Nothing in it is ever executed.

The grammar is small, its selectors such as `rate[5y]` are no Python, and every mistake needs a message of its
own, so this is a plain recursive descent.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from calc.errors import BijlageError
from calc.formula.operators import COMPARISONS

LONGEST = 10_000  # characters
DEEPEST = 50  # brackets and signs within each other

_TOKEN = re.compile(
    r"""(?P<number> (?P<digits> (?:[0-9]+\.?[0-9]*|\.[0-9]+) ) (?:[eE](?P<exponent>[-+]?[0-9]{1,3}))?
                    (?:\s*(?P<rate>%|bp\b))? )
      | (?P<name> [^\W\d]\w* (?:\.\w+)? (?:\s*\[[^\[\]]*\])? )
      | (?P<sign> \*\* | [<>=!]= | [-+*/^(),<>=] )""",
    re.VERBOSE,
)
_AS_TYPED = {"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!=", "**": "^"}
_ADVICE = {
    ";": "arguments are separated by commas",
    "[": "a name's index closes with ], and brackets around a sum are ( and )",
    "%": "write a rate as 0.5%",
    **dict.fromkeys("\"'", "an expression has no text; for some members only, use `cases` with `where`"),
    **dict.fromkeys("&|", "put one if(...) inside another to test two things"),
}


@dataclass(frozen=True, slots=True)
class Number:
    at: int
    value: float
    is_rate: bool


@dataclass(frozen=True, slots=True)
class Name:
    """With its selector, if it has one."""

    at: int
    text: str


@dataclass(frozen=True, slots=True)
class Operation:
    at: int
    sign: str
    operands: tuple[Syntax, ...]


@dataclass(frozen=True, slots=True)
class Application:
    at: int
    name: str
    arguments: tuple[Syntax, ...]
    keywords: tuple[tuple[Name, Syntax], ...]


Syntax = Number | Name | Operation | Application


def mistake(text: str, at: int, cause: str) -> BijlageError:
    """The cause, over the part of the expression with a mark under its place."""
    start = max(0, at - 50)
    part = "..." * bool(start) + re.sub(r"\s", " ", text[start : at + 40]) + "..." * (at + 40 < len(text))
    mark = " " * (at - start + 3 * bool(start)) + "^"
    return BijlageError(f"expr, character {at + 1}: {cause}\n    {part}\n    {mark}")


@dataclass(frozen=True, slots=True)
class _Token:
    at: int
    text: str
    leaf: Number | Name | None = None


def _tokens(text: str) -> Iterator[_Token]:
    at = 0
    while at < len(text):
        if text[at].isspace():
            at += 1
        elif text[at] in _AS_TYPED:
            yield _Token(at, _AS_TYPED[text[at]])
            at += 1
        elif found := _TOKEN.match(text, at):
            yield _Token(at, _AS_TYPED.get(found[0], found[0]), _leaf(found))
            at = found.end()
        else:
            advice = f"; {_ADVICE[text[at]]}" if text[at] in _ADVICE else ""
            raise mistake(text, at, f"{text[at]!r} cannot stand here{advice}")
    yield _Token(len(text), "")


def _leaf(found: re.Match[str]) -> Number | Name | None:
    text, at = found.string, found.start()
    if not found["number"]:
        return Name(at, found[0]) if found["name"] else None
    # max(rate, 0,5) would quietly be the highest of three.
    if not found["rate"] and (comma := re.compile(r",[0-9]+").match(text, found.end())):
        either = f"{found[0]}.{comma[0][1:]} for one number, or {found[0]}, {comma[0][1:]} for two"
        raise mistake(text, at, f"a number has a decimal point here; write {either}")
    # Scaling in the text makes 2.78% the same float as 0.0278.
    shift = int(found["exponent"] or 0) - {None: 0, "%": 2, "bp": 4}[found["rate"]]
    if not math.isfinite(value := float(f"{found['digits']}e{shift}")) or value >= 1e100:
        raise mistake(text, at, "this number is too large")
    return Number(at, value, bool(found["rate"]))


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.tokens, self.next, self.depth = text, list(_tokens(text)), 0, 0

    @property
    def token(self) -> _Token:
        return self.tokens[self.next]

    def take(self, *signs: str) -> _Token | None:
        if self.token.leaf or self.token.text not in signs:
            return None
        self.next += 1
        return self.tokens[self.next - 1]

    def expect(self, sign: str) -> None:
        token = self.token
        if self.take(sign):
            return
        if token.leaf or token.text == "(":
            cause = f"an operator is missing before '{token.text[:30]}'; a product is written with *"
        elif token.text == "=":
            cause = "an expression is the right side only, and a comparison is written with =="
        elif sign:
            cause = "a ) is missing"
        else:
            cause = "this ) closes nothing" if token.text == ")" else f"'{token.text}' cannot stand here"
        raise mistake(self.text, token.at, cause)

    def comparison(self) -> Syntax:
        left = self.sum()
        if sign := self.take(*COMPARISONS):
            left = Operation(sign.at, sign.text, (left, self.sum()))
        if again := self.take(*COMPARISONS):
            raise mistake(self.text, again.at, "compare two figures at a time, in one if(...) inside another")
        return left

    def sum(self) -> Syntax:
        return self.row(self.product, "+", "-")

    def product(self) -> Syntax:
        return self.row(self.signed, "*", "/")

    def row(self, operand: Callable[[], Syntax], *signs: str) -> Syntax:
        left = operand()
        while sign := self.take(*signs):
            left = Operation(sign.at, sign.text, (left, operand()))
        return left

    def signed(self) -> Syntax:
        """`-a^2` is `-(a^2)`, and `a^b^c` is `a^(b^c)`."""
        self.depth += 1
        if self.depth > DEEPEST:
            raise mistake(self.text, self.token.at, f"brackets and signs go at most {DEEPEST} deep")
        if sign := self.take("-", "+"):
            found = self.signed() if sign.text == "+" else Operation(sign.at, "negative", (self.signed(),))
        else:
            found = self.atom()
            if power := self.take("^"):
                found = Operation(power.at, "^", (found, self.signed()))
        self.depth -= 1
        return found

    def atom(self) -> Syntax:
        token = self.token
        if self.take("("):
            inner = self.comparison()
            self.expect(")")
            return inner
        if token.leaf is None:
            where = f"before '{token.text}'" if token.text else "at the end"
            raise mistake(self.text, token.at, f"a name or a number is missing {where}")
        self.next += 1
        if isinstance(token.leaf, Name) and token.text.isidentifier() and self.take("("):
            return self.application(token.leaf)
        return token.leaf

    def application(self, name: Name) -> Application:
        arguments: list[Syntax] = []
        keywords: list[tuple[Name, Syntax]] = []
        while not self.take(")"):
            key = self.token.leaf
            if isinstance(key, Name) and self.tokens[self.next + 1].text == "=":
                self.next += 2
                if key.text in (known.text for known, _ in keywords):
                    raise mistake(self.text, key.at, f"'{key.text}' is given twice")
                keywords.append((key, self.comparison()))
            elif keywords:
                raise mistake(self.text, self.token.at, "after a named argument, the others need a name too")
            else:
                arguments.append(self.comparison())
            if not self.take(","):
                self.expect(")")
                break
        return Application(name.at, name.text, tuple(arguments), tuple(keywords))


def parse(text: str) -> Syntax:
    if len(text) > LONGEST:
        raise mistake(text, LONGEST, f"an expression has at most {LONGEST:,} characters; name a part of it")
    parser = _Parser(text)
    found = parser.comparison()
    parser.expect("")
    return found
