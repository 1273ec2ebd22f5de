#!/usr/bin/env python3
"""Write the manual's reference pages from the code. A test fails when they are out of date."""

from __future__ import annotations

import argparse
import inspect
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from calc import api, cli
from calc.case import catalogue, schema
from calc.draft.project import chapter_templates
from calc.formula import Domain, Formula, Index
from calc.formula.formulas import arguments_of
from calc.formula.quantity import worded
from calc.language import ENGLISH
from calc.publish.content.macros import MACROS
from calc.units import Unit

HERE = Path(__file__).resolve().parent
MANUAL = HERE.parent / "docs" / "manual"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def signature(function: Callable[..., object], skip: int = 0) -> str:
    whole = inspect.signature(function)
    bare = [p.replace(annotation=p.empty) for p in list(whole.parameters.values())[skip:]]
    return function.__name__ + str(inspect.Signature(bare)).replace("'", '"').replace("<factory>", "...")


def commands() -> list[tuple[str, str, str]]:
    found = []
    for name, summary in cli.COMMANDS.items():
        parser = argparse.ArgumentParser(add_help=False)
        cli.module_of(name).configure(parser)
        rows = [(f"`{_argument(action)}`", action.help or "") for action in parser._actions]
        found.append((name, summary, table(["Argument", "Meaning"], rows)))
    return found


def _argument(action: argparse.Action) -> str:
    value = str(
        action.metavar or ("{" + ",".join(action.choices) + "}" if action.choices else action.dest.upper())
    )
    if not action.option_strings:
        return f"[{value}]" if action.nargs == "?" else value
    return action.option_strings[-1] + ("" if action.nargs == 0 else f" {value}")


def keys(section: schema.Schema, besides: Iterable[str] = ()) -> str:
    def meaning(key: str, about: schema.Schema) -> str:
        choices = f" One of {', '.join(f'`{word}`' for word in about['enum'])}." if "enum" in about else ""
        return f"{about['description']}{choices}{' Required.' * (key in section.get('required', ()))}"

    described = {key: about for key, about in section["properties"].items() if key not in besides}
    return table(["Key", "Meaning"], ((f"`{key}`", meaning(key, about)) for key, about in described.items()))


def formulas(listed: Iterable[Formula]) -> str:
    marks: dict[object, str] = {
        Domain: " (dimension)",
        Index: " (dimension)",
        int: " (setting)",
        str: " (setting)",
    }

    def row(formula: Formula) -> list[str]:
        arguments = ", ".join(
            f"`{name}`{marks.get(kind, '')}" for name, kind in arguments_of(formula).items()
        )
        return [f"`{formula.name}`", arguments, " ".join((inspect.getdoc(formula.function) or "").split())]

    return table(["Formula", "Arguments", "Gives"], map(row, listed))


def pages() -> dict[Path, str]:
    templates = chapter_templates(HERE / "reference")
    offered = {name: getattr(api, name) for name in api.__all__}
    context = {
        "commands": commands(),
        "macros": MACROS,
        "schema": schema,
        "catalogue": catalogue,
        "units": [name for name, thing in offered.items() if isinstance(thing, Unit)],
        "offered": {name: thing for name, thing in offered.items() if not isinstance(thing, Unit)},
        "words": lambda quantity: worded(quantity, ENGLISH).label,
        "doc": inspect.getdoc,
        **{helper.__name__: helper for helper in (table, signature, keys, formulas)},
    }
    return {
        MANUAL / name: templates.get_template(name).render(context) for name in templates.list_templates()
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
