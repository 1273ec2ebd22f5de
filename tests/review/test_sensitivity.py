"""Effects and turning points, against sums by hand and against trying every tick."""

from dataclasses import replace

import pytest

from calc.formula.cells import Given
from calc.formula.evaluate import Scenario
from calc.formula.indices import COLUMN, Dimension, Member
from calc.formula.model import Model
from calc.review.sensitivity import Study, Turn, sensitivity, wacc_effects


def swings(result):
    found = sensitivity(result).swings
    every = [*found, *(part for parts in found.values() for part in parts)]
    return {s.cells[0].name if len(s.cells) == 1 else s.cells[0].quantity.name: s for s in every}


@pytest.fixture(scope="module")
def water(bundled):
    return swings(bundled.case("wacc-drinkwater-2014").as_printed.model.cell("wacc"))


def test_the_drinking_water_wacc_by_hand(water):
    # It is 4,77% = the rate + half of (1,12% + 0,15%) + 0,27 x 5%, and turns below 4,75% and at 4,85%.
    assert water["window_rate"].effects == pytest.approx((-0.001, 0.001))
    assert water["market_risk_premium"].effects == pytest.approx((-0.00027, 0.00027))
    assert water["window_rate[2y]"].turns == (
        Turn(pytest.approx(-0.0005), 0.047),
        Turn(pytest.approx(0.0016), 0.049),
    )


def test_the_higher_spread_counts_only_once_it_is_the_lower(water):
    index = water["spread[index]"]
    assert index.effects == (0, 0)
    assert index.turns == (Turn(pytest.approx(0.0107 - 0.0148), 0.047), None)


def test_an_input_stays_in_its_range(water):
    assert (water["tax_rate"].effects[0], water["tax_rate"].turns[0]) == (None, None)


def test_a_peer_above_a_tied_median_cannot_move_the_wacc(water):
    assert water["peer_beta[SJW Corp]"].idle
    assert not water["peer_beta"].idle


@pytest.mark.parametrize(
    "name",
    [
        "wacc-elektriciteit-2011:wacc",
        "wacc-net-op-zee-2017:wacc[2021]",
        "wacc-net-op-zee-2017:wacc[new_2016]",
    ],
)
def test_a_turning_point_is_the_first_tick_that_changes_the_wacc(bundled, name):
    id, _, figure = name.partition(":")
    result, furthest = bundled.case(id).model.cell(figure), 60
    for swing in swings(result).values():
        tick = swing.step / 10
        for way, turn in zip((-1, 1), swing.turns, strict=True):

            def moved(ticks, swing=swing, size=way * tick):
                values = {cell: cell.value + ticks * size for cell in swing.cells}
                possible = not any(c.quantity.range.fault(v, c.quantity.unit) for c, v in values.items())
                return Scenario(values).cell(result) if possible else result.value

            ticks = round(abs(turn.move) / tick) if turn else furthest
            sawtooth = swing.cells[0].quantity.name in ("gearing", "tax_rate")
            if not sawtooth:
                assert {moved(n) for n in (0, ticks // 2, ticks - 1)} == {result.value}
            elif turn:  # a tooth of rounding may come earlier, but the turn goes the way of the effect
                assert (turn.result - result.value) * swing.effects[way > 0] > 0
            assert turn is None or moved(ticks) == turn.result != result.value


def test_a_lower_and_a_higher_tax_rate_never_turn_the_wacc_the_same_way(bundled):
    for result in bundled.case("wacc-net-op-zee-2017").as_printed.model.cells("wacc").values():
        for name in ("tax_rate", "gearing"):
            ways = [turn.result > result.value for turn in swings(result)[name].turns if turn]
            assert ways in ([False, True], [True, False], [True], [False], []), (result.name, name)


def test_one_study_of_several_results_gives_what_each_gives_alone(bundled):
    results = bundled.case("wacc-net-op-zee-2017").model.cells("wacc").values()
    study = Study(results)
    assert [sensitivity(result, study) for result in results] == [sensitivity(result) for result in results]


def test_a_tenth_of_a_point_gives_what_setting_the_wacc_gives(bundled):
    case = bundled.case("xfactor-gas-2011")
    higher = case.changed({"wacc": "6,3%"}).model
    effects = wacc_effects(case.model)
    assert len(effects) == 6
    for effect in effects:
        x = effect.x_factor
        revenue = sum(higher.cell(f"allowed_revenue[{x.key[0]},{year}]").value for year in (2011, 2012, 2013))
        assert x.value + effect.x_changes[1] == pytest.approx(higher.cell(x.name).value, rel=1e-9)
        assert effect.revenue + effect.revenue_changes[1] == pytest.approx(revenue, rel=1e-12)
        assert effect.revenue_changes[0] < 0 < effect.revenue_changes[1]


def test_the_revenues_of_two_columns_are_not_added_up(bundled):
    blueprint = bundled.case("xfactor-gas-2011").model.blueprint
    columns = Dimension(COLUMN, "Kolom", "k", {"a": Member("A"), "b": Member("B")})
    both = Model(replace(blueprint, dimensions={**blueprint.dimensions, COLUMN: columns}))
    model = Model(both.pinned({"wacc[b]": Given(0.07, "assumed", "test")}))
    effects = wacc_effects(model)
    assert len(effects) == 12
    for effect in effects:
        operator, column = effect.x_factor.key
        years = [model.cell(f"allowed_revenue[{operator},{year},{column}]") for year in (2011, 2012, 2013)]
        assert effect.revenue == pytest.approx(sum(cell.value for cell in years), rel=1e-12)
