"""A cold build of two annexes, which is enough to use two cores, and of twenty."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from .measuring import Row, bijlage
from .projects import ROOT, WATER, pages, raise_tax_rate


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    few = _built(scratch / "few", 2, runs)
    yield few
    yield replace(_built(scratch / "many", 20, runs), beside=few, most_ratio=11)


def _built(root: Path, annexes: int, runs: int) -> Row:
    for number in range(1, annexes + 1):
        for folder in ("data", "docs"):
            shutil.copytree(ROOT / folder / WATER, root / folder / f"water-{number}")
        raise_tax_rate(root / "data" / f"water-{number}", 25 * number)  # so that no two are the same
    measured = [bijlage("build", "--no-cache", cwd=root) for _ in range(runs)]
    return Row(f"cold build of {annexes} annexes", measured, pages(root / "site"))
