"""The MkDocs plugin that puts Material's theme, navigation and search around our rendered pages."""

from __future__ import annotations

import re
from itertools import groupby
from pathlib import Path
from typing import Any

from jinja2 import BytecodeCache, Environment
from jinja2.bccache import Bucket
from markupsafe import escape
from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, TableOfContents
from mkdocs.utils.templates import TemplateContext

from calc.language import Language
from calc.publish.outputs.site.navigation import Website
from calc.publish.outputs.site.pages import WebPage

THEME = Path(__file__).parent / "templates" / "theme"


def macro_environment(config: MkDocsConfig) -> Environment:
    """The Jinja environment in which mkdocs-macros-plugin has registered the macros."""
    plugin: Any = config.plugins["macros"]
    environment: Environment = plugin.env
    return environment


class _Compiled(BytecodeCache):
    """Spares a preview from compiling the theme's templates again for every page."""

    def __init__(self) -> None:
        self.code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self.code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


class ThemePlugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Publishes pages that are rendered already."""

    def __init__(self, website: Website) -> None:
        self.website = website

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        self.pages = {page.name: page for page in self.website.pages}
        config.theme.dirs.insert(1 if config.theme.custom_dir else 0, str(THEME))
        # Without the site's address a sitemap is empty and an error page cannot find its styles.
        config.theme.static_templates = {"404.html"} if config.site_url else set()
        config.use_directory_urls = False
        _speak(config, self.website.language)
        nav: list[object] = []
        config.nav = nav
        for section, entries in groupby(self.website.navigation, key=lambda entry: entry.section):
            lines = [{str(escape(entry.title)): entry.name} for entry in entries]
            nav += [{str(escape(section)): lines}] if section else lines

    @event_priority(100)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        unused = re.compile(r"\.map$|/lunr/|^sitemap\.xml$|^404\.html$")
        kept = [f for f in files if f.src_dir != config.docs_dir and not unused.search(f.src_uri)]
        for entry in self.website.navigation:
            # A preview lists every page, but renders only those around the one that is asked for.
            inclusion = InclusionLevel.INCLUDED if entry.name in self.pages else InclusionLevel.EXCLUDED
            kept.append(File.generated(config, entry.name, content="", inclusion=inclusion))
        kept += [
            File.generated(config, name, content=content) for name, content in self.website.files.items()
        ]
        return Files({file.src_uri: file for file in kept}.values())

    @event_priority(100)
    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        rendered = self.pages[page.file.src_uri]
        page.meta = {"bijlage": rendered, "description": escape(rendered.description or "")}
        page.toc = _contents(rendered)
        return rendered.html

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        env.bytecode_cache = _COMPILED
        self.templates = env

    def on_page_context(
        self, context: TemplateContext, /, *, page: Page, config: MkDocsConfig, nav: Navigation
    ) -> None:
        """Material has one language for a site, and remembers it in its templates; an annex has its own."""
        language = self.pages[page.file.src_uri].theme_language
        if config.theme["language"] != language.code:
            _speak(config, language)
            if self.templates.cache is not None:
                self.templates.cache.clear()


def _speak(config: MkDocsConfig, language: Language) -> None:
    config.theme["language"] = language.code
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
