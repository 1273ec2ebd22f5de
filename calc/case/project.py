"""A folder with cases under data/ and their chapters under docs/."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial
from pathlib import Path

from calc.case.case import Case
from calc.case.disclosure import with_doubts
from calc.case.load import CASE_FILE, language_in, load
from calc.case.unrounded import with_borrowed, with_unrounded
from calc.errors import BijlageError, Place, Problem, Problems, nearest
from calc.formula.cells import Cell
from calc.inputs.yamlfile import Node, read_yaml
from calc.language import DEFAULT, Language


def bundled_root() -> Path:
    """The project of the annexes that come with Bijlage: inside the installed package, or the checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "bundled" if (package / "bundled").is_dir() else package.parent


@lru_cache(maxsize=256)
def _as_written(file: Path, changed: int) -> Node:
    try:
        return read_yaml(file, Problems())
    except BijlageError:  # whoever computes the case reports it
        return Node("", Place(file))


def _ids(root: Path) -> tuple[str, ...]:
    return tuple(sorted(file.parent.name for file in root.glob(f"data/*/{CASE_FILE}")))


@dataclass(frozen=True, eq=False)
class Project:
    """Each case is read and computed once, so make a new `Project` to see changed files."""

    root: Path
    unrounded: bool = True
    """Whether a case that is asked for computes with its unrounded.csv. Those that it borrows from do."""
    _cases: dict[tuple[Path, Language | None], Case] = field(default_factory=dict)
    _loading: list[Path] = field(default_factory=list)

    @classmethod
    def find(cls, path: Path | str | None = None) -> Project:
        """The project at `path`; without one, that around the current folder, or else the bundled one."""
        if path is not None:
            root = Path(path).resolve()
            if not _ids(root):
                raise BijlageError(f"this is no project: it has no data/<id>/{CASE_FILE}", Place(root))
            return cls(root)
        here = Path.cwd()
        return cls(next((folder for folder in (here, *here.parents) if _ids(folder)), bundled_root()))

    @property
    def ids(self) -> tuple[str, ...]:
        return _ids(self.root)

    @cached_property
    def language(self) -> Language:
        """That of the pages outside the annexes: the one that all cases share, or else the default."""
        found = set()
        for id in self.ids:
            found.add(self.language_of(id))
            if DEFAULT in found:
                break
        return found.pop() if len(found) == 1 else DEFAULT

    def language_of(self, id: str) -> Language:
        return language_in(self.header(id))

    def header(self, id: str) -> Node:
        """The case file as it is written, for its title or language, without computing the case."""
        file = self.root / "data" / id / CASE_FILE
        return _as_written(file, file.stat().st_mtime_ns)

    def case(self, wanted: str | Path, language: Language | None = None) -> Case:
        """A case by its annex id or the path of its folder, in its own language or in this one."""
        path = Path(wanted)
        annex = self.root / "data" / path
        if wanted == path.name and (annex / CASE_FILE).is_file():  # `./name` and `name/` are paths
            case = self._load(annex, language)
            if not (path / CASE_FILE).is_file() or path.samefile(annex):
                return case
            cause = f"'{wanted}' is the annex in {annex}; for the folder of that name here, write ./{wanted}"
            return replace(case, warnings=(Problem(cause), *case.warnings))
        folder = path.parent if path.name == CASE_FILE else path
        if (folder / CASE_FILE).is_file():
            return self._load(folder.resolve(), language)
        if folder.is_dir():
            raise BijlageError(f"this folder has no {CASE_FILE}", Place(folder.resolve()))
        if path.name in self.ids:
            raise BijlageError(f"there is no folder '{wanted}' here; for the annex, write {path.name}")
        raise BijlageError(f"unknown case '{wanted}'{nearest(str(wanted), self.ids)}")

    def amended_by(self, case: Case) -> Case | None:
        """The earlier version of a case. It is read only when asked for, so the case computes without it."""
        if (id := case.about.amends) is None:
            return None
        try:
            if (folder := self._beside(case.folder, id)) == case.folder:
                raise BijlageError("an annex cannot amend itself")
        except BijlageError as error:
            file = case.folder / CASE_FILE
            raise BijlageError(
                str(error), _as_written(file, file.stat().st_mtime_ns)["amends"].place
            ) from None
        return self._load(folder, case.language)

    def _beside(self, folder: Path, other: str) -> Path:
        """The folder of another case: the one beside this one, or else the bundled annex."""
        homes = [
            home / other for home in (folder.parent, bundled_root() / "data") if Path(other).name == other
        ]
        found = next((home for home in homes if (home / CASE_FILE).is_file()), None)
        if found is None:
            raise BijlageError(f"unknown case '{other}'{nearest(other, (*self.ids, *_ids(bundled_root())))}")
        return found

    def _load(self, folder: Path, language: Language | None) -> Case:
        if language is not None and (own := self._load(folder, None)).language == language:
            return own
        if folder in self._loading:
            circle = " -> ".join(
                path.name for path in [*self._loading[self._loading.index(folder) :], folder]
            )
            raise BijlageError(f"circular reference between cases: {circle}")
        if (folder, language) not in self._cases:
            self._loading.append(folder)
            try:
                lenders: dict[str, Case] = {}
                case = load(folder, partial(self._borrow, folder, lenders), language)
                case = with_doubts(with_borrowed(replace(case, lenders=lenders)))
                ignored = not self.unrounded and len(self._loading) == 1
                self._cases[folder, language] = case if ignored else with_unrounded(case)
            finally:
                self._loading.pop()
        return self._cases[folder, language]

    def _borrow(
        self, folder: Path, lenders: dict[str, Case], other: str, name: str, language: Language
    ) -> tuple[Cell, str]:
        case = lenders[other] = self._load(self._beside(folder, other), language)
        return case.model.cell(name), case.about.title
