"""The MkDocs plugin that puts Material's theme, navigation and search around our rendered pages."""

from __future__ import annotations

import logging
import re
from itertools import groupby
from pathlib import Path
from typing import Any

from jinja2 import BytecodeCache, Environment
from jinja2.bccache import Bucket
from markupsafe import escape
from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, TableOfContents

from calc.errors import BijlageError
from calc.publish.cache import Cache, folder_for
from calc.publish.publication import Publication, render
from calc.publish.staging import MANIFEST, manifest
from calc.publish.website.web import WebPage

THEME = Path(__file__).parent.parent / "templates" / "theme"
log = logging.getLogger("mkdocs.plugins.bijlage")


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


class Plugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Publishes a rendered project. Under plain `mkdocs` it gets none, and renders the project itself."""

    def __init__(self, publication: Publication | None = None) -> None:
        self.given = publication

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        # This event comes before MkDocs empties the site folder, so a fault leaves the old site whole.
        self.publication = self.given or self._render(config)
        self.pages = {page.name: page for page in self.publication.pages}
        config.theme.dirs.insert(1 if config.theme.custom_dir else 0, str(THEME))
        # Without the site's address a sitemap is empty and an error page cannot find its styles.
        config.theme.static_templates = {"404.html"} if config.site_url else set()
        config.use_directory_urls = False
        nav: list[object] = []
        config.nav = nav
        for section, entries in groupby(self.publication.navigation, key=lambda entry: entry.section):
            lines = [{str(escape(entry.title)): entry.name} for entry in entries]
            nav += [{str(escape(section)): lines}] if section else lines

    def _render(self, config: MkDocsConfig) -> Publication:
        from calc.case.project import Project

        try:
            project = Project.find(Path(config.docs_dir).parent)
            cache = Cache(folder_for(project.root))
            publication = render(project, cache=cache, environment=macro_environment(config))
        except BijlageError as error:
            raise PluginError(str(error)) from None
        for problem in (*publication.warnings, *publication.departures):
            log.warning("%s", problem)
        return publication

    @event_priority(100)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        unused = re.compile(r"\.map$|/lunr/|^sitemap\.xml$|^404\.html$")
        kept = [f for f in files if f.src_dir != config.docs_dir and not unused.search(f.src_uri)]
        for entry in self.publication.navigation:
            # A preview lists every page, but renders only those around the one that is asked for.
            inclusion = InclusionLevel.INCLUDED if entry.name in self.pages else InclusionLevel.EXCLUDED
            kept.append(File.generated(config, entry.name, content="", inclusion=inclusion))
        kept += [
            File.generated(config, name, content=content) for name, content in self.publication.files.items()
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

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        if self.given is None:  # so that `bijlage build` knows the folder for ours
            site = Path(config.site_dir)
            written = (path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file())
            (site / MANIFEST).write_bytes(manifest(name for name in written if not name.startswith(".")))


def _contents(page: WebPage) -> TableOfContents:
    top: list[AnchorLink] = []
    above: list[AnchorLink] = []
    for heading in page.headings:
        link = AnchorLink(str(escape(heading.text)), heading.id, heading.level)
        above = [parent for parent in above if parent.level < heading.level]
        (above[-1].children if above else top).append(link)
        above.append(link)
    return TableOfContents(top)
