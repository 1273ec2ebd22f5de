"""Arithmetic on ranges of values.

Plain interval arithmetic forgets that the r_f which CAPM subtracts is the r_f which it adds. So each value
is also kept as a centre plus a weighted sum of unknowns between -1 and 1 (affine arithmetic), in which such
a pair cancels. Both forms enclose the true range, and so does their intersection, which is what we keep.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field


class UnboundedError(Exception):
    """The expression has no usable bounds: a pole within reach, or an implicit equation."""


@dataclass(frozen=True, slots=True, eq=False)
class _Rest:
    """An unknown for what is not linear. It rises with `follows`, which only guides a search."""

    follows: Mapping[Hashable, float] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Enclosure:
    """Every value that an expression can take lies from `low` to `high`."""

    low: float
    high: float
    centre: float
    terms: Mapping[Hashable, float]

    @property
    def radius(self) -> float:
        return sum(map(abs, self.terms.values()))

    def pulls(self) -> dict[Hashable, float]:
        """Roughly what raising each input to the end of its precision adds, also through a median."""
        found: dict[Hashable, float] = {}
        stack = list(self.terms.items())
        for unknown, weight in stack:
            if not isinstance(unknown, _Rest):
                found[unknown] = found.get(unknown, 0.0) + weight
            elif size := sum(map(abs, unknown.follows.values())):
                stack.extend((inner, weight * share / size) for inner, share in unknown.follows.items())
        return found


def point(value: float) -> Enclosure:
    return Enclosure(value, value, value, {})


def _enclosure(low: float, high: float, centre: float, terms: Mapping[Hashable, float]) -> Enclosure:
    radius = sum(map(abs, terms.values()))
    if not math.isfinite(centre + radius):
        raise UnboundedError
    return Enclosure(max(low, centre - radius), min(high, centre + radius), centre, terms)


def _weighted(parts: Iterable[tuple[float, Enclosure]]) -> dict[Hashable, float]:
    terms: dict[Hashable, float] = {}
    for factor, part in parts:
        for unknown, weight in part.terms.items():
            terms[unknown] = terms.get(unknown, 0.0) + factor * weight
    return terms


def linear(parts: Sequence[tuple[float, Enclosure]]) -> Enclosure:
    low = sum(factor * (x.low if factor > 0 else x.high) for factor, x in parts)
    high = sum(factor * (x.high if factor > 0 else x.low) for factor, x in parts)
    return _enclosure(low, high, sum(factor * x.centre for factor, x in parts), _weighted(parts))


def rising(low: float, high: float, operands: Iterable[Enclosure], sign: float = 1.0) -> Enclosure:
    """A value known only by its ends, which rises (or with `sign` -1 falls) with its operands."""
    if low == high:
        return point(low)
    rest = _Rest(_weighted((sign, x) for x in operands))
    return Enclosure(low, high, (low + high) / 2, {rest: (high - low) / 2})


def times(a: Enclosure, b: Enclosure) -> Enclosure:
    corners = (a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high)
    terms = _weighted([(b.centre, a), (a.centre, b)])
    if a.terms and b.terms:
        terms[_Rest()] = a.radius * b.radius
    return _enclosure(min(corners), max(corners), a.centre * b.centre, terms)


def power(x: Enclosure, exponent: float) -> Enclosure:
    """The tangent at the centre, with Taylor's remainder."""
    if not x.terms or exponent == 0:
        return point(math.pow(x.centre, exponent))
    if exponent == 1:
        return x
    ends = [math.pow(x.low, exponent), math.pow(x.high, exponent)]
    if x.low <= 0 <= x.high:
        ends.append(math.pow(0.0, exponent))  # a negative exponent raises here: the pole is within reach
    reach = (x.centre - x.radius, x.centre + x.radius)
    if exponent != 2 and reach[0] <= 0 <= reach[1]:
        return rising(min(ends), max(ends), [x], math.copysign(1.0, ends[1] - ends[0]))
    bend = max(abs(exponent * (exponent - 1) * math.pow(end, exponent - 2)) for end in reach)
    terms = _weighted([(exponent * math.pow(x.centre, exponent - 1), x)])
    terms[_Rest()] = bend * x.radius**2 / 2
    return _enclosure(min(ends), max(ends), math.pow(x.centre, exponent), terms)


def ranked(parts: Sequence[Enclosure], pick: Callable[..., float], first: int, last: int) -> Enclosure:
    """What `pick` takes from the values of rank `first` to `last`, as a minimum or a median does."""
    lows, highs = sorted(x.low for x in parts), sorted(x.high for x in parts)
    deciding = [x for x in parts if x.high >= lows[first] and x.low <= highs[last]]
    return rising(pick(*lows), pick(*highs), deciding)


def fixed(x: Enclosure) -> float:
    """The value of an operand that has to be known exactly."""
    if x.terms:
        raise UnboundedError
    return x.centre
