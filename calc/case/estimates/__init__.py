"""Inputs that are estimated from a file in the case folder, with the words that say how."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from calc.case.estimates.spec import Estimate, Memo, Spec


def estimate(spec: Mapping[str, str], folder: Path, memo: Memo | None = None) -> Estimate:
    """Run the method that `spec` names. Rates come back as fractions."""
    from calc.case.estimates import peers, rates, shares  # numpy is only needed by cases that estimate

    options = Spec(spec, folder, memo)
    methods = {
        "mean": rates.window_mean,
        "spread": rates.spread,
        "backtest": rates.backtest,
        "anova": rates.anova,
        "inflation": rates.inflation,
        "cpi": rates.cpi,
        "market_premium": shares.market_premium,
        "beta": shares.beta,
        "bid_ask": peers.bid_ask,
        "gearing": peers.gearing,
    }
    result = methods[options.choice("method", tuple(methods))](options)
    options.refuse_unused()
    return result
