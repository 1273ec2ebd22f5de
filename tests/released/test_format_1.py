"""What worked with the release of format 1 (commit 2c5ce1f) still works.

The projects in format-1 are as that commit wrote or accepted them, and the JSON files say what it gave.
"""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

from calc.case import catalogue
from calc.formula.formulas import arguments_of
from calc.publish.content.macros import MACROS
from tests.released import observing
from tests.support import bijlage

RELEASE = Path(__file__).parent / "format-1"
PROJECTS = sorted(file.parent.name for file in RELEASE.glob("*/seen.json"))
PRINTED = ("everything", "tutorial")  # the PDFs of the other drafts would only cost time


def recorded(*path):
    return json.loads(RELEASE.joinpath(*path).read_text(encoding="utf-8"))


def kept(old, new, path="answer"):
    """Every difference of `new` from `old`, other than keys that were added."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from kept(value, new[key], f"{path}.{key}") if key in new else [f"{path}.{key} is gone"]
    elif old != (pytest.approx(new, rel=1e-10, abs=1e-14) if isinstance(new, float) else new):
        yield f"{path} was {old!r} and is {new!r}"


def lost(old, new):
    return [name for name in old if name not in new] + [
        f"{name}#{id}"
        for name in old.keys() & new.keys()
        for id in {*old[name].split()} - {*new[name].split()}
    ]


@pytest.mark.parametrize("name", PROJECTS)
def test_a_released_project_gives_the_same_answers(name):
    seen = recorded(name, "seen.json")
    for command in observing.commands(RELEASE / name):
        old, new = seen[command], observing.answer(command, RELEASE / name)
        if command == "check":  # the wording of a note and the choice of a witness are free
            assert all({"note", "witness"} <= finding.keys() for finding in new)
            old = {n: {k: v for k, v in f.items() if k not in ("note", "witness")} for n, f in enumerate(old)}
            new = dict(enumerate(new))
        assert list(kept(old, new, command)) == []


@pytest.mark.parametrize("name", PROJECTS)
def test_a_released_project_builds_strictly_and_keeps_its_addresses(name, tmp_path):
    seen, site = recorded(name, "seen.json"), tmp_path / "site"
    options = () if name in PRINTED else ("--no-pdf",)
    result = bijlage("build", "--strict", "--no-cache", "--out", site, *options, cwd=RELEASE / name)
    assert result.returncode == 0, result.stderr
    old = {file: ids for file, ids in seen["addresses"].items() if not (options and file.endswith(".pdf"))}
    assert lost(old, observing.addresses(site)) == []
    now = observing.downloads(site, observing.commands(RELEASE / name)[0].split()[1])
    assert now["csv"][: len(seen["downloads"]["csv"])] == seen["downloads"]["csv"]
    assert set(seen["downloads"]["json"]) <= set(now["json"])


def test_the_bundled_annexes_keep_their_addresses(site):
    gone = lost(recorded("bundled-addresses.json"), observing.addresses(site))
    assert [address for address in gone if not re.match("manual/.*#", address)] == []  # ids in examples


def test_a_copy_of_the_released_mkdocs_yml_works_with_mkdocs_itself(tmp_path):
    project = shutil.copytree(RELEASE / "everything", tmp_path / "project")
    result = bijlage("build", "--strict", cwd=project, env={}, module="mkdocs")
    assert result.returncode == 0, result.stderr
    assert re.search(
        r'data-figure="wacc"[^>]*>5,6%<', (project / "site/index.html").read_text(encoding="utf-8")
    )


def test_every_released_call_is_still_valid():
    formulas = [*catalogue.FORMULAS.values(), *(f for m in catalogue.METHODS.values() for f in m.formulas)]
    old, new = recorded("interface.json"), observing.interface(MACROS, formulas, arguments_of)
    for kind in ("commands", "formulas"):
        for name, words in old[kind].items():
            assert set(words) <= set(new[kind][name]), name
    for kind in ("api", "macros"):
        for name, before in old[kind].items():
            now = new[kind][name]
            by_position = [argument for argument, keyword_only, _ in before if not keyword_only]
            assert [a for a, keyword_only, _ in now if not keyword_only][: len(by_position)] == by_position, (
                name
            )
            assert {a for a, _, _ in before} <= {a for a, _, _ in now}, name
            assert {a for a, _, required in now if required} <= {
                a for a, _, required in before if required
            }, name


def keys_in(content, schema):
    if isinstance(content, dict):
        yield from content.get("properties", ()) if schema else content
        content = list(content.values())
    for inner in content if isinstance(content, list) else ():
        yield from keys_in(inner, schema)


def test_the_project_everything_has_every_released_key_and_macro():
    project = RELEASE / "everything"
    case = yaml.safe_load((project / "data/alles/case.yml").read_text(encoding="utf-8"))
    assert set(keys_in(recorded("case.schema.json"), True)) - set(keys_in(case, False)) == set()
    chapters = "".join(file.read_text(encoding="utf-8") for file in project.glob("docs/**/*.md"))
    assert set(re.findall(r"\{\{ (\w+)\(", chapters)) == set(recorded("interface.json")["macros"])
