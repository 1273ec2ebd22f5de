"""Finds the macro calls and math in a chapter, and leaves Markdown with stand-ins for their HTML.

The chapter as a whole is no Jinja template: `{#id}`, `x^{{2}}` and code samples would be read as Jinja,
and the first fault would hide the others.
"""

from __future__ import annotations

import re

from jinja2 import Environment, nodes

from calc.errors import BijlageError, Place, Problems
from calc.publish.content.chapters import calls, layout, typed
from calc.publish.content.page import Page
from calc.publish.content.sources import Source

_IN_PARAGRAPH = r"(?!\n[ \t]*\n)"
_STRING = r""" "(?:[^"\\]|\\.)*+" | '(?:[^'\\]|\\.)*+' """
PIECE = re.compile(
    rf"""
      (?P<code> ^[ \t>]*(?P<fence>`{{3,}}|~{{3,}})[^\n`]*\n.*?^[ \t>]*(?P=fence)[ \t]*$
              | (?<!`)(?P<ticks>`++)(?:{_IN_PARAGRAPH}.)+?(?<!`)(?P=ticks)(?!`) )
    | (?P<comment> <!--.*?--> )
    | (?P<dollar> \\\$ )
    | (?P<escape> \\[\\`{{] )
    | \{{\{{ (?P<call> (?: {_STRING} | {_IN_PARAGRAPH}(?!\{{\{{)[^"'] )*? \)\s* ) \}}\}}
    | (?P<stray> \{{\{{ (?:[^\n]*?\}}\}})? | \{{% (?:[^\n]*?%\}})?
               | (?<=\))[ ]?\}}\}} | \{{[ ]?\w+\([^\n]*?\)[ ]?\}}+ )
    | \$\$ (?P<display> (?:{_IN_PARAGRAPH}.)+? ) \$\$
    | (?<!\w)\$ (?P<inline> (?![\s$]) (?:\\.|{_IN_PARAGRAPH}[^$\\])+? (?<!\s) ) \$(?!\d)
    | (?P<unclosed> \$\$ )
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
MARGIN = re.compile(r"[ \t>]*")


def expand(source: Source, page: Page, environment: Environment, problems: Problems) -> str:
    text = source.text
    markdown, prose, position, line = [], [], 0, 1
    for piece in PIECE.finditer(text):
        before = text[position : piece.start()]
        page.line = line = line + before.count("\n")
        stand_in = "?"
        with problems.collecting(page.place):
            stand_in = _expanded(piece, page, environment)
        markdown += [before, stand_in]
        prose += [before, "\0" + "\n" * piece[0].count("\n")]
        line += piece[0].count("\n")
        position = piece.end()
    page.line = None
    words = "".join([*prose, text[position:]])
    _check_footnotes(words, source, problems)
    if page.annex:
        problems.found += typed.find(words, source.file, page.language)
    return "".join([*markdown, text[position:]])


def _expanded(piece: re.Match[str], page: Page, environment: Environment) -> str:
    if piece["call"] is not None:
        return _call(piece, page, environment)
    if (latex := piece["display"] or piece["inline"]) is not None:
        if (inner := re.search(r"\{\{\s*(\w+)\(", latex)) and inner[1] in calls.macros():
            raise BijlageError("a macro cannot stand inside math; close the $ before it")
        if page.annex:
            typed.refuse(latex.replace("{,}", ",").replace("\\%", "%"), page.language, math=True)
        html = page.math(latex.strip(), display=bool(piece["display"]))
        if piece["display"]:
            html = page.render("math-display.html", formula=html)
        return page.stand_ins.hold(html, page.place)
    if piece["stray"] is not None:
        if piece[0].startswith("{%"):
            raise BijlageError("a chapter has no {% statements %}; it is prose with macro calls")
        raise BijlageError(
            f"'{piece[0].strip()}' is no whole macro call such as {{{{ value(\"wacc\") }}}}; "
            "check its braces, brackets and quotes"
        )
    if piece["unclosed"] is not None:
        raise BijlageError("this $$ is not closed before the end of the paragraph")
    return "" if piece["comment"] else "&#36;" if piece["dollar"] else piece[0]


def _call(piece: re.Match[str], page: Page, environment: Environment) -> str:
    expression = piece["call"].strip()
    call = calls.parse(expression, environment)
    assert isinstance(call.node, nodes.Name)
    html = calls.run(call, expression, environment, page).strip()
    if page.annex:
        shown = [keyword.value for keyword in call.kwargs if keyword.key in ("title", "text")]
        for argument in shown + (call.args[:1] if call.node.name == "caption" else []):
            if isinstance(argument, nodes.Const):
                typed.refuse(str(argument.value), page.language)
    stand_in: str = str(page.stand_ins.hold(html, page.place))
    if not layout.BLOCK.match(html):
        return stand_in
    # A block needs no empty lines around it in the chapter: it gets them here.
    text = piece.string
    margin = text[text.rfind("\n", 0, piece.start()) + 1 : piece.start()]
    rest = text[piece.end() :].partition("\n")[0]
    if layout.CONTENT in html:
        if not MARGIN.fullmatch(margin):
            raise BijlageError(f"{call.node.name}() must stand at the start of a line")
        return f"\n{margin}{stand_in}"
    if not MARGIN.fullmatch(margin) or rest.strip():
        raise BijlageError(f"{call.node.name}() must stand on a line of its own")
    return f"\n{margin}{stand_in}\n{margin}"


def _check_footnotes(prose: str, source: Source, problems: Problems) -> None:
    """Markdown would print a call without a note as text, and keep only one of two notes."""
    notes: dict[str, int] = {}
    called: dict[str, int] = {}
    for number, line in enumerate(prose.split("\n"), start=1):
        for mark in re.finditer(r"(^ {0,3})?\[\^([^\]]*)\](:)?", line):
            if mark[1] is None or mark[3] is None:
                called.setdefault(mark[2], number)
            elif notes.setdefault(mark[2], number) != number:
                problems.add(f"the footnote [^{mark[2]}] is written twice", Place(source.file, number))
    for label, number in called.items():
        if label not in notes:
            problems.add(f"the footnote [^{label}] has no text in this file", Place(source.file, number))
    for label, number in notes.items():
        if label not in called:
            problems.add(f"nothing refers to the footnote [^{label}]", Place(source.file, number))
