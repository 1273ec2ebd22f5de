"""What several test modules need."""

import atexit
import json
import os
import subprocess
import sys
from functools import cache
from pathlib import Path
from tempfile import NamedTemporaryFile

import pytest

from calc.publish.build.folders import folder_for
from calc.publish.content.cache import Cache

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
# The bundled cases that have chapters, and so pages and a PDF.
ANNEXES = sorted(path.name for path in ROOT.glob("data/*") if (ROOT / "docs" / path.name).is_dir())
# For rendering those: the charts and math that a build of the site has drawn, or will need.
DRAWN = Cache(folder_for(ROOT))


def needs(available, reason):
    """Skip where something optional is absent. In CI nothing skips: there the test fails instead."""
    return pytest.mark.skipif(not available and not os.environ.get("CI"), reason=reason)


needs_shared = needs(SHARED.is_dir(), "the folder ../shared with reference data is absent")


def environment(**changes):
    """In which another Python finds this checkout."""
    return {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONIOENCODING": "utf-8", **changes}


def bijlage(*words, cwd=ROOT, env=None, module="calc"):
    """Run the command line as a user would, or with `module` that of MkDocs.

    With `env`, even an empty one, a new Python starts. Otherwise it is a fork of a warm one: see warm.py.
    """
    words = list(map(str, words))
    command = [sys.executable, "-m", module, *words]
    if env is not None or sys.platform != "linux":
        changed = environment(**env or {})
        return subprocess.run(command, cwd=cwd, env=changed, capture_output=True, encoding="utf-8")
    with NamedTemporaryFile("r", encoding="utf-8") as out, NamedTemporaryFile("r", encoding="utf-8") as err:
        request = [module, words, str(Path(cwd).resolve()), environment(), [out.name, err.name]]
        print(json.dumps(request), file=_warm().stdin, flush=True)
        status = int(_warm().stdout.readline())
        return subprocess.CompletedProcess(command, status, out.read(), err.read())


@cache
def _warm():
    command = [sys.executable, "-c", "from tests.warm import serve; serve()"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    process = subprocess.Popen(command, cwd=ROOT, env=environment(), **pipes)
    atexit.register(process.communicate)
    return process


TINY_CASE = """\
format: 1
title: Een kleine bijlage
short_title: Klein
publication: Een verzonnen besluit
inputs:
  risk_free_rate: {value: "2,00%", kind: observed, source: randnummer 1}
  market_risk_premium: {value: "5,00%", kind: observed, source: randnummer 2}
  equity_beta: {value: "0,80", kind: observed, source: randnummer 3}
computed:
  market_return: {}
  cost_of_equity: {}
"""


def write_files(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return root


def tiny_project(root, files=()):
    """A project with the one annex `klein` (cost of equity 6%), plus or with `files`, by path from `root`."""
    return write_files(
        root, {"data/klein/case.yml": TINY_CASE, "docs/klein/index.md": "# Klein\n", **dict(files)}
    )


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text, f"{file} does not hold {old!r}"
    file.write_text(text.replace(old, new), encoding="utf-8")


def contents(folder):
    """Every file under `folder`, to compare two outputs byte for byte."""
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}
