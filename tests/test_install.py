"""Bijlage installed as a user would, outside the checkout."""

import importlib.metadata
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from pathlib import Path

import pytest

from tests.support import ANNEXES, ROOT, contents, needs

SOURCES = ("calc", "data", "docs", "mkdocs.yml", "pyproject.toml", "README.md", ".gitignore")
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir")


def run(*command, cwd):
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("PYTHONPATH", "GIT_"))
    }
    environment |= {"TZ": "Pacific/Kiritimati", "LC_ALL": "POSIX"}  # which must not show in the output
    result = subprocess.run(list(map(str, command)), cwd=cwd, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.fixture
def source(tmp_path):
    copy = tmp_path / "source"
    copy.mkdir()
    for name in SOURCES:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, copy / name)
    return copy


def install(requirement, tmp_path):
    """A new environment with Bijlage, which borrows the dependencies from this one. Gives its command."""
    home = tmp_path / "environment"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": str(home), "platbase": str(home)})
    borrow = f"import sys; sys.path.append({sysconfig.get_path('purelib')!a})"
    Path(paths["purelib"], "dependencies.pth").write_text(borrow, encoding="ascii")
    run(*PIP, "--python", home, "install", "--ignore-installed", *OFFLINE, requirement, cwd=tmp_path)
    shutil.rmtree(tmp_path / "source")
    (tmp_path / "leeg").mkdir()
    return Path(paths["scripts"], "bijlage")


def test_from_a_wheel_an_empty_folder_gets_the_same_site_as_the_checkout(source, tmp_path, site):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, source, cwd=tmp_path)
    command = install(next(tmp_path.glob("bijlage-*.whl")), tmp_path)
    run(command, "build", cwd=tmp_path / "leeg")
    built, expected = contents(tmp_path / "leeg/site"), contents(site)
    assert {f"pdf/{annex}.pdf" for annex in ANNEXES} <= set(built)
    assert [name for name in sorted(built | expected) if built.get(name) != expected.get(name)] == []


@needs(shutil.which("git"), "git is not installed")
def test_from_a_git_url_an_empty_folder_gets_a_bundled_annex(source, tmp_path):
    run("git", "init", cwd=source)
    run("git", "add", ".", cwd=source)
    author = ("-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    run("git", *author, "commit", "-m", "All", cwd=source)
    command = install(f"git+{source.as_uri()}", tmp_path)
    run(command, "build", "--no-pdf", "--annex", "wacc-drinkwater-2014", cwd=tmp_path / "leeg")
    assert "4,8%" in (tmp_path / "leeg/site/wacc-drinkwater-2014/06-hoogte.html").read_text(encoding="utf-8")


def test_every_dependency_is_pinned_without_an_address():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    for file, group in (("requirements.txt", "install"), ("requirements-test.txt", "test")):
        lines = (ROOT / file).read_text(encoding="utf-8").splitlines()
        assert [line for line in lines if not re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; [^/]*)?", line)] == []
        wanted = [*settings["project"]["dependencies"], *settings["dependency-groups"][group]]
        names = {re.match(r"[\w-]+", line)[0].lower() for line in wanted if isinstance(line, str)}
        assert names <= {line.partition("==")[0] for line in lines}, "run scripts/lock.py"


def test_every_package_that_is_imported_is_declared():
    def normal(name):
        return re.sub(r"[-_.]", "-", re.match(r"[\w.-]+", name)[0]).lower()

    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    source = "\n".join(file.read_text(encoding="utf-8") for file in ROOT.glob("calc/**/*.py"))
    imported = {
        "".join(found) for found in re.findall(r"(?m)^ *(?:from (\w+)\S* import |import (\w+))", source)
    }
    providers = importlib.metadata.packages_distributions()
    needed = {normal(providers[name][0]) for name in imported - sys.stdlib_module_names - {"calc"}}
    assert "weasyprint" in needed
    project = settings["project"]
    assert needed <= set(map(normal, [*project["dependencies"], *project["optional-dependencies"]["word"]]))
