"""Every operator, once: its value, its bounds and how it is written.

A new one is an entry here and one in assets/calculation.js, which evaluates it in the browser. A reader sees
it by its name, unless operators.yml in a language's catalogue has a word for it.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import reduce

from calc.formula.chances import f_tail
from calc.formula.enclosures import (
    Enclosure,
    UnboundedError,
    between,
    curved,
    fixed,
    linear,
    point,
    power,
    ranked,
    times,
)
from calc.units import MINUS, round_half_away


class NoValueError(ArithmeticError):
    """An operator has no value for these operands. `operand` is the position of the one to blame."""

    def __init__(self, cause: str, operand: int) -> None:
        super().__init__(cause)
        self.operand = operand


@dataclass(frozen=True, slots=True)
class Operator:
    name: str
    value: Callable[..., float]
    encloses: Callable[..., Enclosure]
    excel: str
    _: KW_ONLY
    text: str = ""
    """Its sign between two operands, in a line of text."""
    latex: str = ""
    """The same in a formula; or the large sign of an aggregate; or a pattern, with # for the argument."""
    repeats: str = ""
    """The operator that stands between the terms when this aggregate is written out."""
    of_none: float | None = None
    """The value of this aggregate over no members, if it has one."""
    keeps_unit: bool = False
    """Whether its operands and its result are all measured alike."""
    operands: int = 0
    """How many it takes as a function in an `expr`; if it also aggregates, at least so many."""
    aggregates: bool = False
    """Whether an `expr` can take it `over` a dimension."""

    def bounds(self, *operands: Enclosure) -> Enclosure:
        """Of operands that are known exactly, it is the very value that the calculation has."""
        if any(x.terms for x in operands):
            return self.encloses(*operands)
        try:
            return point(self.value(*(x.centre for x in operands)))
        except NoValueError:
            raise UnboundedError from None


def _cleaned(total: float, largest: float) -> float:
    """Where terms cancel, their float noise is all that a zero has left, and it would hide a tie.

    So a total that is a short decimal but for that noise becomes it. calculation.js takes the same steps.
    """
    if not 0 < abs(total) < largest / 8 or not 1e-100 < largest < 1e100:
        return total
    short = round_half_away(total, noise_starts(largest))
    return short if abs(short - total) <= largest * 2e-15 else total


def noise_starts(largest: float) -> int:
    """The last decimal that a sum of terms this large is sure to have right: their thirteenth digit."""
    return 12 - math.floor(math.log10(largest))


def _add(a: float, b: float) -> float:
    return a + b if (a < 0) == (b < 0) else _cleaned(a + b, max(abs(a), abs(b)))


def _subtract(a: float, b: float) -> float:
    return _add(a, -b)


def _sum(*values: float) -> float:
    """Exact, so that the order of rows cannot matter."""
    return _cleaned(math.fsum(values), max(map(abs, values), default=0.0))


def _comparison(
    sign: str, holds: Callable[[float, float], bool], excel: str, text: str, latex: str
) -> Operator:
    """Its value is 1 or 0. Figures that differ by float noise alone are equal."""

    def encloses(a: Enclosure, b: Enclosure) -> Enclosure:
        gap = linear([(1.0, a), (-1.0, b)])
        noise = 1e-14 * max(abs(a.centre), abs(b.centre))
        reached = [gap.low, gap.high, *[-1.0, 0.0, 1.0] * (gap.low - noise <= 0 <= gap.high + noise)]
        outcomes = [float(holds(value, 0.0)) for value in reached]
        return between(min(outcomes), max(outcomes))

    return Operator(
        sign, lambda a, b: float(holds(_subtract(a, b), 0.0)), encloses, excel, text=text, latex=latex
    )


def _either(test: Enclosure, then: Enclosure, otherwise: Enclosure) -> Enclosure:
    if not test.terms:
        return then if test.centre else otherwise
    return between(min(then.low, otherwise.low), max(then.high, otherwise.high))


def _magnitude(x: Enclosure) -> Enclosure:
    if x.low >= 0 or x.high <= 0:
        return linear([(1.0 if x.low >= 0 else -1.0, x)])
    return between(0.0, max(-x.low, x.high))


def _logarithm(x: Enclosure) -> Enclosure:
    return curved(x, math.log, lambda at: 1 / at)


def _exponential(x: Enclosure) -> Enclosure:
    return curved(x, math.exp, math.exp)


def _raised(base: Enclosure, exponent: Enclosure) -> Enclosure:
    return _exponential(times(exponent, _logarithm(base))) if exponent.terms else power(base, exponent.centre)


def _divide(above: float, below: float) -> float:
    if below == 0:
        raise NoValueError("the denominator is zero", 1)
    return above / below


def _raise(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (ValueError, OverflowError):
        raise NoValueError(f"{base:g} to the power {exponent:g} has no value", 0) from None


def _median(*values: float) -> float:
    ordered, half = sorted(values), len(values) // 2
    return ordered[half] if len(values) % 2 else (ordered[half - 1] + ordered[half]) / 2


def _lowest(*values: float) -> float:
    return min(values)


def _highest(*values: float) -> float:
    return max(values)


def _f_tail_bounds(f: Enclosure, *freedoms: Enclosure) -> Enclosure:
    low, high = (f_tail(max(end, 0.0), *map(fixed, freedoms)) for end in (f.high, f.low))
    return between(low, high)


_COMPARISONS = (
    _comparison("<", operator.lt, "<", "<", "<"),
    _comparison("<=", operator.le, "<=", "≤", r"\leq"),
    _comparison(">", operator.gt, ">", ">", ">"),
    _comparison(">=", operator.ge, ">=", "≥", r"\geq"),
    _comparison("==", operator.eq, "=", "=", "="),
    _comparison("!=", operator.ne, "<>", "≠", r"\neq"),
)
COMPARISONS = tuple(one.name for one in _COMPARISONS)
_ALL = (
    *_COMPARISONS,
    Operator(
        "+",
        _add,
        lambda a, b: linear([(1.0, a), (1.0, b)]),
        "+",
        text="+",
        latex="+",
        keeps_unit=True,
    ),
    Operator(
        "-",
        _subtract,
        lambda a, b: linear([(1.0, a), (-1.0, b)]),
        "-",
        text=MINUS,
        latex="-",
        keeps_unit=True,
    ),
    Operator("*", operator.mul, times, "*", text="×", latex=r"\cdot"),
    Operator("/", _divide, lambda a, b: times(a, power(b, -1.0)), "/"),
    Operator("^", _raise, _raised, "^"),
    Operator("negative", operator.neg, lambda x: linear([(-1.0, x)]), "-", keeps_unit=True),
    Operator("sqrt", math.sqrt, lambda x: power(x, 0.5), "SQRT", latex=r"\sqrt{#}", operands=1),
    Operator("abs", abs, _magnitude, "ABS", latex=r"\left|#\right|", keeps_unit=True, operands=1),
    Operator("ln", math.log, _logarithm, "LN", operands=1),
    Operator("exp", math.exp, _exponential, "EXP", operands=1),
    Operator("if", lambda test, a, b: a if test else b, _either, "IF", keeps_unit=True, operands=3),
    Operator("f_tail", f_tail, _f_tail_bounds, "FDIST", operands=3),
    Operator(
        "min",
        _lowest,
        lambda *xs: ranked(xs, _lowest),
        "MIN",
        keeps_unit=True,
        operands=2,
        aggregates=True,
    ),
    Operator(
        "max",
        _highest,
        lambda *xs: ranked(xs, _highest),
        "MAX",
        keeps_unit=True,
        operands=2,
        aggregates=True,
    ),
    Operator(
        "median",
        _median,
        lambda *xs: ranked(xs, _median),
        "MEDIAN",
        aggregates=True,
        keeps_unit=True,
    ),
    Operator(
        "sum",
        _sum,
        lambda *xs: linear([(1.0, x) for x in xs]),
        "SUM",
        aggregates=True,
        latex=r"\sum",
        repeats="+",
        of_none=0,
        keeps_unit=True,
    ),
    Operator(
        "product",
        lambda *values: float(math.prod(values)),
        lambda *xs: reduce(times, xs, point(1.0)),
        "PRODUCT",
        aggregates=True,
        latex=r"\prod",
        repeats="*",
        of_none=1,
    ),
    Operator(
        "mean",
        lambda *values: _sum(*values) / len(values),
        lambda *xs: linear([(1 / len(xs), x) for x in xs]),
        "AVERAGE",
        aggregates=True,
        keeps_unit=True,
    ),
    Operator(
        "count",
        lambda *values: float(len(values)),
        lambda *xs: point(len(xs)),
        "COUNT",
        aggregates=True,
        of_none=0,
    ),
)
OPERATORS: Mapping[str, Operator] = {one.name: one for one in _ALL}
