"""Descriptions of charts, from the quantities of a case."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calc.errors import BijlageError
from calc.formula.cells import Cell, ancestry
from calc.formula.indices import COLUMN
from calc.language import Language
from calc.methods.wacc import PRIMARY
from calc.publish.content.charts import kinds
from calc.publish.content.charts.kinds import Branch, Mark, Series, present
from calc.publish.content.charts.selecting import Names, Selector, common_unit, listed, main_dimension
from calc.publish.content.figures.slices import Slice
from calc.units import NUMBER


def bars(
    select: Selector, names: Names, over: str | None = None, line: Names | None = None, sort: bool = False
) -> kinds.Bars:
    slices, lines = select.slices(names), select.slices(line)
    unit = common_unit([*slices, *lines])
    over = over or main_dimension(slices) or (COLUMN if len(slices) == 1 and slices[0].free else None)
    if over:
        axis = select.axis(over, slices)
        categories, series = axis.labels, select.series(slices, axis)
    elif any(found.free for found in slices):
        axis = select.axis(COLUMN, slices)
        categories = tuple(found.label for found in slices)
        rows = select.series(slices, axis)
        series = tuple(
            Series(label, tuple(row.marks[n] for row in rows)) for n, label in enumerate(axis.labels)
        )
    else:
        categories = tuple(found.label for found in slices)
        series = (Series("", tuple(select.mark(found.cells[()]) for found in slices)),)
    if sort:
        keys = [-mark.value if mark else float("inf") for mark in series[0].marks]
        order = sorted(range(len(keys)), key=keys.__getitem__)
        categories = tuple(categories[n] for n in order)
        series = tuple(replace(one, marks=tuple(one.marks[n] for n in order)) for one in series)
    return kinds.Bars(categories, series, unit, select.references(lines))


def lines(
    select: Selector, names: Names, over: str | None = None, line: Names | None = None, indexed: bool = False
) -> kinds.Lines:
    slices, levels = select.slices(names), select.slices(line)
    years = (d for s in slices for d in s.free if all(member.isdigit() for member in s.members(d)))
    if not (over := over or next(years, None)):
        raise BijlageError('these quantities have no dimension of years; say which to use with over="..."')
    axis = select.axis(over, slices)
    series = select.series(slices, axis)
    if not indexed:
        caption = slices[0].label if len(slices) == 1 else ""
        return kinds.Lines(
            axis.labels, series, common_unit([*slices, *levels]), caption, select.references(levels)
        )
    if levels:
        raise BijlageError("an indexed chart takes no line=; add the quantity to its names")
    language = select.model.language
    caption = language.say("charts.index", base=axis.labels[0])
    return kinds.Lines(axis.labels, tuple(_indexed(one, language) for one in series), NUMBER, caption)


def _indexed(series: Series, language: Language) -> Series:
    base = series.marks[0]
    if base and base.value <= 0:
        raise BijlageError(f"'{series.label}' starts at {base.text}, so it cannot be indexed")
    values = (100 * mark.value / base.value if mark and base else None for mark in series.marks)
    return replace(
        series, marks=tuple(None if v is None else Mark(v, language.number(v, NUMBER, 1)) for v in values)
    )


def bands(
    select: Selector,
    names: Names,
    over: str | None = None,
    line: Names | None = None,
) -> kinds.Bands:
    rows = names.items() if isinstance(names, Mapping) else [(None, n) for n in listed(names)]
    found: list[tuple[kinds.Band, set[Cell]]] = []
    ends = (select.model.language.say("charts.low"), select.model.language.say("charts.high"))
    for label, name in rows:
        if isinstance(name, list | tuple):
            found += _bands_between(select, label, select.slices(name))
            continue
        whole = replace(select.slice(name), label=str(label)) if label else select.slice(name)
        low, high = whole, whole
        if whole.free:
            axis = select.axis(over or (COLUMN if COLUMN in whole.free else whole.free[-1]), [whole])
            if len(axis.members) != 2:
                raise BijlageError(f"a band needs two members of {axis.dimension}; choose them with over=")
            low, high = (whole.at(axis.dimension, member) for member in axis.members)
            ends = (axis.labels[0], axis.labels[1])
        found += _bands_between(select, whole.label, [low, high])
    levels = select.slices(line)
    drawn = tuple(band for band, _ in found)
    if levels:
        common_unit([*levels, *drawn])
    return kinds.Bands(drawn, ends, select.references(levels, [cells for _, cells in found]))


def _bands_between(
    select: Selector, label: str | None, ends: Sequence[Slice]
) -> list[tuple[kinds.Band, set[Cell]]]:
    if len(ends) not in (2, 3) or any(end.free != ends[0].free for end in ends):
        raise BijlageError("a band is [low, high] or [low, high, middle], all with the same dimensions")
    unit, label = common_unit(ends), str(label or ends[0].label)
    names = [f"{label} ({part.label})" if ends[0].free else label for part in select.split(ends[:1])]
    return [
        (
            kinds.Band(name, unit, *(select.mark(end.cells.get(key)) for end in ends)),
            {end.cells[key] for end in ends if key in end.cells},
        )
        for name, key in zip(names, ends[0].cells, strict=True)
    ]


def staircase(select: Selector, names: Names, line: Names | None = None) -> kinds.Staircase:
    found = [*select.slices(names), *select.slices(line)]
    if len(found) != 2 or any(len(one.free) != 1 for one in found):
        raise BijlageError("a staircase takes the rate per loan year, and as line= its mean per year")
    rates, means = found
    loans, years = select.axis(rates.free[0], [rates]), select.axis(means.free[0], [means])
    positions = {rates.cells[member,]: n for n, member in enumerate(loans.members)}
    portfolios = []
    for member, label in zip(years.members, years.labels, strict=True):
        mean = means.cells[member,]
        held = sorted(positions[cell] for cell in _reached(mean, set(positions)))
        if not held:
            raise BijlageError(f"'{mean.name}' is not computed from '{next(iter(positions)).quantity.name}'")
        portfolios.append(kinds.Portfolio(label, tuple(held), select.mark(mean)))
    return kinds.Staircase(loans.labels, select.series([rates], loans)[0], tuple(portfolios))


def _reached(cell: Cell, wanted: set[Cell]) -> set[Cell]:
    """The wanted cells that `cell` uses, but not those that only serve to estimate one of them."""
    return {cell} if cell in wanted else {c for operand in cell.operands for c in _reached(operand, wanted)}


def scatter(select: Selector, names: Names, over: str | None = None) -> kinds.Scatter:
    slices = select.slices(names)
    if len(slices) != 2 or any(len(one.free) != 1 or one.free != slices[0].free for one in slices):
        raise BijlageError('a scatter takes ["x", "y"]: two quantities with the same single dimension')
    axis = select.axis(over or slices[0].free[0], slices)
    xs, ys = select.series(slices, axis)
    pairs = zip(xs.marks, ys.marks, axis.labels, strict=True)
    points = tuple(kinds.Point(x.value, y.value, label) for x, y, label in pairs if x and y)
    if not points:
        raise BijlageError(f"no {axis.dimension} has both figures")
    return kinds.Scatter(points, xs.label, slices[0].unit, ys.label, slices[1].unit)


def tree(select: Selector, names: Names, leaves: Sequence[str] = PRIMARY) -> kinds.Tree:
    slices = select.slices(names)
    if len(slices) != 1 or set(slices[0].free) - {COLUMN}:
        raise BijlageError('a tree takes one result, such as "wacc"')
    if leaves is not PRIMARY:
        leaves = [select.model.quantity(str(name)).name for name in listed(leaves)]
    results, say = slices[0].cells, select.model.language.say
    cells = [results.get((select.column or "",)) or next(iter(results.values()))]
    used = {select.model.members(cell).get(COLUMN) for cell in ancestry(cells)}
    columns = [member for member in select.model.blueprint.columns if member in used]

    def text(cell: Cell) -> str:
        if cell.withheld:
            return cell.shown
        return mark.text if (mark := select.mark(cell)) else say("charts.missing")

    def node(group: list[Cell], depth: int) -> Branch:
        quantity = group[0].quantity
        group = sorted(group, key=lambda cell: columns.index(cell.key[0]) if quantity.per == (COLUMN,) else 0)
        texts = [text(cell) for cell in group]
        label = quantity.label
        if len(set(texts)) == 1:
            texts = texts[:1]
        elif quantity.per != (COLUMN,) or not len(group) == len(columns) == 2:
            marks = sorted(present(map(select.mark, group)), key=lambda mark: mark.value)
            texts = [
                say("charts.range", low=marks[0].text, high=marks[-1].text)
                if marks
                else say("charts.missing")
            ]
        operands: dict[str, dict[Cell, None]] = {}
        if not depth or (quantity.name not in leaves and set(quantity.per) <= {COLUMN}):
            for operand in (operand for cell in group for operand in cell.operands):
                operands.setdefault(operand.quantity.name, {})[operand] = None
        return Branch(label, tuple(texts), tuple(node(list(one), depth + 1) for one in operands.values()))

    labels = tuple(select.model.dimension(COLUMN).label_of(member) for member in columns)
    return kinds.Tree(node(cells, 0), labels if len(labels) <= 2 else ())
