"""The estimates from share prices and returns."""

from __future__ import annotations

from dataclasses import replace

from calc.case.estimates import doubts
from calc.case.estimates.rates import base_of
from calc.case.estimates.sources import Source, as_prices, load, load_rates, located, regressed, window_of
from calc.case.estimates.spec import Estimate, Spec
from calc.case.estimates.wording import counted, described, phrase
from calc.errors import BijlageError
from calc.estimation import rates
from calc.estimation.beta import FREQUENCIES, SIGNIFICANCE, STATISTICS, Beta
from calc.inputs.numbers import parse_number

_MEANS = ("arithmetic", "geometric")


def regression_of(spec: Spec) -> tuple[Beta, Source, Source]:
    """The regression behind a beta estimate, with its share and its index."""
    frequency, column = spec.optional("frequency", FREQUENCIES) or "daily", spec.second("index")
    share = _prices(spec, spec.get("column"), "")
    index = _prices(spec, column, "index_")
    window = window_of(spec, [share, index])
    lags = spec.whole("lags", range(1, 251)) if spec.get("lags") else None
    level = parse_number(spec.text("significance")).value if spec.get("significance") else SIGNIFICANCE
    if not 0 < level < 1:
        raise BijlageError(f"`significance` must be a chance such as 5%, not '{spec.text('significance')}'")
    result = spec.kept(
        (share, index, window, frequency, lags, level),
        lambda: replace(regressed(share, index, window, frequency), lags=lags, significance=level),
    )
    return result, share, index


def _prices(spec: Spec, column: str | None, prefix: str) -> Source:
    source = load(spec, column, prefix, any_frequency=True)
    return spec.kept(source, lambda: as_prices(source, f"{prefix}column"))


def behind(statistic: str, result: Beta) -> Beta:
    """The regression that a statistic comes from."""
    return result.chosen if statistic.startswith("chosen_") else result


def beta(spec: Spec) -> Estimate:
    statistic = spec.optional("statistic", tuple(STATISTICS)) or "beta"
    result, share, index = regression_of(spec)
    with located(share.read.path):
        value, used = STATISTICS[statistic](result), behind(statistic, result)
    method = phrase("regression", statistic=phrase(f"statistic.{statistic}"))
    count, window = counted(len(used.regression.x), used.frequency, "returns"), result.window
    doubted = spec.kept((share, index, window), lambda: doubts.of_regression(share, index, window))
    return described(value, method, [share, index], window, count, spec.folder, doubted)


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
    doubted = doubts.of_rates(sources, window, are_returns=True)
    return described(value, method, sources, window, counted(len(premiums), "annual"), spec.folder, doubted)
