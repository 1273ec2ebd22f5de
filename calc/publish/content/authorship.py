"""Whose a formula, table or chart is."""

from __future__ import annotations

from calc.publish.content.page import Page


def is_ours(page: Page, number: object, ours: bool | None) -> bool:
    """In a reconstruction, what has no number from the publication is our addition, unless `ours` says."""
    if not page.annex or not page.case.about.publication:
        return False
    return number is None if ours is None else ours
