"""The files that every annex has beside its chapters."""

from __future__ import annotations

from calc.publish.page import Page


def workbook_address(annex: str) -> str:
    """A file written here is offered on the annex's first page and attached to its PDF."""
    return f"xlsx/{annex}.xlsx"


def pdf_address(annex: str) -> str:
    return f"pdf/{annex}.pdf"


def write_exports(page: Page) -> None:
    """Add the annex's files with `page.write`.

    This runs once per annex, with its first page, after all its macros and their `later` parts.
    """
