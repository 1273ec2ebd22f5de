"""The figures that a chart's names stand for."""

from dataclasses import replace

from calc.case.project import Project
from calc.publish.content.charts.selecting import Selector
from tests.support import tiny_project


def test_an_unrounded_input_is_labelled_as_printed_whatever_the_decimals(tmp_path):
    model = Project.find(tiny_project(tmp_path)).case("klein").model
    beta = model.cell("equity_beta")
    model = model.with_inputs({beta: replace(beta.given, value=0.803, printed=0.8)})
    assert Selector(model, {}, decimals=3).mark(model.cell("equity_beta")).text == "0,800"
