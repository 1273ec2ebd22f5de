"""Stand-ins for finished HTML, which carry it through Markdown untouched."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from markupsafe import Markup, escape

from calc.errors import Place, Problems

# Noncharacters: Unicode reserves them for a program's own use, so no text holds them.
OPEN, CLOSE = "\ufdd0", "\ufdd1"
STAND_IN = re.compile(f"{OPEN}(\\d+){CLOSE}")


@dataclass(slots=True)
class StandIns:
    """The HTML of one page's macros, some of it still to be made."""

    parts: list[str | Callable[[], str]] = field(default_factory=list)
    places: list[Place] = field(default_factory=list)

    def hold(self, html: str | Callable[[], str], place: Place) -> Markup:
        """A stand-in for this HTML, or for what this function gives in the second round."""
        self.parts.append(html if callable(html) else str(html))
        self.places.append(place)
        return Markup(f"{OPEN}{len(self.parts) - 1}{CLOSE}")

    def held(self, index: int) -> str:
        """The HTML behind a stand-in, or nothing if it is still to be made."""
        part = self.parts[index]
        return part if isinstance(part, str) else ""

    def fill(self, text: str, problems: Problems) -> str:
        """Replace every stand-in, also those inside what another stands for."""
        return STAND_IN.sub(lambda match: self.fill(self._made(int(match[1]), problems), problems), text)

    def _made(self, index: int, problems: Problems) -> str:
        part = self.parts[index]
        if isinstance(part, str):
            return part
        html = ""
        with problems.collecting(self.places[index]):
            html = str(escape(part()))
        self.parts[index] = html
        return html
