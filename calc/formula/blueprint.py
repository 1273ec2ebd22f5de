"""Everything a model is built from: dimensions, settings, inputs and rules."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from calc.errors import Place
from calc.formula.cells import Given, Rounding
from calc.formula.formulas import Expression, Formula
from calc.formula.indices import COLUMN, Dimension, Key
from calc.formula.quantity import Quantity, with_settings
from calc.language import DEFAULT, Language


@dataclass(frozen=True, slots=True)
class Input:
    quantity: Quantity
    values: Mapping[Key, Given]
    gaps: bool = False
    """Whether what is computed from it simply leaves out the members that it lacks."""
    place: Place | None = None
    settings: frozenset[str] = frozenset()
    """Those that say what is estimated or borrowed."""
    under: Callable[[Mapping[str, str]], Input] | None = None
    """Reads it again, under other values of those."""
    confidential: bool = False


@dataclass(frozen=True, slots=True)
class Step:
    """A formula, the names that stand in for its arguments, and the members it applies to."""

    formula: Formula | Expression
    arguments: Mapping[str, str] = field(default_factory=dict)
    where: str = ""
    place: Place | None = None


@dataclass(frozen=True, slots=True)
class Rule:
    quantity: Quantity
    steps: tuple[Step, ...]
    rounding: Rounding | None = None
    place: Place | None = None
    unit_of_operands: bool = False
    """Whether the unit is left to the operands: the mean of rates is a rate."""
    disclose: str = ""
    """Why it is public, although it rests on confidential figures."""
    disclosed: Mapping[Key, Given] = field(default_factory=dict)
    """Its values in the public version, which lacks what they are computed from."""


@dataclass(frozen=True, slots=True)
class Blueprint:
    dimensions: Mapping[str, Dimension] = field(default_factory=dict)
    settings: Mapping[str, str] = field(default_factory=dict)
    inputs: Mapping[str, Input] = field(default_factory=dict)
    rules: Mapping[str, Rule] = field(default_factory=dict)
    pins: Mapping[str, Mapping[Key, Given]] = field(default_factory=dict)
    """Values that replace those of inputs or computed cells."""
    per_column: frozenset[str] = frozenset()
    """Quantities that get a cell per column although one would do, so that a pin can tell them apart."""
    language: Language = DEFAULT
    result: str = ""
    """The quantity that the case decides, where it names one."""
    left_behind: tuple[tuple[str, str, str], ...] = ()
    """Each stated input that a changed setting describes, with that setting and its old value."""

    def with_settings(self, settings: Mapping[str, str]) -> Blueprint:
        """An estimate follows its settings. A stated input cannot, so its texts stay as they were."""
        changed = {name: old for name, old in self.settings.items() if settings[name] != old}
        inputs, behind = dict(self.inputs), []
        for name, source in self.inputs.items() if changed else ():
            if source.under and not source.settings.isdisjoint(changed):
                inputs[name] = source = source.under(settings)
            for setting in changed if () not in self.pins.get(name, ()) else ():
                quantity = with_settings(source.quantity, {setting: changed[setting]})
                if setting not in source.settings and quantity != source.quantity:
                    inputs[name] = source = replace(source, quantity=quantity)
                    behind.append((name, setting, changed[setting]))
        return replace(self, settings=settings, inputs=inputs, left_behind=tuple(behind))

    def without(self, dimension: str, member: str) -> Blueprint:
        """With this member in no input, and in no sum or mean."""
        old = self.dimensions[dimension]
        smaller = replace(old, left_out=old.left_out | {member})

        def kept(source: Input) -> Input:
            if dimension not in source.quantity.per:
                return source
            at = source.quantity.per.index(dimension)
            return replace(source, values={k: v for k, v in source.values.items() if k[at] != member})

        inputs = {name: kept(source) for name, source in self.inputs.items()}
        return replace(self, dimensions={**self.dimensions, dimension: smaller}, inputs=inputs)

    def without_assumed_rounding(self) -> Blueprint:
        rules = {
            name: replace(rule, rounding=None) if rule.rounding and rule.rounding.kind == "assumed" else rule
            for name, rule in self.rules.items()
        }
        return replace(self, rules=rules)

    @property
    def columns(self) -> list[str]:
        return list(self.dimensions[COLUMN].members) if COLUMN in self.dimensions else []
