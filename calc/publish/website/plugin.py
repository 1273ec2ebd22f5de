"""Publishes a project under plain `mkdocs`, where no build of ours has rendered it."""

from __future__ import annotations

import logging
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.folders import folder_for
from calc.publish.build.publication import render
from calc.publish.build.staging import MANIFEST, manifest
from calc.publish.content.cache import Cache
from calc.publish.outputs.site import plugin

log = logging.getLogger("mkdocs.plugins.bijlage")


class Plugin(plugin.ThemePlugin):  # type: ignore[no-untyped-call]
    def __init__(self) -> None:
        """The pages are rendered anew for each build."""

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        # This event comes before MkDocs empties the site folder, so a fault leaves the old site whole.
        try:
            project = Project.find(Path(config.docs_dir).parent)
            cache = Cache(folder_for(project.root))
            self.website = publication = render(
                project, cache=cache, environment=plugin.macro_environment(config)
            )
        except BijlageError as error:
            raise PluginError(str(error)) from None
        for problem in (*publication.warnings, *publication.departures):
            log.warning("%s", problem)
        super().on_pre_build(config=config)

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        """Mark the folder, so that `bijlage build` knows it for ours."""
        site = Path(config.site_dir)
        written = (path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file())
        (site / MANIFEST).write_bytes(manifest(name for name in written if not name.startswith(".")))
