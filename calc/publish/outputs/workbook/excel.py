"""A ground tree as an Excel formula. What is too long to read in one cell gets rows of its own."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from calc.errors import BijlageError
from calc.formula import tree
from calc.formula.cells import Cell, Use, cells_in
from calc.formula.evaluate import Evaluator
from calc.formula.model import Model
from calc.formula.notation.plain import operator_word
from calc.formula.notation.structure import Level, Piece
from calc.formula.operators import COMPARISONS, OPERATORS, noise_starts
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.publish.outputs.workbook.ranges import Span, as_one, spans
from calc.publish.outputs.workbook.sheets import Address, Book, Sheet

LEVELS = {"+": Level.SUM, "-": Level.SUM, "*": Level.PRODUCT, "/": Level.PRODUCT, "^": Level.POWER}
READABLE = 200  # characters of one sum; it also keeps the number of arguments within Excel's 255
LONGEST = 2000  # Excel allows 8192
NEWTON_STEPS = 12
WIDTH = 1e-6  # over which a Newton step takes the slope
PRECISE = "#,##0.0000000000"


@dataclass(frozen=True, slots=True)
class _Context:
    sheet: Sheet
    label: str
    unknown: Address | None = None
    guess: float | None = None
    """The value in the cell `unknown`, or None where an input is missing."""


class Excel:
    """Writes formulas over the cells in `where`, which the caller fills as it places them."""

    def __init__(self, book: Book, model: Model, where: Mapping[Cell, Address]) -> None:
        self._book, self._model, self._where = book, model, where
        self._evaluator = Evaluator()
        self._totals: dict[tuple[Term, Address | None], Address] = {}
        self._varies: dict[Term, bool] = {}

    @cached_property
    def _terms(self) -> Sheet:
        return Sheet(self._book, "terms", (60, 10, 22))

    @cached_property
    def _equations(self) -> Sheet:
        return Sheet(self._book, "equations", (44, 22, 22, 22, 22, 22))

    def formula(self, cell: Cell, sheet: Sheet) -> str:
        assert cell.expr is not None
        return self._piece(cell.expr, _Context(sheet, self._model.label(cell))).text

    def _piece(self, node: Term, at: _Context) -> Piece:
        match node:
            case Use(cell):
                return _atom(self._where[cell].seen_from(at.sheet))
            case Span(first, last):
                return _atom(first.seen_from(at.sheet, last))
            case Constant(value):
                return Piece(repr(float(value)).removesuffix(".0"), Level.SUM if value < 0 else Level.ATOM)
            case Binary() | tree.Fold():
                piece = self._binary(node, at) if isinstance(node, Binary) else self._fold(node, at)
                places = self._noise_in(node, at)
                return piece if places is None else _atom(f"ROUND({piece.text},{places})")
            case Negative(operand):  # in Excel a minus sign binds tighter than a power
                return Piece(f"-{_at_least(Level.ATOM, self._piece(operand, at))}", Level.SUM)
            case tree.Round(operand, places):
                return _atom(rounded(self._piece(operand, at).text, places))
            case Call(sign, (left, right)) if sign in COMPARISONS:
                both = self._piece(left, at).text, self._piece(right, at).text
                if self._noise_in(Binary("-", left, right), at) is not None:  # equal, but for their last bits
                    both = self._piece(Binary("-", left, right), at).text, "0"
                return Piece(OPERATORS[sign].excel.join(both), Level.SUM)
            case Call(function, arguments):
                return _atom(
                    f"{OPERATORS[function].excel}({','.join(self._piece(a, at).text for a in arguments)})"
                )
            case tree.Chain(parts):
                return self._piece(parts[0], at)
            case tree.Equation():
                return _atom(self._solved(node, at.label).seen_from(at.sheet))
            case tree.Unknown() if at.unknown:
                return _atom(at.unknown.seen_from(at.sheet))
        raise TypeError(f"a {type(node).__name__} is no part of a ground tree")

    def _noise_in(self, node: Term, at: _Context) -> int | None:
        """The decimal at which we clear the noise of this sum, where Excel would keep too much of it."""
        adds = (
            node.operator in "+-"
            if isinstance(node, Binary)
            else isinstance(node, tree.Fold) and node.kind == "sum"
        )
        if not adds or at.unknown or (total := self._value(node, None)) is None:
            return None
        terms = [self._evaluator.value(term) for term in tree.children(node)]
        if isinstance(node, Binary) and node.operator == "-":
            terms[1] = -terms[1]
        return (
            noise_starts(max(map(abs, terms))) if abs(math.fsum(terms) - total) > 1e-13 * abs(total) else None
        )

    def _binary(self, node: Binary, at: _Context) -> Piece:
        level = LEVELS[node.operator]
        left = _at_least(Level.ATOM if level is Level.POWER else level, self._piece(node.left, at))
        right = _at_least(Level(level + 1), self._piece(node.right, at))
        text = f"{left}{OPERATORS[node.operator].excel}{right}"
        if len(text) > LONGEST and at.sheet is not self._terms:
            return _atom(
                self._listed(node, "sum", [(at.sheet.say("workbook.part_of_formula"), node)], at).seen_from(
                    at.sheet
                )
            )
        return Piece(text, level)

    def _fold(self, node: tree.Fold, at: _Context) -> Piece:
        if not node.terms:
            return _atom(f"{OPERATORS[node.kind].of_none or 0:g}")
        if len(node.terms) == 1 and node.kind != "count":
            return self._piece(node.terms[0], at)
        if (node, self._unknown_in(node, at)) not in self._totals and (short := self._short(node, at)):
            return _atom(short)
        terms = [(node.dimension.label_of(m), t) for m, t in zip(node.members, node.terms, strict=True)]
        return _atom(self._listed(node, node.kind, terms, at).seen_from(at.sheet))

    def _short(self, node: tree.Fold, at: _Context) -> str | None:
        """The fold as one call, if that stays readable."""
        function, arguments = OPERATORS[node.kind].excel, node.terms
        if len(cells := [t.cell for t in node.terms if isinstance(t, Use)]) == len(node.terms):
            arguments = tuple(spans([self._where[cell] for cell in cells]))
        elif node.kind == "sum" and (merged := as_one(node.terms, self._where)) is not None:
            return f"SUMPRODUCT({self._piece(merged, at).text})"
        if len(arguments) > 10:
            return None
        text = ",".join(self._piece(argument, at).text for argument in arguments)
        return self._applied(function, text, node) if len(text) <= READABLE else None

    def _applied(self, function: str, arguments: str, node: Term) -> str:
        if function == "COUNT" and _lacks_input(node):  # COUNT alone would skip what is missing
            return f"(COUNT({arguments})+0*SUM({arguments}))"
        return f"{function}({arguments})"

    def _unknown_in(self, node: Term, at: _Context) -> Address | None:
        if at.unknown and node not in self._varies:
            self._varies[node] = any(isinstance(part, tree.Unknown) for part in tree.walk(node))
        return at.unknown if at.unknown and self._varies[node] else None

    def _listed(self, node: Term, kind: str, terms: list[tuple[str, Term]], at: _Context) -> Address:
        """A row for each term and one for the result. A total that many cells share is listed once."""
        if (key := (node, self._unknown_in(node, at))) in self._totals:
            return self._totals[key]
        sheet = self._terms
        # A term may list a sum of its own, so all are written out before this block takes its rows.
        formulas = [
            self._piece(term, replace(at, sheet=sheet, label=f"{at.label}, {label}")).text
            for label, term in terms
        ]
        values = [self._value(term, at.guess) for _, term in terms]
        large = any(value is not None and abs(value) >= 1000 for value in values)
        number = "#,##0.00" if large else "0.000000"
        sheet.start_table()
        sheet.line(at.label, look="title")
        first = sheet.at(2)
        for (label, _), formula, value in zip(terms, formulas, values, strict=True):
            sheet.formula(2, formula, value, number)
            sheet.line(label)
        cells = first.seen_from(sheet, replace(first, row=sheet.row - 1))
        total = self._applied(OPERATORS[kind].excel, cells, node)
        self._totals[key] = sheet.formula(2, total, self._value(node, at.guess), number, "total")
        sheet.line(operator_word(kind, self._book.language).capitalize(), look="total")
        sheet.down()
        return self._totals[key]

    def _solved(self, node: tree.Equation, label: str) -> Address:
        """Newton's method from zero, a row a step. Where it finds no solution, the cell says #N/A."""
        sheet = self._equations
        sheet.start_table()
        sheet.line(label, look="title")
        sheet.text(0, sheet.say("workbook.step"), "head")
        for column, head in enumerate(self._book.language.entry("workbook.equation_heads"), start=1):
            sheet.text(column, head, "head_number")
        sheet.down()
        formula, guess = "0", None if _lacks_input(node) else 0.0
        for step in range(NEWTON_STEPS + 1):
            here = _Context(
                sheet,
                sheet.say("workbook.at_step", label=label, step=step),
                sheet.formula(1, formula, guess, PRECISE),
                guess,
            )
            sides = [self._write(column, side, here) for column, side in ((2, node.left), (3, node.right))]
            x, left, right, _, beyond = (sheet.at(column).seen_from(sheet) for column in range(1, 6))
            near = None if guess is None else guess + WIDTH
            there = replace(here, unknown=sheet.formula(4, f"{x}+{WIDTH:f}", near, PRECISE), guess=near)
            further = self._write(5, Binary("-", node.left, node.right), there)
            sheet.line(str(step))
            gap = f"({left}-{right})"
            formula = f"IF({beyond}={gap},{x},{x}-{gap}*{WIDTH:f}/({beyond}-{gap}))"
            guess = _next_guess(guess, sides[0], sides[1], further)
        agree = f"ABS{gap}<=0.000000001*MAX(1,ABS({left}))"
        solution = sheet.formula(1, f"IF({agree},{x},NA())", self._value(node, None), PRECISE, "total")
        sheet.line(sheet.say("workbook.solution"), look="total")
        sheet.down()
        return solution

    def _write(self, column: int, node: Term, at: _Context) -> float | None:
        value = None if at.guess is None else self._value(node, at.guess)
        at.sheet.formula(column, self._piece(node, at).text, value, "#,##0.000000")
        return value

    def _value(self, node: Term, guess: float | None) -> float | None:
        try:
            return self._evaluator.value(node, guess)
        except BijlageError:  # an input is missing
            return None


def rounded(formula: str, places: int) -> str:
    """As `round_half_away`: the inner ROUND clears the float noise that would hide a tie."""
    return f"ROUND(ROUND({formula},{places + 9}),{places})"


def _next_guess(
    x: float | None, left: float | None, right: float | None, beyond: float | None
) -> float | None:
    if x is None or left is None or right is None or beyond is None:
        return None
    gap = left - right
    return x if beyond == gap else x - gap * WIDTH / (beyond - gap)


def _lacks_input(node: Term) -> bool:
    return any(cell.number is None for cell in cells_in(node))


def _atom(text: str) -> Piece:
    return Piece(text, Level.ATOM)


def _at_least(level: Level, piece: Piece) -> str:
    return piece.text if piece.level >= level else f"({piece.text})"
