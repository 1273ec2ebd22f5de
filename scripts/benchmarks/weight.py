"""What a reader downloads: the heaviest page with all that it loads, and the fonts."""

from __future__ import annotations

import gzip
import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import unquote

LOADED = re.compile(
    r'<(?:img|script)\b[^>]*?\ssrc="([^":?]+)|<link rel="(?:stylesheet|icon)" href="([^":?]+)'
)


@dataclass(frozen=True, slots=True)
class Weight:
    label: str
    files: Collection[Path]
    most_files: int | None = None
    most_kilobytes: int = 600

    @property
    def kilobytes(self) -> float:
        return sum(map(_compressed, self.files)) / 1000

    @property
    def met(self) -> bool:
        return self.kilobytes <= self.most_kilobytes and len(self.files) <= (
            self.most_files or len(self.files)
        )

    def __str__(self) -> str:
        most = f"{self.most_kilobytes} kB" + (f", {self.most_files} files" if self.most_files else "")
        found = f"{self.label}: {self.kilobytes:.0f} kB, {len(self.files)} files"
        return f"| {found} |  |  |  |  |  | {most} | {'met' if self.met else '**missed**'} |"


def weights(site: Path) -> list[Weight]:
    search = {site / "search/search_index.json", *site.glob("assets/javascripts/workers/search.*.js")}
    pages = [Weight("heaviest page", {page, *search, *_loaded(page)}, 30) for page in site.rglob("*.html")]
    heaviest = max(pages, key=lambda page: (not page.met, page.kilobytes))
    return [heaviest, Weight("all fonts", [*site.glob("assets/fonts/*.ttf")])]


def _loaded(page: Path) -> set[Path]:
    found = LOADED.findall(page.read_text(encoding="utf-8"))
    return {(page.parent / unquote(one or other)).resolve() for one, other in found}


@cache
def _compressed(file: Path) -> int:
    return len(gzip.compress(file.read_bytes()))
