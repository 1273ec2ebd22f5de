"""The files of a new project."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Collection
from itertools import count
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from calc.case import schema
from calc.case.case import Case
from calc.case.load import CASE_FILE
from calc.draft.data import as_yaml, draft_data
from calc.draft.outline import blocks, outline
from calc.draft.translating import translated
from calc.errors import BijlageError, Place, Problem
from calc.language import Language
from calc.methods.wacc import PARAMETERS

SCHEMA_FILE = "case.schema.json"
_CLOSING = {80: "sensitivity", 85: "what_if", 95: "inputs", 99: "colophon"}
# Folders and pages of the site itself.
TAKEN = (
    "assets",
    "docx",
    "index",
    "manual",
    "pdf",
    "search",
    "xlsx",
)


def identifier(name: str, taken: Collection[str], language: Language) -> str:
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    slug = re.sub("[^a-z0-9]+", "-", letters).strip("-") or "bijlage"
    return language.say("draft.taken", name=slug) if slug in (*taken, *TAKEN) else slug


def chapter_templates(folder: Path) -> Environment:
    """For templates of chapters. Chapters have their own {{ }}, so these use << >> and <% %>."""
    return Environment(
        *("<%", "%>", "<<", ">>", "<#", "#>"),
        loader=FileSystemLoader(folder),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def _templates() -> Environment:
    templates = chapter_templates(Path(__file__).parent / "templates")
    templates.filters["yaml"] = as_yaml
    return templates


def project_files(language: Language) -> dict[str, bytes]:
    """What a new project has besides its annex."""
    settings = _templates().get_template("mkdocs.yml.jinja").render(name=language.say("chapters.home"))
    return {"mkdocs.yml": settings.encode(), SCHEMA_FILE: json.dumps(schema.CASE, indent=2).encode() + b"\n"}


def draft_files(case: Case, id: str, title: str) -> dict[str, bytes]:
    """By path from the root of the project."""
    templates = _templates()
    model, chapters, language = case.model, outline(case.model), case.language
    kept = {name for sections in chapters.values() for section in sections for name in section.quantities}
    if not kept & {"wacc", "x_factor"}:
        raise BijlageError(f"'{case.id}' has no 'wacc' or 'x_factor' to make a draft for")
    data, numbers = draft_data(case, kept), count(1)
    templates.globals |= {
        "model": model,
        "say": lambda key, **values: language.say(f"draft.{key}", **values),
        "label": lambda quantity: translated(quantity.label, language),
        "x_factor": "x_factor" in kept,
        "parameters": [name for name in PARAMETERS if name in kept],
        "blocks": lambda section: blocks(model, section, numbers),
    }

    def render(template: str, **context: object) -> bytes:
        return templates.get_template(template).render(context).encode()

    files = {
        **project_files(language),
        f"data/{id}/{CASE_FILE}": render("case.yml.jinja", title=title, about=case.about, data=data),
        **{f"data/{id}/{name}": content for name, content in data.files.items()},
        f"docs/{id}/index.md": render("index.md.jinja"),
        f"docs/{id}/01-{identifier(language.say('draft.chapter.introduction'), (), language)}.md": render(
            "introduction.md.jinja"
        ),
    }
    for number, (heading, sections) in enumerate(chapters.items(), start=2):
        content = render("chapter.md.jinja", number=number, title=heading, sections=sections)
        files[f"docs/{id}/{number:02d}-{identifier(heading, (), language)}.md"] = content
    for number, key in _CLOSING.items():
        name = language.say(f"draft.file.{key}")
        files[f"docs/{id}/{number}-{name}.md"] = render(f"{key}.md.jinja", id=name).strip() + b"\n"
    return files


def write_new(root: Path, files: dict[str, bytes]) -> None:
    """All of the files, or none of them if any is there already."""
    paths = {root / name: content for name, content in files.items()}
    folders = {parent for path in paths for parent in path.parents}
    in_the_way = [p for p in paths if p.exists() or p.is_symlink()] + [
        f for f in sorted(folders) if f.is_file()
    ]
    if in_the_way:
        raise BijlageError(Problem("this file exists, so nothing was written", Place(p)) for p in in_the_way)
    for path, content in paths.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as file:
                file.write(content)
        except OSError as error:
            raise BijlageError(f"cannot write this file: {error.strerror}", Place(path)) from None
