"""Rendering that is kept between builds. Figures never are: they are part of the key."""

from __future__ import annotations

import hashlib
import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, fields, is_dataclass
from functools import cache, partial
from pathlib import Path
from types import FunctionType

PACKAGE = Path(__file__).resolve().parents[2]
CHECKSUM = 32  # bytes of SHA-256 in front of each entry


@dataclass(slots=True)
class Cache:
    """Bytes by key, in `folder`, or with None for this run only. A damaged entry counts as absent."""

    folder: Path | None = None
    used: dict[str, bytes] = field(default_factory=dict)

    def get(self, kind: str, key: object, make: Callable[[], bytes]) -> bytes:
        """The entry for `key`, made if need be.

        The key must hold everything that `make` reads from the project, figures included, as text,
        numbers, bytes, lists, dicts and dataclasses of these. The cache adds our own code, templates and
        styles, and the versions of the installed libraries.
        """
        name = entry(kind, key)
        found = self.load(name)
        if found is None:
            found = make()
            self.store(name, found)
        return found

    def load(self, name: str) -> bytes | None:
        if name not in self.used and self.folder is not None:
            with suppress(OSError):
                stored = (self.folder / name).read_bytes()
                if stored[:CHECKSUM] == _checksum(name, stored[CHECKSUM:]):
                    self.used[name] = stored[CHECKSUM:]
        return self.used.get(name)

    def store(self, name: str, content: bytes) -> None:
        self.used[name] = content
        if self.folder is not None:
            with suppress(OSError):  # a cache that cannot be written only costs time
                if not self.folder.is_dir():
                    self.folder.mkdir(parents=True, exist_ok=True)
                    (self.folder / ".gitignore").write_text("*\n", encoding="utf-8")
                (self.folder / name).write_bytes(_checksum(name, content) + content)

    def trim(self, limit: int = 200_000_000) -> None:
        """Drop the oldest entries that this run did not use, until the rest fits in `limit` bytes."""
        if self.folder is None:
            return
        with suppress(OSError):
            unused = [e for e in os.scandir(self.folder) if e.name not in self.used and e.name[0] != "."]
            for old in sorted(unused, key=lambda e: e.stat().st_mtime, reverse=True):
                limit -= old.stat().st_size
                if limit < 0:
                    Path(old).unlink()


def entry(kind: str, key: object) -> str:
    """The name under which the cache keeps the rendering of `key`."""
    text = json.dumps([_renderer(), key], default=_plain)
    return f"{kind}-{hashlib.sha256(text.encode()).hexdigest()[:40]}"


def _plain(value: object) -> object:
    if isinstance(value, bytes):
        return {"sha256": hashlib.sha256(value).hexdigest()}
    if isinstance(value, Path):
        return value.name  # so that a project keeps its cache when it moves
    if is_dataclass(value):
        return [type(value).__name__, {f.name: getattr(value, f.name) for f in fields(value)}]
    if isinstance(value, partial):
        return [value.func, value.args, value.keywords]
    if isinstance(value, FunctionType | type):  # as in the options of a Markdown extension
        return f"{value.__module__}.{value.__qualname__}"
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise TypeError(f"a {type(value).__name__} cannot be part of a cache key")


def _checksum(name: str, content: bytes) -> bytes:
    return hashlib.sha256(name.encode() + content).digest()


@cache
def _renderer() -> str:
    """A digest of all that does the rendering: this package's files and the installed versions."""
    digest = hashlib.sha256(sys.version.encode())
    for folder, subfolders, names in os.walk(PACKAGE):
        subfolders[:] = sorted(set(subfolders) - {"__pycache__", "bundled"})
        for name in sorted(names):
            digest.update(name.encode() + Path(folder, name).read_bytes())
    # The folder names carry the versions; reading each package's metadata would take far longer.
    installed = {found.name for folder in sys.path for found in Path(folder).glob("*.*-info")}
    digest.update(" ".join(sorted(installed)).encode())
    return digest.hexdigest()
