"""Puts a function of ours in the place of a library's, for as long as one document takes."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def replaced(*changes: tuple[object, str, object]) -> Iterator[None]:
    """Each change is a module or class, a name that it has, and the new value."""
    originals = [(owner, name, getattr(owner, name)) for owner, name, _ in changes]
    try:
        for change in changes:
            setattr(*change)
        yield
    finally:
        for original in originals:
            setattr(*original)
