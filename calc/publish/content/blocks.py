"""Where Markdown's own lists and tables would change or drop what an author typed."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown
from markdown.blockprocessors import BlockProcessor
from markdown.extensions.tables import TableProcessor

MARK = re.compile(r"(?m)^( {0,3})\(?(\d+|[a-zA-Z]|[ivx]{2,5})[.)] +")
TENS = ("", "x", "xx", "xxx")
ROMAN = [ten + one for ten in TENS for one in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")]


class TypedList(BlockProcessor):
    """Lists with letters, and lists that keep their numbers where those skip. Markdown does the rest."""

    def test(self, parent: Element, block: str) -> bool:
        return bool(self._marks(parent, block)[1])

    def run(self, parent: Element, blocks: list[str]) -> None:
        kind, numbers = self._marks(parent, blocks[0])
        blocks[0] = MARK.sub(
            lambda mark: f"{mark[1]}{numbers[mark.start()]}. " if mark.start() in numbers else mark[0],
            blocks[0],
        )
        apart = SubElement(parent, "hr") if self._open(parent) not in (None, kind) else None
        self.parser.blockprocessors["olist"].run(parent, blocks)
        if apart is not None:
            parent.remove(apart)
        items = parent if parent.tag in ("ol", "ul") else parent[-1]
        if kind != "1" or parent.tag == "li":  # a theme would letter a list within a list
            items.set("type", kind)
        start = count = int(items.get("start", 1))
        typed = dict(zip(reversed(items), reversed(numbers.values()), strict=False))
        for item in items:
            if typed.get(item, count) not in (count, start):  # 1. 1. 1. asks to be counted
                item.set("value", str(typed[item]))
            count = int(item.get("value", count)) + 1

    def _open(self, parent: Element) -> str | None:
        """The kind of the list that a next item would join."""
        return parent[-1].get("type", "1") if len(parent) and parent[-1].tag == "ol" else None

    def _marks(self, parent: Element, block: str) -> tuple[str, dict[int, int]]:
        """The kind of list that this block is, and each item's number by its offset."""
        first = MARK.match(block)
        if first is None:
            return "", {}
        word, before = first[2], self._open(parent)
        roman = word in ROMAN and (len(word) > 1 or before == "i" or (word == "i" and before != "a"))
        kind = "1" if word.isdigit() else "i" if roman else "a" if word.islower() else "A"
        numbers: dict[int, int] = {}
        last = None
        for mark in MARK.finditer(block):
            number = _number(mark[2], kind)
            if number is not None and (kind == "1" or last is None or last < number <= last + 3):
                numbers[mark.start()] = last = number
        # "p. 14" and "A. Smith" open no list, nor do two authors' initials.
        if kind == "A":
            is_list = first[0].strip()[-1] == ")" or list(numbers.values())[:2] == [1, 2]
        else:
            is_list = kind in ("1", before) or word in ("a", "i") or len(numbers) > 1
        return kind, numbers if is_list and 0 in numbers else {}


def _number(word: str, kind: str) -> int | None:
    if kind == "1":
        return int(word) if word.isdigit() else None
    if kind == "i":
        return ROMAN.index(word) if word in ROMAN else None
    return number if len(word) == 1 and 0 < (number := ord(word) - ord(kind) + 1) <= 26 else None


class WholeTable(TableProcessor):
    """Notes the cells that Markdown leaves out of a row that is longer than its header."""

    dropped: list[str]

    def _build_row(self, row: str, parent: Element, align: list[str | None]) -> None:
        cells = self._split_row(row)  # type: ignore[attr-defined]
        self.dropped += filter(None, map(str.strip, cells[len(align) :]))
        super()._build_row(row, parent, align)  # type: ignore[misc]


def install(markdown: Markdown) -> list[str]:
    """Add both to a converter. Gives the list in which dropped cells are noted."""
    processors = markdown.parser.blockprocessors
    processors.register(TypedList(markdown.parser), "typed-list", 41)
    for name in ("olist", "ulist"):
        processors[name].INDENT_RE = re.compile(r" {4,7}(?:\(?(?:\d+|a|i)[.)]|[*+-]) +.*")  # type: ignore[attr-defined]
    table = WholeTable(markdown.parser, processors["table"].config)  # type: ignore[attr-defined]
    table.dropped = []
    processors.register(table, "table", 75)
    return table.dropped
