"""The estimates from series of yields and price indices."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from calc.case.estimates import doubts
from calc.case.estimates.sources import Source, load, load_rates, located, window_of
from calc.case.estimates.spec import Estimate, Spec, months
from calc.case.estimates.wording import counted, described, length, listed, month_of, phrase
from calc.errors import BijlageError, Place
from calc.estimation import rates
from calc.estimation.anova import one_way
from calc.estimation.backtest import LAST_VALUE, forecast_errors
from calc.estimation.windows import Window
from calc.inputs.numbers import parse_number
from calc.inputs.series.periods import readings
from calc.inputs.text import fold
from calc.language import Language, Words
from calc.units import PERCENT

_ANOVA = ("p_value", "f")
_BACKTEST = ("mean", "sd", "count", *_ANOVA)


def window_mean(spec: Spec) -> Estimate:
    """The mean over a window of one series, or of a mix of countries."""
    columns: list[str | None] = [*spec.several("column")] or [None]
    sources = [_yields(spec, column) for column in columns]
    window = window_of(spec, sources)
    count = _count(sources, window)
    weights, method = [1.0], phrase("mean")
    if len(sources) > 1:
        weights = _weights(spec, len(sources))
        method = _weighting(weights)
    value = rates.mixed_mean([source.series for source in sources], weights, window)
    doubted = doubts.of_rates(sources, window)
    return described(value, _of_bond(spec, method), sources, window, count, spec.folder, doubted)


def _weighting(weights: Sequence[float]) -> Words:
    if len(set(weights)) == 1:
        return phrase("equal_mean")
    shares = [weight / sum(weights) for weight in weights]
    return phrase(
        "weighted_mean",
        shares=lambda language: language.listed(language.number(share, PERCENT, 1) for share in shares),
    )


def _yields(spec: Spec, column: str | None) -> Source:
    """A column of yields, or the yields that follow from a column of bond prices."""
    if not (spec.get("coupon") or spec.get("maturity")):
        return load_rates(spec, column)
    source = load(spec, column)
    with located(source.read.path):
        yields = rates.bond_yields(source.series, *_bond(spec))
    return replace(source, series=yields, bond_prices=source.series.where(source.series.values > 0))


def _bond(spec: Spec) -> tuple[float, date]:
    coupon, days = parse_number(spec.text("coupon")), set(readings(spec.text("maturity")).values())
    if coupon.unit != "%" or not 0 <= coupon.value < 1:
        raise BijlageError(f"`coupon` must be a percentage such as 4,5%, not '{spec.text('coupon')}'")
    if [day.frequency for day in days] != ["daily"]:
        raise BijlageError(
            f"`maturity` must be a clear day such as 2018-06-30, not '{spec.text('maturity')}'"
        )
    return coupon.value, days.pop().end


def _of_bond(spec: Spec, method: Words) -> Words:
    if not spec.get("coupon"):
        return method
    return phrase(
        "of_bond", method=method, coupon=lambda language: _coupon(spec, language), day=_bond(spec)[1]
    )


def _coupon(spec: Spec, language: Language) -> str:
    coupon = parse_number(spec.text("coupon"))
    return language.number(coupon.value, PERCENT, coupon.decimals)


def _weights(spec: Spec, count: int) -> list[float]:
    text = spec.text("weights")
    weights = [1.0] * count if fold(text) == "equal" else spec.numbers("weights")
    if len(weights) != count or min(weights) <= 0:
        raise BijlageError(f"`weights` must be {count} positive numbers, one per column, or equal")
    if "%" in text and abs(sum(weights) - 1) > 1e-9:
        raise BijlageError(
            f"the `weights` add up to {sum(weights):.2%}; make that 100%, or give ratios (1; 2)"
        )
    return weights


def _count(sources: list[Source], window: Window) -> Words:
    return counted(sum(len(source.covering(window).values) for source in sources), sources[0].read.frequency)


def base_of(spec: Spec) -> Source | None:
    """The series to subtract, where the estimate names one."""
    if spec.get("base_file") or spec.get("base_column") or spec.get("base_sheet"):
        return load_rates(spec, spec.get("base_column"), "base_")
    return None


def spread(spec: Spec) -> Estimate:
    source, base = _yields(spec, spec.get("column")), base_of(spec)
    if base is None:
        raise BijlageError("a spread needs `base_column` or `base_file`: the risk-free yield to subtract")
    window = window_of(spec, [source, base])
    base.covering(window)
    with located(source.read.path):
        found = rates.spreads(source.series, base.series, window)
    method = phrase("spread")
    count = counted(len(found.values), found.frequency)
    value, doubted = rates.mean(found.values), doubts.of_rates([source, base], window)
    return described(value, _of_bond(spec, method), [source, base], window, count, spec.folder, doubted)


def backtest(spec: Spec) -> Estimate:
    """The errors of a reference period as a forecast: their mean, spread or count, or an ANOVA of two."""
    statistic = spec.choice("statistic", _BACKTEST)
    source = load_rates(spec, spec.get("column"))
    window, horizon = window_of(spec, [source]), months(spec.text("horizon"), "horizon")
    compared = [_references(spec, key) for key in ("reference", "against")[: 1 + (statistic in _ANOVA)]]
    with located(source.read.path):
        errors = [forecast_errors(source.series, window, references, horizon) for references in compared]
        own = errors[0].tolist()
        figures = {"mean": statistics.fmean(own), "sd": statistics.stdev(own), "count": len(own)}
        value = getattr(one_way(errors), statistic) if statistic in _ANOVA else figures[statistic]
    first, *other = (listed([length(size) for size in sizes]) for sizes in compared)
    method = phrase(
        "backtest",
        statistic=phrase(f"statistic.{statistic}"),
        horizon=length(horizon),
        reference=phrase("against", first=first, last=other[0]) if other else first,
    )
    count = phrase(
        "forecast_errors", sizes=lambda language: language.listed(str(len(group)) for group in errors)
    )
    return described(value, method, [source], window, count, spec.folder, doubts.of_rates([source], window))


def _references(spec: Spec, key: str) -> list[int]:
    parts = spec.text(key).split(";")
    return [LAST_VALUE if fold(part) == "1d" else months(part, key) for part in parts]


def anova(spec: Spec) -> Estimate:
    """Whether several series have the same mean over a window."""
    statistic = spec.optional("statistic", _ANOVA) or "p_value"
    if len(columns := spec.several("column")) < 2:
        raise BijlageError("an ANOVA needs two or more series in `column`, joined by ;")
    sources = [load(spec, column) for column in columns]
    if len({source.read.unit for source in sources} - {""}) > 1:
        raise BijlageError("the series of an ANOVA must have the same unit", Place(sources[0].read.path))
    window = window_of(spec, sources)
    value = getattr(one_way([source.covering(window).values for source in sources]), statistic)
    method, doubted = phrase(f"statistic.{statistic}"), [d for s in sources for d in doubts.of_any(s, window)]
    return described(value, method, sources, window, _count(sources, window), spec.folder, doubted)


def inflation(spec: Spec) -> Estimate:
    """The mean change of a price index on a year earlier."""
    source = _price_index(spec)
    window = window_of(spec, [source])
    with located(source.read.path):
        found = rates.inflation_rates(source.series, window)
    method = phrase("inflation")
    count = counted(len(found), source.read.frequency)
    doubted = doubts.of_price_index(
        source, replace(window, start=window.start.replace(window.start.year - 1))
    )
    return described(rates.mean(found), method, [source], window, count, spec.folder, doubted)


def cpi(spec: Spec) -> Estimate:
    """The Gaswet's cpi for a year, from the indices published in the fourth and sixteenth month before it."""
    source = _price_index(spec)
    if source.read.frequency != "monthly":
        raise BijlageError(
            f"the cpi needs a monthly index, not a {source.read.frequency} one", Place(source.read.path)
        )
    year, lag = spec.whole("year", range(1900, 2100)), spec.whole("lag", range(4), default=1)
    later, earlier = rates.cpi_month(year, lag), rates.cpi_month(year - 1, lag)
    with located(source.read.path):
        value = rates.inflation_rates(source.series, later)[0]
    method = phrase("cpi", earlier=month_of(earlier.end), later=month_of(later.end), year=year)
    window = replace(later, start=earlier.start)
    doubted = doubts.of_price_index(source, window)
    return described(value, method, [source], window, counted(2, "monthly"), spec.folder, doubted)


def _price_index(spec: Spec) -> Source:
    source = load(spec, spec.get("column"))
    if source.read.unit in ("%", "bp"):
        raise BijlageError(
            f"'{source.read.name}' holds rates, not an index; take their mean with `method: mean`",
            Place(source.read.path),
        )
    return source
