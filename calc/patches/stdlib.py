"""Where we override how Python itself behaves."""

from __future__ import annotations

import atexit
import gc
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Let Ctrl-C and a request to stop wait, for steps that must happen both or not at all."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    received: list[int] = []
    numbers = (signal.SIGINT, signal.SIGTERM)
    before = {number: signal.signal(number, lambda number, _: received.append(number)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
    if received:
        signal.raise_signal(received[0])


@contextmanager
def without_collection() -> Iterator[None]:
    """A model or a layout is millions of objects that all stay in use; scanning them frees nothing."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def collect_rarely(*, waited_for: bool = False) -> None:
    """A command makes up to millions of objects and little garbage, and ends soon.

    A preview goes on, and each of its answers is `waited_for`, so it collects in smaller portions.
    """
    gc.set_threshold(100_000 if waited_for else 1_000_000)
    atexit.register(gc.freeze)  # or Python would go through them all once more as it exits


def allow_deep_trees() -> None:
    """A formula may be 500 levels deep, and writing one out takes a few calls per level."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 5000))
