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

from calc.formula.enclosures import Enclosure, fixed, linear, point, power, ranked, rising, times
from calc.units import MINUS


class NoValueError(ArithmeticError):
    """An operator has no value for these operands. `operand` is the position of the one to blame."""

    def __init__(self, cause: str, operand: int) -> None:
        super().__init__(cause)
        self.operand = operand


@dataclass(frozen=True, slots=True)
class Operator:
    name: str
    value: Callable[..., float]
    bounds: Callable[..., Enclosure]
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


def _f_tail(f: float, between: float, within: float) -> float:
    """The chance of a larger F, which is the p-value of an ANOVA."""
    from scipy.special import fdtrc

    return float(fdtrc(between, within, f))


def _f_tail_bounds(f: Enclosure, between: Enclosure, within: Enclosure) -> Enclosure:
    low, high = (_f_tail(max(end, 0.0), fixed(between), fixed(within)) for end in (f.high, f.low))
    return rising(low, high, [f], -1.0)


_ALL = (
    Operator(
        "+",
        operator.add,
        lambda a, b: linear([(1.0, a), (1.0, b)]),
        "+",
        text="+",
        latex="+",
        keeps_unit=True,
    ),
    Operator(
        "-",
        operator.sub,
        lambda a, b: linear([(1.0, a), (-1.0, b)]),
        "-",
        text=MINUS,
        latex="-",
        keeps_unit=True,
    ),
    Operator("*", operator.mul, times, "*", text="×", latex=r"\cdot"),
    Operator("/", _divide, lambda a, b: times(a, power(b, -1.0)), "/"),
    Operator("^", _raise, lambda a, b: power(a, fixed(b)), "^"),
    Operator("negative", operator.neg, lambda x: linear([(-1.0, x)]), "-", keeps_unit=True),
    Operator("sqrt", math.sqrt, lambda x: power(x, 0.5), "SQRT", latex=r"\sqrt{#}"),
    Operator("f_tail", _f_tail, _f_tail_bounds, "FDIST"),
    Operator("min", _lowest, lambda *xs: ranked(xs, _lowest, 0, 0), "MIN", keeps_unit=True),
    Operator("max", _highest, lambda *xs: ranked(xs, _highest, -1, -1), "MAX", keeps_unit=True),
    Operator(
        "median",
        _median,
        lambda *xs: ranked(xs, _median, (len(xs) - 1) // 2, len(xs) // 2),
        "MEDIAN",
        keeps_unit=True,
    ),
    Operator(
        "sum",
        lambda *values: math.fsum(values),  # exact, so that the order of rows cannot matter
        lambda *xs: linear([(1.0, x) for x in xs]),
        "SUM",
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
        latex=r"\prod",
        repeats="*",
        of_none=1,
    ),
    Operator(
        "mean",
        lambda *values: math.fsum(values) / len(values),
        lambda *xs: linear([(1 / len(xs), x) for x in xs]),
        "AVERAGE",
        keeps_unit=True,
    ),
    Operator("count", lambda *values: float(len(values)), lambda *xs: point(len(xs)), "COUNT", of_none=0),
)
OPERATORS: Mapping[str, Operator] = {one.name: one for one in _ALL}
