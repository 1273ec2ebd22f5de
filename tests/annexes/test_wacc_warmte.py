"""ACM's two heat decisions. Expected figures are those that they print, or were computed apart."""

import re
import shutil

import pytest

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from calc.review import amendment
from calc.review.check import check
from tests.support import DRAWN, ROOT

PROJECT = Project(ROOT)
OLD, NEW = "wacc-warmte-2023", "wacc-warmte-2025"
YEARS = range(2018, 2026)


@pytest.mark.parametrize(
    ("annex", "name", "printed"),
    [
        (OLD, "wacc", "4,5 4,7 5,0 5,0 5,0 4,9 4,7 4,7"),
        (NEW, "wacc", "4,7 5,0 5,3 5,6 5,9 6,7 6,3 6,3"),
        (NEW, "reasonable_return", "5,2 5,5 5,8 6,1 6,4 7,2 6,8 6,8"),
    ],
)
def test_the_decided_figures_follow_from_the_printed_inputs_without_python(annex, name, printed):
    case = PROJECT.case(annex).as_printed
    assert [case.model.cell(f"{name}[{year}]").text for year in YEARS] == [f"{n}%" for n in printed.split()]
    assert not list(case.folder.glob("*.py"))
    assert not check(case).departures


@pytest.mark.parametrize(
    ("annex", "errors"),
    [
        (
            OLD,
            {
                ("randnummer 84", "equity_beta[2023]", "0,82"): 0.807,
                ("randnummer 84", "equity_beta[2024]", "0,71"): 0.689,
                ("randnummer 86", "equity_beta[2024]", "0,70"): 0.689,
            },
        ),
        (
            NEW,
            {
                ("Tabel 1", "cost_of_equity[2020]", "9,89%"): 0.0892,
                ("randnummer 84", "equity_beta[2023]", "0,81"): 1.708,
                ("randnummer 84", "equity_beta[2024]", "0,69"): 1.457,
                ("randnummer 84", "equity_beta[2025]", "0,69"): 1.457,
            },
        ),
    ],
)
def test_the_check_finds_the_errors_without_being_told(tmp_path, annex, errors):
    folder = shutil.copytree(ROOT / "data" / annex, tmp_path / annex, ignore=shutil.ignore_patterns("unr*"))
    rows = (folder / "published.csv").read_text(encoding="utf-8").splitlines()
    bare = "".join(";".join(row.split(";")[:3]) + "\n" for row in rows)
    (folder / "published.csv").write_text(bare, encoding="utf-8")
    found = [one for one in check(PROJECT.case(folder)).findings if one.verdict == "differs"]
    assert {
        (f.published.source, f.published.name, f.published.printed.text): f.cell.value for f in found
    } == pytest.approx(errors, rel=1e-3)


def test_what_each_change_did_to_2023():
    old, new = (PROJECT.case(id).as_printed for id in (OLD, NEW))
    effects = amendment.effects(old, new, amendment.changed_figures(old, new))
    found = next(effect for effect in effects if effect.new.key == ("2023",))
    # WACC = g·k + (1 − g)·r / (1 − T) + (1 − g·T)·β·MRP / (1 − T), in which each pair shares its product.
    g, k, r, tax, premium = (0.44, 0.76), (0.0331, 0.040504), (0.005, 0.02745), 0.258, 0.51 * 0.05
    assert found.inputs == pytest.approx(
        {
            "cost_of_debt": sum(g) / 2 * (k[1] - k[0]),
            "bond_yield": (1 - sum(g) / 2) * (r[1] - r[0]) / (1 - tax),
            "gearing": (g[1] - g[0]) * (sum(k) / 2 - (sum(r) / 2 + tax * premium) / (1 - tax)),
            "risk_surcharge": 0.005,
        },
        abs=1e-6,
    )
    assert found.other == 0


def test_the_annex_prints_the_earlier_figures_that_the_decision_does():
    pages = render(PROJECT, chosen=[NEW], exports=False, cache=DRAWN).pages
    page = next(p for p in pages if "07-hoogte" in p.name)
    rows = {text_of(label): text_of(cells) for label, cells in re.findall(r'"row">(.*?)</th>(.*)', page.html)}
    was = {label: " ".join(re.findall(r"\(was: (.*?)%?\)", cells)) for label, cells in rows.items()}
    assert "6,7% (was: 4,9%)" in rows["WACC, afgerond"]
    assert was["WACC, afgerond"] == "4,5 4,7 5,0 5,0 5,0 4,9 4,7 4,7"
    assert was["Equity bèta"] == "0,74 0,74 0,81 0,81 0,85 0,81 0,69 0,69"
    assert was["Kostenvoet eigen vermogen na belasting"] == "4,55 4,49 4,75 4,55 4,76 4,53 4,29 4,29"
    assert was["Kostenvoet vreemd vermogen vóór belasting"] == "3,31 3,31 3,31"
    assert was["Asset bèta"] == was["Belastingvoet"] == ""
