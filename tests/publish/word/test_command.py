"""`bijlage build --word`."""

import sys

from calc.cli import main
from tests.publish.word.reading import part, written
from tests.support import bijlage, tiny_project

CHAPTER = """\
# Klein

{{ par() }} Het is {{ value("cost_of_equity") }}.

{{ chart("tree", "cost_of_equity", title="Opbouw") }}
"""


def test_the_same_bytes_twice_and_a_link_only_when_it_is_built(tmp_path):
    project = tiny_project(tmp_path, {"docs/klein/index.md": CHAPTER})
    file, page = project / "site/docx/klein.docx", project / "site/klein/index.html"
    built = []
    for seed, zone in (("1", "UTC"), ("2", "Asia/Tokyo")):
        env = {"PYTHONHASHSEED": seed, "TZ": zone}
        result = bijlage("build", project, "--word", "--no-pdf", "--no-cache", env=env)
        assert result.returncode == 0, result.stderr
        built.append(file.read_bytes())
    assert built[0] == built[1]
    assert "Het is 6,00%." in written(part(built[0]))
    assert len(part(built[0]).findall(".//drawing")) == 1
    assert 'href="../docx/klein.docx"' in page.read_text(encoding="utf-8")

    assert bijlage("build", project, "--no-pdf").returncode == 0
    assert not file.exists()
    assert "docx" not in page.read_text(encoding="utf-8")


def test_without_the_extra_it_says_how_to_install_that_before_any_work(tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    assert main(["build", str(tiny_project(tmp_path)), "--word"]) == 2
    said = capsys.readouterr()
    assert 'pip install "bijlage[word]"' in said.err
    assert said.out == ""
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data", "docs"]
