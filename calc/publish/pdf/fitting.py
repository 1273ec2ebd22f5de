"""Gives a table that is too wide smaller type, and then a landscape page."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from calc.publish.pdf.markup import add_class, classes, text_of

# The text width of a portrait page in em of a table's type, at its normal and its smaller size.
ROOM, COMPACT_ROOM = 50, 58
SHORT = 20  # rows; a table of no more stays on one page


def fit_tables(root: Element) -> None:
    """Choose from an estimate, since to learn the real width the whole annex must be laid out."""
    for table in list(root.iter("table")):
        width = _least_width(table)
        for room in (ROOM, COMPACT_ROOM):
            if width > room:
                make_room(root, [table])
    for figure in root.iter("figure"):
        if len(figure.findall(".//tr")) <= SHORT and len(figure.findall(".//img")) <= 2 * SHORT:
            several_parts = "chart" in classes(figure) and len(figure.findall(".//img")) > 1
            if not several_parts and len(text_of(figure)) < 1500:
                add_class(figure, "whole")


def make_room(root: Element, tables: Iterable[Element]) -> bool:
    """Take the next step for each table. False if none was left."""
    parents = {child: parent for parent in root.iter() for child in parent}
    changed = False
    for table in tables:
        block = table
        while "chapter" not in classes(parents[block]):
            block = parents[block]
        if "compact" not in classes(table):
            add_class(table, "compact")
        elif "landscape" not in classes(block):
            siblings = list(parents[block])
            position = siblings.index(block)
            add_class(block, "landscape")
            while position and re.fullmatch("h[1-6]", str(siblings[position - 1].tag)):
                position -= 1
                add_class(siblings[position], "landscape")  # or it would be left behind
        else:
            continue
        changed = True
    return changed


def _least_width(table: Element) -> float:
    """In em, if every cell wraps wherever it can."""
    columns: dict[int, float] = defaultdict(float)
    for row in table.iter("tr"):
        column = 0
        for cell in row:
            span = int(cell.get("colspan", "1")) if cell.get("colspan", "1").isdigit() else 1
            text = "".join(cell.itertext()).strip()
            words = [text] if cell.tag == "td" and "number" in classes(cell) else re.split("[ \n]", text)
            if span == 1:
                widths = (sum(0.25 if c in ".,: \u00a0ilj" else 0.5 for c in word[:18]) for word in words)
                columns[column] = max(columns[column], max(widths) + 0.9)
            column += span
    return sum(columns.values())
