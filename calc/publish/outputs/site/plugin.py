"""The MkDocs plugin that puts Material's theme, navigation and search around our rendered pages."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader
from markupsafe import escape
from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, TableOfContents
from mkdocs.utils.meta import get_data
from mkdocs.utils.templates import TemplateContext

from calc.case.confidential.editions import is_confidential_version
from calc.errors import BijlageError, Place
from calc.language import Language
from calc.publish.content.addresses import page_address
from calc.publish.content.compiled import COMPILED
from calc.publish.content.identity import edition_notice
from calc.publish.outputs.site import formulas, search
from calc.publish.outputs.site.navigation import Entry, Website, menu, without
from calc.publish.outputs.site.pages import WebPage
from calc.publish.outputs.site.settings import Settings

THEME = Path(__file__).parent / "templates" / "theme"
FIRST, LAST = 1000, -1000  # among the plugins, whose priorities run from 100 to -100


class _Loader(FileSystemLoader):
    def list_templates(self) -> list[str]:
        """Less the hidden folders, which MkDocs has no use for: Material has thousands of icons in one."""
        found = set()
        for top in self.searchpath:
            for parent, folders, names in os.walk(top):
                folders[:] = [name for name in folders if not name.startswith(".")]
                found |= {Path(parent, name).relative_to(top).as_posix() for name in names}
        return sorted(found)


def _quick(make: Callable[[], Environment]) -> Environment:
    env = make()
    env.bytecode_cache = COMPILED
    if type(env.loader) is FileSystemLoader:
        env.loader = _Loader(env.loader.searchpath)
    return env


class ThemePlugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Publishes pages that are rendered already."""

    def __init__(self, settings: Settings, website: Website, left_out: Collection[str]) -> None:
        self.settings, self.website, self.left_out = settings, website, left_out
        self.ready: Collection[str] = ()  # the pages that need no theme around them any more

    @event_priority(FIRST)
    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        config.theme.dirs.insert(1 if config.theme.custom_dir else 0, str(THEME))
        # A sitemap holds today's date. Without the site's address an error page cannot find its styles.
        config.theme.static_templates -= {"sitemap.xml"} if config.site_url else {"sitemap.xml", "404.html"}
        self._speak(config, self.website.language)

    @event_priority(FIRST)
    def on_config(self, config: MkDocsConfig) -> None:
        config.theme.get_env = partial(_quick, config.theme.get_env)  # type: ignore[method-assign]

    @event_priority(LAST)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        kept = self.of_theme(files, config)
        rendered = {page.name for page in self.website.pages}
        for entry in self.website.navigation:
            # A preview lists every page, but renders only those around the one that is asked for.
            inclusion = InclusionLevel.INCLUDED if entry.name in rendered else InclusionLevel.EXCLUDED
            kept.append(self.blank(entry.name, config, inclusion))
        self.set_menu(config, self.website.navigation)
        return Files(kept)

    def of_theme(self, files: Files, config: MkDocsConfig) -> list[File]:
        """The files outside docs that the site uses, with our search in place of Material's."""
        unused = r"\.map$|^sitemap\.xml$|^404\.html$" + ("" if self.settings.own_search else "|/lunr/")
        kept = [f for f in files if f.src_dir != config.docs_dir and not re.search(unused, f.src_uri)]
        for file in kept:
            if file.src_uri.startswith("assets/javascripts/workers/search.") and not self.settings.own_search:
                file.content_bytes = search.WORKER.read_bytes()
        return kept

    def blank(self, name: str, config: MkDocsConfig, inclusion: InclusionLevel) -> File:
        file = File.generated(config, name, content="", inclusion=inclusion)
        file.dest_uri = page_address(name)  # also for a README.md
        file.edit_uri = name if Path(config.docs_dir, name).exists() else None
        return file

    def set_menu(self, config: MkDocsConfig, entries: Sequence[Entry]) -> None:
        config.nav = menu(entries) if config.nav is None else without(config.nav, self.left_out)

    @event_priority(LAST)
    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        self.pages = {page.name: page for page in self.website.pages}
        self.front = {entry.name: entry.front for entry in self.website.navigation}
        for entry in self.website.navigation:
            file = files.get_file_from_path(entry.name)
            if file and file.page and "title" not in vars(file.page):  # the project's nav gave none
                file.page.title = str(escape(entry.title))

    @event_priority(FIRST)
    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        rendered = self.pages[page.file.src_uri]
        meta = page.meta or get_data(self.front[page.file.src_uri])[1]
        page.meta = {**meta, "bijlage": rendered, "description": escape(rendered.description or "")}
        if is_confidential_version():  # for the pages outside the annexes
            page.meta["bijlage_notices"] = [edition_notice("confidential", rendered.theme_language)]
        page.meta.pop("title", None)  # the theme would print it as HTML
        page.toc = _contents(rendered)
        return rendered.html

    @event_priority(FIRST)
    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        below = config.theme.dirs[config.theme.dirs.index(str(THEME)) + 1 :]
        assert env.loader is not None
        env.loader = ChoiceLoader([env.loader, PrefixLoader({"theme": FileSystemLoader(below)})])
        self.templates = env
        for file in files.documentation_pages():
            if file.src_uri in self.ready:  # only now, so that the menu is as with all pages
                file.inclusion = InclusionLevel.EXCLUDED
        for plugin in config.plugins.values():
            search.prepare(plugin)

    @event_priority(FIRST)
    def on_page_context(
        self, context: TemplateContext, /, *, page: Page, config: MkDocsConfig, nav: Navigation
    ) -> None:
        """Material has one language for a site, and remembers it in its templates; an annex has its own."""
        before = config.theme["language"]
        self._speak(config, self.pages[page.file.src_uri].theme_language)
        if config.theme["language"] != before and self.templates.cache is not None:
            self.templates.cache.clear()

    @event_priority(-50)  # after the search plugin, and before the offline plugin copies its index
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        if (index := Path(config.site_dir, search.INDEX)).is_file():
            ours = not self.settings.own_search
            index.write_bytes(search.enriched(index.read_bytes(), self.website.pages, paragraphs=ours))

    @event_priority(FIRST)
    def _require_notices(self, output: str, /, *, page: Page, config: MkDocsConfig) -> None:
        """A page must say that its annex is a draft or fictional, whatever template a project gives it."""
        if self.pages[page.file.src_uri].identity and 'class="notices"' not in output:
            raise BijlageError(
                "these templates leave out an annex's notices; extend base.html, and keep {{ super() }} "
                "in the block 'content'",
                Place(Path(config.theme.custom_dir or self.settings.file)),
            )

    @event_priority(LAST)  # a plugin that prints pages needs the images
    def _draw_formulas(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        return formulas.drawn_in(output, page.file.dest_uri, self.website.files)

    on_post_page = CombinedEvent(_require_notices, _draw_formulas)

    def _speak(self, config: MkDocsConfig, language: Language) -> None:
        if "language" not in self.settings.own_theme:
            config.theme["language"] = language.code
        if "palette" not in self.settings.own_theme:
            for palette in config.theme["palette"]:
                palette["toggle"]["name"] = language.say(f"site.theme.{palette['scheme']}")


def _contents(page: WebPage) -> TableOfContents:
    top: list[AnchorLink] = []
    above: list[AnchorLink] = []
    for heading in page.headings:
        link = AnchorLink(str(escape(heading.text)), heading.id, heading.level)
        above = [parent for parent in above if parent.level < heading.level]
        (above[-1].children if above else top).append(link)
        above.append(link)
    return TableOfContents(top)
