"""`bijlage serve`, from saving a data file until the changed page has arrived."""

from __future__ import annotations

import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from http.client import HTTPConnection
from pathlib import Path

from .measuring import ENVIRONMENT, Row, Run
from .projects import CHANGES, copied


def rows(scratch: Path, runs: int) -> Iterator[Row]:
    root = copied(scratch)
    command = [sys.executable, "-m", "calc", "serve", "--port", "0"]
    with subprocess.Popen(
        command, cwd=root, env=ENVIRONMENT, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        try:
            found = re.search(r":(\d+)/", server.stdout.readline() if server.stdout else "")
            if not found:
                raise SystemExit("bijlage serve did not start")
            for case, change in CHANGES.items():
                # The appendix of inputs shows any change, and each page takes its whole annex to render.
                fetch = partial(_page, int(found[1]), f"/{case}/95-invoer.html")
                measured = [_after(partial(change, root / "data" / case), fetch) for _ in range(runs)]
                yield Row(f"`serve`, a data file of `{case}` saved", measured, most_seconds=1)
        finally:
            server.terminate()


def _after(save: Callable[[], None], fetch: Callable[[], bytes]) -> Run:
    before = fetch()
    save()
    start = time.perf_counter()
    if fetch() == before:
        raise SystemExit("bijlage serve did not show the change")
    return Run(time.perf_counter() - start)


def _page(port: int, address: str) -> bytes:
    """Without its scripts, one of which differs after any change."""
    with closing(HTTPConnection("127.0.0.1", port)) as connection:
        connection.request("GET", address)
        response = connection.getresponse()
        if response.status != 200:
            raise SystemExit(f"bijlage serve answered {response.status} for {address}")
        return re.sub(rb"(?s)<script.*?</script>", b"", response.read())
