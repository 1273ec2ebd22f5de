"""What must hold for any sector."""

import random
from math import prod

import pytest

from tests.methods.xfactor.sectors import TABLES, Sector

MONEY = {
    "assets": ("depreciation", "asset_value"),
    "opex": ("opex",),
    "tariffs": ("tariff_2010",),
    "connection_fees": ("received_2009",),
    "corrections": ("correction_2010",),
}


def scale(sector, columns, factor):
    for table, names in columns.items():
        rows = sector.rows(table)
        sector.write(table, [row | {n: f"{float(row[n]) * factor():.10f}" for n in names} for row in rows])


def all_of(model, name):
    return {key: cell.value for key, cell in model.cells(name).items()}


@pytest.fixture(scope="module", params=range(4))
def varied(request, tmp_path_factory):
    """The sector with every amount and volume moved by up to a half, in either reading."""
    draw, sector = random.Random(request.param), Sector.copied_to(tmp_path_factory.mktemp("varied"))
    scale(sector, {**MONEY, "volumes": ("volume",)}, lambda: draw.uniform(0.5, 1.5))
    return sector.model(productivity_reading=("printed", "real")[request.param % 2])


def test_6_and_24_agree(varied):
    initial, final = all_of(varied, "initial_revenue"), all_of(varied, "final_revenue")
    assert all_of(varied, "final_revenue_from_x") == pytest.approx(final, rel=1e-12)
    closed_form = {key: 1 - (final[key] / initial[key]) ** (1 / 3) for key in initial}
    assert all_of(varied, "x_factor") == pytest.approx(closed_form, abs=1e-13)


def test_the_solution_of_32_satisfies_it(varied):
    mean = varied.cell("mean_productivity").value
    yearly = [1 - varied.cell(f"productivity[{year}]").value for year in (2007, 2008, 2009)]
    left, right = sum((1 - mean) ** k for k in (1, 2, 3)), sum(prod(yearly[:k]) for k in (1, 2, 3))
    assert left == pytest.approx(right, rel=1e-13)


def test_parts_of_100_and_parts_of_1_give_the_same_revenue(varied):
    allowed = all_of(varied, "allowed_revenue")
    assert all_of(varied, "statutory_revenue") == pytest.approx(allowed, rel=1e-12)
    a_year_on = {(i, str(int(t) + 1)): v for (i, t), v in all_of(varied, "next_statutory_revenue").items()}
    assert a_year_on == pytest.approx({key: v for key, v in allowed.items() if key[1] != "2011"}, rel=1e-12)


def test_the_ehd_weights_give_the_corrected_output(varied):
    weights, volumes = all_of(varied, "weight"), all_of(varied, "ehd_set_volume")
    output = sum(weights[element] * volume for element, volume in volumes.items())
    assert output == pytest.approx(varied.cell("ehd_output_corrected").value, rel=1e-12)


@pytest.mark.parametrize("factor", [0.001, 2.20371, 1e4])
def test_scaling_all_money_leaves_x_unchanged(sector, model, factor):
    scale(sector, MONEY, lambda: factor)
    scaled = sector.model()
    assert all_of(scaled, "x_factor") == pytest.approx(all_of(model, "x_factor"), abs=1e-12)
    revenue = {key: value * factor for key, value in all_of(model, "allowed_revenue").items()}
    assert all_of(scaled, "allowed_revenue") == pytest.approx(revenue, rel=1e-11)


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_rows_does_not_matter(sector, model, seed):
    for table in TABLES:
        rows = sector.rows(table)
        sector.write(table, random.Random(seed).sample(rows, len(rows)))
    assert {cell.name: cell.value for cell in sector.model()} == {cell.name: cell.value for cell in model}


def test_costs_that_follow_inflation_are_a_loss_only_as_printed(sector):
    pins = {"unit_cost[2006]": "1", "unit_cost[2007]": "1,0140"}  # the cpi of 2007 is 1,4%
    model = sector.model(**pins)
    assert model.cell("productivity_by_reading[2007,real]").value == pytest.approx(0, abs=1e-15)
    assert model.cell("productivity_by_reading[2007,printed]").value == pytest.approx(-0.014 / 1.014)
