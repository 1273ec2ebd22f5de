"""A footnote cannot run over two pages. One that is too long for that goes to the end of its chapter."""

from __future__ import annotations

from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement

from calc.language import Language
from calc.publish.content.printed.elements import text_of, with_class

LONGEST = 30  # lines, which is nearly half a page
LETTERS = 135  # on a line


def lines_of(note: Element) -> float:
    blocks = sum(part.tag in ("p", "li", "tr", "br", "dt", "dd") for part in note.iter())
    pictures = sum(2 if "math" in image.get("class", "") else 14 for image in note.iter("img"))
    code = sum("".join(part.itertext()).count("\n") for part in note.iter("pre"))
    return len(text_of(note)) / LETTERS + 1 + blocks + pictures + code


def move_long(root: Element, language: Language) -> None:
    move(root, [note for note in with_class(root, "footnote") if lines_of(note) > LONGEST], language)


def move(root: Element, notes: Iterable[Element], language: Language) -> bool:
    """Leave a reference at the foot in the place of these notes. False if all were moved before."""
    wanted = {note for note in notes if "data-moved" not in note.attrib}
    for chapter in list(with_class(root, "chapter")) if wanted else ():
        for note in [note for note in chapter.iter() if note in wanted]:
            number = note.get("data-number", "")
            whole = SubElement(chapter, "div", {"class": "long-note", "id": f"voetnoot-{number}-tekst"})
            title = SubElement(whole, "p", {"class": "long-note-title"})
            title.text, title.tail = language.say("chapters.footnote", number=number), note.text
            whole.extend(note)
            note[:], note.text = [], None
            note.set("data-moved", "")
            SubElement(note, "a", href=f"#{whole.get('id')}").text = language.say("pdf.long_note")
    return bool(wanted)
