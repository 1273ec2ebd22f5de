"""The commands and settings of MkDocs, which must give the site that `bijlage build` gives."""

import re
import shutil
import subprocess
from contextlib import chdir
from functools import partial

import pytest
from pypdf import PdfReader

from calc.errors import BijlageError
from calc.publish.build.building import Options, build
from calc.publish.content.cache import Cache
from tests.support import ROOT, TINY_CASE, bijlage, contents, edit, tiny_project, write_files

mkdocs = partial(bijlage, module="mkdocs")
RELEASED = ROOT / "tests/released/format-1/everything"
PLUGIN = "site_name: Klein\ntheme: material\nplugins: [bijlage]\n"
CHAPTERS = {
    "docs/klein/1-eis.md": '# 1 Eis\n\nDe eis is {{ value("cost_of_equity") }}.\n',
    "docs/klein/2-slot.md": "# 2 Slot {#slot}\n\nTot zover de NAAM.\n",
}


@pytest.fixture
def project(tmp_path):
    return tiny_project(tmp_path / "project", CHAPTERS)


def succeeds(result):
    assert result.returncode == 0, result.stderr
    return result


def both_ways(root):
    """The site that MkDocs builds, once it has proved the same as ours."""
    assert succeeds(bijlage("build", "--strict", "--out", root.parent / "ours", cwd=root)).stderr == ""
    succeeds(mkdocs("build", "--strict", cwd=root))
    ours, theirs = contents(root.parent / "ours"), contents(root / "site")
    assert [name for name in ours.keys() | theirs.keys() if ours.get(name) != theirs.get(name)] == []
    return {name: content.decode(errors="replace") for name, content in theirs.items()}


def pdf_text(root):
    return " ".join(" ".join(p.extract_text() for p in PdfReader(root / "site/pdf/klein.pdf").pages).split())


def test_a_new_project_is_built_and_deployed_with_its_pdf(tmp_path):
    succeeds(bijlage("new", "nieuw", cwd=tmp_path))
    root, remote = tmp_path / "nieuw", tmp_path / "remote.git"
    assert both_ways(root)["pdf/nieuw.pdf"].startswith("%PDF")
    for words in (
        ["init", "--bare", remote],
        ["init"],
        ["config", "user.name", "Test"],
        ["config", "user.email", "test@example.invalid"],
        ["remote", "add", "origin", remote],
    ):
        subprocess.run(["git", *words], cwd=root, check=True, capture_output=True)
    shutil.rmtree(root / "site")
    succeeds(mkdocs("gh-deploy", "--strict", cwd=root))
    subprocess.run(["git", "clone", "-qb", "gh-pages", remote, tmp_path / "pages"], check=True)
    shutil.rmtree(tmp_path / "pages/.git")
    assert contents(tmp_path / "pages") == {**contents(tmp_path / "ours"), ".nojekyll": b""}


@pytest.mark.parametrize("home", [None, RELEASED], ids=["only a site_name", "with the hook"])
def test_released_settings_give_the_site_and_run_no_stray_main_py(project, home):
    write_files(project, {"mkdocs.yml": "site_name: Bijlagen\n", "main.py": "open('ran', 'w')\n"})
    if home:
        shutil.copy(home / "mkdocs.yml", project)
        shutil.copytree(home / "scripts", project / "scripts")
    assert "6,00%" in both_ways(project)["klein/1-eis.html"]
    assert "6,00%" in pdf_text(project)
    assert not (project / "ran").exists()


def test_a_project_without_cases_is_left_to_mkdocs(tmp_path):
    write_files(tmp_path, {"mkdocs.yml": "site_name: Anders\n", "docs/index.md": "# Over {{ dit }}\n"})
    succeeds(mkdocs("build", "--strict", cwd=tmp_path))
    assert b"Over {{ dit }}" in contents(tmp_path / "site")["search/search_index.json"]


def test_settings_and_files_that_would_publish_a_call_get_a_warning(project):
    write_files(project, {"docs/klein/3-los.MD": '{{ value("wacc") }}', "docs/a.md": "# A\n\nZie [@b].\n"})
    write_files(project, {"mkdocs.yml": "site_name: Klein\ntheme: material\n"})
    result = succeeds(bijlage("build", "--no-pdf", "--strict", cwd=project))
    assert "mkdocs.yml:2: plain mkdocs would publish the macro calls as text" in result.stderr
    assert "a.md:3: '[@b]' is printed as it stands" in result.stderr
    assert "3-los.MD: only a file that ends in .md" in result.stderr


def test_mkdocs_leaves_the_site_whole_on_a_fault_and_cleans_it_otherwise(project):
    settings = PLUGIN.replace("[bijlage]", "[bijlage: {pdf: false}]")
    write_files(
        project, {"mkdocs.yml": settings, "site/oud/index.html": "{{ x() }}", "site/.git/HEAD": "ref"}
    )
    before = contents(project / "site")
    for files, message in [
        (
            {"docs/over.md": '---\ntitle: De {{ value("wacc") }}\n---\n# Over\n'},
            "over.md:2: a macro is not run",
        ),
        ({"docs/over.md": "# Over\n", "mkdocs.yml": f"{settings}nav: [weg.md]\n"}, "weg.md"),
    ]:
        result = mkdocs("build", "--strict", cwd=write_files(project, files))
        assert (result.returncode, contents(project / "site")) == (1, before)
        assert message in result.stderr
        assert "Traceback" not in result.stderr
    assert bijlage("build", "--strict", "--out", "ours", cwd=project).returncode == 1
    succeeds(mkdocs("build", cwd=project))
    assert contents(project / "site").keys() & {*before, "pdf/klein.pdf"} == {".git/HEAD"}


OWN_SETTINGS = """\
INHERIT: basis.yml
repo_url: https://example.invalid/bijlagen
edit_uri: edit/
copyright: "&copy; Wij"
exclude_docs: klad.md
theme:
  language: de
  palette: {primary: teal}
  features: [navigation.tabs, content.action.edit]
markdown_extensions:
  - toc: {slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}}
  - abbr
  - pymdownx.keys
  - pymdownx.emoji: {emoji_index: !!python/name:material.extensions.emoji.twemoji }
nav:
  - index.md
  - Het besluit: [klein/index.md, Eerst het slot: klein/2-slot.md, klein/1-eis.md]
  - Het zuiden: [zuid/index.md]
  - Wetten: https://example.invalid/wet
"""


def test_nav_and_theme_settings_hold_and_the_pdf_follows_the_nav(project):
    files = {"mkdocs.yml": OWN_SETTINGS, "docs/klein/klad.md": "# Kladje\n", "docs/zuid/index.md": "# Zuid\n"}
    files["docs/klein/3-toets.md"] = (
        "---\nhide: [navigation]\n---\n# 3 Toets\n\nDruk op ++esc++ voor de GAW.\n\n*[GAW]: activawaarde\n"
    )
    basis = PLUGIN.replace("material", "{name: material}")
    site = both_ways(write_files(project, {**files, "basis.yml": basis, "data/zuid/case.yml": TINY_CASE}))
    page = site["klein/1-eis.html"]
    for expected in ("Eerst het slot", "Wetten", "md-tabs", 'primary="teal"', 'lang="de"', "© Wij"):
        assert expected in page
    assert "https://example.invalid/bijlagen/edit/klein/1-eis.md" in page
    assert [name for name in site if 'data-md-type="navigation" hidden' in site[name]] == [
        "klein/3-toets.html"
    ]
    assert "klein/klad.html" not in site
    text = pdf_text(project)
    assert text.index("Tot zover") < text.index("De eis is")
    assert "Kladje" not in text
    assert "Druk op Esc voor de GAW." in text
    assert '<abbr title="activawaarde">' in site["klein/3-toets.html"]
    assert succeeds(bijlage("build", "--strict", "--no-pdf", "--annex", "klein", cwd=project)).stderr == ""
    assert b"Het zuiden" not in contents(project / "site")["klein/1-eis.html"]


HOOK = """\
from pathlib import Path
from mkdocs.structure.files import File

def on_files(files, config):
    text = '# 3 Extra\\n\\nNog eens {{ value("cost_of_equity", decimals=3) }}.\\n'
    files.append(File.generated(config, "klein/3-extra.md", content=text))

def on_page_markdown(markdown, page, **_):
    markdown = markdown.replace("ZAAK", str(page.meta.get("zaak")))
    return markdown.replace("NAAM", "toezichthouder")

def on_page_content(html, **_):
    return html + "<p>Alleen op de site</p>"

def on_post_build(config):
    Path(config.site_dir, "robots.txt").write_text(str(Path(config.site_dir, "xlsx/klein.xlsx").exists()))
"""
EXTENDED = {
    "mkdocs.yml": "site_name: Klein\ntheme: {name: material, custom_dir: eigen}\n"
    "plugins: [bijlage, tags]\nhooks: [hook.py]\n",
    "hook.py": HOOK,
    "docs/klein/2-slot.md": "---\ntags: [besluit]\nzaak: ACM/27\n---\n"
    "# 2 Slot {#slot}\n\nTot zover de NAAM in ZAAK.\n",
    "eigen/main.html": '{% extends "base.html" %}{% block announce %}Ter inzage{% endblock %}',
}


def test_other_plugins_hooks_and_templates_have_their_say(project):
    site = both_ways(write_files(project, EXTENDED))
    for expected in (
        "de toezichthouder",
        "Alleen op de site",
        "Ter inzage",
        "md-tag",
        "geen publicatie",
        "3 Extra",
    ):
        assert expected in site["klein/2-slot.html"]
    assert "{#" not in site["klein/1-eis.html"]
    assert site["robots.txt"] == "True"
    assert "de toezichthouder in ACM/27" in pdf_text(project)
    assert "Nog eens 6,000%" in pdf_text(project)


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("hook.py", "markdown.replace", "markdown.vervang", "hook.py:9: AttributeError"),
        ("hook.py", '"toezichthouder"', '"{{ valeu() }}"', "2-slot.md:7: unknown macro 'valeu'"),
        (
            "hook.py",
            "    text = ",
            "    files.documentation_pages()[0].dest_uri = 'a/b.html'\n    text = ",
            "a plugin moves",
        ),
        ("docs/klein/2-slot.md", "zaak:", "pfd:", "2-slot.md:3: unknown front matter 'pfd'"),
        ("eigen/main.html", "announce", "content", "eigen: these templates leave out an annex's notices"),
    ],
)
def test_a_fault_in_an_extension_of_the_project_is_named(project, file, old, new, message):
    edit(write_files(project, EXTENDED) / file, old, new)
    result = bijlage("build", "--no-pdf", cwd=project)
    assert result.returncode == 2
    assert message in result.stderr


MAIN = """\
def define_env(env):
    env.variables["raad"] = "de Raad"

    @env.macro
    def besluit(name):
        return f"**Op {env.page.file.src_uri} is dat {env.macros.value(name)}.**"

    @env.macro
    def uitleg():
        return 'Met $a^2$ en {{ value("equity_beta") }}:\\n\\n{{ formula("cost_of_equity") }}\\n'

    @env.filter
    def luid(text):
        return text.upper()
"""
OWN_MACROS = {
    "mkdocs.yml": PLUGIN.replace("[bijlage]", "[bijlage, macros]") + "extra: {zaak: ACM/27}\n",
    "main.py": MAIN,
    "docs/klein/2-slot.md": """\
# 2 Slot

{{ par() }} Zaak {{ zaak }} van {{ raad | luid }} over bèta's. {{ besluit("cost_of_equity") }}
Zo'n {{ plain(raad) }}.

{{ uitleg() }}
""",
}


def test_own_macros_filters_and_variables_reach_site_and_pdf(project):
    page = both_ways(write_files(project, OWN_MACROS))["klein/2-slot.html"]
    assert re.search(r'<strong>Op klein/2-slot.md is dat <[^>]*data-figure="cost_of_equity"', page)
    assert "{{" not in page.partition("<article")[2].partition("</article>")[0]
    text = pdf_text(project)
    assert "Zaak ACM/27 van DE RAAD over bèta's. Op klein/2-slot.md is dat 6,00%. Zo'n de Raad." in text
    assert "en 0,80:" in text


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("main.py", "text.upper()", "text.luider()", r"2-slot.md:3: .*AttributeError at main.py:14"),
        ("main.py", "def luid(text):", "def luid(text)", "main.py:13: SyntaxError"),
        ("main.py", "def besluit(", "def table(", "'table' has the name of one of Bijlage's"),
        ("main.py", 'value("equity_beta")', "uitleg()", "2-slot.md:6: .* holds that call again"),
        ("mkdocs.yml", "ACM/27", "'4,8%'", "2-slot.md:3: .*4,8%"),
        ("docs/klein/2-slot.md", "uitleg()", "uitleg", "2-slot.md:6: this gives no text"),
        ("docs/klein/2-slot.md", "{ zaak }", "{ extra.zaek }", "2-slot.md:3: .*zaek"),
    ],
)
def test_a_fault_in_an_own_macro_is_named(project, file, old, new, message):
    edit(write_files(project, OWN_MACROS) / file, old, new)
    options = Options(Cache(), print, print, pdf=False)
    with pytest.raises(BijlageError, match=message), chdir(project):
        build(project, project / "site", options)
