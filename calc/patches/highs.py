"""HiGHS 1.12, the solver in SciPy 1.17."""

from __future__ import annotations

import ctypes
import os
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

QUICK: Any = {"mip_heuristic_run_feasibility_jump": False}
"""That heuristic takes longer than all the rest on our small programmes. SciPy warns, and passes it on."""


@contextmanager
def silenced() -> Iterator[None]:
    """HiGHS prints a line of debugging from C whatever its options say, which would spoil our JSON."""
    with ExitStack() as stack, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Unrecognized options")
        with suppress(OSError):  # no standard output to spoil
            kept = os.dup(1)
            stack.callback(os.close, kept)
            stack.callback(os.dup2, kept, 1)
            os.dup2(stack.enter_context(Path(os.devnull).open("wb")).fileno(), 1)
            if os.name == "posix":
                stack.callback(ctypes.CDLL(None).fflush, None)
        yield
