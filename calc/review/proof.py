"""Proves that printed figures cannot hold together.

Each step is replaced by linear bounds that allow all it can do, and more. If HiGHS finds that even these
leave no room, no inputs give the figures. Whatever has no bounds is left free, so it proves nothing.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calc.formula.enclosures import Enclosure, between, linear
from calc.review.claims import Claim, System, linked, support_of
from calc.review.graph import Step, bounded, constant
from calc.review.programme import Programme

MOST_BOXES = 30
MOST_SPLITS = 16
"""Of a proof, in search of claims that it can do without."""
_Box = Mapping[int, tuple[float, float]]
"""Narrower ends for some of the inputs."""


class _NoRoomError(Exception):
    """The bounds alone rule a claim out."""


@dataclass(slots=True)
class _Relaxation:
    programme: Programme = field(default_factory=Programme)
    forms: dict[int, Enclosure | None] = field(default_factory=dict)
    narrowed: set[int] = field(default_factory=set)
    """The nodes that have been held to a claim or a box, and all that follow from them."""
    limits: dict[Claim, Enclosure] = field(default_factory=dict)

    def hold(self, claim: Claim) -> None:
        """Keeps a node to what is printed, which also tightens all that follows."""
        if (x := self.forms[claim.node]) is None:
            held = between(claim.span.low, claim.span.high)
        elif x.low == x.high:
            if claim.printed.side(x.low):
                raise _NoRoomError
            return
        else:
            low, high = claim.span.inner(scale=x.radius)
            low, high, noise = max(low, x.low), min(high, x.high), 1e-9 * x.radius + 4e-15 * abs(x.centre)
            if low > high + noise:
                raise _NoRoomError
            if (low, high) == (x.low, x.high):
                return
            # A range that is too thin for the solver's tolerances could seem empty.
            room = noise if high - low > 1e-4 * x.radius else max(noise, 1e-6 * x.radius)
            held = self.programme.named(x, low - room, high + room)
        self.forms[claim.node] = self.limits[claim] = held
        self.narrowed.add(claim.node)


class Prover:
    def __init__(self, system: System) -> None:
        self.system, self.graph = system, system.graph
        self._inputs = {node: between(*unknown.span.inner()) for node, unknown in system.unknowns.items()}
        self._plain: dict[int, tuple[Enclosure | None, Programme]] = {}  # where nothing is narrowed

    def conflicts(
        self, claim: Claim, others: Sequence[Claim], values: Sequence[float], boxes: int = 1
    ) -> list[Claim] | None:
        """Some of the others, which hold for these values, that rule this claim out. None without a proof.

        The list is empty if the inputs alone do.
        """
        if twins := [
            other for other in others if other.node == claim.node and not other.span.meets(claim.span)
        ]:
            return twins
        group = next((group for group in linked([*others, claim]) if claim in group), [claim])
        nearest = sorted((other for other in group if other is not claim), key=lambda c: _distance(c, claim))
        tries = self._candidates(claim, nearest, values) if boxes == 1 else [[], nearest]
        proof = next((some for some in tries if self.refuted([claim, *some], boxes)), None)
        if not proof:
            return proof
        proof = self._fewer(claim, proof, boxes)
        # A figure between two others is often ruled out by each, and a reader should hear of both.
        second = [other for other in nearest if other not in proof][:2]
        if len(proof) == 1 and second and self.refuted([claim, *second]):
            proof += self._fewer(claim, second, 1)
        return [other for other in others if other in proof]

    def refuted(self, claims: Sequence[Claim], boxes: int = 1) -> bool:
        """With more `boxes`, the first claim's inputs are halved in turn: small ranges are more linear."""
        waiting: list[_Box] = [{}]
        for _ in range(boxes):
            if not self._empty(claims, box := waiting.pop()):
                inputs = self.graph.variables_of(claims[0].support) if boxes > 1 else ()
                ends = {n: box.get(n) or (self._inputs[n].low, self._inputs[n].high) for n in inputs}
                if not ends:
                    return False
                node = max(ends, key=lambda n: (ends[n][1] - ends[n][0]) / (max(map(abs, ends[n])) or 1.0))
                low, high = ends[node]
                waiting += [{**box, node: (low, (low + high) / 2)}, {**box, node: ((low + high) / 2, high)}]
            if not waiting:
                return True
        return False

    def _candidates(
        self, claim: Claim, nearest: list[Claim], values: Sequence[float]
    ) -> Iterator[list[Claim]]:
        """Ever more claims to hold against this one, and on the way those that the solver points at."""
        yield from (nearest[:count] for count in range(min(len(nearest), 1) + 1))
        if len(nearest) > 4:
            relaxed = self._relaxed(nearest, {}, claim)
            if x := relaxed.forms[claim.node]:
                binding = relaxed.programme.binding(linear([(claim.printed.side(values[claim.node]), x)]))
                yield [other for other, held in relaxed.limits.items() if not binding.isdisjoint(held.terms)]
        yield from (nearest[:count] for count in (8, 32) if count < len(nearest))
        if len(nearest) > 1:
            yield nearest

    def _fewer(self, claim: Claim, proof: list[Claim], boxes: int) -> list[Claim]:
        """Leaves out halves, then quarters and so on."""
        parts = [proof] if len(proof) > 1 else []
        for part in parts:
            for half in (part[len(part) // 2 :], part[: len(part) // 2]):
                rest = [other for other in proof if other not in half]
                if rest and self.refuted([claim, *rest], boxes):
                    proof = rest
                elif len(half) > 1 and len(parts) < MOST_SPLITS // (1 + len(proof) // 16):
                    parts.append(half)
        return proof

    def _empty(self, claims: Sequence[Claim], box: _Box) -> bool:
        try:
            return self._relaxed(claims, box).programme.solve().infeasible
        except _NoRoomError:
            return True

    def _relaxed(self, claims: Sequence[Claim], box: _Box, *free: Claim) -> _Relaxation:
        relaxed, about = _Relaxation(narrowed=set(box)), dict[int, list[Claim]]()
        for claim in claims:
            about.setdefault(claim.node, []).append(claim)
        for node in self.graph.variables_of(support_of([*claims, *free])):
            relaxed.forms[node] = between(*box[node]) if node in box else self._inputs[node]
            for claim in about.get(node, ()):
                relaxed.hold(claim)
        for step in self.graph.behind([*about, *(claim.node for claim in free)]):
            if not relaxed.narrowed.isdisjoint(step.operands):
                relaxed.narrowed.add(step.node)
                form, rows = self._enclosed(step, relaxed)
            else:
                if step.node not in self._plain:
                    self._plain[step.node] = self._enclosed(step, relaxed)
                form, rows = self._plain[step.node]
            relaxed.forms[step.node] = form
            relaxed.programme.include(rows)
            for claim in about.get(step.node, ()):
                relaxed.hold(claim)
        return relaxed

    def _enclosed(self, step: Step, relaxed: _Relaxation) -> tuple[Enclosure | None, Programme]:
        graph, rows = self.graph, Programme()
        operands = [
            relaxed.forms[n] if graph.support[n] else constant(graph.values[n]) for n in step.operands
        ]
        known = [x for x in operands if x]
        x = (rows.stepwise(step, known, 0.0) if len(known) == len(operands) else None) or bounded(
            step, operands
        )
        return x and rows.brief(x), rows


def _distance(a: Claim, b: Claim) -> tuple[float, int]:
    """By the inputs that they share, and then by the steps between them."""
    return -(a.support & b.support).bit_count() / (a.support | b.support).bit_count(), abs(a.node - b.node)
