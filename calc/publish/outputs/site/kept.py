"""What MkDocs made in an earlier build, page by page, so that it only makes what has changed."""

from __future__ import annotations

import io
import json
import zipfile
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from urllib.parse import unquote

from calc.publish.content.addresses import page_address
from calc.publish.content.cache import Cache, entry
from calc.publish.outputs.site import search
from calc.publish.outputs.site.navigation import Website
from calc.publish.outputs.site.settings import Settings


class Kept:
    """The frame is all that is no page. A page goes with its entries in the search index."""

    def __init__(self, settings: Settings, site: Website, cache: Cache) -> None:
        values = dict(settings.values, markdown_extensions=None, docs_dir=None)
        self._cache = cache
        self._frame = entry(
            "site", [repr(values), sorted(settings.own_theme), site.navigation, site.language]
        )
        shown = {
            p.name: replace(p, identity=p.identity and replace(p.identity, departures=())) for p in site.pages
        }
        self._pages = {
            e.name: entry("page", [self._frame, shown[e.name]]) for e in site.navigation if e.name in shown
        }
        framed = cache.load(self._frame) is not None  # it is made with all pages, which it may list
        self.ready = {name for name, key in self._pages.items() if framed and cache.load(key) is not None}
        self.complete = len(self.ready) == len(self._pages)

    def add(self, made: Mapping[str, bytes], *, lasting: bool) -> None:
        """Take in what MkDocs has just made, and if `lasting` keep it for later builds."""
        if not lasting:
            self._cache = Cache(None, dict(self._cache.used))
        frame, found = dict(made), defaultdict(list)
        if search.INDEX in frame:
            index = json.loads(frame[search.INDEX])
            for doc in index["docs"]:
                found[unquote(doc["location"].partition("#")[0])].append(doc)
            frame[search.INDEX] = json.dumps({**index, "docs": []}).encode()
        for name, key in self._pages.items():
            if name not in self.ready:
                address = page_address(name)
                self._cache.store(key, json.dumps(found[address]).encode() + b"\n" + frame.pop(address))
        if not self.ready:
            with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
                for address, content in frame.items():
                    archive.writestr(address, content)
            self._cache.store(self._frame, packed.getvalue())

    def files(self) -> dict[str, bytes]:
        with zipfile.ZipFile(io.BytesIO(self._cache.used[self._frame])) as archive:
            files = {address: archive.read(address) for address in archive.namelist()}
        docs = []
        for name, key in self._pages.items():
            found, _, files[page_address(name)] = self._cache.used[key].partition(b"\n")
            docs += json.loads(found)
        if search.INDEX in files:
            files[search.INDEX] = search.as_file({**json.loads(files[search.INDEX]), "docs": docs})
        return files
