"""The macro for the chapter of changes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from calc.case.case import Case
from calc.errors import BijlageError
from calc.formula.cells import Cell, Use
from calc.formula.notation.plain import with_labels
from calc.formula.tree import Ref
from calc.publish.content import wording
from calc.publish.content.earlier import Version, earlier
from calc.publish.content.figures.formula_block import Subject
from calc.publish.content.figures.inline import Shown, figure
from calc.publish.content.figures.tables import member_labels
from calc.publish.content.page import Page
from calc.review import amendment
from calc.review.amendment import Change, Effect
from calc.review.redline import revisions
from calc.units import POINTS, Unit

MOST_INPUTS = 24  # figures of one quantity that are listed whole
MOST_COLUMNS = 8  # and the same for computed figures


@dataclass(frozen=True, slots=True)
class _Quantity:
    label: str
    changes: Sequence[Change]
    is_shared: bool  # by both versions


def changes(page: Page) -> Markup:
    """What differs from the annex that this one `amends`.

    It gives the inputs that moved, what each did to the result, other formulas, the computed figures that the
    chapters show, and the text with insertions and deletions.
    """
    case, version = page.case, earlier(page)
    if version is None:
        raise BijlageError("changes() needs an earlier version; name it in case.yml with 'amends: ID'")
    return Markup('<div class="changes">{}</div>').format(page.later(partial(_chapter, page, version, case)))


def _chapter(page: Page, version: Version, new: Case) -> Markup:
    old, shown = version.case, page.state(Shown).cells
    found = amendment.changed_figures(old, new)
    once = [change for change in found if change.name == change.cell.name]
    computed = [change for change in once if not change.is_input and change.is_visible]
    effects = amendment.effects(old, new, found)
    kept = _passed_on_unchanged(old, new)
    before = version.passages()
    text = revisions(before, page.site.passages_of(new.id)) if before else []

    def members(change: Change) -> str:
        model = new.model if change.new else old.model
        return member_labels(model, model.members(change.cell))

    return page.render(
        "changes.html",
        name=_name(old),
        old=old,
        new=new,
        fictional=old.about.fictional or new.about.fictional,
        inputs=_by_quantity(old, new, (c for c in once if c.is_input and (c.old or c.new not in kept))),
        computed=_by_quantity(old, new, (c for c in computed if c.old and c.new in shown)),
        settings=amendment.changed_settings(old, new),
        formulas=[
            (new.model.quantity(name).label, _method(old, name), _method(new, name))
            for name in amendment.changed_formulas(old, new)
        ],
        effects=[effects[at : at + MOST_COLUMNS] for at in range(0, len(effects), MOST_COLUMNS)],
        causes=list(dict.fromkeys(name for effect in effects for name in effect.inputs)),
        shares=lambda some, name: [effect.inputs.get(name, 0.0) for effect in some],
        unit=_unit_of_change(effects[0]) if effects else None,
        has_text=bool(before),
        revised=[revision for revision in text if revision.change],
        renumbered=[revision for revision in text if revision.earlier_number and not revision.change],
        most_inputs=MOST_INPUTS,
        most_columns=MOST_COLUMNS,
        members=members,
        heading=lambda cell: member_labels(new.model, new.model.members(cell)) or page.say("common.value"),
        shown=partial(figure, page, marks=False),
    )


def _name(case: Case) -> str:
    """Two versions often share their title."""
    about = case.about
    facts = ", ".join(filter(None, (about.reference, about.date and case.language.date(about.date))))
    return (about.publication or about.title) + (f" ({facts})" if facts else "")


def _by_quantity(old: Case, new: Case, changes: Iterable[Change]) -> list[_Quantity]:
    groups: dict[str, list[Change]] = {}
    for change in changes:
        groups.setdefault(change.cell.quantity.name, []).append(change)
    return [
        _Quantity(group[0].cell.quantity.label, group, all(name in c.model.quantities for c in (old, new)))
        for name, group in groups.items()
    ]


def _passed_on_unchanged(old: Case, new: Case) -> set[Cell]:
    """The figures that the earlier version had under another name, and which are therefore not new."""
    return {
        cell.body.cell
        for cell in new.figures().values()
        if cell.expr is not None and isinstance(cell.body, Use)
        if (before := amendment.counterpart(cell, old.model)) and before.given
        if before.number is not None and before.number == cell.number
    }


def _method(case: Case, name: str) -> list[str]:
    """A line for each of its formulas. Where there are several, each says for which members it holds."""
    model, say = case.model, case.language.say
    quantity, rule = model.quantity(name), model.blueprint.rules.get(name)
    if rule is None:
        return [say("changes.given")]
    lines = []
    for definition in model.definitions(name):
        words = with_labels(definition.body, quantity.label, model.blueprint)
        if isinstance(definition.body, Ref):
            words = say("changes.equal_to", label=words)
        if rule.rounding:
            places = wording.places(rule.rounding, quantity.unit, case.language)
            words = say("inputs.then_rounded", formula=words, places=places)
        cells = [cell for cell in model.cells(name).values() if cell.definition is definition]
        scope = Subject(model, quantity, definition, cells, None).scope if cells else []
        lines.append(say("changes.holds_for", members="; ".join(scope), formula=words) if scope else words)
    return lines


def _unit_of_change(effect: Effect) -> Unit:
    unit = effect.new.quantity.unit
    return POINTS if unit.is_rate else unit
