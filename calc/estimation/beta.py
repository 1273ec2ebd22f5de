"""The equity beta: ordinary least squares of a share's returns on those of the market."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from calc.errors import BijlageError
from calc.estimation.regression import LeadLag, Regression, TooFew, lead_lag, regress
from calc.estimation.windows import (
    LONGEST_CLOSURE,
    Floats,
    TimeSeries,
    Window,
    as_periods,
    covering,
    last_of_each,
    paired,
    uncovered,
)

LEAST_TRADED = 0.9  # of the trading days, for a share to count as liquid
SIGNIFICANCE = 0.05
FREQUENCIES = ("daily", "weekly", "monthly")


@dataclass(frozen=True, eq=False)
class Beta:
    """A regression with its diagnostics, each computed when it is first asked for."""

    own: TimeSeries
    market: TimeSeries  # on the same days
    frequency: str
    traded_share: float
    window: Window
    lags: int | None = None
    significance: float = SIGNIFICANCE

    @cached_property
    def regression(self) -> Regression:
        own, market = (last_of_each(prices, self.frequency) for prices in (self.own, self.market))
        return regress(_returns(market), _returns(own))

    @cached_property
    def lead_lag(self) -> LeadLag:
        return lead_lag(self.regression.x, self.regression.y)

    @cached_property
    def chosen(self) -> Beta:
        """The weekly beta where daily returns follow the market early or late; else this one."""
        if self.frequency != "daily":
            return self
        imperfect = min(self.lead_lag.lag_p, self.lead_lag.lead_p, self.lead_lag.joint_p) < self.significance
        return replace(self, frequency="weekly") if imperfect else self

    @cached_property
    def autocorrelation_p(self) -> float:
        return self.regression.breusch_godfrey_p(self.lags)

    @cached_property
    def robust_se(self) -> float:
        """Newey-West under autocorrelation, else Huber-White under heteroskedasticity, else the usual one."""
        fit = self.regression
        if self.autocorrelation_p < self.significance:
            return fit.newey_west_se(self.lags)
        return fit.white_se if fit.white_p < self.significance else fit.standard_error

    def figures(self) -> dict[str, float | None]:
        """None for a diagnostic that needs more returns."""
        found: dict[str, float | None] = {}
        for name, statistic in STATISTICS.items():
            try:
                found[name] = statistic(self)
            except TooFew:
                found[name] = None
        return found


STATISTICS: dict[str, Callable[[Beta], float]] = {
    "beta": lambda beta: beta.regression.slope,
    "standard_error": lambda beta: beta.regression.standard_error,
    "observations": lambda beta: len(beta.regression.x),
    "durbin_watson": lambda beta: beta.regression.durbin_watson,
    "breusch_pagan_p": lambda beta: beta.regression.breusch_pagan_p,
    "traded_share": lambda beta: beta.traded_share,
    "dimson_beta": lambda beta: beta.lead_lag.total,
    "lag_p": lambda beta: beta.lead_lag.lag_p,
    "lead_p": lambda beta: beta.lead_lag.lead_p,
    "lead_lag_p": lambda beta: beta.lead_lag.joint_p,
    "breusch_godfrey_p": lambda beta: beta.autocorrelation_p,
    "white_p": lambda beta: beta.regression.white_p,
    "newey_west_se": lambda beta: beta.regression.newey_west_se(beta.lags),
    "white_se": lambda beta: beta.regression.white_se,
    "robust_se": lambda beta: beta.robust_se,
    "chosen_beta": lambda beta: beta.chosen.regression.slope,
    "chosen_se": lambda beta: beta.chosen.robust_se,
}


def quoted(prices: TimeSeries) -> TimeSeries:
    """The days with a price. Some sites write 0 on a holiday, which is no return of -100%."""
    if (negative := prices.values < 0).any():
        raise BijlageError(f"'{prices.name}' is negative on {prices.days[negative][0]}; this needs prices")
    if not prices.values.any():
        raise BijlageError(f"'{prices.name}' is zero throughout; this needs prices")
    return prices.where(prices.values > 0)


def equity_beta(
    share: TimeSeries,
    index: TimeSeries,
    window: Window,
    frequency: str,
    untraded: frozenset[date] = frozenset(),
) -> Beta:
    """Regress simple returns, between the days in the window on which both have a price.

    The index must cover the window. The share must be listed throughout; its days without a price, or
    in `untraded`, lower the share of days traded.
    """
    for series in (share, index):
        if series.frequency not in FREQUENCIES[: FREQUENCIES.index(frequency) + 1]:
            hint = f"; set the frequency to {series.frequency}" if series.frequency in FREQUENCIES else ""
            raise BijlageError(
                f"a {frequency} beta cannot come from the {series.frequency} '{series.name}'{hint}"
            )
    if {share.frequency, index.frequency} == {"daily", "monthly"}:
        share, index = (as_periods(series, "monthly") for series in (share, index))
    market = covering(index, window)
    outside = (market.days < share.days[0]) | (market.days > share.days[-1])
    if outside.sum() > (LONGEST_CLOSURE if index.frequency == "daily" else 0):
        raise uncovered(share, window, f"it starts late or ends early by {outside.sum()} days of the index")
    own, common = paired(share, market)
    traded = (len(own.days) - len(untraded.intersection(own.days.tolist()))) / len(market.days)
    beta = Beta(own, common, frequency, traded, window)
    beta.regression.unexplained()
    return beta


def _returns(prices: TimeSeries) -> Floats:
    return prices.values[1:] / prices.values[:-1] - 1
