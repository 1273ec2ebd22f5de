"""Prints the PDFs in other processes, while this one goes on with the site."""

from __future__ import annotations

import gc
import importlib
import io
import multiprocessing
import os
import signal
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, as_completed
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path

from calc.errors import BijlageError
from calc.publish.cache import Cache, entry
from calc.publish.document import Document
from calc.publish.pdf import system, write_pdf

MOST_WORKERS = 4  # each takes a few hundred MB


class Printer:
    """Use it in a `with`: leaving that stops whatever is still being printed."""

    def __init__(self, cache: Cache) -> None:
        self.cache = cache
        self.kept: dict[str, bytes] = {}
        self.jobs: dict[Future[bytes], tuple[str, str]] = {}
        self.pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Printer:
        self.others = set(multiprocessing.active_children())
        return self

    def __exit__(self, *_: object) -> None:
        if self.pool is not None:
            # Before Python 3.11.5 the pool waits for ever to hand a waiting job to a worker that is gone.
            self.pool._call_queue.cancel_join_thread()  # type: ignore[attr-defined]
            for worker in set(multiprocessing.active_children()) - self.others:
                worker.kill()
            self.pool.shutdown(cancel_futures=True)

    def warm_up(self) -> None:
        """Let a worker load WeasyPrint while the first annex is rendered. A failure shows when it prints."""
        with _uninterrupted():
            self._workers().submit(_load)

    def start(self, document: Document) -> None:
        name = entry("pdf", document)
        if (kept := self.cache.load(name)) is not None:
            self.kept[document.id] = kept
            return
        try:
            with _uninterrupted():
                self.jobs[self._workers().submit(_print, document)] = document.id, name
        except BrokenExecutor:
            raise _lost(document.id) from None

    def results(self) -> Iterator[tuple[str, bytes, bool]]:
        """Each annex's id and PDF as it gets ready, and whether that came from the cache."""
        yield from ((id, pdf, True) for id, pdf in self.kept.items())
        for job in as_completed(self.jobs):
            id, name = self.jobs[job]
            try:
                pdf = job.result()
            except BrokenExecutor:
                raise _lost(id) from None
            self.cache.store(name, pdf)
            yield id, pdf, False

    def _workers(self) -> ProcessPoolExecutor:
        if self.pool is None:
            cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
            context = multiprocessing.get_context("spawn")
            self.pool = ProcessPoolExecutor(min(cores, MOST_WORKERS), context, initializer=_become_worker)
        return self.pool


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Put off Ctrl-C while a worker may be starting.

    A half-started one is not yet known as a child, so nothing would stop it and the pool would hang.
    """
    stops = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    received: list[int] = []
    handlers = {stop: signal.signal(stop, lambda number, _: received.append(number)) for stop in stops}
    try:
        yield
    finally:
        for stop, handler in handlers.items():
            signal.signal(stop, handler)
        for number in received[:1]:
            signal.raise_signal(number)


def _lost(annex: str) -> BijlageError:
    return BijlageError(f"the process that prints the PDF of {annex} was stopped; is there enough memory?")


def _become_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # on Ctrl-C the build stops its workers itself
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()  # clearing away a layout is left to the next job, so that no PDF waits for it


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _load() -> None:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # it prints advice of its own
            importlib.import_module("weasyprint")
    except OSError as error:
        raise BijlageError(system.missing_libraries(error)) from None


def _print(document: Document) -> bytes:
    gc.collect()
    _load()
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, f"{document.id}.pdf")
        write_pdf(document, file)
        return file.read_bytes()
