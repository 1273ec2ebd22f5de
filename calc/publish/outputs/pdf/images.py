"""An author's picture in an archive's colours."""

from __future__ import annotations

import io
from contextlib import suppress

from PIL import Image, ImageOps


def in_rgb(content: bytes) -> bytes:
    """A JPEG in printer's inks as a PNG: PDF/A allows only the colours that the file declares."""
    if content.startswith(b"\xff\xd8"):
        with suppress(OSError, Image.DecompressionBombError), Image.open(io.BytesIO(content)) as image:
            if image.mode == "CMYK":
                ImageOps.exif_transpose(image).convert("RGB").save(converted := io.BytesIO(), "PNG")
                return converted.getvalue()
    return content
