"""Long chains of formulas, whose time must grow with their length."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from .measuring import Row, bijlage

HEAD = """\
format: 1
title: Fictional
inputs:
  q0: {label: Q, value: 1, kind: assumed, source: fictional}
computed:
"""


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    short = _chain(scratch, 1000, runs)
    yield short
    yield replace(_chain(scratch, 10_000, runs), beside=short, most_ratio=11)


def _chain(scratch: Path, length: int, runs: int) -> Row:
    (folder := scratch / f"chain-{length}").mkdir()
    chain = (f"  q{n}: {{label: Q, expr: q{n - 1} + q0}}\n" for n in range(1, length + 1))
    (folder / "case.yml").write_text(HEAD + "".join(chain), encoding="utf-8")
    measured = [bijlage("values", str(folder), cwd=scratch) for _ in range(runs)]
    return Row(f"`values` of {length:,} chained formulas", measured)
