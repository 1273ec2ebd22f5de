"""A whole build: pages, theme and PDFs, and then the output folder in one step."""

from __future__ import annotations

from collections.abc import Callable, Collection
from pathlib import Path

from calc.case.project import Project
from calc.errors import Problem
from calc.publish.build import staging
from calc.publish.build.publication import render
from calc.publish.build.workers import PdfWorkers
from calc.publish.content.addresses import pdf_address
from calc.publish.content.cache import Cache
from calc.publish.content.document import Document
from calc.publish.outputs.site.theme import Theme


def build(
    project: Project,
    out: Path,
    *,
    chosen: Collection[str],
    pdf: bool,
    strict: bool,
    cache: Cache,
    progress: Callable[[str], None],
    warn: Callable[[Problem], None],
) -> bool:
    """Publish the project in `out`. False if `strict` and the check failed: then nothing is written."""
    staging.require_ours(out, project.root)
    theme = Theme.of(project.root)
    edited = _edited(project, out)
    with PdfWorkers(cache) as workers:
        if pdf and edited:
            workers.warm_up()

        def ready(document: Document) -> None:
            progress(f"computed {document.id}")
            if pdf:
                workers.start(document)

        publication = render(
            project,
            chosen=chosen,
            pdf=pdf,
            cache=cache,
            environment=theme.environment,
            ready=ready,
            first=edited,
        )
        for problem in (*publication.warnings, *publication.departures):
            warn(problem)
        if strict and publication.departures:
            return False
        files = {**theme.apply(publication, cache), **publication.files}
        progress(f"laid out {len(publication.pages)} pages")
        for id, content, kept in workers.results():
            files[pdf_address(id)] = content
            progress(f"printed {pdf_address(id)}{' (unchanged)' if kept else ''}")
    staging.require_ours(out, project.root)  # a build takes long enough for that to have changed
    staging.replace_folder(out, files)
    cache.trim()
    return True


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
