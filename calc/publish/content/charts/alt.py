"""What a chart holds, in words, for whoever cannot see it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calc.language import Language
from calc.publish.content.charts import kinds
from calc.publish.content.charts.kinds import Band, Branch, Series, text_of

LISTED = 40  # more figures than this cannot be followed by ear, and are summed up


def alt_text(chart: kinds.Chart, language: Language) -> str:
    return " ".join(sentence.rstrip(".") + "." for sentence in _Teller(language).chart(chart) if sentence)


@dataclass(frozen=True, slots=True)
class _Teller:
    language: Language

    def say(self, key: str, **values: object) -> str:
        return self.language.say(f"charts.alt.{key}", **values)

    def chart(self, chart: kinds.Chart) -> Iterator[str]:
        match chart:
            case kinds.Bars():
                yield self.say("bars")
                yield from self.series(chart.categories, chart.series)
                yield from (reference.text for reference in chart.references)
            case kinds.Lines():
                yield self.say("lines", first=chart.categories[0], last=chart.categories[-1])
                yield chart.axis
                yield from self.lines(chart)
                yield from (reference.text for reference in chart.references)
            case kinds.Bands():
                yield self.say("bands")
                yield from (self.band(band, chart.ends) for band in chart.bands)
                yield from (reference.text for reference in chart.references)
            case kinds.Tornado():
                yield self.say("tornado", base=chart.base.text)
                yield from (self.band(swing, chart.ends) for swing in chart.swings)
            case kinds.Waterfall():
                yield self.say("waterfall")
                yield from (item.text for item in (chart.start, *chart.steps, chart.end))
            case kinds.Staircase():
                yield self.say("staircase")
                for year in chart.portfolios:
                    first, last = chart.loans[year.loans[0]], chart.loans[year.loans[-1]]
                    mean = text_of(year.mean, self.language)
                    yield self.say("portfolio", year=year.label, first=first, last=last, mean=mean)
                yield from self.series(chart.loans, [chart.rates])
            case kinds.Scatter():
                yield from self.scatter(chart)
            case kinds.Tree():
                yield self.say("tree")
                yield (
                    self.say("columns", count=len(chart.columns), columns=", ".join(chart.columns))
                    if chart.columns
                    else ""
                )
                yield from self.branch(chart.root)

    def series(self, categories: Sequence[str], series: Sequence[Series]) -> Iterator[str]:
        for one in series:
            pairs = list(zip(categories, one.marks, strict=True))
            known = sorted(
                ((mark.value, f"{name} {mark.text}") for name, mark in pairs if mark), key=lambda p: p[0]
            )
            if len(categories) * len(series) <= LISTED or len(categories) <= 3:
                figures = "; ".join(f"{name} {text_of(mark, self.language)}" for name, mark in pairs)
            elif known:
                figures = self.say("many", count=len(known), low=known[0][1], high=known[-1][1])
            else:
                figures = text_of(None, self.language)
            yield f"{one.label}: {figures}" if one.label else figures

    def lines(self, chart: kinds.Lines) -> Iterator[str]:
        if len(chart.series) * len(chart.categories) <= LISTED or len(chart.series) == 1:
            yield from self.series(chart.categories, chart.series)
            return
        courses = []
        for series in chart.series:
            known = [(name, mark) for name, mark in zip(chart.categories, series.marks, strict=True) if mark]
            if known:
                (start, first), (end, last) = known[0], known[-1]
                course = self.say(
                    "course", label=series.label, first=first.text, start=start, last=last.text, end=end
                )
                courses.append((last.value, course))
        if len(courses) * 2 > LISTED:
            yield self.say("outer", count=len(courses))
            courses = [max(courses), min(courses)]
        yield from (text for _, text in courses)

    def band(self, band: Band, ends: tuple[str, str]) -> str:
        first, second = (text_of(mark, self.language) for mark in (band.first, band.second))
        both = f"{band.label}: {ends[0]} {first}; {ends[1]} {second}"
        return self.say("with_middle", ends=both, middle=band.middle.text) if band.middle else both

    def scatter(self, chart: kinds.Scatter) -> Iterator[str]:
        xs, ys, number = (
            [point.x for point in chart.points],
            [point.y for point in chart.points],
            self.language.number,
        )
        yield self.say("scatter", count=len(xs))
        for way, label, values, unit in (
            ("across", chart.x_label, xs, chart.x_unit),
            ("upward", chart.y_label, ys, chart.y_unit),
        ):
            yield self.say(way, label=label, low=number(min(values), unit), high=number(max(values), unit))
        yield chart.fit.label if chart.fit else ""
        for point in chart.points if len(xs) * 2 <= LISTED else ():
            if point.label:
                figures = self.language.listed([number(point.x, chart.x_unit), number(point.y, chart.y_unit)])
                yield f"{point.label}: {figures}"

    def branch(self, branch: Branch) -> Iterator[str]:
        def named(one: Branch) -> str:
            return f"{one.label} ({'; '.join(one.texts)})"

        if branch.operands:
            yield self.say("follows", result=named(branch), operands=", ".join(map(named, branch.operands)))
        for operand in branch.operands:
            yield from self.branch(operand)
