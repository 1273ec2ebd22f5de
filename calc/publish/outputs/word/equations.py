"""MathML as an equation of Word's own (OMML)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from xml.etree.ElementTree import Element

from calc.errors import BijlageError
from calc.publish.content.mathml import gap
from calc.publish.outputs.word.ooxml import letters, node

GROUPS = ("math", "mrow", "mstyle", "mpadded", "mtd")
TOKENS = ("mi", "mn", "mo", "mtext", "mspace")
# What each shape is in Word, and its parts after the base.
SCRIPTS = {
    "msub": ("m:sSub", ["m:sub"]),
    "msup": ("m:sSup", ["m:sup"]),
    "msubsup": ("m:sSubSup", ["m:sub", "m:sup"]),
    "munder": ("m:limLow", ["m:sub"]),
    "mover": ("m:limUpp", ["m:sup"]),
    "munderover": ("", ["m:sub", "m:sup"]),
}
BRACKETS = {"(": ")", "[": "]", "{": "}"}
LARGE = set("∑∏∐∫∬∭∮⋃⋂")
RELATIONS = set("=≠<>≤≥≈≡⇒→∈")
BINARY = RELATIONS | set("+−-±×·⋅/÷")
BARS = set("¯―‾_")
ACCENTS = dict(
    zip("ˆ^~˜˙¨→ˇ˘´`", "\u0302\u0302\u0303\u0303\u0307\u0308\u20d7\u030c\u0306\u0301\u0300", strict=True)
)
STYLES = {"normal": "p", "bold": "b", "italic": "i", "bold-italic": "bi"}
ALPHABETS = ("script", "fraktur", "double-struck", "sans-serif", "monospace")
NOTHING = "\u200b"  # Word shows a dotted box for an empty part, and LibreOffice a question mark


def equation(mathml: Element) -> Element:
    for element in mathml.iter():
        element.tag = str(element.tag).rpartition("}")[2]
    return _part("m:oMath", [mathml])


def _part(tag: str, content: Iterable[Element]) -> Element:
    row = list(_row(_bracketed(_joined(list(_flat(content))))))
    return node(tag, *(row or [_text(NOTHING)]))


def _flat(content: Iterable[Element], variant: str | None = None) -> Iterator[Element]:
    """Without the groups that only hold things together."""
    for element in content:
        if variant:
            element.attrib.setdefault("mathvariant", variant)
        if element.tag == "semantics":
            yield from _flat(element[:1], variant)
        elif element.tag in GROUPS or (element.tag in TOKENS and len(element)):
            inner = list(_flat(element, element.get("mathvariant")))
            if len(element) > 1 and _is_fence(element[0], "prefix"):
                closed = _is_fence(element[-1], "postfix")
                yield _fenced(inner[0], inner[1 : -1 if closed else None], inner[-1] if closed else None)
            else:
                yield from inner
        else:
            yield element


def _is_fence(element: Element, form: str) -> bool:
    return element.tag == "mo" and element.get("fence") == "true" and element.get("form") == form


def _fenced(opening: Element, content: Sequence[Element], closing: Element | None) -> Element:
    return node("mfenced", *content, open=_sign(opening), close="" if closing is None else _sign(closing))


def _base(element: Element) -> Element:
    return element[0] if element.tag in SCRIPTS and len(element) else element


def _sign(element: Element) -> str:
    return (element.text or "").strip() if element.tag in ("mo", "mi") else ""


def _joined(row: list[Element]) -> list[Element]:
    """A number with its separators as one token, and a name with its letters: a script is of the whole."""
    joined: list[Element] = []
    gaps = [gap(before, element) for before, element in zip([None, *row], row, strict=False)]
    for element, apart in zip(row, gaps, strict=True):
        if apart and "mspace" not in (joined[-1].tag, element.tag):
            joined.append(node("mspace", width="0.2em"))
        token = _base(element)
        if token.tag == "mi" and len(token.text or "") > 1:
            token.attrib.setdefault("mathvariant", "normal")
        while joined and _continues(joined[-1], token, joined[-2:-1]):
            before = joined.pop()
            token.text = (before.text or "") + (token.text or "")
            token.tag = "mn" if before.tag == "mn" else token.tag
        joined.append(element)
    return joined


def _continues(before: Element, token: Element, earlier: Sequence[Element]) -> bool:
    if len(token) or len(before) or before.get("mathvariant") != token.get("mathvariant"):
        return False
    if token.tag == "mn":
        separates = _sign(before) in (",", ".") and any(one.tag == "mn" for one in earlier)
        return before.tag == "mn" or separates
    if before.tag == "mn":
        return _sign(token) == "%"
    return before.tag == token.tag == "mi" and len(token.text or "") == 1 and _is_name(before, token)


def _is_name(before: Element, token: Element) -> bool:
    return token.get("mathvariant") is not None and f"{before.text}{token.text}".isalpha()


def _bracketed(row: list[Element]) -> list[Element]:
    """Each pair of brackets as one thing. MathML hangs the power of "(1 + r)" on its closing bracket."""
    paired: list[Element] = []
    for element in row:
        closing = _base(element)
        opened = [n for n, earlier in enumerate(paired) if _sign(earlier) in BRACKETS]
        if opened and BRACKETS[_sign(paired[opened[-1]])] == _sign(closing):
            whole = _fenced(paired[opened[-1]], paired[opened[-1] + 1 :], closing)
            del paired[opened[-1] :]
            element = whole if closing is element else node(element.tag, whole, *element[1:])
        paired.append(element)
    return paired


def _row(row: list[Element]) -> Iterator[Element]:
    if row and _sign(row[0]) in BINARY - set("−-"):  # a line that goes on from the one above
        yield _text(NOTHING)
    n = 0
    while n < len(row):
        element, n = row[n], n + 1
        if _sign(_base(element)) in LARGE:
            ends = (m for m in range(n + 1, len(row)) if _sign(row[m]) in RELATIONS | set("+−-;"))
            end = next(ends, len(row))
            yield _large(element, row[n:end])
            n = end
        else:
            yield _shape(element)
    if row and _sign(row[-1]) in BINARY:
        yield _text(NOTHING)


def _large(element: Element, operand: Sequence[Element]) -> Element:
    sign, *scripts = list(element) or [element]
    limits = dict(zip(SCRIPTS[element.tag][1], scripts, strict=True)) if scripts else {}
    beside = _sign(sign) in "∫∬∭∮"
    settings = [node("m:chr", val=_sign(sign)), node("m:limLoc", val="subSup" if beside else "undOvr")]
    settings += [node(f"{tag}Hide", val=1) for tag in ("m:sub", "m:sup") if tag not in limits]
    parts = (_part(tag, [limits[tag]]) if tag in limits else node(tag) for tag in ("m:sub", "m:sup"))
    return node("m:nary", node("m:naryPr", *settings), *parts, _part("m:e", operand))


def _shape(element: Element) -> Element:
    match element.tag, list(element):
        case tag, [] if tag in TOKENS:
            return _token(element)
        case "mfrac", [above, below]:
            bare = re.fullmatch(r"0[a-z]*", element.get("linethickness", ""))
            kind = node("m:fPr", node("m:type", val="noBar")) if bare else None
            return node("m:f", kind, _part("m:num", [above]), _part("m:den", [below]))
        case "msqrt", content:
            return node(
                "m:rad", node("m:radPr", node("m:degHide", val=1)), node("m:deg"), _part("m:e", content)
            )
        case "mroot", [base, degree]:
            return node("m:rad", _part("m:deg", [degree]), _part("m:e", [base]))
        case "mfenced", content:
            ends = (
                node("m:begChr", val=element.get("open", "(")),
                node("m:endChr", val=element.get("close", ")")),
            )
            return node("m:d", node("m:dPr", *ends), _part("m:e", content))
        case "mtable", rows if rows:
            return _matrix(element)
        case "mphantom", content:
            return node("m:phant", node("m:phantPr", node("m:show", val=0)), _part("m:e", content))
        case "menclose", content if element.get("notation") == "box":
            return node("m:borderBox", _part("m:e", content))
        case "munderover", [base, below, above]:
            return _shape(node("mover", node("munder", base, below), above))
        case "munder" | "mover", [base, mark]:
            return _marked(element.tag, _part("m:e", [base]), mark)
        case tag, [base, *scripts] if tag in SCRIPTS and len(scripts) == len(SCRIPTS[tag][1]):
            shape, names = SCRIPTS[tag]
            parts = (_part(name, [script]) for name, script in zip(names, scripts, strict=True))
            return node(shape, _part("m:e", [base]), *parts)
    raise BijlageError(f"an equation in Word has nothing like {element.get('notation', element.tag)}")


def _marked(tag: str, base: Element, mark: Element) -> Element:
    side = node("m:pos", val="top" if tag == "mover" else "bot")
    if _sign(mark) in BARS:
        return node("m:bar", node("m:barPr", side), base)
    if _sign(mark) in ("⏞", "⏟"):
        return node("m:groupChr", node("m:groupChrPr", node("m:chr", val=_sign(mark)), side), base)
    if tag == "mover" and _sign(mark) in ACCENTS:
        return node("m:acc", node("m:accPr", node("m:chr", val=ACCENTS[_sign(mark)])), base)
    return node(SCRIPTS[tag][0], base, _part("m:lim", [mark]))


def _matrix(table: Element) -> Element:
    longest = max(table, key=len)
    columns = [
        node("m:mc", node("m:mcPr", node("m:count", val=1), node("m:mcJc", val=side)))
        for side in (cell.get("columnalign", "center") for cell in longest)
    ]
    rows = (node("m:mr", *(_part("m:e", row[n : n + 1]) for n in range(len(longest)))) for row in table)
    return node("m:m", node("m:mPr", node("m:mcs", *columns)), *rows)


def _token(token: Element) -> Element:
    text, variant = token.text or "", token.get("mathvariant", "")
    if token.tag == "mspace":
        width = re.match(r"[\d.]+(?=em)", token.get("width", ""))
        ems = float(width[0]) if width else 0
        return _text("\u2003" * round(ems) or ("\u2009" if ems else NOTHING))
    style = STYLES.get(variant, "i" if token.tag == "mi" and text.isalpha() else "p")
    # As text, a number gets no space after its comma, and a name is not read as a command of LibreOffice's.
    if token.tag == "mtext" or not re.fullmatch(r"\d+|[^\W_]|[^\x00-\x7f]|[-+=<>/,;:!]", text):
        return _text(text, style)
    alphabet = node("m:scr", val=variant) if variant in ALPHABETS else None
    return _run(text, [alphabet, node("m:sty", val=style)], [])


def _text(text: str, style: str = "p") -> Element:
    text = text.replace('"', "”")  # LibreOffice would end the text there, and read on as commands
    return _run(text, [node("m:nor")], [node(f"w:{letter}") for letter in style if letter != "p"])


def _run(text: str, settings: Sequence[Element | None], looks: Sequence[Element]) -> Element:
    font = node("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math")
    return node("m:r", node("m:rPr", *settings), node("w:rPr", font, *looks), letters("m:t", text))
