"""A tree as LaTeX, in symbols or with numbers filled in, broken into lines that fit."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import inf

from calc.formula import tree
from calc.formula.blueprint import Blueprint
from calc.formula.cells import Cell, Use, cells_in
from calc.formula.formulas import Definition
from calc.formula.indices import Bound, Condition, Domain, Index, IndexValue
from calc.formula.notation import numerals, symbols
from calc.formula.notation.plain import SIGN_IN_WORDS, operator_word
from calc.formula.notation.structure import Level, Notation, Piece, Run
from calc.formula.operators import OPERATORS
from calc.formula.quantity import Quantity
from calc.formula.terms import Constant, Term
from calc.units import MINUS, is_exact

_SIGNS = {
    "": "",
    **{name: one.latex for name, one in OPERATORS.items() if one.text},
    "=": "=",
    "≈": r"\approx",
    "⇒": r"\Rightarrow",
    ";": r";\,",
}
_SIGN_WIDTH = {"": 0.0, "*": 0.8, ";": 0.6}
_SCRIPT = re.compile(r"[_^](\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\\\w+|.)")


@dataclass(frozen=True, slots=True)
class Line:
    latex: str
    width: float
    """An estimate in em."""


def _visible(latex: str) -> str:
    bare = re.sub(r"\\(text|mathrm|mathit|hat|bar|widehat|overline|left|right)\b", "", latex)
    return re.sub(r"[{}_^]", "", re.sub(r"\\[A-Za-z]+|\\.", "x", bare))


def _run_width(latex: str) -> float:
    return sum(
        0.72 if c.isupper() or c in "%+-=" else 0.27 if c in ",.()ijl " else 0.5 for c in _visible(latex)
    )


def _width(latex: str) -> float:
    """A subscript and a superscript share their room."""
    scripts = [_run_width(found) for found in _SCRIPT.findall(latex)]
    return _run_width(_SCRIPT.sub("", latex)) + 0.72 * max(scripts, default=0.0)


def number(text: str) -> Piece:
    """A number as a language writes it, with or without unit."""
    latex = (
        re.sub(f"[^0-9.,{MINUS}]+", _unit, text).replace(",", "{,}").replace(".", "{.}").replace(MINUS, "-")
    )
    level = Level.SIGNED if MINUS in text else Level.ATOM if text[-1].isdigit() else Level.POWER
    return Piece(latex, level, _run_width(text.replace(MINUS, "-")))


def _unit(found: re.Match[str]) -> str:
    return r"\%" if found[0] == "%" else symbols.text(found[0])


def _symbol(latex: str) -> Piece:
    """A symbol may be a formula itself, as `r_m - r_f` is, and then needs brackets as that would."""
    outer = _SCRIPT.sub("", latex)
    while (shorter := re.sub(r"\([^()]*\)|\[[^\[\]]*\]", "x", outer)) != outer:
        outer = shorter
    level = Level.POWER if "^" in latex or r"\frac" in latex else Level.ATOM
    words = " ".join(re.findall(r"\\text\{([^{}]*)\}", outer))
    outer = re.sub(r"\\text\{[^{}]*\}", "x", outer)
    if re.search(r"[-+−]|\\pm\b", outer) or SIGN_IN_WORDS.search(words):
        level = Level.SUM
    elif re.search(r"[/*×·]|\\(cdot|times|div)\b", outer):
        level = Level.PRODUCT
    return Piece(latex, level, _width(latex))


def _pack(run: Run, room: float) -> list[Line]:
    """Fill lines. A line that goes on starts with its operator."""
    lines: list[Line] = []
    for sign, piece in run:
        latex, width = f"{_SIGNS[sign]} {piece.text}".strip(), _SIGN_WIDTH.get(sign, 1.3) + piece.width
        if lines and lines[-1].width + width <= room:
            lines[-1] = Line(f"{lines[-1].latex} {latex}", lines[-1].width + width)
        elif lines and sign == ";":
            lines[-1] = Line(f"{lines[-1].latex};", lines[-1].width + 0.3)
            lines.append(Line(piece.text, piece.width))
        else:
            lines.append(Line(rf"{_SIGNS[sign]}\; {piece.text}" if sign else latex, width))
    return lines


class _Latex(Notation):
    def __init__(self, operand: Callable[[Term], Piece], blueprint: Blueprint, bound: Bound) -> None:
        self.operand, self.bound = operand, bound
        self.dimensions, self.language = blueprint.dimensions, blueprint.language

    def leaf(self, node: Term) -> Piece:
        match node:
            case Constant():
                return number(numerals.constant(node, self.language))
            case IndexValue(place):
                return _symbol(symbols.index(place, self.dimensions, self.bound))
        return self.operand(node)

    def dots(self) -> Piece:
        return Piece(r"\ldots", Level.ATOM, 1.2)

    def parentheses(self, inner: Piece) -> Piece:
        tall = any(command in inner.text for command in (r"\frac", r"\sum", r"\prod", r"\begin"))
        return Piece(
            rf"\left({inner.text}\right)" if tall else f"({inner.text})", Level.ATOM, inner.width + 0.9
        )

    def join(self, run: Run, level: Level, room: float) -> Piece:
        lines = _pack(run, room)
        rows = r" \\ ".join(line.latex for line in lines)
        latex = rows if len(lines) == 1 else rf"\begin{{array}}{{l}} {rows} \end{{array}}"
        return Piece(latex, level, max(line.width for line in lines))

    def negative(self, operand: Piece) -> Piece:
        return Piece(f"-{operand.text}", Level.SIGNED, operand.width + 0.8)

    def fraction(self, above: Piece, below: Piece) -> Piece:
        return Piece(
            rf"\frac{{{above.text}}}{{{below.text}}}", Level.POWER, max(above.width, below.width) + 0.4
        )

    def power(self, base: Piece, exponent: Piece) -> Piece:
        return Piece(f"{base.text}^{{{exponent.text}}}", Level.POWER, base.width + 0.7 * exponent.width)

    def function(self, name: str, arguments: Piece) -> Piece:
        if pattern := OPERATORS[name].latex:
            return Piece(pattern.replace("#", arguments.text), Level.POWER, arguments.width + 1.2)
        return self._applied(symbols.text(operator_word(name, self.language)), arguments)

    def cases(self, branches: Sequence[tuple[Piece, Piece]], otherwise: Piece) -> Piece:
        when, rest = (symbols.text(self.language.say(f"operators.{word}")) for word in ("when", "otherwise"))
        rows = [rf"{then.text} & {when}\; {test.text}" for test, then in branches] + [
            f"{otherwise.text} & {rest}"
        ]
        results, tests = [otherwise, *(then for _, then in branches)], [test for test, _ in branches]
        width = max(piece.width for piece in results) + max(piece.width for piece in tests) + 4
        return Piece(r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}", Level.SUM, width)

    def _applied(self, head: str, arguments: Piece) -> Piece:
        inner = self.parentheses(arguments)
        return Piece(head + inner.text, Level.POWER, _run_width(_SCRIPT.sub("", head)) + inner.width)

    def aggregate(self, node: tree.Aggregate, body: Piece) -> Piece:
        below, above = self.limits(over := node.shown_over(self.language))
        limits = f"_{{{below}}}" + (f"^{{{above}}}" if above else "")
        if not OPERATORS[node.kind].repeats:
            applied = self._applied(symbols.text(operator_word(node.kind, self.language)) + limits, body)
            return Piece(applied.text, applied.level, applied.width + _width(limits))
        sign = OPERATORS[node.kind].latex + limits
        # The typesetter overprints a wide limit that stands under its sign, so that one goes beside it.
        if over.conditions:
            return Piece(
                rf"{{\textstyle{sign}}}\, {body.text}", Level.AGGREGATE, 1.4 + _width(limits) + body.width
            )
        return Piece(f"{sign} {body.text}", Level.AGGREGATE, 1.4 + _width(limits) + body.width)

    def limits(self, over: Domain) -> tuple[str, str]:
        parts = [self._condition(over.index, condition) for condition in over.conditions]
        if not over.limits:
            return r",\,".join(parts) or over.index.letter, ""
        first, last = (symbols.index(limit, self.dimensions, self.bound) for limit in over.limits)
        return r",\,".join([f"{over.index.letter}={first}", *parts]), last

    def _condition(self, index: Index, condition: Condition) -> str:
        among, fixed = condition.among, condition.values(self.language)
        if isinstance(among, Index):
            values = symbols.index(among(among), self.dimensions, self.bound)
        else:
            values = symbols.text(", ".join(dict.fromkeys(fixed.values())))
            values = rf"\{{{values}\}}" if len(fixed) > 1 else values
        single = not condition.attribute and (isinstance(among, Index) or len(fixed) == 1)
        relation = (
            (r"\neq" if condition.negated else "=")
            if single
            else (r"\notin" if condition.negated else r"\in")
        )
        return f"{index.letter} {relation} {values}"


def _equated(notation: Notation, own: Piece, body: Term, room: float, sign: str = "=") -> Run:
    """`own = body`. An implicit equation has its own two sides."""
    if isinstance(body, tree.Equation):
        return notation.run(body, room)[0]
    (_, first), *rest = notation.run(body, room - 1.3)[0]
    return [("", own), (sign, first), *rest]


def in_symbols(
    definition: Definition,
    quantity: Quantity,
    blueprint: Blueprint,
    bound: Bound | None = None,
    room: float = inf,
) -> list[Line]:
    """The formula as an annex prints it. Indices in `bound` show their member instead of their letter."""
    fixed = bound or {}
    own = _symbol(symbols.symbol(quantity, blueprint.dimensions, fixed))
    inner = {node.over.index.name for node in tree.walk(definition.body) if isinstance(node, tree.Aggregate)}
    outer = {name: member for name, member in fixed.items() if name not in inner}

    def operand(node: Term) -> Piece:
        if isinstance(node, tree.Ref):
            return _symbol(symbols.symbol(node.quantity, blueprint.dimensions, outer, node.positions))
        return own

    return _pack(_equated(_Latex(operand, blueprint, outer), own, definition.body, room), room)


def in_numbers(cell: Cell, blueprint: Blueprint, room: float = inf, longest: int | None = None) -> list[Line]:
    """The formula with one cell's numbers, its result and the rounding step if it has one."""
    members = dict(zip(cell.quantity.per, cell.key, strict=True))
    own = _symbol(symbols.symbol(cell.quantity, blueprint.dimensions, members))
    body, extra = cell.body, numerals.extra_digits(cell)

    def operand(node: Term) -> Piece:
        return (
            number(numerals.operand(node.cell, extra, as_printed=True)[0]) if isinstance(node, Use) else own
        )

    notation = _Latex(operand, blueprint, {})
    notation.longest = longest
    result, exact = numerals.result(cell)
    exact = exact and all(numerals.operand(used, extra, as_printed=True)[1] for used in cells_in(body))
    outcome: Run = [("=" if exact else "≈", number(result))]
    if cell.rounding and not is_exact(numerals.unrounded(cell), cell.quantity.unit, cell.decimals):
        rounded = number(cell.text)
        outcome.append(("≈", rounded))
    if isinstance(body, tree.Equation):
        return _pack(_equated(notation, own, body, room), room) + _pack([("⇒", own), *outcome], room)
    if isinstance(body, Use):
        return _pack([("", own), *outcome], room)
    return _pack(_equated(notation, own, body, room) + outcome, room)
