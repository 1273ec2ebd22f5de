"""Splits the difference between two nominal WACCs over the parameters.

A parameter's share is its Shapley value: the mean, over every order in which the parameters can be changed
from one WACC's to the other's, of what changing it does. No order is favoured, and the shares add up.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from calc.case.case import Case
from calc.errors import BijlageError, nearest
from calc.formula.cells import Cell, ancestry
from calc.formula.evaluate import Evaluator, Scenario
from calc.formula.indices import COLUMN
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
ROUNDING = "rounding"
OTHER = "other"
"""What a case's own formulas add to the shared ones, such as an extra premium."""

EQUITY_RATE = "equity_risk_free_rate"
"""The risk-free rate in the cost of equity. It changes together with the one in the cost of debt."""


@dataclass(frozen=True, slots=True)
class Side:
    """One nominal WACC, taken apart."""

    case: Case
    column: str | None
    cell: Cell
    parameters: Mapping[str, float]
    """Their values without any rounding step."""
    rounding: float
    other: float

    @property
    def label(self) -> str:
        return label_of(self.case, self.column)


@dataclass(frozen=True, slots=True)
class Comparison:
    first: Side
    second: Side
    contributions: Mapping[str, float]
    """By parameter, then `rounding`, and `other` only where a case has terms of its own."""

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


def side(case: Case, column: str | None) -> Side:
    columns = case.model.blueprint.columns
    if column is not None and column not in columns:
        hint = nearest(column, columns) if columns else "; it has none, so leave the column out"
        raise BijlageError(f"{case.id} has no column '{column}'{hint}")
    if "wacc_nominal" not in case.model.quantities:
        raise BijlageError(f"{case.id} has no nominal WACC to compare")
    if (cell := parameter(case, column, "wacc_nominal")) is None and column is None and columns:
        choices = ", ".join(f"{case.id}:{name}" for name in columns)
        raise BijlageError(f"{case.id} has a nominal WACC per column; choose from {choices}")
    if cell is None or cell.expr is None:
        raise BijlageError(f"{case.id} does not compute one nominal WACC from its parameters")
    stated, smooth = cell.value, Scenario({}, rounding=False)
    values = _parameters(case, column, smooth)
    unrounded, shared = smooth.cell(cell), _nominal(values)
    other = 0.0 if math.isclose(unrounded, shared, rel_tol=1e-13) else unrounded - shared
    return Side(case, column, cell, values, stated - unrounded, other)


def _parameters(case: Case, column: str | None, smooth: Scenario) -> dict[str, float]:
    names = [*(quantity.name for quantity in PARAMETERS), EQUITY_RATE]
    values = {name: smooth.cell(cell) for name in names if (cell := parameter(case, column, name))}
    values.setdefault("transaction_costs", 0.0)
    if lacking := [name for name in names if name not in values]:
        raise BijlageError(f"{case.id} has no {lacking[0]}, so its WACC cannot be split over the parameters")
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
    """From the first WACC to the second: a positive contribution makes the second higher."""
    names = [quantity.name for quantity in PARAMETERS]

    @cache
    def nominal(changed: frozenset[str]) -> float:
        taken = changed | {EQUITY_RATE} if "risk_free_rate" in changed else changed
        return _nominal({**first.parameters, **{name: second.parameters[name] for name in taken}})

    def effects(name: str) -> Iterable[float]:
        others = [other for other in names if other != name]
        for size in range(len(names)):
            share_of_orders = 1 / (len(names) * math.comb(len(others), size))
            for before in map(frozenset, combinations(others, size)):
                yield share_of_orders * (nominal(before | {name}) - nominal(before))

    contributions = {name: math.fsum(effects(name)) for name in names}
    contributions[ROUNDING] = second.rounding - first.rounding
    if first.other or second.other:
        contributions[OTHER] = second.other - first.other
    return Comparison(first, second, contributions)
