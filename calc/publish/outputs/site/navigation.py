"""The site's menu, which follows the folders in docs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from calc.case.load import CASE_FILE
from calc.errors import BijlageError, Problems
from calc.inputs.yamlfile import read_yaml
from calc.publish.content.sources import Source
from calc.publish.outputs.site.pages import WebPage


@dataclass(frozen=True, slots=True)
class Entry:
    """A line of the navigation."""

    name: str
    title: str
    section: str | None


@dataclass(frozen=True, slots=True)
class Website:
    """What the theme goes around."""

    navigation: tuple[Entry, ...]
    pages: tuple[WebPage, ...]
    files: dict[str, bytes]


def entries(sources: Sequence[Source], pages: Sequence[WebPage], root: Path) -> tuple[Entry, ...]:
    """A line per source. In a preview most are not among the rendered `pages`, and are read in passing."""
    rendered = {page.name: page for page in pages}
    found, sections = [], dict[str, str]()
    for source in sources:
        page = rendered.get(source.name)
        title = page.title if page else source.meta.get("title") or _title_as_written(source)
        folder, _, rest = source.name.partition("/")
        if source.annex and folder not in sections:
            case_file = root / "data" / folder / CASE_FILE
            sections[folder] = (page and page.annex) or _short_title(case_file, case_file.stat().st_mtime_ns)
        elif rest and folder not in sections:
            sections[folder] = title if rest == "index.md" else folder.capitalize()
        found.append(Entry(source.name, title, sections.get(folder)))
    return tuple(found)


def _title_as_written(source: Source) -> str:
    heading = re.search(r"^# +(.+?) *(?:\{#.*\})?$", source.text, re.MULTILINE)
    return re.sub(r"\{\{.*?\}\}", "…", heading[1]) if heading else source.file.stem


@lru_cache(maxsize=256)
def _short_title(case_file: Path, changed: int) -> str:
    texts = {}
    with suppress(BijlageError):  # the annex's own pages show it
        texts = read_yaml(case_file, Problems()).texts()
    return texts.get("short_title") or texts.get("title") or case_file.parent.name
