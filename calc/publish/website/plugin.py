"""The plugin `bijlage`, with which the commands of MkDocs give the site that `bijlage build` gives."""

from __future__ import annotations

import logging
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from mkdocs.config.base import LegacyConfig
from mkdocs.config.config_options import Type
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort, PluginError
from mkdocs.plugins import BasePlugin, event_priority

from calc.case.project import Project
from calc.errors import BijlageError, Problem
from calc.publish.build import staging
from calc.publish.build.building import Build, Options
from calc.publish.build.folders import folder_for
from calc.publish.build.workers import PdfWorkers
from calc.publish.content.cache import Cache
from calc.publish.outputs.site.plugin import LAST
from calc.publish.outputs.site.settings import Settings
from calc.publish.outputs.site.theme import files_in

log = logging.getLogger("mkdocs.plugins.bijlage")


class Plugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Exchanges the configuration that MkDocs has read for the one that `bijlage build` makes of the file."""

    config_scheme = (("pdf", Type(bool, default=True)),)

    # No higher than the hook's: that adds this plugin while the event runs, and would be run again.
    @event_priority(100)
    def on_config(self, config: MkDocsConfig) -> MkDocsConfig:
        config.plugins.events["config"].clear()  # the plugins of the new configuration take over
        if not Path(config.config_file_path).is_file():
            raise PluginError("Bijlage needs the configuration in a file")
        with _as_mkdocs_error(), ExitStack() as cleanup:
            root, out = Project.find(Path(config.docs_dir).parent).root, Path(config.site_dir).resolve()
            staging.require_apart(out, root, "choose another site_dir")
            settings = Settings.of(root, Path(config.config_file_path).resolve())
            previewing = f":{config.dev_addr.port}/" in (config.site_url or "")
            options = Options(
                Cache(folder_for(root)), log.info, _warn, strict=config.strict, drafts=previewing
            )
            build = Build(settings, out, options, cleanup.enter_context(PdfWorkers(options.cache)))
            ours = build.theme.config
            ours.site_url, ours.strict = config.site_url, config.strict  # which a command may have set
            ours.site_dir = cleanup.enter_context(tempfile.TemporaryDirectory())
            ours.plugins["bijlage"] = build.plugin()
            ours.plugins["bijlage-output"] = _Output(build, cleanup.pop_all())
        # The commands go on with the object that they made: for its plugins, and for what to watch.
        config.plugins = ours.plugins
        config.watch += [str(path) for path in settings.sources if path.exists()]
        return ours.plugins.on_config(ours)


class _Output(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """MkDocs writes in a folder of its own, so that a fault leaves the earlier site whole."""

    def __init__(self, build: Build, cleanup: ExitStack) -> None:
        self.build, self.cleanup = build, cleanup
        self.warned = _Warned(logging.WARNING)
        for name in ("mkdocs", "properdocs"):
            logging.getLogger(name).addHandler(self.warned)
            cleanup.callback(logging.getLogger(name).removeHandler, self.warned)

    @event_priority(LAST)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        with self.cleanup:
            if config.strict and self.warned.once:
                raise PluginError("MkDocs has warnings, so --strict publishes nothing")
            self.build.publish(self.build.files(files_in(Path(config.site_dir))), clean=True)
        config.site_dir = str(self.build.out)
        log.info("The site is in %s", config.site_dir)

    @event_priority(LAST)
    def on_build_error(self, *, error: Exception) -> None:
        self.cleanup.close()
        if isinstance(error, BijlageError):
            log.error("%s", error)
            raise Abort("Aborted with a BuildError!")

    def on_shutdown(self) -> None:
        self.cleanup.close()


class _Warned(logging.Handler):
    once = False

    def emit(self, record: logging.LogRecord) -> None:
        self.once = True


@contextmanager
def _as_mkdocs_error() -> Iterator[None]:
    try:
        yield
    except BijlageError as error:
        raise PluginError(str(error)) from None


def _warn(problem: Problem) -> None:
    """Past MkDocs' log, where --strict would fail on a doubt that `bijlage build --strict` lets through."""
    print(f"WARNING -  {problem}", file=sys.stderr)
