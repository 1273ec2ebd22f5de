import pytest

from calc.case.project import Project
from calc.cli import main
from calc.publish.build.publication import render
from tests.support import write_files

CASE = """\
format: 1
title: Een verzonnen besluit
organisation: Voorbeelddienst  # blijft staan
reference: VD/1
date: 2030-01-31
dimensions:
  peer: {label: Onderneming, members: [A, B, C]}
inputs:
  risk_free_rate: {value: "2,00%", kind: observed, source: randnummer 1}
  market_risk_premium: {value: "5,00%", kind: adopted, source: randnummer 2}
  peer_beta:
    label: Bèta van de onderneming
    symbol: b_{<peer>}
    per: peer
    values: {A: "0,60", B: "0,80", C: "1,30"}
    kind: observed
    source: Tabel 1
computed:
  equity_beta: {expr: "median(peer_beta, over=peer)"}
  cost_of_equity: {expr: risk_free_rate + equity_beta * market_risk_premium}
"""
CHAPTER = """\
# Rendement

{{ par() }} Dit besluit stelt het rendement vast.[^wet]

{{ par() }} De premie is {{ value("market_risk_premium") }}, en dat blijft zo.

{{ par() }} Wij hebben partijen gehoord over:

- de rente;
- de bèta.

{{ par() }} Het rendement komt daarmee uit op {{ value("cost_of_equity") }} per jaar.

{{ table(["risk_free_rate", "equity_beta"], title="Parameters") }}

[^wet]: Artikel 7 van de wet.
"""


@pytest.fixture
def run(capsys):
    """The command line, in this process: its exit code, output and errors."""
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


@pytest.fixture
def own(tmp_path, monkeypatch):
    """An organisation's project with the annex `oud`, as the current folder."""
    root = write_files(tmp_path / "eigen", {"data/oud/case.yml": CASE, "docs/oud/index.md": CHAPTER})
    monkeypatch.chdir(root)
    return root


@pytest.fixture
def amended(own, run):
    assert run("amend", "oud", "nieuw")[0] == 0
    return own


@pytest.fixture
def pages(own):
    return lambda **options: {p.name: p.html for p in render(Project(own), exports=False, **options).pages}
