"""Renders the pages that belong together: an annex's chapters, or one page on its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from jinja2 import Environment

from calc.errors import Place, Problems
from calc.publish.content import prose
from calc.publish.content.chapters import layout, links
from calc.publish.content.chapters.expand import expand
from calc.publish.content.document import Heading
from calc.publish.content.page import Page, PageGroup, Site, Target
from calc.publish.content.prose import Prose
from calc.publish.content.sources import Source


@dataclass(frozen=True, slots=True)
class Draft:
    """A page after the first round: its macros have run, and its targets are known."""

    source: Source
    page: Page
    prose: Prose


@dataclass(frozen=True, slots=True)
class Body:
    """A page after the second round. Site and PDF each put the footnotes in their own place."""

    source: Source
    html: str  # with a `prose.CALL` comment that holds the number of each footnote called
    notes: dict[int, str]
    headings: tuple[Heading, ...]
    scripts: tuple[str, ...]

    @property
    def title(self) -> str:
        return self.headings[0].text if self.headings else self.source.file.stem


def first_round(
    sources: Sequence[Source], site: Site, environment: Environment, problems: Problems
) -> list[Draft]:
    group = PageGroup(sources[0].annex, sources[0].language(site.project))
    drafts: list[Draft] = []
    for source in sources:
        page = Page(site, group, source.file, source.address, source.meta)
        if group.annex and not drafts:
            group.targets[""] = Target(page.address, page.case.about.title, Place(source.file))
        markdown = expand(source, page, environment, problems)
        converted = prose.convert(markdown, site.cache, group.language)
        layout.check_stand_ins(markdown, "".join([converted.html, *converted.notes.values()]), page, problems)
        notes = {
            label: links.from_markdown(note, source, problems) for label, note in converted.notes.items()
        }
        html = links.from_markdown(converted.html, source, problems)
        layout.claim_ids(html, page, source, problems)
        drafts.append(Draft(source, page, Prose(html, notes)))
    taken = {
        id
        for draft in drafts
        for held in draft.page.stand_ins.parts
        if isinstance(held, str)
        for id in layout.ID.findall(held)
    }
    for index, draft in enumerate(drafts):
        html = layout.name_headings(draft.prose.html, draft.page, taken)
        html = layout.place_blocks(html, draft.page, problems)
        drafts[index] = replace(draft, prose=Prose(html, draft.prose.notes))
    return drafts


def second_round(drafts: Sequence[Draft], problems: Problems) -> list[Body]:
    bodies: list[Body] = []
    for draft in drafts:
        bodies.append(_finish(draft, sum(len(body.notes) for body in bodies), problems))
    seen: Counter[str] = Counter()
    for body in bodies:
        for id in layout.ID.findall(body.html):
            seen[id] += 1
            if seen[id] == 2 and not problems.found:  # a target that is used twice was reported already
                problems.add(f"the id '{id}' is used twice", body.source.place_of(id))
    return bodies


def _finish(draft: Draft, earlier_notes: int, problems: Problems) -> Body:
    source, stand_ins = draft.source, draft.page.stand_ins
    labels = dict.fromkeys(prose.CALL.findall(draft.prose.html))
    numbers = {label: number for number, label in enumerate(labels, start=earlier_notes + 1)}
    html = stand_ins.fill(
        prose.CALL.sub(lambda call: f"<!--note:{numbers[call[1]]}-->", draft.prose.html), problems
    )
    notes = {numbers[label]: stand_ins.fill(draft.prose.notes[label], problems) for label in labels}
    for label, note in draft.prose.notes.items():
        if prose.CALL.search(note):
            problems.add("a footnote cannot have a footnote", source.place_of(f"[^{label}]:"))
    headings = layout.headings(html)
    if not headings or headings[0].level != 1:
        problems.add("a page starts with its title, as in '# 1 Introduction'", Place(source.file, 1))
    return Body(source, html, notes, headings, tuple(draft.page.scripts))
