from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest

from calc.errors import BijlageError
from calc.estimation.anova import one_way
from calc.estimation.backtest import LAST_VALUE, forecast_errors
from calc.estimation.beta import equity_beta
from calc.estimation.regression import regress
from calc.estimation.windows import TimeSeries, Window, covering
from tests.support import SHARED, needs_shared

YEAR = Window(date(2015, 1, 1), date(2015, 12, 31))


def made(days, frequency="daily", values=None):
    days = np.array(days, dtype="datetime64[D]")
    return TimeSeries(
        "s", frequency, days, np.ones(len(days)) if values is None else np.asarray(values, float)
    )


def nist(name):
    return np.loadtxt(SHARED / "nist" / f"{name}.dat", skiprows=60)


@needs_shared
def test_the_regression_gives_nists_certified_values():
    y, x = nist("Norris").T
    fit = regress(x, y)
    certified = (1.00211681802045, -0.262323073774029, 0.429796848199937e-3)
    assert (fit.slope, fit.intercept, fit.standard_error) == pytest.approx(certified, rel=1e-11)


@needs_shared
@pytest.mark.parametrize(("name", "certified"), [("SiRstv", 1.18046237440255), ("AtmWtAg", 15.9467335677930)])
def test_the_anova_gives_nists_certified_f(name, certified):
    group, value = nist(name).T
    assert one_way([value[group == g] for g in np.unique(group)]).f == pytest.approx(certified, rel=1e-9)


def by_statsmodels(prices, rule, lags):
    import statsmodels.api as sm

    returns = (prices.resample(rule).last() if rule else prices).pct_change().dropna()
    model = sm.OLS(returns["share"], sm.add_constant(returns["index"]))
    fit = model.fit()
    shifted = pd.DataFrame(
        {name: returns["index"].shift(n) for n, name in [(1, "lag"), (0, "now"), (-1, "lead")]}
    )
    wide = sm.OLS(returns["share"], sm.add_constant(shifted), missing="drop").fit()
    found = {
        "beta": fit.params["index"],
        "standard_error": fit.bse["index"],
        "observations": fit.nobs,
        "durbin_watson": sm.stats.durbin_watson(fit.resid),
        "breusch_pagan_p": sm.stats.het_breuschpagan(fit.resid, fit.model.exog)[1],
        "dimson_beta": wide.params[["lag", "now", "lead"]].sum(),
        "lag_p": wide.pvalues["lag"],
        "lead_p": wide.pvalues["lead"],
        "lead_lag_p": float(wide.f_test("lag = 0, lead = 0").pvalue),
        "breusch_godfrey_p": sm.stats.acorr_breusch_godfrey(fit, lags, result_object=False)[1],
        "white_p": sm.stats.het_white(fit.resid, fit.model.exog)[1],
        "newey_west_se": model.fit(cov_type="HAC", cov_kwds={"maxlags": lags}).bse["index"],
        "white_se": fit.HC1_se["index"],
    }
    robust = (
        "newey_west_se"
        if found["breusch_godfrey_p"] < 0.05
        else "white_se"
        if found["white_p"] < 0.05
        else ""
    )
    return found | {"robust_se": found[robust or "standard_error"]}


@pytest.mark.parametrize(
    ("frequency", "lags", "late", "echo", "chosen"),
    [
        ("daily", None, 0, 0, None),
        ("daily", 3, 0.4, 0, "W"),
        ("daily", None, 0, 0.6, None),
        ("weekly", None, 0.4, 0, "W"),
        ("monthly", None, 0, 0, "ME"),
    ],
)
def test_statsmodels_agrees_on_beta_and_its_diagnostics(frequency, lags, late, echo, chosen):
    draw, days = np.random.default_rng(3), pd.bdate_range("2015-01-01", "2015-12-31")
    market = draw.normal(0, 0.01, len(days))
    noise = draw.normal(0, 0.01, len(days)) * (1 + 30 * market)
    own = 0.6 * market + late * np.roll(market, 1) + noise + echo * np.roll(noise, 1)
    prices = (1 + pd.DataFrame({"share": own, "index": market}, days)).cumprod()
    traded = prices.drop(days[5::12])
    result = equity_beta(
        made(traded.index, values=traded["share"]), made(days, values=prices["index"]), YEAR, frequency
    )
    expected = by_statsmodels(traded, {"weekly": "W", "monthly": "ME"}.get(frequency), lags)
    final = by_statsmodels(traded, chosen, lags)
    expected |= {
        "traded_share": len(traded) / len(days),
        "chosen_beta": final["beta"],
        "chosen_se": final["robust_se"],
    }
    assert replace(result, lags=lags).figures() == pytest.approx(expected, rel=1e-8)


def test_a_monthly_index_pairs_with_the_last_daily_price_of_each_month():
    days = pd.bdate_range("2015-01-01", "2015-12-31")
    prices = pd.DataFrame(
        100 + np.random.default_rng(6).normal(size=(len(days), 2)), days, ["share", "index"]
    )
    ends = prices["index"].resample("ME").last()
    result = equity_beta(
        made(days, values=prices["share"]), made(ends.index, "monthly", ends), YEAR, "monthly"
    )
    assert result.regression.slope == pytest.approx(by_statsmodels(prices, "ME", None)["beta"])


def test_statsmodels_agrees_on_the_anova():
    from statsmodels.stats.oneway import anova_oneway

    draw = np.random.default_rng(4)
    groups = [draw.normal(mean, 1, size) for mean, size in [(0, 8), (0.5, 13), (0.2, 21)]]
    ours, theirs = one_way(groups), anova_oneway(groups, use_var="equal")
    assert (ours.f, ours.p_value) == pytest.approx((theirs.statistic, theirs.pvalue), rel=1e-10)


WEEKDAYS = pd.bdate_range("2015-01-02", "2015-12-30")


def test_weekends_and_holidays_are_no_hole():
    closed = WEEKDAYS.drop(pd.bdate_range("2015-09-08", "2015-09-11"))
    assert len(covering(made(closed), YEAR).values) == 255
    january = Window(date(2023, 1, 1), date(2023, 1, 31))
    assert len(covering(made(pd.bdate_range("2023-01-03", "2023-01-31")), january).values) == 21


@pytest.mark.parametrize(
    ("series", "hole"),
    [
        (made(WEEKDAYS[1:]), "from 2015-01-01 to 2015-01-04"),
        (made(WEEKDAYS[:-1]), "from 2015-12-30 to 2015-12-31"),
        (made(WEEKDAYS.drop(pd.bdate_range("2015-06-08", "2015-06-12"))), "from 2015-06-06 to 2015-06-14"),
        (
            made([d for d in WEEKDAYS if d.month != 6 or d.weekday() == 2]),
            "2015-06 has values on 4 of its 22",
        ),
        (made(pd.date_range("2015", "2016", freq="W-FRI").delete(9), "weekly"), "from 2015-02-28"),
        (made(pd.date_range("2015", "2016", freq="ME").delete(6), "monthly"), "for 2015-07;"),
        (made(pd.date_range("2014", "2015-10", freq="QE"), "quarterly"), "for 2015-Q4;"),
        (made(["2014-12-31"], "annual"), "no value there"),
    ],
)
def test_a_window_with_a_hole_is_refused(series, hole):
    with pytest.raises(BijlageError, match=hole):
        covering(series, YEAR)


def test_the_backtest_of_a_steady_rise_has_a_known_error():
    months = made(pd.date_range("2015", "2016", freq="ME"), "monthly", range(12))
    # The last three months average 1 below the current one, and the next two 1.5 above it.
    assert forecast_errors(months, YEAR, [3], 2).tolist() == [-2.5] * 8


def test_the_backtest_of_one_day_looks_ahead_by_the_calendar():
    rates = pd.Series(np.random.default_rng(5).normal(size=len(WEEKDAYS)), WEEKDAYS)
    errors = forecast_errors(made(WEEKDAYS, values=rates), YEAR, [LAST_VALUE], 6)
    assert len(errors) == len(rates[:"2015-06-30"])
    assert errors[0] == pytest.approx(rates.iloc[0] - rates["2015-01-03":"2015-07-02"].mean())


def test_a_share_that_is_not_listed_throughout_gives_no_beta():
    index = made(WEEKDAYS, values=np.arange(len(WEEKDAYS)) + 100)
    with pytest.raises(BijlageError, match="starts late or ends early by 20 days"):
        equity_beta(made(WEEKDAYS[20:]), index, YEAR, "daily")
