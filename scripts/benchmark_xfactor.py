"""Time `bijlage values` on 60 and 600 operators: `python -m scripts.benchmark_xfactor`. Needs Unix."""

from __future__ import annotations

import csv
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "data" / "xfactor-gas-2011"
KEYS = ("operator", "element", "category", "part", "year", "vintage")
SIZES, RUNS = (60, 600), 3
MOST_SECONDS, MOST_MEGABYTES, MOST_RATIO = 3, 300, 12


def write_sector(folder: Path, copies: int) -> None:
    """The fictional sector several times over, with varied figures. Each copy has its own EHD elements."""
    shutil.copytree(EXAMPLE, folder)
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


def measured(folder: Path) -> tuple[float, float, float]:
    """Seconds on the clock, processor seconds and peak megabytes of one run."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "calc", "values", str(folder)]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"bijlage values failed on {folder.name}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes


def main() -> int:
    results = []
    print(f"Medians of {RUNS} runs\noperators  seconds  processor  peak MB")
    with tempfile.TemporaryDirectory() as scratch:
        for size in SIZES:
            write_sector(folder := Path(scratch, f"sector-{size}"), size // 6)
            runs = [measured(folder) for _ in range(RUNS)]
            seconds, processor, megabytes = map(statistics.median, zip(*runs, strict=True))
            print(f"{size:9}  {seconds:7.2f}  {processor:9.2f}  {megabytes:7.0f}")
            results.append((seconds, megabytes))
    (small, memory), (large, _) = results
    targets = {
        f"{SIZES[0]} operators in under {MOST_SECONDS} s": small < MOST_SECONDS,
        f"{SIZES[0]} operators in under {MOST_MEGABYTES} MB": memory < MOST_MEGABYTES,
        f"{SIZES[1]} take at most {MOST_RATIO} times as long ({large / small:.1f})": large
        <= MOST_RATIO * small,
    }
    for target, met in targets.items():
        print(f"{'met' if met else 'MISSED'}: {target}")
    return 0 if all(targets.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
