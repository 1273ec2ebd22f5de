"""A whole build: pages, theme and PDFs, and then the output folder in one step."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from calc.case.confidential.editions import confidential_version
from calc.case.project import Project
from calc.errors import BijlageError, Problem, Problems
from calc.publish.build import apart, staging
from calc.publish.build.exports import word_files
from calc.publish.build.folders import stamp, workplace
from calc.publish.build.publication import Publication, read, render, selected
from calc.publish.build.workers import PdfWorkers
from calc.publish.content.addresses import pdf_address, word_address
from calc.publish.content.cache import Cache
from calc.publish.content.document import Document
from calc.publish.content.sources import Docs
from calc.publish.outputs.site.extending import ExtendedPlugin
from calc.publish.outputs.site.navigation import Website, entries
from calc.publish.outputs.site.plugin import ThemePlugin
from calc.publish.outputs.site.settings import Settings
from calc.publish.outputs.site.theme import Theme


class NotStrictly(BijlageError):
    """What a build that is not strict only warns of."""


class Overtaken(BijlageError):
    """Another build has written the site, and this one's sources have changed since it began."""


@dataclass(frozen=True, slots=True)
class Options:
    cache: Cache
    progress: Callable[[str], None]
    warn: Callable[[Problem], None]
    chosen: Collection[str] = ()
    pdf: bool = True
    strict: bool = False
    drafts: bool = False  # whether `draft_docs` are shown
    word: bool = False
    confidential: bool = False


@dataclass(slots=True)
class Build:
    """The steps before and after MkDocs' own, which either `build` or a command of MkDocs runs in between."""

    settings: Settings
    out: Path
    options: Options
    workers: PdfWorkers
    theme: Theme = field(init=False)
    publication: Publication = field(init=False)
    began_with: tuple[str, object] = field(init=False)

    def __post_init__(self) -> None:
        self.began_with = stamp(self.settings.sources), staging.edition(self.out)
        self.theme = Theme.of(self.settings)

    def plugin(self) -> ThemePlugin:
        """What hands MkDocs the pages. They are rendered now, unless other plugins have a say in them."""
        project, problems, options = Project(self.settings.root), Problems(), self.options
        pdf, edited = options.pdf and self.settings.pdf, _edited(project, self.out)
        if pdf and edited:
            self.workers.warm_up()
        found = read(project, problems, any_key=self.settings.extended)
        docs = self.theme.arranged(found, drafts=options.drafts)
        shown = selected(docs, options.chosen)
        left_out = {source.name for source in found.pages} - {source.name for source in shown}

        def ready(document: Document) -> None:
            options.progress(f"computed {document.id}")
            if pdf:
                self.workers.start(document)

        def rendered(docs: Docs) -> Publication:
            # Empty for now, so that the pages can link to them.
            coming = {word_address(s.annex): b"" for s in shown if s.annex and options.word}
            self.publication = publication = render(
                project,
                replace(docs, files=docs.files | coming),
                problems,
                chosen=options.chosen,
                pdf=pdf,
                cache=options.cache,
                environment=self.theme.environment,
                extensions=self.theme.extensions,
                ready=ready,
                first=edited,
            )
            for problem in (*self.settings.warnings, *publication.warnings, *publication.departures):
                options.warn(problem)
            if options.strict and publication.departures:
                raise NotStrictly("the check failed, so --strict publishes nothing; see bijlage check")
            return publication

        if not self.settings.extended:
            return ThemePlugin(self.settings, rendered(docs), left_out)
        outline = Website(entries(shown, (), project), (), {}, project.language)
        return ExtendedPlugin(self.settings, outline, left_out, docs, rendered)

    def files(self, themed: Mapping[str, bytes]) -> dict[str, bytes]:
        """The whole site, given what MkDocs wrote. With other plugins that includes our own files."""
        for problem in self.theme.warnings:
            self.options.warn(problem)
        if self.options.strict and self.theme.warnings:
            raise NotStrictly("MkDocs has warnings, so --strict publishes nothing")
        files = {**themed, **({} if self.settings.extended else self.publication.files)}
        self.options.progress(f"laid out {len(self.publication.pages)} pages")
        if self.options.word:
            for address, content in word_files(self.publication.documents, self.options.cache).items():
                files[address] = content
                self.options.progress(f"wrote {address}")
        for id, content, kept in self.workers.results():
            files[pdf_address(id)] = content
            self.options.progress(f"printed {pdf_address(id)}{' (unchanged)' if kept else ''}")
        return files

    def publish(self, files: Mapping[str, bytes], *, clean: bool = False) -> None:
        def require_current() -> None:
            _require_own_version(self.out, self.settings, self.options)
            sources, edition = self.began_with
            if staging.edition(self.out) != edition and stamp(self.settings.sources) != sources:
                raise Overtaken("the sources changed and another build wrote the site meanwhile; build again")

        files = {**files, **apart.MARKS} if self.options.confidential else files
        staging.replace_folder(self.out, files, clean=clean, provided=require_current)
        self.options.cache.trim()


def build(root: Path, out: Path, options: Options) -> None:
    """Publish the project in `out`, or raise and leave that as it is."""
    if options.confidential:  # a cache is passed around, as between the runs of a CI server
        options = replace(options, cache=Cache())
    while True:
        staging.require_ours(out, root)
        _require_own_version(out, settings := Settings.of(root), options)
        version = confidential_version(options.confidential)
        with suppress(Overtaken), version, PdfWorkers(options.cache) as workers:
            run = Build(settings, out, options, workers)
            files = run.files(run.theme.apply(run.plugin(), options.cache))
            staging.require_ours(out, root)  # a build takes long enough for that to have changed
            run.publish(files)
            return
        options.progress("the sources changed and another build wrote the site, so this one starts again")


def default_folder(settings: Settings, *, confidential: bool) -> Path:
    name = apart.FOLDER if confidential else str(settings.values.get("site_dir", "site"))
    return (workplace(settings.root) / name).resolve()


def _require_own_version(out: Path, settings: Settings, options: Options) -> None:
    public = default_folder(settings, confidential=False)
    apart.require_own_version(out, public, confidential=options.confidential)


def _edited(project: Project, out: Path) -> set[str]:
    """The annexes that may have changed since the last build: their PDFs had best start at once."""
    try:
        built = (out / staging.MANIFEST).stat().st_mtime
        return {
            id
            for id in project.ids
            for folder in ("data", "docs")
            if any(file.stat().st_mtime > built for file in (project.root / folder / id).glob("*"))
        }
    except OSError:
        return set(project.ids)
