"""The split of a difference, against all 5040 orders on a WACC written out by hand."""

import json
import math
from itertools import combinations, permutations

import pytest

from calc.errors import BijlageError
from calc.review.compare import compare, side, split_column
from tests.support import bijlage

WATER, POWER, SEA = "wacc-drinkwater-2014", "wacc-elektriciteit-2011", "wacc-net-op-zee-2017"
NAMES = (
    "risk_free_rate",
    "debt_premium",
    "transaction_costs",
    "market_risk_premium",
    "asset_beta",
    "gearing",
    "tax_rate",
)


def by_hand(rates, spread, costs, premium, beta, gearing, tax):
    equity = rates[1] + beta * (1 + (1 - tax) * gearing / (1 - gearing)) * premium
    return gearing * (rates[0] + spread + costs) + (1 - gearing) * equity / (1 - tax)


def test_a_contribution_is_the_mean_over_all_orders(bundled):
    # 2011 prints its premium with the costs in it, and offshore has a rate for debt and one for equity.
    start = [(0.039, 0.039), 0.0096, 0.0010, 0.04, 0.39, 0.6, 0.255]
    sea = side(bundled.case(SEA).as_printed, "2016")
    debt_rate, equity_rate, spread = (
        compare(sea, sea).values[0][name]
        for name in ("risk_free_rate", "equity_risk_free_rate", "debt_premium")
    )
    assert (debt_rate, equity_rate, spread) == pytest.approx((0.02498, 0.0128, 0.00926), abs=4e-5)
    end = [(debt_rate, equity_rate), spread, 0.0015, 0.0505, 0.425, 0.5, 0.25]
    expected = dict.fromkeys(NAMES, 0.0)
    for order in permutations(range(7)):
        values = list(start)
        for n in order:
            before = by_hand(*values)
            values[n] = end[n]
            expected[NAMES[n]] += (by_hand(*values) - before) / 5040
    found = compare(side(bundled.case(POWER), "low"), sea)
    expected["rounding"] = (sea.cell.value - by_hand(*end)) - 0.6 * (0.011 - 0.0106)
    assert found.contributions == pytest.approx(expected, abs=1e-12)
    assert found.difference == pytest.approx(by_hand(*end) - 0.068675, abs=1e-6)


def test_every_pair_adds_up_and_reverses(bundled):
    cases = [bundled.case(id) for id in bundled.ids if not id.startswith(("xfactor", "wacc-warmte"))]
    sides = [side(case, column) for case in cases for column in case.model.blueprint.columns or [None]]
    for a, b in combinations(sides, 2):
        there, back = compare(a, b), compare(b, a)
        assert list(there.contributions) == [*NAMES, "rounding"]
        assert math.fsum(there.contributions.values()) == pytest.approx(there.difference, abs=1e-15)
        assert there.contributions == pytest.approx({n: -v for n, v in back.contributions.items()}, abs=1e-15)


def test_one_changed_parameter_gets_all_of_the_difference(bundled):
    water = bundled.case(WATER)
    found = compare(side(water, None), side(water.changed({"market_risk_premium": "6%"}), None))
    assert {n: v for n, v in found.contributions.items() if v} == {
        "market_risk_premium": pytest.approx(0.0027)
    }


def test_a_term_of_the_project_is_not_passed_off_as_rounding(bundled, altered):
    own = "@formula()\ndef with_extra(risk_free_rate, equity_beta, market_risk_premium):\n"
    own += "    return risk_free_rate + equity_beta * market_risk_premium + 0.0001\n"
    change = ("case.yml", "cost_of_equity: {}", "cost_of_equity: {formula: with_extra}")
    found = compare(
        side(bundled.case(WATER), None), side(bundled.case(altered(WATER, change, formulas=own)), None)
    )
    assert {n: v for n, v in found.contributions.items() if v} == {"other": pytest.approx(0.00005)}


@pytest.mark.parametrize(
    ("id", "column", "message"),
    [
        (POWER, None, f"choose from {POWER}:low, {POWER}:high"),
        (POWER, "hihg", "did you mean 'high'"),
        (WATER, "low", "it has none"),
    ],
)
def test_a_wrong_column_gets_a_message(bundled, id, column, message):
    with pytest.raises(BijlageError, match=message):
        side(bundled.case(id), column)


def test_a_drive_letter_is_no_column():
    assert split_column(r"C:\data\case") == (r"C:\data\case", None)
    assert split_column(r"C:\data\case:low") == (r"C:\data\case", "low")


def test_the_command():
    result = bijlage("compare", WATER, f"{POWER}:high", "--json", env={})
    found = json.loads(result.stdout)
    assert list(found) == ["difference", "contributions"]
    assert found["difference"] == pytest.approx(0.087966 - 0.047695, abs=1e-6)
    assert "+4,027%-punt" in bijlage("compare", WATER, f"{POWER}:high").stdout
    assert bijlage("compare", WATER, POWER).returncode == 2
