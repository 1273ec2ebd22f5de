"""Macros for the last page: the downloads and the colophon."""

from __future__ import annotations

import shlex

from markupsafe import Markup

from calc import __version__
from calc.publish.content.addresses import figures_address, workbook_address
from calc.publish.content.page import Page
from calc.review.fingerprint import fingerprint


def downloads(page: Page) -> Markup:
    """Links to the annex's workbook and to all its figures as CSV and JSON."""
    id = page.case.id
    return page.render(
        "downloads.html",
        workbook=page.url(workbook_address(id)),
        csv=page.url(figures_address(id, "csv")),
        json=page.url(figures_address(id, "json")),
    )


def colophon(page: Page) -> Markup:
    """The version of Bijlage, the fingerprint of the annex's data and formulas, and how to reproduce it."""
    case = page.case
    flags = ["--confidential"] * (case.about.edition == "confidential")
    return page.render(
        "colophon.html",
        version=__version__,
        fingerprint=fingerprint(case),
        command=shlex.join(["bijlage", "build", "--annex", case.id, *flags]),
    )
