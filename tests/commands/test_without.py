"""`--without` leaves a peer out."""

import json

import pytest

from tests.released.observing import run
from tests.support import write_files

CASE = """\
format: 1
title: Proef
result: average
dimensions:
  peer: {label: Onderneming, letter: i, members: {A: A, B=b: B, C: C}, removable: true}
  window: {label: Venster, letter: w, members: {short: kort}}
inputs:
  beta: {label: Bèta, symbol: b, per: peer, values: {A: "0,2", B=b: "0,4", C: "0,9"}, kind: assumed, source: fictief}
computed:
  average: {label: Gemiddelde, symbol: m, expr: "mean(beta, over=peer)"}
  gap: {label: Afstand, symbol: g, expr: "beta[C] - average"}
  twice: {label: Dubbel, symbol: d, expr: 2 * gap}
"""  # noqa: E501


@pytest.fixture
def command(tmp_path):
    write_files(tmp_path, {"data/proef/case.yml": CASE})
    return lambda name, *words: run(name, "proef", *words, cwd=tmp_path)


@pytest.mark.parametrize(
    ("words", "average", "twice"),
    [
        (["--without", "peer=A"], 0.65, 0.5),
        (["--without", "peer=a", "--without", "peer = B=b"], 0.9, 0),
        (["--without", "peer=A", "--set", "beta[C]=0,6"], 0.5, 0.2),
        (["--without", "peer=C"], 0.3, None),  # it rests on that very peer
    ],
)
def test_values(command, words, average, twice):
    status, out, err = command("values", "--json", *words)
    assert (status, err) == (0, "")
    found = json.loads(out)
    assert [found["average"]["value"], found["twice"]["value"]] == pytest.approx([average, twice])
    assert ("beta[A]" in found) == (twice is None)


def test_explain(command):
    out = command("explain", "average", "--without", "peer=C")[1]
    assert "average = 0,30" in out and "beta[A]" in out and "beta[C]" not in out
    assert "missing: beta[C]" in command("explain", "twice", "--without", "peer=C")[1]


@pytest.mark.parametrize(
    ("members", "message"),
    [
        (["A"], "--without takes DIMENSION=MEMBER"),
        (["peers=A"], "did you mean 'peer'?"),
        (["peer=D"], "unknown peer 'D'"),
        (["window=short"], "lacks `removable: true`"),
        (["peer=A", "peer=B=b", "peer=C"], "average cannot be computed without at least one peer"),
    ],
)
def test_what_cannot_be_left_out(command, members, message):
    status, out, err = command("values", *(f"--without={member}" for member in members))
    assert (status, out) == (2, "") and message in err


@pytest.mark.parametrize("change", [("--without", "peer=Terna"), ("--set", "gearing=60%")])
def test_a_change_says_that_it_computes_with_unrounded_inputs(tmp_path, change):
    words = ("values", "wacc-net-op-zee-2017", "--json", *change)
    status, out, err = run(*words, cwd=tmp_path)
    assert (status, "unrounded.csv" in err, "wacc[2016]" in json.loads(out)) == (0, True, True)
    assert run(*words, "--as-printed", cwd=tmp_path)[2] == ""
