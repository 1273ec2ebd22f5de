"""Tables of a case's figures, with a row per quantity or a row per member."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from calc.errors import BijlageError, nearest
from calc.formula.cells import Cell
from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.formula.notation import symbols
from calc.formula.quantity import Quantity
from calc.language import Language
from calc.publish.content.figures.inline import View, figure
from calc.publish.content.figures.slices import Slice, members_over, slice_of
from calc.publish.content.page import Page
from calc.units import Unit

Names = Sequence[str] | Mapping[str, str]
"""Quantities, each between `**` if it is a result; or each with the label that it gets."""


@dataclass(frozen=True, slots=True)
class Entry:
    figures: Slice
    strong: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    label: str
    cells: Sequence[Cell | None]
    words: Sequence[str] = ()
    strong: bool = False


@dataclass(frozen=True, slots=True)
class Heading:
    """Of one quantity's columns: its label, and the members under it if it has several."""

    label: str
    members: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Table:
    corner: str
    headings: Sequence[Heading]
    rows: Sequence[Row]
    word_headings: Sequence[str] = ()
    totals: Sequence[Row] = field(default_factory=tuple)
    units: Sequence[Unit] = ()
    """Of each column, where the headings give the currency."""
    words_before: int = 0
    """How many columns of words stand before the rows' labels."""

    @property
    def cells(self) -> list[Cell]:
        return [cell for row in (*self.rows, *self.totals) for cell in row.cells if cell]

    @property
    def width(self) -> float:
        """An estimate in em of the least room it takes."""
        columns = zip(*(row.cells for row in (*self.rows, *self.totals)), strict=True)
        texts = (
            [len(c.shown) for c in column if c and (c.number is not None or c.withheld)] for column in columns
        )
        return 7 + 5 * len(self.word_headings) + sum(0.44 * max([7, *lengths]) + 0.9 for lengths in texts)


def entries_of(model: Model, names: Names, fixed: Mapping[str, str]) -> list[Entry]:
    pairs = names.items() if isinstance(names, Mapping) else (("", name) for name in names)
    entries = []
    for label, name in pairs:
        found = slice_of(model, name.strip("*"), fixed)
        entries.append(Entry(replace(found, label=label or found.label), name.startswith("**")))
    return entries


def narrowed(model: Model, entries: Sequence[Entry], over: str, fixed: Mapping[str, str]) -> list[Entry]:
    """The entries with only the members that `over` selects."""
    dimension, members = members_over(model, over, (), fixed)
    if not any(dimension.name in entry.figures.free for entry in entries):
        raise BijlageError(f"no quantity of this table has a value per {dimension.name}")
    return [replace(entry, figures=entry.figures.among(dimension.name, members)) for entry in entries]


def member_labels(model: Model, members: Mapping[str, str]) -> str:
    return ", ".join(model.labels(members).values())


def members_in_words(model: Model, members: Mapping[str, str]) -> str:
    """For a sentence. A label that is no name, such as "real", gets its dimension before it."""
    labels = model.labels(members)
    for name, member in members.items():
        dimension = model.dimensions[name]
        if (label := dimension.label_of(member))[:1].islower():
            labels[name] = f"{dimension.label.lower()} {model.language.say('common.quoted', words=label)}"
    return ", ".join(labels.values())


def _heading(model: Model, quantity: Quantity, members: Mapping[str, str]) -> str:
    """A quantity such as `TI_{t+1}` is headed by the year that it is about."""
    labels = model.labels(members)
    for name, shift in symbols.shifts(quantity.symbol).items():
        if members.get(name, "").isdecimal() and (letter := model.dimensions[name].letter).isalpha():
            labels[name] = f"{int(members[name]) + shift} ({letter}\u00a0=\u00a0{members[name]})"
    return ", ".join(labels.values())


def by_quantity(
    model: Model,
    entries: Sequence[Entry],
    across: str | None = None,
    fixed: Mapping[str, str] | None = None,
    worded: Mapping[str | int, str] | None = None,
    totals: Mapping[str, Sequence[str]] | None = None,
) -> Table:
    """A row per quantity (and per member of its other dimensions), a column per member of `across`."""
    own = {str(member): words for member, words in (worded or {}).items()}
    if across is None and any(COLUMN in entry.figures.free for entry in entries):
        across = COLUMN
    name, columns, headings = None, [dict[str, str]()], [Heading(model.language.say("common.value"))]
    if across:
        dimension, members = members_over(model, across, (e.figures for e in entries), fixed or {})
        name, columns = dimension.name, [{dimension.name: member} for member in members]
        headings = [Heading(own.get(member, dimension.label_of(member))) for member in members]
    shown = [member for column in columns for member in column.values()]
    if stray := next((member for member in own if member not in shown), None):
        raise BijlageError(f"headings: this table has no column '{stray}'{nearest(stray, shown)}")
    closing = _totals(model, totals, entries, fixed or {})
    headings += map(Heading, closing)
    rows = [
        Row(
            entry.figures.label + (f" ({member_labels(model, members)})" if members else ""),
            [entry.figures.cell({**members, **column}) for column in columns]
            + [_total(slices[number], members) for slices in closing.values()],
            strong=entry.strong,
        )
        for number, entry in enumerate(entries)
        for members in entry.figures.combinations(model, name)
    ]
    return Table(model.language.say("common.quantity"), headings, rows)


def by_member(
    model: Model,
    over: str,
    entries: Sequence[Entry],
    fixed: Mapping[str, str],
    attributes: Sequence[str] = (),
    totals: Mapping[str, Sequence[str]] | None = None,
    labels: str | None = None,
    once: Sequence[str] = (),
) -> Table:
    """A row per member, a column per quantity (and per member of its other dimensions)."""
    dimension, members = members_over(model, over, (e.figures for e in entries), fixed)
    attributes, words_before = list(attributes), 0
    if dimension.name in attributes and dimension.name not in dimension.attributes:
        attributes.pop(words_before := attributes.index(dimension.name))
    headings, columns = [], []
    for number, entry in enumerate(entries):
        found, unit = entry.figures, entry.figures.unit
        combinations = found.combinations(model, dimension.name) or [{}]
        prefix, suffix = model.language.affixes(unit)
        label = found.label + (f" ({prefix.strip()}{suffix})" if unit.currency else "")
        headings.append(Heading(label, [_heading(model, found.quantity, c) for c in combinations if c]))
        columns += [(number, found, combination) for combination in combinations]
    common = [e.figures.quantity.name for e in entries if dimension.name not in e.figures.free]
    if stray := next((name for name in once if name not in common), None):
        raise BijlageError(
            f"once: '{stray}' is no quantity of this table that holds for every {dimension.name}"
            f"{nearest(stray, common)}"
        )
    rows = [
        Row(
            dimension.attribute_of(member, labels) if labels else dimension.label_of(member),
            [
                None
                if member != members[0] and found.quantity.name in once and dimension.name not in found.free
                else found.cell({**combination, dimension.name: member})
                for _, found, combination in columns
            ],
            [dimension.attribute_of(member, attribute) for attribute in attributes],
        )
        for member in members
    ]
    foot = []
    for label, slices in _totals(model, totals, entries, fixed).items():
        cells = [_total(slices[number], combination) for number, _, combination in columns]
        foot.append(Row(label, cells, [""] * len(attributes), strong=True))
    word_headings = [dimension.attributes.get(name, name.capitalize()) for name in attributes]
    units = [found.unit for _, found, _ in columns]
    corner = dimension.attributes.get(labels or "", dimension.label)
    return Table(corner, headings, rows, word_headings, foot, units, words_before)


def _totals(
    model: Model,
    totals: Mapping[str, Sequence[str]] | None,
    entries: Sequence[Entry],
    fixed: Mapping[str, str],
) -> dict[str, list[Slice | None]]:
    """For each closing row or column, what it holds for each entry."""
    closing = {}
    for label, names in (totals or {}).items():
        if len(names) != len(entries):
            raise BijlageError(
                f"totals: '{label}' needs a name for each quantity of the table; use \"\" for none"
            )
        closing[label] = [slice_of(model, name, fixed) if name else None for name in names]
    return closing


def _total(found: Slice | None, members: Mapping[str, str]) -> Cell | None:
    if found and (open_dimensions := [d for d in found.free if d not in members]):
        raise BijlageError(
            f"totals: '{found.quantity.name}' has a value per {open_dimensions[0]}; give the index"
        )
    return found.cell(members) if found else None


def in_symbols(page: Page, model: Model, entries: Iterable[Entry], fixed: Mapping[str, str]) -> list[Entry]:
    """The entries headed by their symbols, for a narrow table beside the legend that explains them."""
    years = {dimension: member for dimension, member in fixed.items() if member.isdecimal()}  # names are long
    return [
        replace(
            e,
            figures=replace(
                e.figures, label=page.math(symbols.symbol(e.figures.quantity, model.dimensions, years))
            ),
        )
        for e in entries
    ]


def render(page: Page, view: View, table: Table, *, decimals: int | None = None, tag: str = "") -> Markup:
    """The table itself, in its scroll box. `tag` stands in its corner."""

    def shown(cell: Cell, column: int) -> Markup:
        """A total stands in the unit that heads its column, or else says its own."""
        own, headed = cell.quantity.unit, table.units[column] if table.units else None
        if headed is None or not headed.currency or not own.is_like(headed):
            return figure(page, view, cell, decimals=decimals)
        places = headed.decimals if decimals is None and own != headed else decimals
        return figure(page, view, cell, decimals=places, unit=headed, bare=True)

    return page.render("table.html", table=table, shown=shown, tag=tag)


def notes(table: Table, language: Language, besides: Quantity | None = None) -> list[Markup]:
    """What the reader must know of the figures in it: assumed rounding steps and unpublished inputs."""
    rounded = dict.fromkeys(
        cell.quantity.label
        for cell in table.cells
        if cell.rounding and cell.rounding.kind == "assumed" and cell.quantity is not besides
    )
    missing = dict.fromkeys(what for cell in table.cells if not cell.withheld for what in cell.missing)
    labels = language.listed(language.say("common.quoted", words=label) for label in rounded)
    said = {
        "rounded": rounded and language.say("tables.assumed_rounding", count=len(rounded), labels=labels),
        "missing": missing and language.say("tables.missing", missing="; ".join(missing)),
    }
    return [Markup('<span class="{}-note">{}</span>').format(*note) for note in said.items() if note[1]]


def sources(table: Table, language: Language) -> str:
    """Where its figures come from, for a table whose chapter does not say."""
    given = list(dict.fromkeys(c.given.source for c in table.cells if c.given and c.given.kind != "assumed"))
    computed = any(cell.expr is not None for cell in table.cells)
    return "; ".join(
        (given if len(given) <= 3 else [language.say("tables.see_inputs")])
        + [language.say("tables.calculation")] * computed
    )
