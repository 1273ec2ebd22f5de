"""The `inputs` of a case file: stated, read from a table, estimated or taken from another case."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import cast

from calc.case import schema
from calc.case.dimensions import finder
from calc.case.doubts import origin_of
from calc.case.estimates import estimate
from calc.case.folder import in_unit
from calc.case.precision import with_precision
from calc.case.quantities import Vocabulary, read_quantity
from calc.case.tables import Lookup, note_once
from calc.errors import BijlageError, Place, Problems
from calc.formula import Quantity
from calc.formula.blueprint import Input
from calc.formula.cells import Cell, Given, Kind, Origin, cell_name
from calc.formula.indices import Dimension, Key
from calc.inputs.numbers import Number
from calc.inputs.validation import validate
from calc.inputs.yamlfile import Node
from calc.language import Language

Borrow = Callable[[str, str, Language], tuple[Cell, str]]
"""A figure of another case, by that case's id and the figure's name, with that case's title."""

_WAYS = ("value", "values", "table", "estimate", "from")
_OF_TABLES = ("column", "sheet", "cell", "written_in")


def read_input(name: str, node: Node, words: Vocabulary, borrow: Borrow) -> Input:
    quantity = read_quantity(name, node, words)
    reader = _Reader(quantity, node, words, borrow, Problems())
    _require_one_way(name, node)
    if "values" in node and not quantity.per:
        raise BijlageError(f"'{name}' has several values, so it needs 'per' to say of what")
    if "table" in node and quantity.per and "<" not in node["sheet"].text + node["cell"].text:
        values = reader.from_table()
    elif "values" in node:
        values = dict(reader.nested(node["values"], ()))
    else:
        values = {key: reader.one(node, key) for key in reader.every_key()}
    reader.problems.raise_any()
    if not (node.flag("gaps") or quantity.sparse) and (
        lacking := [k for k in reader.every_key() if k not in values]
    ):
        place = Place(words.folder.file(node["table"])) if "table" in node else node.place
        names = ", ".join(cell_name(name, key) for key in lacking[:5]) + (", ..." if len(lacking) > 5 else "")
        raise BijlageError(f"there is no value for {names}", place)
    values = with_precision(quantity, values, single="value" in node)
    return Input(quantity, values, node.flag("gaps"), node.place, confidential=node.flag("confidential"))


def _require_one_way(name: str, node: Node) -> None:
    ways = [way for way in _WAYS if way in node]
    if "missing" in node and ways != ["estimate"]:
        ways.append("missing")
    if len(ways) != 1:
        cause = (
            f"has both '{ways[0]}' and '{ways[1]}'" if ways else f"needs one of: {', '.join(_WAYS)}, missing"
        )
        raise BijlageError(f"'{name}' {cause}", node.place)
    if "table" not in node and (stray := next((key for key in _OF_TABLES if key in node), None)):
        raise BijlageError(f"'{name}' has a '{stray}' but no 'table'", node.place)
    if "cell" in node and "column" in node:
        raise BijlageError(f"'{name}' has both 'cell' and 'column'", node.place)


@dataclass(frozen=True, slots=True)
class _Reader:
    quantity: Quantity
    entry: Node
    words: Vocabulary
    borrow: Borrow
    problems: Problems

    @property
    def dimensions(self) -> list[Dimension]:
        return [self.words.dimensions[name] for name in self.quantity.per]

    def every_key(self) -> Iterator[Key]:
        return product(*(dimension.members for dimension in self.dimensions))

    def _provenance(self, node: Node) -> tuple[Kind, str]:
        kind, source = (node[key].text or self.entry[key].text for key in ("kind", "source"))
        if "missing" in node and "estimate" not in node:
            kind, source = kind or "observed", source or self.words.folder.language.say("inputs.unpublished")
        lacking = [] if source else ["'source' (for an assumption: the reason)"]
        lacking += [] if kind else ["'kind' (observed, adopted or assumed)"]
        if lacking:
            raise BijlageError(
                f"input '{self.quantity.name}' has no {' and no '.join(lacking)}", self.entry.place
            )
        return cast("Kind", kind), source

    def nested(self, node: Node, key: Key) -> Iterator[tuple[Key, Given]]:
        name = cell_name(self.quantity.name, key)
        if len(key) == len(self.quantity.per):
            validate(node, schema.ONE_VALUE, name, self.problems)
            if node.valid:
                if node.mapping:
                    _require_one_way(name, node)
                yield key, self.one(node, key)
            return
        dimension = self.dimensions[len(key)]
        if not node.mapping:
            raise BijlageError(f"'{name}' needs a value per {dimension.name}", node.place)
        find, seen = finder(dimension), set()
        for text, value in node.mapping.items():
            with self.problems.collecting(value.place):
                if (member := find(text)) in seen:
                    raise BijlageError(f"duplicate key '{text}'")
                seen.add(member)
                yield from self.nested(value, (*key, member))

    def one(self, node: Node, key: Key) -> Given:
        kind, source = self._provenance(node)
        name, folder = cell_name(self.quantity.name, key), self.words.folder
        if "from" in node:
            other, figure = node["from"]["case"].text, self._filled(node["from"]["name"].text, key)
            cell, title = self.borrow(other, figure, folder.language)
            if cell.quantity.unit.is_rate != self.quantity.unit.is_rate:
                raise BijlageError(
                    f"{name} and {figure} of {other} must both be rates, or neither", node.place
                )
            if len({cell.quantity.unit.currency, self.quantity.unit.currency} - {""}) > 1:
                raise BijlageError(f"{name} and {figure} of {other} are in different currencies", node.place)
            text = folder.language.say("inputs.borrowed", label=cell.quantity.label, title=title)
            origin = Origin(text, f"{figure} of {other}", other, cell.name)
            decimals = cell.decimals if cell.rounding and cell.quantity.unit == self.quantity.unit else None
            return Given(cell.number, kind, source, node.place, decimals, origin, "; ".join(cell.missing))
        if "table" in node:
            lookup = self._lookup(node, self._filled(node["sheet"].text, key))
            return self._read(*lookup.one(self._filled(node["cell"].text, key)), kind, source)
        if "estimate" in node:
            spec = {option: self._filled(text, key) for option, text in node["estimate"].texts().items()}
            if "missing" not in node or (folder.path / spec.get("file", "")).exists():
                with self.problems.collecting(node["estimate"].place):
                    spec = {"decimal": folder.decimal, **spec} if folder.decimal else spec
                    found = estimate(spec, folder.path, folder.memo)
                    origin = origin_of(found, spec, folder.path, folder.language, folder.acknowledged)
                    return Given(found.value, kind, source, node.place, None, origin)
                self.problems.raise_any()
        if "missing" in node:
            return Given(None, kind, source, node.place, missing=node["missing"].text)
        stated = node["value"] if node.mapping else node
        value, decimals = folder.number(stated, name, self.quantity.unit)
        return Given(value, kind, source, stated.place, decimals)

    def _filled(self, text: str, key: Key) -> str:
        if "<" not in text:
            return text
        members = {d.name: (d, member) for d, member in zip(self.dimensions, key, strict=True)}

        def filled(found: re.Match[str]) -> str:
            if found[1] in members:
                dimension, member = members[found[1]]
                return dimension.attribute_of(member, found[2]) if found[2] else member
            if found[1] in self.words.settings and not found[2]:
                return self.words.settings[found[1]]
            raise BijlageError(f"{found[0]} is no dimension of this input and no setting")

        return re.sub(r"<(\w+)(?:\.(\w+))?>", filled, text)

    def _lookup(self, node: Node, sheet: str) -> Lookup:
        return Lookup(self.quantity, self.dimensions, node, self.words.folder, sheet or None)

    def from_table(self) -> dict[Key, Given]:
        provenance = self._provenance(self.entry)
        lookup, values = self._lookup(self.entry, self.entry["sheet"].text), {}
        found = lookup.in_range(self.entry["cell"].text) if "cell" in self.entry else lookup.all()
        for key, (number, place) in found.items():
            try:
                values[key] = self._read(number, place, *provenance)
            except BijlageError as error:
                if note_once(self.problems, error, place):
                    break
        return values

    def _read(self, number: Number, place: Place, kind: Kind, source: str) -> Given:
        try:
            value, decimals = in_unit(number, self.quantity.name, self.quantity.unit)
        except BijlageError as error:
            is_bare = self.quantity.unit.is_rate and not number.unit
            hint = "; or give the input `written_in: percent` or `written_in: fraction`" * is_bare
            raise BijlageError(f"{error}{hint}", place) from None
        return Given(value, kind, source, place, decimals, hidden=number.hidden)
