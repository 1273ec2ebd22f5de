"""Whose a formula, table or chart is."""

from __future__ import annotations

from dataclasses import dataclass

from calc.publish.content.page import Page


@dataclass(slots=True)
class Remarking:
    """Whether the macro that is running stands in a remark."""

    now: bool = False


def is_apart(page: Page) -> bool:
    """Whether a reader of the annex on paper may not see what the running macro gives."""
    return page.state(Remarking).now or str(page.meta.get("pdf", "")).lower() in ("companion", "false")


def is_ours(page: Page, number: object, ours: bool | None) -> bool:
    """In a reconstruction, what has no number from the publication is our addition, unless `ours` says."""
    if not page.annex or not page.case.about.publication:
        return False
    return number is None if ours is None else ours
