"""Sets each piece of text once. The pages stay the same.

WeasyPrint gives Pango a cell's text four times: for its least and its greatest width, to place it and to draw
it. Each time it first describes the font anew.
"""

from __future__ import annotations

import re
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import lru_cache
from operator import itemgetter
from typing import Any

from weasyprint import draw
from weasyprint.draw.text import draw_first_line, draw_text
from weasyprint.layout import inline, preferred
from weasyprint.matrix import Matrix
from weasyprint.text.constants import PANGO_DIRECTION
from weasyprint.text.ffi import FROM_UNITS, ffi, gobject, pango
from weasyprint.text.fonts import get_font_description
from weasyprint.text.line_break import Layout, can_break_text, line_size, split_first_line, strut

from calc.patches.weasyprint.replacing import replaced

# All that setting a line reads of a style.
_SETTINGS = itemgetter(
    *("font_family", "font_style", "font_stretch", "font_weight", "font_size", "font_kerning", "lang"),
    *("font_variant_ligatures", "font_variant_position", "font_variant_caps", "font_variant_numeric"),
    *("font_variant_alternates", "font_variant_east_asian", "font_feature_settings", "direction"),
    *("font_variation_settings", "font_language_override", "letter_spacing", "word_spacing", "tab_size"),
    *("white_space", "overflow_wrap", "word_break", "text_decoration_line", "line_height", "hyphens"),
    *("hyphenate_character", "hyphenate_limit_chars", "hyphenate_limit_zone"),
)
NARROW = 0.35  # em; text whose letters would have to be narrower than this to fit is not tried on one line
_LINE_END = re.compile("[\\n\\r\\f\\x85\\u2028\\u2029]")
_WORD = re.compile(r"[^ \n]+ (?=[A-Za-z])")

_set_up = Layout.setup
_can_break = lru_cache(maxsize=4096)(can_break_text)


@dataclass(slots=True)
class _Face:
    """What all styles with the same settings share."""

    wraps: bool
    strut: tuple[float, float] | None = None
    model: Any = None  # a layout without text
    context: Any = None
    description: Any = None
    lines: dict[object, tuple[Any, ...]] = field(default_factory=dict)
    drawn: dict[str, _Recording] = field(default_factory=dict)

    def prepare(self, style: Any) -> None:
        self.model, self.description = Layout.__new__(Layout), get_font_description(style)
        _set_up(self.model, style)
        context = pango.pango_font_map_create_context(style.font_config.font_map)
        self.context = ffi.gc(context, gobject.g_object_unref)
        pango.pango_context_set_round_glyph_positions(context, False)
        pango.pango_context_set_base_dir(context, PANGO_DIRECTION[style["direction"]])
        pango.pango_context_set_language(context, self.model.language)


class _Recording:
    """Stands in for a page while a line is drawn, and keeps the steps."""

    def __init__(self, stream: Any, box: Any) -> None:
        self.add_font, self.ink_rect, self.logical_rect = (
            stream.add_font,
            stream.ink_rect,
            stream.logical_rect,
        )
        self.steps: list[tuple[str, tuple[object, ...]]] = []
        if not hasattr(box.pango_layout, "layout"):
            box.pango_layout.reactivate(box.style)
        self.emojis = draw_first_line(self, box, "clip", "none", Matrix())
        box.pango_layout.deactivate()

    def set_text_matrix(self, *_: float) -> None:
        """The place differs from one use to the next."""

    def __getattr__(self, name: str) -> Any:
        return lambda *values: self.steps.append((name, values))


def setting_text_once() -> AbstractContextManager[None]:
    """Lay out and write one document in this."""
    faces: dict[str, _Face] = {}

    def face_of(style: Any) -> _Face:
        try:
            face: _Face = style.face
        except AttributeError:
            wraps = style["white_space"] in ("normal", "pre-wrap", "pre-line")
            face = style.face = faces.setdefault(repr(_SETTINGS(style)), _Face(wraps))
        return face

    def strut_of(style: Any) -> tuple[float, float]:
        face = face_of(style)
        face.strut = found = face.strut or strut(style)
        return found

    def set_up(layout: Any, style: Any) -> None:
        face = face_of(style)
        if face.model is None:
            face.prepare(style)
        if pango.pango_layout_get_attributes(face.model.layout) != ffi.NULL and _is_spaced(layout, style):
            _set_up(layout, style)  # its spacing would end up in the model's list of attributes
            return
        layout.__dict__.update(face.model.__dict__, style=style)
        layout.layout = new = ffi.gc(pango.pango_layout_new(face.context), gobject.g_object_unref)
        pango.pango_layout_set_auto_dir(new, False)
        pango.pango_layout_set_font_description(new, face.description)
        pango.pango_layout_set_attributes(new, pango.pango_layout_get_attributes(face.model.layout))

    def first_line(
        text: str,
        style: Any,
        context: Any,
        width: float | None,
        spacing: float,
        is_line_start: bool = True,
        minimum: bool = False,
    ) -> tuple[Any, ...]:
        face = face_of(style)
        unbroken, line = width is None or not face.wraps, face.lines.get(text)
        if line is None and (unbroken or len(text) * NARROW * style["font_size"] < width):
            line = face.lines[text] = _unbroken(text, style, context)
        if line is None or not (unbroken or (line[2] is None and line[3] <= width)):
            if minimum and width == 0 and (word := _WORD.match(text)) and "\u00ad" not in text:
                text = (
                    word[0] + "a"
                )  # the least width is asked word by word, and what follows is of no account
            if (key := (text, width, is_line_start, minimum)) not in face.lines:
                face.lines[key] = split_first_line(text, style, context, width, 0, *key[2:])
            line = face.lines[key]
        layout = Layout.__new__(Layout)
        layout.__dict__.update(line[0].__dict__, max_width=width, justification_spacing=spacing)
        return layout, *line[1:]

    def draw_line(stream: Any, box: Any, offset: float, overflow: str, ellipsis: object) -> None:
        style, layout = box.style, box.pango_layout
        plain = (overflow, ellipsis, style["text_decoration_line"]) == ("clip", "none", "none")
        if plain and style["visibility"] == "visible" and not layout.justification_spacing:
            drawn = face_of(style).drawn
            line = drawn[layout.text] = drawn.get(layout.text) or _Recording(stream, box)
            if not line.emojis:
                stream.set_color(style["color"])
                stream.begin_text()
                if line.steps:
                    stream.set_text_matrix(1, 0, 0, -1, box.position_x, box.position_y + box.baseline)
                for name, values in line.steps:
                    getattr(stream, name)(*values)
                stream.end_text()
                return
        draw_text(stream, box, offset, overflow, ellipsis)

    return replaced(
        (Layout, "setup", set_up),
        (inline, "strut", strut_of),
        (draw, "draw_text", draw_line),
        *((module, "split_first_line", first_line) for module in (inline, preferred)),
        *((module, "can_break_text", _can_break) for module in (inline, preferred)),
    )


def _unbroken(text: str, style: Any, context: Any) -> Any:
    """As `split_first_line` gives it, but still set, so that it can be drawn as it is."""
    if _LINE_END.search(text):
        return split_first_line(text, style, context, None, 0)
    layout = Layout(style)
    pango.pango_layout_set_single_paragraph_mode(layout.layout, True)  # as drawing does
    layout.set_text(text)
    line, _ = layout.get_first_line()
    baseline = pango.pango_layout_get_baseline(layout.layout) * FROM_UNITS
    return layout, line.length, None, *line_size(line, style), baseline


def _is_spaced(layout: Any, style: Any) -> bool:
    return bool(layout.justification_spacing or style["word_spacing"] or style["letter_spacing"] != "normal")
