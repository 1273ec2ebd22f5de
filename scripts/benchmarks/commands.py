"""The commands that must answer at once."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from .measuring import Row, bijlage
from .projects import GAS, ROOT


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    cases = sorted(file.parent.name for file in ROOT.glob("data/*/case.yml"))
    targets = {"--help": 0.3} | {f"values {case}": 0.7 for case in cases if case != GAS}
    for command, most in targets.items():
        bijlage(*command.split(), cwd=scratch)  # the first run compiles Python's bytecode
        measured = [bijlage(*command.split(), cwd=scratch) for _ in range(runs)]
        yield Row(f"`bijlage {command}`", measured, most_seconds=most)
