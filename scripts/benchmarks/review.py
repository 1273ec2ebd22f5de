"""The check, `reconcile` and the sensitivity page, on the bundled annexes and on a large fictional case."""

from __future__ import annotations

import random
import statistics
from collections.abc import Iterator
from pathlib import Path

from .measuring import Row, bijlage
from .projects import ROOT

PEERS, COLUMNS = 130, 40
CASE = """\
format: 1
title: Fictional case
fictional: All figures are drawn at random.
columns: [{columns}]
dimensions:
  peer: {{label: Peer, letter: i, table: peers.csv}}
inputs:
  raw: {{label: Beta, symbol: 'b_{{<peer>}}', per: peer, table: peers.csv, kind: observed, source: drawn}}
  debt: {{label: Debt, symbol: 'g_{{<peer>}}', unit: percent, per: peer, table: peers.csv, kind: observed,
    source: drawn}}
  risk_free_rate: {{per: column, table: rates.csv, kind: observed, source: drawn}}
  debt_premium: {{value: 1.12%, kind: observed, source: drawn}}
  market_risk_premium: {{value: 5.00%, kind: observed, source: drawn}}
  transaction_costs: {{value: 0.15%, kind: adopted, source: drawn}}
  gearing: {{value: 50%, kind: adopted, source: drawn}}
  tax_rate: {{value: 25%, kind: adopted, source: drawn}}
computed:
  unlevered_beta: {{with: {{equity_beta: raw, gearing: debt}}}}
  asset_beta: {{formula: {average}, with: {{of: unlevered_beta, over: peer}}}}
  total_debt_premium: {{}}
  cost_of_debt: {{}}
  equity_beta: {{}}
  market_return: {{}}
  cost_of_equity: {{}}
  wacc_nominal: {{}}
  wacc: {{formula: same, with: {{of: wacc_nominal}}, round: {{decimals: 1, kind: adopted, source: drawn}}}}
"""


def _large(root: Path, average: str, *, misprinted: bool = False) -> Path:
    """With `misprinted`, each WACC and cost of equity is printed both too high and too low."""
    draw = random.Random(0)
    peers = {f"P{n}": (draw.randint(40, 120) / 100, draw.randint(20, 60) / 100) for n in range(PEERS)}
    rates = {f"c{n}": draw.randint(100, 400) / 10_000 for n in range(COLUMNS)}
    betas = {peer: beta / (1 + 0.75 * debt / (1 - debt)) for peer, (beta, debt) in peers.items()}
    published = [f"unlevered_beta[{peer}];{beta:.2f}" for peer, beta in betas.items()]
    for column, rate in rates.items():
        debt, equity = rate + 0.0127, rate + getattr(statistics, average)(betas.values()) * 1.75 * 0.05
        for off in (-0.0003 * misprinted, 0.0003 * misprinted):
            published += [
                f"cost_of_debt[{column}];{debt:.2%}",
                f"market_return[{column}];{rate + 0.05:.2%}",
                f"cost_of_equity[{column}];{equity + off:.2%}",
                f"wacc_nominal[{column}];{debt / 2 + equity / 1.5 + off:.2%}",
            ]
    files = {
        "data/large/case.yml": [CASE.format(columns=", ".join(rates), average=average)],
        "data/large/peers.csv": ["peer;raw;debt", *(f"{p};{b:.2f};{g:.0%}" for p, (b, g) in peers.items())],
        "data/large/rates.csv": ["column;risk_free_rate", *(f"{c};{r:.2%}" for c, r in rates.items())],
        "data/large/published.csv": ["source;name;printed", *(f"Table 1;{row}" for row in published)],
        "docs/large/index.md": ["# Sensitivity", "", "{{ sensitivity() }}"],
    }
    for name, lines in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text("\n".join([*lines, ""]), encoding="utf-8")
    return root


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    for case in sorted(file.parent.name for file in ROOT.glob("data/*/published.csv")):
        bijlage("check", case, cwd=scratch)  # the first run compiles Python's bytecode
        measured = [bijlage("check", case, cwd=scratch) for _ in range(runs)]
        yield Row(f"`bijlage check {case}`", measured, most_seconds=2)
    wrong = _large(scratch / "wrong", "mean", misprinted=True)
    for command in ("check", "reconcile"):
        measured = [bijlage(command, "large", cwd=wrong, status=1) for _ in range(runs)]
        yield Row(f"`bijlage {command}`, {PEERS} peers, 80 pairs in conflict", measured, most_seconds=10)
    for average, most in (("median", 10), ("mean", None)):  # in a mean, every peer gets a row of its own
        project = _large(scratch / average, average)
        measured = [bijlage("build", "--no-pdf", "--no-cache", cwd=project) for _ in range(runs)]
        yield Row(
            f"`sensitivity()`, the {average} of {PEERS} peers in {COLUMNS} WACCs", measured, most_seconds=most
        )
