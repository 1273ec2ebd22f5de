"""The site as it is on disk now, rendered when a page is asked for.

Every request first looks whether a source has changed, so an old figure is never served as current. Only
the annex that is asked for is rendered, which keeps the wait after saving short. Search therefore
covers the annex or page that was opened last.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from calc.case.project import Project
from calc.errors import BijlageError, Problem, Problems
from calc.publish.build.building import Build, Options
from calc.publish.build.folders import folder_for, stamp
from calc.publish.build.publication import Publication, read, render
from calc.publish.build.workers import PdfWorkers
from calc.publish.content.addresses import page_address
from calc.publish.content.cache import Cache
from calc.publish.outputs.site import search
from calc.publish.outputs.site.plugin import ThemePlugin
from calc.publish.outputs.site.settings import Settings
from calc.publish.outputs.site.theme import Theme


class Preview:
    def __init__(self, root: Path, report: Callable[[str], None]) -> None:
        self.root = root
        self.report = report
        self.lock = threading.Lock()
        self.sources: tuple[Path, ...] = (root / "docs", root / "data", root / "mkdocs.yml")
        self.settings: Settings | BijlageError
        self.rendered_at = ""
        self.files: dict[str, bytes] = {}
        self.lasting: dict[str, bytes] = {}  # the theme's files, which need not wait for a rendering
        self.outcomes: dict[tuple[str | None, bool], Publication | BijlageError] = {}
        self.latest: Publication | None = None

    def stamp(self) -> str:
        """Changes whenever a source file does."""
        return stamp(self.sources)

    def get(self, address: str) -> tuple[bytes | None, str]:
        """The file at `address`, if there is one, and the stamp of the sources that it was made from."""
        if address in self.lasting:
            return self.lasting[address], ""
        with self.lock:
            if self.stamp() != self.rendered_at:
                self._begin_anew()
            if isinstance(self.settings, BijlageError):
                raise BijlageError(self.settings.problems)
            if self.settings.extended:
                self._whole(self.settings)
            elif address == search.INDEX:
                self._theme(self.latest or self._rendered("index.html", exports=False))
            elif address not in self.files:
                self._make(address)
            return self.files.get(address), self.rendered_at

    def _begin_anew(self) -> None:
        self.files, self.outcomes, self.latest = {}, {}, None
        self.rendered_at = self.stamp()
        try:
            self.settings = Settings.of(self.root)
        except BijlageError as error:
            self.settings = self._failed(error)
            return
        if self.settings.sources != self.sources:
            self.sources = self.settings.sources
            self.rendered_at = self.stamp()
        self.lasting = {} if self.settings.extended else self.lasting

    def _whole(self, settings: Settings) -> None:
        """Other plugins may do anything to any page, so with them the preview is a build without PDFs."""
        if self.files:
            return
        options = Options(Cache(folder_for(self.root)), lambda step: None, self._warn, pdf=False, drafts=True)
        try:
            with PdfWorkers(options.cache) as workers:
                run = Build(settings, self.root / "site", options, workers)
                self.files = run.files(run.theme.apply(run.plugin(), options.cache))
        except BijlageError as error:
            self.settings = self._failed(error)
            raise

    def _make(self, address: str) -> None:
        is_page = address.endswith(".html")  # which need not wait for the workbook and the derivations
        publication = self._rendered(self._page_for(address), exports=not is_page)
        self.files |= {name: content for name, content in publication.files.items() if content or not is_page}
        if address not in self.files:
            asked = tuple(page for page in publication.pages if page_address(page.name) == address)
            self._theme(replace(publication, pages=asked))
            self.latest = publication if asked else self.latest

    def _page_for(self, address: str) -> str | None:
        """A page whose rendering gives this file; None if it takes the whole site."""
        docs = self.root / "docs"
        if address in map(page_address, _pages(docs)):
            return address
        for page in _pages(docs):
            folder = page.partition("/")[0]
            if (self.root / "data" / folder).is_dir() and folder in address.replace(".", "/").split("/"):
                return page_address(page)
        return None if address.startswith("assets/") else "index.html"

    def _rendered(self, page: str | None, *, exports: bool) -> Publication:
        folder = page and page.partition("/")[0]
        key = (folder if folder and (self.root / "data" / folder).is_dir() else page, exports)
        if key not in self.outcomes:
            self.outcomes[key] = self._render(page, exports=exports)
        outcome = self.outcomes[key]
        if isinstance(outcome, BijlageError):
            raise BijlageError(outcome.problems)
        return outcome

    def _render(self, page: str | None, *, exports: bool) -> Publication | BijlageError:
        try:
            project, problems, theme = Project.find(self.root), Problems(), self._new_theme()
            publication = render(
                project,
                theme.arranged(read(project, problems), drafts=True),
                problems,
                only=page,
                exports=exports,
                cache=Cache(folder_for(self.root)),
                environment=theme.environment,
                extensions=theme.extensions,
            )
        except BijlageError as error:
            return self._failed(error)
        for problem in (*theme.settings.warnings, *publication.warnings, *publication.departures):
            self._warn(problem)
        return publication

    def _theme(self, publication: Publication) -> None:
        theme = self._new_theme()
        themed = theme.apply(ThemePlugin(theme.settings, publication, ()), Cache())
        for problem in theme.warnings:
            self._warn(problem)
        self.files |= themed
        self.lasting |= {name: content for name, content in themed.items() if name.startswith("assets/")}

    def _new_theme(self) -> Theme:
        assert isinstance(self.settings, Settings)
        return Theme.of(self.settings)

    def _warn(self, problem: Problem) -> None:
        self.report(f"warning: {problem}")

    def _failed(self, error: BijlageError) -> BijlageError:
        for problem in error.problems:
            self.report(f"error: {problem}")
        return error


def _pages(docs: Path) -> list[str]:
    return sorted(path.relative_to(docs).as_posix() for path in docs.rglob("*.md"))
