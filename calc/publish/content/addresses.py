"""Where in the site each annex's files are, so that one output can link to another."""

from __future__ import annotations


def workbook_address(annex: str) -> str:
    """A file written here is offered on the annex's first page and attached to its PDF."""
    return f"xlsx/{annex}.xlsx"


def pdf_address(annex: str) -> str:
    return f"pdf/{annex}.pdf"


def companion_of(annex: str) -> str:
    """What takes the place of the annex's id in the address of its companion. In every language."""
    return f"{annex}-toelichting"


def word_address(annex: str) -> str:
    return f"docx/{annex}.docx"


def figures_address(annex: str, suffix: str) -> str:
    return f"{annex}/{annex}.{suffix}"


def page_address(name: str) -> str:
    """Of the page that a Markdown file in docs becomes."""
    return f"{name.removesuffix('.md')}.html"
