"""From a symbolic tree to the ground tree of one cell."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calc.errors import BijlageError, Place
from calc.formula import tree
from calc.formula.cells import Cell, Use, cell_name, cells_in
from calc.formula.evaluate import Evaluator
from calc.formula.formulas import Definition
from calc.formula.indices import Bound, Dimension, Domain, IndexValue, Key, whole
from calc.formula.limits import Budget, require_short
from calc.formula.quantity import Quantity
from calc.formula.terms import Binary, Call, Constant, Negative, Term


@dataclass(slots=True)
class CellTable:
    """The cells of one quantity."""

    quantity: Quantity
    cells: dict[Key, Cell] = field(default_factory=dict)
    gaps: bool = False
    place: Place | None = None
    pending: dict[Key, tuple[Definition, Bound]] = field(default_factory=dict)
    """The cells that are still to be computed."""


class PendingError(Exception):
    """A formula reads a cell that has to be computed first."""

    def __init__(self, table: CellTable, key: Key) -> None:
        self.table, self.key = table, key


class AbsentError(BijlageError):
    """A formula reads a cell that is not there. With `allowed`, the data said that it might not be."""

    def __init__(self, table: CellTable, key: Key) -> None:
        given = next((cell.given for cell in table.cells.values() if cell.given), None)
        # A table's missing row has no line; the file is what the user needs.
        place = Place(given.place.file) if given and given.place else table.place
        if place and table.place and place.file == table.place.file:
            place = table.place
        super().__init__(f"there is no {cell_name(table.quantity.name, key)}", place)
        self.allowed = table.gaps


class Grounder:
    """Grounds trees against the tables built so far.

    An aggregate is written out once for each setting of the indices it depends on, and that one `Fold`
    is shared. So a sector total inside a formula per operator costs no more than one total.
    """

    def __init__(self, tables: Mapping[str, CellTable], budget: Budget) -> None:
        self._tables, self._budget = tables, budget
        self._depends: dict[Term, tuple[str, ...]] = {}
        self._folds: dict[tuple[Term, Key], Term] = {}
        self._groups: dict[tuple[str, tuple[int, ...], int], dict[Key, list[str]]] = {}

    def ground(self, node: Term, bound: Bound) -> Term:
        if isinstance(node, tree.Ref):
            table = self._tables[node.quantity.name]
            key = tuple([place.resolve(bound) for place in node.positions])
            if key not in table.cells:
                raise PendingError(table, key) if key in table.pending else AbsentError(table, key)
            return Use(table.cells[key])
        if isinstance(node, Binary):
            return Binary(node.operator, self.ground(node.left, bound), self.ground(node.right, bound))
        match node:
            case tree.Aggregate():
                return self._fold(node, bound)
            case IndexValue(place):
                return Constant(whole(place.resolve(bound)))
            case Negative(operand):
                return Negative(self.ground(operand, bound))
            case Call("if", (test, then, otherwise)):
                test = self.ground(test, bound)
                # A test on years is settled here, so that the first year need not have a year before it.
                if not cells_in(test) and not any(isinstance(part, tree.Unknown) for part in tree.walk(test)):
                    return self.ground(then if Evaluator().value(test) else otherwise, bound)
                return Call("if", (test, self.ground(then, bound), self.ground(otherwise, bound)))
            case Call(function, arguments):
                return Call(function, tuple(self.ground(a, bound) for a in arguments))
            case tree.Equation(left, right):
                return tree.Equation(self.ground(left, bound), self.ground(right, bound))
            case tree.Chain(parts):
                return tree.Chain(tuple(self.ground(part, bound) for part in parts))
        return node

    def _fold(self, node: tree.Aggregate, bound: Bound) -> Term:
        if node not in self._depends:
            used = tree.free_indices(node)
            if node.over.rows is not None:
                used |= tree.free_indices(node.over.rows) - {node.over.index}
            self._depends[node] = tuple(index.name for index in used)
        shared = (node, tuple([bound.get(name, "") for name in self._depends[node]]))
        if shared not in self._folds:
            terms, absent = {}, None
            members = self.members(node.over, bound)
            self._budget.spend(f"a {node.kind} over {node.over.index.name}", 0, len(members))
            for member in members:
                try:
                    terms[member] = self.ground(node.body, {**bound, node.over.index.name: member})
                except AbsentError as error:
                    # A span asks for each of its years: nine loans of a tenth each are no portfolio.
                    if not error.allowed or node.over.rows is not None or node.over.limits:
                        error.allowed = False
                        raise
                    absent = error
            if absent and not terms:
                raise absent
            dimension = node.over.index.dimension
            if isinstance(rows := node.over.rows, tree.Ref) and self._tables[rows.quantity.name].gaps:
                members = self.members(replace(node.over, rows=None), bound)
            node.left_out.add(left_out := tuple(member for member in members if member not in terms))
            self._folds[shared] = tree.Fold(
                node.kind, tuple(terms.values()), dimension, tuple(terms), left_out
            )
        return self._folds[shared]

    def members(self, over: Domain, bound: Bound) -> list[str]:
        dimension = over.index.dimension
        found: Iterable[str] = dimension.members
        if over.rows is not None:
            found = self._rows(over, bound)
        if over.limits:
            first, last = (whole(limit.resolve(bound)) for limit in over.limits)
            require_short(first, last)
            years = map(str, range(first, last + 1))
            found = years if over.rows is None else [year for year in years if year in found]
        found = (m for m in found if m not in dimension.left_out) if dimension.left_out else found
        return [m for m in found if all(c.holds(dimension, m, bound) for c in over.conditions)]

    def _rows(self, over: Domain, bound: Bound) -> Sequence[str]:
        ref, dimension = over.rows, over.index.dimension
        if not isinstance(ref, tree.Ref) or dimension.name not in ref.quantity.per:
            raise BijlageError(f"this formula needs a quantity per {dimension.name}")
        if self._tables[ref.quantity.name].pending:
            raise BijlageError(f"circular reference: which members '{ref.quantity.name}' has rests on itself")
        target = ref.quantity.per.index(dimension.name)
        fixed = tuple(
            at
            for at, place in enumerate(ref.positions)
            if at != target and (place.index is None or place.index.name in bound)
        )
        which = (ref.quantity.name, fixed, target)
        if which not in self._groups:
            self._groups[which] = _group(self._tables[ref.quantity.name].cells, fixed, target, dimension)
        return self._groups[which].get(tuple([ref.positions[at].resolve(bound) for at in fixed]), ())

    def bindings(self, domains: Sequence[Domain], bound: Bound) -> Iterator[Bound]:
        """Every combination of members. A later domain may depend on, or narrow, an earlier one."""
        if not domains:
            yield bound
            return
        name = domains[0].index.name
        for member in self.members(domains[0], bound):
            if bound.get(name, member) == member:
                yield from self.bindings(domains[1:], {**bound, name: member})


def _group(keys: Iterable[Key], fixed: tuple[int, ...], at: int, order: Dimension) -> dict[Key, list[str]]:
    groups: dict[Key, dict[str, None]] = {}
    for key in keys:
        groups.setdefault(tuple([key[i] for i in fixed]), {})[key[at]] = None
    rank = {member: n for n, member in enumerate(order.members)}
    return {k: sorted(found, key=lambda m: rank.get(m, len(rank))) for k, found in groups.items()}
