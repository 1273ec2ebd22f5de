"""What the bundled PDFs keep from their readers."""

import re

import pytest
from pypdf import PdfReader

from tests.support import ANNEXES, ROOT

INTERNAL = re.compile(r"\b[a-z]{2,}_[a-z0-9_]{2,}\b|\b[\w-]+\.(?:csv|ya?ml|py|md|xlsx?|json)\b")
WITH_SENSITIVITY = [
    file.parent.name
    for file in sorted(ROOT.glob("docs/*/*gevoeligheid.md"))
    if "pdf: false" not in file.read_text(encoding="utf-8")
]


def test_the_search_finds_names_and_files():
    assert INTERNAL.findall("Zie tax_rate in case.yml, en r_f.") == ["tax_rate", "case.yml"]


@pytest.mark.parametrize("annex", ANNEXES)
def test_no_internal_name_or_file_name_reaches_an_annex(site, annex):
    text = " ".join(page.extract_text() for page in PdfReader(site / f"pdf/{annex}.pdf").pages)
    assert len(text) > 5000
    assert INTERNAL.findall(text) == []


@pytest.mark.parametrize("annex", WITH_SENSITIVITY)
def test_sensitivity_takes_two_pages_at_most(site, annex):
    files = site.glob(f"pdf/{annex}*.pdf")
    (length,) = [n for file in files for title, n in chapter_lengths(file) if "Gevoeligheid" in title]
    assert 0 < length <= 2


def chapter_lengths(file):
    """In pages, from where a bookmark points to where the next one does."""
    reader = PdfReader(file)
    chapters = [entry for entry in reader.outline if not isinstance(entry, list)]
    height = float(reader.pages[0].mediabox.height)
    starts = [reader.get_destination_page_number(c) + 1 - float(c.top) / height for c in chapters]
    lengths = (end - start for start, end in zip(starts, [*starts[1:], len(reader.pages)], strict=True))
    return [(chapter.title, length) for chapter, length in zip(chapters, lengths, strict=True)]
