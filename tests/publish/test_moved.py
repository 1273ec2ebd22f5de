"""An address leads to its place also from another chapter of the annex."""

from tests.support import bijlage, tiny_project

FILES = {
    "docs/klein/1-een.md": '# 1 Een\n\n{{ par("1") }} Appel.\n',
    "docs/klein/deel/2-twéé.md": '# 2 Twee\n\n{{ par("85") }} Peer.\n\n{{ formula("cost_of_equity") }}\n',
}


def test_an_address_follows_what_stands_in_another_chapter(tmp_path, serve, page):
    root = tiny_project(tmp_path, FILES)
    assert bijlage("build", "--no-pdf", cwd=root).returncode == 0
    start = serve(root / "site")
    page.goto(f"{start}klein/1-een.html#berekening-cost_of_equity")
    page.wait_for_url("**/deel/2-tw*.html#berekening-cost_of_equity")
    page.evaluate("location.hash = 'alinea-1'")
    page.wait_for_url("**/1-een.html#alinea-1")
    with page.expect_request("**/adressen.js"):
        page.evaluate("location.hash = 'nergens'")
    assert page.url == f"{start}klein/1-een.html#nergens"
