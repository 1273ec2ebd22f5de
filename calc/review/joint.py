"""Takes printed figures together: one set of inputs for as many as possible, and a proof for the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from calc.review.claims import Claim, System, linked, support_of
from calc.review.proof import MOST_BOXES, Prover
from calc.review.witness import MANY, Search

ATTEMPTS = 5


@dataclass(slots=True)
class Outcome:
    values: list[float]
    """Of all nodes, for inputs that give every claim but those below."""
    refuted: dict[Claim, tuple[float, float] | None] = field(default_factory=dict)
    """With the bounds of the figure, where those are the proof."""
    undecided: list[Claim] = field(default_factory=list)
    """No inputs were found that give these too, and no proof that there are none."""
    conflicts: dict[Claim, list[Claim]] = field(default_factory=dict)
    """The claims that rule one out, or that stood in the way of the search."""


def together(system: System, claims: Sequence[Claim]) -> Outcome:
    """A claim that holds for the printed inputs is never given up."""
    outcome, costs = Outcome(system.graph.values), {}
    for claim in claims:
        if claim.holds(system.graph.values):
            continue
        reach, value = system.reach(claim), system.graph.values[claim.node]
        if reach and (claim.printed.side(reach.low) > 0 or claim.printed.side(reach.high) < 0):
            outcome.refuted[claim] = (reach.low, reach.high)
        else:
            # Of two that exclude each other: the one printed less often, and then the more far-fetched.
            far = abs(claim.printed.value - value) / (
                reach.high - reach.low + claim.printed.width if reach else 1
            )
            costs[claim] = 1 + 0.01 * min(claim.places, 5) - 0.009 * min(far, 1)
    if not costs:
        return outcome
    possible = [c for c in claims if c.support and c not in outcome.refuted]
    search, prover = Search(system), Prover(system)
    aside = _set_aside(search, possible, costs)
    kept = [claim for claim in possible if claim not in aside]
    for claim in sorted(aside, key=lambda claim: -costs[claim]):
        against = None if claim.holds(search.values) else prover.conflicts(claim, kept, search.values)
        if against is None and search.extend(kept, claim):
            kept.append(claim)
            continue
        if against is None:
            against = prover.conflicts(claim, kept, search.values, MOST_BOXES)
        if against is None:
            outcome.undecided.append(claim)
            outcome.conflicts[claim] = search.in_the_way(kept, claim)
        else:
            outcome.refuted[claim], outcome.conflicts[claim] = None, against
    search.shorten(kept)
    outcome.values = search.values
    return outcome


def _set_aside(search: Search, claims: Sequence[Claim], costs: dict[Claim, float]) -> list[Claim]:
    """As few claims as the solver finds, such that all others hold for the values of the search."""
    aside: list[Claim] = []
    for _ in range(ATTEMPTS):
        if not search.fit([claim for claim in claims if claim not in aside]):
            return aside
        settled = aside if len(aside) >= MANY else []  # too many to choose all over again
        before, aside = aside, settled + search.fewest([c for c in claims if c not in settled], costs)
        if aside == before:
            break
    # Where that fails, back to the printed inputs. From there the claims are taken up one by one.
    kept = [claim for claim in claims if claim not in aside]
    off = [claim for claim in kept if not claim.holds(search.values)]
    stuck = [claim for group in linked(kept) if not {*group}.isdisjoint(off) for claim in group]
    graph = search.graph
    search.move({node: graph.values[node] for node in graph.variables_of(support_of(stuck))})
    return [claim for claim in costs if claim in aside or claim in stuck]
