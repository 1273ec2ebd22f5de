"""The links between an annex and its companion, which lie in one folder wherever that is."""

from __future__ import annotations

from typing import Any

from calc.publish.content.document import Document
from calc.publish.outputs.pdf.fetching import BASE, address_of
from calc.publish.outputs.pdf.proofing import Fault


def lead_to_other(pages: list[Any], document: Document) -> None:
    """WeasyPrint makes every address absolute. A viewer takes a relative one from where the PDF is."""
    for page in pages:
        page.links[:] = [
            (kind, target.removeprefix(BASE) if address_of(target) == document.other else target, *rest)
            for kind, target, *rest in page.links
        ]


def closed(pages: list[Any], document: Document) -> list[Fault]:
    """The places that the other document links to, and that are not on these pages."""
    absent = set(document.entrances).difference(*(page.anchors for page in pages))
    return [Fault(None, f"{document.other} links to '{id}', which is not printed") for id in sorted(absent)]
