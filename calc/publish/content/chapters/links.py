"""Links between pages: none is published that leads nowhere, and nothing loads from another host."""

from __future__ import annotations

import posixpath
import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from html import escape, unescape
from urllib.parse import quote, unquote

from calc.errors import Problem, Problems, nearest
from calc.publish.content.sources import Source
from calc.publish.content.stand_ins import OPEN

LINK = re.compile(r'<a\b([^>]*?)\shref="([^"]*)"([^>]*)>(.*?)</a>', re.DOTALL)
# Less the commonest tags, which have no source and would take most of the time.
EMBEDDED = re.compile(r'(<(?!(?:a|div|path|span|td|text|th)\s)[a-z]+\b[^<>]*?\ssrc=")([^"]*)(")')
ELSEWHERE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:|//")
# What a browser fetches by itself, in any spelling. `EMBEDDED` is the part of it that is refused.
FETCHED = re.compile(
    r"""(?:<(?:link|use|image)\b[^<>]*?href|<[^<>]*?\s(?:src|srcset|poster|data))\s*=\s*["']?(?P<url>(?:https?:)?//[^\s"'>]+)
      | (?:<style\b[^<]*?|\sstyle=[^<>]*?)(?:url\(|@import)\s*["']?(?P<style>(?:https?:)?//[^\s"')]+)""",
    re.VERBOSE | re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Reach:
    """What a link can lead to."""

    addresses: Collection[str]
    ids: Mapping[str, Collection[str]]  # of the pages that were rendered
    left_out: Collection[str]  # belongs to the site, but not to this build


@lru_cache(maxsize=4096)
def resolve(url: str, address: str) -> tuple[str, str]:
    """The address in the site and the id that an attribute's `url` names, on the page at `address`."""
    location, _, fragment = unescape(url).partition("#")
    path = unicodedata.normalize("NFC", unquote(location.partition("?")[0]))
    if not path:
        return address, unquote(fragment)
    path += "index.html" if path.endswith("/") else ""
    return posixpath.normpath(posixpath.join(posixpath.dirname(address), path)), unquote(fragment)


def from_markdown(html: str, source: Source, problems: Problems) -> str:
    """Turn the author's links to Markdown files into links to their pages."""

    def rewrite(match: re.Match[str]) -> str:
        url = unescape(match[2])
        if ELSEWHERE.match(url) or OPEN in url:
            return match[0]
        path, mark, fragment = url.partition("#")
        path = re.sub(r"\.md$", ".html", re.sub(r"/$", "/index.html", path))
        target = escape(quote(unquote(path), safe="/?=&") + mark + fragment)
        return f'<a{match[1]} href="{target}"{match[3]}>{match[4]}</a>'

    for image in re.findall(r"<img\b[^>]*>", html):
        if not re.search(r'\salt="[^"]', image):
            problems.add(
                "an image needs a description: ![what it shows](file)", source.place_of("![]", "<img")
            )
    return LINK.sub(rewrite, html)


def from_other_hosts(html: str, source: Source) -> Iterator[Problem]:
    for found in FETCHED.finditer(html if "//" in html else ""):
        url = unescape(found["url"] or found["style"])
        cause = f"'{url}' loads from another host, which then sees every reader; put a copy in docs"
        yield Problem(cause, source.place_of(url))


def verify(html: str, source: Source, reach: Reach, problems: Problems) -> str:
    """Report what leads nowhere, and unlink what leads to a page that this build leaves out."""

    def check(url: str) -> bool:
        address, id = resolve(url, source.address)
        if address in reach.left_out:
            return False
        written = unquote(unescape(url)).replace(".html", ".md")
        if address not in reach.addresses:
            hint = nearest(address, reach.addresses if len(reach.addresses) > 8 else ())
            cause = f"the link to '{written}' leads nowhere{hint.replace('.html', '.md')}"
            problems.add(cause, source.place_of(written, written.partition("#")[0], url))
        elif id and address in reach.ids and id not in reach.ids[address] and written in source.text:
            # Only the author's own links: a macro's may hold an id that a script answers to.
            cause = f"the link to '{written}' leads nowhere{nearest(id, sorted(reach.ids[address]))}"
            problems.add(cause, source.place_of(written))
        return True

    for _, url, _ in EMBEDDED.findall(html):
        if not ELSEWHERE.match(url):
            check(url)
        elif not url.startswith("data:"):
            cause = f"'{unescape(url)}' would load from outside the project; put a copy in docs"
            problems.add(cause, source.place_of(unescape(url)))
    return LINK.sub(
        lambda link: link[0] if ELSEWHERE.match(link[2]) or check(link[2]) else unlinked(link), html
    )


def unlinked(link: re.Match[str]) -> str:
    """A match of `LINK` as text that keeps its looks and its id."""
    kept = re.findall(r'\s(?:class|id|lang)="[^"]*"', link[1] + link[3])
    return f"<span{''.join(kept)}>{link[4]}</span>"
