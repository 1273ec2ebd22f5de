"""The letters with which formulas are drawn, as fonts for the symbols that stay text.

The math font keeps its italics at code points of their own and its heavier letters for indices behind a
feature, so text could show neither and still be searched. These faces have them under the ordinary letters.
"""

from __future__ import annotations

import copy
import io
import unicodedata
from functools import cache
from pathlib import Path

from calc.publish.content.mathml import PLAIN

ITALICS = (*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6E2, 0x1D715))  # Latin, Planck's h, Greek
SIGNS = "∑∏√∈∉≠∞∂…⋯→‖‾ˆ˜˙\u0302\u0303\u0304\u0305\u0307\u20d7"
NOTICES = {"copyright": 0, "licenseDescription": 13, "licenseInfoURL": 14}
# By the file names that base.css asks for.
FACES = {
    f"{family.replace(' ', '')}-{style}.ttf": (family, style, variant)
    for family, variant in (("Bijlage Symbol", ""), ("Bijlage Index", ".ssty"))
    for style in ("Regular", "Italic")
}
MADE = 3_800_000_000  # a fixed time, so that two builds give the same bytes


@cache
def faces(source: Path) -> dict[str, bytes]:
    """By their `FACES`."""
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.recordingPen import DecomposingRecordingPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(source.read_bytes()), lazy=True)
    known, outlines = font.getBestCmap(), font.getGlyphSet()
    upright = {code: name for code, name in known.items() if PLAIN.fullmatch(chr(code))}
    slanted = {
        ord(unicodedata.normalize("NFKC", chr(code))): known[code] for code in ITALICS if code in known
    }

    @cache
    def outline(name: str) -> object:
        if not (stored := font["glyf"].glyphs[name]).isComposite():
            stored.trim(remove_hinting=True)  # which leaves it packed, and so quick to save
            return stored
        recorded, pen = DecomposingRecordingPen(outlines), TTGlyphPen(None)
        outlines[name].draw(recorded)
        recorded.replay(pen)
        (glyph := pen.glyph()).recalcBounds(None)
        return glyph

    def face(family: str, style: str, letters: dict[int, str], variant: str) -> bytes:
        letters = {
            code: name + variant if name + variant in outlines else name for code, name in letters.items()
        }
        names = list(dict.fromkeys([".notdef", *letters.values()]))
        ascent, descent = font["hhea"].ascent, font["hhea"].descent
        built = FontBuilder(font["head"].unitsPerEm, isTTF=True)
        built.font.recalcBBoxes = False  # the whole font's limits hold for a part of it
        limits = {side: getattr(font["head"], side) for side in ("xMin", "yMin", "xMax", "yMax")}
        built.updateHead(created=MADE, modified=MADE, macStyle=2 * (style == "Italic"), **limits)
        built.font["maxp"] = copy.copy(font["maxp"])
        built.setupGlyphOrder(names)
        built.setupCharacterMap(letters)
        built.setupGlyf({})  # it takes no packed outlines
        built.font["glyf"].glyphs = {name: outline(name) for name in names}
        built.setupHorizontalMetrics({name: font["hmtx"][name] for name in names})
        built.setupHorizontalHeader(
            ascent=ascent, descent=descent, advanceWidthMax=font["hhea"].advanceWidthMax
        )
        notices = {key: font["name"].getDebugName(number) for key, number in NOTICES.items()}
        full = f"{family.replace(' ', '')}-{style}"
        titles = {"familyName": family, "styleName": style, "fullName": full, "psName": full}
        built.setupNameTable(titles | notices, mac=False)
        built.setupOS2(
            sTypoAscender=ascent,
            sTypoDescender=descent,
            usWinAscent=ascent,
            usWinDescent=-descent,
            fsType=0,
            fsSelection=1 if style == "Italic" else 64,
        )
        built.setupPost()
        built.save(file := io.BytesIO())
        return file.getvalue()

    letters = {"Regular": upright, "Italic": upright | slanted}
    return {
        file: face(family, style, letters[style], variant) for file, (family, style, variant) in FACES.items()
    }


@cache
def for_browsers(source: Path) -> bytes:
    """The math font for the MathML of a derivation, less the alphabets and signs that it has no use for."""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(source, recalcTimestamp=False, recalcBBoxes=False)
    options = subset.Options(hinting=False, layout_features=["ssty", "dtls", "flac"], name_IDs=["*"])
    options.drop_tables += ["GPOS", "FFTM"]
    cutter = subset.Subsetter(options)
    text = (code for code in font.getBestCmap() if PLAIN.fullmatch(chr(code)))
    cutter.populate(unicodes=[*text, *ITALICS, *map(ord, SIGNS)])
    cutter.subset(font)
    font.save(file := io.BytesIO())
    return file.getvalue()
