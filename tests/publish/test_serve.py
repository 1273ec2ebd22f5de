"""`bijlage serve`, and plain MkDocs in a checkout."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from http.client import HTTPConnection

import pytest

from calc.publish.build.preview import Preview
from tests.support import ROOT, TINY_CASE, bijlage, contents, edit, tiny_project, write_files

FORMULAS = """\
from calc.formula import PERCENT, Quantity, Term, formula


@formula(Quantity("doubled", "Het dubbele", "d", PERCENT))
def doubled(cost_of_equity: Term) -> Term:
    return 2 * cost_of_equity
"""
FILES = {
    "data/klein/case.yml": TINY_CASE + "  doubled: {}\n",
    "data/klein/formulas.py": FORMULAS,
    "docs/klein/1-eis.md": '# 1 Eis\n\nHet dubbele is {{ value("doubled", decimals=1) }}.\n',
    "data/zuid/case.yml": TINY_CASE,
    "docs/zuid/index.md": "# Zuid\n",
}
PAGE = "/klein/1-eis.html"


@contextmanager
def running(*words, cwd):
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen([sys.executable, "-m", *words], cwd=cwd, env=environment, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


def get(port, path, headers=()):
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        connection.request("GET", path, headers=dict(headers))
        response = connection.getresponse()
        return response.status, response.read().decode(errors="replace")
    finally:
        connection.close()


@pytest.fixture
def project(tmp_path):
    return tiny_project(tmp_path, FILES)


@pytest.fixture
def port(project):
    with running("calc", "serve", "--port", "0", cwd=project) as server:
        yield int(re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1])


def test_the_next_request_shows_a_change_or_its_fault(project, port):
    assert "12,0%" in get(port, PAGE)[1]
    for file, old, new, status, shown in [
        ("data/klein/case.yml", "0,80", "0,90", 200, "13,0%"),
        ("data/klein/formulas.py", "2 * cost", "3 * cost", 200, "19,5%"),
        ("data/klein/case.yml", "0,90", "0,9O", 500, "case.yml:8"),
        ("data/klein/case.yml", "0,9O", "1,00", 200, "21,0%"),
        ("data/klein/formulas.py", "3 * cost", "3 * * cost", 500, "formulas.py:6"),
        ("data/klein/formulas.py", "3 * * cost", "4 * cost", 200, "28,0%"),
        ("docs/klein/1-eis.md", "value(", "valeu(", 500, "1-eis.md:3"),
        ("docs/klein/1-eis.md", "dubbele is {{ valeu(", "viervoud is {{ value(", 200, "viervoud"),
    ]:
        edit(project / file, old, new)
        answer = get(port, PAGE)
        assert answer[0] == status
        assert shown in answer[1]
        assert "12,0%" not in answer[1]


def test_a_change_in_a_linked_case_folder_is_seen(tmp_path):
    root = tiny_project(tmp_path / "project")
    (root / "data/klein").rename(tmp_path / "elders")
    (root / "data/klein").symlink_to(tmp_path / "elders")
    preview = Preview(root, print)
    before = preview.stamp()
    edit(tmp_path / "elders/case.yml", "0,80", "0,9")
    assert preview.stamp() != before


def test_it_serves_the_site_and_nothing_else(project, port):
    write_files(project, {"docs/klein/2-nieuw.md": "# 2 Nieuw\n", "docs/klein/kaart.svg": "<svg/>"})
    for path in (
        "/",
        "/klein/",
        "/zuid/index.html",
        "/klein/2-nieuw.html",
        "/assets/bijlage.css",
        "/klein/kaart.svg",
    ):
        assert get(port, path)[0] == 200
    assert get(port, "/klein")[0] == 302
    assert "Het dubbele is" in get(port, "/search/search_index.json")[1]
    for path in ("/klein/3-weg.html", "/data/klein/case.yml", "/../data/klein/case.yml"):
        assert get(port, path)[0] == 404
    assert get(port, "/", {"Host": "elders.invalid"})[0] == 403
    taken = bijlage("serve", "--port", port, cwd=project)
    assert taken.returncode == 2
    assert f"cannot listen on port {port}" in taken.stderr


def test_an_open_page_follows_by_itself(project, port, page):
    page.goto(f"http://127.0.0.1:{port}{PAGE}")
    edit(project / "data/klein/case.yml", "0,80", "0,9O")
    page.wait_for_selector("text=case.yml:8")
    edit(project / "data/klein/case.yml", "0,9O", "0,90")
    page.wait_for_selector("article >> text=13,0%")
    assert "12,0%" not in page.content()


@pytest.fixture
def checkout(project):
    shutil.copy(ROOT / "mkdocs.yml", project)
    shutil.copytree(ROOT / "scripts", project / "scripts")
    return project


def test_plain_mkdocs_builds_what_bijlage_builds(checkout):
    def mkdocs():
        with running("mkdocs", "build", "--strict", cwd=checkout) as process:
            return process.wait()

    assert mkdocs() == 0
    plain = contents(checkout / "site")
    edit(checkout / "docs/klein/1-eis.md", "value(", "valeu(")
    assert mkdocs() != 0
    assert contents(checkout / "site") == plain
    edit(checkout / "docs/klein/1-eis.md", "valeu(", "value(")
    assert bijlage("build", "--no-pdf", cwd=checkout).returncode == 0
    assert contents(checkout / "site") == plain


def test_plain_mkdocs_serves_a_change_in_the_data(checkout):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def shows(figure):
        for _ in range(600):
            time.sleep(0.1)
            try:
                if figure in get(port, PAGE)[1]:
                    return True
            except ConnectionError:
                continue
        return False

    with running("mkdocs", "serve", "--dev-addr", f"127.0.0.1:{port}", cwd=checkout):
        assert shows("12,0%")
        edit(checkout / "data/klein/case.yml", "0,80", "0,90")
        assert shows("13,0%")
