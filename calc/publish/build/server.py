"""Serves a `Preview` on loopback. Its pages reload themselves when a source changes."""

from __future__ import annotations

import mimetypes
import sys
import traceback
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote, unquote

from calc.errors import BijlageError
from calc.language import ENGLISH
from calc.publish.build.preview import Preview
from calc.publish.content import templating

HOST = "127.0.0.1"
STAMP = ".stamp"
TYPES = mimetypes.MimeTypes()  # Python's own list: Windows' registry may call a script plain text


class Server(ThreadingHTTPServer):
    request_queue_size = 64  # a page asks for all its formulas at once
    allow_reuse_port = False

    def __init__(self, preview: Preview, port: int) -> None:
        # On Windows this would let a second preview share the port, and answer with the other's figures.
        self.allow_reuse_address = sys.platform != "win32"
        super().__init__((HOST, port), _Handler)
        self.preview = preview

    def handle_error(self, request: object, client_address: object) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a browser may leave in mid-answer
            traceback.print_exc()


class _Handler(BaseHTTPRequestHandler):
    server: Server

    def do_GET(self) -> None:
        preview = self.server.preview
        address = unquote(self.path.partition("?")[0]).lstrip("/")
        if address == "" or address.endswith("/"):
            address += "index.html"
        # Another name for this address is another site's page reading along (DNS rebinding).
        if self.headers.get("Host", HOST).partition(":")[0] not in (HOST, "localhost"):
            self._send(HTTPStatus.FORBIDDEN, "text/plain", b"the preview answers on loopback only")
        elif address == STAMP:
            self._send(HTTPStatus.OK, "text/plain", preview.stamp().encode())
        else:
            self._serve(address)

    do_HEAD = do_GET

    def _serve(self, address: str) -> None:
        preview = self.server.preview
        stamp = preview.stamp() if address.endswith(".html") else ""
        try:
            content, stamp = preview.get(address)
            is_folder = content is None and "." not in address and preview.get(f"{address}/index.html")[0]
        except BijlageError as error:
            self._fault(HTTPStatus.INTERNAL_SERVER_ERROR, [str(problem) for problem in error.problems], stamp)
            return
        except Exception as error:  # a bug of ours must not end the preview either
            traceback.print_exc()
            self._fault(HTTPStatus.INTERNAL_SERVER_ERROR, [f"{type(error).__name__}: {error}"], stamp)
            return
        if is_folder:
            self._send(HTTPStatus.FOUND, "text/plain", b"", location=f"/{quote(address)}/")
        elif content is None:
            self._fault(HTTPStatus.NOT_FOUND, [f"the site has no /{address}"], stamp)
        elif address.endswith(".html"):
            self._page(HTTPStatus.OK, content, stamp)
        else:
            self._send(HTTPStatus.OK, TYPES.guess_type(address)[0] or "application/octet-stream", content)

    def _fault(self, status: HTTPStatus, causes: list[str], stamp: str) -> None:
        self._page(
            status,
            templating.render("preview-fault.html", ENGLISH, causes=causes).encode(errors="replace"),
            stamp,
        )

    def _page(self, status: HTTPStatus, html: bytes, stamp: str) -> None:
        script = templating.render("preview-reload.html", ENGLISH, url=f"/{STAMP}", stamp=stamp).encode()
        self._send(status, "text/html; charset=utf-8", html.replace(b"</body>", script + b"</body>"))

    def _send(self, status: HTTPStatus, kind: str, content: bytes, location: str | None = None) -> None:
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(content)))
        self.send_header("Cache-Control", "no-store")
        if location:
            self.send_header("Location", location)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(content)

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not worth a line: the terminal is for faults."""
