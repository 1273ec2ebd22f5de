"""A ground tree with its numbers, as HTML that wraps on a phone and takes no typesetting."""

from __future__ import annotations

from functools import lru_cache
from html import escape

from calc.formula import tree
from calc.formula.cells import Cell, Use
from calc.formula.notation import numerals
from calc.formula.notation.plain import operator_word
from calc.formula.notation.structure import Level, Notation, Piece, Run
from calc.formula.operators import OPERATORS
from calc.formula.terms import Constant, Term
from calc.language import Language
from calc.units import MINUS, NO_BREAK

LONGEST = 16
"""A longer sum shows its first terms and its last. The list of operands has them all."""

# A line may break before an operator. assets/derivation.site.css draws the fractions, which read
# "(a) / (b)" to a screen reader and when copied.
_SIGNS = {"": "", ";": "; ", "=": f" ={NO_BREAK}"} | {
    name: f" {escape(one.text)}{NO_BREAK}".replace("×", "·") for name, one in OPERATORS.items() if one.text
}
_FRACTION = '<span class="over"><span><i>(</i>{}<i>) / (</i></span><span>{}<i>)</i></span></span>'


@lru_cache(maxsize=4096)
def _operand(cell: Cell, extra: int) -> str:
    if cell.withheld:
        return cell.shown
    return "?" if cell.number is None else numerals.operand(cell, extra)[0]


class _Html(Notation):
    longest = LONGEST

    def __init__(self, unknown: str, language: Language, extra: int) -> None:
        self.unknown, self.language, self.extra = unknown, language, extra

    def leaf(self, node: Term) -> Piece:
        if isinstance(node, tree.Unknown):
            return Piece(self.unknown, Level.ATOM)
        if isinstance(node, Use):
            text = _operand(node.cell, self.extra)
        else:
            assert isinstance(node, Constant)
            text = numerals.constant(node, self.language)
        level = Level.SIGNED if text.startswith(MINUS) else Level.POWER if text.endswith("%") else Level.ATOM
        return Piece(text, level)

    def dots(self) -> Piece:
        return Piece("…", Level.ATOM)

    def parentheses(self, inner: Piece) -> Piece:
        left, right = ("<b>(</b>", "<b>)</b>") if 'class="over"' in inner.text else ("(", ")")
        short = len(inner.text) <= 20 and "<" not in inner.text
        return Piece(left + (inner.text.replace(" ", NO_BREAK) if short else inner.text) + right, Level.ATOM)

    def join(self, run: Run, level: Level, room: float) -> Piece:
        return Piece("".join(_SIGNS[sign] + piece.text for sign, piece in run), level)

    def negative(self, operand: Piece) -> Piece:
        return Piece(MINUS + operand.text, Level.SIGNED)

    def fraction(self, above: Piece, below: Piece) -> Piece:
        return Piece(_FRACTION.format(above.text, below.text), Level.POWER)

    def power(self, base: Piece, exponent: Piece) -> Piece:
        return Piece(f"{base.text}<sup><i>^(</i>{exponent.text}<i>)</i></sup>", Level.POWER)

    def function(self, name: str, arguments: Piece) -> Piece:
        return Piece(operator_word(name, self.language) + self.parentheses(arguments).text, Level.POWER)

    def aggregate(self, node: tree.Aggregate, body: Piece) -> Piece:
        raise TypeError("an Aggregate is no part of a ground tree")


def as_html(cell: Cell, unknown: str) -> str:
    """A computed cell's formula. `unknown` is the HTML of the symbol that an implicit equation solves for."""
    return _Html(unknown, cell.language, numerals.extra_digits(cell)).piece(cell.body).text
