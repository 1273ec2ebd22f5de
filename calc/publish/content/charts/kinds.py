"""What a chart shows. The descriptions are frozen and hashable, so a drawing can be cached on them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from calc.language import Language
from calc.units import PERCENT, POINTS, Unit


@dataclass(frozen=True, slots=True)
class Mark:
    """A figure with the text that the running text and the tables give it too."""

    value: float
    text: str


@dataclass(frozen=True, slots=True)
class Series:
    """A mark per category; None where the figure is missing."""

    label: str
    marks: tuple[Mark | None, ...]


@dataclass(frozen=True, slots=True)
class Reference:
    """A line across the chart, such as a median."""

    label: str
    mark: Mark
    skips: tuple[int, ...] = ()
    """The rows that it says nothing about."""

    @property
    def text(self) -> str:
        return f"{self.label}: {self.mark.text}"


@dataclass(frozen=True, slots=True)
class Bars:
    categories: tuple[str, ...]
    series: tuple[Series, ...]
    unit: Unit
    references: tuple[Reference, ...] = ()


@dataclass(frozen=True, slots=True)
class Lines:
    categories: tuple[str, ...]
    series: tuple[Series, ...]
    unit: Unit
    axis: str = ""
    references: tuple[Reference, ...] = ()


@dataclass(frozen=True, slots=True)
class Band:
    """Two ends, in either order: a low scenario can hold the higher figure."""

    label: str
    unit: Unit
    first: Mark | None
    second: Mark | None
    middle: Mark | None = None


@dataclass(frozen=True, slots=True)
class Bands:
    bands: tuple[Band, ...]
    ends: tuple[str, str]
    references: tuple[Reference, ...] = ()


@dataclass(frozen=True, slots=True)
class Portfolio:
    """One year of a staircase: the positions of its loans, and their mean."""

    label: str
    loans: tuple[int, ...]
    mean: Mark | None


@dataclass(frozen=True, slots=True)
class Staircase:
    loans: tuple[str, ...]
    rates: Series
    portfolios: tuple[Portfolio, ...]


@dataclass(frozen=True, slots=True)
class Point:
    x: float
    y: float
    label: str = ""


@dataclass(frozen=True, slots=True)
class Fit:
    """A straight line through a scatter."""

    label: str
    slope: float
    intercept: float


@dataclass(frozen=True, slots=True)
class Scatter:
    points: tuple[Point, ...]
    x_label: str
    x_unit: Unit
    y_label: str
    y_unit: Unit
    fit: Fit | None = None


@dataclass(frozen=True, slots=True)
class Branch:
    """A quantity, its figures (one per column, unless they agree) and what it is computed from."""

    label: str
    texts: tuple[str, ...]
    operands: tuple[Branch, ...] = ()

    @property
    def text(self) -> str:
        return " | ".join(self.texts)


@dataclass(frozen=True, slots=True)
class Tree:
    root: Branch
    columns: tuple[str, ...] = ()
    """The one that it shows, or those between which its result lies."""


@dataclass(frozen=True, slots=True)
class Tornado:
    """The result with each input lowered (a band's first end) and raised (its second)."""

    base: Reference
    swings: tuple[Band, ...]
    ends: tuple[str, str]


@dataclass(frozen=True, slots=True)
class Waterfall:
    start: Reference
    steps: tuple[Reference, ...]
    end: Reference
    unit: Unit


Chart = Bars | Lines | Bands | Staircase | Scatter | Tree | Tornado | Waterfall


def present(marks: Iterable[Mark | None]) -> list[Mark]:
    return [mark for mark in marks if mark is not None]


def text_of(mark: Mark | None, language: Language) -> str:
    return mark.text if mark else language.say("charts.missing")


def _mark(value: float, unit: Unit, language: Language, decimals: int | None) -> Mark:
    return Mark(value, language.number(value, unit, decimals))


def grouped_bars(
    categories: Sequence[str],
    series: Mapping[str, Sequence[float | None]],
    unit: Unit,
    language: Language,
    decimals: int | None = None,
) -> Bars:
    """A group of bars per category, a bar per series. None is a missing figure."""
    rows = (
        Series(
            label,
            tuple(None if value is None else _mark(value, unit, language, decimals) for value in values),
        )
        for label, values in series.items()
    )
    return Bars(tuple(categories), tuple(rows), unit)


def tornado(
    base: tuple[str, float],
    swings: Iterable[tuple[str, float | None, float | None]],
    unit: Unit,
    language: Language,
    decimals: int | None = None,
) -> Tornado:
    """`swings` holds (input, result with it lowered, result with it raised). The widest is drawn first."""

    def width(band: Band) -> float:
        values = [base[1], *(mark.value for mark in present((band.first, band.second)))]
        return round(max(values) - min(values), 12)

    bands = (
        Band(
            label,
            unit,
            *(None if value is None else _mark(value, unit, language, decimals) for value in results),
        )
        for label, *results in swings
    )
    reference = Reference(base[0], _mark(base[1], unit, language, decimals))
    return Tornado(
        reference,
        tuple(sorted(bands, key=width, reverse=True)),
        (language.say("charts.lowered"), language.say("charts.raised")),
    )


def waterfall(
    start: tuple[str, float],
    steps: Iterable[tuple[str, float]],
    end: tuple[str, float],
    unit: Unit,
    language: Language,
    decimals: int | None = None,
) -> Waterfall:
    """From one figure to another in labelled steps, which are differences and add up."""

    def step(label: str, value: float) -> Reference:
        return Reference(
            label, Mark(value, language.change(value, POINTS if unit == PERCENT else unit, decimals))
        )

    first, last = (Reference(label, _mark(value, unit, language, decimals)) for label, value in (start, end))
    return Waterfall(first, tuple(step(*item) for item in steps), last, unit)
