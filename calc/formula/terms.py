"""What a formula computes with, and the nodes that Python's own operators give."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, NoReturn

from calc.errors import BijlageError

NO_BRANCH = (
    "a formula cannot branch with Python's `if`, `in`, min or max, since the page could not show the branch; "
    "write if_else(a < b, x, y), minimum() or maximum(), or in case.yml `expr: if(a < b, x, y)` or `cases` "
    "with `where`"
)
_in_formula = ContextVar("in_formula", default=False)


@contextmanager
def running_a_formula() -> Iterator[None]:
    """Meanwhile `==` is a comparison to be shown, or `if year == 2021` would always be false."""
    token = _in_formula.set(True)
    try:
        yield
    finally:
        _in_formula.reset(token)


class Arithmetic:
    """What a figure and an index have in common: with Python's operators they give a tree."""

    __slots__ = ()

    def __radd__(self, other: Operand) -> Term:
        return Binary("+", term(other), term(self))

    def __rsub__(self, other: Operand) -> Term:
        return Binary("-", term(other), term(self))

    def __mul__(self, other: Operand) -> Term:
        return Binary("*", term(self), term(other))

    def __rmul__(self, other: Operand) -> Term:
        return Binary("*", term(other), term(self))

    def __truediv__(self, other: Operand) -> Term:
        return Binary("/", term(self), term(other))

    def __rtruediv__(self, other: Operand) -> Term:
        return Binary("/", term(other), term(self))

    def __pow__(self, other: Operand) -> Term:
        return Binary("^", term(self), term(other))

    def __rpow__(self, other: Operand) -> Term:
        return Binary("^", term(other), term(self))

    def __neg__(self) -> Term:
        return Negative(term(self))

    def __abs__(self) -> Term:
        return Call("abs", (term(self),))

    def __lt__(self, other: Operand) -> Term:
        return Call("<", (term(self), term(other)))

    def __le__(self, other: Operand) -> Term:
        return Call("<=", (term(self), term(other)))

    def __gt__(self, other: Operand) -> Term:
        return Call(">", (term(self), term(other)))

    def __ge__(self, other: Operand) -> Term:
        return Call(">=", (term(self), term(other)))

    def __eq__(self, other: object) -> Any:
        return self._equality("==", other) if _is_compared(other) else self.is_same(other)

    def __ne__(self, other: object) -> Any:
        return self._equality("!=", other) if _is_compared(other) else not self.is_same(other)

    def _equality(self, sign: str, other: Any) -> Term:
        if isinstance(other, str):
            raise BijlageError(NO_BRANCH)
        return Call(sign, (term(self), term(other)))

    def is_same(self, other: object) -> bool:
        return self is other

    __hash__ = object.__hash__

    def __float__(self) -> float:
        raise BijlageError("`math` does not work on a quantity; take sqrt, ln and exp from calc.api")

    def __round__(self, places: int = 0) -> NoReturn:
        raise BijlageError("a formula does not round; give the quantity a `round` in case.yml")

    def __xor__(self, other: object) -> NoReturn:
        raise BijlageError("a power is written with **, not with ^")


def _is_compared(other: object) -> bool:
    return _in_formula.get() and isinstance(other, Arithmetic | int | float | str)


class Subscript(Arithmetic):
    """What stands between a quantity's brackets: an index, or a position in its dimension."""

    __slots__ = ()

    def as_number(self) -> Term:
        raise NotImplementedError

    def _identity(self) -> tuple[object, ...]:
        raise NotImplementedError

    def is_same(self, other: object) -> bool:
        return (
            type(other) is type(self)
            and isinstance(other, Subscript)
            and self._identity() == other._identity()
        )

    def __hash__(self) -> int:
        if _in_formula.get():  # `year in {2020, 2021}`, or a dict by year
            raise BijlageError(NO_BRANCH)
        return hash(self._identity())

    def __str__(self) -> str:
        if _in_formula.get():
            raise BijlageError(NO_BRANCH)
        return repr(self)


class Term(Arithmetic):
    """A quantity or an expression in a formula. Use it as a number: `+`, `-`, `*`, `/`, `**` and `abs`.

    A comparison, such as `a < b`, is for `if_else`.
    """

    __slots__ = ()

    def __add__(self, other: Operand) -> Term:
        return Binary("+", self, term(other))

    def __sub__(self, other: Operand) -> Term:
        return Binary("-", self, term(other))

    def __getitem__(self, places: Subscript | tuple[Subscript, ...]) -> Term:
        raise BijlageError("only a quantity takes an index, not an expression")

    def __bool__(self) -> bool:
        raise BijlageError(NO_BRANCH)

    def __iter__(self) -> NoReturn:
        raise BijlageError("a formula cannot loop over a quantity; use sum_over, mean_over or median_over")


Operand = Arithmetic | int | float


def term(operand: Operand) -> Term:
    if isinstance(operand, Term):
        return operand
    if isinstance(operand, Subscript):
        return operand.as_number()
    if isinstance(operand, int | float):
        return Constant(float(operand))
    if isinstance(operand, tuple):
        raise BijlageError("a comma makes this two values; Python writes 0.5 for 0,5")
    if operand is None:
        raise BijlageError("it gives None; is `return` missing?")
    raise BijlageError(f"a formula computes with quantities and numbers, not with {operand!r}")


@dataclass(frozen=True, slots=True, eq=False)
class Constant(Term):
    value: float
    is_rate: bool = False
    """Whether it was written as one, and is shown so."""


@dataclass(frozen=True, slots=True, eq=False)
class Negative(Term):
    operand: Term


@dataclass(frozen=True, slots=True, eq=False)
class Binary(Term):
    operator: str
    left: Term
    right: Term


@dataclass(frozen=True, slots=True, eq=False)
class Call(Term):
    """An operator that is written as a function."""

    function: str
    arguments: tuple[Term, ...]
