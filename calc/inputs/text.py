"""Files as text, whatever program saved them."""

from __future__ import annotations

import codecs
import re
import stat
import unicodedata
from pathlib import Path

from calc.errors import BijlageError, Place

MEGABYTE = 1_000_000
LIMIT = 100 * MEGABYTE

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad"))
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_NOT_WESTERN = re.compile(rb"\xc3[\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]|[\xa1-\xff]{4}")


def read_bytes(path: Path, limit: int = LIMIT) -> bytes:
    """The content of a file. One that is too large is refused before a byte is read."""
    try:
        facts = path.stat()
        if not stat.S_ISREG(facts.st_mode):
            raise BijlageError("this is not a file", Place(path))
        if facts.st_size > limit:
            raise BijlageError(f"the file is larger than the limit of {limit / MEGABYTE:g} MB", Place(path))
        return path.read_bytes()
    except FileNotFoundError:
        raise BijlageError("the file does not exist", Place(path)) from None
    except OSError as error:
        raise BijlageError(f"the file cannot be read: {error.strerror}", Place(path)) from None


def read_text(path: Path, limit: int = LIMIT) -> str:
    """A text file in UTF-8, UTF-16 or Windows-1252, with `\\n` for every kind of line end."""
    return decode(read_bytes(path, limit), path)


def decode(content: bytes, path: Path) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise BijlageError(
            "the text is damaged, or not in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8",
            Place(path, line),
        ) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if found := _CONTROL.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise BijlageError("this is not a text file: it holds control characters", Place(path, line))
    return text


def _unmarked(content: bytes) -> str:
    """The encoding of a file without a byte-order mark."""
    start = content[:400]
    for zeros, name in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) * 2 > len(zeros):
            return name
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Read as Windows-1252, part UTF-8 or another code page would give garbled names without a message.
        return "utf-8" if _NOT_WESTERN.search(content) else "cp1252"
    return "utf-8"


def tidy(text: str) -> str:
    """Text without stray or invisible spaces, with its accents composed."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def fold(text: str) -> str:
    """The form in which headers and keys are matched: letter case and stray spaces do not count."""
    return tidy(text).casefold()
