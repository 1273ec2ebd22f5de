"""The key of a cached workbook moves with all that the workbook shows."""

import pytest

from calc.case.project import Project
from calc.publish.content.digest import digest
from calc.publish.outputs.workbook import workbook
from tests.support import TINY_CASE, tiny_project


@pytest.mark.parametrize(
    ("old", "new"),
    [
        pytest.param("inputs:", "result: market_return\ninputs:", id="result"),
        pytest.param("randnummer 3", "randnummer 4", id="source"),
        pytest.param("observed, source: randnummer 3", "adopted, source: randnummer 3", id="kind"),
        pytest.param('"0,80"', '"0,800"', id="decimals"),
        pytest.param("market_return: {}", "market_return: {label: Anders}", id="label"),
        pytest.param("verzonnen besluit", "ander besluit", id="publication"),
    ],
)
def test_another_workbook_has_another_key(tmp_path, old, new):
    one, other = (
        Project.find(tiny_project(tmp_path / name, {"data/klein/case.yml": text})).case("klein")
        for name, text in (("one", TINY_CASE), ("other", TINY_CASE.replace(old, new)))
    )
    assert workbook(one) != workbook(other)
    assert digest(one, checked=True) != digest(other, checked=True)
