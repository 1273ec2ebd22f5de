"""The files that every annex has beside its chapters."""

from __future__ import annotations

from calc.publish.page import Page
from calc.publish.tools import downloads
from calc.publish.tools.derivations import write_derivations
from calc.publish.tools.digest import digest


def workbook_address(annex: str) -> str:
    """A file written here is offered on the annex's first page and attached to its PDF."""
    return f"xlsx/{annex}.xlsx"


def pdf_address(annex: str) -> str:
    return f"pdf/{annex}.pdf"


def figures_address(annex: str, suffix: str) -> str:
    return f"{annex}/{annex}.{suffix}"


def announce_exports(page: Page) -> None:
    """Empty files in place of the downloads: enough for a preview to check the links to them."""
    if id := page.annex:
        for address in (workbook_address(id), figures_address(id, "csv"), figures_address(id, "json")):
            page.write(address, b"")


def write_exports(page: Page) -> None:
    """Runs once per annex, with its first page, after all its macros and their `later` parts.

    A page outside the annexes has only the derivations of the scenarios that it shows.
    """
    write_derivations(page)
    if page.annex is None:
        return
    case = page.case

    def workbook() -> bytes:
        from calc.publish.workbook import workbook

        return workbook(case)

    page.write(workbook_address(case.id), page.cached("workbook", digest(case, checked=True), workbook))
    page.write(figures_address(case.id, "csv"), downloads.as_csv(case))
    page.write(figures_address(case.id, "json"), downloads.as_json(case))
