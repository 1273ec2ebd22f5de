"""Output in an encoding that lacks some of our characters, as Windows gives a file or a pipe."""

from __future__ import annotations

import codecs
import io
import sys
import unicodedata

PLAIN = {"−": "-", "–": "-", "·": "*", "×": "*", "≈": "~", "≠": "!=", "≤": "<=", "≥": ">=", "→": "->"}
PLAIN |= {"€": "EUR", "‘": "'", "’": "'", "“": '"', "”": '"', "√": "sqrt", "∑": "sum", "∏": "product"}


def spell_out_what_is_lacking() -> None:
    """Keep the encoding that the reader expects, so "−0,12%" becomes "-0,12%" and "β" becomes "beta"."""
    codecs.register_error("bijlage.nearest", _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="bijlage.nearest")


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_plain, error.object[error.start : error.end])), error.end


def _plain(character: str) -> str:
    if character in PLAIN:
        return PLAIN[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.partition(" WITH")[0].split()[-1]
        return letter.capitalize() if character.isupper() else letter.lower()
    # Only letters and spaces: "⁴" as "4" would change a number.
    if character.isalpha() or character.isspace():
        parts = unicodedata.normalize("NFKD", character)
        character = "".join(part for part in parts if not unicodedata.combining(part))
    return character.encode("ascii", "backslashreplace").decode()
