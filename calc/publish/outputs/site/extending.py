"""Gives a project's other plugins and hooks their say in the chapters, and so in the PDF too.

MkDocs takes each page from Markdown to HTML in turn, but an annex is rendered as a whole. So the events
that concern Markdown run for all pages first, once the menu is known.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Collection
from dataclasses import replace
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import CombinedEvent, event_priority
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils.meta import get_data

from calc.errors import BijlageError
from calc.publish.content.addresses import page_address
from calc.publish.content.sources import Docs, Source
from calc.publish.outputs.site.navigation import Website, in_order
from calc.publish.outputs.site.plugin import FIRST, LAST, ThemePlugin
from calc.publish.outputs.site.settings import Settings
from calc.publish.outputs.site.settings_file import place

HIDDEN = (InclusionLevel.EXCLUDED, InclusionLevel.DRAFT)
LISTED = (InclusionLevel.INCLUDED, InclusionLevel.UNDEFINED)


class ExtendedPlugin(ThemePlugin):  # type: ignore[no-untyped-call, unused-ignore]
    """Starts with an `outline`, which has a menu but no pages, and has `render` make those on the way."""

    def __init__(
        self,
        settings: Settings,
        outline: Website,
        left_out: Collection[str],
        docs: Docs,
        render: Callable[[Docs], Website],
    ) -> None:
        super().__init__(settings, outline, left_out)
        self.docs, self.render = docs, render
        self.annexes = {source.annex for source in docs.pages}
        self.read: dict[str, tuple[str, dict[str, object]]] = {}

    @event_priority(FIRST)
    def _on_files_found(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        """What is in docs is what Bijlage found there."""
        names = {entry.name for entry in self.website.navigation}
        kept = {file.src_uri: file for file in self.of_theme(files, config)}
        on_disk = {unicodedata.normalize("NFC", f.src_uri): f for f in files if f.src_dir == config.docs_dir}
        # Plugins keep settings in hidden files, which MkDocs does not publish.
        for name, hidden in on_disk.items():
            if "/." in f"/{name}":
                kept[name], hidden.inclusion = hidden, InclusionLevel.EXCLUDED
        for name in [*sorted(names), *self.docs.files]:
            if (file := on_disk.get(name)) and file.src_uri == name:
                file.dest_uri = page_address(name) if name in names else name
                file.inclusion = InclusionLevel.INCLUDED
            elif name in names:
                file = self.blank(name, config, InclusionLevel.INCLUDED)
            else:
                file = File.generated(config, name, content=self.docs.files[name])
            kept[name] = file
        return Files(kept.values())

    @event_priority(LAST)
    def _on_files_settled(self, files: Files, /, *, config: MkDocsConfig) -> None:
        present = {file.src_uri for file in files.documentation_pages()}
        entries = [entry for entry in self.website.navigation if entry.name in present]
        added = sorted(present - {entry.name for entry in entries})
        self.own_menu = config.nav is not None
        self.set_menu(config, entries)
        if not self.own_menu and config.nav is not None:
            config.nav += [name for name in added if files.src_uris[name].inclusion in LISTED]

    on_files = CombinedEvent(_on_files_found, _on_files_settled)

    @event_priority(FIRST)
    def _on_nav_made(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        if not self.own_menu:  # a plugin that makes a menu would warn that it replaces the project's
            config.nav = None

    @event_priority(LAST)
    def _on_nav_settled(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        written = {source.name: source for source in self.docs.pages}
        edited = {
            file.src_uri: self._edited(file.page or Page(None, file, config), written, config, files)
            for file in files.documentation_pages()
        }
        events = config.plugins.events
        events["pre_page"], events["page_markdown"] = [], []
        events["page_read_source"] = [lambda **_: ""]

        pages = [
            edited.get(name, source)
            for name, source in written.items()
            if name in edited or name in self.left_out
        ]
        pages += [source for name, source in edited.items() if name not in written]
        groups = [source.group for source in pages]
        pages.sort(key=lambda source: groups.index(source.group))
        static = [f for f in files if not f.is_documentation_page() and f.inclusion not in HIDDEN]
        theirs = {f.src_uri: f.content_bytes for f in static if f.src_dir not in config.theme.dirs}
        order = [page.file.src_uri for page in nav.pages]
        self.website = self.render(replace(self.docs, pages=in_order(pages, order), files=theirs))
        for name, content in self.website.files.items():
            if name not in theirs:
                if (shadowed := files.get_file_from_path(name)) is not None:
                    files.remove(shadowed)
                files.append(File.generated(config, name, content=content, inclusion=InclusionLevel.INCLUDED))
        super().on_nav(nav, config=config, files=files)

    on_nav = CombinedEvent(_on_nav_made, _on_nav_settled)

    def _edited(self, page: Page, written: dict[str, Source], config: MkDocsConfig, files: Files) -> Source:
        name, plugins = page.file.src_uri, config.plugins
        if page.file.dest_uri != page_address(name):
            cause = (
                f"a plugin moves {name} to {page.file.dest_uri}, where its links and figures would not work"
            )
            raise BijlageError(cause, place(self.settings.file, "plugins"))
        config._current_page = page
        page = plugins.on_pre_page(page, config=config, files=files)
        text = plugins.on_page_read_source(page=page, config=config)
        if text is None and name in written:
            markdown, page.meta = written[name].text, get_data(written[name].front)[1]
        else:
            markdown, page.meta = get_data(page.file.content_string if text is None else text)
        page.markdown, titled = markdown, "title" in vars(page)
        markdown = plugins.on_page_markdown(markdown, page=page, config=config, files=files)
        config._current_page = None
        if not titled and "{" in vars(page).get("title", ""):  # the macros plugin took the heading as written
            del vars(page)["title"]
        self.read[name] = markdown, dict(page.meta)
        if name in written:
            return replace(written[name], text=markdown)
        folder = name.partition("/")[0]
        file = Path(page.file.abs_src_path or Path(config.docs_dir, name))
        meta = {key: str(page.meta[key]) for key in ("title", "description") if page.meta.get(key)}
        return Source(file, name, folder if folder in self.annexes else None, meta, markdown)

    @event_priority(FIRST)
    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        page.markdown, page.meta = self.read[page.file.src_uri]
        return super().on_page_content(html, page=page, config=config, files=files)
