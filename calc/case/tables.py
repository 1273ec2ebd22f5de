"""The values of an input with `table`: from a table with named columns, or from a spreadsheet model."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from calc.case.dimensions import finder, quiet_finder
from calc.case.folder import Folder
from calc.errors import BijlageError, Place, Problem, Problems
from calc.formula import Quantity
from calc.formula.cells import cell_name
from calc.formula.indices import Dimension, Key
from calc.inputs.addresses import figures_at
from calc.inputs.crossings import Figure, Finder, beside_label, crossings
from calc.inputs.grid import NotFound, Sheets
from calc.inputs.headed import Wanted
from calc.inputs.numbers import Number, settle_mark
from calc.inputs.table import label_finder
from calc.inputs.text import fold
from calc.inputs.yamlfile import Node

Values = dict[Key, tuple[Number, Place]]
_MOST_PROBLEMS = 10


@dataclass(frozen=True, slots=True)
class Lookup:
    """One input's search in a file. `sheet` is as the entry gives it, with its placeholders filled in."""

    quantity: Quantity
    dimensions: Sequence[Dimension]
    entry: Node
    folder: Folder
    sheet: str | None

    @property
    def _sheets(self) -> Sheets:
        return self.folder.sheets(self.entry["table"])

    @property
    def _wanted(self) -> Wanted:
        return Wanted(self.quantity.unit, self.entry["written_in"].text)

    @property
    def _labels(self) -> list[str]:
        """A model calls a figure by its Dutch label sooner than by its name."""
        stated = self.entry["column"].text
        return (
            [stated]
            if stated
            else list(dict.fromkeys(filter(None, (self.quantity.name, self.quantity.label))))
        )

    def one(self, reference: str) -> tuple[Number, Place]:
        """The cell at this address or name; without one, the only number beside the label."""
        if reference:
            found = [figure for _, figure in figures_at(self._sheets, reference, self.sheet)]
            if len(found) > 1:
                raise BijlageError(f"'{reference}' has {len(found)} cells, but one value is needed")
        else:
            label_of = label_finder(dict.fromkeys(self._labels, ""))
            found = (
                self._sheets.search(self.sheet, lambda s: [*beside_label(self._sheets.grid(s), label_of)])
                or []
            )
            if len({figure.text for figure in found}) != 1:
                cause = (
                    f"the table has {'several numbers' if found else 'no number'} beside '{self._labels[0]}'"
                )
                raise BijlageError(f"{cause}; give '{self.quantity.name}' a `cell`, or `per` to say of what")
        return self._values((((), figure) for figure in found), gaps=False)[()]

    def in_range(self, reference: str) -> Values:
        """The cells go to the members that head them; where none do, to the members in their order."""
        if len(self.dimensions) > 1:
            raise BijlageError("an input with several dimensions takes a `sheet`, and no `cell`")
        dimension = self.dimensions[0]
        found = figures_at(self._sheets, reference, self.sheet, quiet_finder(dimension))
        members = [member for member, _ in found if member is not None] or list(dimension.members)
        if len(members) != len(found):
            raise BijlageError(f"'{reference}' needs one cell per {dimension.name}, but it has {len(found)}")
        pairs = zip(members, found, strict=True)
        return self._values((((member,), figure) for member, (_, figure) in pairs), self.entry.flag("gaps"))

    def all(self) -> Values:
        """A table with named columns goes first. Only a named sheet may have more years than the case."""
        by_year = len(self.dimensions) == 1 and all(map(str.isdecimal, self.dimensions[0].members))
        if self.sheet and by_year and (found := self._crossed()):
            return found
        try:
            return self._listed()
        except NotFound as error:
            if found := self._crossed():
                return found
            if not self._sheets.is_workbook:
                raise
            cause = (
                f"nor does '{self._labels[-1]}' label figures by {self.dimensions[-1].label}; "
                "give its label in the workbook as `column`, or give a `cell`"
            )
            raise BijlageError([*error.problems, Problem(cause, error.problems[0].place)]) from None

    def _listed(self) -> Values:
        name, wide = self.quantity.name, self.entry["column"].texts()
        if len({*map(fold, wide.values())}) < len(wide):
            raise BijlageError(f"'{name}' reads one column for two members", self.entry["column"].place)
        listed = self.dimensions[:-1] if wide else self.dimensions
        columns: dict[Key, str] = {(finder(self.dimensions[-1])(m),): header for m, header in wide.items()}
        columns = columns or {(): self._labels[0]}
        headers = [*(d.name for d in listed), *columns.values()]
        table, problems = self.folder.table(self.entry["table"], headers, self.sheet), Problems()
        finders, keys = [finder(d) for d in listed], [table.texts(d.name) for d in listed]
        cells = {
            tail: (table.numbers(head, self._wanted), table.places(head)) for tail, head in columns.items()
        }
        values: Values = {}
        first: dict[Key, int] = {}
        for n, line in enumerate(table.lines):
            try:
                key = tuple([find(texts[n]) for find, texts in zip(finders, keys, strict=True)])
                if first.setdefault(key, line) != line:
                    raise BijlageError(f"duplicate row for {', '.join(key)} (first on line {first[key]})")
                for tail, (numbers, places) in cells.items():
                    if (number := numbers[n]) is not None:
                        values[key + tail] = number, places[n]
                    elif not self.entry.flag("gaps"):
                        raise BijlageError(f"column '{columns[tail]}' has no value for {', '.join(key)}")
            except BijlageError as error:
                if note_once(problems, error, Place(table.path, line, table.sheet)):
                    break
        problems.raise_any()
        return values

    def _crossed(self) -> Values:
        """The members of one dimension head the figures. Their label is the input's, or a second member."""
        first, *others = self.dimensions
        wide = {header: finder(self.dimensions[-1])(m) for m, header in self.entry["column"].texts().items()}
        if len(others) > 1 or (wide and not others):
            return {}
        # Years tell a header from a row of figures better than names do.
        swap = bool(others) and not wide and not all(map(str.isdecimal, first.members))
        heads, sides = (others[0], first) if swap else (first, others[0] if others else None)
        label_of: Finder = label_finder(wide or dict.fromkeys(self._labels, ""))
        if sides and not wide:
            label_of = quiet_finder(sides)
        member_of = cache(quiet_finder(heads))
        found = self._sheets.search(
            self.sheet, lambda s: [*crossings(self._sheets.grid(s), label_of, member_of)]
        )
        figures = [
            ((label, member) if swap else (member, label) if sides else (member,), figure)
            for label, member, figure in found or ()
        ]
        if figures and self.entry.flag("gaps"):
            self._require_names({key for key, _ in figures}, figures[0][1].place)
        return self._values(figures, self.entry.flag("gaps"))

    def _require_names(self, keys: set[Key], place: Place) -> None:
        """Other rows are ignored here, so with `gaps` a name that is spelt otherwise would pass as a gap."""
        for at, dimension in enumerate(self.dimensions):
            for member in dimension.members.keys() - {key[at] for key in keys}:
                if not member.isdecimal():
                    raise BijlageError(
                        f"the table does not list {dimension.name} '{member}'",
                        Place(place.file, sheet=place.sheet),
                    )

    def _values(self, figures: Iterable[tuple[Key, Figure]], gaps: bool) -> Values:
        found, problems = list(figures), Problems()
        decimal = settle_mark((figure.text for _, figure in found), self.folder.decimal)
        values: Values = {}
        for key, figure in found:
            name = cell_name(self.quantity.name, key)
            try:
                sign = self._wanted.sign(figure.unit, self._labels[0], figure.place)
                if (number := self._wanted.number(figure.text, decimal, sign)) is None:
                    if not gaps:
                        raise BijlageError(f"there is no value for {name}")
                elif (earlier := values.setdefault(key, (number, figure.place)))[0].value != number.value:
                    where = earlier[1].cell or f"line {earlier[1].line}"
                    raise BijlageError(f"{name} is also in {where}, with another value; choose with `cell`")
            except BijlageError as error:
                if note_once(problems, error, figure.place):
                    break
        problems.raise_any()
        ranks = [{member: rank for rank, member in enumerate(d.members)} for d in self.dimensions]
        return dict(
            sorted(values.items(), key=lambda item: [r[m] for r, m in zip(ranks, item[0], strict=False)])
        )


def note_once(problems: Problems, error: BijlageError, place: Place) -> bool:
    """One misspelt name is one fault, however many rows have it. True once there are enough to report."""
    if all(problem.message != error.problems[0].message for problem in problems.found):
        problems.add(error.problems[0].message, place)
    return len(problems.found) >= _MOST_PROBLEMS
