"""Macros for formulas and their symbols."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from markupsafe import Markup

from calc.case.invented import is_invented
from calc.errors import BijlageError
from calc.formula.cells import Cell
from calc.formula.model import Model
from calc.formula.notation import latex, plain
from calc.formula.notation import symbols as notation
from calc.formula.notation.filled import Filled
from calc.formula.notation.filled import filled as filled_in
from calc.formula.tree import Equation, Fold, walk
from calc.publish.content import wording
from calc.publish.content.authorship import is_ours
from calc.publish.content.figures import formula_block, tables, typesetting
from calc.publish.content.figures.inline import View, block_anchor, view_of
from calc.publish.content.figures.legend import Defined, first_on_page, legend_of
from calc.publish.content.figures.slices import fixed_members, slice_of
from calc.publish.content.figures.tables import Names
from calc.publish.content.page import Page


def formula(
    page: Page,
    name: str,
    *,
    number: int | str | None = None,
    title: str | None = None,
    using: str | int | None = None,
    at: Mapping[str, str | int] | None = None,
    table: Names | bool = True,
    table_number: str | None = None,
    table_title: str | None = None,
    table_source: str | None = None,
    rows: str | None = None,
    attributes: Sequence[str] = (),
    totals: Mapping[str, Sequence[str]] | None = None,
    legend: Mapping[str, str] | None = None,
    ours: bool | None = None,
    illustration: bool = False,
    filled: bool = True,
    id: str | None = None,
    case: str | None = None,
    pins: Mapping[str, str | int] | None = None,
) -> Markup:
    """The formula block: formula and legend beside the formula filled in and its table.

    With `number=2` its id is `formule-2`. It is filled in for `at={"column": "high"}`, or else for the
    case's `filled_for`, or else for the first member of each dimension. `using` picks one of several formulas
    of a quantity by its name, or an `expr` by its number among the `cases`. Where neither that nor `at` or
    `filled_for` chooses, the block shows them all. The table has the result and its
    operands, or the quantities of `table=[...]`, or is left out with `table=False`; `rows` names the
    dimension that runs down it. `table_title` and `table_number="Tabel 1"` (id `tabel-1`) give it a caption,
    and `table_source` its source; a numbered table has the full width. With `rows`, `table` and a caption
    it is the whole table that `table_by` gives, and takes its `attributes` and `totals`.
    `legend={"gearing": "het aandeel vreemd vermogen"}` words a line of the legend as the decision does.
    `illustration=True` marks an example on assumed numbers, and `filled=False` gives only the formula and its
    legend. In a reconstruction a formula without `number` is marked as our addition; `ours=True` or `False`
    decides otherwise.
    """
    view = view_of(page, case, pins)
    model = view.case.model
    subject = formula_block.subject_of(
        model,
        name,
        None if using is None else str(using),
        fixed_members(model, at),
        view.case.about.filled_for,
    )
    quantity, example = subject.quantity, subject.example
    if using is None and not at and view.case.about.filled_for.keys().isdisjoint(quantity.per):
        subject = formula_block.with_other_cases(subject)
    if not filled:
        subject = formula_block.without_data(subject)
    label = page.say("formulas.label", number=number) if number is not None else (title or quantity.label)
    id = id or (f"formule-{number}" if number is not None else None)
    anchor, *further = (_anchor(page, view, part.example, label) for part in subject.parts)
    symbolic = [_in_symbols(page, part, whole=not filled) for part in subject.parts]
    wide = any(one.wide for one in symbolic)
    example = example if filled else None
    cells = [part.example for part in subject.parts if filled and part.example]
    numbers = [
        filled_in(c, view.case.on_unrounded, formula_block.decided_decimals(model, c))
        for c in cells
        if c.number is not None and not c.given
    ]
    computed, narrowed = None, dict[str, str]()
    if rows and not isinstance(table, bool) and (table_number or table_title):
        computed = tables.by_member(model, rows, tables.entries_of(model, table, {}), {}, attributes, totals)
    elif attributes or totals:
        raise BijlageError("attributes= and totals= need rows=, table=[...] and a caption")
    elif table is not False and example:
        computed, narrowed = formula_block.table_of(page, subject, None if table is True else table, rows)
    if (table_number or table_title or table_source) and not computed:
        raise BijlageError("this formula block has no table to give a caption")

    def fictional(shown: Sequence[Cell]) -> str:
        return page.say("common.fictional") if is_invented(view.case, shown) else ""

    assumed = page.say("formulas.illustration") if illustration else ""
    return page.render(
        "formula.html",
        id=id and page.target(id, label),
        anchor=anchor,
        number=number,
        title=title or quantity.label,
        ours=is_ours(page, number, ours),
        symbols=list(zip((part.scope for part in subject.parts), symbolic, (None, *further), strict=True)),
        symbols_wide=wide,
        legend=legend_of(page, subject, id or anchor or "", legend or {}),
        numbers=[
            {
                "members": tables.members_in_words(model, model.members(one.cell)),
                "tag": assumed or fictional([one.cell]),
                "lines": _typeset(page, model, one, wide),
            }
            for one in numbers
        ],
        has_rest=any(one.has_rest for one in numbers),
        left_out=_left_out(cell for cell in cells if not cell.given),
        withheld=example and (example.withheld or example.given),
        missing=example.missing if example else (),
        bare=not filled,
        explains_assumed=any(one.has_assumed_digits for one in numbers) and first_on_page(page),
        rounding=example
        and example.rounding
        and wording.rounding(example.rounding, quantity.unit, page.language),
        table=computed
        and tables.render(
            page, view, computed, tag=fictional(computed.cells) or ("" if numbers else assumed)
        ),
        table_id=page.caption_id(table_title or "", table_number, None),
        table_number=table_number,
        table_title=table_title,
        table_source=table_source,
        table_wide=computed and (bool(table_number) or computed.width > typesetting.HALF + 3),
        narrowed=tables.members_in_words(model, narrowed),
        notes=tables.notes(computed, page.language, besides=quantity) if computed else [],
    )


def lapsed(page: Page, number: int | str) -> Markup:
    """The place of a formula that has lapsed (vervallen), so that the numbering stays whole: `lapsed(22)`."""
    id = page.target(f"formule-{number}", page.say("formulas.label", number=number))
    return page.render("lapsed.html", id=id, number=number)


def _anchor(page: Page, view: View, example: Cell | None, label: str) -> str | None:
    """The first block with a formula is where the figures that it gives link to."""
    if not example or view.changed or view.case.id != page.annex:
        return None
    anchor = block_anchor(view.case, example)
    return None if anchor in page.group.targets else page.target(anchor, label)


def _in_symbols(page: Page, subject: formula_block.Subject, *, whole: bool) -> typesetting.Typeset:
    definition, quantity, blueprint = subject.definition, subject.quantity, subject.model.blueprint
    spoken = plain.with_labels(definition.body, quantity.label, blueprint)
    return typesetting.typeset(
        page,
        partial(latex.in_symbols, definition, quantity, blueprint, subject.single),
        spoken if isinstance(definition.body, Equation) else f"{quantity.label} = {spoken}",
        whole=whole,
    )


def _left_out(cells: Iterable[Cell]) -> list[str]:
    folds = (node for cell in cells for node in walk(cell.body) if isinstance(node, Fold))
    return list(dict.fromkeys(fold.dimension.label_of(member) for fold in folds for member in fold.left_out))


def _typeset(page: Page, model: Model, numbers: Filled, whole: bool) -> typesetting.Typeset:
    alt = page.say(
        "formulas.spoken_result", formula=plain.as_filled(numbers), result=numbers.results[-1].text
    )
    return typesetting.typeset(page, partial(latex.in_numbers, numbers, model.blueprint), alt, whole=whole)


def symbol(page: Page, name: str, *, case: str | None = None) -> Markup:
    """A quantity's symbol: `symbol("gearing")`, or with its index: `symbol("revenue[Noordnet]")`."""
    model = page.case_of(case).model
    found = slice_of(model, name, {})
    members = model.members(next(iter(found.cells.values()))) if found.cells else {}
    fixed = {dimension: member for dimension, member in members.items() if dimension not in found.free}
    return page.math(notation.symbol(found.quantity, model.dimensions, fixed))


def symbols(page: Page) -> Markup:
    """The list of all symbols in the formula blocks before it, each with the block where it first appears."""
    meanings = page.state(Defined).alphabetical()
    return page.render("symbols.html", rows=[(m, page.link(m.block) if m.block else "") for m in meanings])
