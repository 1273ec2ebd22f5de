"""`bijlage serve`, and `mkdocs serve`."""

import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from http.client import HTTPConnection
from types import SimpleNamespace

import pytest

from calc.errors import BijlageError
from calc.publish.build.preview import Preview
from calc.publish.build.server import Server
from tests.support import TINY_CASE, bijlage, edit, environment, tiny_project, write_files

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
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen([sys.executable, "-m", *words], cwd=cwd, env=environment(), **pipes) as process:
        try:
            yield process
        finally:
            process.terminate()


def get(port, path, headers=()):
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        connection.request("GET", path, headers=dict(headers))
        response = connection.getresponse()
        return response.status, response.read().decode(errors="replace")
    finally:
        connection.close()


def port_of(server):
    return int(re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1])


@pytest.fixture
def project(tmp_path):
    return tiny_project(tmp_path, FILES)


@pytest.fixture
def port(project):
    with running("calc", "serve", "--port", "0", cwd=project) as server:
        yield port_of(server)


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
    with page.expect_response("**/search_index.json"):  # or that request would meet the fault
        page.goto(f"http://127.0.0.1:{port}{PAGE}")
    edit(project / "data/klein/case.yml", "0,80", "0,9O")
    page.wait_for_selector("text=case.yml:8")
    edit(project / "data/klein/case.yml", "0,9O", "0,90")
    page.wait_for_selector("article >> text=13,0%")
    assert "12,0%" not in page.content()


def test_a_second_preview_takes_its_own_port(project, tmp_path_factory):
    other = tiny_project(tmp_path_factory.mktemp("ander"), FILES)
    edit(other / "data/klein/case.yml", "0,80", "0,90")
    with running("calc", "serve", cwd=project) as first, running("calc", "serve", cwd=other) as second:
        assert "12,0%" in get(port_of(first), PAGE)[1]
        assert "13,0%" in get(port_of(second), PAGE)[1]


def test_on_windows_a_port_is_not_opened_for_sharing(project, monkeypatch):
    """There SO_REUSEADDR binds a port that another server is listening on."""
    monkeypatch.setattr("calc.publish.build.server.sys", SimpleNamespace(platform="win32"))
    with Server(Preview(project, print), 0) as server:
        assert server.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR) == 0


def test_the_preview_follows_the_settings_and_a_hook(project):
    preview = Preview(project, print)
    assert b"Het dubbele" in preview.get(PAGE[1:])[0]
    hook = "def on_page_markdown(markdown, **_):\n    return markdown.replace('dubbele is', 'tweevoud is')\n"
    write_files(project, {"hook.py": hook, "mkdocs.yml": "hooks: [hook.py]\n"})
    assert b"Het tweevoud is" in preview.get(PAGE[1:])[0]
    write_files(project, {"mkdocs.yml": "hooks: [haak.py]\n"})
    with pytest.raises(BijlageError, match=r"mkdocs\.yml:1: hooks"):
        preview.get(PAGE[1:])
    write_files(project, {"mkdocs.yml": "nav: [Onze eis: klein/1-eis.md, Elders: zuid/index.md]\n"})
    assert b"Elders" in preview.get(PAGE[1:])[0]


def test_mkdocs_serves_the_pdf_and_a_change_in_the_data(project):
    write_files(project, {"mkdocs.yml": "site_name: Klein\ntheme: material\nplugins: [bijlage]\n"})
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

    with running("mkdocs", "serve", "--dev-addr", f"127.0.0.1:{port}", cwd=project):
        assert shows("12,0%")
        assert get(port, "/pdf/klein.pdf")[1].startswith("%PDF")
        edit(project / "data/klein/case.yml", "0,80", "0,90")
        assert shows("13,0%")
