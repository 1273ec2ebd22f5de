"""What differs between two versions of a case: figures, settings and formulas, and what that did."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial

from calc.case.case import Case
from calc.case.result import result_of
from calc.formula.cells import Cell, ancestry
from calc.formula.evaluate import Scenario, UndefinedError
from calc.formula.model import Model
from calc.formula.notation.plain import with_names
from calc.language import ENGLISH
from calc.review.compare import shapley
from calc.units import round_half_away

MOST_CAUSES = 7  # that are taken in every order; each doubles the work
_UNSEEN = ""  # the cause that holds the digits which no version prints


@dataclass(frozen=True, slots=True)
class Change:
    """A figure in both versions, or in only one."""

    name: str
    old: Cell | None
    new: Cell | None

    @property
    def cell(self) -> Cell:
        found = self.new or self.old
        assert found is not None
        return found

    @property
    def is_input(self) -> bool:
        return any(cell and cell.given for cell in (self.old, self.new))

    @property
    def is_visible(self) -> bool:
        """Whether the two versions print it differently."""
        return self.old is None or self.new is None or self.old.shown != self.new.shown


@dataclass(frozen=True, slots=True)
class Effect:
    """The move of one result, in parts that add up to it."""

    old: Cell
    new: Cell
    inputs: Mapping[str, float]
    """By the name of each quantity of which an input moved."""
    rounding: float
    other: float
    """Of other formulas and settings, and of inputs that only one version has."""


def counterpart(cell: Cell, other: Model) -> Cell | None:
    """The figure of the same name in another version."""
    return other.find(cell.name) if cell.quantity.name in other.quantities else None


def reads_differently(old: Cell, new: Cell, places: int | None = None) -> bool:
    """Whether a reader sees another number: each with its own decimals, or both with `places`."""
    if _same(old.number, new.number) or old.number is None or new.number is None:
        return False
    shown = (
        round_half_away(cell.stated, cell.decimals + cell.quantity.unit.power if places is None else places)
        for cell in (old, new)
    )
    return not _same(*shown)


def changed_figures(old: Case, new: Case) -> list[Change]:
    """Under the names that `values` gives. Other digits in an unrounded.csv count only where they show."""
    before, after = old.figures(), new.figures()
    printed = old.as_printed.figures(), new.as_printed.figures()

    def moved(name: str) -> bool:
        first, second = (figures[name].number for figures in printed)
        if first is None or second is None:  # as a disclosed figure may be, in a public version
            return (before[name].number is None) != (after[name].number is None)
        return not _same(first, second)

    return [
        Change(name, before.get(name), after.get(name))
        for name in {**after, **before}
        if name not in before
        or name not in after
        or moved(name)
        or reads_differently(before[name], after[name])
    ]


def changed_settings(old: Case, new: Case) -> dict[str, tuple[str | None, str | None]]:
    before, after = old.model.blueprint.settings, new.model.blueprint.settings
    pairs = {name: (before.get(name), after.get(name)) for name in {**after, **before}}
    return {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}


def changed_formulas(old: Case, new: Case) -> list[str]:
    """The quantities of both versions that are computed or rounded in another way."""

    def method(model: Model, name: str) -> object:
        rule = model.blueprint.rules.get(name)
        bodies = {with_names(definition.body, ENGLISH) for definition in model.definitions(name)}
        return bodies, rule and rule.rounding and rule.rounding.decimals

    shared = [name for name in new.model.quantities if name in old.model.quantities]
    return [name for name in shared if method(old.model, name) != method(new.model, name)]


def effects(old: Case, new: Case, changes: Sequence[Change]) -> list[Effect]:
    """What the inputs did to each figure of the new version's result: the mean in both versions' formulas."""
    results = [
        (before, after)
        for after in (new.model.cells(result_of(new.model)).values() if new.model.blueprint.rules else ())
        if (before := counterpart(after, old.model))
        and None not in (before.number, after.number)
        and before.quantity.unit.is_like(after.quantity.unit)
    ]
    causes = _causes(old, new, changes)
    used = set(ancestry(cell for pair in results for cell in pair))
    active = [name for name, pairs in causes.items() if any(not used.isdisjoint(pair) for pair in pairs)]
    smooth = Scenario({}, rounding=False)

    @cache
    def outcomes(changed: frozenset[str]) -> list[float]:
        values = {
            cell: smooth.cell(pair[name in changed])
            for name in active
            for pair in causes[name]
            for cell in pair
        }
        scenario = Scenario(values, rounding=False)
        return [(scenario.cell(before) + scenario.cell(after)) / 2 for before, after in results]

    def outcome(index: int, changed: frozenset[str]) -> float:
        return outcomes(changed)[index]

    split = shapley if len(active) <= MOST_CAUSES else _forth_and_back
    found = []
    for index, (before, after) in enumerate(results):
        try:
            shares = split(active, partial(outcome, index))
        except UndefinedError:  # a mixture of the two versions has no value, so no input can be blamed
            found.append(Effect(before, after, {}, 0.0, after.value - before.value))
            continue
        move = smooth.cell(after) - smooth.cell(before)
        noise = 1e-12 * max(abs(before.value), abs(after.value))
        rounding = after.value - before.value - move + shares.get(_UNSEEN, 0.0)
        rest = [part if abs(part) > noise else 0.0 for part in (rounding, move - math.fsum(shares.values()))]
        effect = Effect(before, after, {n: shares.get(n, 0.0) for n in causes if n != _UNSEEN}, *rest)
        if any(rest) or any(abs(share) > noise for share in effect.inputs.values()):
            found.append(effect)
    return found


def _causes(old: Case, new: Case, changes: Sequence[Change]) -> dict[str, list[tuple[Cell, Cell]]]:
    """By quantity, the figures with another value that are an input in either version."""
    moved = {change.new for change in changes}
    causes: dict[str, list[tuple[Cell, Cell]]] = {}
    for after in new.model:
        before = counterpart(after, old.model)
        if before is None or before.number is None or after.number is None:
            continue
        if (before.given or after.given) and not _same(before.number, after.number):
            causes.setdefault(after.quantity.name if after in moved else _UNSEEN, []).append((before, after))
    return causes


def _forth_and_back(names: Sequence[str], result: Callable[[frozenset[str]], float]) -> dict[str, float]:
    """As `shapley`, over two orders only: that of the case, and its reverse."""
    shares = dict.fromkeys(names, 0.0)
    for order in (names, names[::-1]):
        for count, name in enumerate(order):
            shares[name] += (result(frozenset(order[: count + 1])) - result(frozenset(order[:count]))) / 2
    return shares


def _same(first: float | None, second: float | None) -> bool:
    if first is None or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=1e-12, abs_tol=1e-15)
