"""The site as it is on disk now, rendered when a page is asked for.

Every request first looks whether a source has changed, so an old figure is never served as current. Only
the annex that is asked for is rendered, which keeps the wait after saving short. Search therefore
covers what was rendered last.
"""

from __future__ import annotations

import hashlib
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish import styles
from calc.publish.cache import Cache, folder_for
from calc.publish.publication import render
from calc.publish.theming import Theme


class Preview:
    def __init__(self, root: Path, report: Callable[[str], None]) -> None:
        self.root = root
        self.report = report
        self.lock = threading.Lock()
        self.rendered_at = ""
        self.files: dict[str, bytes] = {}
        self.lasting: dict[str, bytes] = {}  # the theme's files, which need not wait for a rendering
        self.outcomes: dict[tuple[str | None, bool], BijlageError | None] = {}

    def stamp(self) -> str:
        """Changes whenever a source file does."""
        paths = [str(self.root / "mkdocs.yml")]
        for top in ("docs", "data"):
            for parent, folders, names in os.walk(self.root / top):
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
                self.rendered_at, self.files, self.outcomes = stamp, {}, {}
            if address not in self.files:
                # A page need not wait for the workbook and the derivations.
                self._render(self._page_for(address), exports=not address.endswith(".html"))
            return self.files.get(address), stamp

    def _page_for(self, address: str) -> str | None:
        """A page whose rendering gives this file; None if it takes the whole site."""
        docs = self.root / "docs"
        if address.endswith(".html") and address.removesuffix(".html") + ".md" in _pages(docs):
            return address
        for page in _pages(docs):
            folder = page.partition("/")[0]
            if (self.root / "data" / folder).is_dir() and folder in address.replace(".", "/").split("/"):
                return page.removesuffix(".md") + ".html"
        return None if address.startswith("assets/") else "index.html"

    def _render(self, page: str | None, exports: bool) -> None:
        if (page, exports) not in self.outcomes:
            try:
                self._build(page, exports)
                self.outcomes[page, exports] = None
            except BijlageError as error:
                self.outcomes[page, exports] = error
                for problem in error.problems:
                    self.report(f"error: {problem}")
        if (fault := self.outcomes[page, exports]) is not None:
            raise BijlageError(fault.problems)

    def _build(self, page: str | None, exports: bool) -> None:
        cache = Cache(folder_for(self.root))
        theme = Theme.of(self.root)
        publication = render(
            Project.find(self.root), only=page, exports=exports, cache=cache, environment=theme.environment
        )
        for problem in (*publication.warnings, *publication.departures):
            self.report(f"warning: {problem}")
        built = {**theme.apply(publication, Cache()), **publication.files}
        self.files |= {name: content for name, content in built.items() if exports or content}
        own = set(publication.files) - set(styles.files("site"))  # these may come from docs, and change
        self.lasting |= {
            name: built[name] for name in built if name.startswith("assets/") and name not in own
        }


def _pages(docs: Path) -> list[str]:
    return sorted(path.relative_to(docs).as_posix() for path in docs.rglob("*.md"))
