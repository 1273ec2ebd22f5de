"""The text of one annex, outside a build."""

from __future__ import annotations

from collections.abc import Sequence

from calc.case.case import Case
from calc.case.project import Project
from calc.errors import Problems
from calc.publish.build.publication import passages_in, read
from calc.publish.outputs.site.settings import Settings
from calc.publish.outputs.site.theme import Theme
from calc.review.redline import Passage


def passages_of(case: Case) -> Sequence[Passage]:
    """With the macros and settings of the case's own project. A case outside a project has none."""
    root = case.folder.parent.parent
    if case.folder.parent.name != "data" or not (root / "docs" / case.id).is_dir():
        return ()
    project, problems, theme = Project(root), Problems(), Theme.of(Settings.of(root))
    docs = theme.arranged(read(project, problems), drafts=False)
    problems.raise_any()
    return passages_in(project, docs, case.id, theme.environment, theme.extensions)
