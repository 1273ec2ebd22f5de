"""Our macros as a module of mkdocs-macros-plugin, which keeps the Jinja environment they run in."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from calc.publish.content.chapters.calls import macros


class MacrosPlugin(Protocol):
    def macro(self, function: Callable[..., str], name: str, /) -> object: ...


def define_env(env: MacrosPlugin) -> None:
    for name, macro in macros().items():
        env.macro(macro, name)
