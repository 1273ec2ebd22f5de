"""The whole project with its PDFs: by mkdocs-to-pdf, and by Bijlage from cold and from its cache."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

import yaml

from .measuring import Row, Run, bijlage, python
from .projects import CHANGES, ROOT, copied, pages
from .weight import Weight, weights

# Without these rules WeasyPrint cannot end a page in or after our blocks, and drops the rest of the document.
PAPER = """
.scroll { overflow: visible !important; }
figure, table, .scroll { break-inside: auto !important; }
figure { border-bottom: 0 !important; padding-bottom: 0 !important; }
"""


def rows(scratch: Path, runs: int) -> Iterator[Row | Weight]:
    theirs, ours = _with_plugin(copied(scratch / "baseline")), copied(scratch / "bijlage")
    # In turns, so that a machine that slows down slows both.
    pairs = [
        (_uncached(theirs, "-m", "mkdocs", "build"), _uncached(ours, "-m", "calc", "build"))
        for _ in range(runs)
    ]
    _require_every_annex(theirs)
    baseline = Row(
        "mkdocs-to-pdf, no cache", [run for run, _ in pairs], pages(theirs / "site"), most_megabytes=None
    )
    cold = Row(
        "cold build", [run for _, run in pairs], pages(ours / "site"), beside=baseline, most_ratio=0.18
    )
    yield from (baseline, cold)
    yield from weights(ours / "site")
    unchanged = [bijlage("build", cwd=ours) for _ in range(runs)]
    yield Row("rebuild, nothing changed", unchanged, beside=cold, most_ratio=0.1)
    for case in CHANGES:
        changed = [_after_a_change(ours, case) for _ in range(runs)]
        printed = pages(ours / "site", case)
        yield Row(f"rebuild, one input of `{case}` changed", changed, printed, beside=cold, most_ratio=0.25)


def _uncached(root: Path, *arguments: str) -> Run:
    for folder in (".cache", "site"):
        shutil.rmtree(root / folder, ignore_errors=True)
    return python(*arguments, cwd=root)


def _after_a_change(root: Path, case: str) -> Run:
    CHANGES[case](root / "data" / case)
    return bijlage("build", cwd=root)


def _with_plugin(root: Path) -> Path:
    """Our own mkdocs.yml with the plugin added, told to leave out the pages that our PDFs leave out."""
    left_out = []
    for page in (root / "docs").rglob("*.md"):
        name = page.relative_to(root / "docs")
        in_annex = (root / "data" / name.parts[0]).is_dir()
        if not in_annex or re.search(r"(?m)^pdf: false$", page.read_text(encoding="utf-8")):
            left_out.append(re.escape(name.with_suffix(".html").as_posix()))
    settings = yaml.safe_load((ROOT / "mkdocs.yml").read_text(encoding="utf-8"))
    settings["plugins"] += [{"bijlage": {"pdf": False}}, {"to-pdf": {"exclude_pages": left_out}}]
    del settings["hooks"]
    (root / "mkdocs.yml").write_text(yaml.safe_dump(settings), encoding="utf-8")
    (root / "templates").mkdir()
    (root / "templates" / "styles.scss").write_text(PAPER, encoding="utf-8")
    return root


def _require_every_annex(root: Path) -> None:
    """A PDF that stops early is quickly made. Each annex ends with a colophon, so all must be there."""
    from pypdf import PdfReader

    outline = str(PdfReader(root / "site" / "pdf" / "document.pdf").outline)
    found = len(re.findall(r"/Title': '[\d. ]*Colofon'", outline))
    if found != len(list(root.glob("docs/*/99-colofon.md"))):
        raise SystemExit(f"the PDF of mkdocs-to-pdf has the end of only {found} annexes")
