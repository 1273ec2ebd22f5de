"""`bijlage values` on the x-factor of 60 and of 600 operators."""

from __future__ import annotations

import csv
import random
import shutil
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from .measuring import Row, bijlage
from .projects import GAS, ROOT

KEYS = ("operator", "element", "category", "part", "year", "vintage")


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    few = replace(_computed(scratch, 60, runs), most_seconds=3, most_megabytes=300)
    yield few
    yield replace(_computed(scratch, 600, runs), beside=few, most_ratio=12)


def _computed(scratch: Path, operators: int, runs: int) -> Row:
    write_sector(folder := scratch / f"sector-{operators}", operators // 6)
    measured = [bijlage("values", str(folder), cwd=scratch) for _ in range(runs)]
    return Row(f"`bijlage values`, x-factor of {operators} operators", measured)


def write_sector(folder: Path, copies: int) -> None:
    """The fictional sector several times over, with varied figures. Each copy has its own EHD elements."""
    shutil.copytree(ROOT / "data" / GAS, folder)
    draw = random.Random(copies)

    def copied(column: str, text: str, copy: int) -> str:
        if column == "operator" or (column == "element" and text.startswith("EHD")):
            return f"{text} {copy}"
        if column in KEYS:
            return text
        return f"{float(text) * draw.uniform(0.9, 1.1):.{len(text.partition('.')[2])}f}"

    for path in sorted(set(folder.glob("*.csv")) - {folder / "cpi.csv"}):
        header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
        lines = dict.fromkeys(
            ",".join(copied(column, text, copy) for column, text in zip(header, row, strict=True))
            for copy in range(1, copies + 1)
            for row in rows
        )
        path.write_text("\n".join([",".join(header), *lines, ""]), encoding="utf-8")
