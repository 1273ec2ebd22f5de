"""The site's menu, which follows the folders in docs unless a project has a `nav`."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from markupsafe import escape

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
    front: str  # the page's front matter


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
        found.append(Entry(source.name, title, sections.get(folder), source.front))
    return tuple(found)


def menu(entries: Sequence[Entry]) -> list[Any]:
    """The entries as a `nav` of MkDocs."""
    nav: list[Any] = []
    for section, grouped in groupby(entries, key=lambda entry: entry.section):
        names = [entry.name for entry in grouped]
        nav += [{str(escape(section)): names}] if section else names
    return nav


def without(nav: Any, names: Collection[str]) -> Any:
    """A `nav` less these pages, and less the sections that this empties."""
    if isinstance(nav, dict):
        return {title: kept for title, part in nav.items() if (kept := without(part, names))}
    if isinstance(nav, list):
        return [kept for part in nav if (kept := without(part, names))]
    return None if nav in names else nav


def listed(nav: Any) -> list[str]:
    """What a `nav` leads to, from top to bottom."""
    if isinstance(nav, dict | list):
        return [name for part in (nav.values() if isinstance(nav, dict) else nav) for name in listed(part)]
    return [str(nav).lstrip("/")] if nav else []


def in_order(sources: Sequence[Source], names: Sequence[str]) -> tuple[Source, ...]:
    """The sources with each annex's chapters in the order of a menu, which is then that of its PDF too.

    A chapter that the menu leaves out keeps its place, and so does the annex's index.md, which is its cover.
    """
    moving = [s for s in sources if s.annex and s.name in names and s.name != f"{s.annex}/index.md"]
    queues = {
        annex: iter(sorted(chapters, key=lambda source: names.index(source.name)))
        for annex, chapters in groupby(moving, key=lambda source: source.annex)
    }
    return tuple(next(queues[source.annex]) if source in moving else source for source in sources)


def _title_as_written(source: Source) -> str:
    heading = re.search(r"^# +(.+?) *(?:\{#.*\})?$", source.text, re.MULTILINE)
    return re.sub(r"\{\{.*?\}\}", "…", heading[1]) if heading else source.file.stem
