"""Doubts about how a case's formulas are joined up, and about their units."""

from __future__ import annotations

from collections.abc import Iterator

from calc.errors import Problem
from calc.formula import measures
from calc.formula.cells import Cell, Use, ancestry
from calc.formula.formulas import Definition, Expression
from calc.formula.model import Model
from calc.formula.operators import COMPARISONS
from calc.formula.terms import Binary, Call, Constant, Term
from calc.formula.tree import walk
from calc.methods import beta, wacc
from calc.units import round_half_away

_IN_THE_WACC = (
    *(name for name in wacc.PRIMARY if name != "inflation"),
    "equity_beta",
    "cost_of_debt",
    "cost_of_equity",
)
_RELEVERING = (
    beta.equity_beta,
    beta.equity_beta_with_debt_beta,
    beta.harris_pringle,
    beta.harris_pringle_with_debt_beta,
)
_SAMPLE = 50  # cells of a formula; they are all joined up alike
_WEIGHING = (wacc.wacc_nominal, wacc.wacc_vanilla, wacc.wacc_post_tax)


def wiring(model: Model) -> Iterator[Problem]:
    yield from _left_out_of_the_wacc(model)
    for name, rule in model.blueprint.rules.items():
        cells = [cell for cell in model.cells(name).values() if cell.definition and cell.number is not None]
        for definition in model.definitions(name):
            own = [cell for cell in cells if cell.definition is definition][:_SAMPLE]
            causes = [*map(_two_rates, own), *map(_two_gearings, own), *_bare_rates(definition)]
            causes += [None if rule.unit_of_operands else _other_unit(model, name, definition)]
            yield from (Problem(cause, definition.place) for cause in [*filter(None, causes)][:1])
        if rule.unit_of_operands and not rule.rounding and cells and all(map(_reads_as_zero, cells)):
            cause = (
                f"'{name}' is {cells[0].value:.3g}, which reads as {cells[0].text}; give it a `unit` "
                "or `decimals`"
            )
            yield Problem(cause, rule.place)


def _reads_as_zero(cell: Cell) -> bool:
    return abs(cell.value) > 1e-9 and not round_half_away(
        cell.value, cell.decimals + cell.quantity.unit.power
    )


def _same(cell: Cell) -> Cell:
    """The figure that it only renames or rounds."""
    while cell.expr is not None and isinstance(cell.body, Use):
        cell = cell.body.cell
    return cell


def _two_rates(cell: Cell) -> str | None:
    """CAPM takes a rate off the market return. That must be the rate in the market return."""
    for node in walk(cell.body):
        match node:
            case Binary("-", Use(market), Use(rate)) if (
                market.quantity.name == "market_return" and market.expr is not None
            ):
                match market.body:
                    case Binary("+", Use(first), Use(second)) if _same(rate) not in (
                        _same(first),
                        _same(second),
                    ):
                        return (
                            f"{cell.name} takes '{rate.name}' off a market return that rests on "
                            f"'{first.name}', "
                            "which changes the premium; give both the same rate, or use `formula: capm`"
                        )
    return None


def _two_gearings(cell: Cell) -> str | None:
    """The beta is relevered at the gearing and tax rate by which the WACC is weighted."""
    if not (cell.definition and cell.definition.formula in _WEIGHING):
        return None
    betas = (
        b
        for cost in cell.operands
        for b in cost.operands
        if b.definition and b.definition.formula in _RELEVERING
    )
    for relevered in betas:
        used = {_same(operand) for operand in relevered.operands}
        others = [
            one
            for one in relevered.operands
            if one.quantity.unit.is_rate and _same(one) not in map(_same, cell.operands)
        ]
        for own in (one for one in cell.operands if one.quantity.name in ("gearing", "tax_rate")):
            takes = (
                own.quantity.name == "gearing"
                or len([one for one in relevered.operands if one.quantity.unit.is_rate]) > 1
            )
            if takes and _same(own) not in used and others:
                return (
                    f"{cell.name} is weighted with '{own.name}', but {relevered.name} is relevered "
                    f"with '{others[0].name}'"
                )
    return None


def _left_out_of_the_wacc(model: Model) -> Iterator[Problem]:
    """An input that nothing uses has a warning of its own; a computed parameter can hang loose too."""
    waccs = [
        cell for name in wacc.WACCS if name in model.blueprint.rules for cell in model.cells(name).values()
    ]
    used = {cell.quantity.name for cell in ancestry(waccs)}
    for name in _IN_THE_WACC if waccs and not model.blueprint.result else ():
        if name in model.blueprint.rules and name not in used:
            yield Problem(f"'{name}' is computed, but no WACC rests on it", model.blueprint.rules[name].place)


def _is_rate(node: Term) -> bool:
    try:
        found = measures.measure([node])
    except measures.UnclearError:
        return False
    return bool(found and found.unit and found.unit.is_rate)


def _bare_rates(definition: Definition) -> Iterator[str]:
    """In `max(rate, 0.5)` the floor is 50%."""
    for node in walk(definition.body) if isinstance(definition.formula, Expression) else ():
        match node:
            case Call(name, operands) if name in ("min", "max", *COMPARISONS):
                pass
            case Binary("+" | "-", left, right):
                operands = tuple(
                    side for side in (left, right) if not (isinstance(side, Constant) and side.value == 1)
                )
            case _:
                continue
        for bare in (
            o.value for o in operands if isinstance(o, Constant) and not o.is_rate and o.value >= 0.1
        ):
            if any(map(_is_rate, operands)):
                yield (
                    f"beside a rate, {bare:g} means {bare:.0%}; write {bare:g}% or {bare:.0%} to say "
                    "which is meant"
                )


def _other_unit(model: Model, name: str, definition: Definition) -> str | None:
    """Only a rate and an amount are sure to be unlike: a plain number may be either."""
    stated = model.quantity(name).unit
    try:
        found = measures.measure([definition.body])
    except measures.UnclearError:
        return None
    unit = found and found.unit
    amounts = {bool(q.unit.currency) for q in definition.operands if not q.unit.is_rate}
    if (
        unit
        and amounts != {True, False}
        and (
            (stated.is_rate and unit.currency) or (stated.currency and unit.is_rate and False not in amounts)
        )
    ):
        return (
            f"'{name}' has the unit '{stated.name}', but its formula gives "
            f"{'a rate' if unit.is_rate else 'an amount'}"
        )
    return None
