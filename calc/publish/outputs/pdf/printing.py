"""Lays a document out, checks the pages and writes them."""

from __future__ import annotations

import datetime
import gc
import logging
import posixpath
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree import ElementTree

import weasyprint
from weasyprint.text.fonts import FontConfiguration

from calc.errors import BijlageError, Problem
from calc.patches.stdlib import without_collection
from calc.patches.weasyprint.clock import without_clock
from calc.patches.weasyprint.drawings import Drawing, Studio, is_plain
from calc.patches.weasyprint.layout import forget_classes, guard_spaces
from calc.patches.weasyprint.tags import complete_tags
from calc.publish.content.document import Document
from calc.publish.outputs.pdf import fitting, markup, proofing
from calc.publish.outputs.pdf.fetching import BASE, DocumentFetcher, url_of

UNDATED = "1980-01-01"
# Warnings that mean a wrong page. The others are about rules for the screen, or an optional library.
GRAVE = ("notdef", "cannot be loaded", "Failed to")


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
    fetcher = DocumentFetcher(document.files)
    with _watched(document, fetcher), without_collection(), without_clock():
        content: bytes = lay_out(document, fetcher).write_pdf(
            finisher=complete_tags, attachments=attachments, pdf_variant=document.pdf, pdf_identifier=True
        )
    return content


def lay_out(document: Document, fetcher: DocumentFetcher | None = None) -> Any:
    """WeasyPrint's pages. Content that crosses the margin and a link that leads nowhere are errors."""
    fetcher, fonts = fetcher or DocumentFetcher(document.files), FontConfiguration()
    html = weasyprint.HTML(string=markup.html_of(document), base_url=BASE, url_fetcher=fetcher)
    root = html.etree_element
    fetcher.files = {**document.files, **markup.prepare(root, document.language)}
    guard_spaces(root)
    fitting.fit_tables(root)
    fitting.keep_together(root)
    styles = weasyprint.CSS(
        string=markup.stylesheet_of(document),
        base_url=url_of(document.stylesheet),
        url_fetcher=fetcher,
        font_config=fonts,
    )
    images = _drawings(fetcher, Studio(fonts, document.language.code))
    while True:
        laid_out = html.render(fonts, stylesheets=[styles], cache=images, pdf_variant=document.pdf)
        faults = proofing.faults(laid_out.pages)
        if not faults:
            return laid_out
        if not fitting.make_room(root, dict.fromkeys(f.table for f in faults if f.table is not None)):
            raise BijlageError(Problem(f"PDF of {document.id}, page {f.page}: {f.cause}") for f in faults)
        del laid_out, faults
        gc.collect()
        forget_classes(html)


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


@contextmanager
def _watched(document: Document, fetcher: DocumentFetcher) -> Iterator[None]:
    """WeasyPrint only logs a missing image, a bad SVG or a letter that no font has."""
    causes: list[str] = []

    def note(record: logging.LogRecord) -> bool:
        message = record.getMessage()
        grave = record.levelno >= logging.ERROR or any(words in message for words in GRAVE)
        if record.levelno >= logging.WARNING and grave and "PermissionError" not in message:
            causes.append(message.replace(BASE, ""))
        return False

    logger = logging.getLogger("weasyprint")
    logger.addFilter(note)
    try:
        yield
    finally:
        logger.removeFilter(note)
    causes += [f"'{address}' is no file of the project; a PDF takes no others" for address in fetcher.refused]
    if causes:
        raise BijlageError(Problem(f"PDF of {document.id}: {cause}") for cause in causes)
