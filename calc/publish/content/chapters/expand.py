"""Finds the macro calls and math in a chapter, and leaves Markdown with stand-ins for their HTML.

The chapter as a whole is no Jinja template: `{#id}`, `x^{{2}}` and code samples would be read as Jinja,
and the first fault would hide the others.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from jinja2 import Environment, nodes

from calc.errors import BijlageError, Place, Problem, Problems
from calc.publish.content.authorship import Remarking
from calc.publish.content.chapters import calls, layout, typed
from calc.publish.content.page import Page
from calc.publish.content.sources import Source

_IN_PARAGRAPH = r"(?!\n[ \t]*\n)"
_STRING = r""" "(?:[^"\\]|\\.)*+" | '(?:[^'\\]|\\.)*+' """
_COMMENT = r"""
    <!--(?:(?!-->).)*+--> | <!\[(?:if|endif)[^\]]*\]> | \{>>.*?<<\} | \{\#(?![^\s{}\#][^\n{}\#]*\}).*?\#\}
"""
# In Markdown \[ and \( are also plain brackets, so what they hold must look like math.
_LOOKS_LIKE_MATH = r"(?=(?:(?!\\[])]).)*?(?:=|\\[A-Za-z]|\w[_^][\w{]|\b[A-Za-z] ?[-+<>/] ?\w\b))"
PIECE = re.compile(
    rf"""
      (?P<code> ^[ \t>]*(?P<fence>`{{3,}}|~{{3,}})(?P<info>[^\n`]*)\n.*?^[ \t>]*(?P=fence)[ \t]*$
              | (?<!`)(?P<ticks>`++)(?:{_IN_PARAGRAPH}.)+?(?<!`)(?P=ticks)(?!`) )
    | (?P<comment> (?<=\|\n)(?:[ \t]*(?>{_COMMENT})[ \t]*\n)+(?=[ \t]*\|)  # rows of a table, which goes on
                 | {_COMMENT} )
    | (?P<dollar> \\\$ )
    | (?P<escape> \\[\\`{{] )
    | \{{\{{ (?![^(\n]*\}}\}})
      (?P<call> (?: {_STRING} | {_IN_PARAGRAPH}(?!\{{\{{)[^"'] )*? \)\s* ) \}}\}}
    | \{{%-? \s*call\s+ (?P<opening> (?: {_STRING} | [^"'\n] )*? \) ) \s* -?%\}}
    | (?P<closing> \{{%-? \s*endcall\s* -?%\}} )
    | (?P<stray> \{{\{{ (?:[^\n]*?\}}\}})? | \{{% (?:[^\n]*?%\}})?
               | (?<=\))[ ]?\}}\}} | \{{[ ]?\w+\([^\n]*?\)[ ]?\}}+ )
    | \$\$ (?P<display> (?:{_IN_PARAGRAPH}.)+? ) \$\$
    | \\\[ {_LOOKS_LIKE_MATH} (?P<bracketed> (?:{_IN_PARAGRAPH}(?!\\\]).)+ ) \\\]
    | (?<!\w)\$ (?P<inline> (?![\s$]) (?:\\.|{_IN_PARAGRAPH}[^$\\])+? (?<!\s) ) \$(?!\d)
    | \\\( (?: {_LOOKS_LIKE_MATH} | (?<!\n\\\()(?=[ ]*[A-Za-z][ ]*\\\)) )
           (?P<braced> (?:{_IN_PARAGRAPH}(?!\\\)).)+ ) \\\)
    | (?P<unclosed> \$\$ | <!-- )
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
NOT_IN_BODY = re.compile(r"\[\^|^#+ |\{\{\s*(?:par|remark)\(|<aside", re.MULTILINE)
MARGIN = re.compile(r"[ \t>]*")
TABLE = re.compile(r"\s*(?:<table.*?</table>|.*?(?=\n[ \t]*\n|\Z))", re.DOTALL)
CITATION = re.compile(r"\[@[\w:-]+[^\]\n]*\](?![(\[:])")


def expand(
    source: Source, page: Page, environment: Environment, problems: Problems, warnings: Problems
) -> str:
    return _Expansion(source, page, environment, problems, warnings).markdown()


@dataclass(frozen=True, slots=True)
class _Opened:
    """A `{% call %}` that waits for its `{% endcall %}`."""

    place: Place
    offset: int
    closing: str = ""  # the HTML that ends it


@dataclass(slots=True)
class _Expansion:
    source: Source
    page: Page
    environment: Environment
    problems: Problems
    warnings: Problems
    line: int = 1
    quoted: set[int] = field(default_factory=set)  # the lines of tables that are marked as text
    within: list[str] = field(default_factory=list)  # the calls of own macros whose text is being expanded
    unclosed: _Opened | None = None

    @property
    def guarded(self) -> bool:
        """Whether the rule against typed figures holds on this line."""
        return self.page.annex is not None and self.line not in self.quoted

    def markdown(self) -> str:
        text, page = self.source.text, self.page
        markdown, prose, position = [], [], 0
        for piece in PIECE.finditer(text):
            before = text[position : piece.start()]
            self.line += before.count("\n")
            place = self.source.place(self.line)
            page.file, page.line = place.file, place.line
            stand_in = "?"
            with self.problems.collecting(place):
                stand_in = self._expanded(piece)
            markdown += [before, stand_in]
            prose += [before, "\0" + "\n" * piece[0].count("\n")]
            self.line += piece[0].count("\n")
            position = piece.end()
        page.file, page.line = self.source.file, None
        if self.unclosed:
            self.problems.add("this {% call %} is not closed with {% endcall %}", self.unclosed.place)
        self._check_prose("".join([*prose, text[position:]]))
        return "".join([*markdown, text[position:]])

    def _check_prose(self, words: str) -> None:
        _check_footnotes(words, self.source, self.problems)
        for citation in CITATION.finditer(words):
            cause = f"'{citation[0]}' is printed as it stands; cite in a footnote, with [^name]"
            self.warnings.add(cause, self.source.place(words.count("\n", 0, citation.start()) + 1))
        if self.page.annex:
            for figure in typed.find(words, self.page.language):
                if figure.line not in self.quoted:
                    found = self.problems if figure.certain else self.warnings
                    found.add(figure.message, self.source.place(figure.line))

    def _warn(self, causes: list[str]) -> None:
        self.warnings.found += [Problem(cause, self.page.place) for cause in causes]

    def _hold(self, html: str) -> str:
        return str(self.page.stand_ins.hold(layout.with_line(str(html), self.line), self.page.place))

    def _expanded(self, piece: re.Match[str]) -> str:
        if piece[0][:2] + piece[0][-2:] == "{{}}" and (own := self._own(piece[0])) is not None:
            return own
        if piece["call"] is not None:
            return self._call(piece)
        if piece["opening"]:
            return self._open(piece)
        if piece["closing"]:
            return self._close(piece)
        if latex := piece["display"] or piece["bracketed"]:
            return self._hold(self.page.render("math-display.html", formula=self._math(latex, display=True)))
        if latex := piece["inline"] or piece["braced"]:
            return self._hold(self._math(latex, display=False))
        if piece["stray"] is not None:
            if piece[0].startswith("{%"):
                raise BijlageError("a chapter has no {% statements %}; it is prose with macro calls")
            raise BijlageError(
                f"'{piece[0].strip()}' is no whole macro call such as {{{{ value(\"wacc\") }}}}; "
                "check its braces, brackets and quotes"
            )
        if piece["unclosed"] == "$$":
            raise BijlageError("this $$ is not closed before the end of the paragraph")
        if piece["unclosed"]:
            raise BijlageError("this comment is not closed with -->")
        if piece["comment"]:
            if (
                re.search(r"<!--(?:(?!-->).)*<!--", piece[0], re.DOTALL)
                and "-->" in piece.string[piece.end() :].partition("<!--")[0]
            ):
                raise BijlageError("a comment cannot hold another: it would end at the first -->")
            return ""
        if piece["code"]:
            self._check_code(piece)
        return "&#36;" if piece["dollar"] else piece[0]

    def _own(self, written: str) -> str | None:
        """What a project's own macro or variable gives, which may hold math and macro calls in its turn."""
        markdown = calls.own_markdown(written[2:-2].strip(), self.environment, self.page)
        if markdown is None:
            return None
        if self.guarded and "(" not in written:  # a variable is typed too, only elsewhere
            for figure in typed.find(PIECE.sub("", markdown), self.page.language):
                (self.problems if figure.certain else self.warnings).add(figure.message, self.page.place)
        if written in self.within:
            raise BijlageError(f"what {written} gives holds that call again")
        self.within.append(written)
        try:
            return PIECE.sub(self._expanded, markdown)
        finally:
            self.within.pop()

    def _check_code(self, piece: re.Match[str]) -> None:
        if re.match(r"[ {.]*mermaid\b", piece["info"] or ""):
            raise BijlageError(
                "a Mermaid diagram is drawn by a script, which a PDF cannot run; "
                "export it as PNG, and write ![what it shows](diagram.png)"
            )
        if self.page.annex and "<!--" in piece[0]:
            self._warn(["this comment stands in code, between backticks, so it is printed"])
        if self.guarded and piece["ticks"]:
            self._warn(typed.in_code(piece[0], self.page.language))

    def _math(self, latex: str, *, display: bool) -> str:
        if (inner := re.search(r"\{\{\s*(\w+)\(", latex)) and inner[1] in calls.macros():
            raise BijlageError("a macro cannot stand inside math; close the $ before it")
        if "<!--" in latex:
            raise BijlageError("a comment cannot stand inside math; close the $ before it")
        if self.guarded:
            self._warn(typed.in_math(latex, self.page.language))
        return self.page.math(latex.strip(), display=display)

    def _run(self, expression: str) -> tuple[str, str]:
        """The macro's name and its HTML."""
        call = calls.parse(expression, self.environment)
        assert isinstance(call.node, nodes.Name)
        html = calls.run(call, expression, self.environment, self.page).strip()
        if self.guarded:
            self._warn(typed.in_call(call, self.page.language))
        return call.node.name, html

    def _open(self, piece: re.Match[str]) -> str:
        if self.unclosed:
            raise BijlageError(f"the {{% call %}} at {self.unclosed.place} is not closed before this one")
        self.unclosed = _Opened(self.page.place, piece.end())
        name, html = self._run(piece["opening"])
        opening, found, closing = html.partition(layout.BODY)
        if not found:
            raise BijlageError(f"this {name}() takes no text between {{% call %}} and {{% endcall %}}")
        _require_unindented(piece, name)
        self.unclosed = replace(self.unclosed, closing=closing)
        self.page.state(Remarking).now = True
        return f"\n{self._hold(opening)}\n\n"

    def _close(self, piece: re.Match[str]) -> str:
        opened, self.unclosed = self.unclosed, None
        self.page.state(Remarking).now = False
        if opened is None:
            raise BijlageError("this {% endcall %} closes no {% call %}")
        if NOT_IN_BODY.search(piece.string, opened.offset, piece.start()):
            raise BijlageError(
                "a remark cannot hold a footnote, a heading, a par() or another remark", opened.place
            )
        return f"\n\n{self._hold(opened.closing)}\n\n"

    def _call(self, piece: re.Match[str]) -> str:
        text = piece.string
        name, html = self._run(piece["call"].strip())
        if layout.BODY in html:
            raise BijlageError(f"give {name}() its text, or write {{% call {name}() %}} … {{% endcall %}}")
        if name == "remark":
            _require_unindented(piece, name)
        if layout.QUOTED in html and (table := TABLE.match(text, piece.end())):
            first = self.line + piece[0].count("\n")
            self.quoted.update(range(first, first + table[0].count("\n") + 1))
        stand_in = self._hold(html.replace(layout.QUOTED, ""))
        if not layout.BLOCK.match(html):
            return stand_in
        # A block needs no empty lines around it in the chapter: it gets them here.
        margin = text[text.rfind("\n", 0, piece.start()) + 1 : piece.start()]
        margin = re.sub(r"<!--.*?-->[ \t]*", "", margin)
        rest = re.sub(r"<!--.*?(?:-->|$)", "", text[piece.end() :].partition("\n")[0])
        if layout.CONTENT in html:
            if not MARGIN.fullmatch(margin):
                raise BijlageError(f"{name}() must stand at the start of a line")
            return f"\n{margin}{stand_in}"
        if not MARGIN.fullmatch(margin) or rest.strip():
            raise BijlageError(f"{name}() must stand on a line of its own")
        return f"\n{margin}{stand_in}\n{margin}"


def _require_unindented(piece: re.Match[str], name: str) -> None:
    """What may move to another document cannot be part of a sentence, a list or a footnote."""
    if piece.start() and piece.string[piece.start() - 1] != "\n":
        raise BijlageError(f"{name}() must stand at the very start of a line")


def _check_footnotes(prose: str, source: Source, problems: Problems) -> None:
    """Markdown would print a call without a note as text, and keep only one of two notes."""
    notes: dict[str, int] = {}
    called: dict[str, int] = {}
    for number, line in enumerate(prose.split("\n"), start=1):
        for mark in re.finditer(r"(^[ \t>]*)?\[\^([^\]]*)\](:)?", line):
            if mark[1] is None or mark[3] is None:
                called.setdefault(mark[2], number)
            elif notes.setdefault(mark[2], number) != number:
                problems.add(f"the footnote [^{mark[2]}] is written twice", source.place(number))
    for label, number in called.items():
        if label not in notes:
            problems.add(f"the footnote [^{label}] has no text in this file", source.place(number))
    for label, number in notes.items():
        if label not in called:
            problems.add(f"nothing refers to the footnote [^{label}]", source.place(number))
