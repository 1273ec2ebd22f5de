"""The figures that LibreOffice finds in a bundled annex's Word file are those of its PDF."""

import re

import pytest
import tinyhtml5
from pypdf import PdfReader

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.content.printed.elements import leave_the_screen
from calc.publish.outputs.word import markup
from calc.publish.outputs.word.writing import docx_bytes
from tests.office import converted, needs_libreoffice
from tests.publish.pdf.reading import tree
from tests.publish.word.reading import plain, shown
from tests.support import DRAWN, ROOT

PROJECT = Project(ROOT)


def figures(text):
    """Whole numbers are left out: the PDF alone has them for pages, in its contents."""
    return re.findall(r"−?\d+(?:[.,]\d+)+%?|−?\d+%", text)


def drawn(document):
    """The PDF's formulas are outlines, so this is their LaTeX, with that of symbols with two indices."""
    root = tinyhtml5.parse("".join(c.html for c in document.chapters), namespace_html_elements=False)
    markup._shorten_lines(root)  # a long formula is broken as on a phone, which shows other subtotals
    leave_the_screen(root)
    latex = " ".join(part.get("data-latex", "") for part in root.iter())
    return re.sub(r"\{([.,])\}|\\(%)", r"\1\2", latex)


def signed(formulas):
    """Every number, and every plus and minus."""
    return re.findall(r"[+−]|\d+(?:[.,]\d+)*%?", formulas.replace("-", "−"))


@needs_libreoffice
@pytest.mark.parametrize("annex", ["wacc-drinkwater-2014", "xfactor-gas-2011"])
def test_the_figures_are_the_pdfs(annex, site):
    (document,) = render(PROJECT, chosen=[annex], exports=False, cache=DRAWN).documents
    word = plain(*converted("fodt", {"annex.docx": docx_bytes(document)})).find("body")
    pdf = tree(PdfReader(site / f"pdf/{annex}.pdf"))

    printed = figures(pdf.without("Figure", "TOC"))
    assert len(printed) > 50
    assert figures(shown(word, without=("frame", "table-of-content", "desc"))) == printed

    equations = " ".join(shown(math, without=("annotation",)) for math in word.iter("math"))
    assert len(figures(equations)) > 10
    assert signed(equations) == signed(drawn(document))
