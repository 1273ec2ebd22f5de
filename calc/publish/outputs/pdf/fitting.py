"""Finds room for a wide table: smaller type, the full width of its formula block, a landscape page."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from calc.publish.content.printed.elements import classes, text_of, with_class
from calc.publish.outputs.pdf.markup import add_class, parents_in

# Widths in em of a table's type, as page.print.css has them.
PORTRAIT, LANDSCAPE, SIDE = 50.3, 79.6, 24.2
COMPACT, TIGHT = 7.8 / 9, 6.8 / 9
UPRIGHT = (
    10  # columns: eight of figures, their label and one more. So few get the smallest type before a turn.
)
SHORT = 20  # rows; a table of no more stays on one page
LONG = 18  # lines; a row of more may run over two pages
CONCLUSION = 4  # lines
LETTERS = 105  # on a line


@dataclass(frozen=True, slots=True)
class _Setting:
    """A table, and the elements around it up to and including its chapter."""

    table: Element
    around: list[Element]

    @property
    def block(self) -> Element:
        return [self.table, *self.around][-2]

    @property
    def sides(self) -> Element | None:
        """The two halves of a formula block, if the table stands in one."""
        return next((element for element in self.around if classes(element) == ["formula-sides"]), None)

    @property
    def room(self) -> float:
        width = (
            SIDE if self.sides is not None else LANDSCAPE if "landscape" in classes(self.block) else PORTRAIT
        )
        names = classes(self.table)
        # A tight table also has less padding, and its headers are hyphenated.
        return 1.15 * width / TIGHT if "tight" in names else width / COMPACT if "compact" in names else width

    def widen(self) -> bool:
        """Take the next step. False if none is left."""
        if "compact" not in classes(self.table):
            add_class(self.table, "compact")
            return True
        if any("footnote" in classes(element) for element in self.around):
            return False
        upright = self.sides is None and "landscape" not in classes(self.block)
        if upright and "tight" not in classes(self.table) and len(_least_widths(self.table)) <= UPRIGHT:
            add_class(self.table, "tight")
            return True
        if self.sides is not None:
            add_class(self.sides, "stacked")
        elif "landscape" not in classes(self.block):
            siblings = list(self.around[-1])
            position = siblings.index(self.block)
            add_class(self.block, "landscape")
            while position and re.fullmatch("h[1-6]", str(siblings[position - 1].tag)):
                position -= 1
                add_class(siblings[position], "landscape")  # or it would be left behind
        else:
            return False
        self.table.set(
            "class", " ".join(name for name in classes(self.table) if name not in ("compact", "tight"))
        )
        return True


def fit_tables(root: Element) -> None:
    """Choose from an estimate, since to learn the real width the whole annex must be laid out."""
    for table, setting in _settings(root).items():
        width = sum(_least_widths(table))
        while width > setting.room and setting.widen():
            pass


def keep_together(root: Element) -> None:
    """Mark what is short enough to move to the next page as a whole, and what is too long for that."""
    for row in root.iter("tr"):
        if _lines(row) > LONG:
            add_class(row, "long")
    for figure in root.iter("figure"):
        in_parts = "chart" in classes(figure) and len(figure.findall(".//img")) > 1
        for part in _parts_of_formula(figure) if "formula" in classes(figure) else [figure]:
            if not in_parts and len(part.findall(".//tr")) <= SHORT and len(text_of(part)) < 1500:
                add_class(part, "whole")
    for chapter in with_class(root, "chapter"):
        _join_conclusions([block for block in chapter if "remark-links" not in classes(block)])
    for chapter in list(with_class(root, "chapter"))[-1:]:  # or a line or two may end up on the last page
        if len(text_of(chapter)) < 1000 and not any(part.tag in ("figure", "img") for part in chapter.iter()):
            add_class(chapter, "whole")


def _parts_of_formula(figure: Element) -> list[Element]:
    """A page may end before a table that has the whole width, but not between a formula and its legend."""
    parts = figure.findall("div")
    for part in parts[1:]:
        if part.find(".//table") is None or "formula-sides" in classes(part):
            add_class(part, "joined")
    return parts


def _join_conclusions(blocks: list[Element]) -> None:
    """A section that ends in a block and a short paragraph, in either order, ends in its conclusion."""
    kinds = "".join(map(_kind, blocks))
    for found in re.finditer("(?:(?<=f)h?p|(?<=p)f)(?=[hH]|$)", kinds):
        add_class(blocks[found.start()], "joined")


def _kind(block: Element) -> str:
    if re.fullmatch("h[1-6]", str(block.tag)):
        return "H" if block.tag in ("h1", "h2") or list(with_class(block, "heading-number")) else "h"
    if block.tag == "p" and _lines(block) <= CONCLUSION:
        return "p"
    return "f" if "formula" in classes(block) else "-"


def _lines(block: Element) -> float:
    """Roughly, of a row or a paragraph."""
    parts = [len("".join(cell.itertext())) for cell in block] if block.tag == "tr" else []
    letters = len("".join(block.itertext())) + max(parts, default=0)
    return letters / LETTERS + len(block.findall(".//br") + block.findall(".//li"))


def make_room(root: Element, tables: Iterable[Element]) -> bool:
    """Widen the place of tables that turned out not to fit. False if nothing more can be done."""
    settings = _settings(root)
    widened = [settings[table].widen() for table in tables if table in settings]
    return any(widened)


def _settings(root: Element) -> Mapping[Element, _Setting]:
    found = {}
    for chapter in with_class(root, "chapter"):
        parents = parents_in(chapter)
        for table in chapter.iter("table"):
            around = [parents[table]]
            while around[-1] is not chapter:
                around.append(parents[around[-1]])
            found[table] = _Setting(table, around)
    return found


def _least_widths(table: Element) -> list[float]:
    """Of each column in em, if every cell wraps wherever it can."""
    columns: dict[int, float] = defaultdict(float)
    for row in table.iter("tr"):
        column = 0  # from the right, where the second row of a header has its cells
        for cell in reversed(row):
            span = cell.get("colspan", "1")
            if span == "1":
                columns[column] = max(columns[column], _widest_word(cell, first=cell is row[0]) + 0.9)
            column += int(span) if span.isdigit() else 1
    return list(columns.values())


def _widest_word(cell: Element, *, first: bool) -> float:
    words = re.split(r"[ \n]|(?<=\w-)(?=\D)", "".join(cell.itertext()))
    longest = 12 if cell.tag == "td" and not first and "number" not in classes(cell) else None  # hyphenated
    widths = [sum(_advance(letter) for letter in word[:longest]) for word in words]
    formulas = (re.search(r"width:([\d.]+)em", image.get("style", "")) for image in cell.iter("img"))
    return max([*widths, *(float(found[1]) for found in formulas if found)]) * (
        1.04 if cell.tag == "th" else 1
    )


def _advance(letter: str) -> float:
    for letters, width in (("\u00a0.,:il'j", 0.25), ("()frt-I", 0.33), ("%mwMW", 0.8), ("bdhnopqu", 0.55)):
        if letter in letters:
            return width
    return 0.6 if letter.isupper() else 0.5
