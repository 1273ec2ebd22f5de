"""What kind of thing a box on the page is."""

from __future__ import annotations

import re
from typing import Any

from calc.publish.content.printed.elements import classes, text_of, with_class


def has_class(box: Any, name: str) -> bool:
    return box.element is not None and name in classes(box.element)


def is_heading(box: Any) -> bool:
    return box is not None and re.fullmatch("h[1-6]", box.element_tag) is not None


def is_title(box: Any) -> bool:
    return is_heading(box) or box.element_tag.endswith("caption") or has_class(box, "formula-table-title")


def is_picture(box: Any) -> bool:
    """A chart or a picture that stands by itself, with or without a title."""
    if box.element is None or box.element.find(".//table") is not None or has_class(box, "formula"):
        return False
    alone = box.element_tag == "figure" or (box.element_tag in ("p", "img") and not text_of(box.element))
    return alone and any("math" not in classes(image) for image in box.element.iter("img"))


def can_move(box: Any) -> bool:
    """A picture, or a short table with a number by which the text refers to it."""
    short = has_class(box, "exhibit") and has_class(box, "whole")
    return is_picture(box) or (short and next(with_class(box.element, "exhibit-number"), None) is not None)
