"""Stand-ins for finished HTML, which carry it through Markdown untouched."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from markupsafe import Markup, escape

from calc.errors import Place, Problems

# Noncharacters: Unicode reserves them for a program's own use, so no text holds them.
OPEN, CLOSE = "\ufdd0", "\ufdd1"
SLOT = re.compile(f"{OPEN}(\\d+){CLOSE}")


@dataclass(slots=True)
class Slots:
    """The HTML of one page's macros, some of it still to be made."""

    parts: list[str | tuple[Callable[[], str], Place]] = field(default_factory=list)

    def hold(self, html: str) -> Markup:
        self.parts.append(str(html))
        return self._last()

    def defer(self, make: Callable[[], str], place: Place) -> Markup:
        self.parts.append((make, place))
        return self._last()

    def fill(self, text: str, problems: Problems) -> str:
        """Replace every stand-in, also those inside what another stands for."""
        return SLOT.sub(lambda match: self.fill(self._made(int(match[1]), problems), problems), text)

    def _made(self, index: int, problems: Problems) -> str:
        part = self.parts[index]
        if isinstance(part, str):
            return part
        make, place = part
        html = ""
        with problems.collecting(place):
            html = str(escape(make()))
        self.parts[index] = html
        return html

    def _last(self) -> Markup:
        return Markup(f"{OPEN}{len(self.parts) - 1}{CLOSE}")
