"""A symbol that stays text looks like one that is drawn."""

import gzip
import io
from importlib import resources

import pytest
from fontTools.ttLib import TTFont

from calc.publish.content import math, styles
from calc.publish.content.cache import Cache


def test_an_index_above_another_stays_text():
    assert '<span class="both"><sup>2</sup><sub><i>i</i></sub></span>' in math.as_html("x_i^2")


@pytest.mark.parametrize(
    ("face", "letter", "glyph"),
    [("Symbol-Italic", "β", "u1D6FD"), ("Symbol-Regular", "2", "two"), ("Index-Italic", "i", "u1D456.ssty")],
)
def test_a_symbol_in_text_has_the_outlines_of_a_drawn_one(face, letter, glyph):
    ours = TTFont(io.BytesIO(styles.files("print")[f"assets/fonts/Bijlage{face}.ttf"]))
    drawn_with = TTFont(
        io.BytesIO((resources.files("ziamath.fonts") / "STIXTwoMath-Regular.ttf").read_bytes())
    )
    own = ours["glyf"][ours.getBestCmap()[ord(letter)]]
    assert sorted(own.coordinates) == sorted(drawn_with["glyf"][glyph].getCoordinates(drawn_with["glyf"])[0])


def test_the_fonts_of_the_site_are_light_and_can_still_stretch_a_bracket():
    fonts = {name: content for name, content in styles.files("site").items() if name.endswith(".ttf")}
    assert sum(len(gzip.compress(content)) for content in fonts.values()) < 600_000
    font = TTFont(io.BytesIO(fonts["assets/fonts/STIXTwoMath-Regular.ttf"]))
    stretching = font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert all(font.getBestCmap()[ord(sign)] in stretching for sign in "(){∑√")


def test_the_index_of_a_word_hangs_as_low_as_that_of_a_letter():
    word, letter = (
        math.typeset(f"{base}_i", display=True, cache=Cache()) for base in (r"\text{mediaan}", "n")
    )
    assert word.depth == letter.depth
