"""The unit that follows from a formula's operands."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calc.errors import BijlageError
from calc.formula.operators import COMPARISONS, OPERATORS
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.formula.tree import Aggregate, Chain, Ref, children, walk
from calc.units import COUNT, NUMBER, PERCENT, UNITS, Unit


@dataclass(frozen=True, slots=True)
class Measure:
    """`money` is the power of the currency: 1 for an amount, 0 for a ratio of two amounts.

    A `factor` is a number about 1, as `1 + inflation` or a ratio is: less 1, it is a rate.
    """

    kind: Literal["number", "count", "factor", "rate"] = "number"
    rate: Unit = PERCENT
    money: float = 0
    amount: Unit | None = None

    @property
    def unit(self) -> Unit | None:
        """None for what no unit fits, such as a squared amount."""
        if self.money:
            return self.amount if self.money == 1 else None
        return {"rate": self.rate, "count": COUNT}.get(self.kind, NUMBER)


class UnclearError(BijlageError):
    """The operands leave the unit open."""


def of_unit(unit: Unit) -> Measure:
    if unit.currency:
        return Measure(money=1, amount=unit)
    return Measure("rate", unit) if unit.is_rate else Measure("count" if unit == COUNT else "number")


def measure(bodies: Iterable[Term], unknown: Collection[str] = ()) -> Measure | None:
    """Of a quantity with these formulas. None where they have only constants and `unknown` quantities."""
    return _alike([_measure(body, unknown) for body in bodies])


def _measure(node: Term, unknown: Collection[str]) -> Measure | None:
    parts = [_measure(child, unknown) for child in children(node)]
    match node:
        case Ref(quantity):
            return None if quantity.name in unknown else of_unit(quantity.unit)
        case Constant(_, is_rate):
            return Measure("rate") if is_rate else None
        case Binary("+" | "-") if one := _one_and(node, parts):
            return one
        case Binary("/", part, Binary("-", Constant(1), same)) if _same(part, same):
            return Measure("factor")  # debt over equity, from the gearing
        case Binary("*" | "/" as sign, left, right):
            if any(isinstance(n, Ref) and n.quantity.name in unknown for n in (left, right)):
                return None
            return _product(parts[0], parts[1], -1 if sign == "/" else 1)
        case Binary("^", _, exponent):
            return _power(parts[0], exponent.value if isinstance(exponent, Constant) else None)
        case Call("sqrt"):
            return _power(parts[0], 0.5)
        case Call("exp"):
            return Measure("factor")
        case Call(sign) if sign in COMPARISONS:
            _alike(parts)
            return None
        case Aggregate("count"):
            return Measure("count")
        case Aggregate("product"):
            return _power(parts[0], None)
        case Aggregate("mean" | "median") if parts[0] == Measure("count"):
            return Measure()
        case Negative() | Chain():
            return parts[0]
        case Binary(name) | Call(name) | Aggregate(name) if OPERATORS[name].keeps_unit:
            return _alike(parts)
    return Measure() if parts else None


def _same(first: Term, second: Term) -> bool:
    return isinstance(first, Ref) and isinstance(second, Ref) and first.quantity.name == second.quantity.name


def _one_and(node: Binary, parts: Sequence[Measure | None]) -> Measure | None:
    """`1 + rate` is a factor, and `factor - 1` a rate."""
    for side, other in zip((node.left, node.right), reversed(parts), strict=True):
        if isinstance(side, Constant) and side.value == 1 and other and not other.money:
            if other.kind == "rate":
                return Measure("factor")
            if other.kind == "factor" and node.operator == "-":
                return Measure("rate")
    return None


def _alike(parts: Sequence[Measure | None]) -> Measure | None:
    known = [part for part in parts if part]
    if len({part.money for part in known}) > 1:
        raise UnclearError("it sets an amount beside something that is none")
    if len({part.amount.currency for part in known if part.amount and part.money}) > 1:
        raise UnclearError("it sets amounts in two currencies beside each other")
    kinds = {part.kind for part in known}
    if "rate" in kinds and kinds & {"number", "count"} and not known[0].money:
        raise UnclearError("it sets a rate beside a plain number")
    if len(kinds) > 1:
        return replace(known[0], kind="factor" if kinds == {"rate", "factor"} else "number")
    return known[0] if known else None


def _product(first: Measure | None, second: Measure | None, way: int) -> Measure | None:
    if first is None or second is None:
        one = first or second
        if one is None or (way < 0 and first is None):
            return one and Measure(money=-one.money, amount=one.amount)
        return replace(one, kind="number") if one.kind == "count" else one
    if (
        first.money
        and second.money
        and first.amount
        and second.amount
        and not first.amount.is_like(second.amount)
    ):
        raise UnclearError("it has amounts in two currencies")
    money, amount = first.money + way * second.money, first.amount or second.amount
    kinds = (first.kind, second.kind)
    if way < 0 and amount and not second.money and second.kind in ("number", "count"):
        amount = UNITS[amount.currency]  # a price per unit does not run to millions
    if "rate" in kinds and not (way < 0 and second.kind == "rate"):
        return Measure("rate", (first if first.kind == "rate" else second).rate, money, amount)
    if way < 0 and second.kind != "factor":
        return Measure("factor", money=money, amount=amount)
    return Measure(first.kind if first.kind == second.kind else "number", money=money, amount=amount)


def _power(base: Measure | None, exponent: float | None) -> Measure | None:
    if base is None:
        return None
    if base.money and exponent is None:
        raise UnclearError("it raises an amount to a power that varies")
    kind = "number" if base.kind == "count" else base.kind
    return replace(base, kind=kind, money=base.money * (1 if exponent is None else exponent))


def as_in_format_1(body: Term, otherwise: Unit) -> Unit:
    """The unit of a `formula` whose case states none: that of an amount in it, or else of a rate.

    A rounding step counts in this unit, so it can only change where it was wrong: for amounts that cancel.
    """
    units = [node.quantity.unit for node in walk(body) if isinstance(node, Ref)]
    unit = max(units, key=lambda one: (bool(one.currency), one.is_rate), default=otherwise)
    try:
        found = measure([body]) if unit.currency else None
    except UnclearError:
        return unit
    return found.unit if found and found.unit and not found.money else unit
