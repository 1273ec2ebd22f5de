"""Reading 30 years of daily prices for 50 shares."""

from __future__ import annotations

import random
import time
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

import xlsxwriter

from calc.inputs.series.reading import read_series

from .measuring import Row, Run

SHARES = [f"Share {number:02d}" for number in range(50)]
Prices = list[tuple[date, list[float]]]


def simulated() -> Prices:
    draw, prices, days = random.Random(1), [1000.0] * len(SHARES), []
    for offset in range(30 * 365 + 7):
        if (day := date(1995, 1, 1) + timedelta(offset)).weekday() < 5:
            prices = [round(price * (1 + draw.gauss(0.0002, 0.01)), 2) for price in prices]
            days.append((day, prices))
    return days


def write_english(path: Path, days: Prices) -> None:
    lines = [",".join([str(day), *map(str, prices)]) for day, prices in days]
    path.write_text("\n".join([",".join(["Date", *SHARES]), *lines]), encoding="utf-8")


def write_dutch(path: Path, days: Prices) -> None:
    swap = str.maketrans(",.", ".,")
    lines = [
        ";".join([f"{day:%d-%m-%Y}", *(f"{p:,.2f}".translate(swap) for p in prices)]) for day, prices in days
    ]
    path.write_text("\n".join([";".join(["Datum", *SHARES]), *reversed(lines)]), encoding="utf-16")


def write_workbook(path: Path, days: Prices) -> None:
    with xlsxwriter.Workbook(path, {"default_date_format": "dd-mm-yyyy"}) as book:
        sheet, cents = book.add_worksheet(), book.add_format({"num_format": "0.00"})
        sheet.write_row(0, 0, ["Date", *SHARES])
        for number, (day, prices) in enumerate(days, 1):
            sheet.write_datetime(number, 0, day)
            sheet.write_row(number, 1, prices, cents)


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    days = simulated()
    for label, suffix, write in (
        ("CSV", "csv", write_english),
        ("Dutch CSV in UTF-16", "txt", write_dutch),
        ("xlsx", "xlsx", write_workbook),
    ):
        measured = []
        for run in range(runs):
            # Another name and another last day, so that nothing read before is of use.
            path, part = scratch / f"{run}.{suffix}", days[: len(days) - run]
            write(path, part)
            measured.append(timed(path, part))
        yield Row(f"reading 30 years of {len(SHARES)} shares, {label}", measured, most_seconds=2)


def timed(path: Path, days: Prices) -> Run:
    start, processor = time.perf_counter(), time.process_time()
    for position, share in enumerate(SHARES):
        series = read_series(path, share)
        if len(series.values) != len(days) or series.values[days[-1][0]] != days[-1][1][position]:
            raise SystemExit(f"{path.name}: {share} was misread")
    return Run(time.perf_counter() - start, time.process_time() - processor)
