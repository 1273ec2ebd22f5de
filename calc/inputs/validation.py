"""Holds a YAML file against a JSON Schema, with lines and suggestions that a general validator lacks.

It knows the keywords that the case schema uses: type, properties, additionalProperties, propertyNames,
required, items, enum, pattern and anyOf. A schema's `title` says what a value must look like.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from calc.errors import Problems, nearest
from calc.inputs.yamlfile import Node

Schema = Mapping[str, Any]
_SHAPES = {"object": "keys with values", "array": "a list", "string": "a single value"}


def validate(node: Node, schema: Schema, name: str, problems: Problems) -> None:
    before = len(problems.found)
    options = schema.get("anyOf", [schema])
    shape = (
        "object"
        if isinstance(node.content, dict)
        else "array"
        if isinstance(node.content, list)
        else "string"
    )
    fitting = next((option for option in options if shape in option.get("type", _SHAPES)), None)
    if fitting is None and node.content == "":  # a key with nothing under it
        fitting, shape = next(((o, "object") for o in options if o["type"] == "object"), (None, shape))
    if fitting is None:
        wanted = (words for kind, words in _SHAPES.items() if any(kind in o["type"] for o in options))
        problems.add(f"'{name}' takes {' or '.join(wanted)}", node.place)
    elif shape == "object":
        _mapping(node, fitting, name, problems)
    elif shape == "array":
        for item in node.listed:
            validate(item, fitting["items"], name, problems)
    else:
        _scalar(node, fitting, name, problems)
    node.valid = len(problems.found) == before


def _mapping(node: Node, schema: Schema, name: str, problems: Problems) -> None:
    known, others = schema.get("properties", {}), schema.get("additionalProperties", {})
    for key, value in node.mapping.items():
        if key not in known and others is False:
            split = "; a text with a comma needs quotes between braces" if value.content == "" else ""
            problems.add(f"unknown key '{key}' in '{name}'{split or nearest(key, known)}", value.place)
            continue
        validate(value, known.get(key, others), key, problems)
        if (names := schema.get("propertyNames")) and not re.search(names["pattern"], key):
            problems.add(f"'{key}' must be {names['title']}", value.place)
            value.valid = False
    for key in schema.get("required", ()):
        if key not in node:
            problems.add(f"'{name}' has no '{key}'", node.place)


def _scalar(node: Node, schema: Schema, name: str, problems: Problems) -> None:
    if "enum" in schema and node.text not in schema["enum"]:
        problems.add(f"'{name}' cannot be '{node.text}'{nearest(node.text, schema['enum'])}", node.place)
    elif "pattern" in schema and not re.search(schema["pattern"], node.text):
        problems.add(f"'{name}' must be {schema['title']}, not '{node.text}'", node.place)
    elif schema.get("minLength") and not node.text:
        problems.add(f"'{name}' is empty", node.place)
