import shutil

import numpy as np
import pandas as pd
import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.content.charts.regression import regression_chart
from scripts import simulate_market
from tests.support import ROOT, contents, edit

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

    peers = frame("peers").query("status == 'opgenomen'")
    returns = (prices[[peer, "Marktindex"]].dropna().pct_change().dropna().to_numpy() for peer in peers.index)
    fits = [sm.OLS(pair[:, 0], sm.add_constant(pair[:, 1])).fit() for pair in returns]
    raw, error = np.array([(fit.params[1], fit.bse[1]) for fit in fits]).T
    weight = raw.var(ddof=1) / (raw.var(ddof=1) + error**2)
    gearing = peers["gearing"].str.rstrip("%").astype(float) / 100
    asset_beta = np.median((weight * raw + (1 - weight) * raw.mean()) / (1 + 0.75 * gearing / (1 - gearing)))

    nominal = (risk_free + spread + 0.0015) / 2 + (risk_free + 1.75 * asset_beta * premium) / 2 / 0.75
    inflation = frame("price_index")["CPI"].pct_change(12).mean()
    assert model.cell("wacc_real").value == pytest.approx((1 + nominal) / (1 + inflation) - 1, rel=1e-12)


@pytest.mark.parametrize("peer", ["Wadnet", "Zandnet"])
def test_admitting_a_peer_that_fails_a_criterion_stops_the_calculation(tmp_path, peer):
    shutil.copytree(FOLDER, copy := tmp_path / ID)
    edit(copy / "peers.csv", f"{peer};afgevallen", f"{peer};opgenomen")
    with pytest.raises(BijlageError, match="weakest_peer"):
        Project.find(ROOT).case(str(copy)).model.cell("wacc")


def test_the_chart_shows_the_regression_that_gave_the_beta(model):
    cell = model.cell("weekly_beta[Terpnet]")
    chart = regression_chart(cell, FOLDER, residuals=False)
    x, y = zip(*((point.x, point.y) for point in chart.points), strict=True)
    assert np.polyfit(x, y, 1) == pytest.approx([cell.value, chart.fit.intercept])
    assert chart.y_label == "Weekrendement Terpnet"
    with pytest.raises(BijlageError, match="has no regression"):
        regression_chart(model.cell("inflation"), FOLDER, residuals=False)
