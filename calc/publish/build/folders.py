"""Where a project's site and cache go, and whether its sources have changed."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from calc.case.project import bundled_root


def workplace(root: Path) -> Path:
    """In the project, or for the bundled annexes in the working folder."""
    here = Path.cwd()
    borrowed = root.resolve() == bundled_root() and not here.is_relative_to(root.resolve())
    return here if borrowed else root


def folder_for(root: Path) -> Path:
    return workplace(root) / ".cache" / "bijlage"


def stamp(sources: Iterable[Path]) -> str:
    """Changes whenever one of these files does, or a file in one of these folders."""
    paths: set[str] = set()
    for source in sources:
        linked = [path for path in source.glob("*") if path.is_symlink()]  # a walk skips these
        paths |= set() if source.is_dir() else {str(source)}
        for top in (source, *linked):
            for parent, folders, names in os.walk(top):
                folders[:] = [name for name in folders if name != "__pycache__" and not name.startswith(".")]
                paths |= {f"{parent}/{name}" for name in names if not name.startswith(".")}
    facts = []
    for path in sorted(paths):
        with suppress(OSError):
            found = Path(path).stat()
            facts.append((path, found.st_mtime_ns, found.st_ctime_ns, found.st_size))
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:16]
