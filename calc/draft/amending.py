"""The files of an amended annex: a copy of the annex, with a chapter of changes."""

from __future__ import annotations

import re

from calc.case.project import Project
from calc.draft.copying import Copy, calls_changes, copied
from calc.draft.project import TAKEN, identifier
from calc.errors import BijlageError, Place


def amendment(project: Project, id: str, new_id: str) -> Copy:
    case = project.case(project.root / "data" / id)
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,99}", new_id) or new_id.lower() in TAKEN:
        fitting = identifier(new_id[:100], (), case.language)
        raise BijlageError(f"'{new_id}' cannot be an annex's id; '{fitting}' can")
    for folder in (project.root / "data" / new_id, project.root / "docs" / new_id):
        if folder.exists():
            raise BijlageError("this folder exists, so nothing was written", Place(folder))
    copy = copied(case, new_id, amending=True)
    chapters = [content.decode() for name, content in copy.files.items() if name.endswith(".md")]
    if not any(map(calls_changes, chapters)):
        heading = case.language.say("draft.chapter.changes")
        name = f"75-{identifier(heading, (), case.language)}" if chapters else "index"
        while f"docs/{new_id}/{name}.md" in copy.files:
            name += "-2"
        copy.files[f"docs/{new_id}/{name}.md"] = f"# {heading}\n\n{{{{ changes() }}}}\n".encode()
    return copy
