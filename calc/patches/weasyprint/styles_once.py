"""Works out once per style what WeasyPrint works out for every box. The pages stay the same."""

from __future__ import annotations

from contextlib import AbstractContextManager
from types import SimpleNamespace
from typing import Any

from weasyprint import css
from weasyprint.css.computed_values import PHYSICAL_FUNCTIONS
from weasyprint.css.properties import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES
from weasyprint.formatting_structure import boxes
from weasyprint.layout import background, block, inline, table
from weasyprint.layout.percent import resolve_percentages

from calc.patches.weasyprint.cascade import SharedStyles
from calc.patches.weasyprint.replacing import replaced

_compute = css.ComputedStyle.__missing__
_in_flow = boxes.Box.is_in_normal_flow
_backgrounds = background.layout_box_backgrounds

# The properties that are simply inherited or initial, each with the names under which a rule can set it.
_NAMES = {
    key: {key, *(PHYSICAL_FUNCTIONS[key](block="ttb", inline=way) for way in ("ltr", "rtl"))}
    if key in PHYSICAL_FUNCTIONS
    else {key}
    for key in INITIAL_VALUES
    if (key in INHERITED or key not in INITIAL_NOT_COMPUTED)
    and not key.startswith(("text_decoration_", "page", "position", "float", "display"))
}
_SQUARE = {f"border_{y}_{x}_radius": (0, 0) for y in ("top", "bottom") for x in ("left", "right")}


def reading_styles_once() -> AbstractContextManager[None]:
    return replaced(
        (css, "StyleFor", SharedStyles),
        (css.ComputedStyle, "__missing__", _value),
        (boxes.Box, "is_in_normal_flow", _is_in_normal_flow),
        (background, "layout_box_backgrounds", _layout_backgrounds),
        *((module, "resolve_percentages", _resolve) for module in (block, inline, table)),
    )


def _value(style: Any, key: str) -> object:
    names, parent = _NAMES.get(key), style.parent_style
    if names is None or parent is None or not style.cascaded.keys().isdisjoint(names):
        return _compute(style, key)
    value = style[key] = parent[key] if key in INHERITED else INITIAL_VALUES[key]
    return value


def _is_in_normal_flow(box: Any) -> bool:
    style = box.style
    return bool((style["float"] == "none" and style["position"] == "static") or _in_flow(box))


def _resolve(box: Any, containing_block: Any) -> None:
    """The sizes of a box follow from its style and the room. Only collapsed borders are the box's own."""
    style = box.style
    if style["border_collapse"] == "collapse":
        resolve_percentages(box, containing_block)
        return
    is_box = isinstance(containing_block, boxes.Box)
    room = (containing_block.width, containing_block.height) if is_box else tuple(containing_block)
    known = style.__dict__.setdefault("sizes", {})
    key = None if type(style) is css.AnonymousStyle and not box.is_table_wrapper else room
    if (sizes := known.get(key)) is None:
        resolve_percentages(sizes := SimpleNamespace(style=style), room)
        known[key] = sizes
    box.__dict__.update(sizes.__dict__)


def _layout_backgrounds(page: Any, box: Any, *rest: Any, **options: Any) -> None:
    """No rule can give a line or its text a background."""
    if type(box) not in (boxes.TextBox, boxes.LineBox):
        _backgrounds(page, box, *rest, **options)
        return
    box.__dict__.update(_SQUARE, background=None)
    for child in box.children:
        _layout_backgrounds(page, child, *rest)
