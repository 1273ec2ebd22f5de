"""Keeps the time of printing out of a PDF."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_clock() -> Iterator[None]:
    """Where HarfBuzz's subsetter is absent, fontTools writes the time into each font."""
    earlier = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        os.environ.update({} if earlier is None else {"SOURCE_DATE_EPOCH": earlier})
