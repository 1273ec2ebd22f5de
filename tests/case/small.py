"""A fictional case from a few lines, for tests of what it computes and says."""

import json

from calc.case.project import Project
from tests.support import write_files

DIMENSIONS = """\
dimensions:
  year: {label: Jaar, letter: t, from: 2020, to: 2022}
  peer: {label: Onderneming, letter: i, members: {A: {country: NL}, B: {country: DE}, C: {country: NL}}}
"""


def _input(name, value):
    """A text, a text per peer or per year, or that with a mapping of more keys."""
    value, more = value if isinstance(value, tuple) else (value, {})
    entry = {"label": name, "symbol": name, "kind": "adopted", "source": "fictief", "shown_only": True}
    if isinstance(value, dict):
        entry |= {"values": value, "per": "year" if "2021" in value else "peer"}
    else:
        entry["value"] = value
    first = next(iter(value.values())) if isinstance(value, dict) else value
    return entry | {"unit": "percent" if "%" in first else "euro" if "€" in first else "number"} | more


def case_text(inputs, computed, more=""):
    """What is computed is an `expr`, or its whole entry."""
    entries = {name: {"expr": entry} if isinstance(entry, str) else entry for name, entry in computed.items()}
    sections = {
        "inputs": {name: _input(name, value) for name, value in inputs.items()},
        "computed": {name: {"label": name, **entry} for name, entry in entries.items()},
    }
    lines = [
        f"{key}:\n"
        + "".join(f"  {n}: {json.dumps(entry, ensure_ascii=False)}\n" for n, entry in found.items())
        for key, found in sections.items()
        if found
    ]
    return f"format: 1\ntitle: Proef\n{more}{DIMENSIONS}{''.join(lines)}"


def small(root, inputs, computed, more="", files=(), id="proef"):
    own = {"case.yml": case_text(inputs, computed, more), **dict(files)}
    return Project(write_files(root, {f"data/{id}/{name}": text for name, text in own.items()})).case(id)


def texts(case, name):
    return [cell.text.replace("\u00a0", " ") for cell in case.model.cells(name).values()]


def warnings(case):
    return " ".join(problem.message for problem in case.warnings)
