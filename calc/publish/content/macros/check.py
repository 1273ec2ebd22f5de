"""The macro for the chapter that sets printed figures beside computed ones."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from markupsafe import Markup

from calc.case.case import Case
from calc.language import Language
from calc.publish.content.figures.inline import figure
from calc.publish.content.page import Page
from calc.publish.content.prose import unbroken
from calc.review import check as checking
from calc.review.check import Finding
from calc.review.reasons import grounds, members_of

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)


@dataclass(frozen=True, slots=True)
class _Row:
    """One figure, with every place that prints it alike."""

    finding: Finding
    quantity: str
    members: str
    places: str
    reason: str
    computed: Markup | None


def check(page: Page) -> Markup:
    """The check of the annex against its publication: the counts, then printed beside computed.

    Differences come first, each with its reason. An annex without published figures says so.
    """
    case = page.case
    result = checking.check(case)
    same = _grouped(
        result.findings, lambda f: (f.cell or f.published.name, f.published.printed, not f.departure)
    )
    rows = _grouped((_row(page, case, findings) for findings in same), lambda row: row.finding.verdict)
    sections = {group[0].finding.verdict: group for group in rows}
    return page.render(
        "check.html",
        about=case.about,
        counts=result.counts,
        departs=bool(result.departures),
        sections=sections,
        grouped=_alike,
    )


def _grouped(items: Iterable[T], key: Callable[[T], K]) -> list[list[T]]:
    groups: dict[K, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


def _alike(rows: Iterable[_Row], *fields: str) -> list[list[_Row]]:
    return _grouped(rows, lambda row: tuple(getattr(row, field) for field in fields))


def _row(page: Page, case: Case, findings: Sequence[Finding]) -> _Row:
    finding, model = findings[0], case.model
    cell, computed = finding.cell, None
    notes = dict.fromkeys(f.note for f in findings if f.note)
    places, why = (
        _places((f.published.source for f in findings), page.language),
        " ".join([*notes, grounds(finding, model)]).strip(),
    )
    if cell is None:
        name, _, index = finding.published.name.partition("[")
        return _Row(finding, model.quantity(name.strip()).label, index.rstrip("] "), places, why, None)
    if cell.number is not None:
        unit = finding.published.printed.unit
        computed = figure(page, case, cell, decimals=finding.decimals, unit=unit, marks=False)
    return _Row(finding, cell.quantity.label, members_of(cell, model), places, why, computed)


def _places(sources: Iterable[str], language: Language) -> str:
    """Each place once, and a word that several start with too: "randnummer 25 en 33; Tabel 1"."""
    parts = (source.rpartition(" ") for source in dict.fromkeys(sources))
    kinds = _grouped(parts, lambda part: part[0] if part[2][:1].isdigit() else part)
    return unbroken(
        "; ".join(f"{kind[0][0]} {language.listed(part[2] for part in kind)}".strip() for kind in kinds),
        language,
    )
