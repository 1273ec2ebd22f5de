"""Lays a document out, checks the pages and writes them."""

from __future__ import annotations

import datetime
import gc
import logging
import posixpath
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from typing import Any
from urllib.parse import unquote
from xml.etree import ElementTree

import weasyprint
from weasyprint.text.fonts import FontConfiguration

from calc.errors import BijlageError, Problem, Problems
from calc.patches.stdlib import without_collection
from calc.patches.weasyprint.bytes_once import parsing_once, write_once
from calc.patches.weasyprint.clock import without_clock
from calc.patches.weasyprint.drawings import Drawing, Studio, is_plain
from calc.patches.weasyprint.layout import forget_classes, guard_spaces
from calc.patches.weasyprint.pagination import keeping_footnotes
from calc.patches.weasyprint.second_tries import choosing_pages
from calc.patches.weasyprint.standards import VARIANT, meet_both
from calc.patches.weasyprint.styles_once import reading_styles_once
from calc.patches.weasyprint.tags import tagged_by
from calc.patches.weasyprint.text_once import setting_text_once
from calc.publish.content.document import Document
from calc.publish.content.printed.images import unprintable
from calc.publish.content.printed.places import place_of
from calc.publish.outputs.pdf import crossing, evils, filling, fitting, markup, notes, proofing
from calc.publish.outputs.pdf.fetching import BASE, DocumentFetcher, url_of
from calc.publish.outputs.pdf.proofing import Fault
from calc.publish.outputs.pdf.structure import structure_of

UNDATED = "1980-01-01"
# Warnings that mean a wrong page. The others are about rules for the screen, or an optional library.
GRAVE = ("notdef", "cannot be loaded", "Failed to")
FONT_FACE = re.compile(r"@font-face\s*\{[^}]*\}")


def pdf_bytes(document: Document) -> bytes:
    day = datetime.datetime.fromisoformat(document.date or UNDATED)
    attachments = [
        weasyprint.Attachment(
            string=document.files[address],
            name=posixpath.basename(address),
            description=document.language.say("pdf.attachment"),
            created=day,
            modified=day,
            relationship="Source",
        )
        for address in document.attachments
    ]
    with _shortcuts(), without_clock():
        job = _Job(document)
        with job.watched(), tagged_by(partial(structure_of, job.root)):
            content: bytes = job.lay_out().write_pdf(
                finisher=_finish, attachments=attachments, pdf_variant=VARIANT, pdf_identifier=True
            )
    return content


def lay_out(document: Document) -> Any:
    """WeasyPrint's pages. Content that is lost or crosses a margin, and a dead link, are errors."""
    with _shortcuts():
        return _Job(document).lay_out()


@contextmanager
def _shortcuts() -> Iterator[None]:
    with without_collection(), parsing_once(), reading_styles_once(), setting_text_once():
        yield


def _finish(pages: Any, pdf: Any) -> None:
    meet_both(pages, pdf)
    write_once(pdf)


class _Job:
    def __init__(self, document: Document) -> None:
        self.document, self.fetcher = document, DocumentFetcher(document.files)
        self.html = weasyprint.HTML(string=markup.html_of(document), base_url=BASE, url_fetcher=self.fetcher)
        self.root: ElementTree.Element = self.html.etree_element

    def lay_out(self) -> Any:
        document, root, fetcher, fonts = self.document, self.root, self.fetcher, FontConfiguration()
        fetcher.files = {**document.files, **markup.prepare(root, document.language)}
        if faults := [Fault(None, cause, image) for image, cause in unprintable(root, document.files)]:
            raise BijlageError(map(self._problem, faults))
        notes.move_long(root, document.language)
        guard_spaces(root)
        fitting.fit_tables(root)
        fitting.keep_together(root)
        styles, base = markup.stylesheet_of(document), url_of(document.stylesheet)
        faces = "".join(FONT_FACE.findall(styles))
        weasyprint.CSS(string=faces, base_url=base, url_fetcher=fetcher, font_config=fonts)
        options = {
            "stylesheets": [_compiled(FONT_FACE.sub("", styles), base)],
            "cache": _drawings(fetcher, Studio(fonts, document.language.code)),
            "pdf_variant": VARIANT,
            "presentational_hints": markup.has_hints(root),
        }
        while True:
            with keeping_footnotes(), choosing_pages(evils.endings, filling.improve):
                laid_out = self.html.render(fonts, **options)
            crossing.lead_to_other(laid_out.pages, document)
            faults = proofing.faults(laid_out.pages) + crossing.closed(laid_out.pages, document)
            if not faults:
                return laid_out
            widened = fitting.make_room(root, dict.fromkeys(f.table for f in faults if f.table is not None))
            if not widened and not notes.move(root, (n for f in faults for n in f.notes), document.language):
                raise BijlageError(map(self._problem, faults))
            del laid_out, faults
            gc.collect()
            forget_classes(self.html)

    @contextmanager
    def watched(self) -> Iterator[None]:
        """WeasyPrint only logs a missing image, a bad SVG or a letter that no font has."""
        messages: list[str] = []

        def note(record: logging.LogRecord) -> bool:
            message = record.getMessage()
            grave = record.levelno >= logging.ERROR or any(words in message for words in GRAVE)
            if record.levelno >= logging.WARNING and grave and "PermissionError" not in message:
                messages.append(message.replace(BASE, ""))
            return False

        logger, problems = logging.getLogger("weasyprint"), Problems()
        logger.addFilter(note)
        try:
            with problems.collecting():
                yield
        finally:
            logger.removeFilter(note)
        messages += [
            f"'{url}' is no file of the project; a PDF takes no others" for url in self.fetcher.refused
        ]
        problems.found[:0] = map(self._logged, dict.fromkeys(messages))
        problems.raise_any()

    def _logged(self, message: str) -> Problem:
        if code := re.search(r"notdef.*\(U\+(\w+)\)", message):
            letter = chr(int(code[1], 16))
            holding = (
                element
                for element in self.root.iter()
                if letter in "".join([element.text or "", *(child.tail or "" for child in element)])
            )
            cause = f"no font has the sign '{letter}' (U+{code[1]}); write it in words, or use a picture"
            problems = [self._problem(Fault(None, cause, element), letter) for element in (*holding, None)]
            return next((problem for problem in problems if problem.place), problems[-1])
        named = (image for image in self.root.iter("img") if f"'{image.get('src')}'" in unquote(message))
        return self._problem(Fault(None, message, next(named, None)))

    def _problem(self, fault: Fault, sign: str = "") -> Problem:
        page = f", page {fault.page}" if fault.page else ""
        place = None if fault.element is None else place_of(fault.element, self.root, self.document, sign)
        return Problem(f"PDF of {self.document.id}{page}: {fault.cause}", place)


@lru_cache(maxsize=4)
def _compiled(rules: str, base: str) -> Any:
    """The documents of a project share their rules. Fonts are loaded for each."""
    return weasyprint.CSS(string=rules, base_url=base, url_fetcher=DocumentFetcher({}))


def _drawings(fetcher: DocumentFetcher, studio: Studio) -> dict[str, Drawing]:
    """Our formulas and charts, ready in WeasyPrint's cache of images."""
    ours = (address for address in fetcher.files if address.startswith(("assets/math/", "charts/")))
    drawings = {}
    for address in ours:
        try:
            svg = ElementTree.fromstring(fetcher.files[address])
        except ElementTree.ParseError:
            continue  # WeasyPrint will report it
        if is_plain(svg):
            drawings[url_of(address)] = Drawing(svg, studio)
    return drawings
