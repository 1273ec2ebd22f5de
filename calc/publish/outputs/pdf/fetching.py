"""How the PDF step gets at a file: from the document itself, never from disk or network."""

from __future__ import annotations

import mimetypes
from collections.abc import Mapping
from urllib.parse import quote, unquote, urlsplit

from weasyprint.urls import URLFetcher, URLFetcherResponse

from calc.publish.outputs.pdf.images import in_rgb

# Relative addresses need some base. This one names no folder, and by RFC 2606 no host either.
BASE = "https://bijlage.invalid/"
_TYPES = mimetypes.MimeTypes()  # without the system's lists, which differ between machines


def url_of(address: str) -> str:
    return BASE + quote(address)


def address_of(url: str) -> str:
    """The address in the site for one of our URLs; any other stays as it is."""
    return unquote(urlsplit(url).path[1:]) if url.startswith(BASE) else url


class DocumentFetcher(URLFetcher):  # type: ignore[misc]
    """Notes what it refuses, because WeasyPrint passes over some failures in silence."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        super().__init__(allowed_protocols={"data"})
        self.files = files
        self.refused: list[str] = []

    def fetch(self, url: str, headers: Mapping[str, str] | None = None) -> URLFetcherResponse:
        if url.startswith("data:"):
            return super().fetch(url)
        address = address_of(url)
        if not url.startswith(BASE) or address not in self.files:
            self.refused.append(address)
            raise PermissionError(address)
        kind = _TYPES.guess_type(address)[0] or "application/octet-stream"
        return URLFetcherResponse(url, in_rgb(self.files[address]), {"Content-Type": kind})
