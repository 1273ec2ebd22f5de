"""`bijlage serve`: a preview that follows the sources."""

from __future__ import annotations

import argparse
import errno
import sys
from contextlib import suppress

from calc.commands import options
from calc.errors import BijlageError

PORTS = range(8000, 8020)
TAKEN = (errno.EADDRINUSE, errno.EACCES)  # Windows says the latter of a port that is reserved or held alone


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_project(parser)
    parser.add_argument("--port", type=int, help="the port (default: the first free one from 8000; 0: any)")


def run(args: argparse.Namespace) -> int:
    from calc.case.project import Project
    from calc.publish.build.preview import Preview
    from calc.publish.build.server import HOST, Server

    preview = Preview(Project.find(args.project).root, lambda line: print(line, file=sys.stderr, flush=True))
    for port in [*PORTS, 0] if args.port is None else [args.port]:
        try:
            server = Server(preview, port)
            break
        except (OSError, OverflowError) as error:
            if args.port is not None or getattr(error, "errno", None) not in TAKEN:
                cause = getattr(error, "strerror", "there is no such port")
                raise BijlageError(f"cannot listen on port {port}: {cause}") from None
    with server, suppress(KeyboardInterrupt):
        print(f"previewing on http://{HOST}:{server.server_port}/ (Ctrl-C stops)", flush=True)
        with suppress(BijlageError):  # it has been reported, and the page will show it
            preview.get("index.html")
        server.serve_forever()
    return 0
