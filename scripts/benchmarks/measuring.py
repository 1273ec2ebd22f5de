"""Times a command, and holds the result against its targets."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

HEADINGS = (
    "| Measured | Seconds | CPU seconds | Peak MB | Pages | Ratio | At most | Target |\n" + "|---" * 8 + "|"
)
# An installed package has its bytecode, also where this shell forbids writing any.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


@dataclass(frozen=True, slots=True)
class Run:
    seconds: float
    processor: float | None = None  # seconds, of all its processes together
    megabytes: float | None = None  # of its largest process


@dataclass(frozen=True, slots=True)
class Row:
    label: str
    runs: Sequence[Run]
    pages: int | None = None
    most_seconds: float | None = None
    most_megabytes: float | None = 600
    beside: Row | None = None  # what the ratio is to
    most_ratio: float | None = None

    @property
    def seconds(self) -> float:
        return statistics.median(run.seconds for run in self.runs)

    @property
    def megabytes(self) -> float | None:
        return max((run.megabytes for run in self.runs if run.megabytes), default=None)

    @property
    def ratio(self) -> float | None:
        return self.seconds / self.beside.seconds if self.beside else None

    @property
    def targets(self) -> dict[str, bool]:
        """Each target in words, and whether it is met."""
        limits = (
            ("{:g} s", self.seconds, self.most_seconds),
            ("ratio {:g}", self.ratio, self.most_ratio),
            ("{:g} MB", self.megabytes, self.most_megabytes),
        )
        return {words.format(most): found <= most for words, found, most in limits if found and most}

    @property
    def met(self) -> bool:
        return all(self.targets.values())

    def __str__(self) -> str:
        processor = [run.processor for run in self.runs if run.processor]
        missed = ", ".join(target for target, met in self.targets.items() if not met)
        cells = (
            self.label,
            _shown(self.seconds),
            _shown(statistics.median(processor) if processor else None),
            f"{self.megabytes:.0f}" if self.megabytes else "",
            str(self.pages or ""),
            _shown(self.ratio),
            ", ".join(self.targets),
            f"**missed** {missed}" if missed else "met" if self.targets else "",
        )
        return f"| {' | '.join(cells)} |"


def _shown(number: float | None) -> str:
    return "" if number is None else f"{number:.{2 if number < 10 else 1}f}"


def python(*arguments: str, cwd: Path, status: int = 0) -> Run:
    """Run Python to its end. Another exit status ends the benchmark, since it would pass for speed."""
    with tempfile.TemporaryFile("w+", errors="replace") as errors:
        start = time.perf_counter()
        with subprocess.Popen(
            [sys.executable, *arguments], cwd=cwd, env=ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=errors
        ) as process:
            _, ended, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if os.waitstatus_to_exitcode(ended) != status:
            errors.seek(0)
            raise SystemExit(f"{errors.read()}\nfailed: python {' '.join(arguments)}")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Run(seconds, usage.ru_utime + usage.ru_stime, megabytes)


def bijlage(*arguments: str, cwd: Path, status: int = 0) -> Run:
    return python("-m", "calc", *arguments, cwd=cwd, status=status)
