"""The chapters of the three WACC decisions against their publications."""

import re

import pytest

from tests.support import ROOT, SHARED, needs_shared

LAST_RANDNUMMER = {"wacc-drinkwater-2014": 92, "wacc-elektriciteit-2011": 102, "wacc-net-op-zee-2017": 101}


def chapters(annex):
    return "\n".join(path.read_text(encoding="utf-8") for path in (ROOT / "docs" / annex).glob("*.md"))


def runs(text, length=8):
    words = re.findall(r"\w+", text.lower())
    return {" ".join(words[n : n + length]) for n in range(len(words) - length + 1)}


@pytest.mark.parametrize(("annex", "last"), LAST_RANDNUMMER.items())
def test_every_randnummer_is_covered(annex, last):
    covered = set()
    for named in re.findall(r'par\("([^"]+)"', chapters(annex)):
        for first, _, to in (part.partition("-") for part in named.split(",")):
            covered.update(range(int(first), int(to or first) + 1))
    assert covered == set(range(1, last + 1))


@needs_shared
@pytest.mark.parametrize("annex", LAST_RANDNUMMER)
def test_no_phrase_is_taken_over(annex):
    """Headings and the titles of cited works carry over."""
    source = runs((SHARED / "sources" / f"{annex}.txt").read_text(encoding="utf-8"))
    own = re.sub(r"^#.*|^\[\^.*\*.*|\{\{.*?\}\}", "", chapters(annex), flags=re.MULTILINE)
    assert not {run for line in own.splitlines() for run in runs(line)} & source
