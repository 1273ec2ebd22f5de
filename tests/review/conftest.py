import shutil

import pytest

from calc.case.project import Project
from tests.support import ROOT, edit


@pytest.fixture(scope="session")
def bundled():
    return Project.find(ROOT)


@pytest.fixture
def altered(tmp_path):
    """A function that copies an annex's data, makes (file, old, new) changes, and gives the folder."""

    def copy(id, *changes, formulas=None):
        folder = tmp_path / "data" / id
        shutil.copytree(ROOT / "data" / id, folder)
        for file, old, new in changes:
            edit(folder / file, old, new)
        if formulas:
            (folder / "formulas.py").write_text(f"from calc.formula import Term, formula\n\n{formulas}")
        return folder

    return copy
