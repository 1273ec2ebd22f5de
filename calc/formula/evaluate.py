"""The value of a ground tree."""

from __future__ import annotations

import math
from collections.abc import Mapping

from calc.errors import BijlageError
from calc.formula import tree
from calc.formula.cells import Cell, Use, ancestry
from calc.formula.operators import OPERATORS, NoValueError
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.units import round_half_away

NEWTON_STEPS = 60
_DEEP = 40


class UndefinedError(BijlageError):
    """An expression has no value. `node` is the part to blame, such as the denominator."""

    def __init__(self, cause: str, node: Term) -> None:
        super().__init__(cause)
        self.node = node


class Evaluator:
    """Evaluates ground trees on the values that their cells have. A shared `Fold` is computed once."""

    def __init__(self) -> None:
        self._folds: dict[Term, float] = {}

    def cell(self, cell: Cell) -> float:
        return cell.value

    def rounded(self, node: tree.Round, value: float) -> float:
        return round_half_away(value, node.places)

    def value(self, node: Term, unknown: float | None = None) -> float:
        if isinstance(node, Use):
            return self.cell(node.cell)
        if isinstance(node, Binary):
            return _apply(
                node.operator, node, self.value(node.left, unknown), self.value(node.right, unknown)
            )
        match node:
            case Constant(value):
                return float(value)
            case tree.Fold() if unknown is not None:
                return self._fold(node, unknown)
            case tree.Fold():
                if node not in self._folds:
                    self._folds[node] = self._fold(node, None)
                return self._folds[node]
            case Negative(operand):
                return _apply("negative", node, self.value(operand, unknown))
            case tree.Round(operand):
                return self.rounded(node, self.value(operand, unknown))
            case Call("if", (test, then, otherwise)):  # the other branch may well have no value
                return self.value(then if self.value(test, unknown) else otherwise, unknown)
            case Call(function, arguments):
                return _apply(function, node, *(self.value(a, unknown) for a in arguments))
            case tree.Chain(parts):
                return self.value(parts[0], unknown)
            case tree.Equation():
                return self._solve(node)
            case tree.Unknown() if unknown is not None:
                return unknown
        raise BijlageError("the formula uses an unknown or a condition where it cannot stand")

    def _fold(self, node: tree.Fold, unknown: float | None) -> float:
        if not node.terms and OPERATORS[node.kind].of_none is None:
            raise UndefinedError(f"there is no {node.dimension.name} to take the {node.kind} of", node)
        return _apply(node.kind, node, *[self.value(term, unknown) for term in node.terms])

    def _solve(self, node: tree.Equation) -> float:
        """Newton's method from zero, since the unknowns are rates; then the solution is checked."""

        def gap(x: float) -> float:
            return self.value(node.left, x) - self.value(node.right, x)

        x, width = 0.0, 1e-6
        for _ in range(NEWTON_STEPS):
            slope = (gap(x + width) - gap(x - width)) / (2 * width)
            step = gap(x) / slope if slope else 0.0
            x -= step
            if abs(step) <= 1e-16 * max(1.0, abs(x)):
                break
        if not math.isclose(
            self.value(node.left, x), self.value(node.right, x), rel_tol=1e-12, abs_tol=1e-14
        ):
            raise UndefinedError("no solution of its equation was found", node)
        return x


def _apply(name: str, node: Term, *operands: float) -> float:
    try:
        result = OPERATORS[name].value(*operands)
    except NoValueError as error:
        raise UndefinedError(str(error), tree.children(node)[error.operand]) from None
    except OverflowError:
        result = math.inf
    except ValueError:
        result = math.nan
    if math.isfinite(result):
        return result
    cause = f"{name} is not defined for these values" if math.isnan(result) else "the result is too large"
    raise UndefinedError(cause, node)


class Scenario(Evaluator):
    """The same cells under other values, computed on demand: `Scenario({beta: 0.4}).cell(wacc)`.

    Cheap enough to make thousands of. It checks no ranges. With `rounding=False` every declared
    rounding step is skipped, which makes the result smooth in its inputs.
    """

    def __init__(self, changes: Mapping[Cell, float], *, rounding: bool = True) -> None:
        super().__init__()
        self._values = dict(changes)
        self._rounding, self._depth = rounding, 0

    def cell(self, cell: Cell) -> float:
        if cell not in self._values:
            self._depth += 1
            try:  # down a long chain of formulas, go on from its far end
                for one in ancestry([cell], self._values) if self._depth == _DEEP else (cell,):
                    self._values[one] = one.value if one.expr is None else self.value(one.expr)
            finally:
                self._depth -= 1
        return self._values[cell]

    def rounded(self, node: tree.Round, value: float) -> float:
        return super().rounded(node, value) if self._rounding else value
