import re

import pytest

from calc import api
from calc.case.project import Project
from tests.support import ROOT, bijlage, contents, write_files

DECIDED = {
    "validatie-tennet-2008": ("wacc", "5,4%"),
    "xfactor-gas-2011": ("x_factor[Noordnet]", "−2,35%"),
    "wacc-elektriciteit-2011": ("wacc", "6,2%"),
    "wacc-drinkwater-2014": ("wacc", "4,8%"),
    "wacc-net-op-zee-2017": ("wacc[2016]", "4,3%"),
    "wacc-warmte-2023": ("wacc[2023]", "4,9%"),
    "wacc-warmte-2025": ("reasonable_return[2023]", "7,2%"),
    "marktdata-naar-wacc": None,
}


@pytest.mark.parametrize("annex", Project(ROOT).ids)
def test_a_draft_keeps_the_method_and_nothing_of_the_decision(tmp_path, annex):
    assert bijlage("new", "Période 2027", "--from", annex, cwd=tmp_path, env={}).returncode == 0
    root = tmp_path / "Période 2027"
    result = bijlage("build", "--strict", cwd=root)
    assert (result.returncode, result.stderr) == (0, "")
    assert {"pdf/periode-2027.pdf", "xlsx/periode-2027.xlsx"} <= contents(root / "site").keys()

    case = Project(root).case("periode-2027")
    name, text = DECIDED[annex] or ("wacc", api.values(annex)["wacc"]["text"])
    assert case.model.cell(name).text == text
    assert (case.about.title, case.about.draft, case.about.publication) == (
        "Bijlage Période 2027",
        True,
        None,
    )
    assert not case.published
    assert {cell.given.kind for cell in case.model if cell.given} == {"assumed"}
    assert bool(case.about.fictional) == bool(Project(ROOT).case(annex).about.fictional)
    written = b"".join(contents(root / "docs").values()) + (case.folder / "case.yml").read_bytes()
    assert not re.findall(r"ACM|NMa|\bRaad\b|Brattle|Rebel|Oxera|randnummer|publicatie", written.decode())


def test_new_never_overwrites_a_file(tmp_path):
    before = contents(write_files(tmp_path, {"eigen/mkdocs.yml": "site_name: Van mij\n"}))
    result = bijlage("new", "eigen", cwd=tmp_path)
    assert (result.returncode, contents(tmp_path)) == (2, before)
    assert "mkdocs.yml: this file exists" in result.stderr


def test_an_unknown_annex_gets_the_nearest(tmp_path):
    result = bijlage("new", "x", "--from", "xfactor-gas", cwd=tmp_path)
    assert (result.returncode, contents(tmp_path)) == (2, {})
    assert "did you mean 'xfactor-gas-2011'?" in result.stderr
