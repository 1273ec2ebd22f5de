import itertools
import re
from dataclasses import replace
from xml.etree import ElementTree

import matplotlib
import pytest

from calc.case.project import Project
from calc.language import DEFAULT
from calc.publish.content.charts import from_case, kinds
from calc.publish.content.charts.alt import alt_text
from calc.publish.content.charts.canvas import NARROW, TALLEST, WIDE, Surface
from calc.publish.content.charts.drawing import drawings, lay_out
from calc.publish.content.charts.palette import reference_paint
from calc.publish.content.charts.selecting import Selector
from calc.units import NUMBER, PERCENT
from tests.publish.charts.examples import AWKWARD, charts, series
from tests.support import ROOT


def texts(svg):
    return [text.text for text in ElementTree.fromstring(svg).iter("text")]


@pytest.mark.parametrize("width", [WIDE, NARROW])
@pytest.mark.parametrize("count", [1, 2, 5, 8, 13, 60])
def test_labels_stay_clear_of_each_other_and_inside_the_drawing(count, width):
    for kind, chart in charts(count, count).items():
        for canvas in lay_out(chart, Surface(width, DEFAULT, fictional=True)):
            assert canvas.labels[0].text == "Fictieve gegevens"
            assert width == NARROW or canvas.height < TALLEST + 90, kind
            for label in canvas.labels:
                left, top, right, bottom = label.box
                assert -0.5 <= left <= right <= width + 0.5, (kind, label)
                assert 0 <= top <= bottom <= canvas.height, (kind, label)
            for one, other in itertools.combinations(canvas.labels, 2):
                assert not one.overlaps(other.box), (kind, one, other)


def test_sixty_bars_are_all_drawn_in_parts_that_fit_a_page():
    names = [f"Netbeheerder {n}" for n in range(60)]
    chart = kinds.grouped_bars(names, {"x": [n / 1000 for n in range(60)]}, PERCENT, DEFAULT)
    parts = drawings(chart, "#154273", DEFAULT, False)["wide"]
    assert len(parts) == 2
    assert [text for part in parts for text in texts(part) if text.startswith("Net")] == names


def test_bars_start_at_zero_and_are_as_long_as_their_values():
    chart = kinds.grouped_bars(["Een", "Twee", "Drie"], {"x": [0.4, 0.8, -0.2]}, NUMBER, DEFAULT)
    (svg,) = drawings(chart, "#aa0033", DEFAULT, False)["wide"]
    (bars,) = ElementTree.fromstring(svg).findall("path[@fill='#aa0033']")
    spans = [(float(a), float(b)) for a, b in re.findall(r"M (\S+) \S+ L (\S+)", bars.get("d"))]
    assert len({start for start, _ in spans}) == 1
    lengths = [end - start for start, end in spans]
    assert [length / lengths[0] for length in lengths] == pytest.approx([1, 2, -0.5], abs=1e-3)
    assert {"0,40", "0,80", "−0,20"} <= set(texts(svg))


def test_a_missing_figure_is_named_and_not_drawn_as_zero():
    chart = kinds.grouped_bars(["Een", "Twee"], {"x": [0.4, None]}, NUMBER, DEFAULT)
    (svg,) = drawings(chart, "#154273", DEFAULT, False)["wide"]
    assert "niet bekend" in texts(svg)
    assert ElementTree.fromstring(svg).find("path[@fill='#154273']").get("d").count("M") == 1
    assert alt_text(chart, DEFAULT) == "Staafdiagram. x: Een 0,40; Twee niet bekend."


@pytest.mark.parametrize("values", [[0, 0], [0.05, 0.05], [None, None], [-1e-12, 1e-12], [-3, -3]])
def test_figures_without_spread_still_get_an_axis(values):
    bars = kinds.grouped_bars(["2011", "2012"], {"x": values}, PERCENT, DEFAULT)
    for chart in (bars, kinds.Lines(bars.categories, bars.series, PERCENT)):
        assert "nan" not in drawings(chart, "#154273", DEFAULT, False)["wide"][0]


def test_names_stay_text():
    chart = kinds.grouped_bars([*AWKWARD, "東京", "a\x01b"], {"x": [1] * 8}, NUMBER, DEFAULT)
    for (svg,) in drawings(chart, "#154273", DEFAULT, False).values():
        assert {*AWKWARD, "東京", "a b"} <= set(texts(svg))


def test_the_bytes_do_not_depend_on_the_users_matplotlib_settings():
    chart = charts(1, 3)["lines"]
    plain = drawings(chart, "#154273", DEFAULT, False)
    own = {"svg.fonttype": "path", "font.size": 30, "path.sketch": (1, 100, 2), "text.usetex": True}
    with matplotlib.rc_context(own | {"patch.linewidth": 4, "figure.constrained_layout.use": True}):
        assert drawings(chart, "#154273", DEFAULT, False) == plain


def test_of_many_lines_the_outer_two_are_named():
    lines = tuple(series(f"N{n}", [0.01, n / 100]) for n in range(60))
    chart = kinds.Lines(("2011", "2012"), lines, PERCENT)
    (svg,) = drawings(chart, "#154273", DEFAULT, False)["wide"]
    assert {"N59: 59,00%", "N0: 0,00%", "58 overige"} <= set(texts(svg))
    assert "N59: van 1,00% in 2011 naar 59,00% in 2012. N0: van 1,00% in 2011 naar 0,00%" in alt_text(
        chart, DEFAULT
    )


def test_a_tornado_puts_the_widest_swing_first():
    chart = kinds.tornado(
        ("WACC", 0.05), [("Klein", 0.049, 0.051), ("Groot", 0.06, 0.04)], PERCENT, DEFAULT, 1
    )
    assert alt_text(chart, DEFAULT).endswith(
        "WACC: 5,0%. Groot: Invoer lager 6,0%; Invoer hoger 4,0%. "
        "Klein: Invoer lager 4,9%; Invoer hoger 5,1%."
    )


def test_the_steps_of_a_waterfall_are_signed_points():
    steps = [("Rente", -0.012), ("Bèta", 0.002), ("Afronding", 1e-9)]
    assert alt_text(kinds.waterfall(("2011", 0.07), steps, ("2014", 0.06), PERCENT, DEFAULT, 1), DEFAULT) == (
        "Watervaldiagram. 2011: 7,0%. Rente: −1,2%-punt. Bèta: +0,2%-punt. Afronding: 0,0%-punt. 2014: 6,0%."
    )


@pytest.mark.parametrize("width", [WIDE, NARROW])
@pytest.mark.parametrize("names", [["A", "B", "C", "D"], [f"Een lange naam {n}" for n in range(4)]])
def test_no_reference_line_runs_through_a_figure(names, width):
    bars = kinds.grouped_bars(names, {"x": [0.37, 0.39, 0.41, 0.9]}, NUMBER, DEFAULT)
    median = kinds.Reference("Mediaan", kinds.Mark(0.42, "0,42"))
    (canvas,) = lay_out(replace(bars, references=(median,)), Surface(width, DEFAULT))
    *_, line = (path for paint, path in canvas.shapes if paint == reference_paint(0))
    (left, top), (right, bottom) = line.vertices
    figures = [label for label in canvas.labels if label.text in ("0,37", "0,39", "0,41")]
    assert len(figures) == 3
    assert [label for label in figures if label.overlaps((left, top, right, bottom))] == []


def test_the_real_wacc_is_not_drawn_across_nominal_rows():
    select = Selector(Project(ROOT).case("wacc-elektriciteit-2011").model, {})
    chart = from_case.bands(select, ["cost_of_debt", "wacc_nominal", "wacc_real"], line="wacc")
    (canvas,) = lay_out(chart, Surface(WIDE, DEFAULT))
    *_, line = (path for paint, path in canvas.shapes if paint == reference_paint(0))
    top, bottom = line.vertices[:, 1]
    names = {band.label for band in chart.bands}
    assert [one.text for one in canvas.labels if one.text in names and top < one.y < bottom] == ["Reële WACC"]
