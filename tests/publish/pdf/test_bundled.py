"""The pages of every bundled annex, as WeasyPrint lays them out."""

import pytest

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.outputs.pdf import proofing
from calc.publish.outputs.pdf.printing import lay_out
from tests.publish.pdf.blemishes import blemishes
from tests.support import ROOT

PROJECT = Project(ROOT)


@pytest.mark.parametrize("annex", PROJECT.ids)
def test_nothing_crosses_the_margin_dangles_or_is_stranded(annex):
    documents = []
    render(PROJECT, chosen=[annex], pdf=True, ready=documents.append)
    pages = lay_out(documents[0]).pages
    assert len(pages) > 5
    assert proofing.faults(pages) + blemishes(pages) == []
