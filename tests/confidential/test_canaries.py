"""One project, built once per version, and every output opened to the bottom."""

import io
import json
import re
import zipfile
from importlib.util import find_spec
from types import SimpleNamespace

import pytest
from pypdf import PdfReader

from tests.confidential import canaries
from tests.support import bijlage, contents, needs

pytestmark = needs(find_spec("resvg_py"), "the extra for Word is not installed")
MARK = "[vertrouwelijk]"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = canaries.project(tmp_path_factory.mktemp("project"))
    for flags in (["--confidential"], []):  # in this order, so that anything kept would be used
        done = bijlage("build", "--word", "--strict", "--annex", "nieuw", *flags, cwd=root)
        assert done.returncode == 0, done.stderr
    return SimpleNamespace(
        root=root, public=contents(root / "site"), whole=contents(root / "site-confidential")
    )


def everything(files):
    ours = {n: c for n, c in files.items() if not re.match(r"assets/(fonts|javascripts|stylesheets)/", n)}
    return [text for name, content in ours.items() for text in canaries.opened(name, content)]


def words(page):
    return " ".join(re.sub(r"<[^<>]*>", "", page.decode()).split())


def test_no_canary_is_in_the_public_version_or_in_the_cache(built):
    assert canaries.found_in(everything(built.public)) == {}
    cached = {name: content[32:] for name, content in contents(built.root / ".cache").items()}
    assert cached
    assert canaries.found_in(everything(cached)) == {}


def test_the_same_search_finds_them_in_every_output_of_the_confidential_version(built):
    found = canaries.found_in(everything(built.whole))
    assert found.keys() >= {*canaries.NEW, *canaries.OLD, *canaries.NAMES, *canaries.WORDS, "58.264.193"}
    assert not found.keys() & set(canaries.COMMENTS)
    outputs = ["nieuw/index.html", "search_index.json", ".csv", "afleiding", "xlsx/", "docx/", ".pdf/text"]
    assert any("toelichting.pdf/text" in where for where in found["7,31942%"])
    for canary in ("7,31942%", "Merelnet"):
        for output in (*outputs, r"\.pdf/stream \d+/xl/"):
            assert any(re.search(output, where) for where in found[canary]), (canary, output)


def test_the_public_version_shows_what_is_public_and_marks_the_rest(built):
    text = words(built.public["nieuw/index.html"])
    assert f"De rente is {MARK} en de last {MARK}. Die rente is {MARK}." in text
    assert "Het gemiddelde is 5,4% (was: 4,5%) en toegestaan is 7,40% (was: 5,50%)" in text
    assert "Een leverancier heeft 200 klanten" in text
    assert f"Een eigen macro geeft {MARK} en bij het laden niets" in words(
        built.public["nieuw/2-achterin.html"]
    )
    assert "bij het laden iets" in words(built.whole["nieuw/2-achterin.html"])
    (name,) = (name for name in built.public if name.endswith(".json") and "nieuw" in name)
    figures = json.loads(built.public[name])["figures"]
    assert figures["interest"] == {"value": None, "text": MARK}
    assert figures["other_clients"]["value"] == 300


def test_both_versions_have_the_same_pages_and_numbers(built):
    def numbering(files):
        pattern = r'\sid="((?:alinea|formule|tabel|figuur|voetnoot)-\w+)"'
        return {n: re.findall(pattern, page.decode()) for n, page in files.items() if n.endswith(".html")}

    assert numbering(built.public) == numbering(built.whole)
    assert {"alinea-3", "formule-2", "tabel-1", "figuur-1"} <= set(
        numbering(built.public)["nieuw/index.html"]
    )


def test_the_confidential_version_is_marked_on_every_page(built):
    for files, marked in ((built.whole, True), (built.public, False)):
        for name, content in files.items():
            if name.endswith(".html") and name != "404.html":
                assert (b'data-watermark="VERTROUWELIJK"' in content) == marked, name
            elif name.endswith(".pdf"):
                for page in PdfReader(io.BytesIO(content)).pages:
                    assert (
                        bool(re.search("Vertrouwelijk|vertrouwelijke versie", page.extract_text())) == marked
                    )
            elif name.endswith(".docx"):
                archive = zipfile.ZipFile(io.BytesIO(content))
                headers = b"".join(archive.read(n) for n in archive.namelist() if "header" in n)
                assert (b"VERTROUWELIJK" in headers) == marked
            elif name.endswith(".xlsx"):
                strings = zipfile.ZipFile(io.BytesIO(content)).read("xl/sharedStrings.xml")
                assert (b"de vertrouwelijke versie" in strings) == marked


@pytest.mark.parametrize(
    "flags",
    [
        ["--out", "site-confidential"],
        ["--out", "site-confidential/public"],
        ["--confidential", "--out", "site"],
        ["--confidential", "--out", "site/whole"],
    ],
)
def test_neither_version_goes_in_the_folder_of_the_other(built, flags):
    done = bijlage("build", *flags, cwd=built.root)
    assert (done.returncode, "must stay apart" in done.stderr) == (2, True)
    assert contents(built.root / "site") == built.public
    assert contents(built.root / "site-confidential") == built.whole
