"""The annex as a Word file. `writing` is the way in, and needs the extra that `require_extra` looks for.

We write the format ourselves. Pandoc numbers paragraphs and footnotes in its own way, and python-docx has no
footnotes or equations.
"""

from __future__ import annotations

from importlib.util import find_spec

from calc.errors import BijlageError


def require_extra() -> None:
    if find_spec("resvg_py") is None:
        raise BijlageError('--word needs an extra package; install it with: pip install "bijlage[word]"')
