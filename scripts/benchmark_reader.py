"""Time the reader on 30 years of daily prices for 50 shares: `python -m scripts.benchmark_reader`."""

from __future__ import annotations

import random
import statistics
import tempfile
import time
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path

import xlsxwriter

from calc.inputs.series.reading import read_series

SHARES = [f"Share {number:02d}" for number in range(50)]
RUNS = 3
Rows = list[tuple[date, list[float]]]


def simulated() -> Rows:
    draw, prices, rows = random.Random(1), [1000.0] * len(SHARES), []
    for offset in range(30 * 365 + 7):
        if (day := date(1995, 1, 1) + timedelta(offset)).weekday() < 5:
            prices = [round(price * (1 + draw.gauss(0.0002, 0.01)), 2) for price in prices]
            rows.append((day, prices))
    return rows


def write_english(path: Path, rows: Rows) -> None:
    lines = [",".join([str(day), *map(str, prices)]) for day, prices in rows]
    path.write_text("\n".join([",".join(["Date", *SHARES]), *lines]), encoding="utf-8")


def write_dutch(path: Path, rows: Rows) -> None:
    swap = str.maketrans(",.", ".,")
    lines = [
        ";".join([f"{day:%d-%m-%Y}", *(f"{p:,.2f}".translate(swap) for p in prices)]) for day, prices in rows
    ]
    path.write_text("\n".join([";".join(["Datum", *SHARES]), *reversed(lines)]), encoding="utf-16")


def write_workbook(path: Path, rows: Rows) -> None:
    with xlsxwriter.Workbook(path, {"default_date_format": "dd-mm-yyyy"}) as book:
        sheet, cents = book.add_worksheet(), book.add_format({"num_format": "0.00"})
        sheet.write_row(0, 0, ["Date", *SHARES])
        for number, (day, prices) in enumerate(rows, 1):
            sheet.write_datetime(number, 0, day)
            sheet.write_row(number, 1, prices, cents)


def timed(path: Path, rows: Rows) -> tuple[float, float]:
    """Processor seconds until the first share is read, and until all are."""
    start, times = time.process_time(), []
    for position, share in enumerate(SHARES):
        series = read_series(path, share)
        times.append(time.process_time() - start)
        if len(series.values) != len(rows) or series.values[rows[-1][0]] != rows[-1][1][position]:
            raise SystemExit(f"{path.name}: {share} was misread")
    return times[0], times[-1]


def main() -> None:
    rows = simulated()
    writers: dict[str, Callable[[Path, Rows], None]] = {
        "english.csv": write_english,
        "dutch.csv": write_dutch,
        "workbook.xlsx": write_workbook,
    }
    print(f"{len(rows)} days of {len(SHARES)} shares; median of {RUNS} runs; the target is under 2 s")
    with tempfile.TemporaryDirectory() as folder:
        for name, write in writers.items():
            runs = []
            for run in range(RUNS):
                # Another name and another last day, so that nothing read before is of use.
                path, part = Path(folder, f"{run}-{name}"), rows[: len(rows) - run]
                write(path, part)
                runs.append(timed(path, part))
            first, every = (statistics.median(times) for times in zip(*runs, strict=True))
            print(f"{name:14} one share {first:.2f} s   all {len(SHARES)} shares {every:.2f} s")


if __name__ == "__main__":
    main()
