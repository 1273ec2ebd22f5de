"""Finds a rate that is added to, or taken for, something else: an inflation of 1,03 that lacks its `%`."""

from __future__ import annotations

from collections.abc import Iterable

from calc.errors import BijlageError
from calc.formula.formulas import Definition
from calc.formula.operators import COMPARISONS, OPERATORS
from calc.formula.quantity import Quantity
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.formula.tree import Aggregate, Ref, children, walk


def require_like_units(result: Quantity, definitions: Iterable[Definition]) -> None:
    """A rate may be shown as a plain fraction, so a `result` that is no rate takes either."""
    sources = [result] if result.unit.is_rate else []
    for definition in definitions:
        for node in walk(definition.body):
            alike = _measured_as(node)
            if isinstance(node, Call) and node.function in COMPARISONS:
                alike = [quantity for side in node.arguments for quantity in _measured_as(side)]
            _require_one_currency(alike)
            if (
                definition.formula.is_built_in
            ):  # a project's own may have its reasons to add a rate to a ratio
                _require_alike(alike)
        _require_one_currency([result, *_measured_as(definition.body)])
        sources += _measured_as(definition.body) if definition.formula.is_built_in else []
    _require_alike(sources)


def _measured_as(node: Term) -> list[Quantity]:
    """The quantities whose unit the node keeps. That of a product is anyone's guess."""
    match node:
        case Ref(quantity):
            return [quantity]
        case Binary("/", only, Constant(2)) | Negative(only):
            return _measured_as(only)
        case Binary(name) | Call(name) | Aggregate(name) if OPERATORS[name].keeps_unit:
            return [quantity for child in children(node) for quantity in _measured_as(child)]
    return []


def _require_alike(quantities: list[Quantity]) -> None:
    rate = next((q for q in quantities if q.unit.is_rate), None)
    other = next((q for q in quantities if not q.unit.is_rate), None)
    if rate and other:
        raise BijlageError(
            f"'{rate.name}' is a rate and '{other.name}' has the unit '{other.unit.name}', so they do not "
            "go together here; check the names, and the `unit` of each"
        )


def _require_one_currency(quantities: list[Quantity]) -> None:
    amounts = list({q.unit.currency: q for q in quantities if q.unit.currency}.values())
    if len(amounts) > 1:
        first, other = amounts[:2]
        raise BijlageError(
            f"'{first.name}' is in {first.unit.currency}s and '{other.name}' in {other.unit.currency}s; "
            "convert one with an exchange rate"
        )
