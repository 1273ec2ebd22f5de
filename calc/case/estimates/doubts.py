"""Doubts about the data behind an estimate, each with its file, column and date."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from calc.case.estimates.sources import Source
from calc.case.estimates.spec import Doubted
from calc.case.estimates.wording import phrase
from calc.estimation import doubts
from calc.estimation.doubts import Doubt
from calc.estimation.windows import MONTHS_IN, Window
from calc.inputs.numbers import POWERS
from calc.language import Words
from calc.units import CURRENCIES, NUMBER, PERCENT, Unit, decimals_needed


def placed(source: Source, found: Iterable[Doubt], unit: Unit = NUMBER) -> list[Doubted]:
    def number(value: float | None) -> Words:
        size = abs(value or 0) * 10**unit.power
        most = 2 if size >= 10 else 4 if size >= 0.01 else 6
        return lambda language: language.number(value or 0, unit, decimals_needed(value or 0, unit, 0, most))

    return [
        Doubted(
            source.read.path,
            source.read.name,
            doubt.day,
            phrase(
                f"doubts.{doubt.kind}",
                before=number(doubt.before),
                after=number(doubt.after),
                detail=doubt.detail,
            ),
        )
        for doubt in found
    ]


def of_regression(share: Source, index: Source, window: Window) -> list[Doubted]:
    return [
        *placed(share, doubts.about_prices(share.series, window, index.series)),
        *placed(index, doubts.about_prices(index.series, window, share.series, is_index=True)),
        *of_currencies([share, index], window),
    ]


def of_currencies(sources: Sequence[Source], window: Window) -> list[Doubted]:
    """A series that changes its currency, or that has another than the second series."""
    found, last = [], []
    for source in sources:
        changes = [
            Doubt("currencies", day, detail=f"{before}, {after}")
            for (_, before), (day, after) in pairwise(source.read.currencies.items())
            if window.start < day <= window.end
        ]
        found += placed(source, changes)
        last += [(day, code) for day, code in source.read.currencies.items() if day <= window.end][-1:]
    if not found and len({code for _, code in last}) > 1:
        both = ", ".join(
            f"{code} ({s.read.name}, {s.read.path.name})" for s, (_, code) in zip(sources, last, strict=True)
        )
        found += placed(sources[0], [Doubt("currencies", last[0][0], detail=both)])
    return found


def of_rates(sources: Iterable[Source], window: Window, *, are_returns: bool = False) -> list[Doubted]:
    found = []
    for source in sources:
        if source.bond_prices is not None:
            found += placed(source, doubts.about_prices(source.bond_prices, window))
            continue
        stated = bool(source.read.unit)
        own = doubts.about_rates(source.series, window)
        if all(doubt.kind != "switch" for doubt in own):
            own += doubts.about_unit(source.series, window, is_stated=stated, are_returns=are_returns)
        found += placed(source, own, PERCENT)
    return found


def of_price_index(source: Source, window: Window) -> list[Doubted]:
    return placed(source, doubts.about_price_index(source.series, window))


def of_any(source: Source, window: Window) -> list[Doubted]:
    """For a series whose use is unknown. Where the file does not say what it is, its size decides."""
    read, series = source.read, source.series
    if power := POWERS[read.unit]:
        return of_rates([replace(source, series=replace(series, values=series.values / 10**power))], window)
    quoted, is_slow = series.where(series.values != 0), series.frequency in MONTHS_IN
    is_price = read.is_price or read.unit in CURRENCIES
    if len(quoted.values) and quoted.values.min() > 0:
        is_large = np.quantile(quoted.values, 0.9) > 100 * doubts.HIGHEST_RATE
        if is_slow and is_large and not is_price:
            return of_price_index(source, window)
        if is_price or is_large or (not is_slow and np.quantile(quoted.values, 0.1) > 2):
            return placed(source, doubts.about_prices(quoted, window)) + of_currencies([source], window)
    found = doubts.about_rates(replace(series, values=series.values / 100), window)
    return placed(
        source, (replace(d, before=100 * (d.before or 0), after=100 * (d.after or 0)) for d in found)
    )
