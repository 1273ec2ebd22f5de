"""`bijlage beta`: the equity beta of a share, with the diagnostics of its regression."""

from __future__ import annotations

import argparse
import json
from pathlib import Path

from calc.commands import series_options
from calc.inputs.series.reading import Reading

_JUMP = 0.4  # a split of two for one shows as -50%


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("prices", metavar="PRICES", type=Path, help="the file with the prices of the share")
    parser.add_argument("index", metavar="INDEX", type=Path, help="the file with the index; may be the same")
    parser.add_argument(
        "--column", metavar="C", help="the name of the share's column, or a unique part of it"
    )
    parser.add_argument("--index-column", metavar="C", help="the same for the index")
    parser.add_argument("--frequency", choices=("daily", "weekly"), default="daily", help="of the returns")
    series_options.configure(parser)


def run(args: argparse.Namespace) -> int:
    from calc.case.estimates.sources import load_prices, regressed, window_between
    from calc.estimation.beta import LEAST_TRADED

    reading = Reading(None, args.decimal, args.dates)
    share = load_prices(args.prices, args.column, reading, "column")
    index = load_prices(args.index, args.index_column, reading, "index_column")
    series_options.tell(f"{s.read.path.name}: {note}" for s in (share, index) for note in s.read.notes)
    window = window_between(args.start, args.end, [share, index], args.dates)
    beta = regressed(share, index, window, args.frequency)
    if beta.traded_share < LEAST_TRADED:
        series_options.tell(
            [f"the share traded on fewer than the {LEAST_TRADED:.0%} of days that a peer needs"]
        )
    if (jump := max(beta.regression.y, key=abs)) < -_JUMP or jump > 2 * _JUMP:
        series_options.tell([f"one return is {jump:+.0%}; check that the prices are adjusted for splits"])
    if args.json:
        print(json.dumps(beta.figures(), indent=2))
        return 0
    print(f"'{share.read.name}' on '{index.read.name}', {args.frequency} returns, {window}\n")
    for name, value in beta.figures().items():
        print(f"{name:16} {value:.6g}")
    return 0
