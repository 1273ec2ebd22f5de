"""A folder with cases under data/ and their chapters under docs/."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from calc.case.case import Case
from calc.case.load import CASE_FILE, load
from calc.errors import BijlageError, Place, nearest
from calc.formula.cells import Cell


def bundled_root() -> Path:
    """The project of the annexes that come with Bijlage: inside the installed package, or the checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "bundled" if (package / "bundled").is_dir() else package.parent


def _ids(root: Path) -> tuple[str, ...]:
    return tuple(sorted(file.parent.name for file in root.glob(f"data/*/{CASE_FILE}")))


@dataclass(frozen=True, eq=False)
class Project:
    """Each case is read and computed once, so make a new `Project` to see changed files."""

    root: Path
    _cases: dict[Path, Case] = field(default_factory=dict)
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

    def case(self, wanted: str | Path) -> Case:
        """A case by its annex id or the path of its folder."""
        path = Path(wanted)
        if (
            isinstance(wanted, str)
            and len(path.parts) == 1
            and (self.root / "data" / path / CASE_FILE).is_file()
        ):
            return self._load(self.root / "data" / path)
        folder = path.parent if path.name == CASE_FILE else path
        if (folder / CASE_FILE).is_file():
            return self._load(folder.resolve())
        if folder.is_dir():
            raise BijlageError(f"this folder has no {CASE_FILE}", Place(folder.resolve()))
        raise BijlageError(f"unknown case '{wanted}'{nearest(str(wanted), self.ids)}")

    def _load(self, folder: Path) -> Case:
        if folder in self._loading:
            circle = " -> ".join(
                path.name for path in [*self._loading[self._loading.index(folder) :], folder]
            )
            raise BijlageError(f"circular reference between cases: {circle}")
        if folder not in self._cases:
            self._loading.append(folder)
            try:
                self._cases[folder] = load(folder, lambda other, name: self._borrow(folder, other, name))
            finally:
                self._loading.pop()
        return self._cases[folder]

    def _borrow(self, folder: Path, other: str, name: str) -> tuple[Cell, str]:
        homes = [
            home / other for home in (folder.parent, bundled_root() / "data") if Path(other).name == other
        ]
        found = next((home for home in homes if (home / CASE_FILE).is_file()), None)
        if found is None:
            raise BijlageError(f"unknown case '{other}'{nearest(other, (*self.ids, *_ids(bundled_root())))}")
        case = self._load(found)
        return case.model.cell(name), case.about.title
