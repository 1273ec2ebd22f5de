"""An organisation's accent colour, made dark or light enough to read (WCAG 2.2, 1.4.3)."""

from __future__ import annotations

import colorsys

# The least favourable backgrounds of the two themes: the tints in base.css and theme.site.css.
LIGHT, DARK = "#f3f5f8", "#232a33"


def legible(colour: str, *, on: str, contrast: float = 4.6) -> str:
    """`colour` itself if it has this contrast on the background, else the nearest shade that has."""
    hue, lightness, saturation = colorsys.rgb_to_hls(*_channels(colour))
    step = -0.01 if _luminance(on) > 0.5 else 0.01
    while True:
        shade = "#" + "".join(
            f"{round(c * 255):02x}" for c in colorsys.hls_to_rgb(hue, lightness, saturation)
        )
        darker, lighter = sorted((_luminance(shade), _luminance(on)))
        if (lighter + 0.05) / (darker + 0.05) >= contrast:
            return shade
        lightness = min(1.0, max(0.0, lightness + step))


def _channels(colour: str) -> tuple[float, float, float]:
    red, green, blue = bytes.fromhex(colour.removeprefix("#"))
    return red / 255, green / 255, blue / 255


def _luminance(colour: str) -> float:
    red, green, blue = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in _channels(colour)
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
