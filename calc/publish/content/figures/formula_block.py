"""What a formula block shows of a case: which cell is filled in, where the formula holds, and its table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calc.errors import BijlageError, nearest
from calc.formula.cells import Cell
from calc.formula.formulas import Definition
from calc.formula.indices import COLUMN, Domain, Index, position
from calc.formula.model import Model
from calc.formula.notation.shortening import with_children
from calc.formula.quantity import Quantity
from calc.formula.terms import Term
from calc.formula.tree import Aggregate, Ref, Round, walk
from calc.publish.content.figures import tables
from calc.publish.content.figures.slices import slice_of
from calc.publish.content.figures.tables import Entry, Names, Table
from calc.publish.content.page import Page
from calc.units import round_half_away

MOST_COLUMNS = 6
MOST_ROWS_OF_AN_OPERAND = 6
LAST = ":last"
"""The name of the letter that stands for the number of members, as the upper limit of a sum."""


@dataclass(frozen=True, slots=True)
class Subject:
    """One formula of a quantity, with the cells it gives and the one that is filled in."""

    model: Model
    quantity: Quantity
    definition: Definition
    cells: Sequence[Cell]
    example: Cell | None
    besides: Sequence[Subject] = ()
    """The quantity's formulas for its other members, where the block shows those too."""

    @property
    def parts(self) -> list[Subject]:
        return [self, *self.besides]

    @property
    def all_cells(self) -> set[Cell]:
        return {cell for part in self.parts for cell in part.cells}

    @property
    def refs(self) -> list[Ref]:
        return [node for part in self.parts for node in walk(part.definition.body) if isinstance(node, Ref)]

    @property
    def members(self) -> dict[str, str]:
        return self.model.members(self.example) if self.example else {}

    @property
    def single(self) -> dict[str, str]:
        """The years of a formula that holds for one year only. The formula shows them instead of a letter."""
        spans = (
            over for over in self.definition.domains if over.limits and not any(p.index for p in over.limits)
        )
        ends = {over.index.name: {p.resolve({}) for p in over.limits or ()} for over in spans}
        return {name: min(years) for name, years in ends.items() if len(years) == 1}

    @property
    def scope(self) -> list[str]:
        """For which members it holds, where that is not all."""
        return [words for over in self.definition.domains if (words := self._scope(over))]

    def _scope(self, over: Domain) -> str:
        dimension, language, parts = over.index.dimension, self.model.language, []
        if dimension.name == COLUMN:
            used = dict.fromkeys(self.model.members(cell)[COLUMN] for cell in self.cells)
            return language.say(
                "formulas.columns", count=len(used), columns=language.listed(map(dimension.label_of, used))
            )
        if over.limits and over.index.name not in self.single and not any(p.index for p in over.limits):
            first, last = (limit.resolve({}) for limit in over.limits)
            parts.append(language.say("common.from_to", first=first, last=last))
        described = False  # by an attribute, and not by name
        for condition in (c for c in over.conditions if not isinstance(c.among, Index)):
            heading = dimension.attributes.get(condition.attribute, "").lower()
            values = [v if condition.attribute else dimension.label_of(v) for v in condition.values(language)]
            words = language.listed(values, "or")
            words = language.say("formulas.other_than", values=words) if condition.negated else words
            parts.append(
                language.say("formulas.with_attribute", heading=heading, values=words) if heading else words
            )
            described = described or ((bool(heading) or condition.negated) and len(parts) == 1)
        words = " ".join(parts)
        if not words or re.match(r"\d{4} ", words):  # years speak for themselves
            return words
        return language.say(
            "formulas.member_with" if described else "formulas.member",
            dimension=dimension.label.lower(),
            conditions=words,
        )


def example_of(model: Model, cells: Sequence[Cell], preferred: Mapping[str, str]) -> Cell | None:
    def unfit(cell: Cell) -> tuple[bool, int, bool]:
        """A zero, as for an operator without the thing in question, shows little of a formula."""
        others = sum(preferred.get(d, member) != member for d, member in model.members(cell).items())
        return cell.number is None, others, cell.number == 0

    return min(cells, key=unfit, default=None)


def subject_of(
    model: Model,
    name: str,
    using: str | None,
    at: Mapping[str, str],
    preferred: Mapping[str, str] | None = None,
) -> Subject:
    """The example stands at `at`, and at the `preferred` members as far as the formula holds for them."""
    found = slice_of(model, name, at)
    quantity = found.quantity
    definitions = model.definitions(quantity.name)
    if not definitions:
        raise BijlageError(f"'{quantity.name}' is an input, so it has no formula")
    if using is not None:
        named = {definition.formula.name: definition for definition in definitions}
        if using not in named:
            raise BijlageError(f"'{quantity.name}' is not computed with '{using}'{nearest(using, named)}")
        definitions = (named[using],)
    candidates = [cell for cell in found.cells.values() if cell.definition in definitions]
    example = example_of(model, candidates, preferred or {})
    definition = example.definition if example and example.definition else definitions[0]
    cells = [cell for cell in model.cells(quantity.name).values() if cell.definition is definition]
    if cells and not example:
        raise BijlageError(f"'{name}' has no figure at {', '.join(at.values())}")
    return Subject(model, quantity, definition, cells, example)


def with_other_cases(subject: Subject) -> Subject:
    """With every formula that gives a figure of its quantity."""
    by_formula: dict[Definition, list[Cell]] = {}
    for cell in subject.model.cells(subject.quantity.name).values():
        if cell.definition and cell.definition is not subject.definition:
            by_formula.setdefault(cell.definition, []).append(cell)
    others = (
        replace(subject, definition=one, cells=own, example=example_of(subject.model, own, subject.members))
        for one, own in by_formula.items()
    )
    return replace(subject, besides=tuple(others))


def without_data(subject: Subject) -> Subject:
    """Its sums do not tell which members lack a value, and one over numbered members runs up to n."""
    taken = {ref.quantity.symbol for ref in subject.refs} | {
        d.letter for d in subject.model.dimensions.values()
    }
    letter = next((one for one in "nNmM" if one not in taken), "n")

    def general(node: Term) -> Term:
        node = with_children(node, general)
        if not isinstance(node, Aggregate):
            return node
        over, numbers = node.over, list(node.over.index.dimension.members)
        numbered = numbers == [str(n) for n in range(1, len(numbers) + 1)]
        if (
            over.limits
            and numbered
            and not over.limits[1].index
            and [over.limits[1].resolve({})] == numbers[-1:]
        ):
            over = replace(over, limits=(over.limits[0], position(Index(over.index.dimension, LAST, letter))))
        return replace(node, over=over, left_out=set())

    definition = replace(subject.definition, body=general(subject.definition.body))
    return replace(subject, definition=definition, besides=tuple(map(without_data, subject.besides)))


def decided_decimals(model: Model, cell: Cell) -> int | None:
    """Those of the step that rounds it, where its own mislead: 3,647% reads 3,65% but becomes 3,6%."""
    own, power = cell.quantity.name, cell.quantity.unit.power
    as_shown = round_half_away(cell.value, cell.decimals + power)
    for name in model.quantities:
        if not any(isinstance(d.body, Ref) and d.body.quantity.name == own for d in model.definitions(name)):
            continue
        for later in model.cells(name).values():
            if not (isinstance(step := later.expr, Round) and later.operands == [cell]):
                continue
            suggested = round_half_away(as_shown, step.places)
            if step.places < cell.decimals + power and later.number not in (None, suggested):
                return step.places - power
    return None


def table_of(
    page: Page, subject: Subject, names: Names | None, rows: str | None
) -> tuple[Table, dict[str, str]]:
    """The table beside the formula, and the members to which it had to be narrowed."""
    model, own = subject.model, [d for d in subject.quantity.per if d != COLUMN]
    rows = rows or (own[0] if own else None)
    if rows is None:
        entries = tables.entries_of(model, names, {}) if names else _operands(subject, None, {})
        return tables.by_quantity(model, entries), {}
    down, fixed, count = rows.partition("[")[0], {}, 1
    for dimension in (d for d in subject.quantity.per if d != down):
        size = len({model.members(cell)[dimension] for cell in subject.all_cells})
        if size == 1 or count * size > MOST_COLUMNS:
            fixed[dimension] = subject.members[dimension]
        else:
            count *= size
    entries = tables.entries_of(model, names, fixed) if names else _operands(subject, down, fixed)
    entries = [_own_cells(entry, subject) for entry in entries]
    explained = {subject.quantity.name, *(ref.quantity.name for ref in subject.refs)}
    if not names or (not isinstance(names, Mapping) and all(n.strip("*") in explained for n in names)):
        entries = tables.in_symbols(page, model, entries, fixed)
    table = tables.by_member(model, rows, entries, fixed)
    if down in subject.quantity.per:
        shown = subject.all_cells
        table = replace(
            table, rows=[row for row in table.rows if shown.intersection(row.cells)] or table.rows
        )
    return table, {d: member for d, member in fixed.items() if d not in subject.single}


def _own_cells(entry: Entry, subject: Subject) -> Entry:
    """Of the quantity itself, only the cells that this formula gives."""
    if entry.figures.quantity.name != subject.quantity.name:
        return entry
    own = subject.all_cells
    cells = {key: cell for key, cell in entry.figures.cells.items() if cell in own}
    return replace(entry, figures=replace(entry.figures, cells=cells))


def _operands(subject: Subject, down: str | None, fixed: Mapping[str, str]) -> list[Entry]:
    """The result, after those of its operands that fit in a table of its shape."""
    model = subject.model
    result = slice_of(model, subject.quantity.name, fixed)
    own, refs = subject.all_cells, subject.refs
    used = {operand for cell in result.cells.values() if cell in own for operand in cell.operands}
    entries = []
    for name in dict.fromkeys(ref.quantity.name for ref in refs):
        found = slice_of(model, name, {} if down is None else fixed)
        found = replace(found, cells={key: cell for key, cell in found.cells.items() if cell in used})
        if down is None:
            fits = set(found.free) <= {COLUMN} or len(found.cells) <= MOST_ROWS_OF_AN_OPERAND
            fits = fits and (COLUMN not in result.free or set(found.free) <= {COLUMN})
        else:
            # Under a symbol that heads a column stands only what the row's own formula uses.
            plain = all(p.is_current for ref in refs if ref.quantity.name == name for p in ref.positions)
            fits = plain and found.free == result.free == (down,)
        if fits and found.cells:
            entries.append(Entry(found))
    return [*entries[: MOST_COLUMNS if down else None], Entry(result, strong=True)]
