"""Fixtures for tests of whole builds: one build a session, a server on loopback and a browser."""

import os
import shutil
import threading
import time
from contextlib import closing
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from calc.patches.stdlib import collect_rarely
from tests.browsing import Tabs
from tests.support import ROOT, bijlage

# As the command line does.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
collect_rarely()

SUB_PATH = "/een/submap"  # the site must work wherever it is put
CHROMIUM = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    # The rest saves time. Each window would load its address bar as web pages, and each page a new process.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
    "SpareRendererForSitePerProcess,RenderDocument,BackForwardCache,PaintHolding",
    "--enable-features=NetworkServiceInProcess2",
    "--disable-site-isolation-trials",
    "--disable-gpu",
    "--in-process-gpu",
    # No page lives long enough to repay an optimising compiler.
    "--js-flags=--no-opt --no-maglev --single-threaded-gc --min-semi-space-size=64 --no-flush-bytecode",
]


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder with the whole site and its PDFs. BIJLAGE_TEST_SITE names one that is built already."""
    if ready := os.environ.get("BIJLAGE_TEST_SITE"):
        return ROOT / ready
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "build"
    try:
        folder.mkdir()  # the first worker that asks builds it for all
    except FileExistsError:
        while not (folder / "faults").exists():
            time.sleep(0.2)
    else:
        faults = "the build did not end"
        try:
            result = bijlage("build", ROOT, "--out", folder / "site", env={})
            faults = f"exit {result.returncode}: {result.stderr}" if result.returncode else ""
        finally:
            (folder / "ended").write_text(faults, encoding="utf-8")
            (folder / "ended").rename(folder / "faults")
    assert (folder / "faults").read_text(encoding="utf-8") == ""
    return folder / "site"


@pytest.fixture(scope="session")
def serve():
    """A function that serves a folder on loopback, under a sub-path, and gives its URL (ending in /)."""
    servers = []

    def start(folder):
        class Handler(SimpleHTTPRequestHandler):
            def __init__(self, *args):
                super().__init__(*args, directory=folder)

            def translate_path(self, path):
                inside = path.startswith(f"{SUB_PATH}/")
                return super().translate_path(path.removeprefix(SUB_PATH) if inside else "/.outside")

            def end_headers(self):
                self.send_header("Cache-Control", "max-age=3600")
                super().end_headers()

            def log_message(self, *_):
                pass

        class Server(ThreadingHTTPServer):
            request_queue_size = 64

            def handle_error(self, *_):
                pass  # the browser left in mid-answer

        servers.append(Server(("127.0.0.1", 0), Handler))
        threading.Thread(target=servers[-1].serve_forever, args=(0.05,), daemon=True).start()
        return f"http://127.0.0.1:{servers[-1].server_port}{SUB_PATH}/"

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


@pytest.fixture(scope="session")
def site_url(site, serve):
    return serve(site)


@pytest.fixture(scope="session")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no chromium on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=CHROMIUM)
        yield chromium
        chromium.close()


@pytest.fixture
def open_page(browser):
    """A function that gives a new tab. A script error or a request to another host fails the test."""
    with closing(Tabs(browser)) as tabs:
        yield tabs.open
    assert not tabs.faults


@pytest.fixture(scope="module")
def open_shared_page(browser):
    """As `open_page`, for tests that only read: a new tab costs as much as loading two pages."""
    with closing(Tabs(browser)) as tabs:
        yield tabs.open
    assert not tabs.faults


@pytest.fixture
def page(open_page):
    """A tab of desktop size in the light theme."""
    return open_page()
