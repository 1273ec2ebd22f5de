"""Runs the benchmarks and prints their rows as a Markdown table. Exits with 1 if a target is missed."""

from __future__ import annotations

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

from . import builds, commands, formulas, growth, preview, reader, review, sector
from .measuring import HEADINGS

# A child's peak memory starts at that of this process, so what makes this one grow goes last.
BENCHMARKS = {
    "commands": commands.rows,
    "formulas": formulas.rows,
    "review": review.rows,
    "serve": preview.rows,
    "xfactor": sector.rows,
    "build": builds.rows,
    "growth": growth.rows,
    "reader": reader.rows,
}


def main() -> int:
    parser = argparse.ArgumentParser("scripts/benchmark.py", description=__doc__)
    parser.add_argument("--runs", type=int, default=3, help="how many runs make a median (default: 3)")
    parser.add_argument("--only", nargs="+", choices=BENCHMARKS, help="leave out the other benchmarks")
    args = parser.parse_args()
    if args.runs < 1:
        parser.error("--runs must be at least 1")
    print(
        f"Medians of {args.runs}; Python {platform.python_version()} on {platform.system()}, "
        f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f} at the start\n"
    )
    print(HEADINGS, flush=True)
    missed = False
    for name, rows in BENCHMARKS.items():
        if name in (args.only or BENCHMARKS):
            with tempfile.TemporaryDirectory() as scratch:
                for row in rows(Path(scratch), args.runs):
                    print(row, flush=True)
                    missed |= not row.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
