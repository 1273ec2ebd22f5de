"""What a case decides and the parameters on the way there, for the what-if page and the workbook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calc.case.case import Case
from calc.case.result import result_of
from calc.formula.cells import Cell, Use, ancestry
from calc.formula.evaluate import Evaluator
from calc.formula.formulas import Expression
from calc.formula.indices import COLUMN, Key
from calc.formula.model import Model
from calc.formula.tree import Fold
from calc.methods.wacc import PARAMETERS, PRIMARY, WACC, WACCS
from calc.methods.xfactor.revenue import ALLOWED_REVENUE, X_FACTOR
from calc.publish.content.figures.slices import slice_of
from calc.publish.content.figures.tables import Row, member_labels

WHOLE_PREMIUM = "total_debt_premium"
"""A case may state this instead of a premium and transaction costs."""


@dataclass(frozen=True, slots=True)
class Table:
    corner: str
    columns: list[str]
    """Empty if there is one column of figures. A row of one cell holds for all columns."""
    rows: list[Row]

    @property
    def cells(self) -> list[Cell]:
        return [cell for row in self.rows for cell in row.cells if cell]


@dataclass(frozen=True, slots=True)
class Results:
    parameters: Table
    """It ends with the result, or with the WACC that the x-factors rest on."""
    operators: Table | None
    decided: list[Cell]
    brief: list[Cell]
    """As much of that as fits on a line."""

    @property
    def tables(self) -> list[Table]:
        return [self.operators, self.parameters] if self.operators else [self.parameters]

    @property
    def cells(self) -> list[Cell]:
        return [cell for table in self.tables for cell in table.cells]


def results(model: Model) -> Results:
    result = result_of(model)
    if result != X_FACTOR.name or not {WACC.name, ALLOWED_REVENUE.name} <= model.quantities.keys():
        table = _parameters(model, result, COLUMN)
        return Results(table, None, [*model.cells(result).values()], [*filter(None, table.rows[-1].cells)])
    # Beside operators and years, the WACC's scenarios are a dimension like any other.
    shapes = [model.quantity(name).per for name in WACCS[1:] if name in model.quantities]
    across = next((per[0] for per in shapes if len(per) == 1), COLUMN)
    operators, waccs = _operators(model), [*model.cells(WACC.name).values()]
    decided = [*waccs, *(cell for at in (0, 1) for row in operators.rows if (cell := row.cells[at]))]
    return Results(_parameters(model, WACC.name, across), operators, decided, [*waccs, decided[-1]])


def _parameters(model: Model, result: str, across: str) -> Table:
    """The WACC's parameters, the steps that the case's own formulas add, and last the result."""
    names = [name for name in (*PARAMETERS, WACC.name) if name in model.quantities and name != result]
    if WHOLE_PREMIUM in model.given and "cost_of_debt" in names:
        names.insert(names.index("cost_of_debt"), WHOLE_PREMIUM)
    tops = [cell for name in (*names, result) for cell in model.cells(name).values()]
    data = {cell for name in PRIMARY if name in model.quantities for cell in model.cells(name).values()}
    in_method = set(ancestry(tops, data))
    own = [
        cell.quantity.name
        for cell in ancestry(tops)
        if (one := cell.definition)
        and (not one.formula.is_built_in or (isinstance(one.formula, Expression) and cell in in_method))
    ]
    at = next((n for n, name in enumerate(names) if name in WACCS), len(names))
    names[at:at] = [name for name in dict.fromkeys(own) if name not in (*names, result)]
    single = [name for name in names if model.quantity(name).per in ((), (across,))]
    rows = [row for name in (*single, result) for row in _rows(model, name, across) if any(row.cells)]
    top = model.dimensions.get(across)
    return Table(
        model.language.say("common.quantity"), [*map(top.label_of, top.members)] if top else [], rows
    )


def _rows(model: Model, name: str, across: str) -> Iterator[Row]:
    found = slice_of(model, name, {})
    columns = model.dimensions[across].members if across in found.free else [""]
    for members in found.combinations(model, across):
        label = found.label + (f" ({member_labels(model, members)})" if members else "")
        yield Row(label, [found.cell({**members, across: column}) for column in columns])


def _operators(model: Model) -> Table:
    say = model.language.say
    yearly = model.cells(ALLOWED_REVENUE.name)
    period = _totals(model, [*yearly.values()], "year", "period_revenue", say("what_if.period_revenue"))
    sector = _totals(model, period, "operator", "sector_period_revenue", say("what_if.sector_revenue"))
    rows = [
        Row(member_labels(model, model.members(cell)), [model.at(X_FACTOR.name, model.members(cell)), cell])
        for cell in period
    ]
    rows += [Row(", ".join([say("what_if.sector"), *map(str, cell.key)]), [None, cell]) for cell in sector]
    columns = [model.quantity(X_FACTOR.name).label, say("what_if.period_revenue")]
    return Table(model.dimensions["operator"].label, columns, rows)


def _totals(model: Model, cells: Sequence[Cell], over: str, name: str, label: str) -> list[Cell]:
    """Sums that are no figures of the case, as cells that the browser and the workbook can compute."""
    per = tuple(dimension for dimension in cells[0].quantity.per if dimension != over)
    quantity = replace(cells[0].quantity, name=name, label=label, per=per)
    parts: dict[Key, dict[str, Cell]] = {}
    for cell in cells:
        members = model.members(cell)
        parts.setdefault(tuple(members[dimension] for dimension in per), {})[members[over]] = cell

    def total(key: Key, terms: Mapping[str, Cell]) -> Cell:
        expr = Fold("sum", tuple(map(Use, terms.values())), model.dimensions[over], tuple(terms))
        missing = tuple(dict.fromkeys(what for cell in terms.values() for what in cell.missing))
        number = None if missing else Evaluator().value(expr)
        return Cell(quantity, key, number, expr=expr, missing=missing, language=model.language)

    return [total(key, terms) for key, terms in parts.items()]


def published(case: Case, cell: Cell) -> str:
    """The figure as printed, as precisely as anywhere. An input is itself what was printed."""
    if printed := [figure.printed for figure in case.published_as(cell)]:
        return max(printed, key=lambda figure: (figure.unit == cell.quantity.unit, figure.decimals)).text
    stated = cell.given and cell.given.kind != "assumed" and not cell.given.origin
    return cell.text if stated and cell.number is not None else ""


def beside_the_way(found: Results) -> list[str]:
    """The labels of the parameters that are shown, although nothing that is decided rests on them."""
    used = {cell.quantity.name for cell in ancestry(found.decided)}
    idle = (cell for cell in found.parameters.cells if cell.given and cell.quantity.name not in used)
    return list(dict.fromkeys(cell.quantity.label for cell in idle))
