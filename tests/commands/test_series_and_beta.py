import json

import pytest

from calc.cli import main
from tests.support import SHARED, bijlage, needs_shared

MARKET = SHARED / "market"
UK = MARKET / "uk_utilities_ftse_daily.csv"


@pytest.fixture
def answer(capsys):
    def run(*words):
        assert main([*map(str, words), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


@needs_shared
@pytest.mark.parametrize(
    ("file", "column", "window", "frequency", "count", "mean"),
    [
        ("ecb_portal_irs_10y_monthly.csv", "IRS.M.NL", "1998-07 2008-06", "monthly", 120, "4.381"),
        ("bundesbank_WT1010_daily.csv", "", "2015 2015", "daily", 253, "0.53743"),
        ("fred_IRLTLT01DEM156N.csv", "", "2015-01-01 2015-12-01", "monthly", 12, "0.49531"),
        ("cbs_statline_83131NED_annual.csv", "Jaarmutatie CPI", "2015 2015", "annual", 1, "0.60"),
        ("cbs_statline_months_houseprices.csv", "#1", "2020-03 2020-03", "monthly", 1, "138.30"),
        ("eurostat_tec00118.tsv", "NL", "2022 2022", "annual", 1, "11.60"),
    ],
)
def test_real_downloads_give_their_values(answer, file, column, window, frequency, count, mean):
    start, end = window.split()
    found = answer("series", MARKET / file, "--column", column, "--from", start, "--to", end)
    shown = f"{found['mean']:.{len(mean.split('.')[1])}f}"
    assert (found["frequency"], found["count"], shown) == (frequency, count, mean)


@needs_shared
def test_months_from_a_french_excel_and_from_mixed_frequencies(answer):
    window = ("--from", "2008-01", "--to", "2008-06")
    values = answer("series", MARKET / "oecd_ltrate_fr_excel.csv", "--column", "nether", *window)["values"]
    assert (list(values.values()), values["2008-06-30"]) == ([4.13, 4.05, 3.97, 4.21, 4.35, 4.73], 4.73)
    assert answer("series", MARKET / "oecd_kei_nl_cpi.csv")["count"] == 244
    assert answer("series", MARKET / "oecd_kei_nl_cpi.csv", "--frequency", "annual")["count"] == 20


@needs_shared
@pytest.mark.parametrize(
    ("share", "frequency", "expected"),
    [
        ("NG.L", "daily", [0.676639, 0.030919, 767, 1.9768, 0.0154, 1]),
        ("NG.L", "weekly", [0.587149, 0.073362, 156, 2.1496, 0.5939, 1]),
        ("SVT.L", "daily", [0.701010, 0.044043, 767, 2.0298, 0.7343, 1]),
    ],
)
def test_betas_of_british_utilities(answer, share, frequency, expected):
    columns = ("--column", share, "--index-column", "FTSE", "--frequency", frequency)
    found = answer("beta", UK, UK, *columns, "--from", "2013-01-01", "--to", "2015-12-31")
    names = ["beta", "standard_error", "observations", "durbin_watson", "breusch_pagan_p", "traded_share"]
    assert list(map(round, map(found.get, names), (6, 6, 0, 4, 4, 4))) == expected


@needs_shared
@pytest.mark.parametrize(
    ("share", "index", "beta", "count"),
    [
        ("two_date_columns.csv", "", "0.642563", 127),
        ("two_date_columns_share_first.csv", "", "0.642563", 127),
        ("utc_midnight.csv", "index_daily.csv", "0.637", 129),
    ],
)
def test_a_share_is_regressed_on_the_index_of_its_own_day(answer, share, index, beta, count):
    files, columns = (
        SHARED / "faults/files",
        () if index else ("--column", "Share", "--index-column", "Index"),
    )
    found = answer("beta", files / share, files / (index or share), *columns)
    assert (f"{found['beta']:.{len(beta) - 2}f}", found["observations"]) == (beta, count)


def test_a_price_of_zero_is_a_day_without_trade(answer, tmp_path):
    rows = (
        "Date,share,index\n2021-03-01,10,100\n2021-03-02,11,102\n{}2021-03-04,10.5,99\n2021-03-05,10.7,103\n"
    )
    results = []
    for holiday in ("", "2021-03-03,0,101\n"):
        (path := tmp_path / "prices.csv").write_text(rows.format(holiday))
        results.append(answer("beta", path, path, "--column", "share", "--index-column", "index"))
    assert results[1] == results[0] | {"traded_share": 0.8}
    assert (results[0]["observations"], results[0]["dimson_beta"]) == (3, None)


def test_a_hole_is_told_without_a_window_and_refused_in_one(tmp_path):
    (path := tmp_path / "rente.csv").write_text("maand;rente\n2008-04;4,21\n2008-05;\n2008-06;4,73\n")
    shown = bijlage("series", path, env={})
    assert (shown.returncode, "4.47" in shown.stdout, "no value for 2008-05" in shown.stderr) == (
        0,
        True,
        True,
    )
    refused = bijlage("series", path, "--from", "2008-04", "--json")
    assert (refused.returncode, refused.stdout) == (2, "")
    assert "rente.csv: 'rente' does not cover" in refused.stderr
