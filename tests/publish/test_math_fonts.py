"""A symbol that stays text looks like one that is drawn."""

import gzip
import io

import pytest
from fontTools.ttLib import TTFont

from calc.publish.content import math, styles


def test_an_index_above_another_stays_text():
    assert '<span class="both"><sup>2</sup><sub><i>i</i></sub></span>' in math.as_html("x_i^2")


@pytest.mark.parametrize(
    ("face", "letter", "glyph"),
    [("Symbol-Italic", "β", "u1D6FD"), ("Symbol-Regular", "2", "two"), ("Index-Italic", "i", "u1D456.ssty")],
)
def test_a_symbol_in_text_has_the_outlines_of_a_drawn_one(face, letter, glyph):
    files = styles.files("site")
    ours, drawn_with = (
        TTFont(io.BytesIO(files[f"assets/fonts/{name}.ttf"]))
        for name in (f"Bijlage{face}", "STIXTwoMath-Regular")
    )
    own = ours["glyf"][ours.getBestCmap()[ord(letter)]]
    assert sorted(own.coordinates) == sorted(drawn_with["glyf"][glyph].getCoordinates(drawn_with["glyf"])[0])


def test_the_fonts_of_the_site_are_light_and_can_still_stretch_a_bracket():
    fonts = {name: content for name, content in styles.files("site").items() if name.endswith(".ttf")}
    assert sum(len(gzip.compress(content)) for content in fonts.values()) < 600_000
    font = TTFont(io.BytesIO(fonts["assets/fonts/STIXTwoMath-Regular.ttf"]))
    stretching = font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert all(font.getBestCmap()[ord(sign)] in stretching for sign in "(){∑√")
