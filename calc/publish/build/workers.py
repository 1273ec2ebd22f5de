"""Prints the PDFs in other processes, while this one goes on with the site."""

from __future__ import annotations

import gc
import importlib
import io
import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from contextlib import redirect_stderr, redirect_stdout, suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

from calc.errors import BijlageError
from calc.publish.content.cache import Cache, entry
from calc.publish.content.document import Document
from calc.publish.outputs.pdf import system

MOST_WORKERS = 4  # each takes a few hundred MB


class PdfWorkers:
    """Use it in a `with`: leaving that stops whatever is still being printed.

    Each process is started and fed by a thread of its own. Ctrl-C reaches the main thread only, so it cannot
    leave one half started; and a pool of processes could not be stopped in mid-job before Python 3.14.
    """

    def __init__(self, cache: Cache) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self._cache = cache
        self._kept: dict[str, bytes] = {}
        self._jobs: dict[Future[bytes], tuple[str, str]] = {}
        self._threads = ThreadPoolExecutor(min(cores, MOST_WORKERS))
        self._lines: dict[int, Connection] = {}  # to each thread's process
        self._processes: list[BaseProcess] = []
        self._starting = threading.Lock()
        self._stopped = False

    def __enter__(self) -> PdfWorkers:
        return self

    def __exit__(self, *_: object) -> None:
        with self._starting:
            self._stopped = True
        for process in self._processes:
            process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._processes:
            process.join()

    def warm_up(self) -> None:
        """Let a worker load WeasyPrint while the first annex is rendered. A failure shows when it prints."""
        self._threads.submit(self._line)

    def start(self, document: Document) -> None:
        for part in document.separately:
            name = entry("pdf", part)
            if (kept := self._cache.load(name)) is None:
                self._jobs[self._threads.submit(self._print, part)] = part.id, name
            else:
                self._kept[part.id] = kept

    def results(self) -> Iterator[tuple[str, bytes, bool]]:
        """Each document's id and PDF as it gets ready, and whether that came from the cache."""
        yield from ((id, pdf, True) for id, pdf in self._kept.items())
        for job in as_completed(self._jobs):
            id, name = self._jobs[job]
            self._cache.store(name, job.result())
            yield id, job.result(), False

    def _line(self) -> Connection:
        with self._starting:
            if self._stopped:
                raise EOFError
            if (thread := threading.get_ident()) not in self._lines:
                self._lines[thread], far_end = multiprocessing.Pipe()
                process = multiprocessing.get_context("spawn").Process(target=_work, args=(far_end,))
                process.start()
                far_end.close()
                self._processes.append(process)
            return self._lines[thread]

    def _print(self, document: Document) -> bytes:
        try:
            line = self._line()
            line.send(document)
            answer: bytes | Exception = line.recv()
        except (EOFError, OSError):
            cause = f"the process that prints the PDF of {document.id} was stopped; is there enough memory?"
            raise BijlageError(cause) from None
        if isinstance(answer, Exception):
            raise answer
        return answer


def _work(line: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # on Ctrl-C the build stops its workers itself
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()  # a layout is cleared away after its PDF is sent, so that no PDF waits for that
    with suppress(BijlageError):
        _load()
    gc.freeze()  # what the libraries hold stays, and need not be gone through after every PDF
    with suppress(EOFError, OSError):  # the build has ended
        while True:
            line.send(_answer(line.recv()))
            gc.collect()


def _answer(document: Document) -> bytes | Exception:
    try:
        _load()
        from calc.publish.outputs.pdf.printing import pdf_bytes

        return pdf_bytes(document)
    except BijlageError as error:
        return error
    except Exception:  # a bug, whose traceback would not survive the journey
        return RuntimeError(traceback.format_exc())


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _load() -> None:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # it prints advice of its own
            importlib.import_module("weasyprint")
            importlib.import_module("calc.publish.outputs.pdf.printing")
    except OSError as error:
        raise BijlageError(system.missing_libraries(error)) from None
