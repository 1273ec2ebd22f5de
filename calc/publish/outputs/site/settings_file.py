"""Reads a mkdocs.yml as MkDocs does, with its tags and INHERIT, and names the line of a fault."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import yaml
from mkdocs.utils.yaml import get_yaml_loader

from calc.errors import BijlageError, Place
from calc.inputs.text import MEGABYTE, read_text

MOST_VALUES = 100_000
# Material's manual names functions, and calls one. Any other Python tag would run code unannounced.
RUNS_CODE = re.compile(r"tag:yaml\.org,2002:python/(?!name:|object/apply:pymdownx\.slugs\.)")


def read(file: Path, root: Path, heirs: tuple[Path, ...] = ()) -> tuple[dict[str, Any], list[Path]]:
    """The settings, and the files that they come from."""
    kind = get_yaml_loader()  # type: ignore[no-untyped-call, unused-ignore]
    kind.add_constructor("!relative", partial(_relative, file, root))
    try:
        loader = kind(read_text(file, MEGABYTE))
        tree = loader.get_single_node()
        settings = {} if tree is None else loader.construct_document(_checked(tree, file))
    except (yaml.YAMLError, RecursionError, ValueError, TypeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", "it is not YAML")
        raise BijlageError(f"cannot read the file: {cause}", Place(file, mark and mark.line + 1)) from None
    if not isinstance(settings, dict):
        raise BijlageError("expected lines like 'site_name: Bijlagen'", Place(file, 1))
    if "INHERIT" not in settings:
        return settings, [file]
    parent = (file.parent / str(settings.pop("INHERIT"))).resolve()
    if parent in heirs:
        raise BijlageError("these files inherit from each other", place(file, "INHERIT"))
    inherited, files = read(parent, root, (*heirs, parent))
    return merged(inherited, settings), [file, *files]


def merged(below: Mapping[str, Any], above: Mapping[str, Any]) -> dict[str, Any]:
    """Mappings are joined at every depth; anything else is replaced."""
    both = {key for key in above if isinstance(above[key], dict) and isinstance(below.get(key), dict)}
    return {**below, **above, **{key: merged(below[key], above[key]) for key in both}}


def place(file: Path, word: str) -> Place:
    """The line that starts with this key, or else the first that holds the word."""
    lines = list(enumerate(read_text(file).split("\n") if file.exists() else [], 1))
    found = [n for n, line in lines if line.startswith(word)] + [n for n, line in lines if word in line]
    return Place(file, found[0] if found else None)


def _checked(tree: yaml.Node, file: Path) -> yaml.Node:
    waiting = [tree]
    for _ in range(MOST_VALUES):
        node = waiting.pop()
        if RUNS_CODE.match(node.tag):
            cause = "this tag would run Python; of those only !!python/name is supported"
            raise BijlageError(cause, Place(file, node.start_mark.line + 1))
        if isinstance(node, yaml.MappingNode):
            waiting += [part for pair in node.value for part in pair]
        elif isinstance(node, yaml.SequenceNode):
            waiting += node.value
        if not waiting:
            return tree
        if len(waiting) > MOST_VALUES:
            break
    raise BijlageError(f"with its aliases written out the file has over {MOST_VALUES:,} values", Place(file))


def _relative(file: Path, root: Path, loader: yaml.Loader, node: yaml.Node) -> str:
    name, _, rest = str(node.value).partition("/")
    folders = {"$config_dir": file.parent, "$docs_dir": root / "docs"}
    if name not in folders:
        raise BijlageError("!relative takes $config_dir or $docs_dir", Place(file, node.start_mark.line + 1))
    return os.fspath(folders[name] / rest)
