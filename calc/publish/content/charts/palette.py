"""Colours by role. The SVG holds those for paper; on the site, charts.site.css follows the theme."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Paint:
    """The roles of a shape's fill and outline."""

    fill: str | None = None
    stroke: str | None = None
    width: float = 0.7
    dashes: tuple[float, ...] = ()
    rounded: bool = False


GRID = Paint(stroke="grid", width=0.5)
AXIS = Paint(stroke="muted", width=0.6)
SOLID = Paint("accent", "accent")
LIGHT = Paint("tint", "accent")
HOLLOW = Paint("paper", "accent")
# Series differ in lightness or outline, and lines in dashes and marker, never in hue alone.
FILLS = (SOLID, LIGHT, Paint("second", "second"), HOLLOW, Paint("grid", "ink", dashes=(1.5, 1.5)))
DASHES: tuple[tuple[float, ...], ...] = ((), (5, 2), (1.2, 1.6), (6, 1.6, 1.2, 1.6))
MARKERS = "osD^vPX*"


def line_paint(index: int) -> Paint:
    return Paint(stroke=("accent", "second", "muted")[index % 3], width=1.4, dashes=DASHES[index % 4])


def reference_paint(index: int) -> Paint:
    return Paint(stroke="second", width=1.1, dashes=DASHES[(index + 1) % 4])


def _with_white(colour: str, share: float) -> str:
    digits = colour.lstrip("#")
    channels = bytes.fromhex(digits if len(digits) == 6 else "".join(digit * 2 for digit in digits))
    return "#" + bytes(round(channel + (255 - channel) * share) for channel in channels).hex()


def colours(accent: str) -> dict[str, str]:
    return {
        "ink": "#1c2128",
        "muted": "#57606a",
        "grid": "#dde1e6",
        "paper": "#ffffff",
        "accent": _with_white(accent, 0),
        "tint": _with_white(accent, 0.68),
        "wash": _with_white(accent, 0.92),
        "second": "#c2610a",
    }
