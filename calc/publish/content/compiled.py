"""Compiled templates, kept as Python keeps its bytecode: beside the package, where that is allowed."""

from __future__ import annotations

import hashlib
import sys
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

HERE = Path(__file__).parent


class _Compiled(jinja2.FileSystemBytecodeCache):
    def __init__(self) -> None:
        super().__init__(str(Path(cache_from_source(__file__)).parent), "template-%s.pyc")
        self.held: dict[str, bytes] = {}  # for a preview, which sets up the theme anew for every page
        self.compiler = jinja2.__version__ + (HERE / "templating.py").read_text(encoding="utf-8")

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        """A project's own templates leave nothing behind in the package."""
        file = Path(filename or name)
        installed = "site-packages" in file.parts or file.is_relative_to(HERE.parent)
        return super().get_cache_key(name, filename) if installed else f"own {name} {filename}"

    def get_source_checksum(self, source: str) -> str:
        return hashlib.sha256((self.compiler + source).encode()).hexdigest()

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self.held:
            bucket.bytecode_from_string(self.held[bucket.key])
        elif bucket.key.isalnum():
            with suppress(Exception):  # a damaged file is compiled again, and unpickling may raise anything
                super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.held[bucket.key] = bucket.bytecode_to_string()
        if bucket.key.isalnum() and not sys.dont_write_bytecode:
            with suppress(OSError):
                super().dump_bytecode(bucket)


COMPILED = _Compiled()
