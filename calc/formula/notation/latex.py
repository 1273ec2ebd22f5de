"""A tree as LaTeX, in symbols or with numbers filled in, broken into lines that fit."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from math import inf

from calc.formula import tree
from calc.formula.blueprint import Blueprint
from calc.formula.cells import Use
from calc.formula.formulas import Definition
from calc.formula.indices import Bound, Condition, Domain, Index, IndexValue
from calc.formula.notation import numerals, symbols
from calc.formula.notation.filled import Filled
from calc.formula.notation.plain import SIGN_IN_WORDS, operator_word
from calc.formula.notation.shortening import Rest
from calc.formula.notation.structure import Level, Notation, Piece, Run
from calc.formula.operators import OPERATORS
from calc.formula.quantity import Quantity
from calc.formula.terms import Constant, Term
from calc.units import MINUS

_SIGNS = {
    "": "",
    **{name: one.latex for name, one in OPERATORS.items() if one.text},
    "=": "=",
    "≈": r"\approx",
    "⇒": r"\Rightarrow",
    ";": r";\,",
}
_BROKEN = r"\begin{array}"
_SIGN_WIDTH = {"": 0.0, "*": 0.8, ";": 0.6}
_SCRIPT = re.compile(r"[_^](\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\\\w+|.)")


@dataclass(frozen=True, slots=True)
class Line:
    latex: str
    width: float
    """An estimate in em."""
    continues: bool = False
    aside: bool = False
    """Whether it starts on a numerator or denominator that is too long to stand in its fraction."""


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


def number(text: str, underlined: int = 0) -> Piece:
    """A number as a language writes it, with or without unit. Its last digits can be `underlined`."""
    latex = _literally(text)
    if digits := [found.start() for found in re.finditer(r"\d", text)][::-1][:underlined]:
        first, end = digits[-1], digits[0] + 1
        latex = (
            rf"{_literally(text[:first])}\underline{{{_literally(text[first:end])}}}{_literally(text[end:])}"
        )
    level = Level.SIGNED if MINUS in text else Level.ATOM if text[-1].isdigit() else Level.POWER
    return Piece(latex, level, _run_width(text.replace(MINUS, "-")))


def _literally(text: str) -> str:
    latex = re.sub(f"[^0-9.,{MINUS}]+", _unit, text)
    return latex.replace(",", "{,}").replace(".", "{.}").replace(MINUS, "-")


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


def _in_fraction(side: Piece) -> Piece:
    """A fraction inside another keeps its size, and has the shorter bar."""
    if r"\frac" not in side.text:
        return side
    if side.level == Level.POWER:
        return Piece(rf"\displaystyle \;\;{side.text}\;\;", side.level, side.width + 1.1)
    return replace(side, text=rf"\displaystyle {side.text}")


def _pack(run: Run, room: float) -> list[Line]:
    """Fill lines. A line that goes on starts with its operator."""
    lines: list[Line] = []
    widths = [_SIGN_WIDTH.get(sign, 1.3) + piece.width for sign, piece in run]
    for n, ((sign, piece), width) in enumerate(zip(run, widths, strict=True)):
        latex, needed = f"{_SIGNS[sign]} {piece.text}".strip(), width
        if sign == "=" and n > 1:  # a further side that has to break starts on a line of its own
            needed = sum(
                widths[n : next((m for m in range(n + 1, len(run)) if run[m][0] in ("=", "≈")), None)]
            )
        if lines and lines[-1].width + needed <= room:
            lines[-1] = replace(lines[-1], latex=f"{lines[-1].latex} {latex}", width=lines[-1].width + width)
        elif lines and sign == ";":
            lines[-1] = replace(lines[-1], latex=f"{lines[-1].latex};", width=lines[-1].width + 0.3)
            lines.append(Line(piece.text, piece.width, True))
        else:  # a dot at the start of a line would be overlooked
            opening = r"\times" if sign == "*" else _SIGNS[sign]
            lines.append(Line(rf"{opening}\; {piece.text}" if sign else latex, width, bool(lines)))
    return lines


class _Latex(Notation):
    """A fraction is never broken. A side that is too long is noted, and then gets a stand-in."""

    def __init__(self, operand: Callable[[Term], Piece], blueprint: Blueprint, bound: Bound) -> None:
        self.operand, self.bound = operand, bound
        self.dimensions, self.language = blueprint.dimensions, blueprint.language
        self.too_long: dict[Term, str] = {}
        self.stand_ins: Mapping[Term, Piece] | None = None

    def side(self, node: Term, which: str, room: float) -> Piece:
        if self.stand_ins is not None:
            return self.stand_ins.get(node) or self.piece(node, room)
        piece = self.piece(node, room)
        if _BROKEN not in piece.text:
            return piece
        self.too_long[node] = which
        return Piece("", Level.ATOM, 7.0)

    def names(self, body: Term) -> dict[Term, Piece]:
        """For each side that is too long, in reading order. In a sum its name has the index of that sum."""
        found, seen, all_told = {}, Counter[str](), Counter(self.too_long.values())
        for part in dict.fromkeys(tree.walk(body) if self.too_long else ()):
            if (which := self.too_long.get(part)) is None:
                continue
            seen[which] += 1
            name = self.language.say(f"operators.{which}") + f" {seen[which]}" * (all_told[which] > 1)
            running = ",".join(sorted(i.letter for i in tree.free_indices(part) - tree.free_indices(body)))
            found[part] = _symbol(symbols.text(name) + f"_{{{running}}}" * bool(running))
        return found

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
        above, below = _in_fraction(above), _in_fraction(below)
        top = above.text + r"\vphantom{g_g}" * (r"\underline" in above.text)  # or its line touches the bar
        return Piece(rf"\frac{{{top}}}{{{below.text}}}", Level.POWER, max(above.width, below.width) + 0.4)

    def power(self, base: Piece, exponent: Piece) -> Piece:
        small = exponent.text.replace(r"\displaystyle ", "")
        return Piece(f"{base.text}^{{{small}}}", Level.POWER, base.width + 0.7 * exponent.width)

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


def _equated(notation: Notation, own: Piece, body: Term, room: float) -> Run:
    """`own = body`. An implicit equation has its own two sides."""
    if isinstance(body, tree.Equation):
        return notation.run(body, room)[0]
    (_, first), *rest = notation.run(body, room - 1.3)[0]
    return [("", own), ("=", first), *rest]


def _outside_sums(definition: Definition, bound: Bound) -> Bound:
    inner = {node.over.index.name for node in tree.walk(definition.body) if isinstance(node, tree.Aggregate)}
    return {name: member for name, member in bound.items() if name not in inner}


def symbols_in(
    definition: Definition, quantity: Quantity, blueprint: Blueprint, bound: Bound
) -> dict[str, list[str]]:
    """By the name of each quantity, every form in which `in_symbols` writes it."""
    found = {quantity.name: [symbols.symbol(quantity, blueprint.dimensions, bound)]}
    outer = _outside_sums(definition, bound)
    for node in tree.walk(definition.body):
        if isinstance(node, tree.Ref):
            form = symbols.symbol(node.quantity, blueprint.dimensions, outer, node.positions)
            found.setdefault(node.quantity.name, []).append(form)
    return {name: list(dict.fromkeys(forms)) for name, forms in found.items()}


def in_symbols(
    definition: Definition,
    quantity: Quantity,
    blueprint: Blueprint,
    bound: Bound | None = None,
    room: float = inf,
) -> list[Line]:
    """The formula as an annex prints it. Indices in `bound` show their member instead of their letter.

    A numerator or denominator that is too long has a name in its fraction, and is written out below.
    """
    own = _symbol(symbols.symbol(quantity, blueprint.dimensions, bound))
    outer = _outside_sums(definition, bound or {})

    def operand(node: Term) -> Piece:
        if isinstance(node, tree.Ref):
            return _symbol(symbols.symbol(node.quantity, blueprint.dimensions, outer, node.positions))
        return own

    notation = _Latex(operand, blueprint, outer)
    run = _equated(notation, own, definition.body, room)
    if not notation.too_long:
        return _pack(run, room)
    notation.stand_ins = names = notation.names(definition.body)
    lines = _pack(_equated(notation, own, definition.body, room), room)
    for part, name in names.items():
        lines += _aside(_equated(notation, name, part, room), room)
    return lines


def _aside(run: Run, room: float) -> list[Line]:
    first, *more = _pack(run, room)
    return [replace(first, aside=True), *more]


def in_numbers(filled: Filled, blueprint: Blueprint, room: float = inf) -> list[Line]:
    """The formula with one cell's numbers, and its result.

    A numerator or denominator that is too long is worked out above its fraction.
    """
    cell, body = filled.cell, filled.body
    members = dict(zip(cell.quantity.per, cell.key, strict=True))
    own = _symbol(symbols.symbol(cell.quantity, blueprint.dimensions, members))

    def operand(node: Term) -> Piece:
        if not isinstance(node, Use):
            return own
        piece = number(*filled.operand(node.cell))
        return Piece(f"[{piece.text}]", Level.ATOM, piece.width + 0.7) if isinstance(node, Rest) else piece

    def ending(outcome: Sequence[tuple[str, str]]) -> Run:
        return [(sign, number(text)) for sign, text in outcome]

    notation, lines, outcome = _Latex(operand, blueprint, {}), [], filled.outcome
    if filled.is_its_result:
        return _pack([("", own), *ending(outcome)], room)
    run = _equated(notation, own, body, room)
    if names := notation.names(body):
        totals, outcome = filled.with_totals(names)
        notation.stand_ins = names | {part: number(text) for part, (_, text) in totals.items()}
        for part in notation.too_long:  # inner ones come first
            total = ending([totals[part]] if part in totals else [])
            lines += _aside(_equated(notation, names[part], part, room) + total, room)
        run = _equated(notation, own, body, room)
    if isinstance(body, tree.Equation):
        return lines + _pack(run, room) + _pack([("⇒", own), *ending(outcome)], room)
    return lines + _pack(run + ending(outcome), room)
