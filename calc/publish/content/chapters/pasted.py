"""Rewrites as Markdown what people paste from Word and Excel, or type as they would there."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import groupby

from calc.language import Language
from calc.publish.content.stand_ins import CLOSE, OPEN

FENCED = re.compile(r"(?ms)^[ \t>]*(`{3,}|~{3,})[^\n`]*\n.*?^[ \t>]*\1[ \t]*$")
BULLET = re.compile(r"(?m)^([ \t]*)(?:[•·▪◦‣\uf0a7\uf0b7][ \t\u00a0]+|[–—]\t)")
ITEM = re.compile(r"([ \t]*)(?:([-*+]|o(?=\t))|\(?(\d{1,3}|[a-zA-Z]|[ivx]{2,5})[.)])[ \t]+(?=\S)")
UNTITLED = re.compile(r"(?m)^([ \t>]*(?:!!!|\?\?\?\+?) ?([a-z]+)(?: inline(?: end)?)?)[ \t]*$")
AMOUNT = re.compile(rf"[-−+<>€ ]*(?:\d[\d., ]*%?|{OPEN}\d+{CLOSE})|[-–]?")


def as_markdown(text: str, language: Language) -> str:
    titles = language.entry("chapters.admonitions")

    def mended(part: str) -> str:
        part = UNTITLED.sub(lambda m: f'{m[1]} "{titles[m[2]]}"' if m[2] in titles else m[0], part)
        return "\n".join(_lists(_tables(BULLET.sub(r"\1- ", part).split("\n"))))

    parts, position = [], 0
    for code in FENCED.finditer(text):
        parts += [mended(text[position : code.start()]), code[0]]
        position = code.end()
    return "".join([*parts, mended(text[position:])])


def _tables(lines: list[str]) -> list[str]:
    """Excel and Word put a tab between cells. The first row is taken for the header."""
    result: list[str] = []
    for tabbed, group in groupby(lines, key=lambda line: "\t" in line and not _has_form(line)):
        rows = list(group)
        if not tabbed or len(rows) < 2 or not any("\t" in row.lstrip() for row in rows[1:]):
            result += rows
            continue
        margin = min((row[: len(row) - len(row.lstrip(" "))] for row in rows), key=len)
        cells = [[cell.strip().replace("|", "\\|") for cell in row.split("\t")] for row in rows]
        width = max(map(len, cells))
        head, *body = [row + [""] * (width - len(row)) for row in cells]
        rule = ["--:" if n and all(AMOUNT.fullmatch(row[n]) for row in body) else "---" for n in range(width)]
        result += ["", *(f"{margin}| {' | '.join(row)} |" for row in (head, rule, *body)), ""]
    return result


def _has_form(line: str) -> bool:
    """Whether a line is Markdown or HTML already, or an item of a list with a tab after its mark."""
    item = ITEM.match(line)
    if item and "\t" not in line[item.end() :].strip():
        return True
    return line.count("|") > 1 or re.match(r"\s*(?:</?[A-Za-z]|>\s|\[\^[^\]]*\]:|:\s|#+\s)", line) is not None


@dataclass(frozen=True, slots=True)
class _Level:
    typed: int  # the indent as it was typed
    indent: int
    kind: str


def _lists(lines: list[str]) -> list[str]:
    """Markdown wants an empty line before a list, and four spaces before a list in a list."""
    result: list[str] = []
    levels: list[_Level] = []
    for before, line, after in zip(["", *lines], lines, [*lines[1:], ""], strict=False):
        item, apart = ITEM.match(line), not before.strip()
        if item is None:
            levels = [] if line.strip() and apart else levels
            result.append(line)
            continue
        typed, mark = len(item[1].expandtabs(4)), item[2] or item[3]
        kind = mark.replace("*", "-").replace("+", "-") if item[2] else "1" if mark.isdigit() else "a"
        opens = bool(item[2]) or mark in ("1", "a", "i")
        while levels and typed < levels[-1].typed - 1:
            levels.pop()
        beside = [level.kind for level in levels if abs(level.typed - typed) < 2]
        if kind in beside:
            del levels[len(levels) - beside[::-1].index(kind) :]
        elif levels and opens and not (apart and beside):
            levels.append(_Level(typed, levels[-1].indent + 4, kind))
        elif apart and (opens or kind == "1"):
            levels = [_Level(typed, typed, kind)]
        elif not levels and (opens or kind == "1") and (before.rstrip().endswith(":") or ITEM.match(after)):
            levels = [_Level(typed, typed, kind)]
            result.append("")
        else:  # a line that happens to start with "p. 14"
            result.append(line)
            continue
        result.append(" " * levels[-1].indent + re.sub(r"^o\t", "- ", line.lstrip()))
    return result
