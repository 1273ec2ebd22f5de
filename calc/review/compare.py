"""Splits the difference between two WACCs, or other results, over the parameters.

A parameter's share is its Shapley value: the mean, over every order in which the parameters can be changed
from one WACC's to the other's, of what changing it does. No order is favoured, and the shares add up.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from calc.case.case import Case
from calc.case.result import result_of
from calc.errors import BijlageError, nearest
from calc.formula.cells import Cell, ancestry
from calc.formula.evaluate import Evaluator, Scenario
from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.formula.terms import Constant
from calc.methods import beta, debt, equity, wacc

PARAMETERS = (
    debt.RISK_FREE_RATE,
    debt.DEBT_PREMIUM,
    debt.TRANSACTION_COSTS,
    equity.MARKET_RISK_PREMIUM,
    beta.ASSET_BETA,
    wacc.GEARING,
    wacc.TAX_RATE,
)
MOST_PARAMETERS = 12  # that differ; each doubles the work, so any more count as `other`
_Values = dict[str, float]
ROUNDING = "rounding"
OTHER = "other"
"""What the parameters do not explain: an extra premium, or another method."""

EQUITY_RATE = "equity_risk_free_rate"
"""The risk-free rate in the cost of equity. It changes together with the one in the cost of debt."""


@dataclass(frozen=True, slots=True)
class Side:
    """One result, taken apart."""

    case: Case
    column: str | None
    cell: Cell
    rounding: float
    """What its rounding steps add."""

    @property
    def label(self) -> str:
        return label_of(self.case, self.column)


@dataclass(frozen=True, slots=True)
class Comparison:
    first: Side
    second: Side
    contributions: Mapping[str, float]
    """By parameter, then `rounding`, and `other` only where a case has terms of its own."""
    values: tuple[Mapping[str, float], Mapping[str, float]]
    """Of each side: its parameters without any rounding step, its `rounding` and, if known, its `other`."""

    @property
    def difference(self) -> float:
        return self.second.cell.value - self.first.cell.value


def label_of(case: Case, column: str | None) -> str:
    title = case.about.short_title
    return f"{title} ({case.model.dimension(COLUMN).label_of(column)})" if column else title


def split_column(text: str) -> tuple[str, str | None]:
    """`CASE:COLUMN` in its parts. The colon of a Windows drive is not the one that is meant."""
    case, colon, column = text.rpartition(":")
    return (case, column) if colon and case and not {"/", "\\"} & set(column) else (text, None)


def parameter(case: Case, column: str | None, name: str) -> Cell | None:
    """A parameter of the WACC in one column, if the case has it."""
    if name == EQUITY_RATE:
        market = parameter(case, column, "market_return")
        shared = market and market.definition and market.definition.formula is equity.market_return
        return market.operands[0] if market and shared else parameter(case, column, "risk_free_rate")
    return case.model.at(name, {COLUMN: column or ""}) if name in case.model.quantities else None


def includes_costs(case: Case, column: str | None) -> bool:
    """Whether the case's debt premium is the one with the transaction costs in it."""
    premium = parameter(case, column, "debt_premium")
    return premium is not None and parameter(case, column, "transaction_costs") in ancestry([premium])


def compared_name(model: Model) -> str:
    """The WACC before inflation is taken out and before it is rounded; in another case its result."""
    nominal = (name for name in ("wacc_nominal", "wacc_vanilla", "wacc_post_tax") if name in model.quantities)
    return model.blueprint.result or next(nominal, None) or result_of(model)


def side(case: Case, column: str | None) -> Side:
    columns, name = case.model.blueprint.columns, compared_name(case.model)
    if column is not None and column not in columns:
        hint = nearest(column, columns) if columns else "; it has none, so leave the column out"
        raise BijlageError(f"{case.id} has no column '{column}'{hint}")
    if (cell := parameter(case, column, name)) is None and column is None and columns:
        choices = ", ".join(f"{case.id}:{name}" for name in columns)
        what = "a nominal WACC" if name == "wacc_nominal" else f"'{name}'"
        raise BijlageError(f"{case.id} has {what} per column; choose from {choices}")
    if cell is None or cell.expr is None:
        raise BijlageError(f"{case.id} does not compute one '{name}' from its parameters")
    return Side(case, column, cell, cell.value - Scenario({}, rounding=False).cell(cell))


def _standard_parameters(one: Side) -> dict[str, float] | None:
    """Those of the shared formulas, if the case is built on them."""
    case, column, smooth = one.case, one.column, Scenario({}, rounding=False)
    names = [*(quantity.name for quantity in PARAMETERS), EQUITY_RATE]
    values = {name: smooth.cell(cell) for name in names if (cell := parameter(case, column, name))}
    values.setdefault("transaction_costs", 0.0)
    weighted = one.cell.definition and one.cell.definition.formula is wacc.wacc_nominal
    given_debt = (debt_cell := parameter(case, column, "cost_of_debt")) and debt_cell.given
    if not weighted or given_debt or len(values) < len(names) or parameter(case, column, "debt_beta"):
        return None
    if includes_costs(case, column):
        values["debt_premium"] -= values["transaction_costs"]
    return values


def _nominal(values: Mapping[str, float]) -> float:
    """The shared formulas, run on these values."""
    given = {name: Constant(value) for name, value in values.items()}
    gearing, tax_rate, equity_rate = given["gearing"], given["tax_rate"], given[EQUITY_RATE]
    premium = debt.total_debt_premium(given["debt_premium"], given["transaction_costs"])
    cost_of_equity = equity.cost_of_equity(
        equity_rate,
        beta.equity_beta(given["asset_beta"], gearing, tax_rate),
        equity.market_return(equity_rate, given["market_risk_premium"]),
    )
    cost_of_debt = debt.cost_of_debt(given["risk_free_rate"], premium)
    return Evaluator().value(wacc.wacc_nominal(gearing, cost_of_debt, cost_of_equity, tax_rate))


def compare(first: Side, second: Side) -> Comparison:
    """From the first to the second: a positive contribution makes the second higher."""
    if not first.cell.quantity.unit.is_like(second.cell.quantity.unit):
        raise BijlageError(
            f"'{first.cell.name}' and '{second.cell.name}' differ in unit, so they cannot be compared"
        )
    before, after = _standard_parameters(first), _standard_parameters(second)
    if before and after:
        shares, values = _by_the_shared_formulas(before, after), (before, after)
        for one, own in zip((first, second), values, strict=True):
            unrounded, shared = one.cell.value - one.rounding, _nominal(own)
            own[OTHER] = 0.0 if math.isclose(unrounded, shared, rel_tol=1e-13) else unrounded - shared
        other, has_other = after[OTHER] - before[OTHER], bool(before[OTHER] or after[OTHER])
    else:
        shares, values = _by_their_own_formulas(first, second)
        other = math.fsum(
            [
                second.cell.value,
                -second.rounding,
                -first.cell.value,
                first.rounding,
                *(-s for s in shares.values()),
            ]
        )
        has_other = abs(other) > 1e-13 * max(abs(first.cell.value), abs(second.cell.value))
    shares[ROUNDING] = second.rounding - first.rounding
    values[0][ROUNDING], values[1][ROUNDING] = first.rounding, second.rounding
    return Comparison(first, second, shares | ({OTHER: other} if has_other else {}), values)


def shapley(names: Sequence[str], result: Callable[[frozenset[str]], float]) -> _Values:
    """`result` gives the outcome once these names have their second value."""
    result = cache(result)

    def effects(name: str) -> Iterable[float]:
        others = [other for other in names if other != name]
        for size in range(len(names)):
            share_of_orders = 1 / (len(names) * math.comb(len(others), size))
            for before in map(frozenset, combinations(others, size)):
                yield share_of_orders * (result(before | {name}) - result(before))

    return {name: math.fsum(effects(name)) for name in names}


def _by_the_shared_formulas(before: _Values, after: _Values) -> _Values:
    """These also fit where one case has a risk-free rate for equity apart, and the other has not."""

    def nominal(changed: frozenset[str]) -> float:
        taken = changed | {EQUITY_RATE} if "risk_free_rate" in changed else changed
        return _nominal({**before, **{name: after[name] for name in taken}})

    return shapley([quantity.name for quantity in PARAMETERS], nominal)


def _by_their_own_formulas(first: Side, second: Side) -> tuple[_Values, tuple[_Values, _Values]]:
    """The mean of what the parameters do in the first case's formulas and in the second's."""
    cells, smooth = _common_parameters(first.cell, second.cell), Scenario({}, rounding=False)
    before, after = ({name: smooth.cell(pair[n]) for name, pair in cells.items()} for n in (0, 1))
    differing = [name for name in cells if before[name] != after[name]][:MOST_PARAMETERS]

    def result(changed: frozenset[str]) -> float:
        values = {name: (after if name in changed else before)[name] for name in differing}
        both = ({cells[name][n]: value for name, value in values.items()} for n in (0, 1))
        return (
            math.fsum(
                Scenario(own, rounding=False).cell(one.cell)
                for own, one in zip(both, (first, second), strict=True)
            )
            / 2
        )

    unchanged = {name: 0.0 for name in cells if before[name] == after[name]}
    shares = shapley(differing, result) | unchanged
    return {name: shares[name] for name in cells if name in shares}, (before, after)


def _common_parameters(first: Cell, second: Cell) -> dict[str, tuple[Cell, Cell]]:
    """Down both trees to the last figures that they share by name: one cell of each, and of like unit."""
    trees: list[dict[str, list[Cell]]] = [{}, {}]
    for tree, root in zip(trees, (first, second), strict=True):
        for cell in ancestry([root])[:-1]:
            tree.setdefault(cell.quantity.name, []).append(cell)
    shared = {
        name: (ours[0], theirs[0])
        for name, ours in trees[0].items()
        if len(ours) == len(theirs := trees[1].get(name, [])) == 1
        and ours[0].quantity.unit.is_like(theirs[0].quantity.unit)
    }

    def is_last(name: str) -> bool:
        below = [{cell.quantity.name for cell in ancestry(top.operands)} for top in shared[name]]
        return name in wacc.PRIMARY or not below[0] & below[1] & shared.keys()

    last = {name: pair for name, pair in shared.items() if is_last(name)}
    stops = {cell for pair in last.values() for cell in pair}
    reached = {operand for cell in ancestry([first, second], stops) for operand in cell.operands}
    return {name: pair for name, pair in last.items() if not reached.isdisjoint(pair)}
