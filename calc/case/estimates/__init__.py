"""Inputs that are estimated from a file in the case folder, with the words that say how."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from calc.case.estimates.spec import Estimate, Spec


def estimate(spec: Mapping[str, str], folder: Path) -> Estimate:
    """Run the method that `spec` names. Rates come back as fractions."""
    from calc.case.estimates import rates, shares  # numpy is only needed by cases that estimate

    options = Spec(spec, folder)
    methods = {
        "mean": rates.window_mean,
        "spread": rates.spread,
        "backtest": rates.backtest,
        "anova": rates.anova,
        "inflation": rates.inflation,
        "cpi": rates.cpi,
        "market_premium": shares.market_premium,
        "beta": shares.beta,
    }
    result = methods[options.choice("method", tuple(methods))](options)
    options.refuse_unused()
    return result
