"""The chapters of the three WACC decisions against their publications."""

import re

import pytest

from tests.support import ROOT, SHARED, needs_shared

LAST_RANDNUMMER = {"wacc-drinkwater-2014": 92, "wacc-elektriciteit-2011": 102, "wacc-net-op-zee-2017": 101}
LAST_FOOTNOTE = {"wacc-drinkwater-2014": 27, "wacc-elektriciteit-2011": 47, "wacc-net-op-zee-2017": 25}


def chapters(annex, pattern="*.md"):
    paths = sorted((ROOT / "docs" / annex).glob(pattern))
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def runs(text, length=8):
    words = re.findall(r"\w+", text.lower())
    return {" ".join(words[n : n + length]) for n in range(len(words) - length + 1)}


@pytest.mark.parametrize(("annex", "last"), LAST_RANDNUMMER.items())
def test_each_randnummer_has_one_paragraph_in_the_order_of_the_publication(annex, last):
    assert re.findall(r'\bpar\("?(\w*)', chapters(annex)) == [str(n) for n in range(1, last + 1)]


@pytest.mark.parametrize(("annex", "last"), LAST_FOOTNOTE.items())
def test_there_are_as_many_footnotes_as_in_the_publication(annex, last):
    assert len(re.findall(r"^\[\^", chapters(annex), re.MULTILINE)) == last


@pytest.mark.parametrize("annex", LAST_RANDNUMMER)
def test_we_speak_in_remarks_and_in_the_companion_only(annex):
    ours = r"\{% call remark.*?endcall %\}|\{\{ remark\([^\n]*"
    text = re.sub(ours, "", chapters(annex, "0*.md"), flags=re.DOTALL)
    assert re.findall(r"\b(?:wij|ons|onze|publicatie|geraadpleegde)\b", text.lower()) == []


@needs_shared
@pytest.mark.parametrize("annex", LAST_RANDNUMMER)
def test_no_phrase_is_taken_over(annex):
    """Headings and the titles of cited works carry over."""
    source = runs((SHARED / "sources" / f"{annex}.txt").read_text(encoding="utf-8"))
    own = re.sub(r"^#.*|^\[\^.*\*.*|\{\{.*?\}\}", "", chapters(annex), flags=re.MULTILINE)
    assert not {run for line in own.splitlines() for run in runs(line)} & source
