"""A stretch of paragraphs that grows as text is added: the body, a footnote or a table's cell."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from calc.publish.outputs.word.ooxml import letters, node

UPRIGHT, LANDSCAPE = 9070, 14000  # twips between the margins
SPACE = re.compile(r"[ \t\n\r\f]+")
# In Word's order.
LOOKS = {
    "bold": node("w:b"),
    "italic": node("w:i"),
    "struck": node("w:strike"),
    "size": None,
    "marked": node("w:highlight", val="yellow"),
    "underlined": node("w:u", val="single"),
    "lowered": node("w:vertAlign", val="subscript"),
    "raised": node("w:vertAlign", val="superscript"),
}


@dataclass(frozen=True, slots=True)
class Setting:
    """What text inherits from the markup around it. Styles go by their ids in word-styles.xml."""

    style: str = "BodyText"
    room: int = UPRIGHT
    indent: int = 0
    align: str | None = None
    with_next: bool = False
    lettering: str | None = None  # a character style
    looks: frozenset[str] = frozenset()
    size: int | None = None  # in half points
    link: tuple[str, str] | None = None  # the attribute of a hyperlink
    verbatim: bool = False
    lists: int = 0  # how many numbered lists it stands in

    def run(self, *content: Element) -> Element:
        looks = [node("w:rStyle", val=self.lettering)] if self.lettering else []
        for name, look in LOOKS.items():
            if look is None and self.size:
                looks.append(node("w:sz", val=self.size))
            elif look is not None and name in self.looks:
                looks.append(look)
        return node("w:r", node("w:rPr", *looks) if looks else None, *content)


@dataclass(slots=True)
class Story:
    """A paragraph opens with its first content, so markup that holds nothing leaves no empty line."""

    part: str  # "document" or "footnotes"
    blocks: list[Element] = field(default_factory=list)
    waiting: list[Element] = field(default_factory=list)  # goes before the next content, as a bookmark does
    number: Element | None = None  # of the next paragraph
    open: Element | None = None
    space: Setting | None = None  # of a space that counts only if more follows on the line
    at_start: bool = True  # of a line

    def write(self, text: str, setting: Setting) -> None:
        if setting.verbatim:
            for piece in filter(None, re.split(r"([\n\t])", text)):
                special = {"\n": "w:br", "\t": "w:tab"}.get(piece)
                self.add(setting, setting.run(node(special) if special else letters("w:t", piece)))
            return
        text = SPACE.sub(" ", text)
        if text.startswith(" "):
            self.space = self.space or setting
        if words := text.strip(" "):
            self.add(setting, setting.run(letters("w:t", words)))
            self.space = setting if text.endswith(" ") else None

    def add(self, setting: Setting, *content: Element) -> None:
        if self.open is None:
            self.open = node("w:p", self._properties(setting))
            self.blocks.append(self.open)
        if self.space and not self.at_start:
            self._append(self.space, self.space.run(letters("w:t", " ")))
        self.open.extend(self.waiting)
        for element in content:
            self._append(setting, element)
        self.waiting, self.space, self.at_start = [], None, False

    def break_line(self, setting: Setting) -> None:
        self.space = None
        self.add(setting, node("w:r", node("w:br")))
        self.at_start = True

    def close(self) -> None:
        self.open, self.space, self.at_start = None, None, True

    def add_table(self, table: Element, setting: Setting) -> None:
        """Word joins two tables that touch, and has no place in one for a number or a footnote's mark."""
        if self.number is not None or self.waiting or self._after_table:
            self.add(setting)
        self.close()
        self.blocks.append(table)

    def keep_together(self, first: int) -> None:
        """Keep the blocks from this one on one page, where they fit. A long table may still break."""
        for block in self.blocks[first:-1]:
            for properties in (block[-1] if block.tag == "w:tbl" else block).iter("w:pPr"):
                if all(one.tag != "w:keepNext" for one in properties):
                    properties.insert(1, node("w:keepNext"))

    def finished(self, setting: Setting) -> list[Element]:
        """A story ends in a paragraph."""
        if not self.blocks or self._after_table:
            self.close()
            self.add(setting)
        self.blocks[-1].extend(self.waiting)
        return self.blocks

    @property
    def _after_table(self) -> bool:
        return bool(self.blocks) and self.blocks[-1].tag == "w:tbl"

    def _append(self, setting: Setting, element: Element) -> None:
        assert self.open is not None
        parent = self.open
        if setting.link and not element.tag.startswith("m:"):
            if parent[-1].tag != "w:hyperlink" or parent[-1].attrib != dict([setting.link]):
                parent.append(Element("w:hyperlink", dict([setting.link])))
            parent = parent[-1]
        before = parent[-1] if len(parent) else None
        if (
            before is not None
            and (looks := _looks_of_text(element)) is not None
            and looks == _looks_of_text(before)
        ):
            before[-1].text = f"{before[-1].text}{element[-1].text}"
        else:
            parent.append(element)

    def _properties(self, setting: Setting) -> Element:
        number, self.number = self.number, None
        return node(
            "w:pPr",
            node("w:pStyle", val=setting.style),
            node("w:keepNext") if setting.with_next else None,
            number,
            node("w:spacing", before=160) if self._after_table and setting.style in SPACED else None,
            node("w:ind", left=setting.indent) if setting.indent else None,
            node("w:jc", val=setting.align) if setting.align else None,
        )


SPACED = ("BodyText", "NumberedParagraph", "ListParagraph", "Quote")  # have no room above them of their own


def _looks_of_text(run: Element) -> list[object] | None:
    """None for what is no run of plain text."""
    if run.tag != "w:r" or run[-1].tag != "w:t" or any(part.tag != "w:rPr" for part in run[:-1]):
        return None
    return [(look.tag, look.attrib) for looks in run[:-1] for look in looks]
