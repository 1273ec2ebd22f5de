"""The estimates that screen a peer and unlever its beta."""

from __future__ import annotations

from calc.case.estimates import doubts
from calc.case.estimates.sources import as_prices, load, located, window_of
from calc.case.estimates.spec import Estimate, Spec
from calc.case.estimates.wording import counted, described, phrase
from calc.errors import BijlageError, Place
from calc.estimation import peers, rates
from calc.estimation.doubts import about_ratios, about_spreads
from calc.units import PERCENT

_RATIOS = ("debt_to_equity", "debt_share")


def bid_ask(spec: Spec) -> Estimate:
    bid = as_prices(load(spec, spec.get("column")), "column")
    ask = as_prices(load(spec, spec.second("ask"), "ask_"), "ask_column")
    window = window_of(spec, [bid, ask])
    with located(bid.read.path):
        spreads = peers.relative_spreads(bid.series, ask.series, window)
    if (value := rates.mean(spreads.values)) < 0:
        raise BijlageError(
            "the ask is below the bid; `column` is the bid and `ask_column` the ask", Place(bid.read.path)
        )
    doubted = doubts.placed(bid, about_spreads(spreads), PERCENT)
    count = counted(len(spreads.values), spreads.frequency)
    return described(value, phrase("bid_ask"), [bid, ask], window, count, spec.folder, doubted)


def gearing(spec: Spec) -> Estimate:
    """The mean of the quarterly ratios, which is not the ratio of the means."""
    statistic = spec.choice("statistic", _RATIOS)
    debt, equity = load(spec, spec.get("column")), load(spec, spec.second("equity"), "equity_")
    window = window_of(spec, [debt, equity])
    with located(debt.read.path):
        ratios = peers.quarterly_ratios(debt.series, equity.series, window)
        if statistic == "debt_share" and ratios.values.min() <= -1:
            raise BijlageError(f"the net cash in '{debt.read.name}' exceeds the market value")
    value = rates.mean(
        ratios.values if statistic == "debt_to_equity" else ratios.values / (1 + ratios.values)
    )
    doubted = doubts.placed(debt, about_ratios(ratios)) + doubts.of_currencies([debt, equity], window)
    count = counted(len(ratios.values), "quarterly")
    return described(
        value, phrase(f"gearing.{statistic}"), [debt, equity], window, count, spec.folder, doubted
    )
