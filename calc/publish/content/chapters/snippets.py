"""Material's snippets: `--8<-- "file"` stands for the text of that file.

They are read here and not by pymdownx.snippets, so that their macros run, their comments stay out, and a
fault in one names its own file and line.
"""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from calc.errors import BijlageError, Place, Problems
from calc.publish.content.sources import CHAPTER_LIMIT, Source, read_chapter, require_inside

MARK = re.compile(r"""([ \t>]*)(;?)-+8<-+(?:[ \t]+(["'])(.+?)\3)?[ \t]*""")
SECTION = re.compile(r"-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]")
PART = re.compile(r"(.*?)(?::(\d*)(?::(\d*))?|:([A-Za-z][\w-]*))?")

Line = tuple[str, Place]


def included(source: Source, root: Path, options: Mapping[str, object], problems: Problems) -> Source:
    """The chapter with its snippets in it. `options` are those of pymdownx.snippets in mkdocs.yml."""
    appended = _names(options.get("auto_append"))
    if "8<" not in source.text and not appended:
        return source
    bases = [root / base for base in _names(options.get("base_path"))]
    reader = _Reader(root, [*bases, root, root / "docs", source.file.parent], problems)
    own = _lines(source.text, source.file)
    for name in appended:
        own += [("", Place(source.file)), (f'--8<-- "{name}"', Place(root / "mkdocs.yml"))]
    texts, places = zip(*reader.expanded(own, (source.file,)), strict=True)
    return replace(source, text="\n".join(texts), origins=places)


@dataclass(slots=True)
class _Reader:
    root: Path
    folders: Sequence[Path]
    problems: Problems
    size: int = 0

    def expanded(self, lines: Sequence[Line], within: tuple[Path, ...]) -> Iterator[Line]:
        listing = commented = False
        for text, place in lines:
            mark = None if commented else MARK.fullmatch(text)
            if "<!--" in (bare := re.sub(r"`[^`]*`", "", text)) or "-->" in bare:
                commented = bare.rfind("<!--") > bare.rfind("-->")
            if mark and mark[2]:
                yield text.replace(";", "", 1), place
            elif mark and not mark[4]:
                listing = not listing  # between two bare marks stands a file on each line
            elif mark or (listing and text.strip()):
                margin, name = (mark[1], mark[4]) if mark else (text[: -len(text.lstrip())], text.strip())
                with self.problems.collecting(place):
                    yield from ((margin + line, at) for line, at in self._snippet(name, within))
                    continue
                yield "", place
            else:
                yield text, place
        if listing:
            self.problems.add("a list of snippets is not closed with --8<--", Place(within[-1]))

    def _snippet(self, wanted: str, within: tuple[Path, ...]) -> Iterator[Line]:
        part = PART.fullmatch(wanted)
        assert part is not None
        name, first, last, section = part.groups()
        if name.startswith(";"):
            return
        file = next((folder / name for folder in self.folders if (folder / name).is_file()), None)
        if file is None:
            raise BijlageError(f"the snippet '{name}' is no file beside this one, in docs or in the project")
        require_inside(file, self.root)
        if file in within:
            raise BijlageError(f"the snippet '{name}' includes itself")
        text = read_chapter(file).rstrip("\n")
        self.size += len(text) + 1000
        if self.size > CHAPTER_LIMIT:
            raise BijlageError("the snippets make this chapter too long")
        lines = _lines(text, file)[max(int(first or 1), 1) - 1 : int(last) if last else None]
        if section:
            marks = {
                found.groups(): n for n, (line, _) in enumerate(lines) if (found := SECTION.search(line))
            }
            if ("start", section) not in marks:
                raise BijlageError(f"the snippet '{name}' has no section '{section}'")
            lines = lines[marks["start", section] : marks.get(("end", section))]
        if not (lines := [line for line in lines if not SECTION.search(line[0])]):
            return
        texts = textwrap.dedent("\n".join(line for line, _ in lines)).split("\n")
        yield from self.expanded(list(zip(texts, (at for _, at in lines), strict=True)), (*within, file))


def _lines(text: str, file: Path) -> list[Line]:
    return [(line, Place(file, number)) for number, line in enumerate(text.split("\n"), start=1)]


def _names(option: object) -> list[str]:
    return [str(name) for name in (option if isinstance(option, list) else [option]) if name]
