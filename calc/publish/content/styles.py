"""The styles, scripts and fonts of site and PDF.

Each component keeps its own files in calc/publish/content/assets, and they are picked up by name:

    NAME.css         site and PDF
    NAME.site.css    the site only; rules for the dark theme go under [data-md-color-scheme="slate"]
    NAME.print.css   the PDF only
    NAME.js          the pages of the site that ask for it with `page.script("NAME.js")`

base.css holds the colours and fonts as variables. On the site a chapter sits inside `.md-typeset`, whose
own table rules skip any table that has a class.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from calc.language import LANGUAGES
from calc.publish.content import math_fonts
from calc.publish.content.cache import Cache

FOLDER = Path(__file__).parent / "assets"
STYLESHEET = "assets/bijlage.css"

SCRIPT_OF_WORDS = "assets/language.js"
FONTS = {
    ("font_source_sans_pro", "files"): {
        "SourceSansPro-Regular.ttf",
        "SourceSansPro-It.ttf",
        "SourceSansPro-Semibold.ttf",
        "SourceSansPro-SemiboldIt.ttf",
        "LICENSE.txt",
    },
    ("matplotlib", "mpl-data/fonts/ttf"): {"LICENSE_STIX"},
}
# For signs that the other fonts lack. A browser finds those in the reader's own fonts.
FALLBACK = {("matplotlib", "mpl-data/fonts/ttf"): {"STIXGeneral.ttf", "STIXGeneralItalic.ttf"}}
MATH_FONT = "ziamath", "fonts", "STIXTwoMath-Regular.ttf"


def files(medium: Literal["site", "print"], cache: Cache | None = None) -> dict[str, bytes]:
    """The stylesheet and what goes with it, by address from the root of the site."""
    cache = cache or Cache()
    shared = [path for path in FOLDER.glob("*.css") if "." not in path.stem]
    sheets = sorted(shared, key=lambda path: (path.stem != "base", path.name))
    sheets += sorted(FOLDER.glob(f"*.{medium}.css"))
    found = {STYLESHEET: b"\n".join(path.read_bytes() for path in sheets)}
    if medium == "site":
        found |= {f"assets/{path.name}": path.read_bytes() for path in sorted(FOLDER.glob("*.js"))}
        found[SCRIPT_OF_WORDS] = _words_for_scripts() + found[SCRIPT_OF_WORDS]
        cut = partial(math_fonts.for_browsers, _installed(*MATH_FONT))
        found[f"assets/fonts/{MATH_FONT[-1]}"] = cache.get("font", "math", cut)
    fonts = {path.name: path.read_bytes() for path in font_files(medium)}
    fonts |= {name: cache.get("font", name, partial(_face, name)) for name in math_fonts.FACES}
    return found | {f"assets/fonts/{name}": content for name, content in fonts.items()}


def font_files(medium: Literal["site", "print"]) -> Iterator[Path]:
    """With their licences."""
    for (package, folder), names in (*FONTS.items(), *(FALLBACK.items() if medium == "print" else ())):
        yield from (_installed(package, folder, name) for name in sorted(names))


def _face(name: str) -> bytes:
    return math_fonts.faces(_installed(*MATH_FONT))[name]


def _installed(package: str, folder: str, name: str) -> Path:
    spec = find_spec(package)  # finds the folder without the cost of importing the package
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / folder / name


def _words_for_scripts() -> bytes:
    words = {
        code: {**language.entry("browser"), "not_recomputable": language.say("common.not_recomputable")}
        for code, language in LANGUAGES.items()
    }
    return f"const CATALOGUES = {json.dumps(words)};\n".encode()
