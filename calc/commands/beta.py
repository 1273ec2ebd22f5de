"""`bijlage beta`: the equity beta of a share, with the diagnostics of its regression."""

from __future__ import annotations

import argparse
import json
from dataclasses import replace
from pathlib import Path

from calc.commands import series_options
from calc.errors import BijlageError
from calc.inputs.series.reading import open_download


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("prices", metavar="PRICES", type=Path, help="the file with the prices of the share")
    parser.add_argument("index", metavar="INDEX", type=Path, help="the file with the index; may be the same")
    parser.add_argument(
        "--column", metavar="C", help="the name of the share's column, or a unique part of it"
    )
    parser.add_argument("--index-column", metavar="C", help="the same for the index")
    parser.add_argument("--index-sheet", metavar="S", help="the sheet of the index, if it is another")
    parser.add_argument(
        "--frequency", choices=("daily", "weekly", "monthly"), default="daily", help="of the returns"
    )
    parser.add_argument(
        "--lags", metavar="N", type=int, help="of the Breusch-Godfrey test and the Newey-West error"
    )
    series_options.configure(parser)


def run(args: argparse.Namespace) -> int:
    from calc.case.estimates.doubts import of_regression
    from calc.case.estimates.sources import as_prices, regressed, source_of, window_between
    from calc.estimation.beta import LEAST_TRADED

    if args.lags not in (None, *range(1, 251)):
        raise BijlageError("--lags must be a whole number from 1 to 250")
    reading = series_options.reading(args)
    other = replace(reading, sheet=args.index_sheet or (args.sheet if args.index == args.prices else None))
    share, index = (
        as_prices(source_of(open_download(path).series(column, settings, option)), option)
        for path, column, settings, option in (
            (args.prices, args.column, reading, "column"),
            (args.index, args.index_column, other, "index_column"),
        )
    )
    series_options.tell(f"{s.read.path.name}: {note}" for s in (share, index) for note in s.read.notes)
    window = window_between(args.start, args.end, [share, index], args.dates)
    beta = replace(regressed(share, index, window, args.frequency), lags=args.lags)
    if beta.traded_share < LEAST_TRADED:
        series_options.tell(
            [f"the share traded on fewer than the {LEAST_TRADED:.0%} of days that a peer needs"]
        )
    series_options.warn(of_regression(share, index, window))
    figures = beta.figures()
    if args.json:
        print(json.dumps(figures, indent=2))
        return 0
    print(f"'{share.read.name}' on '{index.read.name}', {args.frequency} returns, {window}\n")
    for name, value in figures.items():
        print(f"{name:18} {'too few returns' if value is None else f'{value:.6g}'}")
    if figures["chosen_beta"] is not None and beta.chosen is not beta:
        print("\nThe index of the day before or after is significant, so chosen_beta is the weekly beta.")
    return 0
