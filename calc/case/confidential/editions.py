"""A project as a build sees it: the public version, unless the confidential one is asked for.

Every case that a page or an output gets comes from `Edition.case` or `Edition.amended_by`.
"""

from __future__ import annotations

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from pathlib import Path

from calc.case.case import Case
from calc.case.confidential.masking import masked
from calc.case.confidential.names import Aliases, Numbers, numbered
from calc.case.disclosure import is_marked
from calc.case.project import Project
from calc.inputs.yamlfile import Node
from calc.language import Language

_CONFIDENTIAL = ContextVar("confidential", default=False)
_PUBLISHERS = ("mkdocs", "properdocs", "calc.publish.")


@contextmanager
def confidential_version(wanted: bool = True) -> Iterator[None]:
    """Within this, and in no other way, what is published is the whole version."""
    token = _CONFIDENTIAL.set(wanted)
    try:
        yield
    finally:
        _CONFIDENTIAL.reset(token)


def is_confidential_version() -> bool:
    return _CONFIDENTIAL.get()


def for_caller(project: Project) -> Project:
    """A project's own macros and hooks get the version that is being built; other scripts get everything.

    MkDocs runs a hook's module before any code of ours, so only the callers can tell which it is.
    """
    modules = (frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_stack(sys._getframe()))
    return Edition.of(project) if any(str(name).startswith(_PUBLISHERS) for name in modules) else project


@dataclass(frozen=True, eq=False, kw_only=True)
class Edition(Project):
    whole: Project
    """For what the person who builds is told. Nothing of it may reach a page."""
    confidential: bool
    _made: dict[Case, tuple[Case, Aliases]] = field(default_factory=dict)

    @staticmethod
    def of(project: Project) -> Edition:
        if isinstance(project, Edition):
            return project
        return Edition(project.root, whole=project, confidential=is_confidential_version())

    def case(self, wanted: str | Path, language: Language | None = None) -> Case:
        return self._shown(self.whole.case(wanted, language))[0]

    def amended_by(self, case: Case) -> Case | None:
        earlier = self.whole.amended_by(case)
        return earlier and self._shown(earlier)[0]

    def header(self, id: str) -> Node:
        """The single values at the top of the case file, such as its title."""
        node = self.whole.header(id)
        secret = any(one.flag("confidential") for one in node["dimensions"].mapping.values())
        without_names = self.aliases(self.case(id)).text if secret else str
        texts = {k: replace(v, content=without_names(v.text)) for k, v in node.mapping.items() if v.text}
        return replace(node, content=texts)

    def aliases(self, shown: Case) -> Aliases:
        """Those by which this case was made."""
        return next(aliases for case, aliases in self._made.values() if case is shown)

    def _shown(self, case: Case) -> tuple[Case, Aliases]:
        if case not in self._made:
            if self.confidential:
                marked = replace(case, about=replace(case.about, edition="confidential"))
                self._made[case] = marked, Aliases(case, {}, hiding=False)
            else:
                aliases = Aliases(case, self._numbers(case, ()))
                self._made[case] = masked(case, aliases, self._shown) if is_marked(case) else case, aliases
        return self._made[case]

    def _numbers(self, case: Case, later: tuple[Path, ...]) -> Numbers:
        if case.folder in later or not any(one.confidential for one in case.model.dimensions.values()):
            return {}
        earlier = self.whole.amended_by(case)
        return numbered(case, self._numbers(earlier, (*later, case.folder)) if earlier else {})
