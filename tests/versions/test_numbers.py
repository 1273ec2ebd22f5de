"""Paragraphs that are inserted or taken out leave the others their numbers."""

import re

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.publication import render
from tests.support import TINY_CASE, tiny_project

OWN_CASE = TINY_CASE.replace("publication: Een verzonnen besluit\n", "")


def chapter(root, *arguments):
    text = "# Klein\n\n" + "".join(f"{{{{ par({one}) }}}} Tekst.\n\n" for one in arguments)
    files = {"data/klein/case.yml": OWN_CASE, "docs/klein/index.md": text + '{{ ref("nieuw") }}\n'}
    return render(Project.find(tiny_project(root, files)), exports=False).pages[1].html


def test_an_inserted_paragraph_takes_no_number_from_the_rest(tmp_path):
    html = chapter(tmp_path, "", 'number="1a", id="nieuw"', 'number="1b"', "", "number=4", "")
    assert re.findall(r'id="alinea-(\w+)"', html) == ["1", "1a", "1b", "2", "4", "5"]
    assert ">alinea\u00a01a</a>" in html


@pytest.mark.parametrize(
    ("number", "cause"), [('"8 a"', "cannot be a paragraph's number"), ("1", "'alinea-1' is already used")]
)
def test_a_number_that_is_none_or_taken_is_refused(tmp_path, number, cause):
    with pytest.raises(BijlageError, match=rf"index.md:5: .*{cause}"):
        chapter(tmp_path, 'id="nieuw"', f"number={number}")
