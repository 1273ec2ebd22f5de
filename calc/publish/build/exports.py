"""The files that every annex has beside its chapters.

Each is written once per annex, with its first page, after all its macros and their `later` parts.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from calc.errors import Problems
from calc.publish.content.addresses import figures_address, word_address, workbook_address
from calc.publish.content.cache import Cache
from calc.publish.content.digest import digest
from calc.publish.content.document import Document
from calc.publish.content.page import Page
from calc.publish.outputs.downloads.figures import as_csv, as_json
from calc.publish.outputs.site.derivations import write_derivations


def announce_exports(page: Page) -> None:
    """Empty files in place of the downloads: enough for a preview to check the links to them."""
    if id := page.annex:
        for address in (workbook_address(id), figures_address(id, "csv"), figures_address(id, "json")):
            page.write(address, b"")


def write_workbook(page: Page) -> None:
    if page.annex is None:
        return
    case = page.case

    def workbook() -> bytes:
        from calc.publish.outputs.workbook import workbook

        return workbook(case)

    page.write(workbook_address(case.id), page.cached("workbook", digest(case, checked=True), workbook))


def write_figures(page: Page) -> None:
    """A page outside the annexes has only the derivations of the scenarios that it shows."""
    write_derivations(page)
    if id := page.annex:
        page.write(figures_address(id, "csv"), as_csv(page.case))
        page.write(figures_address(id, "json"), as_json(page.case))


def word_files(documents: Iterable[Document], cache: Cache) -> dict[str, bytes]:
    """By their addresses. The faults of all annexes come at once."""
    from calc.publish.outputs.word.writing import docx_bytes  # needs the extra

    files, problems = {}, Problems()
    for document in documents:
        with problems.collecting():
            files[word_address(document.id)] = cache.get("word", document, partial(docx_bytes, document))
    problems.raise_any()
    return files
