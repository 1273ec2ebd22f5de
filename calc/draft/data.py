"""The case folder of a draft. Every input becomes an assumption until its author replaces it."""

from __future__ import annotations

import csv
import io
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import yaml

from calc.case.case import Case
from calc.case.load import CASE_FILE, language_in
from calc.case.rules import OWN_FORMULAS
from calc.case.warnings import settings_in_use
from calc.draft.translating import translated_table, translated_yaml
from calc.errors import BijlageError, Place, Problems
from calc.formula.tree import Aggregate, walk
from calc.inputs.text import fold, read_bytes
from calc.inputs.yamlfile import Node, read_yaml


@dataclass(frozen=True, slots=True)
class Data:
    sections: dict[str, str]
    """The YAML of each top-level key that describes the calculation."""
    files: dict[str, bytes]


class _AsText(yaml.SafeDumper):
    """A case file reads every value as text, so nothing needs quotes to stay text."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012


def as_yaml(content: object) -> str:
    return yaml.dump(content, Dumper=_AsText, allow_unicode=True, sort_keys=False, width=110)


def _plain(node: Node) -> Any:
    if isinstance(node.content, dict):
        return {key: _plain(value) for key, value in node.content.items()}
    return [_plain(item) for item in node.content] if isinstance(node.content, list) else node.text


def draft_data(case: Case, kept: Collection[str]) -> Data:
    root = read_yaml(case.folder / CASE_FILE, Problems())
    inputs = {n: _input(case, n, node) for n, node in root["inputs"].mapping.items() if n in kept}
    computed = {n: _computed(case, node) for n, node in root["computed"].mapping.items() if n in kept}
    used = _dimensions_of(case, kept)
    dimensions = {name: _plain(node) for name, node in root["dimensions"].mapping.items() if name in used}
    keys = ("decimal", "methods", "result", "settings", "columns")
    content = {key: _plain(root[key]) for key in keys if key in root}
    content |= {"dimensions": dimensions, "inputs": inputs, "computed": computed}
    if "settings" in content:
        wanted = settings_in_use(case.model, kept, [as_yaml(inputs)])
        content["settings"] = {name: text for name, text in content["settings"].items() if name in wanted}
    files = _tables(case, dimensions, inputs)
    for name in (OWN_FORMULAS, *_series(inputs)):
        if (case.folder / name).is_file():
            files[name] = read_bytes(case.folder / name)
    if (language := case.language) != language_in(root):
        content.pop("decimal", None)
        content = {
            "language": language.code,
            "decimal": language.decimal_mark,
            **translated_yaml(content, language),
        }
        files |= {name: translated_table(files[name], language) for name in files if name.endswith(".csv")}
    return Data({key: as_yaml({key: value}) for key, value in content.items() if value}, files)


def _dimensions_of(case: Case, kept: Collection[str]) -> set[str]:
    model = case.model
    bodies = [definition.body for name in kept for definition in model.definitions(name)]
    summed = {
        node.over.index.dimension.name for b in bodies for node in walk(b) if isinstance(node, Aggregate)
    }
    return summed.union(*(model.quantity(name).per for name in kept))


def _input(case: Case, name: str, node: Node) -> dict[str, Any]:
    entry: dict[str, Any] = _plain(node)
    quantity, cells = case.model.quantity(name), case.model.cells(name)
    if "from" in entry and all(cell.number is not None for cell in cells.values()):
        del entry["from"]  # the other case stays behind
        for key, cell in cells.items():
            *path, last = ("values", *key) if key else ("value",)
            reduce(lambda within, part: within.setdefault(part, {}), path, entry)[last] = cell.text
    if "values" in entry:
        entry["values"] = _without_provenance(entry["values"], len(quantity.per))
    entry.pop("shown_only", None)
    entry.pop("definition", None)  # it says how the old decision measured it
    return entry | {
        "kind": "assumed",
        "source": case.language.say("draft.to_replace", annex=case.about.short_title),
    }


def _without_provenance(values: Any, depth: int) -> Any:
    if depth:
        return {member: _without_provenance(value, depth - 1) for member, value in values.items()}
    if not isinstance(values, dict):
        return values
    return values.get("value") or {key: v for key, v in values.items() if key not in ("kind", "source")}


def _computed(case: Case, node: Node) -> dict[str, Any]:
    entry: dict[str, Any] = _plain(node) or {}
    if "round" in entry:
        entry["round"] |= {
            "kind": "assumed",
            "source": case.language.say("draft.to_confirm", annex=case.about.short_title),
        }
    return entry


def _series(content: Any) -> list[str]:
    """The files that the estimates name, and the workbooks of single cells."""
    if not isinstance(content, dict):
        return []
    named = [text for text in content.get("estimate", {}).values() if "/" not in text and "\\" not in text]
    named += [content["table"]] if "cell" in content else []
    return named + [name for key, value in content.items() if key != "estimate" for name in _series(value)]


def _tables(case: Case, dimensions: Mapping[str, Any], inputs: Mapping[str, Any]) -> dict[str, bytes]:
    """Each table with only the columns that the draft reads."""
    wanted: dict[str, list[str]] = defaultdict(list)
    for name, entry in dimensions.items():
        if "table" in entry:
            wanted[entry["table"]] += [name, *entry.get("attributes", ())]
    for name, entry in inputs.items():
        if "table" in entry and "cell" not in entry:
            per, column = case.model.quantity(name).per, entry.get("column", name)
            wanted[entry["table"]] += (
                [*per[:-1], *column.values()] if isinstance(column, dict) else [*per, column]
            )
    files = {}
    for name, columns in wanted.items():
        file = Node(name, Place(case.folder / CASE_FILE))
        try:
            table = case.files.table(file, columns)
        except BijlageError:  # a model, in which the case finds its figures by sheet or by label
            files[name] = read_bytes(case.files.file(file))
            continue
        keep = [n for n, header in enumerate(table.header) if fold(header) in map(fold, [*columns, "label"])]
        if (
            len(keep) == len(table.header)
            or len(keep) < len(set(columns))
            or any(table.units)
            or not name.endswith(".csv")
        ):
            files[name] = read_bytes(case.files.file(file))
            continue
        text = io.StringIO()
        rows = ([row[n] if n < len(row) else "" for n in keep] for row in (table.header, *table.rows))
        csv.writer(text, delimiter=";", lineterminator="\n").writerows(rows)
        files[name] = text.getvalue().encode()
    return files
