"""Writes a tree of tags of our own in place of WeasyPrint's.

That one follows the boxes of each page. So a table or paragraph falls apart at a page's end, cells name the
wrong header, bounding boxes are upside down and in pixels, and it knows no formulas, notes or contents.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any

import pydyf
import weasyprint.pdf

from calc.patches.weasyprint.replacing import replaced

POINTS = 0.75  # in a pixel


@dataclass(frozen=True, slots=True)
class Drawn:
    """A box with text or an image, on the page with this index."""

    page: int
    box: Any


@dataclass(frozen=True, slots=True)
class Clickable:
    page: int
    annotation: Any
    description: str


@dataclass(slots=True, eq=False)
class Tag:
    """An element of the structure. What is drawn and is in no tag becomes an artifact."""

    role: str
    kids: list[Tag | Drawn | Clickable] = field(default_factory=list)
    texts: dict[str, str] = field(default_factory=dict)  # Alt, ID, Lang
    attributes: dict[str, str | int | list[str]] = field(default_factory=dict)  # a str is a name

    def add(self, role: str) -> Tag:
        self.kids.append(tag := Tag(role))
        return tag

    def drawn(self) -> Iterator[Drawn]:
        for kid in self.kids:
            if isinstance(kid, Tag):
                yield from kid.drawn()
            elif isinstance(kid, Drawn):
                yield kid


def tagged_by(structure: Callable[[list[Any]], Tag]) -> AbstractContextManager[None]:
    """Write a PDF in this. `structure` gets the pages once they are drawn."""

    def add_tags(pdf: Any, document: Any, _version: object, streams: list[Any]) -> None:
        _Writer(pdf, document.pages, streams).write(structure(document.pages))

    return replaced((weasyprint.pdf, "add_tags", add_tags))


class _Writer:
    def __init__(self, pdf: Any, pages: list[Any], streams: list[Any]) -> None:
        self.pdf, self.pages, self.streams = pdf, pages, streams
        self.references = pdf.page_references
        self.owners: list[list[bytes | None]] = [[None] * len(stream._tags) for stream in streams]
        self.links: list[bytes] = []
        self.ids: dict[str, bytes] = {}

    def write(self, top: Tag) -> None:
        root = pydyf.Dictionary({"Type": "/StructTreeRoot"})
        self.pdf.add_object(root)
        root["K"] = pydyf.Array([self._element(top, root.reference)])
        owners = [pydyf.Array(owner or "null" for owner in page) for page in self.owners]
        parents = pydyf.Dictionary({"Nums": _flat(enumerate([*owners, *self.links]))})
        ids = pydyf.Dictionary({"Names": _flat((pydyf.String(id), self.ids[id]) for id in sorted(self.ids))})
        for key, tree in (("ParentTree", parents), ("IDTree", ids)):
            self.pdf.add_object(tree)
            root[key] = tree.reference
        root["ParentTreeNextKey"] = len(owners) + len(self.links)
        self.pdf.catalog["StructTreeRoot"] = root.reference
        self.pdf.catalog["MarkInfo"] = pydyf.Dictionary({"Marked": "true"})
        self.pdf.catalog["ViewerPreferences"] = pydyf.Dictionary({"DisplayDocTitle": "true"})
        for stream, page in zip(self.streams, self.owners, strict=True):
            operations = stream.stream
            for n, operation in enumerate(operations):
                if isinstance(operation, pydyf.Dictionary) and page[operation["MCID"]] is None:
                    operations[n - 1 : n + 2] = "/Artifact", "<</Type /Pagination>>", "BDC"

    def _element(self, tag: Tag, parent: bytes) -> bytes:
        element = pydyf.Dictionary({"Type": "/StructElem", "S": f"/{tag.role}", "P": parent})
        self.pdf.add_object(element)
        reference: bytes = element.reference
        element.update({key: pydyf.String(text) for key, text in tag.texts.items()})
        if "ID" in tag.texts:
            self.ids[tag.texts["ID"]] = reference
        attributes = {key: _value(value) for key, value in tag.attributes.items()}
        if tag.role in ("Figure", "Formula"):
            attributes |= self._bounds(tag)
        if attributes:
            element["A"] = pydyf.Dictionary(attributes)
        element["K"] = kids = pydyf.Array()
        for kid in tag.kids:
            if isinstance(kid, Tag):
                kids.append(self._element(kid, reference))
                continue
            page = self.references[kid.page]
            if isinstance(kid, Clickable):
                kid.annotation["StructParent"] = len(self.pages) + len(self.links)
                kid.annotation["Contents"] = pydyf.String(kid.description)
                self.links.append(reference)
                kids.append(pydyf.Dictionary({"Type": "/OBJR", "Obj": kid.annotation.reference, "Pg": page}))
            elif mark := self.streams[kid.page]._tags.get(kid.box):
                self.owners[kid.page][number := mark["mcid"]] = reference
                here = element.setdefault("Pg", page) == page
                kids.append(
                    number if here else pydyf.Dictionary({"Type": "/MCR", "Pg": page, "MCID": number})
                )
        return reference

    def _bounds(self, tag: Tag) -> dict[str, object]:
        """In points from the bottom left. What runs over two pages has none."""
        drawn = list(tag.drawn())
        if len({part.page for part in drawn}) != 1:
            return {}
        height = self.pages[drawn[0].page].height
        xs = [part.box.content_box_x() + side for part in drawn for side in (0, part.box.width)]
        ys = [height - part.box.content_box_y() - side for part in drawn for side in (0, part.box.height)]
        corners = (round(POINTS * number, 2) for number in (min(xs), min(ys), max(xs), max(ys)))
        return {"O": "/Layout", "BBox": pydyf.Array(corners)}


def _value(value: str | int | list[str]) -> object:
    if isinstance(value, list):
        return pydyf.Array(map(pydyf.String, value))
    return f"/{value}" if isinstance(value, str) else value


def _flat(pairs: Any) -> Any:
    return pydyf.Array(part for pair in pairs for part in pair)
