"""A new project from a user's own annex: the copy, and whatever else of the old project it names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote

import yaml

from calc.case.case import Case
from calc.case.project import Project, bundled_root
from calc.draft.copying import Copy, copied, files_in, project_of
from calc.draft.editing import with_keys
from calc.draft.project import project_files
from calc.errors import BijlageError, Place
from calc.inputs.text import read_bytes, read_text

SETTINGS = "mkdocs.yml"
_OF_THE_OLD_SITE = ("nav", "site_url", "site_dir")
_CODE = re.compile(r"""\b(?:custom_dir|include_dir|module_name):\s*["']?([^\s"',}]+)""")
_WORD = re.compile(r"""["']([^"'\n]+)["']|\]\(<([^>\n]+)>|([^\s"'()\[\]<>,:#]+)""")


def own_annex(path: str) -> Case:
    """By its folder in data or docs, its id in the current project, or a project that has no other."""
    folder = Path(path).resolve()
    if ids := Project(folder).ids:
        if len(ids) > 1:
            choices = ", ".join(str(Path(path, "data", id)) for id in ids)
            raise BijlageError(f"this project has several annexes; choose from {choices}", Place(folder))
        return Project(folder).case(folder / "data" / ids[0])
    if folder.parent.name == "docs" and folder.name in Project(root := folder.parent.parent).ids:
        return Project(root).case(root / "data" / folder.name)
    return Project.find().case(path)


def successor(case: Case, id: str) -> Copy:
    root = project_of(case)
    if root is None or not any((root / "docs" / case.id).rglob("*.md")):
        raise BijlageError(
            f"this case has no chapters: its project has no docs/{case.id}", Place(case.folder)
        )
    copy = copied(case, id, amending=False)
    files = project_files(case.language) | copy.files
    chapters = [content.decode() for name, content in copy.files.items() if name.endswith(".md")]
    needed = [path for text in chapters for path in _named(text, root, root / "docs" / case.id)]
    if root != bundled_root():
        if (root / SETTINGS).is_file():
            files[SETTINGS] = _own_settings(root / SETTINGS).encode()
        settings = files[SETTINGS].decode()
        needed += [*_named(settings, root, root), *_code_of(settings, root)]

    project = Project(root)
    shown = [
        other for other in project.ids if other != case.id and any(_asks_for(other, t) for t in chapters)
    ]
    others = {*_lenders(case), *shown, *(name for other in shown for name in _lenders(project.case(other)))}
    if id in others:
        raise BijlageError(f"the annex takes figures from '{id}', so give the new project another name")
    needed += [root / "data" / other for other in sorted(others)]
    for path in needed:
        found = [file for _, file in files_in(path, root)] if path.is_dir() else filter(Path.is_file, [path])
        for file in found:
            if not file.is_relative_to(root / "docs" / case.id):
                files.setdefault(file.relative_to(root).as_posix(), read_bytes(file))
    beside = sorted(others.intersection(project.ids))
    notes = [f"data/{other}/ came along without its chapters: the annex uses its figures" for other in beside]
    return Copy(files, copy.notes + notes)


def _own_settings(file: Path) -> str:
    try:
        return with_keys(read_text(file), added={}, removed=_OF_THE_OLD_SITE)
    except (yaml.YAMLError, AttributeError):
        raise BijlageError("these settings cannot be read; bijlage build says why", Place(file)) from None


def _asks_for(other: str, chapter: str) -> bool:
    return bool(re.search(rf"""["']{re.escape(other)}["':]""", chapter))


def _lenders(case: Case) -> Iterator[str]:
    for id, lender in case.lenders.items():
        yield id
        yield from _lenders(lender)


def _named(text: str, root: Path, beside: Path) -> Iterator[Path]:
    """The project's files that a text names, such as pictures, snippets, styles and hooks; never a case's."""
    for word in dict.fromkeys("".join(found) for found in _WORD.findall(text) if "." in "".join(found)):
        for base in dict.fromkeys((beside, root, root / "docs")):
            with suppress(OSError, ValueError):  # most words are no path at all
                path = (base / unquote(word)).resolve()
                if path.is_file() and path.is_relative_to(root) and not path.is_relative_to(root / "data"):
                    yield path


def _code_of(settings: str, root: Path) -> Iterator[Path]:
    """The project's own templates and macros."""
    for name in ("main", *_CODE.findall(settings)):
        for path in ((root / name).resolve(), (root / f"{name}.py").resolve()):
            if root in path.parents:
                yield path
