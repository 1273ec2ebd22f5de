"""What a program or a bookmark can see of Bijlage. Run as a module, it records that for a release.

    python -m tests.released.observing tests/released/format-1

The records of a release are never rewritten: they say what that release did.
"""

import argparse
import csv
import inspect
import io
import json
import re
import sys
import tempfile
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path

from calc import api, cli

# Fields of a form and headings of the check follow their content; the theme's ids are the theme's.
PASSING_ID = re.compile(r"veld-|controle-|__|noot-")
NUMBERED_ID = re.compile(r"(alinea|formule|tabel|figuur)-")
SERIES = (
    "series data/alles/maanden.csv --column Noord --from 2023-01 --to 2023-06 --frequency monthly --decimal ,",  # noqa: E501
    "beta data/alles/koersen.csv data/alles/index.csv --column Aa --index-column Index --dates day-first",
    "compare alles:low ander",
    "values alles --set gearing=60% --set region=Zuid",
)


def run(*words, cwd):
    """The exit status, the output and the messages of a command."""
    out, err = io.StringIO(), io.StringIO()
    with chdir(cwd), redirect_stdout(out), redirect_stderr(err):
        status = cli.main(list(map(str, words)))
    return status, out.getvalue(), err.getvalue()


def commands(project):
    ids = sorted(case.parent.name for case in project.glob("data/*/case.yml"))
    return [*(f"values {id}" for id in ids), "check", *(SERIES if "alles" in ids else ())]


def answer(command, project):
    status, out, err = run(*command.split(), "--json", cwd=project)
    assert status == 0, err
    return json.loads(out)


def addresses(site, wanted=lambda id: not PASSING_ID.match(id)):
    """Each file that a reader can bookmark, with the ids in it."""
    found = {}
    for path in sorted(site.rglob("*.*")):
        name = path.relative_to(site).as_posix()
        if path.is_file() and not re.match(r"assets/|search/|\.|.*/scenario-", name):
            ids = re.findall(r'\sid="([^"]*)"', path.read_text("utf-8")) if path.suffix == ".html" else ()
            found[name] = " ".join(filter(wanted, ids))
    return found


def downloads(site, id):
    heads = next(csv.reader(io.StringIO((site / id / f"{id}.csv").read_text("utf-8-sig")), delimiter=";"))
    return {"csv": heads, "json": list(json.loads((site / id / f"{id}.json").read_text("utf-8")))}


def _parameters(function, skip=0):
    parameters = list(inspect.signature(function).parameters.values())[skip:]
    return [[p.name, p.kind is p.KEYWORD_ONLY, p.default is p.empty] for p in parameters]


def interface(macros, formulas, arguments_of):
    """Commands with their flags; API and macros with [name, keyword only, required] per argument."""
    flags = {}
    for name in cli.COMMANDS:
        parser = argparse.ArgumentParser(add_help=False)
        cli.module_of(name).configure(parser)
        flags[name] = [flag for action in parser._actions for flag in action.option_strings]
    offered = {name: getattr(api, name) for name in api.__all__}
    methods = ("alias", "attribute", "of", "span", "where")
    offered |= {f"Index.{name}": getattr(api.Index, name) for name in methods}
    made_by_us = (api.Index, api.Term)
    return {
        "commands": flags,
        "api": {n: _parameters(t) if callable(t) and t not in made_by_us else [] for n, t in offered.items()},
        "macros": {macro.__name__: _parameters(macro, 1) for macro in macros},
        "formulas": {formula.name: sorted(arguments_of(formula)) for formula in formulas},
    }


def _write(path, content):
    lines = ",\n".join(f"{json.dumps(k)}: {json.dumps(v, ensure_ascii=False)}" for k, v in content.items())
    path.write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")


def record(release):
    from calc.case import catalogue
    from calc.case.project import bundled_root
    from calc.formula.formulas import arguments_of
    from calc.publish.content.macros import MACROS

    formulas = [*catalogue.FORMULAS.values(), *(f for m in catalogue.METHODS.values() for f in m.formulas)]
    _write(release / "interface.json", interface(MACROS, formulas, arguments_of))
    for project in (*sorted(file.parent for file in release.glob("*/mkdocs.yml")), bundled_root()):
        with tempfile.TemporaryDirectory() as folder:
            site = Path(folder, "site")
            assert run("build", "--strict", "--no-cache", "--out", site, cwd=project)[0] == 0
            if project == bundled_root():
                _write(release / "bundled-addresses.json", addresses(site, NUMBERED_ID.match))
                continue
            seen = {command: answer(command, project) for command in commands(project)}
            first = commands(project)[0].split()[1]
            _write(
                project / "seen.json",
                seen | {"addresses": addresses(site), "downloads": downloads(site, first)},
            )


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
