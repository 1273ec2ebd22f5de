"""What an annex says that it is."""

import io
import shutil
import subprocess

import pytest
from PIL import Image
from pypdf import PdfReader

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.outputs.pdf.printing import pdf_bytes
from tests.support import TINY_CASE, needs, tiny_project


def document(root, standing):
    case = TINY_CASE.replace("publication: Een verzonnen besluit", standing)
    project = Project.find(tiny_project(root, {"data/klein/case.yml": case}))
    return render(project, exports=False).documents[0]


@pytest.mark.parametrize(
    ("standing", "kinds"),
    [
        ("organisation: ACM", []),
        ("draft: true", ["draft"]),
        ("fictional: Verzonnen.", ["example", "fictional"]),
        ("draft: true\nfictional: Verzonnen.", ["draft", "fictional"]),
        ("publication: Besluit", ["reconstruction"]),
        ("publication: Besluit\ndraft: true", ["draft", "reconstruction"]),
    ],
)
def test_only_a_reconstruction_says_that_it_is_no_publication_of_the_acm(tmp_path, standing, kinds):
    notices = document(tmp_path, standing).notices
    assert [notice.kind for notice in notices] == kinds
    assert any("ACM" in notice.text for notice in notices) == ("publication" in standing)


@needs(shutil.which("pdftoppm"), "pdftoppm is not installed")
@pytest.mark.parametrize("draft", [True, False])
def test_a_draft_has_a_watermark_on_every_page(tmp_path, draft):
    pdf = pdf_bytes(document(tmp_path, f"draft: {draft}"))
    pages = PdfReader(io.BytesIO(pdf)).pages
    assert not any("CON" in page.extract_text() for page in pages)
    for number in "12":
        command = ["pdftoppm", "-gray", "-r", "20", "-f", number, "-l", number, "-"]
        picture = Image.open(io.BytesIO(subprocess.run(command, input=pdf, capture_output=True).stdout))
        below_the_text = picture.crop((20, 140, 145, 200))
        assert (below_the_text.getextrema()[0] < 245) == draft
