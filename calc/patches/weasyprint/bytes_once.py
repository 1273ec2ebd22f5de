"""Spares WeasyPrint's parser and writer the work that they do twice. The file stays the same."""

from __future__ import annotations

import re
from contextlib import AbstractContextManager
from typing import Any

import pydyf
from tinyhtml5 import inputstream

from calc.patches.weasyprint.replacing import replaced


class _Patterns(dict[tuple[Any, bool], re.Pattern[str]]):
    """The parser stores each pattern under the wrong key, and so builds it again for every attribute."""

    def __missing__(self, key: tuple[Any, bool]) -> re.Pattern[str]:
        letters, among = key
        pattern = self[key] = re.compile(f"[{'' if among else '^'}{re.escape(''.join(letters))}]+")
        return pattern


def parsing_once() -> AbstractContextManager[None]:
    return replaced((inputstream, "characters_until_regex", _Patterns()))


class _Written(pydyf.Object):  # type: ignore[misc]
    data, compressible = b"", False

    def __init__(self, part: Any) -> None:
        self.__dict__.update(part.__dict__, data=part.data, compressible=part.compressible)


def write_once(pdf: Any) -> None:
    """A finisher's last step. For the file's identifier pydyf would compress everything a second time."""
    pdf.objects[:] = [part if part.free == "f" else _Written(part) for part in pdf.objects]
