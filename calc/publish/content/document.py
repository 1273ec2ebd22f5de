"""A rendered annex, as the PDF step gets it. It is plain data, so it can go to another process."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calc.language import DEFAULT, Language
from calc.publish.content.sources import Source


@dataclass(frozen=True, slots=True)
class Chapter:
    """One Markdown file as HTML, starting with its `<h1>`.

    Ids are unique in the document. A link inside the document is `href="#id"`, a link to the rest of the
    site is reduced to a `<span>`, and every `src` is a key of `Document.files`. A footnote stands where it
    is called, as `<span class="footnote" id="voetnoot-3" data-number="3">`, without its number, and in an
    `<object>` if it holds blocks; a second call of the same note is `<sup class="footnote-again">`. A
    numbered paragraph is a `<p class="par">` that opens with `<span class="par-number">`, which may be empty.
    A link between an annex and its companion is the other's file name, with the id.
    """

    name: str  # the file's stem: "index", "01-inleiding"
    title: str
    html: str
    source: Source | None = None  # to say where a fault is; `data-line` holds the line of a macro's call


@dataclass(frozen=True, slots=True)
class Heading:
    level: int
    id: str
    text: str


@dataclass(frozen=True, slots=True)
class Notice:
    """What the reader must know before reading on. The PDF prints each on its title page."""

    kind: str  # "reconstruction", "draft", "example", "fictional" or "departs"
    label: str  # a word or two, for every page's margin
    text: str


@dataclass(frozen=True, slots=True)
class Document:
    id: str
    title: str
    short_title: str
    subtitle: str | None
    organisation: str | None
    reference: str | None
    date: str | None  # ISO 8601
    publication: str | None
    accent: str  # "#154273"
    logo: str | None  # a key of `files`
    notices: tuple[Notice, ...]
    chapters: tuple[Chapter, ...]  # in reading order, index.md first, without those marked `pdf: false`
    headings: tuple[Heading, ...]  # of all chapters, for the table of contents
    stylesheet: str  # a key of `files`: the fonts and every component's rules for paper
    files: dict[str, bytes]  # all that the above refers to, by address from the root of the site
    attachments: tuple[str, ...]  # keys of `files` to attach: the workbook
    language: Language = DEFAULT
    companion: Document | None = None
    is_companion: bool = False
    guide: str = ""  # HTML: what the title page says of the other document
    entrances: tuple[str, ...] = ()  # the ids that the other document links to
    other: str | None = None  # its file name

    @property
    def separately(self) -> list[Document]:
        """What is printed of it, as one PDF each."""
        return [replace(self, companion=None), *filter(None, [self.companion])]
