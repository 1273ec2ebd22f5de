"""A cached build gives the bytes of a clean one, and so does a build somewhere else."""

import shutil

import pytest

from calc.publish.content.cache import Cache
from tests.support import ROOT, TINY_CASE, bijlage, contents, edit, tiny_project, write_files

FILES = {
    "docs/klein/1-rendement.md": """\
# 1 Rendement

{{ par("1") }} De eis is {{ value("cost_of_equity") }}.[^a]

{{ formula("cost_of_equity", number=1) }}

{{ chart("tree", "cost_of_equity", title="Opbouw", source="berekend") }}

[^a]: Na belasting.
"""
}


def build(folder, *options, env=None):
    """With the folder's own copy of the package, if a test has made one to change it."""
    if (folder / "calc").is_dir():
        env = {"PYTHONPATH": str(folder)}
    result = bijlage("build", *options, cwd=folder, env=env)
    assert result.returncode == 0, result.stderr
    return contents(folder / "site"), result.stdout


@pytest.fixture(scope="module")
def warm(tmp_path_factory):
    root = tiny_project(tmp_path_factory.mktemp("warm"), FILES)
    shutil.copy(ROOT / "mkdocs.yml", root)
    build(root, env={"TZ": "UTC", "LC_ALL": "C.UTF-8", "PYTHONHASHSEED": "1"})
    return root


@pytest.fixture
def project(warm, tmp_path):
    return shutil.copytree(warm, tmp_path / "élders bewaard")


def differing(one, other):
    return sorted(name for name in one.keys() | other.keys() if one.get(name) != other.get(name))


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        pytest.param("data/klein/case.yml", "0,80", "0,90", id="input"),
        pytest.param(
            "calc/methods/equity.py", "return risk_free_rate + ", "return 2 * risk_free_rate + ", id="formula"
        ),
        pytest.param("docs/klein/1-rendement.md", "Na belasting", "Vóór belasting", id="chapter"),
        pytest.param(
            "calc/publish/content/templates/par.html", "{{ margin }}", "({{ margin }})", id="template"
        ),
        pytest.param(
            "calc/publish/content/assets/base.css", "--ink: #1c2229", "--ink: #801010", id="stylesheet"
        ),
    ],
)
def test_after_a_change_a_cached_build_equals_a_clean_one(project, file, old, new):
    before = contents(project / "site")
    if file.startswith("calc/"):
        shutil.copytree(ROOT / "calc", project / "calc")
    edit(project / file, old, new)
    cached, _ = build(project)
    assert "pdf/klein.pdf" in differing(before, cached)
    assert differing(cached, build(project, "--no-cache")[0]) == []


def test_a_change_reaches_the_annex_and_the_overview_that_depend_on_it(project):
    borrowed = "from: {case: klein, name: equity_beta}"
    dependants = {
        "data/ander/case.yml": TINY_CASE.replace('value: "0,80"', borrowed),
        "docs/ander/index.md": '# Ander\n\nDe eis is {{ value("cost_of_equity") }}.\n',
        "docs/overzicht.md": '# Overzicht\n\nDe eis is {{ value("cost_of_equity", case="ander") }}.\n',
    }
    root = write_files(project, dependants)
    before, _ = build(root)
    edit(root / "data/klein/case.yml", "0,80", "0,90")
    cached, progress = build(root)
    assert progress.index("computed klein") < progress.index("computed ander")  # the edited one goes first
    assert "pdf/ander.pdf" in differing(before, cached)
    assert b"6,50%" in cached["ander/index.html"] and b"6,50%" in cached["overzicht.html"]
    assert differing(cached, build(root, "--no-cache")[0]) == []


def test_with_nothing_changed_nothing_is_printed_again(project):
    shutil.copytree(ROOT / "calc", project / "calc")  # where the package is makes no difference either
    before = contents(project / "site")
    after, progress = build(project)
    assert "pdf/klein.pdf (unchanged)" in progress
    assert differing(before, after) == []


def test_a_damaged_cache_another_folder_time_zone_and_locale_give_the_same_bytes(project):
    before = contents(project / "site")
    entries = sorted((project / ".cache/bijlage").glob("*-*"))
    assert {entry.name.partition("-")[0] for entry in entries} >= {"math", "pdf", "prose", "site"}
    for number, entry in enumerate(entries):
        content = entry.read_bytes()
        entry.write_bytes([b"", content[:-1], content[:-1] + bytes([content[-1] ^ 1])][number % 3])
    after, progress = build(
        project, env={"TZ": "Pacific/Kiritimati", "LC_ALL": "POSIX", "PYTHONHASHSEED": "2"}
    )
    assert "unchanged" not in progress
    assert differing(before, after) == []


def test_a_cache_that_cannot_be_written_only_costs_time(tmp_path):
    (tmp_path / "file").write_text("in the way")
    cache = Cache(tmp_path / "file" / "cache")
    assert cache.get("math", "x", lambda: b"drawn") == b"drawn"
    cache.trim()


def test_trimming_spares_what_was_used(tmp_path):
    for key in "ab":
        Cache(tmp_path).get("math", key, lambda: b"first")
    cache = Cache(tmp_path)
    cache.get("math", "a", lambda: b"second")
    cache.trim(limit=0)
    assert [Cache(tmp_path).get("math", key, lambda: b"third") for key in "ab"] == [b"first", b"third"]
