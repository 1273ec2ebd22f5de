"""One figure of a computed model, and where it comes from."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from calc.errors import BijlageError, Place, Problem
from calc.formula.formulas import Definition
from calc.formula.indices import Key
from calc.formula.quantity import Quantity
from calc.formula.terms import Term
from calc.formula.tree import Round, children
from calc.language import DEFAULT, Language

Kind = Literal["observed", "adopted", "assumed"]
_MOST_KEPT = 200
"""Operands. If each operator's cell kept those of a sector total, memory would grow with the square."""


class WithheldError(BijlageError):
    """What was asked for is confidential, and this is the public version."""


@dataclass(frozen=True, slots=True)
class Origin:
    """How an input was obtained other than by being stated: an estimate, or another case's figure."""

    text: str
    english: str
    """For the command line, whatever the language of the case."""
    case: str = ""
    name: str = ""
    options: tuple[tuple[str, str], ...] = ()
    """Those of an estimate, so that a chart can show the data behind it."""
    facts: tuple[tuple[str, str], ...] = ()
    """Its period, series, count and method, for a chapter to quote."""
    doubts: tuple[Problem, ...] = ()
    """The warnings about its data. The texts also tell of the doubts that are `acknowledged`."""
    acknowledged: tuple[Place, ...] = ()
    withheld: bool = False
    """Whether this is all that the public version knows of it."""


@dataclass(frozen=True, slots=True)
class Given:
    """An input's value with its provenance."""

    value: float | None
    kind: Kind
    source: str
    place: Place | None = None
    decimals: int | None = None
    """Decimals as written, counted in the quantity's unit. None where the value was not written down."""
    origin: Origin | None = None
    missing: str = ""
    """Where there is no value: the name of what was never published."""
    precision: int | None = None
    """The decimals that the source prints, where the case asks to show more."""
    printed: float | None = None
    """What the source prints, where `value` is the longer one that we assume behind it."""
    hidden: int = 0
    """How many of its decimals the number format of a workbook's cell does not show."""


@dataclass(frozen=True, slots=True)
class Rounding:
    decimals: int
    """Counted in the quantity's unit."""
    kind: Kind
    source: str


@dataclass(slots=True, eq=False)
class Cell:
    """One figure: `name` or `name[index,index]`. It is an input (`given`) or computed (`expr`)."""

    quantity: Quantity
    key: Key
    number: float | None
    """The value, or None where it cannot be computed for want of what `missing` names."""
    given: Given | None = None
    expr: Term | None = None
    """The ground tree, with a declared rounding step as its root."""
    definition: Definition | None = None
    rounding: Rounding | None = None
    missing: tuple[str, ...] = ()
    language: Language = DEFAULT
    _operands: tuple[Cell, ...] | None = field(default=None, init=False)

    def __repr__(self) -> str:
        return f"<{self.name} = {self.number}>"

    @property
    def name(self) -> str:
        return cell_name(self.quantity.name, self.key)

    @property
    def value(self) -> float:
        if self.number is None:
            if self.withheld:
                raise WithheldError(f"'{self.name}' is confidential")
            raise BijlageError(f"'{self.name}' cannot be computed without: {'; '.join(self.missing)}")
        return self.number

    @property
    def withheld(self) -> bool:
        """Whether it has no value because this is the public version."""
        return bool(self.missing) and self.language.say("confidential.mark") in self.missing

    @property
    def is_unrounded(self) -> bool:
        """Whether this input computes with more digits than its source prints."""
        return self.given is not None and self.given.printed is not None

    @property
    def stated(self) -> float:
        """The value to show: of an unrounded input the printed one, however many decimals are asked for."""
        return self.value if self.given is None or self.given.printed is None else self.given.printed

    @property
    def decimals(self) -> int:
        """An input shows at least the decimals it was written with, and a rounded figure those it kept."""
        chosen = self.quantity.decimals
        own = self.given.decimals if self.given else self.rounding.decimals if self.rounding else None
        if own is not None:
            return max(own - (self.given.hidden if self.given else 0), chosen or 0)
        return self.quantity.unit.decimals if chosen is None else chosen

    @property
    def text(self) -> str:
        return self.language.number(self.stated, self.quantity.unit, self.decimals)

    @property
    def shown(self) -> str:
        """Its text, or else that it cannot be recomputed or is confidential."""
        if self.number is None:
            return self.language.say("confidential.mark" if self.withheld else "common.not_recomputable")
        return self.text

    @property
    def body(self) -> Term:
        """The ground tree of a computed cell, without its own rounding step."""
        assert self.expr is not None
        return self.expr.operand if isinstance(self.expr, Round) else self.expr

    @property
    def operands(self) -> list[Cell]:
        if self._operands is not None:
            return list(self._operands)
        found = cells_in(self.expr) if self.expr is not None else []
        self._operands = tuple(found) if len(found) <= _MOST_KEPT else None
        return found


@dataclass(frozen=True, slots=True, eq=False)
class Use(Term):
    """A cell as an operand in a ground tree."""

    cell: Cell


def cell_name(name: str, key: Key) -> str:
    return f"{name}[{','.join(key)}]" if key else name


def cells_in(node: Term) -> list[Cell]:
    """The cells that a ground tree uses, once each, in reading order."""
    found: dict[Cell, None] = {}
    stack = [node]
    while stack:
        if isinstance(top := stack.pop(), Use):
            found[top.cell] = None
        else:
            stack += children(top)[::-1]
    return list(found)


def ancestry(cells: Iterable[Cell], known: Container[Cell] = (), ends: Container[Cell] = ()) -> list[Cell]:
    """These cells and all they rest on, each after its operands; but for those that are `known`.

    One of the `ends` is listed without what it rests on.
    """
    found: dict[Cell, None] = {}
    path: list[tuple[Cell | None, Iterator[Cell]]] = [(None, iter(cells))]
    while path:
        cell, operands = path[-1]
        for operand in operands:
            if operand not in found and operand not in known:
                path.append((operand, iter(() if operand in ends else operand.operands)))
                break
        else:
            path.pop()
            if cell is not None:
                found[cell] = None
    return list(found)
