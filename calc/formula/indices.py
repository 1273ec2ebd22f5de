"""Dimensions (operators, years, peers) and the indices with which a formula walks them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import overload

from calc.errors import BijlageError, Place, nearest
from calc.formula.terms import Operand, Subscript, Term
from calc.language import DEFAULT, Language, Terms

COLUMN = "column"
"""The dimension of a case's scenarios. A quantity without it answers for every column."""

Key = tuple[str, ...]
Bound = Mapping[str, str]
"""The member at which each index stands, by the name of the index."""


@dataclass(frozen=True, slots=True)
class Member:
    label: str
    attributes: Mapping[str, str] = field(default_factory=dict)
    place: Place | None = None


@dataclass(frozen=True, eq=False)
class Dimension:
    name: str
    label: str
    letter: str
    members: Mapping[str, Member]
    attributes: Mapping[str, str] = field(default_factory=dict)
    """The heading of each attribute."""
    removable: bool = False
    """Whether a reader may leave a member out, as with a peer."""
    confidential: bool = False
    """Whether the names of its members are."""
    left_out: frozenset[str] = frozenset()
    """Members that nothing runs over. They stay listed, since a formula may name one."""

    @property
    def index(self) -> Index:
        return Index(self, self.name, self.letter)

    def label_of(self, member: str) -> str:
        return self.members[member].label if member in self.members else member

    def attribute_of(self, member: str, attribute: str) -> str:
        known = self.members[member].attributes if member in self.members else {}
        if attribute not in known:
            raise BijlageError(f"{self.name} '{member}' has no '{attribute}'{nearest(attribute, known)}")
        return known[attribute]


def whole(member: str) -> int:
    try:
        return int(member)
    except ValueError:
        raise BijlageError(f"'{member}' is used as a year but is not a whole number") from None


class _Shifting(Subscript):
    """A whole number moves it along its dimension; with anything else it is a number itself."""

    __slots__ = ()

    @overload
    def __add__(self, other: int) -> Position: ...  # type: ignore[overload-overlap]

    @overload
    def __add__(self, other: Operand) -> Term: ...

    def __add__(self, other: Operand) -> Position | Term:
        if isinstance(other, int):
            return replace(here := position(self), offset=here.offset + other)
        return self.as_number() + other

    @overload
    def __sub__(self, other: int) -> Position: ...  # type: ignore[overload-overlap]

    @overload
    def __sub__(self, other: Operand) -> Term: ...

    def __sub__(self, other: Operand) -> Position | Term:
        if isinstance(other, int):
            return self + -other
        return self.as_number() - other


@dataclass(frozen=True, slots=True, eq=False)
class Position(_Shifting):
    """A place in a dimension: a fixed member, or an index, an attribute of it or a shift of it."""

    dimension: str
    index: Index | None = None
    member: str = ""
    attribute: str = ""
    offset: int = 0

    def _identity(self) -> tuple[object, ...]:
        return self.dimension, self.index, self.member, self.attribute, self.offset

    def as_number(self) -> Term:
        value = IndexValue(replace(self, offset=0))
        return value + self.offset if self.offset > 0 else value - -self.offset if self.offset else value

    @property
    def is_current(self) -> bool:
        """Whether it is simply the member at which its dimension's own index stands."""
        return bool(self.index and self.index.name == self.dimension and not (self.offset or self.attribute))

    def resolve(self, bound: Bound) -> str:
        member = self.member
        if self.index:
            member = bound[self.index.name]
            if self.attribute:
                member = self.index.dimension.attribute_of(member, self.attribute)
        return str(whole(member) + self.offset) if self.offset else member


@dataclass(frozen=True, slots=True, eq=False)
class Index(_Shifting):
    """The letter that runs over a dimension, such as *i* over the operators.

    `rate[year - 1]` is the year before and `rate[year(2010)]` a fixed year. `year - 2025` is also a number.
    A sum can cover a part of the dimension: `year.span(2011, 2013)`, `peer.where("country", "GB")`, or
    `peer.of(beta)` for the members that have a beta.
    """

    dimension: Dimension
    name: str
    letter: str

    def __call__(self, place: PositionLike) -> Position:
        if isinstance(place, int | str):
            return Position(self.dimension.name, member=str(place))
        return replace(position(place), dimension=self.dimension.name)

    def _identity(self) -> tuple[object, ...]:
        return self.dimension, self.name, self.letter

    def as_number(self) -> Term:
        return IndexValue(position(self))

    def alias(self, letter: str) -> Index:
        """A second index over the same dimension, for a sum inside a formula that has the first."""
        return Index(self.dimension, f"{self.name}:{letter}", letter)

    def attribute(self, name: str) -> Position:
        return Position(self.dimension.name, self, attribute=name)

    def span(self, first: PositionLike, last: PositionLike) -> Domain:
        """The whole numbers from `first` up to and including `last`."""
        return Domain(self, limits=(self(first), self(last)))

    def where(self, attribute: str, among: Among, *, negated: bool = False) -> Domain:
        return Domain(self).where(attribute, among, negated=negated)

    def of(self, quantity: Term) -> Domain:
        return Domain(self).of(quantity)


PositionLike = Index | Position | int | str
Among = Index | Terms | str | Iterable[str] | Mapping[str, str]


def position(place: Subscript) -> Position:
    if isinstance(place, Position):
        return place
    if isinstance(place, Index):
        return Position(place.dimension.name, place)
    raise BijlageError(f"a quantity's brackets take an index, as in rate[year(2010)], not {place!r}")


@dataclass(frozen=True, slots=True, eq=False)
class IndexValue(Term):
    """An index used as a number, as the exponent *k* is."""

    position: Position


def counter(letter: str) -> Index:
    """An index that only counts, for use with `span`."""
    return Dimension(f":{letter}", letter, letter, {}).index


@dataclass(frozen=True, slots=True)
class Condition:
    """An attribute of a member (or, without attribute, the member itself) is among some values."""

    attribute: str
    among: Mapping[str, str] | Terms | Index
    """Each value with the way it is written under a sum; or the index whose member it must be."""
    negated: bool = False

    def values(self, language: Language = DEFAULT) -> Mapping[str, str]:
        """Its fixed values as a reader sees them, each with its short form."""
        among = self.among
        return (
            {} if isinstance(among, Index) else among.shown(language) if isinstance(among, Terms) else among
        )

    def holds(self, dimension: Dimension, member: str, bound: Bound) -> bool:
        found = dimension.attribute_of(member, self.attribute) if self.attribute else member
        among = self.among
        values = (
            [bound[among.name]]
            if isinstance(among, Index)
            else among.spellings
            if isinstance(among, Terms)
            else among
        )
        return (found.casefold() in map(str.casefold, values)) != self.negated


@dataclass(frozen=True, slots=True)
class Domain:
    """The members over which an index runs: all of them, unless narrowed."""

    index: Index
    limits: tuple[Position, Position] | None = None
    rows: Term | None = None
    conditions: tuple[Condition, ...] = ()

    def where(self, attribute: str, among: Among, *, negated: bool = False) -> Domain:
        """Only the members whose attribute is among these. A mapping gives each value a short form."""
        if isinstance(among, str):
            among = [among]
        values = among if isinstance(among, Index | Terms | Mapping) else {value: value for value in among}
        return replace(self, conditions=(*self.conditions, Condition(attribute, values, negated)))

    def among(self, members: Among) -> Domain:
        return self.where("", members)

    def of(self, quantity: Term) -> Domain:
        """Only the members for which this quantity has a value, given the indices already fixed."""
        return replace(self, rows=quantity)


def domain(over: Index | Domain) -> Domain:
    return over if isinstance(over, Domain) else Domain(over)
