"""Output that is sent to a file or pipe on Windows, which takes the code page for that."""

import json
import os
import subprocess
import sys

import pytest

from tests.support import ROOT, TINY_CASE, tiny_project

CASE = TINY_CASE.replace('"2,00%"', '"-4,12%"').replace("randnummer 1", "β van ČEZ ≤ één €")


def output(root, encoding, *words):
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONIOENCODING": encoding}
    done = subprocess.run(
        [sys.executable, "-m", "calc", *words], cwd=root, env=environment, capture_output=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.decode(encoding)


@pytest.mark.parametrize(
    ("encoding", "figure", "source"),
    [
        ("cp1252", "-0,12%", "beta van CEZ <= één €"),
        ("cp850", "-0,12%", "beta van CEZ <= één EUR"),
        ("utf-8", "−0,12%", "β van ČEZ ≤ één €"),
    ],
)
def test_what_the_encoding_lacks_is_spelt_out(tmp_path, encoding, figure, source):
    root = tiny_project(tmp_path, {"data/klein/case.yml": CASE})
    text = output(root, encoding, "explain", "klein", "cost_of_equity")
    assert figure in text
    assert source in text
    assert "\\u" not in text


def test_json_loses_nothing(tmp_path):
    root = tiny_project(tmp_path, {"data/klein/case.yml": CASE})
    assert (
        json.loads(output(root, "cp1252", "values", "klein", "--json"))["cost_of_equity"]["text"] == "−0,12%"
    )
