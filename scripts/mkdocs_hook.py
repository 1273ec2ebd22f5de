"""Lets plain `mkdocs build` and `mkdocs serve` publish this checkout, whether or not it is installed."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from mkdocs.plugins import event_priority


@event_priority(100)  # before any other plugin sets to work
def on_config(config: Any) -> None:
    checkout = str(Path(__file__).resolve().parent.parent)
    if checkout not in sys.path:
        sys.path.insert(0, checkout)
    from calc.publish.website.plugin import Plugin

    config.plugins["bijlage"] = Plugin()
