"""The rule that no percentage, amount or decimal figure is typed in an annex's chapters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from jinja2 import nodes

from calc.errors import BijlageError, Place, Problem
from calc.inputs.text import read_text
from calc.language import Language
from calc.publish.content.sources import Source

if TYPE_CHECKING:
    from calc.case.case import Case

_NUMBER = r"\d+(?:[.,]\d+)*"
_GAP = r"(?:[ \t\u00a0\u202f\u2009*_-]|&nbsp;|\\[,; ]|\n(?!\n))*"
_SECTION = r"\d++[a-z]?(?:[.:]\d++[a-z]?)*+"
# The arguments of a macro that name or choose something, and are no words for a reader.
NO_WORDS = ("at", "case", "covers", "id", "number", "pins", "section", "table_number")
SELECTOR = re.compile(r"\w+\[[^\]]*\]")
CASE_TEXT = re.compile(r"""\b(?:(?:short_|sub)?title|label):[ \t]*("[^"]*"|'[^']*'|(?:(?!, |}| \#).)*)""")


@dataclass(frozen=True, slots=True)
class Figure:
    text: str
    line: int
    certain: bool  # one that is not gets a warning
    in_table: bool

    @property
    def message(self) -> str:
        remedy = f'mark it as text: {{{{ plain("{self.text}") }}}}'
        if self.in_table:
            remedy += ', or the whole table: {{ caption("Title", plain=True) }}'
        return _typed(self.text, f"take it from the data with value(), or {remedy}")


def _typed(figure: str, remedy: str) -> str:
    return f"the figure '{figure}' is typed; {remedy}"


@cache
def _figure(language: Language) -> re.Pattern[str]:
    """Matches a `figure` or a `doubt` in the group of that name, and else what only looks like one."""
    words = language.entry("chapters.patterns")
    unit, cited = rf"%|‰|€|(?:{words['unit']})(?![^\W_])", rf"§+|\b(?:{words['cited']})"
    return re.compile(
        rf"""
        (?! (?<=[^\W\d_]) [^\W\d_] ) (?:  # nothing starts between two letters, and trying there is slow
          \]\([^)\n]*\) | \w+://\S+ | \bwww\.\S+ | \{{[:\s]*(?:[\#.][^\W\d]|\#|\w+=)[^}}\n]*\}}
        | \[\^[^\]\n]*\]
        | ^[ ]*\[[^\]\n]+\]:[ ]*\S+ | &\#\d+;
        | <[a-z][\w:-]*\s+[\w:-]+\s*=[^<>]*> | <style\b(?s:.*?)</style>
        | \b10\.\d{{4,9}}/\S+ | \b(?:doi|arxiv|ecli|isbn|issn)[: ]+\S+
        | \b\d+(?:\.\d{{1,2}}){{2,}}\b(?![.,]?\d)
        | ^\#+[ ]+{_SECTION}(?![\d,]|{_GAP}(?:{unit}))
        | (?:{cited})(?:\s|&nbsp;)*(?!0\.){_SECTION}
          (?:(?:,\s+|\s*[-–]\s*|\s+(?:{words["joining"]})\s+){_SECTION}(?!,?\d|{_GAP}(?:{unit})))*
          (?!,?\d|{_GAP}(?:{unit}))
        | (?:{cited})\s*(?P<odd>0\.\d+)(?!,?\d|{_GAP}(?:{unit}))
        | \b\d{{1,2}}\.\d{{1,2}}\.\d{{4}}\b
        | (?P<figure>
            (?:[€$£]|(?<![^\W_])(?:{words["currency"]})){_GAP}{_NUMBER}
          | (?<!\d)(?!(?:19|20)\d\d\s+(?:{words["price_level"]})){_NUMBER}{_GAP}(?:{unit})
          | (?<![^\W_])\d+(?:[.,]\d+)+
        )
        | \b(?P<doubt>
            (?:{words["numeral"]})\s+(?:{unit})
          | \d+{_GAP}(?:{words["short_unit"]})(?![^\W_])
          | \d{{1,3}}(?:[ \u00a0\u202f\u2009]\d{{3}}){{2,}}\b(?![.,]\d|{_GAP}(?:{unit}))
          | (?:{words["result"]})\s+\d{{1,2}}\b(?![.,]\d|{_GAP}(?:{unit}))(?=[.,;)]|\s*$)
        ))
        """,
        re.VERBOSE | re.IGNORECASE | re.MULTILINE,
    )


def find(prose: str, language: Language) -> Iterator[Figure]:
    """Each typed figure in a text from which macros and code were removed.

    Years, dates, references to literature, and the numbers of headings, sections and articles are text.
    """
    for match in _figure(language).finditer(prose):
        if text := match["figure"] or match["doubt"] or match["odd"]:
            row = prose[prose.rfind("\n", 0, match.start()) + 1 :].partition("\n")[0]
            line = prose.count("\n", 0, match.start()) + 1
            in_table = re.search(r"\||\S\t|<td", row) is not None
            yield Figure(" ".join(text.split()), line, bool(match["figure"]), in_table)


def in_math(latex: str, language: Language) -> list[str]:
    """Refuses a typed figure, and gives a warning for one in an exponent, which may be an index."""
    latex, remedy = latex.replace("{,}", ",").replace("\\%", "%"), "use formula(), or put it outside the math"
    for figure in find(re.sub(r"(?:[_^]|\\tag\*?|\\hspace)\{[^{}]*\}", "", latex), language):
        if figure.certain:
            raise BijlageError(_typed(figure.text, remedy))
    return [_typed(f.text, remedy) for f in find(" ; ".join(re.findall(r"\^\{([^{}]*)\}", latex)), language)]


def in_code(code: str, language: Language) -> list[str]:
    """A warning for code that is a figure and no more."""
    return [figure.message for figure in find(code, language) if figure.text == code.strip("` ")]


def in_call(call: nodes.Call, language: Language) -> list[str]:
    """Refuses a typed figure in a title or a link's text, and gives a warning for one in other arguments."""
    assert isinstance(call.node, nodes.Name)
    titles = [keyword.value for keyword in call.kwargs if keyword.key in ("title", "text")]
    titles += call.args[:1] if call.node.name == "caption" else []
    warnings = []
    for argument in _words(call):
        for figure in find(argument.value, language):
            remedy = f'join it in with value() or plain(), as in "text " ~ plain("{figure.text}")'
            if figure.certain and any(argument is title for title in titles):
                raise BijlageError(_typed(figure.text, remedy))
            warnings.append(_typed(figure.text, remedy))
    return warnings


def _words(node: nodes.Node) -> Iterator[nodes.Const]:
    """The texts in a call that a reader may get to see."""
    if isinstance(node, nodes.Const) and isinstance(node.value, str) and not SELECTOR.fullmatch(node.value):
        yield node
    macro = node.node.name if isinstance(node, nodes.Call) and isinstance(node.node, nodes.Name) else None
    if macro not in ("plain", "par", "value", "published", "lapsed") and not (
        isinstance(node, nodes.Keyword) and node.key in NO_WORDS
    ):
        for child in node.iter_child_nodes():
            yield from _words(child)


def in_front_matter(source: Source, language: Language) -> Iterator[Problem]:
    for key in ("title", "description"):
        for figure in find(source.meta.get(key, ""), language):
            cause = _typed(figure.text, f"the {key} does not follow the data, so leave it out")
            yield Problem(cause, Place(source.file, source.meta_lines.get(key)))


def in_case(case: Case) -> Iterator[Problem]:
    """A warning for each figure in a title or label of case.yml, but on a line that ends in `# plain`."""
    file = case.folder / "case.yml"
    for number, line in enumerate(read_text(file).split("\n"), start=1):
        if not re.search(r"^\s*#|#\s*plain\s*$", line):
            for figure in find(" ; ".join(CASE_TEXT.findall(line)), case.language):
                remedy = (
                    "a title or label does not follow the data; leave it out, or end the line in '# plain'"
                )
                yield Problem(_typed(figure.text, remedy), Place(file, number))
