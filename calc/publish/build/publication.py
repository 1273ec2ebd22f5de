"""Renders a project: every page's HTML, the files that go with them and a document per annex.

Nothing here knows MkDocs, which only puts the theme around the result.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from jinja2 import Environment

from calc.case.confidential.editions import Edition
from calc.errors import BijlageError, Place, Problem, Problems, nearest
from calc.publish.build import leaks
from calc.publish.build.exports import announce_exports, write_figures, write_workbook
from calc.publish.content import styles
from calc.publish.content.addresses import companion_of, pdf_address
from calc.publish.content.cache import Cache
from calc.publish.content.chapters import calls, layout, links, rounds
from calc.publish.content.chapters.passages import passages
from calc.publish.content.chapters.rounds import Body, Draft
from calc.publish.content.document import Document
from calc.publish.content.identity import Identity, identify
from calc.publish.content.page import Site, Target
from calc.publish.content.sources import Docs, Source, read_docs
from calc.publish.outputs.pdf import paper
from calc.publish.outputs.site import former
from calc.publish.outputs.site.navigation import Website, entries
from calc.publish.outputs.site.pages import web_page
from calc.review.check import check, warnings_of

if TYPE_CHECKING:
    from calc.case.project import Project
    from calc.review.redline import Passage

Extensions = Mapping[str, Mapping[str, object]]

PAGE_LIKE = (".htm", ".html", ".markdown", ".md")


@dataclass(frozen=True, slots=True)
class Publication(Website):
    documents: tuple[Document, ...]
    warnings: tuple[Problem, ...]
    departures: tuple[Problem, ...]  # from the publications: what fails `check`


def read(project: Project, problems: Problems, *, any_key: bool = False) -> Docs:
    """The project's docs folder, with a home page if it has none."""
    docs = read_docs(project.root, project.ids, problems, any_key=any_key)
    for source in docs.pages:
        if call := calls.left_in(source.front):
            problems.add(
                f"a macro is not run in front matter, so '{call}' would be published", Place(source.file, 2)
            )
    return replace(docs, pages=tuple(_with_home(docs.pages, project)))


def selected(docs: Docs, chosen: Collection[str]) -> list[Source]:
    """The pages of a site of the `chosen` annexes; without any, of the whole site."""
    return [s for s in docs.pages if not chosen or s.annex in chosen or s.name == "index.md"]


def render(
    project: Project,
    docs: Docs | None = None,
    problems: Problems | None = None,
    *,
    chosen: Collection[str] = (),
    only: str | None = None,
    pdf: bool = False,
    exports: bool = True,
    cache: Cache | None = None,
    environment: Environment | None = None,
    extensions: Extensions | None = None,
    ready: Callable[[Document], None] = lambda document: None,
    first: Collection[str] = (),
) -> Publication:
    """Render the project, or raise all its faults at once, with the `problems` of reading its `docs`.

    With `chosen` the site is those annexes and the home page. With `only` it is the whole site, of which just
    the page at that address is rendered, with the rest of its annex, and no document. `pdf` says whether the
    pages may link to the PDFs. `ready` gets each annex's document early, so that printing can start; the
    annexes in `first` come before the others. Without `exports` there are no derivations, and the downloads
    are empty. This is the public version, except within `confidential_version`.
    """
    project = Edition.of(project)
    problems = problems or Problems()
    docs = docs or read(project, problems)
    everything = docs.pages
    annexes = tuple(dict.fromkeys(source.annex for source in everything if source.annex))
    if unknown := [annex for annex in chosen if annex not in annexes]:
        annex = unknown[0]
        problems.raise_any()
        raise BijlageError(f"there is no annex '{annex}' with chapters in docs{nearest(annex, annexes)}")
    sources = selected(docs, chosen)
    wanted = [s.group for s in sources if only is None or s.address == only]
    shown = tuple(annex for annex in annexes if not chosen or annex in chosen)
    run = _Run(everything, environment or calls.plain_environment(), problems)
    site = run.start(project, cache or Cache(), shown, pdf, extensions or {})
    files = {**styles.files("site", site.cache), **docs.files}
    style = {} if only else styles.files("print", site.cache)
    owners = {id: id for id in annexes} | {companion_of(id): id for id in site.companions}
    pdfs = {pdf_address(id) for id, annex in owners.items() if pdf and annex in shown}
    published = {source.address for source in sources} | pdfs
    left_out = ({source.address for source in everything} | set(map(pdf_address, owners))) - published

    finished, documents = [], []
    # Annexes go first: their PDFs take longest.
    for name in sorted(dict.fromkeys(wanted), key=lambda name: (name not in first, name not in annexes)):
        with problems.collecting():
            done = run.finish(name, exports)
            start = done.drafts[0].page
            files |= start.group.files
            if done.identity and not only and not problems.found and _complete(done.bodies, files):
                documents.append(paper.document(project.case(name), done.identity, done.bodies, files, style))
                ready(documents[-1])
            if exports:  # which no PDF has to wait for
                write_figures(start)
                files |= start.group.files
            finished.append(done)
    finished.sort(key=lambda done: wanted.index(done.drafts[0].source.group))
    documents.sort(key=lambda document: wanted.index(document.id))

    ids = {b.source.address: set(layout.ids_in(b.html)) for done in finished for b in done.bodies}
    reach = links.Reach(published | set(files), ids, left_out)
    if chosen or only or problems.found:  # what an annex that was not rendered generates is unknown
        absent = set(annexes) - {done.drafts[0].source.annex for done in finished}
        reach = replace(reach, left_out=left_out | _generated_by(absent, finished, reach.addresses))
    pages = [
        web_page(_verified(body, reach, problems), draft.page, done.identity, files)
        for done in finished
        for draft, body in zip(done.drafts, done.bodies, strict=True)
    ]
    for annex in (name for name in annexes if name in wanted):
        files |= former.places(annex, ids)
    doubts = leaks.require_none(project, [b for done in finished for b in done.bodies], docs.files, problems)
    problems.raise_any()
    cases = [project.whole.case(id) for id in annexes if id in wanted]
    return Publication(
        entries(sources, pages, project),
        tuple(pages),
        files,
        project.language,
        tuple(documents),
        (
            *dict.fromkeys(w for case in cases for w in warnings_of(case)),
            *dict.fromkeys(w for done in finished for body in done.bodies for w in body.warnings),
            *_calls_in_files(docs, project),
            *doubts,
        ),
        tuple(problem for case in cases for problem in check(case).departures),
    )


def passages_in(
    project: Project, docs: Docs, annex: str, environment: Environment, extensions: Extensions
) -> Sequence[Passage]:
    """The text of one annex, to compare with another version's."""
    run = _Run(docs.pages, environment, Problems())
    run.start(project, Cache(), (annex,), False, extensions)
    found = run.passages_of(annex)
    run.problems.raise_any()
    return found


@dataclass(frozen=True, slots=True)
class _Finished:
    drafts: list[Draft]
    bodies: list[Body]
    identity: Identity | None


@dataclass(slots=True)
class _Run:
    """Gives each group of pages its first round once, also when another links to it first."""

    sources: Sequence[Source]
    environment: Environment
    problems: Problems
    site: Site = field(init=False)
    drafts: dict[str, list[Draft]] = field(default_factory=dict)
    # Those of an annex that this build leaves out are not this build's, unless its text is published.
    other_faults: dict[str, Problems] = field(default_factory=dict)

    def start(
        self, project: Project, cache: Cache, shown: tuple[str, ...], pdf: bool, extensions: Extensions
    ) -> Site:
        starts = {source.annex: source.address for source in reversed(self.sources) if source.annex}
        companions = _with_companion(self.sources, self.problems)
        self.site = Site(
            project, cache, shown, pdf, starts, self.targets_of, self.passages_of, extensions, companions
        )
        return self.site

    def targets_of(self, annex: str) -> Mapping[str, Target]:
        return self._annex(annex)[0].page.group.targets if annex in self.site.starts else {}

    def passages_of(self, annex: str) -> Sequence[Passage]:
        drafts = self._annex(annex) if annex in self.site.starts else []
        self.problems.found += self.other_faults.pop(annex, Problems()).found
        return passages(drafts, self.problems)

    def _annex(self, annex: str) -> list[Draft]:
        shown = annex in self.site.annexes
        return self._drafted(
            annex, self.problems if shown else self.other_faults.setdefault(annex, Problems())
        )

    def finish(self, name: str, exports: bool) -> _Finished:
        drafts = self._drafted(name, self.problems)
        bodies = rounds.second_round(drafts, self.problems)
        first = drafts[0].page
        announce_exports(first)
        if exports:
            write_workbook(first)
        return _Finished(drafts, bodies, identify(first) if first.annex else None)

    def _drafted(self, name: str, problems: Problems) -> list[Draft]:
        if name not in self.drafts:
            sources = [source for source in self.sources if source.group == name]
            self.drafts[name] = rounds.first_round(sources, self.site, self.environment, problems)
        return self.drafts[name]


def _with_companion(sources: Sequence[Source], problems: Problems) -> frozenset[str]:
    asking = {source.annex: source for source in reversed(sources) if source.annex and source.in_companion}
    for annex, source in asking.items():
        if any(other.annex == companion_of(annex) for other in sources):
            cause = f"the companion would replace the PDF of the annex '{companion_of(annex)}'; rename that"
            problems.add(cause, Place(source.file, source.meta_lines.get("pdf")))
    return frozenset(asking)


def _with_home(sources: Sequence[Source], project: Project) -> list[Source]:
    if not sources:
        raise BijlageError("there are no chapters here", Place(project.root / "docs"))
    if sources[0].name == "index.md":
        return list(sources)
    text = f"# {project.language.say('chapters.home')}\n\n{{{{ annexes() }}}}\n"
    home = Source(project.root / "docs" / "index.md", "index.md", None, {}, text)
    return [home, *sources]


def _calls_in_files(docs: Docs, project: Project) -> Iterator[Problem]:
    for name, content in docs.files.items():
        if name.lower().endswith(PAGE_LIKE) and (call := calls.left_in(content.decode(errors="replace"))):
            cause = f"only a file that ends in .md has its macros run, so '{call}' is published as text"
            yield Problem(cause, Place(project.root / "docs" / name))


def _complete(bodies: Sequence[Body], files: Collection[str]) -> bool:
    """Whether every image is there. One that is not is reported with the other dead links."""
    return all(
        links.ELSEWHERE.match(url) is None and links.resolve(url, body.source.address)[0] in files
        for body in bodies
        for _, url, _ in links.EMBEDDED.findall("".join([body.html, *body.notes.values()]))
        if not url.startswith("data:")
    )


def _generated_by(
    annexes: Collection[str], finished: Sequence[_Finished], known: Collection[str]
) -> set[str]:
    """The addresses linked to that one of these annexes may generate."""
    linked = {
        links.resolve(link[1], body.source.address)[0]
        for done in finished
        for body in done.bodies
        for link in links.LINK.findall(body.html)
    }
    return {
        a
        for a in linked
        if a not in known and any(annex in a for annex in annexes) and not a.endswith(".html")
    }


def _verified(body: Body, reach: links.Reach, problems: Problems) -> Body:
    notes = {number: links.verify(note, body.source, reach, problems) for number, note in body.notes.items()}
    return replace(body, html=links.verify(body.html, body.source, reach, problems), notes=notes)
