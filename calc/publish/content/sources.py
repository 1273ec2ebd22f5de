"""The files in a project's docs folder, in the order of the navigation."""

from __future__ import annotations

import os
import posixpath
import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path

import yaml

from calc.case.project import Project
from calc.errors import BijlageError, Place, Problems, nearest
from calc.inputs.text import MEGABYTE, read_bytes, read_text
from calc.language import ENGLISH, LANGUAGES, Language
from calc.publish.content.addresses import page_address
from calc.publish.content.stand_ins import CLOSE, OPEN

CHAPTER_LIMIT = 2 * MEGABYTE
FILE_LIMIT = 50 * MEGABYTE
FRONT_MATTER = re.compile(r"\A---[ \t]*\n(.*?\n)?---[ \t]*(?:\n|\Z)", re.DOTALL)
SNIPPETS = re.compile(r"""8<-+[ \t]+["'](.+?)["']|8<-+[ \t]*\n((?:.*\n)*?)[ \t]*-+8<-+""")
SETTINGS = {  # what front matter may hold, with the pattern of its value and how to say that
    "title": (r".+", "a line of text"),
    "description": (r"(?s).+", "text"),
    "lang": (r"[a-z]{2,3}(-[A-Za-z]+)?", "a language code such as en"),
    "order": (r"-?[0-9]{1,9}", "a whole number"),
    "pdf": (r"(?i)true|false|companion", "true or false, or companion"),
    "former_paragraphs": (
        r"(?:(?:[0-9]+[a-z]*(?:-[0-9]+[a-z]*)?)(?:=[0-9][0-9a-z.]*|=#[0-9]+)?(?:[\s,]+|$))+",
        "numbers such as 4-9, or 16=25 for a paragraph that is now randnummer 25, or 16=#12 in our count",
    ),
}
FOR_THE_THEME = ("hide", "icon", "search", "status", "subtitle", "tags")  # front matter that Material reads


@dataclass(frozen=True, slots=True)
class Source:
    """A Markdown file. In `text`, empty lines take the place of the front matter."""

    file: Path
    name: str  # from the docs folder: "wacc-drinkwater-2014/01-inleiding.md"
    annex: str | None
    meta: Mapping[str, str]
    text: str
    meta_lines: Mapping[str, int] = field(default_factory=dict)
    origins: tuple[Place, ...] = ()  # of each line of `text`, if that holds snippets
    front: str = ""  # the front matter as written, for the theme and other plugins

    @property
    def address(self) -> str:
        return page_address(self.name)

    @property
    def group(self) -> str:
        """What this page is rendered with: its annex, or nothing but itself."""
        return self.annex or self.name

    def language_code(self, project: Project) -> str:
        """What a browser is told. It may be a language that we have no words for."""
        if self.annex:
            return self.meta.get("lang", project.language_of(self.annex).code)
        return self.meta.get(
            "lang", ENGLISH.code if self.name.startswith("manual/") else project.language.code
        )

    def language(self, project: Project) -> Language:
        """That of our words and the numbers on this page. An annex has one throughout."""
        if self.annex:
            return project.language_of(self.annex)
        return LANGUAGES.get(self.language_code(project).partition("-")[0], project.language)

    @property
    def in_pdf(self) -> bool:
        return self.meta.get("pdf", "true").lower() != "false"

    @property
    def in_companion(self) -> bool:
        return self.meta.get("pdf", "").lower() == "companion"

    def place_of(self, *snippets: str) -> Place:
        """The place of the first of these that the file holds."""
        found = next((self.text.find(s) for s in snippets if s in self.text), None)
        return Place(self.file) if found is None else self.place_at(found)

    def place_at(self, offset: int) -> Place:
        return self.place(self.text.count("\n", 0, offset) + 1)

    def place(self, line: int) -> Place:
        """Where this line of `text` was written."""
        return self.origins[line - 1] if self.origins else Place(self.file, line)


@dataclass(frozen=True, slots=True)
class Docs:
    pages: tuple[Source, ...]
    files: dict[str, bytes]  # images and the like, by address


def read_docs(root: Path, annexes: Collection[str], problems: Problems, *, any_key: bool = False) -> Docs:
    """Read `root`/docs. A folder that is named after a case is that annex.

    With `any_key` front matter may hold what other plugins read.
    """
    pages, files = [], {}
    for path in _walk(root / "docs"):
        name = unicodedata.normalize("NFC", path.relative_to(root / "docs").as_posix())
        with problems.collecting(Place(path)):
            require_inside(path, root)
            if path.suffix == ".md":
                folder = name.partition("/")[0]
                pages.append(_source(path, name, folder if folder in annexes else None, any_key))
            else:
                files[name] = read_bytes(path, FILE_LIMIT)
    parts = _snippets(pages, files)
    return Docs(
        tuple(sorted((page for page in pages if page.name not in parts), key=_position)),
        {name: content for name, content in files.items() if name not in parts},
    )


def _snippets(pages: Collection[Source], files: Mapping[str, bytes]) -> set[str]:
    """The files that only exist to be included. Published as they are, they would show their comments."""
    texts = [page.text for page in pages if "8<" in page.text]
    texts += [text.decode(errors="replace") for text in files.values() if texts and b"--8<--" in text]
    named = {
        posixpath.basename(line.strip().partition(":")[0])
        for text in texts
        for mark in SNIPPETS.findall(text)
        for line in "".join(mark).split("\n")
    }
    untitled = [page.name for page in pages if named and not re.search(r"(?m)^# ", page.text)]
    return {
        name
        for name in (*files, *untitled)
        if (last := posixpath.basename(name)) in named and not any(f"{last})" in page.text for page in pages)
    }


def read_chapter(path: Path) -> str:
    return read_text(path, CHAPTER_LIMIT).replace(OPEN, "").replace(CLOSE, "")


def require_inside(path: Path, root: Path) -> None:
    """A link must not get a file from elsewhere on the machine published."""
    if not Path(os.path.realpath(path)).is_relative_to(root.resolve()):
        raise BijlageError("this file lies outside the project; put a copy in it", Place(path))


def _walk(folder: Path) -> list[Path]:
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        linked = [name for name in folders if Path(parent, name).is_symlink()]  # reported, not skipped
        kept = [name for name in names if not name.startswith((".", "~$")) and not name.endswith("~")]
        found += [Path(parent, name) for name in sorted(kept + linked)]
    return found


def _source(path: Path, name: str, annex: str | None, any_key: bool) -> Source:
    text = read_chapter(path)
    front = FRONT_MATTER.match(text)
    if front is None:
        return Source(path, name, annex, {}, text)
    lines = {line.partition(":")[0]: number for number, line in enumerate(front[0].split("\n"), start=1)}
    rest = "\n" * front[0].count("\n") + text[front.end() :]
    return Source(path, name, annex, _meta(front[1] or "", path, any_key), rest, lines, front=front[0])


def _meta(text: str, path: Path, any_key: bool) -> dict[str, str]:
    try:
        tree = yaml.compose(text, Loader=yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", "it is not YAML")
        place = Place(path, mark.line + 2 if mark else 1)
        raise BijlageError(f"cannot read the front matter: {cause}", place) from None
    if tree is None:
        return {}
    if not isinstance(tree, yaml.MappingNode):
        raise BijlageError("front matter consists of lines like 'title: Inleiding'", Place(path, 2))
    meta, problems = {}, Problems()
    for key, value in tree.value:
        place = Place(path, key.start_mark.line + 2)
        word = key.value if isinstance(key, yaml.ScalarNode) else "?"
        if word not in SETTINGS and (
            word in FOR_THE_THEME or (any_key and "did you mean" not in nearest(word, SETTINGS))
        ):
            continue
        if word not in SETTINGS:
            problems.add(f"unknown front matter '{word}'{nearest(word, SETTINGS)}", place)
        elif word in meta:
            problems.add(f"'{word}' is given twice", place)
        elif not isinstance(value, yaml.ScalarNode) or not re.fullmatch(SETTINGS[word][0], value.value):
            problems.add(f"'{word}' must be {SETTINGS[word][1]}", place)
        else:
            meta[word] = value.value
    problems.raise_any()
    return meta


def _position(source: Source) -> tuple[object, ...]:
    """Home, the annexes by the year in their id, the other pages, the other folders."""
    folder, _, rest = source.name.partition("/")
    if source.annex:
        year = re.search(r"(?<!\d)\d{4}(?!\d)", folder)
        group = (1, year[0] if year else "9999", folder)
    else:
        group = (3, "", folder) if rest else (0 if folder == "index.md" else 2, "", "")
    # Numbers count as numbers, so that 10-bijlage.md follows 9-conclusie.md.
    name = re.sub(r"[0-9]+", lambda digits: digits[0].zfill(9), source.name)
    return (*group, rest != "index.md", int(source.meta.get("order", 0)), name)
