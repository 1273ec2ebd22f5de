"""YAML in which every scalar stays text and knows its line. So `0.40`, `NO` and `0,40` arrive as written."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import yaml

from calc.errors import BijlageError, Place, Problem, Problems
from calc.inputs.text import MEGABYTE, read_text

MOST_BYTES = MEGABYTE
MOST_DEPTH = 20
MOST_VALUES = 100_000
"""Counted with every alias written out."""

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LAYOUT = re.compile(r"^[ \u00a0]*(?:-[ \u00a0]+)?(?:[\w-]+:\u00a0)?", re.MULTILINE)
"""Where text copied from a web page has no-break spaces, which YAML does not count as spaces."""
_ESCAPED = re.compile("[\x00-\x09\x0b-\x1f\x85\u2028\u2029]")


@dataclass(slots=True)
class Node:
    """A text, list or mapping. A mapping's value has the line of its key."""

    content: str | list[Node] | dict[str, Node]
    place: Place
    valid: bool = True
    """False once the schema has found a fault in or below it."""

    @property
    def text(self) -> str:
        return self.content.strip() if isinstance(self.content, str) else ""

    @property
    def mapping(self) -> dict[str, Node]:
        return self.content if isinstance(self.content, dict) else {}

    @property
    def listed(self) -> list[Node]:
        """The items of a list; a single value counts as a list of one."""
        return self.content if isinstance(self.content, list) else [self] if self.content else []

    def __getitem__(self, key: str) -> Node:
        """The value of a key; an empty text, at this node's line, where it is absent."""
        return self.mapping.get(key) or Node("", self.place)

    def __contains__(self, key: str) -> bool:
        return key in self.mapping

    def flag(self, key: str) -> bool:
        return self[key].text.lower() in ("true", "yes")

    def values(self) -> Iterator[Node]:
        """Every single value in or below this node."""
        if isinstance(self.content, str):
            yield self
        else:
            for item in self.mapping.values() or self.listed:
                yield from item.values()

    def texts(self) -> dict[str, str]:
        return {key: node.text for key, node in self.mapping.items()}


def with_plain_layout(text: str) -> str:
    """A pasted text may have no-break spaces where YAML wants plain ones."""
    return _LAYOUT.sub(lambda found: found[0].replace("\u00a0", " "), text)


def read_yaml(path: Path, problems: Problems) -> Node:
    """The file's one document. Faults that do not stop the reading are added to `problems`."""
    document, found = _parsed(read_text(path, MOST_BYTES), path)
    problems.found += found
    return document


@lru_cache(maxsize=32)
def _parsed(text: str, path: Path) -> tuple[Node, list[Problem]]:
    """A build reads a case file for its title, and again to compute it."""
    problems = Problems()
    try:
        events = yaml.parse(with_plain_layout(text), Loader=_LOADER)
        return _Reader(path, events, problems).document(), problems.found
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = " ".join(filter(None, (getattr(error, part, "") for part in ("problem", "context")))) or error
        raise BijlageError(
            f"this is not valid YAML: {cause}. Indent with spaces, and put single quotes around a text "
            "that holds ': ', a bracket or a brace",
            Place(path, mark.line + 1 if mark else None),
        ) from None


class _Reader:
    def __init__(self, path: Path, events: Iterator[Any], problems: Problems) -> None:
        self.path, self.events, self.problems = path, events, problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        found: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                found.append(self._node(event, 0))
        if len(found) > 1:
            raise BijlageError("the file holds a second document; remove the '---' line", found[1].place)
        return found[0] if found else Node("", Place(self.path, 1))

    def _node(self, event: Any, depth: int) -> Node:
        place = Place(self.path, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise BijlageError(f"the alias *{event.anchor} has no complete anchor before it", place)
            node, size, height = self.anchors[event.anchor]
            self._spend(size, depth + height, place)
            return Node(node.content, place)
        before, deepest, self.deepest = self.count, self.deepest, depth
        self._spend(1, depth, place)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise BijlageError(f"YAML tags such as {event.tag} are not supported", place)
        if isinstance(event, yaml.ScalarEvent):
            if event.style == '"' and _ESCAPED.search(event.value):
                self.problems.add("between double quotes a backslash is an escape; use single quotes", place)
            node = Node(event.value, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node([self._node(item, depth + 1) for item in self._until(yaml.SequenceEndEvent)], place)
        else:
            node = Node(self._mapping(depth, flow=bool(event.flow_style)), place)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        return node

    def _spend(self, values: int, depth: int, place: Place) -> None:
        self.count, self.deepest = self.count + values, max(self.deepest, depth)
        if depth > MOST_DEPTH:
            raise BijlageError(f"the file is nested deeper than the limit of {MOST_DEPTH} levels", place)
        if self.count > MOST_VALUES:
            raise BijlageError(
                f"with its aliases the file exceeds the limit of {MOST_VALUES:,} values", place
            )

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def _mapping(self, depth: int, *, flow: bool) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        last, last_end = None, -2
        for event in self._until(yaml.MappingEndEvent):
            key, value_event = self._node(event, depth + 1), next(self.events)
            value = self._node(value_event, depth + 1)
            touches = flow and event.start_mark.index == last_end + 1
            if touches and last and last.text[-1:].isdigit() and key.text[:1].isdigit() and not value.content:
                last.content = f"{last.text},{key.text}"  # YAML split {low: 0,40} at its decimal comma
                last_end = event.end_mark.index
                continue
            if not isinstance(key.content, str):
                self.problems.add("a key must be plain text; put quotes around it", key.place)
            elif key.text == "<<":
                merged = {k: v for source in reversed(value.listed) for k, v in source.mapping.items()}
            elif key.text in entries:
                first = entries[key.text].place.line
                self.problems.add(f"duplicate key '{key.text}' (first on line {first})", key.place)
            else:
                entries[key.text] = value
            value.place = key.place
            last, last_end = value, value_event.end_mark.index
        return {**merged, **entries}
