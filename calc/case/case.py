"""One computed case."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from calc.case.catalogue import Method
from calc.case.folder import Folder, in_unit
from calc.case.published import Published, read_published
from calc.case.warnings import settings_in_use
from calc.errors import BijlageError, Problem, Problems, nearest
from calc.formula.cells import Cell, Given, cell_name
from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.formula.selectors import split_name
from calc.inputs.numbers import parse_number
from calc.language import Language
from calc.methods.wacc import PARAMETERS

ACCENT = "#154273"


@dataclass(frozen=True, slots=True)
class About:
    title: str
    short_title: str
    subtitle: str | None = None
    organisation: str | None = None
    reference: str | None = None
    date: str | None = None  # ISO 8601
    logo: Path | None = None
    accent: str = ACCENT
    pdf: str = "pdf/ua-1"
    publication: str | None = None
    draft: bool = False
    fictional: str | None = None


@dataclass(frozen=True, eq=False)
class Case:
    id: str
    files: Folder
    about: About
    model: Model
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()
    methods: tuple[Method, ...] = ()

    @property
    def folder(self) -> Path:
        return self.files.path

    @property
    def language(self) -> Language:
        return self.model.language

    @cached_property
    def published(self) -> tuple[Published, ...]:
        return read_published(self.files, self.model)

    def published_as(self, cell: Cell) -> list[Published]:
        """Every place where the publication prints this figure."""
        return self._published_by_name.get(cell.name, [])

    @cached_property
    def _published_by_name(self) -> dict[str, list[Published]]:
        found: dict[str, list[Published]] = {}
        for figure in self.published:
            if cell := self.model.find(figure.name):
                found.setdefault(cell.name, []).append(figure)
        return found

    def figures(self) -> dict[str, Cell]:
        """Every figure by name. A WACC parameter that all columns share is listed under each of them too."""
        found = {}
        for cell in self.model:
            found[cell.name] = cell
            if cell.quantity.name in PARAMETERS and COLUMN not in cell.quantity.per:
                columns = self.model.blueprint.columns
                found |= {cell_name(cell.quantity.name, (*cell.key, c)): cell for c in columns}
        return found

    def changed(self, changes: Mapping[str, str], *, rounding: bool = True) -> Case:
        """The case with figures pinned or settings changed, each written as in a case file.

        Without `rounding`, the rounding steps that are only assumed are left out.
        """
        settings, pins, problems = dict(self.model.blueprint.settings), {}, Problems()
        for name, text in changes.items():
            with problems.collecting():
                if name in settings:
                    if name not in settings_in_use(self.model, self.model.quantities, ()):
                        raise BijlageError(f"no formula takes the setting '{name}'; change it in case.yml")
                    settings[name] = chosen(name, text.strip(), self.choices)
                    continue
                if (base := split_name(name)[0]) not in self.model.quantities:
                    raise BijlageError(
                        f"unknown name '{base}'{nearest(base, [*self.model.quantities, *settings])}"
                    )
                quantity = self.model.quantity(base)
                value, decimals = in_unit(parse_number(text, self.files.decimal), name, quantity.unit)
                if fault := quantity.range.fault(value, quantity.unit):
                    raise BijlageError(f"{name} {fault}")
                pins[name] = Given(value, "assumed", self.language.say("inputs.pinned"), decimals=decimals)
        problems.raise_any()
        blueprint = replace(self.model.pinned(pins), settings=settings)
        # Other years ask other rows of the tables.
        if settings != self.model.blueprint.settings and (
            faults := [problem for method in self.methods for problem in method.validate(blueprint)]
        ):
            raise BijlageError(faults)
        return replace(self, model=Model(blueprint if rounding else blueprint.without_assumed_rounding()))


def chosen(setting: str, word: str, choices: Mapping[str, tuple[str, ...]]) -> str:
    if setting in choices and word not in choices[setting]:
        raise BijlageError(f"{setting} must be {' or '.join(choices[setting])}, not '{word}'")
    return word
