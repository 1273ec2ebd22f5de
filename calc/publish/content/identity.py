"""How an annex presents itself: its notices, colours and logo."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calc.errors import BijlageError, Place, Problem
from calc.inputs.text import MEGABYTE, read_bytes
from calc.language import Language
from calc.publish.content import colours
from calc.publish.content.document import Notice
from calc.publish.content.page import Page
from calc.publish.content.sources import require_inside
from calc.review.check import check
from calc.review.fingerprint import fingerprint

if TYPE_CHECKING:
    from calc.case.case import Case

IMAGES = (".svg", ".png", ".jpg", ".jpeg")


@dataclass(frozen=True, slots=True)
class Identity:
    notices: tuple[Notice, ...]
    accent: str  # legible on paper and in the light theme
    dark_accent: str
    logo: str | None  # its address
    departures: tuple[Problem, ...]  # what fails `check`
    cited_as: str
    version: str
    original: str | None  # the address of the publication that it reconstructs


def identify(page: Page) -> Identity:
    """The identity of the page's annex. Its logo joins the site's files."""
    case = page.case
    departures = check(case).departures
    accent, said = case.about.accent, tuple(notices(case, departs=bool(departures)))
    kinds = ", ".join(notice.label.lower() for notice in said)
    return Identity(
        said,
        colours.legible(accent, on=colours.LIGHT),
        colours.legible(accent, on=colours.DARK, contrast=7),
        _logo(page),
        departures,
        f"{case.about.title} ({kinds})" if kinds else case.about.title,
        fingerprint(case),
        case.about.publication_url,
    )


def notices(case: Case, *, departs: bool = False) -> Iterator[Notice]:
    """First what kind of document it is, where that needs saying; then the warnings."""
    about, say = case.about, case.language.say

    def notice(kind: str) -> Notice:
        return Notice(kind, say(f"notices.{kind}.label"), say(f"notices.{kind}.text"))

    if about.draft:
        yield notice("draft")
    if about.publication:  # only this one disowns the regulator: any other annex may be the regulator's own
        yield notice("reconstruction")
    elif about.fictional and not about.draft:
        yield notice("example")
    if about.fictional:
        yield Notice("fictional", say("common.fictional_data"), about.fictional)
    if departs:
        yield notice("departs")
    if about.edition:
        yield edition_notice(about.edition, case.language)


def edition_notice(edition: str, language: Language) -> Notice:
    return Notice(edition, *(language.say(f"notices.{edition}.{part}") for part in ("label", "text")))


def _logo(page: Page) -> str | None:
    case = page.case
    if not case.about.logo:
        return None
    path = case.about.logo
    if path.suffix.lower() not in IMAGES:
        raise BijlageError(f"a logo is one of {', '.join(IMAGES)}", Place(path))
    require_inside(path, page.project.root)
    address = f"{case.id}/logo{path.suffix.lower()}"
    page.write(address, read_bytes(path, 5 * MEGABYTE))
    return address
