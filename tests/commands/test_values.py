import json

import pytest

from calc import api
from tests.support import bijlage

WATER, POWER, GAS = "wacc-drinkwater-2014", "wacc-elektriciteit-2011", "xfactor-gas-2011"


def values(*words, **options):
    result = bijlage("values", *words, "--json", **options)
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def test_json_has_fractions_and_dutch_text_also_outside_a_project(tmp_path):
    found = values(WATER, cwd=tmp_path)
    assert found["wacc_nominal"] == {"value": pytest.approx(0.047695), "text": "4,8%"}
    assert found["wacc"] == {"value": 0.048, "text": "4,8%"}
    assert api.values(WATER) == found


def test_set_pins_inputs_and_computed_figures():
    found = values(WATER, "--set", "risk_free_rate=3,00%", "--set", "peer_beta[SJW Corp]=0.10")
    assert found["asset_beta"]["value"] == 0.27
    assert found["wacc_nominal"]["value"] == pytest.approx((0.0427 + 0.03 + 0.54 * 0.05) / 2)


def test_set_without_index_pins_every_column_and_with_one_only_that_column():
    every = api.values(POWER, {"gearing": "0%", "tax_rate": "0%"})
    assert [every[f"equity_beta[{c}]"]["value"] for c in ("low", "high")] == [0.39, 0.45]
    one = api.values(POWER, {"tax_rate[low]": "0%"})
    assert one["equity_beta[low]"]["value"] == pytest.approx(0.39 / 0.4)
    assert one["equity_beta[high]"]["value"] == pytest.approx(0.78525)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ((WATER, "--set", "gearing=100%"), "gearing must be below 100%"),
        ((WATER, "--set", "gearing=0.6"), "0.6% or 60%"),
        ((WATER, "--set", "gearng=60%"), "did you mean 'gearing'?"),
        ((WATER, "--set", "gearing[low]=60%"), "there is no 'gearing[low]'"),
        ((WATER, "--set", "gearing"), "--set takes NAME=VALUE"),
        (("wacc-drinkwater",), f"did you mean '{WATER}'?"),
    ],
)
def test_bad_usage_exits_with_2(words, cause):
    result = bijlage("values", *words, "--json")
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr


def test_explain_goes_down_to_the_sources():
    text = bijlage("explain", WATER, "wacc", env={}).stdout
    for part in (
        "(2,429% + 3,14%) / 2",
        "= 4,7695%",
        "published as 2,78%",
        "observed: Tabel 2",
        "peers.csv:14",
    ):
        assert part in text


@pytest.mark.parametrize(
    ("case", "changes", "result", "idle"),
    [
        (
            GAS,
            ["gearing=40%", "cpi[2012]=3%", "cpi[2008]=3%", "wacc=5%"],
            "x_factor",
            ["gearing", "cpi[2012]"],
        ),
        (GAS, ["gearing=40%"], "x_factor", []),
        (POWER, ["gearing[low]=40%", "tax_rate[high]=20%", "inflation=2%"], "wacc", []),
        (WATER, ["asset_beta=0.5", "peer_beta[SJW Corp]=0.10"], "wacc", ["peer_beta[SJW Corp]"]),
        (WATER, ["wacc=5%"], "wacc", []),
    ],
)
def test_set_warns_of_a_figure_that_the_result_does_not_rest_on(case, changes, result, idle):
    run = bijlage("values", case, "--json", *(f"--set={change}" for change in changes))
    assert run.returncode == 0
    assert json.loads(run.stdout)
    assert [line for line in run.stderr.splitlines() if not line.startswith("note: ")] == [
        f"warning: {result} does not rest on '{name}', so setting that does not move it" for name in idle
    ]
