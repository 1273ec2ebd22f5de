"""ProperDocs with MaterialX, which the manual tells users to move to."""

import os
import sys
from pathlib import Path

from tests.support import ROOT, bijlage, contents, edit, needs

SUCCESSOR = Path(sys.prefix, "successor")


@needs(SUCCESSOR.is_dir(), "requirements-successor.txt is not installed; .ci/run shows how")
def test_properdocs_and_materialx_publish_a_new_project(tmp_path, serve, page):
    assert bijlage("new", "nieuw", cwd=tmp_path).returncode == 0
    root = tmp_path / "nieuw"
    assert bijlage("build", "--out", tmp_path / "material", cwd=root).returncode == 0
    edit(root / "mkdocs.yml", "name: material", "name: materialx")
    (root / "mkdocs.yml").rename(root / "properdocs.yml")
    path = {"PYTHONPATH": os.pathsep.join([str(SUCCESSOR), str(ROOT)])}
    result = bijlage("build", "--strict", cwd=root, env=path, module="properdocs")
    assert result.returncode == 0, result.stderr

    before, after = contents(tmp_path / "material"), contents(root / "site")
    assert {name for name in before if not name.startswith("assets/")} <= after.keys()
    assert all(before[name] == after[name] for name in ("pdf/nieuw.pdf", "xlsx/nieuw.xlsx"))
    page.goto(serve(root / "site") + "nieuw/05-de-hoogte-van-de-wacc.html")
    generator = page.get_attribute("meta[name=generator]", "content")
    assert "ProperDocs" in generator
    assert "materialx" in generator
    assert page.is_visible(".notices >> text=concept")
    page.click("article [data-figure=wacc] >> nth=0")
    page.wait_for_selector("dialog >> text=4,8%")
    page.keyboard.press("Escape")
    page.click(".md-search__input")
    page.keyboard.type("beta")
    page.wait_for_selector(".md-search-result__link mark >> text=bèta")
