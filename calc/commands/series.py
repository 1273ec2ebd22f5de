"""`bijlage series`: how a download is read."""

from __future__ import annotations

import argparse
import json
from dataclasses import replace
from pathlib import Path

from calc.commands import series_options
from calc.inputs.series.periods import FREQUENCIES
from calc.inputs.series.reading import read_series

_SHOWN = 12


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a CSV, TSV, xlsx, xls or ods file")
    parser.add_argument("--column", metavar="C", help="the name of the series, a unique part of it, or #2")
    parser.add_argument("--frequency", choices=FREQUENCIES, help="the rows to take, where a file mixes them")
    series_options.configure(parser)


def run(args: argparse.Namespace) -> int:
    from calc.case.estimates.doubts import of_any
    from calc.case.estimates.sources import source_of, window_between
    from calc.estimation.rates import mean
    from calc.estimation.windows import first_hole

    reading = replace(series_options.reading(args), frequency=args.frequency)
    source = source_of(read_series(args.file, args.column, reading))
    series_options.tell(source.read.notes)
    window = window_between(args.start, args.end, [source], args.dates)
    series = source.covering(window) if args.start or args.end else source.series
    if hole := first_hole(source.series, window):
        series_options.tell([f"{hole}; a window that includes this is refused"])
    series_options.warn(of_any(source, window))
    values = dict(zip(map(str, series.days), series.values.tolist(), strict=True))
    summary = {"count": len(values), "mean": mean(series.values), "frequency": series.frequency}
    if args.json:
        print(json.dumps({**summary, "values": values}, indent=2))
        return 0
    print(f"column     {series.name}")
    print(f"unit       {source.read.unit or 'not stated in the file'}")
    print(f"frequency  {series.frequency}\nwindow     {window}")
    print(f"count      {len(values)}\nmean       {summary['mean']:.10g}\n")
    rows = [f"{day}  {value:.15g}" for day, value in values.items()]
    if len(rows) > 2 * _SHOWN + 1:
        rows[_SHOWN:-_SHOWN] = [f"... {len(rows) - 2 * _SHOWN} more; --json gives all"]
    print("\n".join(rows))
    return 0
