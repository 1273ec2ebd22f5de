import pytest

from tests.annexes.figures import case, findings, not_exact, percents

ANNEX = "wacc-elektriciteit-2011"
COLUMNS = ("low", "high")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("risk_free_rate", [3.9, 4.0]),
        ("gross_spread", [1.06, 1.88]),
        ("debt_premium", [1.1, 1.9]),
        ("transaction_costs", [0.1, 0.2]),
        ("cost_of_debt", [5.0, 5.9]),
        ("market_risk_premium", [4.0, 6.0]),
        ("reckon_premium", [4.2, 5.6]),
        ("cost_of_equity", [7.2033, 8.7115]),
        ("gearing", [60, 50]),
        ("tax_rate", [25.5, 25.5]),
        ("inflation", [1.5, 1.6]),
        ("wacc_nominal", [6.8675, 8.7966]),
        ("wacc_real", [5.2882, 7.0833]),
    ],
)
def test_rates(name, expected):
    assert percents(case(ANNEX).model, name, COLUMNS) == pytest.approx(expected, abs=5.1e-5)


def test_the_low_scenario_takes_the_daily_beta():
    model = case(ANNEX).model
    assert [model.cell(f"asset_beta[{c}]").value for c in COLUMNS] == pytest.approx([0.39, 0.45])
    assert [model.cell(f"equity_beta[{c}]").value for c in COLUMNS] == pytest.approx([0.825825, 0.78525])


def test_the_decided_wacc_is_the_rounded_midpoint():
    assert case(ANNEX).model.cell("wacc").value == pytest.approx(0.062)


def test_each_inflation_window_keeps_its_own_figure_for_2009():
    model = case(ANNEX).changed({}, rounding=False).model
    assert percents(model, "inflation", COLUMNS) == pytest.approx([9.2 / 6, 4.7 / 3])


def test_the_assumed_rounding_steps_do_not_decide_the_wacc():
    model = case(ANNEX).changed({}, rounding=False).model
    assert percents(model, "debt_premium", COLUMNS) == pytest.approx([1.06, 1.88])
    assert model.cell("wacc").value == pytest.approx(0.062)


def test_transaction_costs_count_once():
    model = case(ANNEX).changed({"transaction_costs[low]": "40 bp"}).model
    assert percents(model, "cost_of_debt", COLUMNS) == pytest.approx([3.9 + 1.4, 5.9])


def test_every_printed_figure_is_reproduced_but_the_change_since_the_draft():
    assert not_exact(ANNEX) == {("change_since_draft", "not_recomputable")}
    assert {"real_rate[low]", "forecast_real_rate", "mean_beta[weekly]", "wacc"} <= {
        f["name"] for f in findings(ANNEX)
    }
