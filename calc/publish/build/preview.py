"""The site as it is on disk now, rendered when a page is asked for.

Every request first looks whether a source has changed, so an old figure is never served as current. Only
the annex that is asked for is rendered, which keeps the wait after saving short. Search therefore
covers the annex or page that was opened last.
"""

from __future__ import annotations

import hashlib
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.folders import folder_for
from calc.publish.build.publication import Publication, render
from calc.publish.content.cache import Cache
from calc.publish.outputs.site.theme import Theme

SEARCH_INDEX = "search/search_index.json"


class Preview:
    def __init__(self, root: Path, report: Callable[[str], None]) -> None:
        self.root = root
        self.report = report
        self.lock = threading.Lock()
        self.rendered_at = ""
        self.files: dict[str, bytes] = {}
        self.lasting: dict[str, bytes] = {}  # the theme's files, which need not wait for a rendering
        self.outcomes: dict[tuple[str | None, bool], Publication | BijlageError] = {}
        self.latest: Publication | None = None

    def stamp(self) -> str:
        """Changes whenever a source file does."""
        paths = [str(self.root / "mkdocs.yml")]
        linked = [path for path in self.root.glob("data/*") if path.is_symlink()]  # a walk skips these
        for top in (self.root / "docs", self.root / "data", *linked):
            for parent, folders, names in os.walk(top):
                folders[:] = [name for name in folders if name != "__pycache__" and not name.startswith(".")]
                paths += [f"{parent}/{name}" for name in names if not name.startswith(".")]
        facts = []
        for path in sorted(paths):
            with suppress(OSError):
                found = Path(path).stat()
                facts.append((path, found.st_mtime_ns, found.st_ctime_ns, found.st_size))
        return hashlib.sha256(ascii(facts).encode()).hexdigest()[:16]

    def get(self, address: str) -> tuple[bytes | None, str]:
        """The file at `address`, if there is one, and the stamp of the sources that it was made from."""
        if address in self.lasting:
            return self.lasting[address], ""
        with self.lock:
            stamp = self.stamp()
            if stamp != self.rendered_at:
                self.rendered_at, self.files, self.outcomes, self.latest = stamp, {}, {}, None
            if address == SEARCH_INDEX:
                self._theme(self.latest or self._rendered("index.html", exports=False))
            elif address not in self.files:
                self._make(address)
            return self.files.get(address), stamp

    def _make(self, address: str) -> None:
        is_page = address.endswith(".html")  # which need not wait for the workbook and the derivations
        publication = self._rendered(self._page_for(address), exports=not is_page)
        self.files |= {name: content for name, content in publication.files.items() if content or not is_page}
        if address not in self.files:
            asked = tuple(page for page in publication.pages if _address(page.name) == address)
            self._theme(replace(publication, pages=asked))
            self.latest = publication if asked else self.latest

    def _page_for(self, address: str) -> str | None:
        """A page whose rendering gives this file; None if it takes the whole site."""
        docs = self.root / "docs"
        if address in map(_address, _pages(docs)):
            return address
        for page in _pages(docs):
            folder = page.partition("/")[0]
            if (self.root / "data" / folder).is_dir() and folder in address.replace(".", "/").split("/"):
                return _address(page)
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
            publication = render(
                Project.find(self.root),
                only=page,
                exports=exports,
                cache=Cache(folder_for(self.root)),
                environment=Theme.of(self.root).environment,
            )
        except BijlageError as error:
            for problem in error.problems:
                self.report(f"error: {problem}")
            return error
        for problem in (*publication.warnings, *publication.departures):
            self.report(f"warning: {problem}")
        return publication

    def _theme(self, publication: Publication) -> None:
        themed = Theme.of(self.root).apply(publication, Cache())
        self.files |= themed
        self.lasting |= {name: content for name, content in themed.items() if name.startswith("assets/")}


def _address(name: str) -> str:
    return f"{name.removesuffix('.md')}.html"


def _pages(docs: Path) -> list[str]:
    return sorted(path.relative_to(docs).as_posix() for path in docs.rglob("*.md"))
