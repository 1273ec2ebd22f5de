"""The x-factor against figures that were computed apart from it."""

import json
import re
import shutil

import pytest

from calc.formula.tree import Fold, walk
from scripts.benchmarks.sector import write_sector
from tests.methods.xfactor.reference import reference
from tests.methods.xfactor.sectors import ANNEX, Sector, expected, figures
from tests.support import ROOT, bijlage, edit


def agrees(model, wanted):
    assert figures(model, wanted) == pytest.approx(wanted, rel=1e-9, abs=1e-13)


def values(*words):
    result = bijlage("values", ANNEX, "--json", *words)
    assert (result.returncode, result.stderr) == (0, "")
    return {name: figure["value"] for name, figure in json.loads(result.stdout).items()}


@pytest.mark.parametrize(
    ("reading", "words"), [("printed", []), ("real", ["--set", "productivity_reading=real"])]
)
def test_values_gives_every_expected_figure(reading, words):
    found, wanted = values(*words), expected(reading)
    assert len(wanted) == 62
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, rel=1e-9, abs=0)


def test_the_second_opinion_gives_the_expected_figures_too(sector):
    second = reference(sector)
    assert len(second) == 24
    assert second == pytest.approx({name: expected("printed")[name] for name in second}, rel=1e-9)


@pytest.mark.parametrize("setting", ["printed", "real"])
def test_both_readings_are_computed_whichever_is_chosen(sector, setting):
    model = sector.model(productivity_reading=setting)
    for reading in ("printed", "real"):
        wanted = {n: v for n, v in expected(reading).items() if n.startswith(("x_factor", "final_revenue"))}
        agrees(
            model, {n.replace("[", "_by_reading[").replace("]", f",{reading}]"): v for n, v in wanted.items()}
        )


def test_another_wacc_can_be_set(sector):
    found, wanted = values("--set", "wacc=5%"), reference(sector, wacc=0.05)
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, rel=1e-9)


def test_quality_and_connection_productivity_work_through(sector):
    model = sector.model(quality_factor="0,5%", productivity_connection="1%")
    agrees(model, reference(sector, q=0.005, pv_connection=0.01))


def test_the_wacc_follows_the_electricity_annex(sector):
    electricity = shutil.copytree(
        ROOT / "data/wacc-elektriciteit-2011", sector.root / "data/wacc-elektriciteit-2011"
    )
    edit(electricity / "case.yml", "25,5%", "0%")
    model = sector.model()
    # Without tax the real WACCs are 1,0612 / 1,015 - 1 = 4,55% and 1,0765 / 1,016 - 1 = 5,95%.
    assert model.cell("wacc").value == 0.053
    agrees(model, reference(sector, wacc=0.053))


def test_the_shared_wacc_formulas_give_the_electricity_figures(model):
    found = [100 * model.cell(f"wacc_real[{scenario}]").value for scenario in ("low", "high")]
    assert found == pytest.approx([5.2882, 7.0833], abs=5e-5)
    assert model.cell("vasicek").value == pytest.approx(0.8 * 0.6 + 0.2 * 0.4)


@pytest.mark.parametrize(
    ("gone", "ehd_elements"),
    [
        pytest.param("EHD|,ehd,", 0, id="no EHD"),
        pytest.param("net,(EHD|ehd,)", 0, id="EHD elements that nobody offers"),
        pytest.param("EHD .* Westnet|Westnet,ehd,", 2, id="one EHD operator"),
        pytest.param("Westnet,(vastrecht|capaciteit|aansluiting|transport|connection)", 4, id="only EHD"),
        pytest.param("Noordnet,.* telemetrie", 4, id="an element that one operator lacks"),
        pytest.param("_levies", 4, id="no levies"),
        pytest.param("Noordnet|Oostnet|Westnet|Polderleiding|Heuvelgas", 2, id="one operator"),
    ],
)
def test_other_sectors(sector, gone, ehd_elements):
    sector.replace("corrections.csv", "^Westnet,.*", "Westnet,5000")  # no more than its EHD revenue
    sector.drop(gone)
    model = sector.model()
    assert len(model.cells("ehd_tariff")) == ehd_elements
    agrees(model, reference(sector))


def test_many_ehd_operators_share_each_sector_total(tmp_path):
    write_sector(folder := tmp_path / "data" / "groot", 3)
    model = Sector(folder).model()
    assert (len(model.cells("x_factor")), len(model.cells("ehd_tariff"))) == (18, 12)
    agrees(model, reference(Sector(folder)))
    per_operator = [cell for cell in model if cell.expr is not None and "operator" in cell.quantity.per]
    sums = {
        node.dimension.name for cell in per_operator for node in walk(cell.expr) if isinstance(node, Fold)
    }
    assert "element" in sums and "operator" not in sums


def test_names_are_only_names(sector):
    for table in sector.folder.glob("*.csv"):
        text = table.read_text(encoding="utf-8")
        table.write_text(
            text.replace("Zuidnet", "Énergie R&D <b> {x} 50%_$").replace("EHD c", "c"), encoding="utf-8"
        )
    found = sector.model().cell("x_factor[Énergie R&D <b> {x} 50%_$]").value
    assert found == pytest.approx(expected("printed")["x_factor[Zuidnet]"], rel=1e-9)


def test_years_may_be_formatted_as_numbers(sector):
    sector.replace("volumes.csv", r",(200\d),", r",\1.0,")
    sector.replace("opex.csv", r",2(00\d),", r",2.\1,")
    agrees(sector.model(), expected("printed"))


def later(match):
    return str(int(match[0]) + 10)


@pytest.mark.parametrize("length", [1, 2, 3, 5])
def test_another_period_needs_data_only(sector, length):
    year = r"(?<![\d.])20[01]\d(?![\d.])"
    for table in ("assets", "cpi", "opex", "volumes"):
        rows = sector.rows(table)
        sector.write(
            table, [r | {k: str(int(r[k]) + 10) for k in ("year", "vintage") if k in r} for r in rows]
        )
    sector.write("cpi", [*sector.rows("cpi"), {"year": 2024, "cpi": "3.3%"}, {"year": 2025, "cpi": "0.4%"}])
    sector.replace(
        "case.yml", r"^  (\w+_(year|vintage|start)|year|vintage): .*", lambda m: re.sub(year, later, m[0])
    )
    sector.replace("case.yml", "final_year: 2023", f"final_year: {2020 + length}")
    sector.replace("case.yml", "to: 2023", "to: 2025")
    model = sector.model()
    assert len(model.cells("allowed_revenue")) == 6 * length
    agrees(model, reference(sector, first=2016, base=2020, final=2020 + length))
    assert model.quantity("final_revenue").symbol == f"EI_{{<operator>,{2020 + length}}}"


@pytest.mark.parametrize("first", [2007, 2008])
def test_productivity_over_fewer_years(sector, first):
    agrees(sector.model(first_data_year=str(first)), reference(sector, first=first))
