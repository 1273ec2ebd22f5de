"""The public version of a case: computed anew from a blueprint that has nothing confidential in it."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import repeat
from pathlib import Path

from calc.case.case import About, Case
from calc.case.confidential.names import Aliases
from calc.case.disclosure import is_borrowed_secret, secrets_of
from calc.case.folder import Folder
from calc.case.load import CASE_FILE
from calc.case.published import Published
from calc.case.warnings import settings_in_use
from calc.errors import BijlageError, Place, Problem
from calc.formula.blueprint import Input, Rule, Step
from calc.formula.cells import Cell, Given, Origin, ancestry
from calc.formula.formulas import Expression
from calc.formula.indices import Key
from calc.formula.model import Model
from calc.formula.parsing import parse
from calc.formula.quantity import Quantity
from calc.formula.selectors import split_name

_NO_ORIGIN = Origin("", "", withheld=True)


@dataclass(frozen=True, eq=False)
class PublicCase(Case):
    printed: tuple[Published, ...] = ()
    """The published figures that are not confidential."""
    checkable: bool = True
    """Whether the check can do without what is behind the disclosed figures."""

    @cached_property
    def published(self) -> tuple[Published, ...]:
        return self.printed

    @cached_property
    def as_printed(self) -> Case:
        return super().as_printed if self.checkable else self._without(self.model.blueprint.rules).as_printed

    def changed(self, changes: Mapping[str, str], *, rounding: bool = True) -> Case:
        """A disclosed figure holds for the case's own inputs. Under others it is confidential again."""
        plan, names, stale = self.model.blueprint, {split_name(name)[0] for name in changes}, []
        for name in self.model.disclosed:
            behind = self.model.quantities_behind(name)
            steps = (plan.rules[one].rounding for one in (name, *behind) if one in plan.rules)
            if names & (behind | settings_in_use(self.model, {name, *behind}, ())) or (
                not rounding and any(step and step.kind == "assumed" for step in steps)
            ):
                stale.append(name)
        return Case.changed(self._without(stale) if stale else self, changes, rounding=rounding)

    def _without(self, disclosed: Collection[str]) -> PublicCase:
        plan = self.model.blueprint
        rules = {n: replace(rule, disclosed={}) if n in disclosed else rule for n, rule in plan.rules.items()}
        return replace(self, model=Model(replace(plan, rules=rules)), checkable=True)


def masked(case: Case, aliases: Aliases, public: Callable[[Case], tuple[Case, Aliases]]) -> PublicCase:
    """`public` gives the same for a case that this one takes figures from."""
    mask, plan, files = _Mask(case, aliases, public), case.model.blueprint, case.files
    _require_no_names(case, aliases)
    try:
        model = Model(
            replace(
                plan,
                dimensions={name: aliases.dimension(one) for name, one in plan.dimensions.items()},
                settings={name: mask.setting(value) for name, value in plan.settings.items()},
                inputs={name: mask.input(source) for name, source in plan.inputs.items()},
                rules={name: mask.rule(rule) for name, rule in plan.rules.items()},
            )
        )
        _require_the_same(case, model, aliases)
    except BijlageError as error:
        cause = "the public version cannot be computed without the confidential names"
        raise BijlageError(
            Problem(f"{cause}: {p.message}", p.place or Place(case.folder / CASE_FILE))
            for p in error.problems
        ) from None
    printed, checkable = mask.published()
    return PublicCase(
        id=case.id,
        files=Folder(files.path, files.decimal, files.language),
        about=mask.about(),
        model=model,
        choices=case.choices,
        methods=case.methods if not secrets_of(case).withheld else (),  # they read the tables' values
        lenders={id: public(lender)[0] for id, lender in case.lenders.items()},
        printed=printed,
        checkable=checkable,
    )


def _require_no_names(case: Case, aliases: Aliases) -> None:
    """These are addresses as well as words, so that nothing can stand in for them."""
    plan = case.model.blueprint
    for name in case.model.quantities:
        if aliases.holds_name(name):
            entry = plan.inputs.get(name) or plan.rules[name]
            raise BijlageError(f"'{name}' holds a confidential name and is published; rename it", entry.place)
    for dimension in (one for one in plan.dimensions.values() if not one.confidential):
        for member, about in dimension.members.items():
            if aliases.holds_name(f"{member}\n{about.label}"):
                cause = f"the {dimension.name} '{member}' has a name that is confidential elsewhere"
                raise BijlageError(f"{cause}; give this dimension `confidential: true` too", about.place)


def _require_the_same(case: Case, model: Model, aliases: Aliases) -> None:
    """A formula in Python may know a member by its name, and quietly give something else without it."""
    withheld = secrets_of(case).withheld
    for cell in case.model:
        twin = model.cells(cell.quantity.name).get(aliases.key(cell.quantity.per, cell.key))
        wanted = None if cell in withheld else cell.number
        if twin is None or (
            twin.number is not wanted
            if twin.number is None or wanted is None
            else not math.isclose(twin.number, wanted, rel_tol=1e-9, abs_tol=1e-12)
        ):
            raise BijlageError(
                f"{cell.name} would differ", cell.definition.place if cell.definition else None
            )


@dataclass(frozen=True)
class _Mask:
    case: Case
    aliases: Aliases
    public: Callable[[Case], tuple[Case, Aliases]]

    @cached_property
    def _tables(self) -> set[Path]:
        """The files with confidential figures, in which the number of a row may be a rank."""
        inputs = (cell.given for cell in secrets_of(self.case).withheld)
        return {given.place.file for given in inputs if given and given.place and given.place.cell}

    def about(self) -> About:
        about, changes = self.case.about, {}
        for one in fields(about):
            value = getattr(about, one.name)
            changes[one.name] = (
                self.aliases.text(value) if isinstance(value, str) else self.aliases.argument(value)
            )
        return replace(about, **{**changes, "amends": about.amends, "edition": "public"})  # type: ignore[arg-type]

    def setting(self, value: str) -> str:
        return self.aliases.text(self.aliases.any_member(value))

    def quantity(self, quantity: Quantity) -> Quantity:
        texts = quantity.label, quantity.symbol, quantity.definition
        label, symbol, definition = map(self.aliases.text, texts)
        return replace(quantity, label=label, symbol=symbol, definition=definition)

    def input(self, source: Input) -> Input:
        per, made, values = source.quantity.per, dict[int, Given](), {}
        anonymous = any(name in self.aliases.numbers for name in per)
        for key, given in source.values.items():
            if id(given) not in made:  # cells that share one printed number still do
                secret = source.confidential or is_borrowed_secret(self.case, given)
                made[id(given)] = self._withheld(given) if secret else self._given(given, anonymous)
            values[self.aliases.key(per, key)] = made[id(given)]
        return replace(
            source,
            quantity=self.quantity(source.quantity),
            values=self._in_order(per, values),
            under=(lambda settings: self._under(source, settings)) if source.under else None,
        )

    def _under(self, source: Input, settings: Mapping[str, str]) -> Input:
        assert source.under is not None
        real = {self.aliases.member(d, m): m for d, members in self.aliases.numbers.items() for m in members}
        return self.input(source.under({name: real.get(value, value) for name, value in settings.items()}))

    def _in_order(self, per: tuple[str, ...], values: Mapping[Key, Given]) -> dict[Key, Given]:
        """That of the dimensions, since a table may be sorted by its confidential figures."""
        dimensions = (self.aliases.dimension(self.case.model.dimensions[name]) for name in per)
        ranks = [{member: n for n, member in enumerate(one.members)} for one in dimensions]
        return dict(sorted(values.items(), key=lambda i: [*map(dict.get, ranks, i[0], repeat(0))]))

    def _withheld(self, given: Given) -> Given:
        """Its source goes too: that may quote it, or say whose it is."""
        return Given(None, given.kind, self._mark(), origin=_NO_ORIGIN, missing=self._mark())

    def _given(self, given: Given, anonymous: bool) -> Given:
        """The file, sheet or series that an anonymous member's figure comes from would tell who it is."""
        text, origin, place = self.aliases.text, given.origin, given.place
        if origin and (anonymous or self.aliases.holds_name(repr(origin.options))):
            origin = _NO_ORIGIN
        elif origin and origin.case:
            lender, theirs = self.public(self.case.lenders[origin.case])
            name = theirs.selectors(origin.name)
            words = self.case.language.say(
                "inputs.borrowed", label=lender.model.cell(name).quantity.label, title=lender.about.title
            )
            origin = Origin(text(words), f"{name} of {origin.case}", origin.case, name)
        elif origin:
            origin = replace(origin, text=text(origin.text), english=text(origin.english), doubts=())
        if place and (
            anonymous
            or place.file in self._tables
            or self.aliases.holds_name(f"{place.file.name} {place.sheet}")
        ):
            place = None
        return replace(
            given, source=text(given.source), missing=text(given.missing), origin=origin, place=place
        )

    def rule(self, rule: Rule) -> Rule:
        text, step, disclosed = self.aliases.text, rule.rounding, secrets_of(self.case).disclosed
        cells = self.case.model.cells(rule.quantity.name).values() if rule.disclose else ()
        return replace(
            rule,
            quantity=self.quantity(rule.quantity),
            steps=tuple(map(self._step, rule.steps)),
            rounding=step and replace(step, source=text(step.source)),
            disclose=text(rule.disclose),
            disclosed={
                self.aliases.key(cell.quantity.per, cell.key): self._leaf(cell, text(rule.disclose))
                for cell in cells
                if cell in disclosed
            },
        )

    def _step(self, step: Step) -> Step:
        formula, renamed = step.formula, self.aliases.selectors
        if isinstance(formula, Expression) and (text := renamed(formula.text)) != formula.text:
            formula = replace(formula, text=text, syntax=parse(text))
        arguments = {name: self.aliases.any_member(renamed(text)) for name, text in step.arguments.items()}
        return replace(step, formula=formula, arguments=arguments, where=renamed(step.where))

    def _leaf(self, cell: Cell, reason: str) -> Given:
        say = self.case.language.say
        return Given(
            cell.number,
            "adopted",
            say("confidential.disclosed", reason=reason),
            decimals=cell.decimals if cell.rounding else None,
            missing="" if cell.number is not None else say("inputs.unpublished"),
        )

    def published(self) -> tuple[tuple[Published, ...], bool]:
        """The rows that may be shown, and whether those behind a disclosed figure need no explaining.

        An explanation would be in terms of the confidential inputs, and so would the author's note.
        """
        secrets, rows, checkable = secrets_of(self.case), [], True
        after = set(self._resting_on(secrets.disclosed)) if self.case.published else set()
        for row in self.case.published:
            if (cell := self.case.model.find(row.name)) is None:
                plan, quantity = self.case.model.blueprint, self.case.model.quantity(split_name(row.name)[0])
                own = self.case.model.cells(quantity.name).values()
                if any(plan.dimensions[d].confidential for d in quantity.per) or secrets.withheld & {*own}:
                    continue
            elif cell in secrets.withheld:
                continue
            elif cell in after:
                row = replace(row, note="", computed=None, other_method=row.other_method and self._mark())
                plain = cell.number is not None and cell not in self.case.on_unrounded
                checkable &= plain and not row.printed.side(cell.value)
            source, note, method = map(self.aliases.text, (row.source, row.note, row.other_method))
            name = self.aliases.selectors(row.name)
            rows.append(replace(row, name=name, source=source, note=note, other_method=method))
        return tuple(rows), checkable

    def _mark(self) -> str:
        return self.case.language.say("confidential.mark")

    def _resting_on(self, cells: set[Cell]) -> Iterator[Cell]:
        found = set(cells)
        for cell in ancestry(self.case.model):
            if cell in found or not found.isdisjoint(cell.operands):
                found.add(cell)
                yield cell
