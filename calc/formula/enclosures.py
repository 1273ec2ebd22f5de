"""Arithmetic on ranges of values.

Plain interval arithmetic forgets that the r_f which CAPM subtracts is the r_f which it adds. So each value
is also kept as a centre plus a weighted sum of unknowns between -1 and 1 (affine arithmetic), in which such
a pair cancels. Both forms enclose the true range, and so does their intersection, which is what we keep.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass


class UnboundedError(Exception):
    """The expression has no usable bounds: a pole within reach, or an implicit equation."""


class _Rest:
    """An unknown of its own, for what is not linear."""

    __slots__ = ()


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


def between(low: float, high: float) -> Enclosure:
    """A value known only by its ends."""
    return point(low) if low == high else Enclosure(low, high, (low + high) / 2, {_Rest(): (high - low) / 2})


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
    if x.low < 0 < exponent % 1:  # a root is taken only of what is not negative
        x = between(0.0, x.high) if x.high > 0 else x
    ends = [math.pow(x.low, exponent), math.pow(x.high, exponent)]
    if x.low <= 0 <= x.high:
        ends.append(math.pow(0.0, exponent))  # a negative exponent raises here: the pole is within reach
    reach = (x.centre - x.radius, x.centre + x.radius)
    if exponent != 2 and reach[0] <= 0 <= reach[1]:
        return between(min(ends), max(ends))
    bend = max(abs(exponent * (exponent - 1) * math.pow(end, exponent - 2)) for end in reach)
    terms = _weighted([(exponent * math.pow(x.centre, exponent - 1), x)])
    terms[_Rest()] = bend * x.radius**2 / 2
    return _enclosure(min(ends), max(ends), math.pow(x.centre, exponent), terms)


def curved(x: Enclosure, value: Callable[[float], float], slope: Callable[[float], float]) -> Enclosure:
    """A rising function that bends one way: its tangent halfway, and how far the ends lie from that."""
    middle, ends = (x.low + x.high) / 2, (value(x.low), value(x.high))
    steep = slope(middle)
    rests = [value(at) - steep * at for at in (x.low, middle, x.high)]
    found = linear([(steep, x), (1.0, between(min(rests), max(rests)))])
    return _enclosure(*ends, found.centre, found.terms)


def ranked(parts: Sequence[Enclosure], pick: Callable[..., float]) -> Enclosure:
    """What `pick` takes by rank, as a minimum or a median does."""
    return between(pick(*(x.low for x in parts)), pick(*(x.high for x in parts)))


def fixed(x: Enclosure) -> float:
    """The value of an operand that has to be known exactly."""
    if x.terms:
        raise UnboundedError
    return x.centre
