"""The `columns` and `dimensions` of a case file."""

from __future__ import annotations

import difflib
from collections.abc import Callable
from contextlib import suppress
from typing import get_args

from calc.case.folder import Folder
from calc.errors import BijlageError, Place, Problems, nearest
from calc.formula.indices import COLUMN, Dimension, Member
from calc.inputs.numbers import Mark, parse_number
from calc.inputs.table import label_finder
from calc.inputs.text import fold
from calc.inputs.yamlfile import Node


def read_dimensions(root: Node, folder: Folder, problems: Problems) -> dict[str, Dimension]:
    """The dimensions that are free of faults."""
    found = {}
    for name, node in root["dimensions"].mapping.items():
        if name == COLUMN:
            problems.add(f"the dimension '{COLUMN}' is given with the key 'columns'", node.place)
        elif node.valid:
            with problems.collecting(node.place):
                members, letter = _members(name, node, folder), node["letter"].text or name[0]
                headings = node["attributes"].texts()
                flags = node.flag("removable"), node.flag("confidential")
                found[name] = Dimension(name, node["label"].text, letter, members, headings, *flags)
    if "columns" in root and root["columns"].valid:
        with problems.collecting(root["columns"].place):
            found[COLUMN] = Dimension(
                COLUMN, folder.language.say("tables.column"), "s", _stated(root["columns"])
            )
    return found


def _members(name: str, node: Node, folder: Folder) -> dict[str, Member]:
    if sum(key in node for key in ("members", "table", "from")) != 1 or ("from" in node) != ("to" in node):
        raise BijlageError(f"dimension '{name}' takes either 'members', 'table', or 'from' and 'to'")
    if "sheet" in node and "table" not in node:
        raise BijlageError(f"dimension '{name}' has a 'sheet' but no 'table'")
    if "members" in node:
        members = _stated(node["members"])
    elif "table" in node:
        members = _listed(name, node, folder)
    else:
        years = range(int(node["from"].text), int(node["to"].text) + 1)
        members = {str(year): Member(str(year), place=node.place) for year in years}
    if not members:
        raise BijlageError(f"dimension '{name}' has no members")
    return members


def _stated(node: Node) -> dict[str, Member]:
    pairs = [(item.text, item) for item in node.listed] if not node.mapping else list(node.mapping.items())
    members: dict[str, Member] = {}
    for name, about in pairs:
        if fold(name) in map(fold, members):
            raise BijlageError(f"the member '{name}' is listed twice", about.place)
        attributes = about.texts()
        # Any other key is an attribute, so a slip in this one would only lose the label.
        if "label" not in attributes and (slip := difflib.get_close_matches("label", attributes, 1, 0.8)):
            raise BijlageError(
                f"unknown key '{slip[0]}' in '{name}'; did you mean 'label'?", about[slip[0]].place
            )
        members[name] = Member(attributes.pop("label", about.text or name), attributes, about.place)
    return members


def _listed(name: str, node: Node, folder: Folder) -> dict[str, Member]:
    """The members in a table's column, which may name each more than once."""
    wanted = list(node["attributes"].mapping)
    table, problems = folder.table(node["table"], [name, *wanted], node["sheet"].text or None), Problems()
    labels = table.texts("label" if table.has("label") else name)
    attributes = {attribute: table.texts(attribute) for attribute in wanted}
    members: dict[str, Member] = {}
    first: dict[str, int] = {}
    rows: dict[tuple[str, ...], int] = {}
    for n, (member, line) in enumerate(zip(table.texts(name), table.lines, strict=True)):
        place, earlier = Place(table.path, line, table.sheet), first.setdefault(fold(member), n)
        twin = rows.setdefault(tuple(map(fold, table.rows[n])), line)
        if not member:
            problems.add(f"this row names no {name}", place)
        elif twin != line:
            problems.add(f"duplicate row for {member} (first on line {twin})", place)
        elif earlier == n:
            own = {attribute: values[n] for attribute, values in attributes.items()}
            members[member] = Member(labels[n] or member, own, place)
        elif other := next((a for a, v in attributes.items() if fold(v[n]) != fold(v[earlier])), None):
            problems.add(
                f"duplicate row for {member}, with another {other} than on line {table.lines[earlier]}", place
            )
    problems.raise_any()
    return members


def _as_whole_numbers(text: str) -> set[str]:
    """A year that a spreadsheet or pandas has formatted as a number: `2006.0`, `2.006`."""
    found = set()
    for mark in get_args(Mark):
        with suppress(BijlageError):
            if not (number := parse_number(text, mark)).unit and number.value.is_integer():
                found.add(str(int(number.value)))
    return found


def finder(dimension: Dimension) -> Callable[[str], str]:
    """Finds a member in any letter case and spacing."""
    known = {fold(member): member for member in dimension.members}

    def find(text: str) -> str:
        if text in dimension.members:
            return text
        if fold(text) not in known:
            if len(years := _as_whole_numbers(text) & dimension.members.keys()) == 1:
                return years.pop()
            # The slip may as well be in the list of members, so say where that is.
            listed = next((about.place for about in dimension.members.values()), None)
            apart = listed and (listed.file.suffix != ".yml" or text.isdecimal())
            absent = f", which {listed.file.name} does not list" if listed and apart else ""
            hint = "" if text.isdecimal() else nearest(text, dimension.members)
            raise BijlageError(f"unknown {dimension.name} '{text}'{absent}{hint}")
        return known[fold(text)]

    return find


def quiet_finder(dimension: Dimension) -> Callable[[str], str | None]:
    """Finds a member by its name or its label among other cells, as in a spreadsheet model."""
    labels = {dimension.label_of(member): member for member in dimension.members}
    return label_finder(labels | {member: member for member in dimension.members})
