"""The labels, names and numbers of a bundled case, for a draft in another language."""

from __future__ import annotations

import csv
import io
import re
from functools import cache
from typing import Any

from calc.language import Language

_DECIMAL_COMMA = re.compile(r"[-−]?\d+,\d+ ?(%|bp)?")


def translated(text: str, language: Language) -> str:
    if _DECIMAL_COMMA.fullmatch(text):
        return text.replace(",", language.decimal_mark)
    words: dict[str, str] = language.entry("starter")
    return _any_of(language).sub(lambda found: words[found[0]], text) if words else text


@cache
def _any_of(language: Language) -> re.Pattern[str]:
    longest_first = sorted(language.entry("starter"), key=len, reverse=True)
    return re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, longest_first))})(?!\w)")


def translated_yaml(content: Any, language: Language) -> Any:
    if isinstance(content, dict):
        return {translated(key, language): translated_yaml(value, language) for key, value in content.items()}
    if isinstance(content, list):
        return [translated_yaml(item, language) for item in content]
    return translated(content, language)


def translated_table(content: bytes, language: Language) -> bytes:
    text, out = content.decode(), io.StringIO()
    rows = csv.reader(io.StringIO(text), delimiter=";" if ";" in text else ",")
    writer = csv.writer(out, delimiter=language.say("downloads.delimiter"), lineterminator="\n")
    writer.writerows([translated(cell, language) for cell in row] for row in rows)
    return out.getvalue().encode()
