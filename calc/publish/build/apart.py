"""Keeps the folders of the public and the confidential version apart."""

from __future__ import annotations

from pathlib import Path

from calc.errors import BijlageError, Place
from calc.publish.build.staging import MANIFEST

FOLDER = "site-confidential"
MARK = ".bijlage-confidential"
MARKS = {MARK: b"This is the confidential version. Do not publish it.\n", ".gitignore": b"*\n"}


def require_own_version(out: Path, public: Path, *, confidential: bool) -> None:
    """Neither takes the other's place or lies in it. `public` is where the public one goes by default."""
    around = (out, *out.parents)
    if confidential:
        built = [*around, *(manifest.parent for manifest in out.rglob(MANIFEST))]
        others = [f for f in built if f == public or ((f / MANIFEST).is_file() and not (f / MARK).is_file())]
    else:
        others = [f for f in around if (f / MARK).is_file()] + [mark.parent for mark in out.rglob(MARK)]
        others += [out] * (out.name == FOLDER)
    if others:
        ours, theirs = ("confidential", "public") if confidential else ("public", "confidential")
        cause = f"this folder is for the {theirs} version, and the {ours} one must stay apart from it"
        raise BijlageError(f"{cause}; choose another with --out", Place(others[0]))
