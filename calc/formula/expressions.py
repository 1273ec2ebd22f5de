"""An `expr` of a case file, and the tree that it gives: the same as a formula in Python would."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Protocol

from calc.errors import BijlageError, nearest
from calc.formula.formulas import Expression, Formula, arguments_of
from calc.formula.functions import if_else
from calc.formula.indices import Domain
from calc.formula.operators import COMPARISONS, OPERATORS
from calc.formula.parsing import Application, Name, Number, Operation, Syntax, mistake
from calc.formula.quantity import Quantity
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.formula.tree import Aggregate, Chain, Equation, ForAll, free_indices

FUNCTIONS = [name for name, one in OPERATORS.items() if one.operands or one.aggregates]


class Names(Protocol):
    """What the names of a case stand for."""

    def figure(self, text: str) -> Term: ...

    def argument(self, text: str, kind: object, *, stated: bool) -> object: ...

    def run(self, formula: Formula, arguments: dict[str, object]) -> Term: ...


def formula_of(call: Application, formulas: Mapping[str, Formula]) -> Formula | None:
    """An operator goes before a built-in formula of its name, unless that is `product(a, b)`."""
    formula = formulas.get(call.name)
    if formula and formula.is_built_in and call.name in FUNCTIONS and call.name != "product":
        return None
    return None if call.name in FUNCTIONS and any(key.text == "over" for key, _ in call.keywords) else formula


def _parts(expression: Expression) -> Iterator[Syntax]:
    """In reading order."""
    stack = [expression.syntax]
    while stack:
        yield (node := stack.pop())
        if isinstance(node, Operation):
            stack += reversed(node.operands)
        elif isinstance(node, Application):
            stack += reversed([*node.arguments, *(value for _, value in node.keywords)])


def names_in(expression: Expression) -> list[str]:
    """Every name with its selector; also those that a formula takes without being told."""
    found = []
    for node in _parts(expression):
        if isinstance(node, Name):
            found.append(node.text)
        elif isinstance(node, Application) and (formula := formula_of(node, expression.formulas)):
            unnamed = list(arguments_of(formula))[len(node.arguments) :]
            found += [name for name in unnamed if name not in (key.text for key, _ in node.keywords)]
    return found


def given_by_name(expression: Expression) -> Iterator[tuple[str, str]]:
    """The arguments of built-in formulas that are just a name, with that name."""
    for node in _parts(expression):
        formula = formula_of(node, expression.formulas) if isinstance(node, Application) else None
        if isinstance(node, Application) and formula and formula.is_built_in:
            keywords = ((key.text, value) for key, value in node.keywords)
            stated = (*zip(arguments_of(formula), node.arguments, strict=False), *keywords)
            yield from ((name, value.text) for name, value in stated if isinstance(value, Name))


def require_variation(node: Aggregate) -> None:
    """The median over peers of something that is not per peer is a slip, with a plausible result."""
    if node.over.index not in free_indices(node.body):
        raise BijlageError(f"the {node.kind} is taken over {node.over.index.name}, but its operand has none")


def defined_by(expression: Expression) -> Quantity | None:
    """What the formula defines of which the expression is one call."""
    call = expression.syntax
    formula = formula_of(call, expression.formulas) if isinstance(call, Application) else None
    return formula.defines if formula else None


def tree_of(expression: Expression, names: Names) -> Term:
    return _Reader(expression, names).whole(expression.syntax)


class _Reader:
    def __init__(self, expression: Expression, names: Names) -> None:
        self.expression, self.names = expression, names

    def mistake(self, node: Syntax, cause: str) -> BijlageError:
        return mistake(self.expression.text, node.at, cause)

    @contextmanager
    def at(self, node: Syntax) -> Iterator[None]:
        try:
            yield
        except BijlageError as error:
            if not error.problems or error.problems[0].place:  # reported already, or in formulas.py
                raise
            raise self.mistake(node, error.problems[0].message) from None

    def whole(self, node: Syntax) -> Term:
        if isinstance(node, Application) and (formula := formula_of(node, self.expression.formulas)):
            return self.applied(node, formula)
        return self.term(node)

    def term(self, node: Syntax) -> Term:
        match node:
            case Number(_, value, is_rate):
                return Constant(value, is_rate)
            case Name(_, text):
                with self.at(node):
                    return self.names.figure(text)
            case Operation(_, sign) if sign in COMPARISONS:
                raise self.mistake(node, "a comparison is no number; use it as in if(a < b, x, y)")
            case Operation(_, "negative", (only,)):
                return Negative(self.term(only))
            case Operation():
                return self.row(node)
        assert isinstance(node, Application)
        if formula := formula_of(node, self.expression.formulas):
            found = self.applied(node, formula)
            if isinstance(found, ForAll | Equation | Chain):
                raise self.mistake(node, f"'{node.name}' gives a whole quantity, so it must stand alone")
            return found
        if node.name not in FUNCTIONS:
            hint = nearest(node.name, [*FUNCTIONS, *self.expression.formulas])
            raise self.mistake(node, f"unknown function '{node.name}'{_OTHER_NAMES.get(node.name, hint)}")
        return self.aggregate(node) if node.keywords or not OPERATORS[node.name].operands else self.call(node)

    def row(self, node: Operation) -> Term:
        """A long sum leans left, and is walked without recursion."""
        steps: list[Operation] = []
        first: Syntax = node
        while isinstance(first, Operation) and first.sign in ("+", "-", "*", "/", "^"):
            steps.append(first)
            first = first.operands[0]
        found = self.term(first)
        for step in reversed(steps):
            found = Binary(step.sign, found, self.term(step.operands[1]))
        return found

    def call(self, node: Application) -> Term:
        operator, count = OPERATORS[node.name], len(node.arguments)
        if count < operator.operands or (count > operator.operands and not operator.aggregates):
            more = " or more, or one and over= a dimension" if operator.aggregates else ""
            plural = "s" * (operator.operands > 1)
            raise self.mistake(node, f"{node.name}() takes {operator.operands} argument{plural}{more}")
        if node.name != "if":
            return Call(node.name, tuple(map(self.term, node.arguments)))
        test, then, otherwise = node.arguments
        if not (isinstance(test, Operation) and test.sign in COMPARISONS):
            raise self.mistake(test, "if() starts with a comparison, as in if(a < b, x, y)")
        condition = Call(test.sign, tuple(map(self.term, test.operands)))
        return if_else(condition, self.term(then), self.term(otherwise))

    def aggregate(self, node: Application) -> Term:
        taken = ("of", "over") if OPERATORS[node.name].aggregates else ()
        for key, _ in node.keywords:
            if key.text not in taken:
                cause = f"{node.name}() takes no {key.text}={nearest(key.text, taken)}"
                raise self.mistake(key, cause + "; a comparison is written with ==" * (node.name == "if"))
        named = {key.text: value for key, value in node.keywords}
        bodies = [*node.arguments, *([named["of"]] if "of" in named else [])]
        if len(bodies) != 1 or "over" not in named:
            example = f"{node.name}(beta, over=peer)"
            raise self.mistake(node, f"{node.name}() takes one figure and over= a dimension, as in {example}")
        with self.at(named["over"]):
            over = self.names.argument(self.word(named["over"]), Domain, stated=True)
        assert isinstance(over, Domain)
        aggregate = Aggregate(node.name, over, self.term(bodies[0]))
        with self.at(node):
            require_variation(aggregate)
        return aggregate

    def word(self, node: Syntax) -> str:
        if isinstance(node, Name):
            return node.text
        if isinstance(node, Number) and node.value.is_integer():
            return str(int(node.value))
        raise BijlageError("this takes the name of a dimension or of a setting")

    def applied(self, node: Application, formula: Formula) -> Term:
        wanted = arguments_of(formula)
        if len(node.arguments) > len(wanted):
            raise self.mistake(
                node.arguments[len(wanted)], f"'{formula.name}' takes only {', '.join(wanted)}"
            )
        stated = dict(zip(wanted, node.arguments, strict=False))
        for key, value in node.keywords:
            if key.text not in wanted:
                raise self.mistake(
                    key, f"formula '{formula.name}' takes no '{key.text}'{nearest(key.text, wanted)}"
                )
            if stated.setdefault(key.text, value) is not value:
                raise self.mistake(key, f"'{key.text}' is given twice")
        arguments: dict[str, object] = {}
        for name, kind in wanted.items():
            if name in stated and kind is Term:
                arguments[name] = self.term(stated[name])
                continue
            with self.at(stated.get(name, node)):
                text = self.word(stated[name]) if name in stated else name
                arguments[name] = self.names.argument(text, kind, stated=name in stated)
        with self.at(node):
            return self.names.run(formula, arguments)


_OTHER_NAMES = {
    "log": "; the natural logarithm is ln",
    "round": "; give the quantity a `round` instead",
    **dict.fromkeys(("average", "avg"), "; did you mean 'mean'?"),
}


def number_in(setting: str) -> Constant | None:
    """A setting is text; in an expression it must be a whole number, or one that no mark leaves open."""
    found = re.fullmatch(r"(-?[0-9]{1,15})(?:[.,]([0-9]{1,15}))? ?(%?)", setting)
    if not found or (len(found[2] or "") == 3 and not found[3] and found[1].lstrip("-") != "0"):
        return None
    return Constant(float(f"{found[1]}.{found[2] or 0}e{-2 if found[3] else 0}"), bool(found[3]))
