"""A tree as one line of text: for the terminal, for messages and as the alternative text of a formula."""

from __future__ import annotations

import re
from collections.abc import Callable

from calc.formula import tree
from calc.formula.blueprint import Blueprint
from calc.formula.cells import Cell, Use
from calc.formula.indices import Condition, Domain, Index, IndexValue, Position
from calc.formula.notation import numerals
from calc.formula.notation.filled import Filled
from calc.formula.notation.shortening import Rest
from calc.formula.notation.structure import Level, Notation, Piece, Run
from calc.formula.operators import OPERATORS
from calc.formula.terms import Constant, Term
from calc.language import ENGLISH, Language
from calc.units import MINUS

_SIGNS = {"": "", "=": " = ", ";": "; "} | {
    name: f" {one.text} " for name, one in OPERATORS.items() if one.text
}


SIGN_IN_WORDS = re.compile(r"\s([-+−–/×]|min|minus|plus|less)\s")
"""In a label that reads as a sum itself."""


def operator_word(name: str, language: Language) -> str:
    word: str = language.entry("operators.names").get(name, name)
    return word


class _Plain(Notation):
    def __init__(
        self, name: Callable[[Term], str], language: Language, for_reader: bool, longest: int | None = None
    ) -> None:
        """For the command line only the numbers follow `language`; the rest is as a case file names it."""
        self.name, self.language, self.for_reader, self.longest = name, language, for_reader, longest
        self.speaks = language if for_reader else ENGLISH

    def _word(self, name: str) -> str:
        return operator_word(name, self.language) if self.for_reader else name

    def leaf(self, node: Term) -> Piece:
        match node:
            case Constant():
                text = numerals.constant(node, self.language)
            case IndexValue(place):
                text = _position(place)
            case _:
                text = self.name(node)
        level = Level.SIGNED if text.startswith(MINUS) else Level.POWER if text.endswith("%") else Level.ATOM
        return Piece(text, Level.SUM if isinstance(node, tree.Ref) and SIGN_IN_WORDS.search(text) else level)

    def dots(self) -> Piece:
        return Piece("…", Level.ATOM)

    def parentheses(self, inner: Piece) -> Piece:
        return Piece(f"({inner.text})", Level.ATOM)

    def join(self, run: Run, level: Level, room: float) -> Piece:
        return Piece("".join(_SIGNS[sign] + piece.text for sign, piece in run), level)

    def negative(self, operand: Piece) -> Piece:
        return Piece(MINUS + operand.text, Level.SIGNED)

    def fraction(self, above: Piece, below: Piece) -> Piece:
        above, below = self.at_least(Level.PRODUCT, above), self.at_least(Level.POWER, below)
        return Piece(f"{above.text} / {below.text}", Level.PRODUCT)

    def power(self, base: Piece, exponent: Piece) -> Piece:
        return Piece(f"{base.text}^{self.at_least(Level.ATOM, exponent).text}", Level.POWER)

    def function(self, name: str, arguments: Piece) -> Piece:
        return Piece(f"{self._word(name)}({arguments.text})", Level.ATOM)

    def aggregate(self, node: tree.Aggregate, body: Piece) -> Piece:
        members, inner = self._domain(node.shown_over(self.language)), self.at_least(Level.POWER, body).text
        key, word = "operators.aggregate", self._word(node.kind)
        if self.for_reader:
            key, word = (
                "operators.aggregate_in_words",
                self.speaks.entry("operators.of_series").get(node.kind, word),
            )
            if isinstance(node.body, tree.Ref):
                inner = self.speaks.say("common.quoted", words=body.text)
        words = self.speaks.say(key, operator=word, members=members, body=inner)
        return Piece(words, Level.SUM)

    def _domain(self, over: Domain) -> str:
        text = over.index.dimension.label.lower() if self.for_reader else over.index.dimension.name
        if over.limits:
            first, last = map(_position, over.limits)
            span = f"{over.index.letter} = {self.speaks.say('common.from_to', first=first, last=last)}"
            text = f"{text}, {span}" if self.for_reader else span
        return text + "".join(f" ({self._condition(over, condition)})" for condition in over.conditions)

    def _condition(self, over: Domain, condition: Condition) -> str:
        among, dimension = condition.among, over.index.dimension
        if isinstance(among, Index):
            values = among.dimension.label.lower() if self.for_reader else among.name
        elif self.for_reader and not condition.attribute:
            values = ", ".join(map(dimension.label_of, condition.values(self.language)))
        else:
            heading = dimension.attributes.get(condition.attribute, "").lower() if self.for_reader else ""
            values = f"{heading}: " * bool(heading) + ", ".join(condition.values(self.language))
        return self.speaks.say("operators.other_than", values=values) if condition.negated else values


def _position(place: Position) -> str:
    if place.index is None:
        return place.resolve({})
    text = f"{place.index.name}.{place.attribute}" if place.attribute else place.index.letter
    return f"{text}{place.offset:+d}" if place.offset else text


def _moved(ref: tree.Ref) -> list[str]:
    """The indices of a reference that are not simply the current member."""
    return [_position(p) for p in ref.positions if not p.is_current]


def with_names(node: Term, language: Language, unknown: str = "x", longest: int | None = None) -> str:
    """A symbolic or ground tree in the English names of its quantities."""

    def name(leaf: Term) -> str:
        if isinstance(leaf, tree.Ref):
            return leaf.quantity.name + (f"[{','.join(moved)}]" if (moved := _moved(leaf)) else "")
        return leaf.cell.name if isinstance(leaf, Use) else unknown

    return _Plain(name, language, False, longest).piece(node).text


def with_labels(node: Term, unknown: str, blueprint: Blueprint) -> str:
    """A symbolic tree in words, as one would read it aloud."""
    dimensions = blueprint.dimensions

    def index(place: Position) -> str:
        return _position(place) if place.index else dimensions[place.dimension].label_of(_position(place))

    def name(leaf: Term) -> str:
        if not isinstance(leaf, tree.Ref):
            return unknown
        moved = [index(p) for p in leaf.positions if not (p.is_current or p.attribute)]
        return leaf.quantity.label + (f" [{', '.join(moved)}]" if moved else "")

    return _Plain(name, blueprint.language, True).piece(node).text


def with_numbers(node: Term, cell: Cell, *, for_reader: bool = True, longest: int | None = None) -> str:
    """A ground tree with its operands' values. The unknown of an equation is the value of `cell`."""
    extra = numerals.extra_digits(cell)

    def name(leaf: Term) -> str:
        used = leaf.cell if isinstance(leaf, Use) else cell
        return "?" if used.number is None else numerals.operand(used, extra, as_printed=for_reader)[0]

    return _Plain(name, cell.language, for_reader, longest).piece(node).text


def as_filled(filled: Filled) -> str:
    """The formula that an annex fills in, as one would read it aloud."""

    def name(leaf: Term) -> str:
        text = filled.operand(leaf.cell if isinstance(leaf, Use) else filled.cell).text
        return f"[{text}]" if isinstance(leaf, Rest) else text

    return _Plain(name, filled.cell.language, True).piece(filled.body).text
