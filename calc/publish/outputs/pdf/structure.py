"""The tags of the PDF: what each part of the document is, in the order in which it is read."""

from __future__ import annotations

import re
from typing import Any
from xml.etree.ElementTree import Element

from calc.patches.weasyprint.layout import boxes, content_of, laid_out_children, page_box
from calc.patches.weasyprint.tags import Clickable, Drawn, Tag
from calc.publish.content.printed.elements import SVG, classes, text_of
from calc.publish.outputs.pdf.headers import cells_of
from calc.publish.outputs.pdf.markup import parents_in

BY_CLASS = {"contents-list": "TOC", "footnote": "Note", "long-note": "Note", "footnote-again": "Reference"}
BY_CLASS |= {"math": "Formula", "symbol": "Formula"}
BY_NAME = {
    **dict.fromkeys(("p", "pre", "summary"), "P"),
    **dict.fromkeys(("ul", "ol", "dl"), "L"),
    **dict.fromkeys(("div", "figure", "details", "aside"), "Div"),
    **dict.fromkeys(("img", "object", "embed", f"{SVG}svg"), "Figure"),
    **dict.fromkeys(("caption", "figcaption"), "Caption"),
    **{"section": "Sect", "blockquote": "BlockQuote", "q": "Quote", "code": "Code"},
    **{"table": "Table", "thead": "THead", "tbody": "TBody", "tfoot": "TFoot", "tr": "TR"},
    **{"th": "TH", "td": "TD"},
}
GROUPS = ("Document", "Sect", "Div", "BlockQuote", "Note")  # these hold paragraphs, and no text of their own
INLINE = ("Link", "Span", "Code", "Quote", "Reference", "Formula")
NUMBERING = {"decimal": "Decimal", "lower-alpha": "LowerAlpha", "upper-alpha": "UpperAlpha", "disc": "Disc"}
NUMBERING |= {
    "lower-roman": "LowerRoman",
    "upper-roman": "UpperRoman",
    "circle": "Circle",
    "square": "Square",
}


def structure_of(root: Element, pages: list[Any]) -> Tag:
    """One tag for an element of the HTML, over however many pages it runs."""
    tree = _Tree(root)
    for tree.page, page in enumerate(pages):
        for box in content_of(page_box(page)):
            tree.read(box, repeated=False)
    tree.name_headers()
    tree.restore_order()
    return tree.top


class _Tree:
    def __init__(self, root: Element) -> None:
        self.parents = parents_in(root)
        self.top = Tag("Document")
        self.tags: dict[Element, Tag] = {root: self.top}  # where an element's content goes
        self.labels: dict[Element, Tag] = {}
        self.above: dict[Tag, Tag] = {}
        self.loose: set[Tag] = set()  # the paragraphs that we put around bare text
        self.first_page: dict[Element, int] = {}
        self.levels: list[int] = []  # of the headings that the next one stands under
        self.page = 0

    def read(self, box: Any, *, repeated: bool) -> None:
        """A table's header is `repeated` on its later pages, where it is no content."""
        element, part = box.element, str(box.element_tag).partition("::")[2]
        if element is not None:
            if element.tag in ("thead", "tfoot"):
                repeated = self.first_page.setdefault(element, self.page) != self.page
            if part == "footnote-call":
                self._call(element)
            tag = self._tag(element)
            if part in ("marker", "footnote-marker", "footnote-call"):
                tag = self.labels.get(element, tag) if part != "footnote-marker" else self._marker(tag)
            if (
                part == "marker"
                and (kind := NUMBERING.get(box.style["list_style_type"]))
                and tag.role == "Lbl"
            ):
                self.above[self.above[tag]].attributes = {"O": "List", "ListNumbering": kind}
            if box.link_annotation:
                self._link(element, box.link_annotation)
            if getattr(box, "is_leader", False):
                return
            drawn = isinstance(box, boxes.TextBox | boxes.ReplacedBox) and not repeated
            if drawn and (tag.role not in GROUPS or getattr(box, "text", "x").strip()):
                self._for_text(tag).kids.append(Drawn(self.page, box))
        for child in laid_out_children(box):
            self.read(child, repeated=repeated)

    def name_headers(self) -> None:
        tables = [element for element in self.tags if element.tag == "table"]
        for number, table in enumerate(tables, start=1):
            tagged = {
                cell: tag
                for cell in cells_of(table)
                if (tag := self.tags.get(cell.element)) is not None and tag.role in ("TH", "TD")
            }
            names = {c: f"t{number}-{c.rows.start}-{c.columns.start}" for c in tagged if c.scope}
            for cell, tag in tagged.items():
                tag.attributes = {"O": "Table"}
                for key, span in (("RowSpan", cell.rows), ("ColSpan", cell.columns)):
                    tag.attributes |= {key: len(span)} if len(span) > 1 else {}
                if cell.scope:
                    tag.texts["ID"] = names[cell]
                    tag.attributes["Scope"] = cell.scope
                if ids := [names[header] for header in cell.headers if header in names]:
                    tag.attributes["Headers"] = ids

    def restore_order(self) -> None:
        """A table or picture that moved to fill a page is read where it was written."""
        for element, tag in self.tags.items():
            if element.tag in ("section", "div"):
                own = (self.tags.get(child) for child in element)
                written = [kid for kid in dict.fromkeys(own) if kid and self.above.get(kid) is tag]
                among, ordered = set(map(id, written)), iter(written)
                tag.kids = [next(ordered) if id(kid) in among else kid for kid in tag.kids]

    def _add(self, parent: Tag, role: str) -> Tag:
        parent = self._for_text(parent) if role in INLINE else parent
        self.above[tag := parent.add(role)] = parent
        return tag

    def _for_text(self, tag: Tag) -> Tag:
        if tag.role == "L":  # text that stands in a list, outside its items
            return self._add(self._add(tag, "LI"), "LBody")
        if tag.role not in GROUPS:
            return tag
        if tag.kids and isinstance(last := tag.kids[-1], Tag) and last in self.loose:
            return last
        self.loose.add(paragraph := self._add(tag, "P"))
        return paragraph

    def _tag(self, element: Element) -> Tag:
        if element not in self.tags:
            parent = self._tag(self.parents[element])
            self.tags[element] = tag = self._new(element, parent)
            if lang := element.get("lang"):
                self.tags[element] = tag = self._add(parent, "Span") if tag is parent else tag
                tag.texts["Lang"] = lang
        return self.tags[element]

    def _new(self, element: Element, parent: Tag) -> Tag:
        """The tag for this element, or `parent` if it needs none."""
        name = str(element.tag)
        role = next((BY_CLASS[word] for word in classes(element) if word in BY_CLASS), BY_NAME.get(name))
        if parent.role == "Formula" or (name == "div" and role == "Div" and parent.role == "L"):
            return parent
        if name in ("li", "dt", "dd") and parent.role == "L":
            return self._item(element, parent)
        if parent.role == "L":
            parent = self._for_text(parent)
        if parent.role == "TOC":
            return self._add(self._add(parent, "TOCI"), "Reference")
        if re.fullmatch("h[1-6]", name):  # a level that the author skipped is not skipped here
            self.levels = [*(level for level in self.levels if level < int(name[1])), int(name[1])]
            role = f"H{len(self.levels)}"
        elif name == "a" and "href" in element.attrib:
            role = "Link"
        while role == "Note" and parent.role in INLINE:
            parent = self.above[parent]
        if role is None:
            return parent
        tag = self._add(parent, role)
        if role == "Note":
            tag.texts["ID"] = f"note-{len(self.tags)}"
        elif role in ("Figure", "Formula"):
            tag.texts["Alt"] = element.get("alt") or element.get("aria-label") or text_of(element)
        return tag

    def _item(self, element: Element, items: Tag) -> Tag:
        """A term is the label of an item, and its meanings are the body."""
        if element.tag == "dd" and items.kids and isinstance(item := items.kids[-1], Tag):
            last = item.kids[-1]
            return last if isinstance(last, Tag) and last.role == "LBody" else self._add(item, "LBody")
        item = self._add(items, "LI")
        if element.tag == "li":
            self.labels[element] = self._add(item, "Lbl")
        return self._add(item, "Lbl" if element.tag == "dt" else "LBody")

    def _call(self, note: Element) -> None:
        """The note follows its call, wherever on the page it stands."""
        if note not in self.labels:
            self.labels[note] = self._add(self._tag(self.parents[note]), "Reference")

    def _marker(self, note: Tag) -> Tag:
        first = note.kids[0] if note.kids else None
        return first if isinstance(first, Tag) and first.role == "Lbl" else self._add(note, "Lbl")

    def _link(self, element: Element, annotation: Any) -> None:
        while "href" not in element.attrib and element in self.parents:
            element = self.parents[element]
        description = text_of(element) or " ".join(image.get("alt", "") for image in element.iter("img"))
        self._tag(element).kids.append(
            Clickable(self.page, annotation, description or element.get("href", ""))
        )
