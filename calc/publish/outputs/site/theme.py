"""Sets MkDocs up for a project, and runs it for the `bijlage` command."""

from __future__ import annotations

import copy
import logging
import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException
from mkdocs.structure.files import File
from mkdocs.structure.pages import Page

from calc.errors import BijlageError, Place, Problem, nearest
from calc.publish.content.cache import Cache
from calc.publish.content.chapters import calls
from calc.publish.content.page import Page as OurPage
from calc.publish.content.sources import Docs
from calc.publish.outputs.site.kept import Kept
from calc.publish.outputs.site.navigation import in_order, listed
from calc.publish.outputs.site.plugin import ThemePlugin
from calc.publish.outputs.site.settings import Settings
from calc.publish.outputs.site.settings_file import place


@dataclass(frozen=True)
class Theme:
    """MkDocs, set up for one project and one build."""

    settings: Settings
    config: MkDocsConfig
    warnings: list[Problem]  # of MkDocs and its plugins, which fail a strict build

    @staticmethod
    def of(settings: Settings) -> Theme:
        os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")  # the manual says what Material's banner would
        file = settings.file
        config = MkDocsConfig(config_file_path=str(file))
        known = [key for key in config if key not in ("config_file_path", "mdx_configs")]
        if unknown := [str(key) for key in settings.values if key not in known]:
            raise BijlageError(
                Problem(f"'{k}' is no setting{nearest(k, known)}", place(file, k)) for k in unknown
            )
        config.load_dict(copy.deepcopy(settings.values))
        theme = Theme(settings, config, [])
        with theme._reporting():
            errors, doubts = config.validate()
        if errors:
            raise BijlageError(Problem(f"{key}: {error}", place(file, key)) for key, error in errors)
        theme.warnings.extend(Problem(f"{key}: {doubt}", place(file, key)) for key, doubt in doubts)
        return theme

    @cached_property
    def environment(self) -> Environment:
        """The Jinja environment in which mkdocs-macros-plugin has registered our macros and the project's."""
        macros: Any = self.config.plugins["macros"]
        if not self.settings.extended:  # the pages are rendered before MkDocs starts
            with self._reporting():
                macros.on_config(self.config)
            self.config.plugins.events["config"].remove(macros.on_config)
        for name, macro in calls.macros().items():
            if macros.macros[name] is not macro:
                cause = f"the project's macro '{name}' has the name of one of Bijlage's; give it another"
                raise BijlageError(cause, place(self.settings.file, "macros"))

        def turn_to(page: OurPage | None) -> Mapping[str, object]:
            if page is None:
                return {"page": None, **macros.variables}
            name = f"{page.address.removesuffix('.html')}.md"
            file = macros.variables.get("files") and macros.variables["files"].get_file_from_path(name)
            shown = file.page if file else Page(None, File(name, None, "", False), self.config)
            macros._page = macros.variables["page"] = shown
            return {**macros.variables, **shown.meta}

        environment: Environment = macros.env
        environment.extend(variables_on=turn_to)
        return environment

    @property
    def extensions(self) -> dict[str, Mapping[str, object]]:
        """The Markdown extensions that the project names, without those that MkDocs always adds."""
        written = self.settings.values.get("markdown_extensions") or []
        named = {name for line in written for name in (line if isinstance(line, dict) else [line])}
        return {n: self.config.mdx_configs.get(n, {}) for n in self.config.markdown_extensions if n in named}

    def arranged(self, docs: Docs, *, drafts: bool) -> Docs:
        """The docs less `exclude_docs` and `draft_docs`, with the chapters in the order of `nav`."""
        patterns = [self.config.exclude_docs, None if drafts else self.config.draft_docs]

        def kept(name: str) -> bool:
            return not any(pattern.match_file(name) for pattern in patterns if pattern)

        pages = in_order([source for source in docs.pages if kept(source.name)], listed(self.config.nav))
        return replace(docs, pages=pages, files={name: docs.files[name] for name in filter(kept, docs.files)})

    def apply(self, plugin: ThemePlugin, cache: Cache) -> dict[str, bytes]:
        """The themed pages, the search index and the theme's own files, by address."""
        if self.settings.extended or cache.folder is None:
            return self._build(plugin)
        kept = Kept(self.settings, plugin.website, cache)
        if not kept.complete:
            plugin.ready = kept.ready
            # The next build must give the same warnings.
            kept.add(self._build(plugin), lasting=not self.warnings)
        return kept.files()

    def _build(self, plugin: ThemePlugin) -> dict[str, bytes]:
        from mkdocs.commands.build import build

        plugins = self.config.plugins
        plugins["bijlage"] = plugin
        with tempfile.TemporaryDirectory() as folder, self._reporting():
            self.config.site_dir, self.config.strict = folder, False
            plugins.on_startup(command="build", dirty=False)
            try:
                build(self.config)
            finally:
                plugins.on_shutdown()
            return files_in(Path(folder))

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        """Keep MkDocs quiet, note its warnings, and give a fault of a plugin or hook its place."""
        records: list[logging.LogRecord] = []
        place = Place(self.settings.file)

        class Collect(logging.Handler):
            def emit(self, record: logging.LogRecord) -> None:
                records.append(record)

        logger, handler = logging.getLogger("mkdocs"), Collect(logging.WARNING)
        logger.addHandler(handler)
        try:
            yield
        except BijlageError:
            raise
        except MkDocsException as error:
            raise BijlageError("; ".join(r.getMessage() for r in records) or str(error), place) from None
        except Exception as error:
            if not self.settings.extended:
                raise
            raise calls.fault_in_own_code(error, self.settings.root, place) from None
        finally:
            logger.removeHandler(handler)
        self.warnings.extend(Problem(record.getMessage(), place) for record in records)


def files_in(folder: Path) -> dict[str, bytes]:
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in sorted(folder.rglob("*")) if p.is_file()
    }
