"""MkDocs lays out only the pages that changed, and the site is as if it had done them all."""

import json

import pytest

from calc.publish.build.building import Options, build
from calc.publish.content.cache import Cache
from calc.publish.outputs.site import formulas, search
from tests.support import contents, edit, tiny_project

FILES = {
    "mkdocs.yml": "site_name: Klein\nsite_url: https://example.org/klein/\n",
    "docs/klein/1-een.md": "# 1 Een\n\nAppel.\n",
    "docs/klein/2-twee.md": "# 2 Twee\n\nPeer.\n",
}


def built(root, cache):
    build(root, root / "site", Options(Cache(cache), lambda step: None, lambda problem: None, pdf=False))
    return contents(root / "site")


@pytest.mark.parametrize(
    ("old", "new", "again"),
    [("Appel", "Kers", 1), ("# 1 Een", "# 1 Kers", 4)],  # a title is in every page's menu
)
def test_only_what_changed_is_laid_out_again(tmp_path, monkeypatch, old, new, again):
    root = tiny_project(tmp_path, FILES)
    built(root, root / ".cache")
    edit(root / "docs/klein/1-een.md", old, new)
    laid_out = []
    monkeypatch.setattr(formulas, "drawn_in", lambda html, address, files: laid_out.append(address) or html)
    cached = built(root, root / ".cache")
    assert len(laid_out) == again
    assert cached == built(root, None)
    found = json.dumps(json.loads(cached[search.INDEX])["docs"])
    assert "Kers" in found and "Peer" in found
    assert "404.html" in cached


def test_the_index_gets_the_words_of_a_page_and_what_tells_it_to_skip_some():
    row = '<tr><td><a class="figure" title="a > b">0,27</a></td><td>0,54</td></tr>'
    assert search.words(f"<p>Zie</p>{row}") == "<p>Zie</p>0,27 0,54 "
    assert "<span data-search-exclude>" in search.words(f"<span data-search-exclude>weg</span>{row}")
