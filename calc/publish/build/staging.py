"""Replaces the output folder as a whole, or not at all."""

from __future__ import annotations

import glob
import os
import shutil
import time
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from calc.errors import BijlageError, Place
from calc.patches.stdlib import uninterrupted

MANIFEST = ".bijlage"  # lists the files that we wrote, and so marks a folder as ours
HEADER = "This folder is the output of Bijlage. The next build replaces these files:"
LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}
DOCUMENTS = {".csv", ".docx", ".pdf", ".xlsx"}
LOCK_SECONDS = 120  # a lock is held while the files are written; an older one is that of a killed build


def manifest(addresses: Iterable[str]) -> bytes:
    return "\n".join([HEADER, *sorted(addresses), ""]).encode()


def edition(out: Path) -> object:
    """Differs after every build that has written `out`."""
    try:
        found = (out / MANIFEST).stat()
    except OSError:
        return None
    return found.st_ino, found.st_mtime_ns


def require_apart(out: Path, root: Path, remedy: str) -> None:
    """Refuse an output folder whose replacement would take sources with it."""
    for folder in ("docs", "data"):
        if out.is_relative_to((root / folder).resolve()):
            raise BijlageError(f"the output cannot go in the project's {folder} folder; {remedy}", Place(out))
    if root.resolve().is_relative_to(out) or Path.cwd().is_relative_to(out):
        raise BijlageError(
            f"a build replaces its output folder, and you are working in this one; {remedy}", Place(out)
        )


def require_ours(out: Path, root: Path) -> None:
    """Refuse an output folder that holds anything, unless an earlier build wrote it."""
    remedy = "choose another with --out"
    require_apart(out, root, remedy)
    try:
        if out.exists() and not out.is_dir():
            raise BijlageError(f"this is not a folder; {remedy}", Place(out))
        if out.exists() and _written(out) is None and any(e.name not in LITTER for e in out.iterdir()):
            raise BijlageError(
                f"this folder is not empty and is no earlier output of Bijlage; {remedy}", Place(out)
            )
    except OSError as error:
        raise BijlageError(f"cannot use this folder: {error.strerror}; {remedy}", Place(out)) from None


def replace_folder(
    out: Path, files: Mapping[str, bytes], *, clean: bool = False, provided: Callable[[], None] = lambda: None
) -> None:
    """Write `files` beside `out`, and only then swap the two, unless `provided` raises.

    What others put in `out` is kept; with `clean` only what is hidden, as MkDocs does.
    """
    prefix = f".{out.name}.bijlage-"
    new, old = (out.with_name(f"{prefix}{state}-{os.getpid()}") for state in ("new", "old"))
    try:
        new.mkdir(parents=True, exist_ok=True)
        with _alone(out.with_name(f"{prefix}lock")):
            provided()
            _copy_foreign(out, new, {*files, *(_written(out) or ()), MANIFEST}, clean)
            for address, content in {**files, MANIFEST: manifest(files)}.items():
                (new / address).parent.mkdir(parents=True, exist_ok=True)
                (new / address).write_bytes(content)
            with uninterrupted():  # between the two renames there is no site
                _swap(out, new, old)
                shutil.rmtree(old, ignore_errors=True)
        for left in out.parent.glob(f"{glob.escape(prefix)}new-*"):  # by a build that was killed
            with suppress(OSError):
                if time.time() - left.stat().st_mtime > 600:
                    shutil.rmtree(left)
    except OSError as error:
        if isinstance(error, PermissionError) and new.exists() and out.exists():
            raise _in_use(out, error) from None
        raise BijlageError(f"cannot write the site: {error.strerror}", Place(out)) from None
    finally:
        shutil.rmtree(new, ignore_errors=True)


@contextmanager
def _alone(lock: Path) -> Iterator[None]:
    """One build at a time. Making a folder is a lock on every system, and on a shared drive too."""
    while True:
        try:
            lock.mkdir()
            break
        except FileExistsError:
            with suppress(FileNotFoundError):
                if abs(time.time() - lock.stat().st_mtime) > LOCK_SECONDS:
                    lock.rmdir()
            time.sleep(0.05)
    try:
        yield
    finally:
        with suppress(OSError):
            lock.rmdir()


def _in_use(out: Path, error: PermissionError) -> BijlageError:
    """Windows renames no folder while a program has a file in it open, and does not say which file."""
    for path in sorted(path for path in out.rglob("*") if path.suffix in DOCUMENTS):
        try:
            path.open("r+b").close()
        except PermissionError:
            return BijlageError("this file is open in another program; close it and build again", Place(path))
        except OSError:
            continue
    cause = "if a PDF or workbook in this folder is open, close it and build again"
    return BijlageError(f"cannot replace the site: {error.strerror}; {cause}", Place(out))


def _written(out: Path) -> list[str] | None:
    """What an earlier build wrote in `out`; None if none did."""
    if not (out / MANIFEST).is_file():
        return None
    lines = (out / MANIFEST).read_text("utf-8", "replace").splitlines()
    return lines[1:] if lines[:1] == [HEADER] else None


def _copy_foreign(out: Path, new: Path, ours: Collection[str], only_hidden: bool) -> None:
    """Carry over a host's CNAME, a .git folder or someone's notes."""
    for parent, folders, names in os.walk(out):
        here = Path(parent).relative_to(out)
        if only_hidden and parent == str(out):
            folders[:], names = (
                [name for name in found if name.startswith(".")] for found in (folders, names)
            )
        if not folders and not names:
            (new / here).mkdir(parents=True, exist_ok=True)
        for name in names + [folder for folder in folders if Path(parent, folder).is_symlink()]:
            address = (here / name).as_posix()
            if name.startswith("~$"):  # by which Excel and Word mark a file as open
                continue
            link = Path(parent, name).is_symlink()
            if address not in ours and not (link and any(a.startswith(f"{address}/") for a in ours)):
                (new / here).mkdir(parents=True, exist_ok=True)
                shutil.copy2(out / address, new / address, follow_symlinks=False)


def _swap(out: Path, new: Path, old: Path) -> None:
    if not out.exists():
        new.rename(out)
        return
    out.rename(old)
    try:
        new.rename(out)
    except OSError:
        old.rename(out)
        raise
