"""Two readings of a parsed formula that need no drawing: as HTML text and as words."""

from __future__ import annotations

import re
import unicodedata
from xml.etree.ElementTree import Element

from markupsafe import Markup, escape

from calc.language import Language

GROUPS = ("math", "mrow", "mstyle")
SCRIPTS = {"msub": Markup("{}<sub>{}</sub>"), "msup": Markup("{}<sup>{}</sup>")}
BOTH = Markup('{}<span class="both"><sup>{}</sup><sub>{}</sub></span>')
SPACED = "=<>≤≥≈+−×·⋅"
# Latin, Greek and the signs that the text font is known to have.
PLAIN = re.compile(r"[ -~\u00a0-\u017f\u0391-\u03c9−≤≥≈⋅′∗€–]*")


class _NeedsDrawing(Exception):
    pass


def as_html(tree: Element, latex: str) -> Markup | None:
    """Letters, digits and signs with sub- or superscripts as HTML; None for anything more."""
    try:
        content = _html(tree, script=False)
    except _NeedsDrawing:
        return None
    # Word can set one index above another only in an equation.
    source = Markup(' data-latex="{}"').format(latex) if tree.find(".//msubsup") is not None else ""
    return Markup('<span class="symbol"{}>{}</span>').format(source, content)


def _html(node: Element, *, script: bool) -> Markup:
    variant = node.get("mathvariant")
    if variant not in (None, "normal", "italic") or (variant and len(node)) or node.get("mathcolor"):
        raise _NeedsDrawing
    if node.tag in GROUPS:
        parts = (
            gap(before, child) + _html(child, script=script)
            for before, child in zip([None, *node], node, strict=False)
        )
        return Markup().join(parts).replace(Markup("</i><i>"), "")
    if node.tag in SCRIPTS and len(node) == 2:
        return SCRIPTS[node.tag].format(_html(node[0], script=script), _html(node[1], script=True))
    if node.tag == "msubsup" and len(node) == 3 and not script:
        return BOTH.format(*(_html(node[n], script=bool(n)) for n in (0, 2, 1)))
    content = node.text or ""
    if node.tag not in ("mi", "mn", "mo", "mtext") or not PLAIN.fullmatch(content):
        raise _NeedsDrawing
    if variant == "italic" or (node.tag == "mi" and len(content) == 1 and content.isalpha() and not variant):
        return Markup("<i>{}</i>").format(content)
    if node.tag == "mo" and content in SPACED and not script and node.get("form") != "prefix":
        return escape(f"\u00a0{content}\u00a0")
    return escape(content)


def gap(before: Element | None, node: Element) -> str:
    """A function's name, as in "2 ln x" or "a mod b", stands apart from the letters and digits beside it."""
    if before is None:
        return ""
    left, right = (_base(part) for part in (before, node))
    named = [
        part.tag in ("mi", "mo") and re.fullmatch("[A-Za-z]{2,}", part.text or "") for part in (left, right)
    ]
    touching = (left.text or ")")[-1], (right.text or "a")[0]
    apart = any(named) and (touching[0].isalnum() or touching[0] == ")") and touching[1].isalnum()
    return "\u00a0" if apart else ""


def space_names(tree: Element) -> None:
    """The typesetter leaves room around the names that it knows, such as ln, but not around others."""
    for row in list(tree.iter("mrow")):
        for index in range(len(row) - 1, 0, -1):
            before, node = row[index - 1 : index + 1]
            if gap(before, node) and "mo" in (_base(before).tag, _base(node).tag):
                row.insert(index, Element("mspace", width="0.2em"))


def is_flat(node: Element) -> bool:
    return all(part.tag in (*GROUPS, "mi", "mn", "mo", "mtext") for part in node.iter())


def _base(node: Element) -> Element:
    return _base(node[0]) if node.tag in SCRIPTS and len(node) else node


def spoken(node: Element, language: Language) -> str:
    """The formula spelt out, for a formula that comes with no better text alternative."""
    parts = [spoken(child, language) for child in node]
    phrase: str = language.entry("operators.shapes").get(node.tag, "")
    if node.tag == "msqrt":
        return phrase.format(" ".join(parts))
    if phrase and phrase.count("{}") == len(parts):
        return phrase.format(*parts)
    if not parts:
        content = unicodedata.normalize("NFKC", node.text or "").strip()
        word: str = language.entry("operators.signs").get("×" if content in ("·", "⋅") else content, content)
        return content if node.tag == "mtext" else word
    words = ""
    for before, child, part in zip([None, *node], node, parts, strict=False):
        base = child[0] if child.tag.startswith("msu") else child  # a name's last letter carries its index
        one_name = before is not None and before.tag == base.tag == "mi" and not gap(before, child)
        words += part if one_name or not part else f" {part}"
    return re.sub(r"(?<=\d) , (?=\d)", ",", words.strip())


def mark_signs(node: Element) -> None:
    """Tell a minus that is a sign from one that subtracts, so that it gets no space after it."""
    for before, child in zip([None, *node], node, strict=False):
        follows_operator = before is not None and before.tag == "mo" and before.text in [*SPACED, *"([,;"]
        if child.tag == "mo" and child.text == "−" and (before is None or follows_operator):
            child.set("form", "prefix")
