"""`bijlage build` on a tiny project: what it writes, and what a fault leaves behind."""

import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from pypdf import PdfReader

from calc.errors import BijlageError
from calc.publish.build import staging
from calc.publish.build.building import Options, build
from calc.publish.content.cache import Cache
from calc.publish.outputs.pdf import system
from tests.support import ROOT, TINY_CASE, bijlage, contents, edit, environment, tiny_project, write_files

CHAPTER = '# 1 Rendement\n\n{{ par("1") }} De eis is {{ value("cost_of_equity") }}, met $\\frac{a}{b}$.\n'
FILES = {"docs/klein/1-rendement.md": CHAPTER}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = tiny_project(tmp_path_factory.mktemp("project") / "één map", FILES)
    result = bijlage("build", cwd=root)
    assert (result.returncode, result.stderr) == (0, "")
    assert "pdf/klein.pdf" in result.stdout
    return root


@pytest.fixture
def project(built, tmp_path):
    """A project with an earlier output and a warm cache."""
    return shutil.copytree(built, tmp_path / "project")


def read(project, address):
    return (project / "site" / address).read_text(encoding="utf-8")


def pdf_text(project):
    return " ".join(
        " ".join(p.extract_text() for p in PdfReader(project / "site/pdf/klein.pdf").pages).split()
    )


def test_site_and_pdf_say_what_they_are(built):
    assert 'href="../pdf/klein.pdf"' in read(built, "klein/index.html")
    assert 'href="klein/index.html"' in read(built, "index.html")
    for text in (read(built, "klein/1-rendement.html"), pdf_text(built)):
        assert "6,0" in text
        assert "geen publicatie van de ACM" in text
        assert "Wijkt af" not in text


def test_without_pdf_nothing_links_to_one(project):
    assert bijlage("build", "--no-pdf", cwd=project).returncode == 0
    assert not (project / "site/pdf/klein.pdf").exists()
    assert ".pdf" not in read(project, "klein/index.html") + read(project, "index.html")


def test_a_draft_with_its_own_looks(project):
    about = 'draft: true\nfictional: Verzonnen <b>.\naccent: "#7a1f3d"\nlogo: logo.svg\norganisation: R&D'
    edit(project / "data/klein/case.yml", "publication: Een verzonnen besluit", about)
    edit(project / "data/klein/case.yml", "short_title: Klein", "short_title: R&D <b>")
    write_files(project, {"data/klein/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>'})
    write_files(project, {"mkdocs.yml": "site_name: Onze <i>bijlagen\n"})
    assert bijlage("build", "--no-pdf", cwd=project).returncode == 0
    page = read(project, "klein/1-rendement.html")
    for expected in (
        "Dit is een concept",
        "Verzonnen &lt;b&gt;.",
        "--accent:#7a1f3d",
        "Onze &lt;i&gt;bijlagen",
    ):
        assert expected in page
    assert "<b>" not in page
    assert "reconstructie" not in page.lower()
    assert 'src="logo.svg" alt="Logo van R&amp;D"' in read(project, "klein/index.html")


def test_a_departure_is_announced_and_fails_a_strict_build(project):
    write_files(project, {"data/klein/published.csv": "source;name;printed\nTabel 1;cost_of_equity;7,0%\n"})
    before = contents(project / "site")
    strict = bijlage("build", "--strict", cwd=project)
    assert strict.returncode == 1
    assert "published.csv:2" in strict.stderr
    assert contents(project / "site") == before
    plain = bijlage("build", cwd=project)
    assert plain.returncode == 0
    assert plain.stderr.startswith("warning: ")
    assert "Wijkt af van de publicatie" in read(project, "klein/index.html")
    assert "wijkt af van de publicatie" in pdf_text(project).lower()


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("docs/klein/1-rendement.md", "value(", "valeu(", "1-rendement.md:3: unknown macro 'valeu'"),
        ("docs/klein/1-rendement.md", "_equity", "_equty", "1-rendement.md:3: unknown name 'cost_of_equty'"),
        ("docs/klein/1-rendement.md", "\\frac", "\\breuk", "1-rendement.md:3: unknown LaTeX command \\breuk"),
        ("data/klein/case.yml", "  equity_beta:", "  #", "case.yml:11: 'cost_of_equity' needs 'equity_beta'"),
        (
            "data/klein/case.yml",
            "computed:",
            "  gearing: {value: 100%, kind: adopted, source: x}\ncomputed:",
            "case.yml:9: ",
        ),
    ],
)
def test_a_fault_leaves_the_previous_output_whole(project, file, old, new, message):
    before = contents(project / "site")
    edit(project / file, old, new)
    result = bijlage("build", cwd=project)
    assert result.returncode == 2
    assert message in result.stderr
    assert "Traceback" not in result.stderr
    assert contents(project / "site") == before


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("site_nam: A\n", "mkdocs.yml:1: 'site_nam'"),
        ("a: [\n", "mkdocs.yml:2: "),
        ("site_url: x\n", "mkdocs.yml:1: "),
        ("theme: readthedocs\n", "mkdocs.yml:1: the theme must be material"),
        ("docs_dir: tekst\n", "mkdocs.yml:1: the chapters must be in the folder docs"),
        ("plugins:\n  - bijlage:\n      pfd: no\n", "mkdocs.yml:3: the plugin has no option 'pfd'"),
        ("plugins: [bijlage, elders]\n", 'mkdocs.yml:1: plugins: The "elders" plugin is not installed'),
        ("copyright: '{{ value(\"wacc\") }}'\n", "mkdocs.yml:1: a macro is not run here"),
        ("extra: !!python/object/apply:os.getcwd []\n", "mkdocs.yml:1: this tag would run Python"),
        ("extra: &a [*a]\n", "over 100,000 values"),
        ("INHERIT: mkdocs.yml\n", "inherit from each other"),
    ],
)
def test_a_fault_in_the_settings_is_named(project, settings, message):
    result = bijlage("build", cwd=write_files(project, {"mkdocs.yml": settings}))
    assert result.returncode == 2
    assert message in result.stderr


def test_an_unknown_annex_gets_the_nearest(project):
    result = bijlage("build", "--annex", "klien", cwd=project)
    assert result.returncode == 2
    assert "did you mean 'klein'" in result.stderr


def test_every_annex_that_is_asked_for_is_built(project):
    for id in ("noord", "zuid"):
        write_files(project, {f"data/{id}/case.yml": TINY_CASE, f"docs/{id}/index.md": f"# {id}\n"})
    assert bijlage("build", "--no-pdf", "--annex", "zuid", "--annex", "klein", cwd=project).returncode == 0
    assert {page.parent.name for page in project.glob("site/*/index.html")} == {"klein", "zuid"}


def test_a_failure_in_one_pdf_leaves_the_previous_output_whole(project):
    before = contents(project / "site")
    second = {"docs/zuid/index.md": "# Zuid\n\n![Kaart](kaart.png)\n", "docs/zuid/kaart.png": "no image"}
    result = bijlage("build", cwd=write_files(project, {"data/zuid/case.yml": TINY_CASE, **second}))
    assert result.returncode == 2
    assert "kaart.png" in result.stderr
    assert contents(project / "site") == before


def as_in_a_terminal():
    """A test run in the background hands down an ignored Ctrl-C."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


WHILE_A_WORKER_STARTS = """
import multiprocessing.util, signal, sys
from calc.cli import main

spawn = multiprocessing.util.spawnv_passfds

def spawn_and_interrupt(path, args, fds):
    pid = spawn(path, args, fds)
    if "--multiprocessing-fork" in args:
        signal.raise_signal(signal.SIGTERM)
    return pid

multiprocessing.util.spawnv_passfds = spawn_and_interrupt
sys.exit(main(["build", "--no-cache"]))
"""


def test_an_interruption_while_a_worker_starts_leaves_no_half_started_one(project):
    result = subprocess.run(
        [sys.executable, "-c", WHILE_A_WORKER_STARTS],
        cwd=project,
        env=environment(),
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert (result.returncode, result.stderr) == (130, "interrupted\n")


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_build_leaves_the_previous_output_whole(project, stop):
    before = contents(project / "site")
    edit(project / "data/klein/case.yml", "0,80", "0,90")
    command = [sys.executable, "-m", "calc", "build"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(
        command,
        cwd=project,
        env=environment(),
        preexec_fn=as_in_a_terminal,
        **pipes,
    ) as process:
        next(line for line in process.stdout if "computed" in line)
        process.send_signal(stop)
        try:
            _, errors = process.communicate(timeout=60)  # returns only when the workers have gone too
        finally:
            process.kill()
    assert (process.returncode, errors) == (130, "interrupted\n")
    assert contents(project / "site") == before
    assert sorted(path.name for path in project.iterdir()) == [".cache", "data", "docs", "site"]


@pytest.mark.parametrize("out", ["eigen", "eigen/brief.txt", ".", "..", "docs/uit", "data"])
def test_out_never_empties_a_folder_that_is_not_ours(project, out):
    before = contents(write_files(project, {"eigen/brief.txt": "Geachte", "eigen/index.html": "<p>"}))
    result = bijlage("build", "--out", out, cwd=project)
    assert result.returncode == 2
    assert "--out" in result.stderr
    assert contents(project) == before


def test_a_new_output_drops_our_old_files_and_keeps_those_of_others(tmp_path):
    out = tmp_path / "site"
    staging.replace_folder(out, {"a/oud.html": b"1", "index.html": b"1"})
    write_files(out, {"CNAME": "van ons", ".git/HEAD": "ref"})
    staging.replace_folder(out, {"index.html": b"2"})
    found = contents(out)
    del found[staging.MANIFEST]
    assert found == {"index.html": b"2", "CNAME": b"van ons", ".git/HEAD": b"ref"}


def test_a_write_that_fails_halfway_changes_nothing(tmp_path):
    staging.replace_folder(tmp_path / "site", {"index.html": b"1"})
    before = contents(tmp_path)
    with pytest.raises(BijlageError, match="cannot write the site"):
        staging.replace_folder(tmp_path / "site", {"index.html": b"2", "index.html/onder": b"2"})
    assert contents(tmp_path) == before


def test_a_build_that_is_overtaken_does_not_put_its_older_figure_back(project):
    steps = []

    def meanwhile(step):
        steps.append(step)
        if steps == ["computed klein"]:
            edit(project / "data/klein/case.yml", "0,80", "0,90")
            assert bijlage("build", "--no-pdf", cwd=project).returncode == 0

    build(project, project / "site", Options(Cache(), meanwhile, print, pdf=False))
    assert "6,50%" in read(project, "klein/1-rendement.html")
    assert any("starts again" in step for step in steps)


def test_builds_write_one_at_a_time_and_a_killed_one_holds_nobody_up(tmp_path):
    out, lock = tmp_path / "site", tmp_path / ".site.bijlage-lock"
    lock.mkdir()
    second = threading.Thread(target=staging.replace_folder, args=(out, {"index.html": b"2"}))
    second.start()
    second.join(0.3)
    assert not out.exists()
    os.utime(lock, (0, 0))
    second.join()
    assert [path.name for path in tmp_path.iterdir()] == ["site"]


@pytest.mark.parametrize(
    ("locked", "message"),
    [("a.pdf", r"a\.pdf: this file is open in another program; close it"), ("", "is open, close it")],
)
def test_an_open_pdf_gives_a_message_that_says_to_close_it(tmp_path, monkeypatch, locked, message):
    """Windows as documented: no renaming of the folder, and with some viewers no writing to the file."""
    staging.replace_folder(tmp_path / "site", {"pdf/a.pdf": b"1", "xlsx/a.xlsx": b"1"})
    before, opened = contents(tmp_path), Path.open

    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    def open_unless_locked(path, mode="r", *rest, **options):
        return refuse() if (path.name, mode) == (locked, "r+b") else opened(path, mode, *rest, **options)

    monkeypatch.setattr(Path, "rename", refuse)
    monkeypatch.setattr(Path, "open", open_unless_locked)
    with pytest.raises(BijlageError, match=message):
        staging.replace_folder(tmp_path / "site", {"pdf/a.pdf": b"2"})
    assert contents(tmp_path) == before


def test_no_file_of_ours_is_read_or_written_in_the_default_encoding(project):
    """On Windows that is a code page."""
    asked = {"PYTHONWARNDEFAULTENCODING": "1", "PYTHONWARNINGS": "always::EncodingWarning"}
    result = bijlage("build", "--no-cache", cwd=project, env=asked)
    assert result.returncode == 0
    assert str(ROOT / "calc") not in result.stderr


def test_missing_system_libraries_give_the_install_command(project, tmp_path):
    write_files(
        tmp_path, {"lacking/weasyprint.py": "raise OSError(\"cannot load library 'libpango-1.0-0': gone\")"}
    )
    lacking = {"PYTHONPATH": os.pathsep.join([str(tmp_path / "lacking"), str(ROOT)])}
    result = bijlage("build", "--no-cache", cwd=project, env=lacking)
    assert result.returncode == 2
    assert "libpango-1.0-0" in result.stderr
    assert "--no-pdf" in result.stderr
    assert bijlage("build", "--no-cache", "--no-pdf", cwd=project, env=lacking).returncode == 0


@pytest.mark.parametrize(
    ("release", "command"),
    [({"ID": "linuxmint", "ID_LIKE": "ubuntu debian"}, "apt-get install"), ({"ID": "fedora"}, "dnf install")],
)
def test_the_install_command_fits_the_system(monkeypatch, release, command):
    monkeypatch.setattr("platform.freedesktop_os_release", lambda: release)
    assert command in system.missing_libraries(OSError("cannot load library"))
