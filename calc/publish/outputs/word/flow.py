"""Walks the chapters' HTML and writes it in Word's terms. Markup that it does not know gives its text."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from urllib.parse import quote, unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calc.errors import BijlageError, Problems
from calc.publish.content import math
from calc.publish.content.document import Document
from calc.publish.content.printed.elements import SVG, classes
from calc.publish.content.printed.places import place_of
from calc.publish.outputs.word import pictures, tables
from calc.publish.outputs.word.equations import equation
from calc.publish.outputs.word.markup import BLOCKS, TOGETHER, line_of, margin_number, setting_of
from calc.publish.outputs.word.numbering import STEP, Numbering
from calc.publish.outputs.word.ooxml import TWIPS, field, for_word_only, letters, node
from calc.publish.outputs.word.package import Package
from calc.publish.outputs.word.story import LANDSCAPE, UPRIGHT, Setting, Story

MATHML = "{http://www.w3.org/1998/Math/MathML}math"
UNPRINTABLE = ("audio", "canvas", "embed", "iframe", "video")
TALLEST = 600  # points, which leaves a picture room for its title and source
NOTE_MARK = Setting(lettering="FootnoteReference")


class Flow:
    def __init__(self, document: Document, root: Element) -> None:
        self.document, self.root = document, root
        self.package, self.numbering, self.problems = Package(), Numbering(), Problems()
        self.notes: list[Element] = []
        self.landscape: set[Element] = set()  # blocks of the body
        self._counted_notes = 0
        self._ids = itertools.count(1)
        linked = {unquote(link.get("href", "")) for link in root.iter("a")}
        self._targets = {
            f"#{e.get('id')}": e for e in reversed(list(root.iter())) if f"#{e.get('id')}" in linked
        }
        self._bookmarks = {
            target: f"_Ref{n:09}" for n, target in enumerate(reversed(self._targets.values()), 1)
        }
        self._numbers = {
            holder: line_of(number)
            for paragraph in root.iter("p")
            if (number := margin_number(paragraph)) is not None
            for holder in (paragraph, number)
        }

    def visit(self, element: Element, story: Story, outer: Setting) -> None:
        names = classes(element)
        if "footnote" in names and "data-number" in element.attrib and story.part == "document":
            return self._footnote(element, story, outer)
        block = element.tag in BLOCKS or "math-display" in names
        setting = setting_of(element, outer)
        if block:
            story.close()
        first = len(story.blocks)
        turned = element.tag in ("figure", "table") and outer.room == UPRIGHT and story.part == "document"
        if turned := turned and not all(
            tables.fits(table, UPRIGHT - outer.indent) for table in element.iter("table")
        ):
            setting = replace(setting, room=LANDSCAPE)
        story.waiting += self._bookmark(element)
        self._write(element, story, setting)
        if block:
            story.close()
        if not TOGETHER.isdisjoint(names):
            story.keep_together(first)
        if turned:
            self.landscape.update(story.blocks[first:])

    def inside(self, element: Element, story: Story, setting: Setting) -> None:
        story.write(element.text or "", setting)
        for child in element:
            self.visit(child, story, setting)
            story.write(child.tail or "", setting)

    def _write(self, element: Element, story: Story, setting: Setting) -> None:
        tag = element.tag
        if tag != "p" and element in self._numbers and story.open is None:
            story.number = self.numbering.paragraph(self._numbers[element])
            story.add(replace(setting, lettering=None))
            story.at_start = True
        elif tag == "a" and "href" in element.attrib:
            self._link(element, story, setting)
        elif tag in ("ol", "ul"):
            self._list(element, story, setting)
        elif tag == "table":
            self._table(element, story, setting)
        elif tag == MATHML or "data-latex" in element.attrib:
            self._equation(element, story, setting)
        elif tag in ("img", f"{SVG}svg"):
            self._picture(element, story, setting, element.get("alt") or element.get("aria-label", ""))
        elif "chart-drawing" in classes(element):
            for n, part in enumerate(element.iter(f"{SVG}svg")):
                said = (
                    self.document.language.say("pdf.chart_continued") if n else element.get("aria-label", "")
                )
                self._picture(part, story, setting, said)
                story.close()
        elif tag == "br":
            story.break_line(setting)
        elif tag == "hr":
            story.add(replace(setting, style="Rule"))
        elif tag == "input" and element.get("type") == "checkbox":
            story.write("☑" if "checked" in element.attrib else "☐", setting)
        elif tag in UNPRINTABLE or (tag == "object" and "data" in element.attrib):
            with self._about(element, f"<{tag}>"):
                raise BijlageError('paper cannot show it; give it class="site-only"')
        else:
            self.inside(element, story, setting)

    @contextmanager
    def _about(self, element: Element, what: str) -> Iterator[None]:
        try:
            yield
        except BijlageError as error:
            place = place_of(element, self.root, self.document)
            self.problems.add(f"the Word file cannot hold {what}: {error}", place)

    def _bookmark(self, element: Element, *around: Element) -> list[Element]:
        if element not in self._bookmarks:
            return list(around)
        id = next(self._ids)
        start = node("w:bookmarkStart", id=id, name=self._bookmarks[element])
        return [start, *around, node("w:bookmarkEnd", id=id)]

    def _link(self, link: Element, story: Story, setting: Setting) -> None:
        address = link.attrib["href"]
        if not address.startswith("#"):
            id = self.package.relate(story.part, "hyperlink", quote(address, safe="%/:?#[]@!$&'()*+,;="))
            return self.inside(link, story, replace(setting, link=("r:id", id), lettering="Hyperlink"))
        target = self._targets.get(unquote(address))
        if target is None or "figure" in classes(link):
            return self.inside(link, story, setting)
        name, text = self._bookmarks[target], line_of(link)
        linked = replace(setting, link=("w:anchor", name), lettering=setting.lettering or "Reference")
        # A number that Word counts is a field, so that it follows when a reader inserts a paragraph or note.
        number = self._numbers.get(target) or target.get("data-number", "")
        if number and not len(link) and re.search(rf"(?<!\S){re.escape(number)}$", text):
            code = f"REF {name} \\r \\h" if target in self._numbers else f"NOTEREF {name} \\h"
            story.write(text.removesuffix(number), linked)
            story.add(linked, *field(code, [linked.run(letters("w:t", number))]))
        else:
            self.inside(link, story, linked)

    def _footnote(self, note: Element, story: Story, setting: Setting) -> None:
        """After a chapter that is left out the numbers skip, and Word can then only show them as marks."""
        number, id = note.attrib["data-number"], len(self.notes) + 1
        if number == str(self._counted_notes + 1):
            self._counted_notes += 1
            call, mark = [node("w:footnoteReference", id=id)], NOTE_MARK.run(node("w:footnoteRef"))
        else:
            call = [node("w:footnoteReference", customMarkFollows=1, id=id), letters("w:t", number)]
            mark = for_word_only(NOTE_MARK.run(letters("w:t", number)))  # LibreOffice would read 4 as 44
        story.add(replace(setting, link=None), *self._bookmark(note, NOTE_MARK.run(*call)))
        text = Story("footnotes", waiting=[mark, node("w:r", letters("w:t", " "))])
        self.inside(note, text, Setting("FootnoteText"))
        self.notes.append(node("w:footnote", *text.finished(Setting("FootnoteText")), id=id))

    def _list(self, items: Element, story: Story, setting: Setting) -> None:
        kind = items.get("type", "1ai"[min(setting.lists, 2)]) if items.tag == "ol" else None
        inner = replace(setting, indent=setting.indent + STEP, lists=setting.lists + (kind is not None))
        if story.number is not None:  # an item that opens with a list
            story.add(setting)
            story.close()
        story.write(items.text or "", inner)
        number = _whole(items.get("start"), 1)
        for item in items:
            if item.tag == "li":
                number = _whole(item.get("value"), number)
                story.number = self.numbering.item(items, number, kind)
                number += 1
            self.visit(item, story, inner)
            if story.number is not None:  # an empty item keeps its place in the count
                story.add(inner)
            story.write(item.tail or "", inner)

    def _table(self, table: Element, story: Story, setting: Setting) -> None:
        def fill(cell: Element | None, inner: Setting) -> list[Element]:
            text = Story(story.part, waiting=marks[:])
            marks.clear()
            if cell is not None:
                self.visit(cell, text, inner)
            return text.finished(inner)

        for caption in table.findall("caption"):
            self.visit(caption, story, setting)
        marks = [
            mark for row in table.findall("*/tr") + table.findall("*[tr]") for mark in self._bookmark(row)
        ]
        if table.find("*/tr/*") is not None:
            with self._about(table, "this table"):
                story.add_table(tables.table(table, setting, fill), setting)

    def _equation(self, element: Element, story: Story, setting: Setting) -> None:
        latex, apart = element.get("data-latex"), setting.style == "Equation"
        with self._about(element, f"the formula '{element.get('alt', line_of(element))}'"):
            mathml = (
                element if latex is None else ElementTree.fromstring(math.as_mathml(latex, display=apart))
            )
            written = equation(mathml)
            if apart:
                side = node("m:oMathParaPr", node("m:jc", val=setting.align or "left"))
                written = node("m:oMathPara", side, written)
            story.add(setting, written)

    def _picture(self, element: Element, story: Story, setting: Setting, description: str) -> None:
        tallest = TALLEST if setting.room <= UPRIGHT and story.part == "document" else TALLEST / 2
        with self._about(element, f"the image '{element.get('src', 'svg')[:70]}'"):
            room = (setting.room - setting.indent) / TWIPS
            shown = pictures.picture(element, self.document.files, room, tallest)
            relation = self.package.embed(story.part, shown.content, shown.suffix)
            story.add(setting, node("w:r", pictures.drawing(shown, relation, next(self._ids), description)))


def _whole(text: str | None, otherwise: int) -> int:
    return int(text) if text and text.isdecimal() else otherwise
