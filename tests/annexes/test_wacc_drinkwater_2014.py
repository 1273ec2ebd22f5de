import pytest

from tests.annexes.figures import case, findings, not_exact

ANNEX = "wacc-drinkwater-2014"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("risk_free_rate", 0.02785),
        ("debt_premium", 0.0112),
        ("transaction_costs", 0.0015),
        ("cost_of_debt", 0.04055),
        ("asset_beta", 0.27),
        ("equity_beta", 0.54),
        ("cost_of_equity", 0.05485),
        ("wacc_nominal", 0.0477),
        ("wacc", 0.048),
    ],
)
def test_figures(name, expected):
    assert case(ANNEX).model.cell(name).value == pytest.approx(expected, rel=1e-12)


def test_the_lower_spread_is_taken_whichever_it_is():
    model = case(ANNEX).changed({"spread[utilities]": "1,60%"}).model
    assert model.cell("debt_premium").value == pytest.approx(0.0148)


def test_the_advice_has_no_inflation_or_real_wacc_of_its_own():
    assert not {"inflation", "wacc_real"} & set(case(ANNEX).model.quantities)


def test_the_illustrations_are_right_and_do_not_reach_the_wacc():
    model = case(ANNEX).model
    assert model.cell("example_wacc_real").value == pytest.approx(1.0477 / 1.02 - 1)
    assert model.cell("example_vasicek").value == pytest.approx(0.8 * 0.50 + 0.2 * 0.35)
    assumed = [cell.name for cell in model if cell.given and cell.given.kind == "assumed"]
    assert len(assumed) == 5
    other = case(ANNEX).changed({name: "9%" if "inflation" in name else "0,9" for name in assumed})
    assert other.model.cell("wacc_nominal").value == model.cell("wacc_nominal").value


def test_only_the_mean_rate_and_the_two_costs_need_rounding():
    assert not_exact(ANNEX) == {
        ("risk_free_rate", "rounding"),
        ("cost_of_debt", "rounding"),
        ("cost_of_equity", "rounding"),
    }
    assert [f["verdict"] for f in findings(ANNEX) if f["name"] == "wacc"] == ["exact"]
