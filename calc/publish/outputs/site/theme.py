"""Runs MkDocs for the `bijlage` command, with our settings and a project's own on top."""

from __future__ import annotations

import copy
import html
import io
import logging
import os
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException

from calc.case.project import Project, bundled_root
from calc.errors import BijlageError, Place, Problem, nearest
from calc.inputs.text import MEGABYTE, read_text
from calc.publish.content.cache import Cache
from calc.publish.outputs.site.navigation import Website
from calc.publish.outputs.site.plugin import ThemePlugin, macro_environment

# What a project's mkdocs.yml can set. The rest is how Bijlage works, and comes from its own mkdocs.yml.
TEXTS = ("site_name", "site_description", "site_author", "copyright")
OWN = (*TEXTS, "site_url", "extra_css")


@dataclass(frozen=True, slots=True)
class Theme:
    """MkDocs, set up for one project and one build."""

    file: Path
    settings: dict[str, Any]
    config: MkDocsConfig

    @staticmethod
    def of(root: Path) -> Theme:
        file = root / "mkdocs.yml"
        ours = _read(bundled_root() / "mkdocs.yml")
        own = _read(file) if file.exists() else {"site_name": Project(root).language.say("chapters.home")}
        for key, value in own.items():
            if key not in OWN and value != ours.get(key):
                raise BijlageError(f"'{key}' cannot be set here{nearest(str(key), OWN)}", _place(file, key))
        settings = {key: value for key, value in ours.items() if key not in (*OWN, "hooks", "watch")}
        settings |= {"site_name": ours["site_name"], **{key: own[key] for key in OWN if key in own}}
        for key in TEXTS:  # Material prints these as HTML
            settings |= {key: html.escape(str(settings[key]))} if settings.get(key) else {}
        os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")  # the manual says what Material's banner would
        if not (root / "docs").is_dir():
            raise BijlageError("the project has no such folder, so it has no chapters", Place(root / "docs"))
        # Not the project's own path: the macros plugin would run any main.py that lies beside it.
        config = MkDocsConfig(config_file_path=str(bundled_root() / "mkdocs.yml"))
        config.load_dict(
            {**copy.deepcopy(settings), "docs_dir": str(root / "docs"), "site_dir": f"{root}/site"}
        )
        with _as_problems(file):
            errors, _ = config.validate()
            if errors:
                raise BijlageError(Problem(f"{key}: {error}", _place(file, key)) for key, error in errors)
            config.plugins["macros"].on_config(config)
        return Theme(file, settings, config)

    @property
    def environment(self) -> Environment:
        return macro_environment(self.config)

    def apply(self, website: Website, cache: Cache) -> dict[str, bytes]:
        """The themed pages, the search index and the theme's own files, by address."""
        pages = Website(website.navigation, website.pages, {}, website.language)
        shown = [replace(p, identity=p.identity and replace(p.identity, departures=())) for p in pages.pages]
        packed = cache.get(
            "site", [self.settings, pages.navigation, shown, pages.language], lambda: self._build(pages)
        )
        with zipfile.ZipFile(io.BytesIO(packed)) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    def _build(self, website: Website) -> bytes:
        from mkdocs.commands.build import build

        self.config.plugins["bijlage"] = ThemePlugin(website)
        packed = io.BytesIO()
        with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(packed, "w") as archive:
            self.config.site_dir = folder
            with _as_problems(self.file):
                build(self.config)
            for path in sorted(Path(folder).rglob("*")):
                if path.is_file():
                    archive.writestr(path.relative_to(folder).as_posix(), path.read_bytes())
        return packed.getvalue()


def _read(file: Path) -> dict[str, Any]:
    text = read_text(file, MEGABYTE)
    try:
        if any(isinstance(token, yaml.AliasToken) for token in yaml.scan(text)):
            raise BijlageError("aliases are not supported here", Place(file))
        settings = yaml.safe_load(text) or {}
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", "it is not YAML")
        raise BijlageError(f"cannot read the file: {cause}", Place(file, mark and mark.line + 1)) from None
    if not isinstance(settings, dict):
        raise BijlageError("expected lines like 'site_name: Bijlagen'", Place(file, 1))
    return settings


def _place(file: Path, key: str) -> Place:
    lines = read_text(file).split("\n") if file.exists() else []
    return Place(file, next((n for n, line in enumerate(lines, 1) if line.startswith(str(key))), None))


@contextmanager
def _as_problems(file: Path) -> Iterator[None]:
    """Keep MkDocs quiet, and turn whatever it warns of into an error."""
    records: list[logging.LogRecord] = []

    class Collect(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            records.append(record)

    logger, handler = logging.getLogger("mkdocs"), Collect(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield
    except MkDocsException as error:
        raise BijlageError("; ".join(r.getMessage() for r in records) or str(error), Place(file)) from None
    finally:
        logger.removeHandler(handler)
    if records:
        raise BijlageError(Problem(record.getMessage(), Place(file)) for record in records)
