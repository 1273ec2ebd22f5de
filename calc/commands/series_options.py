"""The options that `series` and `beta` share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable

from calc.case.estimates.spec import Doubted
from calc.errors import Place
from calc.inputs.series.periods import ORDERS
from calc.inputs.series.reading import Reading


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--sheet", metavar="S", help="the sheet of a workbook")
    parser.add_argument("--from", dest="start", metavar="D", help="the first day, month or year")
    parser.add_argument("--to", dest="end", metavar="D", help="the last day, month or year")
    parser.add_argument("--json", action="store_true", help="print JSON alone")
    group = parser.add_argument_group("needed only where a file is ambiguous")
    group.add_argument("--decimal", choices=(",", "."), metavar="MARK", help="the decimal mark: , or .")
    group.add_argument("--dates", choices=ORDERS, help="how to read 01/02/2024")
    group.add_argument("--timezone", metavar="ZONE", help="that of the market, such as Europe/Amsterdam")
    group.add_argument(
        "--no-value", metavar="CODE", help="what stands for a missing value, such as -99; or none"
    )


def reading(args: argparse.Namespace) -> Reading:
    return Reading(None, args.decimal, args.dates, args.sheet, args.timezone, args.no_value)


def warn(doubts: Iterable[Doubted]) -> None:
    for doubt in doubts:
        print(f"warning: {Place(doubt.file)}: {doubt}", file=sys.stderr)


def tell(notes: Iterable[str]) -> None:
    """Notes go to standard error, which keeps the JSON alone."""
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
