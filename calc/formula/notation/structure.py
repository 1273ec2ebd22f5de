"""Writes a tree out. Where parentheses and line breaks go is decided here, for every notation."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from math import inf

from calc.formula import tree
from calc.formula.cells import Use
from calc.formula.notation.digits import Dots
from calc.formula.operators import COMPARISONS, OPERATORS
from calc.formula.terms import Binary, Call, Constant, Negative, Term


class Level(IntEnum):
    """How tightly a piece holds together."""

    SUM = 1
    SIGNED = 2
    PRODUCT = 3
    AGGREGATE = 4
    """A sum sign, which takes what follows it and so needs parentheses before another factor."""
    POWER = 5
    """Also what a raised exponent would be unclear on: a fraction, `5%`, a symbol with a superscript."""
    ATOM = 6


@dataclass(frozen=True, slots=True)
class Piece:
    text: str
    level: Level
    width: float = 0.0
    """An estimate in em, for breaking lines."""


Run = list[tuple[str, Piece]]
"""Pieces, each with the operator before it: "+", "-", "*", "=", ";" or, for the first, nothing."""


class Notation(ABC):
    """A notation supplies the leaves and the shapes; `piece` puts them together."""

    longest: int | None = None
    """A fold of more terms shows the first ones, dots and the last one."""

    @abstractmethod
    def leaf(self, node: Term) -> Piece: ...
    @abstractmethod
    def dots(self) -> Piece: ...
    @abstractmethod
    def parentheses(self, inner: Piece) -> Piece: ...
    @abstractmethod
    def join(self, run: Run, level: Level, room: float) -> Piece: ...
    @abstractmethod
    def negative(self, operand: Piece) -> Piece: ...
    @abstractmethod
    def fraction(self, above: Piece, below: Piece) -> Piece: ...
    @abstractmethod
    def power(self, base: Piece, exponent: Piece) -> Piece: ...
    @abstractmethod
    def function(self, name: str, arguments: Piece) -> Piece: ...
    @abstractmethod
    def aggregate(self, node: tree.Aggregate, body: Piece) -> Piece: ...

    def cases(self, branches: Sequence[tuple[Piece, Piece]], otherwise: Piece) -> Piece:
        """Conditions with their results. In a line of text that is `if(a < b; x; y)`."""
        for test, then in reversed(branches):
            otherwise = self.function(
                "if", self.join([("", test), (";", then), (";", otherwise)], Level.SUM, inf)
            )
        return otherwise

    def at_least(self, level: Level, piece: Piece) -> Piece:
        return piece if piece.level >= level else self.parentheses(piece)

    def side(self, node: Term, which: str, room: float) -> Piece:
        """The numerator or the denominator of a fraction."""
        return self.piece(node, room)

    def piece(self, node: Term, room: float = inf) -> Piece:
        match node:
            case Dots():
                return self.dots()
            case Binary("/", above, below):
                return self.fraction(
                    self.side(above, "numerator", room), self.side(below, "denominator", room)
                )
            case Binary("^", base, exponent):
                return self.power(self.at_least(Level.ATOM, self.piece(base, room - 2)), self.piece(exponent))
            case Negative(operand):
                return self.negative(self.at_least(Level.AGGREGATE, self.piece(operand, room - 2)))
            case tree.Aggregate(kind, _, body):
                inner = self.piece(body, room - 4)
                signed = OPERATORS[kind].repeats
                return self.aggregate(node, self.at_least(Level.AGGREGATE, inner) if signed else inner)
            case Call("if"):
                branches = []
                while isinstance(node, Call) and node.function == "if":
                    test, then, node = node.arguments
                    branches.append((self.piece(test), self.piece(then, room - 10)))
                return self.cases(branches, self.piece(node, room - 10))
            case Call(sign, (left, right)) if sign in COMPARISONS:
                return self.join([("", self.piece(left)), (sign, self.piece(right))], Level.SUM, inf)
            case tree.Fold("count", terms):
                return self.leaf(Constant(len(terms)))
            case tree.Fold(kind, ()) if (of_none := OPERATORS[kind].of_none) is not None:
                return self.leaf(Constant(of_none))
            case tree.Fold(kind, (only,)) if OPERATORS[kind].repeats:
                return self.piece(only, room)
            case tree.Round(only):
                return self.piece(only, room)
            case tree.Fold("mean", terms, dimension, members):
                total = self.piece(tree.Fold("sum", terms, dimension, members), room)
                return self.fraction(total, self.leaf(Constant(len(terms))))
            case tree.Fold(name, terms) | Call(name, terms) if not OPERATORS[name].repeats:
                listed = self._listed(terms, room - 6)
                run = [(";" if n else "", piece) for n, piece in enumerate(listed)]
                return self.function(name, self.join(run, Level.SUM, room - 6))
            case Binary() | tree.Fold() | tree.Chain() | tree.Equation():
                return self.join(*self.run(node, room), room)
        return self.leaf(node)

    def run(self, node: Term, room: float = inf) -> tuple[Run, Level]:
        """The node as a row of operands, between which a line may break."""
        inner = room - 2.5  # an operator before it and parentheses around it
        match node:
            case tree.Chain(parts):
                return [p for n, part in enumerate(parts) for p in self._equal_side(part, n, room)], Level.SUM
            case tree.Equation(left, right):
                return self._equal_side(left, 0, room) + self._equal_side(right, 1, room), Level.SUM
            case Binary("+" | "-" as sign, left, right):
                first = self.run(left, room)[0] if _is_sum(left) else [("", self.piece(left, inner))]
                if _is_complement(left):
                    first = [("", self.parentheses(self.piece(left, inner)))]
                return [*first, *self._term(sign, right, room)], Level.SUM
            case Binary("*"):
                return self._factors([self.piece(factor, inner) for factor in _factors(node)]), Level.PRODUCT
            case tree.Fold(kind, terms) if OPERATORS[kind].repeats == "+" and len(terms) > 1:
                head, *rest = self._abridged(terms)
                first = self.run(head, room)[0] if _is_sum(head) else [("", self.piece(head, inner))]
                return [*first, *(p for term in rest for p in self._term("+", term, room))], Level.SUM
            case tree.Fold(kind, terms) if OPERATORS[kind].repeats == "*" and len(terms) > 1:
                return self._factors(self._listed(terms, inner)), Level.PRODUCT
        whole = self.piece(node, room)
        return [("", whole)], whole.level

    def _term(self, sign: str, node: Term, room: float) -> Run:
        """A sum that is added keeps its parentheses only if it fits on a line."""
        if sign == "+" and room < inf and _is_sum(node) and self.piece(node).width > room - 2.5:
            (_, first), *rest = self.run(node, room)[0]
            return [(sign, self.at_least(Level.PRODUCT, first)), *rest]
        return [(sign, self.at_least(Level.PRODUCT, self.piece(node, room - 2.5)))]

    def _equal_side(self, node: Term, number: int, room: float) -> Run:
        (_, first), *rest = self.run(node, room)[0]
        return [("=" if number else "", first), *rest]

    def _factors(self, pieces: Sequence[Piece]) -> Run:
        last = len(pieces) - 1
        return [
            ("*" if n else "", self.at_least(Level.AGGREGATE if n == last else Level.POWER, piece))
            for n, piece in enumerate(pieces)
        ]

    def _listed(self, terms: Sequence[Term], room: float) -> list[Piece]:
        return [self.piece(term, room) for term in self._abridged(terms)]

    def _abridged(self, terms: Sequence[Term]) -> Sequence[Term]:
        if self.longest is None or len(terms) <= self.longest:
            return terms
        return [*terms[: max(1, self.longest - 2)], Dots(), terms[-1]]


def _is_sum(node: Term) -> bool:
    if isinstance(node, tree.Fold):
        return node.kind == "sum"
    return isinstance(node, Binary) and node.operator in "+-"


def _is_complement(node: Term) -> bool:
    """`1 - g` is read as one thing, so it keeps its parentheses at the start of a sum."""
    match node:
        case Binary("-", Constant(), tree.Ref() | Use()):
            return True
    return False


def _factors(node: Term) -> list[Term]:
    if isinstance(node, Binary) and node.operator == "*":
        return [*_factors(node.left), node.right]
    return [node]
