"""Where a project's site and cache go."""

from __future__ import annotations

from pathlib import Path

from calc.case.project import bundled_root


def workplace(root: Path) -> Path:
    """In the project, or for the bundled annexes in the working folder."""
    here = Path.cwd()
    borrowed = root.resolve() == bundled_root() and not here.is_relative_to(root.resolve())
    return here if borrowed else root


def folder_for(root: Path) -> Path:
    return workplace(root) / ".cache" / "bijlage"
