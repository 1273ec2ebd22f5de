"""An annex under another id, as a draft: its case, its tables and its chapters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from calc.case import published, unrounded
from calc.case.case import Case
from calc.case.load import CASE_FILE
from calc.draft.editing import with_keys
from calc.errors import BijlageError, Place
from calc.inputs.text import read_bytes, read_text

_CALL = re.compile(r"\{\{.*?\}\}", re.DOTALL)
_QUOTED = r"""(?:"[^"]*"|'[^']*')"""
_PUBLISHED = re.compile(rf"\bpublished\(\s*((?:name\s*=\s*)?{_QUOTED})((?:{_QUOTED}|[^\"')])*?),?\s*\)")


@dataclass(frozen=True, slots=True)
class Copy:
    files: dict[str, bytes]
    """By path from the root of the project."""
    notes: list[str]
    """What its author must know of what stayed behind."""


def project_of(case: Case) -> Path | None:
    return case.folder.parent.parent if case.folder.parent.name == "data" else None


def files_in(folder: Path, root: Path) -> Iterator[tuple[str, Path]]:
    """With their names from the folder, less hidden files and those of Python and of an open workbook."""
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder)
        if not any(part.startswith((".", "~$", "__pycache__")) for part in name.parts) and path.is_file():
            if not path.resolve().is_relative_to(root.resolve()):
                raise BijlageError("this file lies outside the project; put a copy in it", Place(path))
            yield name.as_posix(), path


def copied(case: Case, id: str, *, amending: bool) -> Copy:
    """The copy is no longer the publication, so the printed figures stay behind with the old annex."""
    root = project_of(case)
    files = {f"data/{id}/{name}": read_bytes(path) for name, path in files_in(case.folder, case.folder)}
    added = {"amends": case.id, "mark_changes": "true"} if amending else {}
    # An amended reconstruction is one still, and keeps the randnummers in its margin.
    dated = ("reference", "date") if amending else ("publication", "reference", "date")
    removed = (*dated, "amends", "mark_changes")
    text = with_keys(read_text(case.folder / CASE_FILE), added=added | {"draft": "true"}, removed=removed)
    files[f"data/{id}/{CASE_FILE}"] = text.encode()
    left = [f"'{key}'" for key in dated if getattr(case.about, key)]
    # The assumed digits fit the old figures. An amendment keeps them, or it would differ from the start.
    behind = [published.FILE] if amending else [published.FILE, unrounded.FILE]
    left += [name for name in behind if files.pop(f"data/{id}/{name}", None) is not None]
    notes = [f"not copied, as they belong to the old decision: {', '.join(left)}"] if left else []
    if amending and case.about.publication:
        notes.append("'publication' still names the old decision; name the amended one, or remove it")

    for name, path in files_in(root / "docs" / case.id, root) if root else ():
        address = f"docs/{id}/{name}"
        if path.suffix != ".md":
            files[address] = read_bytes(path)
            continue
        text = read_text(path)
        if not amending and calls_changes(text):
            text = _without_changes(text)
        if not amending and any(_PUBLISHED.search(call) for call in _CALL.findall(text)):
            notes.append(f"{address} quoted the old publication, and now shows the computed figures there")
        if text.strip():
            files[address] = _readdressed(text, case.id, id, amending).encode()
    return Copy(files, notes)


def calls_changes(text: str) -> bool:
    return any(re.match(r"\{\{\s*changes\(", call) for call in _CALL.findall(text))


def _without_changes(text: str) -> str:
    """A first version has no changes. A chapter that held nothing else goes as a whole."""
    rest = re.sub(r"\{\{\s*changes\(\s*\)\s*\}\}", "", text)
    return "" if re.fullmatch(r"(?s:---\n.*?\n---\n)?\s*#[^\n]*\s*", rest) else rest


def _readdressed(text: str, old: str, new: str, amending: bool) -> str:
    """What the chapter said of its own annex, it says of the copy; what it quoted stays the old one's."""
    itself = rf"""["']{re.escape(old)}["']"""

    def quoted(call: re.Match[str]) -> str:
        name, rest = call.groups()
        if not re.search(r"\bcase\s*=", rest):
            return f'published({name}{rest}, case="{old}")' if amending else f"value({name})"
        return f"value({name})" if not amending and re.search(itself, rest) else call[0]

    def readdressed(call: re.Match[str]) -> str:
        if _PUBLISHED.search(call[0]):
            return _PUBLISHED.sub(quoted, call[0])
        place = "" if "comparison(" in call[0] else r"\bcase\s*=\s*"
        return re.sub(rf"""({place}["']){re.escape(old)}(?=["':])""", rf"\g<1>{new}", call[0])

    # Its downloads, and its own files where a link or a snippet goes by way of the folder's name.
    ending = r"(?=/|(?:-toelichting)?\.(?:pdf|xlsx|docx)\b)"
    own_files = rf"""(\.\./(?:pdf/|xlsx/|docx/)?|["']docs/){re.escape(old)}{ending}"""
    return _CALL.sub(readdressed, re.sub(own_files, rf"\g<1>{new}", text))
