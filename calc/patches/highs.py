"""HiGHS 1.13, the solver of the check."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

QUICK = {"mip_heuristic_run_feasibility_jump": False}
"""That heuristic takes longer than all the rest on our small programmes."""


@contextmanager
def silenced() -> Iterator[None]:
    """HiGHS prints a line of debugging from C whatever its options say, which would spoil our JSON."""
    with ExitStack() as stack:
        with suppress(OSError):  # no standard output to spoil
            kept = os.dup(1)
            stack.callback(os.close, kept)
            stack.callback(os.dup2, kept, 1)
            os.dup2(stack.enter_context(Path(os.devnull).open("wb")).fileno(), 1)
            if os.name == "posix":
                stack.callback(ctypes.CDLL(None).fflush, None)
        yield
