"""Changes the top-level keys of a YAML file, and leaves its comments and the rest as they are."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress

import yaml

from calc.draft.data import as_yaml
from calc.inputs.yamlfile import with_plain_layout

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # the parser that reads a case


def with_keys(text: str, *, added: Mapping[str, str], removed: Collection[str] = ()) -> str:
    """The `added` keys follow the first key, in place of any of their name."""
    text, gone = with_plain_layout(text), {*added, *removed}
    content = yaml.load(text, Loader=_LOADER) or {}
    wanted = {key: value for key, value in content.items() if key not in gone} | dict(added)
    lines = text.split("\n")
    tree = yaml.compose(text, Loader=_LOADER)
    for number, (key, value) in reversed(list(enumerate(tree.value if tree else ()))):
        first, end = key.start_mark.line, value.end_mark
        last = end.line + bool(end.column)
        kept = [] if key.value in gone else lines[first:last]
        lines[first:last] = kept + (as_yaml(dict(added)).splitlines() if added and not number else [])
    edited = "\n".join(lines)
    with suppress(yaml.YAMLError):
        if yaml.load(edited, Loader=_LOADER) == wanted:
            return edited
    return as_yaml(wanted)  # it is all on one line, or a key that went held an anchor
