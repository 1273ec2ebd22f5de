"""The size of text in the font of the pages, so that labels can be placed before they are drawn."""

from __future__ import annotations

from functools import cache
from importlib.resources import files
from pathlib import Path

from matplotlib.ft2font import FT2Font, LoadFlags

SIZE = 8.5
LEADING = 10.5


@cache
def font_file(bold: bool) -> Path:
    name = "SourceSansPro-Semibold.ttf" if bold else "SourceSansPro-Regular.ttf"
    return Path(str(files("font_source_sans_pro") / "files" / name))


@cache
def _font(bold: bool) -> FT2Font:
    font = FT2Font(str(font_file(bold)))
    font.set_size(SIZE, 72)
    return font


@cache
def _advance(letter: str, bold: bool) -> float:
    font = _font(bold)
    if not (index := font.get_char_index(ord(letter))):
        return SIZE  # another font will supply it
    return font.load_glyph(index, LoadFlags.NO_HINTING).linearHoriAdvance / 65536


def width_of(text: str, bold: bool = False) -> float:
    return sum(_advance(letter, bold) for letter in text)


def wrap(text: str, width: float, bold: bool = False) -> list[str]:
    """Lines no wider than `width`. A word that is too long by itself is broken."""
    lines: list[str] = []
    for word in "".join(c if c.isprintable() or c == "\u00a0" else " " for c in text).split(" "):
        if lines and width_of(joined := f"{lines[-1]} {word}".rstrip(), bold) <= width:
            lines[-1] = joined
        elif word:
            lines += _broken(word, width, bold)
    return lines or [""]


def _broken(word: str, width: float, bold: bool) -> list[str]:
    if len(word) < 2 or width_of(word, bold) <= width:
        return [word]
    cut = 1
    while width_of(word[: cut + 1] + "-", bold) <= width:
        cut += 1
    cut = word.rfind("-", 1, cut) + 1 or cut
    return [word[:cut].removesuffix("-") + "-", *_broken(word[cut:], width, bold)]
