"""Faults that are planted in simulated data are doubted, and clean or real data is not."""

import numpy as np
import pandas as pd
import pytest

from calc.case.estimates import doubts, estimate
from calc.case.estimates.sources import source_of
from calc.case.project import Project
from calc.cli import main
from calc.errors import BijlageError
from calc.estimation.doubts import about_price_index, about_prices, about_rates, about_unit
from calc.estimation.windows import TimeSeries
from calc.inputs.series.reading import read_series
from calc.review.explain import explain
from tests.support import ROOT, SHARED, needs_shared

DAYS, MONTHS = pd.bdate_range("2023-01-02", "2023-06-30"), pd.period_range("2022-01", "2023-12", freq="M")
DAY, MONTH = 80, 18  # 2023-04-24 and 2023-07
DRAW = np.random.default_rng(1)
INDEX = 1000 * np.cumprod(1 + (MARKET := DRAW.normal(0, 0.01, len(DAYS))))
SHARE = 50 * np.cumprod(1 + 0.6 * MARKET + DRAW.normal(0, 0.008, len(DAYS)))
RATE = 2.5 + np.cumsum(DRAW.normal(0, 0.1, len(MONTHS)))
CPI = 120 * np.cumprod(1 + DRAW.normal(0.002, 0.003, len(MONTHS)))
BETA = {"method": "beta", "column": "share", "index_column": "index", "from": "2023-01", "to": "2023-06"}
YEAR = {"column": "share", "from": "2023", "to": "2023"}
MEAN, INFLATION = {"method": "mean", "unit": "percent", **YEAR}, {"method": "inflation", **YEAR}


def scaled(values, start, factor, count=None):
    values = values.copy()
    values[start : count and start + count] *= factor
    return values


def write(folder, share, index=None):
    columns = {"share": share, "index": INDEX if index is None else index}
    daily = len(share) == len(DAYS)
    pd.DataFrame(columns if daily else {"share": share}, DAYS if daily else MONTHS).to_csv(folder / "a.csv")
    return folder / "a.csv"


@pytest.mark.parametrize(
    ("spec", "share", "index", "expected"),
    [
        (BETA, scaled(SHARE, DAY, 1 / 2), None, "'share', 2023-04-24: .* split of 2:1"),
        (BETA, scaled(SHARE, DAY, 2 / 3), None, "'share', 2023-04-24: .* split of 3:2"),
        (BETA | {"frequency": "monthly"}, scaled(SHARE, DAY, 10), None, "2023-04-24: .* split of 1:10"),
        (BETA, scaled(SHARE, DAY, 0.01), None, "2023-04-24: .* pence"),
        (BETA, scaled(SHARE, DAY, 1.7), None, "2023-04-24: the price jumps"),
        (BETA, scaled(SHARE, DAY, 1.3, 1), None, "2023-04-24: .* outlier"),
        (
            BETA,
            np.where(abs(np.arange(len(DAYS)) - DAY - 6) < 7, 44.4, SHARE / SHARE[DAY] * 44),
            None,
            "04-24: .*stale",
        ),
        (BETA, SHARE[np.arange(len(DAYS)) // 5 * 5], None, "most prices are stale"),
        (BETA, SHARE, scaled(INDEX, DAY, 10, 1), "'index', 2023-04-24: .* outlier"),
        (BETA, SHARE, scaled(INDEX, DAY, 0.1), "'index', 2023-04-24: .* rebased"),
        (BETA, [f"${v:.2f}" for v in SHARE], [f"€ {v:.2f}" for v in INDEX], "two currencies: USD .* EUR"),
        (BETA, [f"{'$£'[n >= DAY]}{v:.2f}" for n, v in enumerate(SHARE)], None, "04-24: .* USD, GBP"),
        (MEAN, RATE / 100, None, "2022-01-31: .* fractions"),
        (MEAN, RATE * 100, None, "wrong unit"),
        (MEAN | {"unit": "fraction"}, RATE, None, "wrong unit"),
        (MEAN, scaled(RATE, MONTH, 0.01), None, "2023-07-31: .* change of unit"),
        (MEAN, scaled(RATE, MONTH, 10, 1), None, "2023-07-31: .* outlier"),
        (MEAN, scaled(RATE, MONTH, -1, 1), None, "2023-07-31: .* outlier"),
        (MEAN, scaled(RATE, 23, 0.1), None, "2023-12-31: .* outlier"),
        (INFLATION, scaled(CPI, MONTH, 100 / CPI[MONTH]), None, "2023-07-31: .* rebased"),
        (INFLATION, scaled(CPI, 6, 0.9), None, "2022-07-31: .* rebased"),
        (INFLATION, RATE, None, "yearly changes"),
    ],
)
def test_a_planted_fault_gives_one_doubt(tmp_path, spec, share, index, expected):
    write(tmp_path, share, index)
    (doubt,) = estimate({"file": "a.csv", **spec}, tmp_path).doubts
    assert pd.Series([str(doubt)]).str.contains(expected).all(), str(doubt)


@pytest.mark.parametrize(
    ("spec", "share", "index"),
    [
        (BETA, scaled(SHARE, DAY, 0.78), scaled(INDEX, DAY, 0.85)),  # a crash that both share
        (BETA | {"to": "2023-03"}, scaled(SHARE, DAY, 0.5), None),
        (MEAN, RATE - RATE.mean(), None),
        (MEAN | {"unit": "fraction"}, RATE / 100, None),
        (INFLATION, CPI / CPI[0], None),
    ],
)
def test_what_only_looks_like_a_fault(tmp_path, spec, share, index):
    write(tmp_path, share, index)
    assert estimate({"file": "a.csv", **spec}, tmp_path).doubts == ()


def test_clean_simulated_series_raise_none():
    draw = np.random.default_rng(2)
    days = pd.bdate_range("2021", periods=780).to_numpy("datetime64[D]")
    months = pd.date_range("2010", periods=120, freq="ME").to_numpy("datetime64[D]")
    for size in np.linspace(0.005, 0.04, 100):
        prices = TimeSeries("", "daily", days, np.round(500 * np.cumprod(1 + draw.normal(0, size, 780)), 2))
        index = TimeSeries("", "monthly", months, 100 * np.cumprod(1 + draw.normal(0.002, size / 4, 120)))
        assert about_prices(prices, prices.span) + about_price_index(index, index.span) == []
        for frequency, when, step in [("daily", days, size * 2), ("monthly", months, size * 8)]:
            percents = draw.uniform(-1, 5) + np.cumsum(draw.normal(0, step, len(when)))
            rates = TimeSeries("", frequency, when, np.round(percents, 3) / 100)
            assert about_rates(rates, rates.span) + about_unit(rates, rates.span, is_stated=False) == []


@needs_shared
def test_real_downloads_raise_only_the_one_true_doubt():
    found, count = [], 0
    for path in sorted((SHARED / "market").glob("*.?sv")):
        for number in range(1, 50):
            try:
                source = source_of(read_series(path, f"#{number}"))
            except BijlageError:
                continue
            count += 1
            found += [(d.column, str(d.day)) for d in doubts.of_any(source, source.series.span)]
    # That price is twice those of the day before and the day after.
    assert (found, count > 90) == ([("UU.L", "2004-09-24")], True)


CASE = """\
format: 1
title: Proef
inputs:
  equity_beta:
    estimate: {method: beta, file: a.csv, column: share, index_column: index, from: 2023-01, to: 2023-06}
    kind: observed
    source: verzonnen
    shown_only: true
"""


def test_a_doubt_is_a_warning_until_it_is_acknowledged_and_stays_in_the_derivation(tmp_path, capsys):
    path = write(tmp_path, scaled(SHARE, DAY, 1.7))

    def case(more=""):
        (tmp_path / "case.yml").write_text(CASE + more, "utf-8")
        return Project.find(ROOT).case(str(tmp_path))

    (warning,) = case().warnings
    assert f"{path}: column 'share', 2023-04-24: the price jumps" in str(warning)
    assert (
        "Twijfel over kolom ‘share’ van a.csv op 24 april 2023"
        in case().model.cell("equity_beta").given.origin.text
    )
    for words in (["series", path], ["beta", path, path, "--index-column", "index"]):
        assert main([*map(str, words), "--column", "share", "--json"]) == 0
        assert f"warning: {str(warning).partition(';')[0]}\n" in capsys.readouterr().err

    entry = f"doubts:\n- {warning.message.partition('list ')[2].partition(' under')[0]}\n"
    with pytest.raises(BijlageError, match="a reason in words"):
        case(entry)
    known = case(entry := entry.replace("...", "een overnamebod"))
    assert (known.warnings, "(reason: een overnamebod)" in explain(known, "equity_beta")) == ((), True)
    other_day = case(entry.replace("04-24", "04-25")).warnings
    assert [w.message.split()[0] for w in other_day] == ["column", "no"]
