import shutil

import pytest

from calc.case.estimates import estimate
from calc.errors import BijlageError
from calc.language import DEFAULT, ENGLISH
from tests.support import SHARED, needs_shared

FILES = {
    "yields.csv": "maand;NL;DE;A-rated\n2020-01;1,0;0,5;2,0\n2020-02;2,0;0,7;3,5\n2020-03;3,0;1,2;3,5\n",
    "stated.csv": "maand;opslag (bp)\n2020-01;100\n2020-02;120\n2020-03;140\n",
    "bond.csv": "date,price\n2020-01-02,90\n2020-01-03,110\n",
    "returns.csv": "jaar;aandelen;obligaties\n;%;%\n2018;32;10\n2019;-12;10\n",
    "cpi.csv": "maand,CPI\n2009-08,100\n2009-09,102\n2010-08,101.5\n2010-09,105.06\n",
    "quotes.csv": "date,bid,ask\n2020-01-02,99,101\n2020-01-03,,\n2020-01-06,49.75,50.25\n",
    "debt.csv": "quarter,debt\n2020-Q1,50\n2020-Q2,90\n",
    "value.csv": "month,value\n2020-01,1\n2020-02,1\n2020-03,100\n2020-04,1\n2020-05,1\n2020-06,60\n",
}
MEAN = {
    "method": "mean",
    "file": "yields.csv",
    "column": "NL",
    "from": "2020-01",
    "to": "2020-03",
    "unit": "percent",
}
PREMIUM = {
    "method": "market_premium",
    "file": "returns.csv",
    "column": "aandelen",
    "base_column": "obligaties",
    "from": "2018",
    "to": "2019",
}
GEARING = {
    "method": "gearing",
    "file": "debt.csv",
    "equity_file": "value.csv",
    "from": "2020-01",
    "to": "2020-06",
}
QUOTES = {"method": "bid_ask", "file": "quotes.csv", "from": "2020-01-02", "to": "2020-01-06"}
BOND = {"method": "mean", "file": "bond.csv", "coupon": "5%", "maturity": "2024-01-02"}


@pytest.fixture
def run(tmp_path):
    (folder := tmp_path / "case").mkdir()
    for name, text in FILES.items():
        (folder / name).write_text(text)
    (tmp_path / "outside.csv").write_text(FILES["yields.csv"])
    return lambda spec: estimate({key: text for key, text in spec.items() if text}, folder)


@pytest.mark.parametrize(
    ("spec", "expected"),
    [
        (MEAN, 0.02),
        (MEAN | {"from": None, "length": "2m"}, 0.025),
        (MEAN | {"from": "2020-01-31", "to": "2020-02-29"}, 0.015),
        (MEAN | {"column": "NL; DE", "weights": "equal"}, 0.014),
        (MEAN | {"column": "NL; DE", "weights": "75%; 25%"}, 0.017),
        (MEAN | {"file": "stated.csv", "column": None, "unit": None}, 0.012),
        (MEAN | {"method": "spread", "column": "rated", "base_column": "NL"}, 0.01),
        (MEAN | {"method": "spread", "base_file": "stated.csv"}, 0.008),
        (
            MEAN | {"method": "anova", "column": "NL; A-rated", "unit": None, "statistic": "f"},
            1.5 / (3.5 / 4),
        ),
        (BOND | {"from": "2020-01-02", "to": "2020-01-02"}, (5 + 10 / 4) / 95),
        (QUOTES | {"column": "bid", "ask_column": "ask"}, (0.02 + 0.01) / 2),
        (GEARING | {"statistic": "debt_to_equity"}, (0.5 + 1.5) / 2),
        (GEARING | {"statistic": "debt_share"}, (50 / 150 + 90 / 150) / 2),
        (PREMIUM | {"statistic": "arithmetic"}, 0),
        (PREMIUM | {"statistic": "geometric"}, (1.2 * 0.8) ** 0.5 - 1),
        ({"method": "inflation", "file": "cpi.csv", "from": "2010-08", "to": "2010-09"}, 0.0225),
        ({"method": "cpi", "file": "cpi.csv", "year": "2011"}, 0.015),
        ({"method": "cpi", "file": "cpi.csv", "year": "2011", "lag": "0"}, 0.03),
    ],
)
def test_each_method_gives_what_follows_by_hand(run, spec, expected):
    assert run(spec).value == pytest.approx(expected, abs=1e-12)


def test_an_estimate_names_method_file_column_window_and_count(run):
    found = run(MEAN)
    assert (
        found.words(ENGLISH) == "mean; column 'NL' of yields.csv; 2020-01-01 to 2020-03-31; 3 monthly values"
    )
    assert (
        found.words(DEFAULT)
        == "gemiddelde; kolom ‘NL’ van yields.csv; 1 januari 2020 tot en met 31 maart 2020; 3 maandcijfers"
    )


@pytest.mark.parametrize(
    ("weights", "said"),
    [("equal", "met gelijke gewichten"), ("75%; 25%", "met de gewichten 75,0% en 25,0%")],
)
def test_a_mix_says_how_it_is_weighted(run, weights, said):
    found = run(MEAN | {"column": "NL; DE", "weights": weights})
    assert found.words(DEFAULT).startswith(f"gemiddelde {said};")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"unit": None}, "gives no unit for 'NL'.*unit: percent"),
        ({"file": "stated.csv", "column": None}, "in bp, not as percent"),
        ({"to": "2020-04"}, r"yields\.csv: 'NL' does not cover .* no value for 2020-04"),
        ({"from": "2020-01-15"}, "cuts through"),
        ({"from": None}, "needs `from`"),
        ({"from": "2020-04"}, "would start on 2020-04-01"),
        ({"from": "01/02/2020"}, "a clear date"),
        ({"length": "2m"}, "not both"),
        ({"file": "../outside.csv"}, "must lie in the case folder"),
        ({"file": "absent.csv"}, "does not exist"),
        ({"method": "maen"}, "did you mean 'mean'"),
        ({"colum": "NL"}, "did you mean 'column'"),
        ({"horizon": "3y"}, "`horizon` has no effect"),
        ({"column": "NL; DE"}, "needs `weights`"),
        ({"column": "NL; DE", "weights": "60%; 60%"}, "add up to 120"),
        ({"column": "NL; NL", "weights": "equal"}, "the same series twice"),
        ({"method": "spread"}, "needs `base_column`"),
        ({"method": "spread", "base_column": "nl"}, "the same series twice"),
        ({"method": "backtest", "statistic": "sd", "reference": "2y", "horizon": "3y"}, "too short"),
        ({"method": "backtest", "statistic": "sd", "reference": "1d", "horizon": "1m"}, "too coarse"),
    ],
)
def test_a_doubtful_estimate_is_refused(run, change, message):
    with pytest.raises(BijlageError, match=message):
        run(MEAN | change)


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        (QUOTES | {"column": "ask", "ask_column": "bid"}, "the ask is below the bid"),
        (QUOTES | {"column": "bid", "ask_column": "ask", "to": "2020-06"}, "does not cover"),
        (GEARING | {"statistic": "debt_share", "to": "2020-09"}, "no value for 2020-Q3"),
        (GEARING | {"statistic": "debt_share", "equity_file": None}, "needs `equity_column`"),
    ],
)
def test_a_measure_of_a_peer_needs_its_two_series_throughout(run, spec, message):
    with pytest.raises(BijlageError, match=message):
        run(spec)


@pytest.fixture(scope="module")
def ecb(tmp_path_factory):
    folder = tmp_path_factory.mktemp("case")
    shutil.copy(SHARED / "market" / "ecb_portal_irs_10y_monthly.csv", folder / "ecb.csv")
    series = {"file": "ecb.csv", "column": "IRS.M.NL", "unit": "percent", "to": "2008-06"}
    return lambda **spec: estimate(series | spec, folder).value


BACKTEST = {"method": "backtest", "from": "1986-04", "horizon": "3y"}


@needs_shared
@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        ("1m", (0.204, 0.876, 231)),
        ("2y", (0.439, 1.026, 208)),
        ("5y", (1.074, 0.513, 172)),
        ("2y; 5y", (0.938, 0.470, 172)),
        ("10y", (1.781, 0.298, 112)),
        ("5y; 10y", (1.413, 0.357, 112)),
    ],
)
def test_the_backtest_of_the_validation_report(ecb, reference, expected):
    mean, sd, count = (ecb(**BACKTEST, reference=reference, statistic=s) for s in ("mean", "sd", "count"))
    assert (round(100 * mean, 3), round(100 * sd, 3), count) == expected


@needs_shared
def test_the_reports_means_and_its_anova(ecb):
    assert [round(100 * ecb(method="mean", length=n), 3) for n in ("2y", "5y", "10y")] == [
        4.165,
        3.956,
        4.381,
    ]
    compared = {**BACKTEST, "reference": "2y; 5y", "against": "10y"}
    # F follows from the two means, standard deviations and counts above.
    within = (171 * 0.470**2 + 111 * 0.298**2) / 282
    assert ecb(**compared, statistic="f") == pytest.approx(0.843**2 / (1 / 172 + 1 / 112) / within, rel=0.005)
    assert 0 < ecb(**compared, statistic="p_value") < 0.005
