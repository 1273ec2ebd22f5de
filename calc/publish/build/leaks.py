"""What an author could publish past the masked cases: a name or figure in the text, or a file in docs."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calc.case.case import Case
from calc.case.confidential.editions import Edition
from calc.case.confidential.names import names_in, pattern_of
from calc.case.disclosure import is_marked, secrets_of
from calc.errors import BijlageError, Place, Problem, Problems
from calc.formula.cells import Cell
from calc.publish.content.chapters.expand import PIECE
from calc.publish.content.chapters.rounds import Body
from calc.publish.content.identity import IMAGES
from calc.review.amendment import counterpart

DOUBTFUL, CERTAIN = 4, 6  # digits of a figure that is hardly a coincidence where it turns up, and is none
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_CALL = re.compile(r"\{\{[^}]*?\bconfidential\(")
_QUOTED = r"""\b{}\(\s*(["'])(.+?)\1\s*\)"""


@dataclass(slots=True)
class _Wanted:
    """What must not turn up."""

    names: set[str] = field(default_factory=set)
    figures: dict[str, str] = field(default_factory=dict)  # the name of each input, by its digits
    folders: list[Path] = field(default_factory=list)

    def add(self, case: Case) -> None:
        if not is_marked(case):
            return
        withheld = secrets_of(case).withheld
        self.names |= {form for n in names_in(case) for form in (n[0].upper() + n[1:], n.upper())}
        public = {_digits_of(cell) for cell in case.model if cell not in withheld}
        self.figures |= {
            digits: cell.name
            for cell in case.model
            if cell in withheld and cell.given and (digits := _digits_of(cell)) not in public
            if len(digits) >= DOUBTFUL
        }
        self.folders.append(case.folder)

    def figures_in(self, text: str) -> Iterator[tuple[str, str]]:
        """Each such number, and the name of its input. A year is none."""
        for number in dict.fromkeys(_NUMBER.findall(text)) if self.figures else ():
            if not re.fullmatch(r"\d{4}", number) and (name := self.figures.get(_digits(number))):
                yield number, name


@dataclass(frozen=True, slots=True)
class _Report:
    faults: Problems
    doubts: Problems

    def figure(self, number: str, name: str, place: Place | None) -> None:
        found = self.faults if len(_digits(number)) >= CERTAIN else self.doubts
        found.add(f"'{number}' is published, and has the digits of the confidential {name}", place)


def _digits(text: str) -> str:
    """What 4,375%, 0.04375 and 437,5 bp have in common."""
    return re.sub(r"\D", "", text).strip("0")


def _digits_of(cell: Cell) -> str:
    return "" if cell.number is None else _digits(cell.text)


def require_none(
    edition: Edition, bodies: Sequence[Body], files: Mapping[str, bytes], problems: Problems
) -> list[Problem]:
    """Adds what would be published to `problems`, and gives the doubts. `files` are those in docs."""
    if edition.confidential:
        return []
    whole, report = edition.whole, _Report(problems, Problems())
    everywhere, own = _Wanted(), {annex: _Wanted() for body in bodies if (annex := body.source.annex)}
    for id in whole.ids:
        entries = (e for key in ("inputs", "dimensions") for e in whole.header(id)[key].mapping.values())
        if any(entry.flag("confidential") for entry in entries):
            with problems.collecting():
                everywhere.add(whole.case(id))
    for annex, wanted in own.items():
        with problems.collecting():
            wanted.add(case := whole.case(annex))
            if (is_marked(case) or everywhere.folders) and (earlier := whole.amended_by(case)):
                wanted.add(earlier)
                _compare(case, earlier, report)
            _in_case(edition.case(annex), wanted, report)
    for body in bodies:
        _in_page(body, own.get(body.source.annex or "", everywhere), report)
    for name, content in files.items():
        wanted, place = own.get(name.partition("/")[0], everywhere), Place(edition.root / "docs" / name)
        with problems.collecting(place):
            for number, figure in wanted.figures_in(_words_of(name, content, everywhere, wanted)):
                report.figure(number, figure, place)
    return [*report.doubts.found, *_marked_elsewhere(bodies)]


def _compare(case: Case, earlier: Case, report: _Report) -> None:
    """The earlier version is shown beside this one, under its own marks."""
    for name, dimension in case.model.dimensions.items():
        before = earlier.model.dimensions.get(name)
        if before and dimension.confidential != before.confidential:
            secret, public = (case, earlier) if dimension.confidential else (earlier, case)
            cause = f"the names of '{name}' are confidential in '{secret.id}', but public in '{public.id}'"
            report.faults.add(f"{cause}; mark them in both", Place(public.folder / "case.yml"))
    withheld, known = secrets_of(case).withheld, secrets_of(earlier).withheld
    for name, source in case.model.blueprint.inputs.items():
        both = [(c, old) for c in case.model.cells(name).values() if (old := counterpart(c, earlier.model))]
        if any(old in known and new not in withheld for new, old in both):
            report.doubts.add(f"'{name}' is published here, but confidential in '{earlier.id}'", source.place)
        pairs = [(new, old) for new, old in both if new in withheld and old not in known]
        cause = f"'{name}' is confidential here, but '{earlier.id}' publishes"
        if any(new.number == old.number is not None for new, old in pairs):
            report.faults.add(f"{cause} the same value; mark it there too", source.place)
        elif pairs:
            report.doubts.add(f"{cause} what it was", source.place)


def _in_case(public: Case, wanted: _Wanted, report: _Report) -> None:
    """A source or a reason may quote a figure, or name a member of the earlier version."""
    if not wanted.folders:
        return
    plan, file = public.model.blueprint, Place(public.folder / "case.yml")
    texts: list[tuple[Iterable[str], Place | None]] = [
        ((public.about.title, public.about.short_title, public.about.subtitle or ""), file),
        *(({g.source for g in source.values.values()}, source.place) for source in plan.inputs.values()),
        *(((r.disclose, r.rounding.source if r.rounding else ""), r.place) for r in plan.rules.values()),
        *(((q.label, q.definition), file) for q in public.model.quantities.values()),
        *(((row.note, row.other_method), row.place) for row in public.published),
    ]
    names = pattern_of(wanted.names)
    for some, place in texts:
        if found := names.search(text := "\n".join(sorted(some))):
            report.faults.add(f"the name '{found[0]}' is confidential, and this text is published", place)
        for number, name in wanted.figures_in(text):
            report.figure(number, name, place)


def _in_page(body: Body, wanted: _Wanted, report: _Report) -> None:
    source = body.source
    if "confidential(" in source.text and source.annex:
        for piece in PIECE.finditer(source.text):
            if piece["code"] and _CALL.search(piece[0]):
                cause = "confidential() is not run between backticks, so its text would be published"
                report.faults.add(cause, source.place_at(piece.start()))
    if not wanted.folders:
        return
    shown = html.unescape("\n".join([source.front, body.html, *body.notes.values()]))
    if found := pattern_of(wanted.names, re.IGNORECASE).search(source.name):
        report.faults.add(
            f"the name '{found[0]}' is confidential, and is in this page's address", Place(source.file)
        )
    meant = " ".join(text for _, text in re.findall(_QUOTED.format("plain"), source.text))
    for name in dict.fromkeys(pattern_of(wanted.names).findall(shown)):
        if name not in meant:
            remedy = f'write confidential("{name}"), or plain("{name}") if it is public here'
            report.faults.add(
                f"the name '{name}' is confidential; {remedy}", _place_outside_calls(body, name)
            )
    words = re.sub(r"<[^<>]*>", " ", shown)
    for number, name in wanted.figures_in(source.front + source.text):
        if number in _NUMBER.findall(words):
            report.figure(number, name, source.place_of(number))


def _place_outside_calls(body: Body, text: str) -> Place:
    prose = PIECE.sub(lambda piece: " " * len(piece[0]), body.source.text)
    return body.source.place_at(prose.find(text)) if text in prose else body.source.place_of(text)


def _marked_elsewhere(bodies: Sequence[Body]) -> Iterator[Problem]:
    marked: dict[str | None, set[str]] = {}
    for body in (body for body in bodies if body.source.annex):
        found = re.findall(_QUOTED.format("confidential"), body.source.text)
        marked.setdefault(body.source.annex, set()).update(text for _, text in found if len(text) > 3)
    for body in (body for body in bodies if marked.get(body.source.annex)):
        shown = html.unescape(re.sub(r"<[^<>]*>", " ", " ".join([body.html, *body.notes.values()])))
        for text in dict.fromkeys(pattern_of(marked[body.source.annex]).findall(shown)):
            cause = f"'{text}' is published here, and marked as confidential elsewhere"
            yield Problem(cause, _place_outside_calls(body, text))


def _words_of(name: str, content: bytes, everywhere: _Wanted, wanted: _Wanted) -> str:
    """The text of a file in docs, unless it must not be published. Of a PDF or the like we read no text."""
    remedy = "it is published as it is, so take it out of docs"
    for file in (file for folder in everywhere.folders for file in folder.rglob("*") if content):
        is_data = file.is_file() and file.suffix.lower() not in IMAGES  # a logo may well be in both
        if is_data and file.stat().st_size == len(content) and file.read_bytes() == content:
            raise BijlageError(f"this is a copy of {Place(file)}, of a confidential case; {remedy}")
    text = "" if b"\0" in content[:1000] else content.decode(errors="replace")
    if "confidential(" in text and _CALL.search(text):
        raise BijlageError(f"this file holds a confidential passage; {remedy}")
    if not wanted.folders:
        return ""
    if found := pattern_of(wanted.names, re.IGNORECASE).search(name) or pattern_of(wanted.names).search(text):
        raise BijlageError(f"the name '{found[0]}' is confidential; {remedy}")
    if name.lower().endswith((".svg", ".html", ".htm")):  # coordinates are no figures
        text = re.sub(r"<[^<>]*>", " ", text)
    return "" if name.lower().endswith((".css", ".js")) else text
