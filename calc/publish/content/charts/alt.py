"""What a chart holds, in Dutch, for whoever cannot see it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calc.publish.content.charts import kinds
from calc.publish.content.charts.kinds import MISSING, Band, Branch, Series, text_of
from calc.units import dutch

LISTED = 40  # more figures than this cannot be followed by ear, and are summed up


def alt_text(chart: kinds.Chart) -> str:
    return " ".join(sentence.rstrip(".") + "." for sentence in _sentences(chart) if sentence)


def _sentences(chart: kinds.Chart) -> Iterator[str]:
    match chart:
        case kinds.Bars():
            yield "Staafdiagram"
            yield from _series(chart.categories, chart.series)
            yield from (reference.text for reference in chart.references)
        case kinds.Lines():
            yield f"Lijndiagram van {chart.categories[0]} tot en met {chart.categories[-1]}"
            yield chart.axis
            yield from _lines(chart)
            yield from (reference.text for reference in chart.references)
        case kinds.Bands():
            yield "Diagram van bandbreedtes"
            yield from (_band(band, chart.ends) for band in chart.bands)
            yield from (reference.text for reference in chart.references)
        case kinds.Tornado():
            yield f"Tornadodiagram, met de grootste uitslag eerst. {chart.base.text}"
            yield from (_band(swing, chart.ends) for swing in chart.swings)
        case kinds.Waterfall():
            yield "Watervaldiagram"
            yield from (item.text for item in (chart.start, *chart.steps, chart.end))
        case kinds.Staircase():
            yield "Trapjesdiagram"
            for year in chart.portfolios:
                first, last = chart.loans[year.loans[0]], chart.loans[year.loans[-1]]
                yield f"{year.label}: leningen uit {first} tot en met {last}, gemiddeld {text_of(year.mean)}"
            yield from _series(chart.loans, [chart.rates])
        case kinds.Scatter():
            yield from _scatter(chart)
        case kinds.Tree():
            yield "Schema van de berekening"
            yield (
                f"Bij meer dan één waarde achtereenvolgens: {', '.join(chart.columns)}"
                if chart.columns
                else ""
            )
            yield from _node(chart.root)


def _series(categories: Sequence[str], series: Sequence[Series]) -> Iterator[str]:
    for one in series:
        pairs = list(zip(categories, one.marks, strict=True))
        known = sorted(
            ((mark.value, f"{name} {mark.text}") for name, mark in pairs if mark), key=lambda p: p[0]
        )
        if len(categories) * len(series) <= LISTED or len(categories) <= 3:
            figures = "; ".join(f"{name} {text_of(mark)}" for name, mark in pairs)
        elif known:
            figures = f"{len(known)} waarden, van {known[0][1]} tot {known[-1][1]}"
        else:
            figures = MISSING
        yield f"{one.label}: {figures}" if one.label else figures


def _lines(chart: kinds.Lines) -> Iterator[str]:
    if len(chart.series) * len(chart.categories) <= LISTED or len(chart.series) == 1:
        yield from _series(chart.categories, chart.series)
        return
    courses = []
    for series in chart.series:
        known = [(name, mark) for name, mark in zip(chart.categories, series.marks, strict=True) if mark]
        if known:
            (start, first), (end, last) = known[0], known[-1]
            courses.append(
                (last.value, f"{series.label}: van {first.text} in {start} naar {last.text} in {end}")
            )
    if len(courses) * 2 > LISTED:
        yield f"Van de {len(courses)} lijnen eindigen deze twee het hoogst en het laagst"
        courses = [max(courses), min(courses)]
    yield from (text for _, text in courses)


def _band(band: Band, ends: tuple[str, str]) -> str:
    middle = f"; midden {band.middle.text}" if band.middle else ""
    return f"{band.label}: {ends[0]} {text_of(band.first)}; {ends[1]} {text_of(band.second)}{middle}"


def _scatter(chart: kinds.Scatter) -> Iterator[str]:
    xs, ys = [point.x for point in chart.points], [point.y for point in chart.points]
    yield f"Spreidingsdiagram van {len(xs)} punten"
    for name, values, unit in (
        (f"Horizontaal: {chart.x_label}", xs, chart.x_unit),
        (f"Verticaal: {chart.y_label}", ys, chart.y_unit),
    ):
        yield f"{name}, van {dutch(min(values), unit)} tot {dutch(max(values), unit)}"
    yield chart.fit.label if chart.fit else ""
    for point in chart.points if len(xs) * 2 <= LISTED else ():
        if point.label:
            yield f"{point.label}: {dutch(point.x, chart.x_unit)} en {dutch(point.y, chart.y_unit)}"


def _node(node: Branch) -> Iterator[str]:
    def named(one: Branch) -> str:
        return f"{one.label} ({'; '.join(one.texts)})"

    if node.operands:
        yield f"{named(node)} volgt uit: {', '.join(map(named, node.operands))}"
    for operand in node.operands:
        yield from _node(operand)
