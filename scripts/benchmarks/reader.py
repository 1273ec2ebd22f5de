"""Reading 30 years of daily prices for 50 shares, and estimating the betas of 100 peers."""

from __future__ import annotations

import random
import time
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import zip_longest
from pathlib import Path

import xlsxwriter

from calc.case.project import Project
from calc.estimation.beta import STATISTICS
from calc.inputs.series.reading import read_series

from .measuring import Row, Run

SHARES = [f"Share {number:02d}" for number in range(50)]
PEERS = [f"P{number:03d}" for number in range(100)]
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


def write_side_by_side(path: Path, days: Prices) -> None:
    """Each share has its own column of dates, and holidays of its own."""
    columns = [
        [f"{day},{prices[n]}" for at, (day, prices) in enumerate(reversed(days)) if (at + 1) % (150 + n)]
        for n in range(len(SHARES))
    ]
    rows = [[f"Date,{share}" for share in SHARES], *zip_longest(*columns, fillvalue=",")]
    path.write_text("\n".join(map(",,".join, rows)), encoding="utf-8")


def write_peers(folder: Path, seed: int) -> None:
    """Three years of days, and a case that asks every statistic of every peer."""
    draw, prices, lines = (
        random.Random(seed),
        [100.0] * (len(PEERS) + 1),
        [",".join(["Date", "Index", *PEERS])],
    )
    for day in (date(2021, 1, 1) + timedelta(offset) for offset in range(3 * 365)):
        if day.weekday() < 5:
            market = draw.gauss(0, 0.01)
            moves = [market, *(0.7 * market + draw.gauss(0, 0.01) for _ in PEERS)]
            prices = [price * (1 + move) for price, move in zip(prices, moves, strict=True)]
            lines.append(",".join([str(day), *(f"{price:.4f}" for price in prices)]))
    estimate = "method: beta, file: prices.csv, column: <peer>, index_column: Index, from: 2021, to: 2023"
    options = [*(f"statistic: {name}" for name in STATISTICS), "frequency: weekly", "frequency: monthly"]
    inputs = [
        f"  x{n}: {{label: x, per: peer, estimate: {{{estimate}, {option}}}, kind: assumed, source: seed}}"
        for n, option in enumerate(options)
    ]
    head = f"format: 1\ntitle: Peers\ndimensions:\n  peer: {{label: Peer, members: [{', '.join(PEERS)}]}}"
    folder.mkdir()
    (folder / "prices.csv").write_text("\n".join(lines), encoding="utf-8")
    (folder / "case.yml").write_text("\n".join([head, "inputs:", *inputs]), encoding="utf-8")


def estimated(folder: Path, seed: int) -> Run:
    write_peers(folder, seed)
    start, processor = time.perf_counter(), time.process_time()
    betas = [cell.value for cell in Project.find().case(str(folder)).model.cells("x0").values()]
    if abs(sum(betas) / len(PEERS) - 0.7) > 0.02:
        raise SystemExit("the peers' betas are not those of the simulation")
    return Run(time.perf_counter() - start, time.process_time() - processor)


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    days = simulated()
    for label, suffix, write in (
        ("CSV", "csv", write_english),
        ("Dutch CSV in UTF-16", "txt", write_dutch),
        ("CSV with dates per share", "tsv", write_side_by_side),
        ("xlsx", "xlsx", write_workbook),
    ):
        measured = []
        for run in range(runs):
            # Another name and another last day, so that nothing read before is of use.
            path, part = scratch / f"{run}.{suffix}", days[: len(days) - run]
            write(path, part)
            measured.append(timed(path, part))
        yield Row(f"reading 30 years of {len(SHARES)} shares, {label}", measured, most_seconds=2)
    measured = [estimated(scratch / f"peers-{run}", run) for run in range(runs)]
    yield Row(f"estimating {len(PEERS)} peers with all diagnostics", measured, most_seconds=5)


def timed(path: Path, days: Prices) -> Run:
    start, processor = time.perf_counter(), time.process_time()
    for position, share in enumerate(SHARES):
        series = read_series(path, share)
        if len(series.values) < 0.99 * len(days) or series.values[days[-1][0]] != days[-1][1][position]:
            raise SystemExit(f"{path.name}: {share} was misread")
    return Run(time.perf_counter() - start, time.process_time() - processor)
