"""Renders the pages that belong together: an annex's chapters, or one page on its own."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from jinja2 import Environment

from calc.errors import Place, Problem, Problems
from calc.publish.content import prose
from calc.publish.content.chapters import layout, links, pasted, raw, snippets, typed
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
    warnings: tuple[Problem, ...]
    written: str  # the HTML of `prose` while each block was still a stand-in


@dataclass(frozen=True, slots=True)
class Body:
    """A page after the second round. Site and PDF each put the footnotes in their own place."""

    source: Source
    html: str  # with a `prose.CALL` comment that holds the number of each footnote called
    notes: dict[int, str]
    headings: tuple[Heading, ...]
    scripts: tuple[str, ...]
    warnings: tuple[Problem, ...]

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
        drafts.append(_draft(source, page, len(drafts), environment, problems))
    taken = {
        id
        for draft in drafts
        for held in draft.page.stand_ins.parts
        if isinstance(held, str)
        for id in layout.ids_in(held)
    }
    for index, draft in enumerate(drafts):
        html = layout.name_headings(draft.prose.html, draft.page, taken)
        html = layout.place_blocks(html, draft.page, problems)
        notes = {
            label: layout.place_blocks(note, draft.page, problems)
            for label, note in draft.prose.notes.items()
        }
        drafts[index] = replace(draft, prose=Prose(html, notes))
    return drafts


def _draft(source: Source, page: Page, index: int, environment: Environment, problems: Problems) -> Draft:
    site, warnings = page.site, Problems()
    source = snippets.included(
        source, site.project.root, site.extensions.get("pymdownx.snippets", {}), problems
    )
    if page.annex:
        warnings.found += [] if index else typed.in_case(page.case)
        warnings.found += typed.in_front_matter(source, page.language)
    markdown = pasted.as_markdown(expand(source, page, environment, problems, warnings), page.language)
    converted = prose.convert(markdown, site.cache, page.language, site.extensions)

    def finished(html: str) -> str:
        # Extensions count their ids from one in each file, and the PDF holds all files.
        html = re.sub(r'\s(?:id|for|name|href)="#?__[a-z]+', rf"\g<0>_{index}", raw.tidied(html))
        warnings.found += links.from_other_hosts(html, source)
        return links.from_markdown(html, source, problems)

    notes = {label: finished(note) for label, note in converted.notes.items()}
    converted = replace(converted, html=finished(converted.html), notes=notes)
    layout.check_losses(markdown, converted, page, source, problems)
    layout.claim_ids(converted.html, page, source, problems)
    return Draft(source, page, converted, tuple(warnings.found), converted.html)


def second_round(drafts: Sequence[Draft], problems: Problems) -> list[Body]:
    bodies: list[Body] = []
    for draft in drafts:
        bodies.append(_finish(draft, sum(len(body.notes) for body in bodies), problems))
    seen: Counter[str] = Counter()
    for body in bodies:
        for id in layout.ids_in(body.html):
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
    return Body(source, html, notes, headings, tuple(draft.page.scripts), draft.warnings)
