"""One computed case."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from calc.case.catalogue import Method
from calc.case.folder import Folder, in_unit
from calc.case.published import FILE, Published, read_published
from calc.case.warnings import settings_in_use
from calc.errors import BijlageError, Problem, Problems, nearest
from calc.formula.cells import Cell, Given, ancestry, cell_name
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
    publication: str | None = None
    publication_url: str | None = None
    draft: bool = False
    fictional: str | None = None
    real: tuple[str, ...] = ()  # the inputs of a fictional case that are not invented
    filled_for: Mapping[str, str] = field(default_factory=dict, hash=False)  # a member by dimension
    amends: str | None = None
    mark_changes: bool = True
    edition: str = ""  # "public" where something has been left out, "confidential" in a build of the whole


@dataclass(frozen=True, eq=False)
class Case:
    id: str
    files: Folder
    about: About
    model: Model
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()
    methods: tuple[Method, ...] = ()
    lenders: Mapping[str, Case] = field(default_factory=dict)
    """The cases that it takes figures from, by the id under which it asks for them."""

    @property
    def folder(self) -> Path:
        return self.files.path

    @property
    def language(self) -> Language:
        return self.model.language

    @cached_property
    def published(self) -> tuple[Published, ...]:
        """Read once for all variants of the case that have the same quantities."""
        key = (FILE, self.language, *((name, q.unit) for name, q in self.model.quantities.items()))
        if key not in self.files.memo:
            self.files.memo[key] = read_published(self.files, self.model)
        found: tuple[Published, ...] = self.files.memo[key]
        return found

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

    def lent(self, cell: Cell) -> tuple[Case, Cell] | None:
        """The case and the figure that this input is taken from."""
        origin = cell.given and cell.given.origin
        lender = self.lenders.get(origin.case) if origin else None
        return (lender, lender.model.cell(origin.name)) if origin and lender else None

    @cached_property
    def unrounded(self) -> list[Cell]:
        """The inputs that compute with more digits than they show."""
        inputs = (cell for name in self.model.blueprint.inputs for cell in self.model.cells(name).values())
        return [cell for cell in inputs if cell.is_unrounded]

    @cached_property
    def on_unrounded(self) -> set[Cell]:
        """Those inputs, and all that rests on them."""
        found = set(self.unrounded)
        for cell in ancestry(self.model) if found else ():
            if not found.isdisjoint(cell.operands):
                found.add(cell)
        return found

    @cached_property
    def as_printed(self) -> Case:
        """The case from its printed inputs alone: without its own unrounded.csv, or that of a lender."""
        lenders = {id: lender.as_printed for id, lender in self.lenders.items()}
        case = self if lenders == self.lenders else replace(self, lenders=lenders)
        changes: dict[Cell, Given] = {}
        for cell in self.model if lenders else self.unrounded:
            if cell.given and cell.is_unrounded:
                changes[cell] = replace(cell.given, value=cell.stated, printed=None)
            elif cell.given and (lent := case.lent(cell)) and lent[1].number != cell.number:
                changes[cell] = replace(cell.given, value=lent[1].number, missing="; ".join(lent[1].missing))
        return case.with_inputs(changes)

    def with_inputs(self, changes: Mapping[Cell, Given]) -> Case:
        return replace(self, model=self.model.with_inputs(changes)) if changes else self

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
        blueprint = self.model.pinned(pins).with_settings(settings)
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
