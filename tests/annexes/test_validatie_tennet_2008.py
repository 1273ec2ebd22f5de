import json
import shutil
import statistics

import pytest

from calc.review.causes import causes
from calc.review.check import check
from tests.annexes.figures import case, findings, percents
from tests.support import ROOT, SHARED, bijlage, edit, needs_shared

ANNEX = "validatie-tennet-2008"
YIELDS = "ecb_portal_irs_10y_monthly.csv"
FROM_THE_DOWNLOAD = ("Figuur 7", "Figuur 8", "Figuur 11")


def value(name):
    return case(ANNEX).model.cell(name).value


def finding(found, source, name):
    (only,) = (f for f in found if (f["source"], f["name"]) == (source, name))
    return only


def copy_of_the_case(folder):
    return shutil.copytree(ROOT / "data" / ANNEX, folder / ANNEX, ignore=shutil.ignore_patterns(YIELDS))


def checked(folder, status=0):
    result = bijlage("check", folder, "--json")
    assert result.returncode == status, result.stderr
    return json.loads(result.stdout)


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [
        ("cost_of_debt", 4.5, 5.1),
        ("cost_of_equity", 7.2033, 9.0549),
        ("wacc_nominal", 6.5675, 7.9217),
        ("wacc_real", 4.7347, 6.0656),
    ],
)
def test_the_band(name, low, high):
    assert percents(case(ANNEX).model, name, ["low", "high"]) == pytest.approx([low, high], abs=5e-5)


def test_the_decided_wacc_is_the_rounded_midpoint():
    assert value("equity_beta[low]") == value("equity_beta[high]") == pytest.approx(0.8258, abs=5e-5)
    assert value("wacc") == pytest.approx(0.054, rel=1e-12)


def test_the_lower_median_is_taken_whichever_it_is():
    model = case(ANNEX).changed({"median_beta[weekly]": "0,50"}).model
    assert model.cell("asset_beta").value == pytest.approx(0.42)


@pytest.mark.parametrize(
    ("source", "name", "printed", "computed", "verdict"),
    [
        ("Figuur 3", "cost_of_equity[high]", "9,0%", 0.090549, "rounding"),
        ("Paragraaf 6.4", "reported_beta_gap", "0,03", 0.025825, "exact"),
        ("Paragraaf 6.4", "surveyed_median_premium", "3,8%", None, "not_recomputable"),
        ("Figuur 9", "mean_liability_share[medium]", "2,4%", 0.021083, "differs"),
        ("Figuur 9", "median_liability_share[long]", "0,7%", 0.0245, "differs"),
        ("Figuur 18", "west_mean_debt_premium", "0,7%", 0.0075, "rounding"),
        ("Figuur 23", "median_beta_without_envestra[daily]", "0,43", 0.42, "differs"),
        ("Figuur 24", "miller_median[daily]", "0,39", 0.42, "differs"),
        ("Figuur 24", "miller_median[weekly]", "0,42", 0.39, "differs"),
        ("Figuur 24", "harris_pringle_equity_beta[daily]", "0,85", 0.85, "exact"),
        ("Figuur 26", "addition_p_value", "0,50", None, "not_recomputable"),
        ("Figuur 27", "europe_p_value", "0,57", 0.555146, "rounding"),
        ("Figuur 28", "us_p_value", "0,19", 0.194140, "exact"),
        ("Figuur 38", "west_median_wacc[nominal]", "7,9%", 0.0665, "differs"),
        ("Bijlage 4, distributie", "survey_wacc[Zweden,distribution]", "7,99%", None, "not_recomputable"),
        ("Bijlage 1, gearing", "peer_gearing_gap", "circa 20,0%-punt", 0.196667, "exact"),
        ("Bijlage 1, inflatie", "europe_inflation_gap", "1,0%-punt", None, "not_recomputable"),
    ],
)
def test_verdicts(source, name, printed, computed, verdict):
    found = finding(findings(ANNEX), source, name)
    assert (found["printed"], found["verdict"]) == (printed, verdict)
    assert found["computed"] == pytest.approx(computed, abs=1e-6)


@pytest.mark.parametrize(
    ("name", "change", "printed"),
    [
        ("survey_wacc[Zweden,distribution]", {"survey_gearing[Zweden,distribution]": "46%"}, 7.99),
        ("survey_wacc[Zweden,transmission]", {"survey_equity_beta[Zweden,transmission]": "0,68"}, 7.99),
        ("survey_wacc[Finland,transmission]", {"survey_cost_of_equity[Finland,transmission]": "7,65%"}, 8.96),
        (
            "survey_wacc[Denemarken (laag),distribution]",
            {"survey_equity_beta": "1", "survey_tax_rate": "0%"},
            4.21,
        ),
        (
            "survey_wacc[Denemarken (hoog),transmission]",
            {"survey_equity_beta": "1", "survey_gearing": "0%"},
            10.64,
        ),
    ],
)
def test_what_a_note_offers_as_the_cause_gives_the_printed_figure(name, change, printed):
    assert case(ANNEX).changed(change).model.cell(name).value * 100 == pytest.approx(printed, abs=0.005)


def test_no_foreign_regulator_is_accused_and_four_waccs_follow_from_their_cost_of_equity():
    survey = [f for f in findings(ANNEX) if f["source"].startswith("Bijlage 4")]
    assert "differs" not in {f["verdict"] for f in survey}
    following = [f["name"] for f in survey if f["verdict"] == "not_recomputable" and f["follows_from"]]
    assert [name.split("[")[1][:3] for name in following] == ["Fin", "Den", "Fin", "Zwe"]


def test_the_one_danish_cost_of_equity_counts_once_and_stands_in_both_rows():
    assert [f["printed"] for f in findings(ANNEX)].count("8,11%") == 2  # the other is the Czech WACC
    rows = [f"survey_cost_of_equity[Denemarken ({end}),distribution]" for end in ("laag", "hoog")]
    assert [case(ANNEX).model.cell(name).text for name in rows] == ["8,11%", "8,11%"]


def test_what_differs_has_five_causes():
    assert len(causes(check(case(ANNEX)).findings, "differs")) == 5


def test_one_misplaced_share_gives_all_three_differences_of_figuur_9():
    moved = {
        "liability_share[TenneT TSO B.V.,medium]": "12,3%",
        "liability_share[TenneT TSO B.V.,long]": "0%",
    }
    model = case(ANNEX).changed(moved).model
    names = ("mean_liability_share[medium]", "mean_liability_share[long]", "median_liability_share[long]")
    assert [model.cell(name).text for name in names] == ["2,4%", "26,5%", "0,7%"]


def test_without_the_download_the_printed_figures_still_give_what_follows_from_them(tmp_path):
    found = checked(copy_of_the_case(tmp_path))
    following = {f["name"] for f in found if f["verdict"] == "not_recomputable" and f["follows_from"]}
    bounds = {f"backtest_{end}[{period}]" for end in ("lower", "upper") for period in ("10y", "2y_5y")}
    rates = {f"implied_real_rate[{window},{index}]" for window in ("2y", "5y") for index in ("cpi", "hicp")}
    assert following >= {*bounds, *rates, "updated_rate_shift", "window_yield[2y]", "backtest_error[10y]"}


@pytest.mark.parametrize(("start", "count"), [("regulator_equity_beta", 12), ("rebuilt_wacc", 32)])
def test_the_assumed_readings_reproduce_every_country(start, count):
    verdicts = [f["verdict"] for f in findings(ANNEX) if f["name"].startswith(start)]
    assert len(verdicts) == count
    assert set(verdicts) == {"exact", "rounding"}


def test_the_anova_agrees_with_scipy():
    from scipy.stats import f_oneway

    peers = list(case(ANNEX).model.dimensions["peer"].members)
    betas = [statistics.mean(value(f"peer_beta[{peer},{f}]") for f in ("daily", "weekly")) for peer in peers]
    assert (value("us_f"), value("us_p_value")) == pytest.approx(tuple(f_oneway(betas[10:], betas[:10])))


def test_the_illustrations_are_right():
    assert value("forecast_error") == pytest.approx(0.048 - 0.043)
    bond = {"coupon": "5", "face_value": "100", "price": "96", "years_left": "10"}
    residuals = {f"residual[{n}]": text for n, text in enumerate(("0,4", "0,2", "-0,5", "0,1", "-0,2"), 1)}
    model = case(ANNEX).changed(bond | residuals).model
    assert model.cell("approximate_yield").value == pytest.approx(5.4 / 98)
    assert model.cell("durbin_watson").value == pytest.approx((0.04 + 0.49 + 0.36 + 0.09) / 0.5)


def test_the_differences_are_found_and_not_only_listed(tmp_path):
    folder = copy_of_the_case(tmp_path)
    rows = (folder / "published.csv").read_text(encoding="utf-8").splitlines()
    bare = "\n".join(";".join(row.split(";")[:3]) for row in rows)
    (folder / "published.csv").write_text(bare, encoding="utf-8")
    assert finding(checked(folder, 1), "Figuur 38", "west_median_wacc[nominal]")["verdict"] == "differs"


def test_a_changed_peer_turns_a_verdict(tmp_path):
    folder = copy_of_the_case(tmp_path)
    edit(folder / "peers.csv", "0,85;0,63", "1,85;1,63")
    assert finding(checked(folder, 1), "Figuur 28", "us_mean_beta[Amerika]")["verdict"] == "differs"


def test_without_the_download_its_tables_stay_as_printed_and_name_the_series(tmp_path):
    found = [f for f in checked(copy_of_the_case(tmp_path)) if f["source"] in FROM_THE_DOWNLOAD]
    assert len(found) == 26
    assert {(f["verdict"], f["computed"]) for f in found} == {("not_recomputable", None)}
    assert all("IRS.M.NL van het ECB Data Portal" in f["note"] for f in found if "[1d]" not in f["name"])


@pytest.fixture(scope="module")
def with_download(tmp_path_factory):
    folder = copy_of_the_case(tmp_path_factory.mktemp("download"))
    shutil.copy(SHARED / "market" / YIELDS, folder)
    return checked(folder)


@needs_shared
@pytest.mark.parametrize(
    ("reference", "mean", "deviation"),
    [
        ("1m", 0.204, 0.876),
        ("2y", 0.439, 1.026),
        ("5y", 1.074, 0.513),
        ("2y_5y", 0.938, 0.470),
        ("10y", 1.781, 0.298),
        ("5y_10y", 1.413, 0.357),
    ],
)
def test_the_download_gives_the_backtest(with_download, reference, mean, deviation):
    names = (f"backtest_error[{reference}]", f"backtest_deviation[{reference}]")
    computed = [finding(with_download, "Figuur 7", name)["computed"] * 100 for name in names]
    assert computed == pytest.approx([mean, deviation], abs=5e-4)


@needs_shared
def test_the_download_gives_the_mean_yields_and_the_anova(with_download):
    means = [finding(with_download, "Figuur 11", f"window_yield[{w}]") for w in ("2y", "5y", "10y")]
    assert [f["computed"] * 100 for f in means] == pytest.approx([4.165, 3.956, 4.381], abs=5e-4)
    assert {f["verdict"] for f in with_download if f["source"] == "Figuur 8"} == {"exact"}
    assert 0 < finding(with_download, "Figuur 8", "backtest_p_value")["computed"] < 1e-20


@needs_shared
def test_the_download_leaves_open_only_what_it_does_not_hold(with_download):
    left = [f for f in with_download if f["source"] in FROM_THE_DOWNLOAD and f["computed"] is None]
    assert {f["name"] for f in left} == {
        "backtest_error[1d]",
        "backtest_deviation[1d]",
        "implied_real_rate[10y,cpi]",
        "implied_real_rate[10y,hicp]",
    }
