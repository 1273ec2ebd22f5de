"""What the tests of the WACC annexes share."""

import json
from functools import cache

from calc.case.project import Project
from tests.support import ROOT, bijlage


@cache
def case(annex):
    """From its printed inputs, which is what the expected values were worked out from."""
    return Project(ROOT).case(annex).as_printed


def percents(model, name, columns):
    return [model.cell(f"{name}[{column}]").value * 100 for column in columns]


@cache
def findings(annex):
    result = bijlage("check", annex, "--json")
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def not_exact(annex):
    """The verdict of each figure that is not exact, by its name without index."""
    return {(f["name"].split("[")[0], f["verdict"]) for f in findings(annex) if f["verdict"] != "exact"}
