"""What is more often a fault in a series than a fact. The manual's "Doubts" gives each threshold's reason."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import numpy as np

from calc.estimation.windows import MONTHS_IN, Floats, TimeSeries, Window

# The least move that is doubted, as the logarithm of the ratio of two successive values.
SHARE_MOVE = {"daily": 0.20, "weekly": 0.30, "monthly": 0.45, "quarterly": 0.60, "annual": 1.2}
INDEX_MOVE = {"daily": 0.15, "weekly": 0.25, "monthly": 0.35}
PRICE_INDEX_MOVE = {"monthly": 0.07, "quarterly": 0.08, "annual": 0.12}
DEVIATIONS = 8
ALWAYS_DOUBTED = 0.6  # in a day, however restless the share
CRASH = 0.35  # up to here, a move is believed if the other series makes a third of it
STALE_RUN = {"daily": 10, "weekly": 4, "monthly": 4}
STALE_SPAN = 60
# For rates, as fractions: the least distance of an outlier, and the smallest usual step of a true rate.
RATE_MOVE = {"daily": 0.01, "weekly": 0.01, "monthly": 0.01, "quarterly": 0.03, "annual": 0.15}
RATE_STEP = {"daily": 2e-5, "weekly": 2e-5, "monthly": 5e-5, "quarterly": 1e-4, "annual": 3e-4}
STEPS = 10
LOWEST_TOP = 0.002
HIGHEST_RATE = 0.35
LOWEST_PRICE_INDEX = 25
WIDEST_SPREAD = 0.25
MOST_DEBT = 20

_SPLITS = ((2, 1), (3, 1), (4, 1), (5, 1), (10, 1), (20, 1), (3, 2), (4, 3), (5, 4), (5, 2))


@dataclass(frozen=True, slots=True)
class Doubt:
    """`kind` is its entry under `doubts` in each language's estimates.yml."""

    kind: str
    day: date
    before: float | None = None
    after: float | None = None
    detail: str = ""


def about_prices(
    prices: TimeSeries, window: Window, other: TimeSeries | None = None, *, is_index: bool = False
) -> list[Doubt]:
    """Of a share or a market index. `other` is the one that it is regressed with."""
    prices = prices.between(window)
    floor = (INDEX_MOVE if is_index else {}).get(prices.frequency, SHARE_MOVE[prices.frequency])
    moves = np.diff(np.log(prices.values))
    limit = max(floor, DEVIATIONS * _deviation(moves))
    large = abs(moves) > (min(limit, ALWAYS_DOUBTED) if prices.frequency == "daily" else limit)
    if other is not None and large.any():
        along = np.diff(np.interp(prices.days.astype(float), other.days.astype(float), np.log(other.values)))
        large &= (abs(moves) > CRASH) | (along * np.sign(moves) < abs(moves) / 3)
    return sorted([*_breaks(prices, moves, large, is_index), *_stale(prices)], key=lambda doubt: doubt.day)


def about_price_index(index: TimeSeries, window: Window) -> list[Doubt]:
    index = index.where(index.values > 0)
    if len(index.values) < 2:
        return []
    moves = np.diff(np.log(index.values))
    starts_at_one = (
        abs(index.values - 1).min() < 0.05 and abs(moves).max() < PRICE_INDEX_MOVE[index.frequency]
    )
    if index.values.max() < LOWEST_PRICE_INDEX and not starts_at_one:
        return [Doubt("changes", index.days[0].item(), after=_median(index.values))]
    unusual = abs(moves - _median(moves)) > DEVIATIONS * _deviation(moves - _median(moves))
    # Prices have risen fast for a year, but never fallen so.
    floor = PRICE_INDEX_MOVE[index.frequency] * np.where((moves > 0) & (index.frequency == "annual"), 3, 1)
    back_to_base = (moves < -0.03) & (abs(index.values[1:] - 100) < 2) & (index.frequency != "annual")
    successive = np.diff(index.days.astype("datetime64[M]")).astype(int) == MONTHS_IN[index.frequency]
    found = _breaks(index, moves, unusual & successive & ((abs(moves) > floor) | back_to_base), True)
    return [
        d
        for d in found
        if window.start <= d.day <= window.end and (d.kind == "outlier" or d.day > window.start)
    ]


def _median(values: Floats) -> float:
    """On a few values numpy's takes thirty times as long, and it imports its masked arrays."""
    return float(statistics.median(values.tolist()))


def _deviation(moves: Floats) -> float:
    """The standard deviation as the median move gives it, which the moves in doubt do not inflate."""
    sizes = abs(moves[moves != 0])
    return 1.4826 * _median(sizes) if len(sizes) >= 5 else 0.0


def _breaks(
    series: TimeSeries, moves: Floats, large: np.typing.NDArray[np.bool_], is_index: bool
) -> Iterator[Doubt]:
    """A move that is undone within three values is one outlier, and not two jumps."""
    done = -1
    for at in np.flatnonzero(large).tolist():
        if at <= done:
            continue
        day, before, after = (
            series.days[at + 1].item(),
            float(series.values[at]),
            float(series.values[at + 1]),
        )
        undone = np.flatnonzero(abs(np.cumsum(moves[at : at + 4])) < abs(moves[at]) / 3)
        size = abs(moves[at])
        split = next((pair for pair in _SPLITS if abs(size - math.log(pair[0] / pair[1])) < 0.04), None)
        if len(undone):
            done = at + int(undone[0])
            yield Doubt("outlier", day, before, after)
        elif is_index:
            yield Doubt("rebased", day, before, after)
        elif abs(size - math.log(100)) < 0.1:
            yield Doubt("hundredfold", day, before, after)
        elif split:
            yield Doubt(
                "split", day, before, after, "{}:{}".format(*(split if after < before else split[::-1]))
            )
        else:
            yield Doubt("jump", day, before, after)


def _stale(prices: TimeSeries) -> Iterator[Doubt]:
    """Long runs of one price; or else the first stretch in which most prices repeat the one before."""
    same = np.diff(prices.values) == 0
    starts = np.flatnonzero(np.append(True, ~same))
    lengths = np.diff(np.append(starts, len(prices.values)))
    long = np.flatnonzero(lengths >= STALE_RUN.get(prices.frequency, math.inf))
    for run in long:
        at = starts[run]
        yield Doubt("stale", prices.days[at].item(), after=float(prices.values[at]), detail=str(lengths[run]))
        same[at : at + lengths[run] - 1] = False
    if len(same) >= STALE_SPAN:
        repeats = np.convolve(same, np.ones(STALE_SPAN), "valid")
        if len(over := np.flatnonzero(repeats > STALE_SPAN / 2)):
            yield Doubt("repeating", prices.days[over[0] + same[over[0] :].argmax()].item())


def about_unit(
    rates: TimeSeries, window: Window, *, is_stated: bool, are_returns: bool = False
) -> list[Doubt]:
    """Whether rates are too large or too small for their unit. `is_stated` says that the file gives it."""
    sizes, first = abs(rates.between(window).values), rates.days[0].item()
    if not len(sizes):
        return []
    usual, top = _median(sizes), abs(rates.values).max()
    if usual > (1 if is_stated or rates.frequency == "annual" else HIGHEST_RATE):
        return [Doubt("too_large", first, after=usual)]
    steps = abs(np.diff(rates.values))
    is_still = steps.any() and _median(steps[steps > 0]) < RATE_STEP[rates.frequency]
    is_small = len(steps) >= 4 and top < 0.01 if are_returns else top < LOWEST_TOP and is_still
    return [Doubt("too_small", first, after=usual)] if is_small else []


def about_rates(rates: TimeSeries, window: Window) -> list[Doubt]:
    """A change of unit halfway, and values far from those on both sides."""
    values, found = rates.values, []
    steps, floor = abs(np.diff(values)), RATE_MOVE[rates.frequency]
    low, high = np.minimum(abs(values[1:]), abs(values[:-1])), np.maximum(abs(values[1:]), abs(values[:-1]))
    done = 0
    for at in (np.flatnonzero((steps > floor) | ((high > 30 * low) & (low > 0))) + 1).tolist():
        before, after = values[max(at - 3, 0) : at], values[at : at + 3]
        if min(len(before), len(after)) > 1 and _is_level(before) and _is_level(after):
            ratio = abs(_median(after) / _median(before))
            if not 1 / 30 < ratio < 30:
                found.append(Doubt("switch", rates.days[at].item(), float(values[at - 1]), float(values[at])))
                continue
        for odd in (at - 1, at):
            if odd >= done and (around := _stands_out(values, steps, odd, floor)) is not None:
                found.append(Doubt("outlier", rates.days[odd].item(), around, float(values[odd])))
                done = odd + 1
    return [doubt for doubt in found if window.start <= doubt.day <= window.end]


def _is_level(values: Floats) -> bool:
    """All on one side of zero and of much the same size, which a rate that passes zero is not."""
    return bool(((values > 0).all() or (values < 0).all()) and abs(values).max() < 1.5 * abs(values).min())


def _stands_out(values: Floats, steps: Floats, at: int, floor: float) -> float | None:
    """The level around a value, if it is far from it."""
    sides = [_median(side) for side in (values[max(at - 3, 0) : at], values[at + 1 : at + 4]) if len(side)]
    others = np.append(steps[max(at - 13, 0) : max(at - 1, 0)], steps[at + 1 : at + 13])
    if len(others) < 2 or min(sides) <= values[at] <= max(sides):
        return None
    level = min(sides, key=lambda side: abs(values[at] - side))
    distance = abs(values[at] - level)
    # At an end of the series a true turn looks the same, so there it takes a shifted decimal mark.
    is_far = (
        distance > abs(level) / 2
        if len(sides) == 2
        else not abs(level) / 5 < abs(values[at]) < abs(level) * 5
    )
    return level if is_far and distance > max(floor, STEPS * _median(others)) else None


def about_spreads(spreads: TimeSeries) -> list[Doubt]:
    """The first day with an ask below the bid, and each with a spread that no traded share has."""
    usual = max(WIDEST_SPREAD, STEPS * _median(spreads.values))
    crossed, wide = spreads.where(spreads.values < 0), spreads.where(spreads.values > usual)
    return [
        *(Doubt("crossed", day, detail=str(len(crossed.days))) for day in crossed.days[:1].tolist()),
        *(
            Doubt("wide", day, after=value)
            for day, value in zip(wide.days.tolist(), wide.values.tolist(), strict=True)
        ),
    ]


def about_ratios(ratios: TimeSeries) -> list[Doubt]:
    """Debt and market value in different scales, throughout or in one quarter."""
    usual = _median(abs(ratios.values))
    if usual > MOST_DEBT or 0 < abs(ratios.values).max() < 0.1 / MOST_DEBT:
        return [Doubt("scales", ratios.days[0].item(), after=usual)]
    odd = ratios.where(
        (abs(ratios.values) > max(5 * usual, 1)) | ((abs(ratios.values) < usual / 5) & (usual > 0.5))
    )
    return [
        Doubt("odd_ratio", day, usual, value)
        for day, value in zip(odd.days.tolist(), odd.values.tolist(), strict=True)
    ]
