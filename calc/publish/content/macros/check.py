"""The macro for the chapter that sets printed figures beside computed ones."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from markupsafe import Markup

from calc.case.result import result_of
from calc.case.unrounded import in_full
from calc.language import Language
from calc.publish.content.figures.inline import figure
from calc.publish.content.page import Page
from calc.publish.content.prose import unbroken
from calc.review import causes, reasons
from calc.review import check as checking
from calc.review.causes import Cause, Places
from calc.review.findings import Finding

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

MOST_EXAMPLES = 6
"""With more rounding differences, the list of unrounded inputs takes the place of an example for each."""


@dataclass(frozen=True, slots=True)
class _Row:
    """One figure, with every place that prints it alike."""

    quantity: str
    members: str
    places: str
    printed: str
    computed: Markup | str
    grounds: str


@dataclass(frozen=True, slots=True)
class _Block:
    """One cause."""

    note: str
    figures: list[_Row]
    followers: list[_Row]


def check(page: Page) -> Markup:
    """The check of the annex against its publication: each cause of a difference once, with its figures.

    It lists the unrounded inputs that the annex assumes. An annex without published figures says so.
    """
    case = page.case
    result = checking.check(case)
    findings, rounding = result.findings, causes.causes(result.findings, "rounding")
    equal = [finding for finding in findings if finding.verdict == "exact"]
    examples = not case.unrounded or len(rounding) <= MOST_EXAMPLES
    compared = sum(finding.computed is not None for finding in findings)
    off = causes.off_as_shown(case, findings)
    return page.render(
        "check.html",
        about=case.about,
        counts=result.counts,
        departs=bool(result.departures),
        differences=[_block(page, cause) for cause in causes.causes(findings, "differs")],
        roundings=[_block(page, cause, examples=examples) for cause in rounding],
        rounding_count=sum(len(cause.figures) + len(cause.followers) for cause in rounding),
        decided=_decided(page, findings),
        unknown=_unknown(page, [finding for finding in findings if finding.verdict == "not_recomputable"]),
        unrounded={
            cells[0].quantity.label: [
                (reasons.members_of(c, case.model), c.text, in_full(c, c.value)) for c in cells
            ]
            for cells in _grouped(case.unrounded, lambda cell: cell.quantity.label)
        },
        shown={"count": compared - len(off), "total": compared},
        lost=sum(finding.verdict == "exact" for finding in off),
        distinct=causes.distinct(equal),
        by_assumption=causes.equal_by_assumption(case, result),
        remarks=[_block(page, cause) for cause in causes.causes([f for f in equal if f.note], "exact")],
        grouped=_alike,
    )


def _decided(page: Page, findings: Iterable[Finding]) -> list[dict[str, str]]:
    """The results that printed inputs miss by rounding alone, which a reader might take for a correction."""
    model = page.case.model
    result = result_of(model)
    found = {
        (model.label(f.cell), f.published.printed.text, f.computed_text): None
        for f in findings
        if f.cell and f.cell.quantity.name == result and f.verdict == "rounding" and not f.undecided
    }
    return [
        {"figure": figure, "printed": printed, "computed": computed} for figure, printed, computed in found
    ]


def _grouped(items: Iterable[T], key: Callable[[T], K]) -> list[list[T]]:
    groups: dict[K, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


def _alike(rows: Iterable[_Row], *fields: str) -> list[list[_Row]]:
    return _grouped(rows, lambda row: tuple(getattr(row, field) for field in fields))


def _block(page: Page, cause: Cause, *, examples: bool = True) -> _Block:
    model, note = page.case.model, causes.notes_of(finding for places in cause.figures for finding in places)

    def grounds(places: Places) -> str:
        finding = next((f for f in places if f.departure), places[0])
        return reasons.grounds(finding, model) if examples or finding.undecided else ""

    def follower(places: Places) -> _Row:
        own = causes.notes_of(places)
        open_point = any(f.departure or f.undecided for f in places)
        return _row(page, places, " ".join(filter(None, [own * (own != note), grounds(places) * open_point])))

    return _Block(note, [_row(page, p, grounds(p)) for p in cause.figures], [*map(follower, cause.followers)])


def _unknown(page: Page, findings: list[Finding]) -> list[_Block]:
    """By what is lacking. A figure that other printed figures give is set apart, with the first of them."""
    blocks: dict[str, _Block] = {}
    for cause in causes.causes(findings, "not_recomputable"):
        for places in cause.figures:
            why = " ".join(filter(None, (reasons.why_not(places[0]), causes.notes_of(places))))
            block = blocks.setdefault(why, _Block(why, [], []))
            (block.followers if places[0].follows_from else block.figures).append(_row(page, places))
        block.followers.extend(_row(page, places, causes.notes_of(places)) for places in cause.followers)
    return list(blocks.values())


def _row(page: Page, findings: Places, grounds: str = "") -> _Row:
    finding, case = findings[0], page.case
    places, printed = (
        _places((f.published.source for f in findings), page.language),
        finding.published.printed,
    )
    if finding.cell is None:
        name, _, index = finding.published.name.partition("[")
        return _Row(
            case.model.quantity(name.strip()).label, index.rstrip("] "), places, printed.text, "", grounds
        )
    cell, computed = case.model.cell(finding.cell.name), finding.computed_text
    if computed and cell.number == finding.computed:  # else its derivation would lead to another value
        computed = figure(page, case, cell, decimals=finding.decimals, unit=printed.unit, marks=False)
    elif finding.verdict == "differs" and finding.computed is not None and cell.number is not None:
        shown = page.language.number(cell.value, printed.unit, printed.decimals)
        if shown != page.language.number(finding.computed, printed.unit, printed.decimals):
            grounds = f"{grounds} {page.say('check.in_annex', figure=shown)}".strip()
    return _Row(
        cell.quantity.label, reasons.members_of(cell, case.model), places, printed.text, computed, grounds
    )


def _places(sources: Iterable[str], language: Language) -> str:
    """Each place once, and a word that several start with too: "randnummer 25 en 33; Tabel 1"."""
    parts = (source.rpartition(" ") for source in dict.fromkeys(sources))
    kinds = _grouped(parts, lambda part: part[0] if part[2][:1].isdigit() else part)
    return unbroken(
        "; ".join(f"{kind[0][0]} {language.listed(part[2] for part in kind)}".strip() for kind in kinds),
        language,
    )
