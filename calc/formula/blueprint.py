"""Everything a model is built from: dimensions, settings, inputs and rules."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from calc.errors import Place
from calc.formula.cells import Given, Rounding
from calc.formula.formulas import Formula
from calc.formula.indices import COLUMN, Dimension, Key
from calc.formula.quantity import Quantity
from calc.language import DEFAULT, Language


@dataclass(frozen=True, slots=True)
class Input:
    quantity: Quantity
    values: Mapping[Key, Given]
    gaps: bool = False
    """Whether what is computed from it simply leaves out the members that it lacks."""
    place: Place | None = None


@dataclass(frozen=True, slots=True)
class Step:
    """A formula, the names that stand in for its arguments, and the members it applies to."""

    formula: Formula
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

    def without_assumed_rounding(self) -> Blueprint:
        rules = {
            name: replace(rule, rounding=None) if rule.rounding and rule.rounding.kind == "assumed" else rule
            for name, rule in self.rules.items()
        }
        return replace(self, rules=rules)

    @property
    def columns(self) -> list[str]:
        return list(self.dimensions[COLUMN].members) if COLUMN in self.dimensions else []
