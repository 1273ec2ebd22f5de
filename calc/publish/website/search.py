"""MkDocs' own `search` plugin, which in a Bijlage project starts ours.

A mkdocs.yml that names no theme and no plugins, as the first release's drafts have, loads no plugin but this
one, and would publish the macro calls as text. MkDocs lets a package stand in for a built-in plugin.
In any other project this one does just what MkDocs' does.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.contrib import search


class SearchPlugin(search.SearchPlugin):  # type: ignore[no-untyped-call]
    def on_config(self, config: MkDocsConfig, **kwargs: Any) -> MkDocsConfig:
        docs = Path(config.docs_dir)
        if docs.name != "docs" or not any(docs.parent.glob("data/*/case.yml")):
            return super().on_config(config, **kwargs)
        from calc.publish.website.plugin import Plugin

        return Plugin().on_config(config)
