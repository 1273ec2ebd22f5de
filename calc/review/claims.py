"""A publication as a system: unknown inputs, each within its printed precision, and claims about them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from calc.case.case import Case
from calc.case.precision import last_place
from calc.case.published import Printed
from calc.case.unrounded import printed_place
from calc.formula.cells import Cell
from calc.formula.enclosures import Enclosure, between
from calc.formula.quantity import Range
from calc.review.graph import Graph

HAIR = 1e-5
"""What an open end lacks, in half units of the last digit: enough for a solver to tell it from the end."""


@dataclass(frozen=True, slots=True)
class Span:
    """All values that read as one printed number. 0,42 stands for 0,415 too, but not for 0,425."""

    low: float
    high: float
    low_open: bool
    high_open: bool

    @classmethod
    def around(cls, value: float, width: float) -> Span:
        return cls(value - width / 2, value + width / 2, value <= 0, value >= 0)

    @classmethod
    def of(cls, printed: Printed) -> Span:
        return cls.around(printed.value, printed.width)

    @property
    def half(self) -> float:
        return (self.high - self.low) / 2

    def meets(self, other: Span) -> bool:
        (low, high), (other_low, other_high) = self.inner(), other.inner()
        return low <= other_high and other_low <= high

    def within(self, allowed: Range) -> Span:
        lows = [(self.low, self.low_open), (allowed.minimum, False), (allowed.above, True)]
        highs = [(self.high, not self.high_open), (allowed.maximum, True), (allowed.below, False)]
        low, low_open = max((end, flag) for end, flag in lows if end is not None)
        high, high_closed = min((end, flag) for end, flag in highs if end is not None)
        return Span(low, high, low_open, not high_closed)

    def inner(self, margin: float = 0.0, scale: float = math.inf) -> tuple[float, float]:
        """The ends, each moved in by this share of half the span, or of `scale` if that is less."""
        unit = min(self.half, scale)
        low, high = unit * max(margin, HAIR * self.low_open), unit * max(margin, HAIR * self.high_open)
        return self.low + low, self.high - high


@dataclass(frozen=True, slots=True)
class Unknown:
    """A printed input."""

    span: Span
    place: int
    """Its last printed decimal place, counted on its value."""


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    """That a figure reads as printed, in however many places."""

    cell: Cell
    printed: Printed
    node: int
    support: int
    span: Span
    places: int

    def holds(self, values: Sequence[float]) -> bool:
        value = values[self.node]
        return not math.isnan(value) and self.printed.side(value) == 0


class System:
    """With `lenders`, an observed figure from another case varies as it can there.

    Without, only those inputs vary that the case's own unrounded.csv can name.
    A figure in `taken` is not computed: it is an input, known as printed.
    Where the claims will rest on few cells, `only` names those.
    """

    def __init__(
        self,
        case: Case,
        *,
        lenders: bool = True,
        taken: Mapping[Cell, Printed] | None = None,
        only: Container[Cell] | None = None,
    ) -> None:
        self.case, self.graph = case, Graph()
        self.unknowns: dict[int, Unknown] = {}
        self._numbers: dict[int, int] = {}  # the node of each printed number
        self._lenders = lenders
        for cell, printed in (taken or {}).items():
            place = printed.decimals + printed.unit.power
            self.graph.nodes[cell] = self._unknown(printed.value, Unknown(Span.of(printed), place))
        self._inputs(case, only)

    def claim(self, cell: Cell, printed: Printed, places: int = 1) -> Claim:
        node = self.graph.add(cell)
        return Claim(cell, printed, node, self.graph.support[node], Span.of(printed), places)

    def reach(self, claim: Claim) -> Enclosure | None:
        """All that the figure can be, whatever else is printed. Ask when all claims have been made."""
        return self._enclosures[claim.node]

    @cached_property
    def _enclosures(self) -> list[Enclosure | None]:
        of = self.graph.enclose({node: between(*u.span.inner()) for node, u in self.unknowns.items()})
        return [of(node) for node in range(len(self.graph.values))]

    @cached_property
    def inputs(self) -> dict[Cell, int]:
        """The case's inputs that vary, with their nodes."""
        nodes = self.graph.nodes
        return {
            c: nodes[c] for c in self.case.model if c.given and c in nodes and self.graph.support[nodes[c]]
        }

    def moved(self, values: Sequence[float]) -> dict[Cell, float]:
        return {c: values[node] for c, node in self.inputs.items() if values[node] != self.graph.values[node]}

    def _unknown(self, value: float, unknown: Unknown) -> int:
        node = self.graph.variable(value)
        self.unknowns[node] = unknown
        return node

    def _inputs(self, case: Case, only: Container[Cell] | None = None) -> None:
        for cell in (c for name in case.model.blueprint.inputs for c in case.model.cells(name).values()):
            if only is not None and cell not in only:
                continue
            given, lent = cell.given, case.lent(cell)
            if cell in self.graph.nodes or not given or given.kind != "observed" or cell.number is None:
                continue
            if lent and self._lenders:
                self._inputs(lent[0])
                self.graph.nodes[cell] = self.graph.add(lent[1])
            elif (place := printed_place(case, cell)) is not None and not cell.is_unrounded:
                number = _printed_number(case, cell)
                if number not in self._numbers:
                    span = Span.around(cell.value, 10.0**-place).within(cell.quantity.range)
                    self._numbers[number] = self._unknown(cell.value, Unknown(span, place))
                self.graph.nodes[cell] = self._numbers[number]


def _printed_number(case: Case, cell: Cell) -> int:
    while last_place(cell) is None and (lent := case.lent(cell)):
        case, cell = lent
    return id(cell.given)


def claims_of(system: System) -> dict[tuple[Cell, Printed], Claim]:
    """What the publication prints and the case can compute. Another method's figure counts only if equal."""
    places: Counter[tuple[Cell, Printed]] = Counter()
    for figure in system.case.published:
        cell = system.case.model.find(figure.name)
        if (
            cell
            and cell.number is not None
            and not (figure.other_method and figure.printed.side(cell.number))
        ):
            places[cell, figure.printed] += 1
    return {figure: system.claim(*figure, count) for figure, count in places.items()}


def support_of(claims: Iterable[Claim]) -> int:
    support = 0
    for claim in claims:
        support |= claim.support
    return support


def linked(claims: Sequence[Claim]) -> list[list[Claim]]:
    """The claims in groups that have no unknown in common, in their own order."""
    supports: list[int] = []
    for claim in claims:
        if any(claim.support & support == claim.support for support in supports):
            continue
        joined = claim.support
        for support in supports:
            joined |= support if support & claim.support else 0
        supports = [*(support for support in supports if not support & joined), joined]
    return [[claim for claim in claims if claim.support & support] for support in supports if support]
