"""What a macro gets to work with.

A macro is a function `def name(page: Page, ...) -> Markup`, listed in `macros`. Its HTML is
final: Markdown and Jinja do not touch it again. HTML that starts with a block element (`div`, `figure`,
`table`, `section`, `h2`, `p`, ...) stands on its own; anything else flows in the sentence. A plain `str` is
escaped. A `BijlageError` gets the chapter's file and line. Headings with an id join the table of contents.

Pages are rendered in two rounds. First every macro runs, in reading order. Then the parts put off with
`Page.later` are filled in; by then every link target is known. The same HTML serves site and PDF: the
classes `site-only` and `print-only` show an element in one of them.
"""

from __future__ import annotations

import hashlib
import posixpath
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, Any, TypeVar
from urllib.parse import quote

from markupsafe import Markup

from calc.errors import BijlageError, Place, nearest
from calc.language import Language
from calc.publish.content import math, templating
from calc.publish.content.addresses import companion_of, pdf_address
from calc.publish.content.cache import Cache
from calc.publish.content.prose import unbroken
from calc.publish.content.stand_ins import StandIns

if TYPE_CHECKING:
    from calc.case.case import Case
    from calc.case.project import Project
    from calc.review.redline import Passage

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Target:
    """Something to link to: its page's address in the site, and what running text calls it."""

    address: str
    label: str
    place: Place


@dataclass(slots=True)
class PageGroup:
    """What the chapters of one annex share. A page outside the annexes is a group of its own."""

    annex: str | None
    language: Language
    targets: dict[str, Target] = field(default_factory=dict)
    state: dict[Callable[[], Any], Any] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Site:
    """What all pages of one build share."""

    project: Project
    cache: Cache
    annexes: tuple[str, ...]  # those that this build publishes
    pdf: bool  # whether this build writes pdf/<id>.pdf
    starts: Mapping[str, str]  # the address of each annex's first page
    targets_of: Callable[[str], Mapping[str, Target]]
    passages_of: Callable[[str], Sequence[Passage]]  # an annex's text; only in the second round
    # The project's `markdown_extensions`, each with its options. These may hold functions, as `slugify` does.
    extensions: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    companions: frozenset[str] = frozenset()  # the annexes that have one
    # Spares each macro call a look at the disk.
    cases: dict[tuple[str, Language], Case] = field(default_factory=dict)


@dataclass(slots=True)
class Page:
    """The page that is being rendered."""

    site: Site
    group: PageGroup
    file: Path
    address: str  # from the root of the site: "wacc-drinkwater-2014/01-inleiding.html"
    meta: Mapping[str, Any] = field(default_factory=dict)  # the front matter
    line: int | None = None  # of the macro call that is running
    scripts: list[str] = field(default_factory=list)
    stand_ins: StandIns = field(default_factory=StandIns)

    @property
    def project(self) -> Project:
        return self.site.project

    @property
    def annex(self) -> str | None:
        """The id of the annex that this page belongs to, if any."""
        return self.group.annex

    @property
    def language(self) -> Language:
        return self.group.language

    def say(self, key: str, /, **values: object) -> str:
        """A phrase of the catalogue, as plain text."""
        return self.language.say(key, **values)

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)

    @property
    def case(self) -> Case:
        """The case of this page's annex; an error on a page outside the annexes."""
        return self.case_of(None)

    def case_of(self, case: str | None) -> Case:
        """The case that a macro's `case=` names, or else this annex's own, in the language of this page."""
        wanted = self.annex if case is None else case
        if wanted is None:
            raise BijlageError('this page belongs to no annex, so say which is meant with case="ID"')
        if (key := (wanted, self.language)) not in self.site.cases:
            if wanted not in self.project.ids:
                raise BijlageError(f"unknown annex '{wanted}'{nearest(str(wanted), self.project.ids)}")
            self.site.cases[key] = self.project.case(wanted, self.language)
        return self.site.cases[key]

    def render(self, template: str, /, **context: object) -> Markup:
        """Fill in a file of calc/publish/content/templates. It escapes all but `Markup`, and knows `page`."""
        return templating.render(template, self.language, page=self, **context)

    def math(self, latex: str, alt: str | None = None, *, display: bool = False) -> Markup:
        """Typeset LaTeX, as an inline element. `alt` says it in words; by default it is spelt out.

        A simple inline symbol becomes HTML text, anything else an `<img class="math">` that is sized in
        em and sits on the baseline. Pass text from data through `calc.formula.notation.symbols.text` first.
        """
        if not display and (html := math.as_html(latex)) is not None:
            return html
        image = math.typeset(latex, display=display, cache=self.site.cache, language=self.language)
        url = self.asset(image.svg, "math", ".svg")
        return self.render("math.html", image=image, url=url, latex=latex, alt=alt or image.spoken)

    def target(self, id: str, label: str) -> str:
        """Make `id` known to `link` and `ref`, as `label` ("Tabel 1"), and return it.

        The caller puts the id on an element. It must be unique in the annex.
        """
        if not isinstance(id, str) or not id or any(c.isspace() or c in "\"'<>&#%" for c in id):
            raise BijlageError(f"'{id}' cannot be an id; use letters, digits and hyphens")
        if (earlier := self.group.targets.get(id)) is not None:
            raise BijlageError(f"the id '{id}' is already used at {earlier.place}")
        self.group.targets[id] = Target(self.address, label, self.place)
        return id

    def caption_id(self, title: str, number: str | None, id: str | None) -> str | None:
        """The id of a table or chart, made a target: `id`, or else `tabel-4` for "Tabel 4"."""
        if id is None and number is not None:
            id = re.sub(r"\W+", "-", number.lower()).strip("-")
        return None if id is None else self.target(id, number or title)

    def link(
        self, wanted: str, text: str | None = None, *, case: str | None = None, optional: bool = False
    ) -> Markup:
        """A link to a target, also further on, in another chapter or (`case`) in another annex.

        Without `text` it reads as the target's label. A target that does not exist stops the build,
        unless the link is `optional`: then the text stands unlinked. The id "" is an annex's first page.
        """

        def resolve() -> Markup:
            targets = self._targets(case)
            id = wanted if wanted in targets else self._address_of(wanted)
            if id not in targets and not optional:
                raise BijlageError(
                    f"the reference '{wanted}' leads nowhere{nearest(id, filter(None, targets))}"
                )
            label = text if text is not None else targets[id].label if id in targets else ""
            return Markup(
                unbroken(self.render("link.html", href=self.href(id, case=case), text=label), self.language)
            )

        return self.later(resolve)

    def _address_of(self, id: str) -> str:
        """An address is the same in every language, but an author may write `formula-2` for `formule-2`."""
        word, _, number = id.partition("-")
        return next(
            (f"{ours}-{number}" for ours, own in self.language.entry("chapters.ids").items() if own == word),
            id,
        )

    def later(self, make: Callable[[], str]) -> Markup:
        """A stand-in for the HTML that `make` gives once all the annex's macros have run.

        Use it for what depends on later chapters. The stand-in can go anywhere in HTML, also in an
        attribute, but not in a generated file or the cache. It counts as inline: wrap a block in a `div`.
        """
        return self.stand_ins.hold(make, self.place)

    def href(self, id: str, *, case: str | None = None) -> str | None:
        """The URL of a target, or None if this build has none. Only complete inside `later`."""
        if case is not None and case not in self.site.annexes:
            return None
        target = self._targets(case).get(id)
        if target is None:
            return None
        return self.url(target.address) + (f"#{quote(id)}" if id else "")

    def url(self, address: str) -> str:
        """The URL, relative to this page, of an address from the root of the site."""
        return _url(address, self.address)

    def companion_url(self, annex: str) -> str | None:
        """The URL of an annex's companion, if this build prints one."""
        printed = self.site.pdf and annex in self.site.companions
        return self.url(pdf_address(companion_of(annex))) if printed else None

    def write(self, address: str, content: bytes | str) -> str:
        """Add a generated file to the site, as "xlsx/ID.xlsx" or "ID/figures.json"; return its URL."""
        path = PurePosixPath(address)
        if path.is_absolute() or ".." in path.parts:
            raise ValueError(f"{address} is outside the site")
        self.group.files[address] = content.encode() if isinstance(content, str) else content
        return self.url(address)

    def asset(self, content: bytes, folder: str, suffix: str) -> str:
        """Add a file that is named after its content, such as a chart; return its URL."""
        return self.write(f"assets/{folder}/{hashlib.sha256(content).hexdigest()[:16]}{suffix}", content)

    def script(self, name: str) -> None:
        """Load calc/publish/content/assets/`name` on this page of the site, deferred and once."""
        if name not in self.scripts:
            self.scripts.append(name)

    def cached(self, kind: str, key: object, make: Callable[[], bytes]) -> bytes:
        """What `make` renders, kept between builds. See `Cache.get` for what `key` must hold."""
        return self.site.cache.get(kind, key, make)

    def state(self, kind: Callable[[], T]) -> T:
        """The annex's one instance of `kind` (a class of your own), shared in reading order."""
        if kind not in self.group.state:
            self.group.state[kind] = kind()
        found: T = self.group.state[kind]
        return found

    def _targets(self, case: str | None) -> Mapping[str, Target]:
        if case is None or case == self.annex:
            return self.group.targets
        return self.site.targets_of(self.case_of(case).id)


@lru_cache(maxsize=4096)
def _url(address: str, page: str) -> str:
    return quote(posixpath.relpath(f"/{address}", f"/{posixpath.dirname(page)}"))
