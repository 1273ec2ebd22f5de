"""The options that `series` and `beta` share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable

from calc.inputs.series.periods import ORDERS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--from", dest="start", metavar="D", help="the first day, month or year")
    parser.add_argument("--to", dest="end", metavar="D", help="the last day, month or year")
    parser.add_argument("--json", action="store_true", help="print JSON alone")
    group = parser.add_argument_group("needed only where a file is ambiguous")
    group.add_argument("--decimal", choices=(",", "."), metavar="MARK", help="the decimal mark: , or .")
    group.add_argument("--dates", choices=ORDERS, help="how to read 01/02/2024")


def tell(notes: Iterable[str]) -> None:
    """Notes go to standard error, which keeps the JSON alone."""
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
