"""What a formula computes with, and the nodes that Python's own operators give."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NoReturn

from calc.errors import BijlageError


class Subscript:
    """What stands between a quantity's brackets: an index, or a position in its dimension."""

    __slots__ = ()

    def as_number(self) -> Term:
        raise BijlageError(f"a formula computes with quantities and numbers, not with {self!r}")


class Term:
    """A quantity or an expression in a formula. Use it as a number: `+`, `-`, `*`, `/` and `**`."""

    __slots__ = ()

    def __add__(self, other: Operand) -> Term:
        return Binary("+", self, term(other))

    def __radd__(self, other: Operand) -> Term:
        return Binary("+", term(other), self)

    def __sub__(self, other: Operand) -> Term:
        return Binary("-", self, term(other))

    def __rsub__(self, other: Operand) -> Term:
        return Binary("-", term(other), self)

    def __mul__(self, other: Operand) -> Term:
        return Binary("*", self, term(other))

    def __rmul__(self, other: Operand) -> Term:
        return Binary("*", term(other), self)

    def __truediv__(self, other: Operand) -> Term:
        return Binary("/", self, term(other))

    def __rtruediv__(self, other: Operand) -> Term:
        return Binary("/", term(other), self)

    def __pow__(self, other: Operand) -> Term:
        return Binary("^", self, term(other))

    def __rpow__(self, other: Operand) -> Term:
        return Binary("^", term(other), self)

    def __neg__(self) -> Term:
        return Negative(self)

    def __getitem__(self, places: Subscript | tuple[Subscript, ...]) -> Term:
        raise BijlageError("only a quantity takes an index, not an expression")

    def __bool__(self) -> bool:
        raise BijlageError("a formula cannot branch on a value, since the page could not show the branch")

    def __lt__(self, other: object) -> bool:
        return bool(self)

    __le__ = __gt__ = __ge__ = __lt__

    def __float__(self) -> float:
        raise BijlageError("a quantity takes +, -, *, / and ** only; a square root is ** 0.5")

    def __round__(self, places: int = 0) -> NoReturn:
        raise BijlageError("a formula does not round; give the quantity a `round` in case.yml")

    def __xor__(self, other: object) -> NoReturn:
        raise BijlageError("a power is written with **, not with ^")

    def __iter__(self) -> NoReturn:
        raise BijlageError("a formula cannot loop over a quantity; use sum_over, mean_over or median_over")

    def __eq__(self, other: object) -> bool:
        # Without this, `if rate == 0` would quietly take the same branch for every value.
        if isinstance(other, int | float):
            return bool(self)
        return self is other

    def __hash__(self) -> int:
        return id(self)


Operand = Term | Subscript | int | float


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


@dataclass(frozen=True, slots=True, eq=False)
class Negative(Term):
    operand: Term


@dataclass(frozen=True, slots=True, eq=False)
class Binary(Term):
    operator: str
    left: Term
    right: Term
