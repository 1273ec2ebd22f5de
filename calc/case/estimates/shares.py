"""The estimates from share prices and returns."""

from __future__ import annotations

from calc.case.estimates.rates import base_of
from calc.case.estimates.sources import (
    Source,
    load_prices,
    load_rates,
    located,
    reading_of,
    regressed,
    window_of,
)
from calc.case.estimates.spec import Estimate, Spec
from calc.case.estimates.wording import counted, described, phrase
from calc.errors import BijlageError
from calc.estimation import rates
from calc.estimation.beta import Beta

_BETA = ("beta", "standard_error", "observations", "durbin_watson", "breusch_pagan_p", "traded_share")
_MEANS = ("arithmetic", "geometric")


def regression_of(spec: Spec) -> tuple[Beta, Source, Source, str]:
    """The regression behind a beta estimate, with its share, index and frequency."""
    frequency, reading = spec.optional("frequency", ("daily", "weekly")) or "daily", reading_of(spec)
    if not (spec.get("index_file") or spec.get("index_column")):
        raise BijlageError("a beta needs `index_column` or `index_file`: the market index")
    share = load_prices(spec.path("file"), spec.get("column"), reading, "column")
    index = load_prices(spec.path("index_file"), spec.get("index_column"), reading, "index_column")
    return regressed(share, index, window_of(spec, [share, index]), frequency), share, index, frequency


def beta(spec: Spec) -> Estimate:
    statistic = spec.optional("statistic", _BETA) or "beta"
    result, share, index, frequency = regression_of(spec)
    method = phrase("regression", statistic=phrase(f"statistic.{statistic}"))
    count = counted(len(result.regression.x), frequency, "returns")
    return described(result.figures()[statistic], method, [share, index], result.window, count, spec.folder)


def market_premium(spec: Spec) -> Estimate:
    """One country's historical premium. Formulas take the mean of the two kinds and weigh the countries."""
    statistic = spec.choice("statistic", _MEANS)
    shares, bonds = load_rates(spec, spec.get("column")), base_of(spec)
    sources = [shares, bonds] if bonds else [shares]
    window = window_of(spec, sources)
    for source in sources:
        source.covering(window)
    with located(shares.read.path):
        premiums = rates.yearly_premiums(shares.series, bonds.series if bonds else None, window)
    value = rates.mean(premiums) if statistic == "arithmetic" else rates.geometric_mean(premiums)
    method = phrase(f"premium.{statistic}")
    return described(value, method, sources, window, counted(len(premiums), "annual"), spec.folder)
