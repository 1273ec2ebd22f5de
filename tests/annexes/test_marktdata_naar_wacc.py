import html
import re
import shutil

import numpy as np
import pandas as pd
import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.content.charts.regression import regression_chart
from scripts import simulate_market
from tests.support import ROOT, bijlage, contents, edit

ID = "marktdata-naar-wacc"
FOLDER = ROOT / "data" / ID


@pytest.fixture(scope="module")
def model():
    return Project.find(ROOT).case(ID).model


def frame(name, **options):
    return pd.read_csv(
        FOLDER / f"{name}.csv", sep=";", decimal=",", index_col=0, **{"skiprows": 1, **options}
    )


def test_the_data_is_what_the_seeded_script_writes(tmp_path):
    simulate_market.write(tmp_path)
    assert contents(tmp_path) == {
        name: data for name, data in contents(FOLDER).items() if name.endswith(".csv")
    }


def test_pandas_and_statsmodels_arrive_at_the_same_wacc(model):
    import statsmodels.api as sm

    yields, prices = frame("yields", skiprows=[0, 2]), frame("prices")
    risk_free = yields[["Noordland", "Zuidland"]].to_numpy().mean() / 100
    left = (pd.Timestamp("2032-12-31") - pd.date_range("2021", periods=36, freq="ME")).days / 365.25
    bond = yields["Obligatie Poldernet"]
    sytm = 100 * (4 + (100 - bond) / left) / ((100 + bond) / 2)
    spread = ((sytm + yields["Bedrijfsobligaties"]) / 2 - yields["Noordland"]).mean() / 100

    growth = 1 + frame("returns", skiprows=[0, 2]).to_numpy() / 100
    excess = growth[:, 0::2] / growth[:, 1::2]
    premium = np.average((excess.mean(0) + excess.prod(0) ** 0.01) / 2 - 1, weights=[600, 1500, 900])

    peers, quotes, balance = frame("peers"), frame("quotes"), frame("balance")
    prices.index, asset_betas = pd.to_datetime(prices.index, dayfirst=True), {}
    for peer in peers.index[peers["remark"].isna()]:
        bid, ask, pair = quotes[f"{peer} bied"], quotes[f"{peer} laat"], prices[[peer, "Marktindex"]].dropna()
        width = (2 * (ask - bid) / (ask + bid)).mean()
        if width > 0.01 or peers["turnover"][peer] < 100 or len(pair) < 0.9 * len(prices):
            continue
        own, market = (column for _, column in pair.pct_change().items())
        days = sm.add_constant(
            pd.DataFrame({"lag": market.shift(1), "now": market, "lead": market.shift(-1)})
        )
        fit = sm.OLS(own, days, missing="drop").fit()
        weekly = min(fit.pvalues["lag"], fit.pvalues["lead"], fit.f_test("lag = 0, lead = 0").pvalue) < 0.05
        y, x = (pair.resample("W").last() if weekly else pair).pct_change().dropna().to_numpy().T
        ratio = (balance[f"{peer} schuld"] / balance[f"{peer} beurswaarde"]).mean()
        asset_betas[peer] = sm.OLS(y, sm.add_constant(x)).fit().params[1] / (1 + 0.75 * ratio)
    asset_beta = pd.Series(asset_betas).groupby(peers["sector"]).median().mean()

    nominal = (risk_free + spread + 0.0015) / 2 + (risk_free + 1.75 * asset_beta * premium) / 2 / 0.75
    inflation = frame("price_index")["CPI"].pct_change(12).mean()
    assert model.cell("wacc_real").value == pytest.approx((1 + nominal) / (1 + inflation) - 1, rel=1e-12)


@pytest.mark.parametrize("peer", ["Wadnet", "Zandnet", "Rietnet"])
def test_admitting_a_peer_that_fails_a_criterion_stops_the_calculation(tmp_path, peer):
    shutil.copytree(FOLDER, copy := tmp_path / ID)
    row = f"{peer};{frame('peers')['sector'][peer]};"
    edit(copy / "peers.csv", f"{row}afgevallen", f"{row}opgenomen")
    with pytest.raises(BijlageError, match="weakest_peer"):
        Project.find(ROOT).case(str(copy)).model.cell("wacc")


def test_the_text_follows_the_case_and_says_who_is_in_and_why(tmp_path):
    for top in ("data", "docs"):
        shutil.copytree(ROOT / top / ID, tmp_path / top / ID)
    case = tmp_path / "data" / ID / "case.yml"
    edit(
        case,
        "      column: Noordland; Zuidland\n      weights: equal",
        "      column: Zuidland\n      from: 2023",
    )
    result = bijlage("build", "--strict", "--no-pdf", cwd=tmp_path)
    assert (result.returncode, result.stderr) == (0, "")
    rates, betas, inputs = (
        " ".join(
            html.unescape(re.sub("<[^>]*>", " ", (tmp_path / "site" / ID / name).read_text("utf-8"))).split()
        )
        for name in ("01-rente.html", "03-beta.html", "95-invoer.html")
    )
    assert "referentieperiode 2023. Het voorbeeld neemt de rente van Zuidland. Uit 12 maandcijfers" in rates
    for row in (
        "Duinnet ja voldoet aan alle criteria",
        "Wadnet nee verhandelde dagen onder 90%",
        "Zandnet nee jaaromzet onder € 100 mln",
        "Rietnet nee bid-ask spread boven 1%",
        "Kreeknet nee overnamebod",
    ):
        assert row in betas
    assert "laagste: 559 ; hoogste: 776" in inputs  # an estimate per peer is given by its range
    assert "Zandnet: € 60 mln" in inputs  # and what was typed in, in full


def test_the_chart_shows_the_regression_that_gave_the_beta(model):
    cell = model.cell("weekly_beta[Terpnet]")
    chart = regression_chart(cell, FOLDER, residuals=False)
    x, y = zip(*((point.x, point.y) for point in chart.points), strict=True)
    assert np.polyfit(x, y, 1) == pytest.approx([cell.value, chart.fit.intercept])
    assert chart.y_label == "Weekrendement Terpnet"
    with pytest.raises(BijlageError, match="has no regression"):
        regression_chart(model.cell("inflation"), FOLDER, residuals=False)
