"""Reads WeasyPrint's boxes, which it does not document, and steers it past faults in its layout."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any
from xml.etree.ElementTree import Element

from weasyprint.formatting_structure import boxes
from weasyprint.layout.percent import resolve_percentages
from weasyprint.layout.replaced import inline_replaced_box_width_height

__all__ = [
    "boxes",
    "content_of",
    "forget_classes",
    "guard_spaces",
    "height_of",
    "laid_out_children",
    "page_box",
    "restyle",
]


def page_box(page: Any) -> Any:
    """WeasyPrint cuts off what does not fit without a word, so we have to look at the boxes ourselves."""
    return page._page_box


def content_of(box: Any) -> list[Any]:
    """What stands on a page, without its running header and footer."""
    return [child for child in box.children if not isinstance(child, boxes.MarginBox)]


def laid_out_children(box: Any) -> list[Any]:
    """A box that is placed absolutely stands behind a placeholder."""
    return [getattr(child, "_box", child) for child in getattr(box, "children", ())]


def height_of(image: Any, width: float) -> float:
    """What an image that is on no page yet will measure in a column of this width."""
    resolve_percentages(trial := image.copy(), (width, "auto"))
    inline_replaced_box_width_height(trial, (width, "auto"))
    return float(trial.height)


def restyle(box: Any, **values: object) -> Callable[[], None]:
    """Give one box other computed values. The function that it gives takes them back."""
    before = box.style
    box.style = before.copy()
    box.style.update(values)
    return lambda: setattr(box, "style", before)


def forget_classes(html: Any) -> None:
    """WeasyPrint remembers each element's classes, so a second layout would miss those added since."""
    html.wrapper_element = type(html.wrapper_element).from_html_root(html.etree_element)


def guard_spaces(root: Element) -> None:
    """If only the space before a link or figure overruns the line, WeasyPrint breaks after the first word.

    A zero-width space makes that space part of the last word, which then wraps as any other.
    """
    for paragraph in (*root.iter("p"), *root.iter("li")):
        if len(paragraph):
            paragraph.text = _guarded(paragraph.text)
        for child in paragraph[:-1]:
            child.tail = _guarded(child.tail)


def _guarded(text: str | None) -> str | None:
    return text + "\u200b" if text and text.strip() and text[-1] in " \n" else text
