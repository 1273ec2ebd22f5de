"""The site's menu, which follows the folders in docs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calc.case.project import Project
from calc.language import Language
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
    language: Language


def entries(sources: Sequence[Source], pages: Sequence[WebPage], project: Project) -> tuple[Entry, ...]:
    """A line per source. In a preview most are not among the rendered `pages`, and are read in passing."""
    rendered = {page.name: page for page in pages}
    found, sections = [], dict[str, str]()
    for source in sources:
        page = rendered.get(source.name)
        title = page.title if page else source.meta.get("title") or _title_as_written(source)
        folder, _, rest = source.name.partition("/")
        if source.annex and folder not in sections:
            header = project.header(folder)
            sections[folder] = header["short_title"].text or header["title"].text or folder
        elif rest and folder not in sections:
            sections[folder] = title if rest == "index.md" else folder.capitalize()
        found.append(Entry(source.name, title, sections.get(folder)))
    return tuple(found)


def _title_as_written(source: Source) -> str:
    heading = re.search(r"^# +(.+?) *(?:\{#.*\})?$", source.text, re.MULTILINE)
    return re.sub(r"\{\{.*?\}\}", "…", heading[1]) if heading else source.file.stem
