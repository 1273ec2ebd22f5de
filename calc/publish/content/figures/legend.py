"""What the symbols mean: beside a formula ("waarbij"), and as a list for the whole annex."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from calc.errors import BijlageError, nearest
from calc.formula.notation import latex, symbols
from calc.formula.quantity import Quantity
from calc.formula.tree import Aggregate, walk
from calc.publish.content.authorship import is_apart
from calc.publish.content.figures.formula_block import LAST, Subject
from calc.publish.content.page import Page


@dataclass(frozen=True, slots=True)
class Meaning:
    symbol: Markup
    label: str
    definition: str = ""
    block: str = ""
    """The id of the block where it first appears."""


@dataclass(slots=True)
class Defined:
    """The symbols that the annex has used so far, by their LaTeX and label."""

    meanings: dict[tuple[str, str], Meaning] = field(default_factory=dict)
    in_annex: set[tuple[str, str]] = field(default_factory=set)
    """Those that a reader has seen who skips the remarks and the companion."""
    underlining: set[tuple[str, bool]] = field(default_factory=set)

    def knows(self, key: tuple[str, str], apart: bool) -> bool:
        return key in (self.meanings if apart else self.in_annex)

    def add(self, key: tuple[str, str], meaning: Meaning, apart: bool) -> None:
        self.meanings[key] = meaning
        self.in_annex.update(() if apart else [key])

    def alphabetical(self) -> list[Meaning]:
        def letters(key: tuple[str, str]) -> str:
            return re.sub(r"\\(text|mathrm|hat)|[^a-z0-9]", "", key[0].lower())

        return [self.meanings[key] for key in sorted(self.meanings, key=letters)]


def first_on_page(page: Page) -> bool:
    """Whether this chapter has yet to say what an underlined digit is."""
    explained, key = page.state(Defined).underlining, (page.address, is_apart(page))
    first = key not in explained
    explained.add(key)
    return first


def legend_of(page: Page, subject: Subject, block: str, worded: Mapping[str, str]) -> list[Meaning]:
    """Every quantity of the formula; its full definition, and an index, only where it first appears.

    The author's own words, by the name of a quantity, take the place of its label and definition.
    """
    model, quantity, refs = subject.model, subject.quantity, subject.refs
    used = {q.name: q for q in (quantity, *(ref.quantity for ref in refs))}
    for name in worded:
        if name not in used:
            raise BijlageError(f"legend=: the formula has no '{name}'{nearest(name, used)}")
    forms: dict[str, list[str]] = {}
    for part in subject.parts:
        for name, others in latex.symbols_in(part.definition, quantity, model.blueprint, part.single).items():
            forms[name] = list(dict.fromkeys([*forms.get(name, ()), *others]))
    shifted = {ref.quantity.name for ref in refs if any(p.index and p.offset for p in ref.positions)}
    defined, apart, found = page.state(Defined), is_apart(page), []
    for q in used.values():
        general = symbols.symbol(q, model.dimensions)
        known = defined.knows((general, q.label), apart)
        label, more = (worded[q.name], "") if q.name in worded else (q.label, "" if known else q.definition)
        if q.symbol == symbols.text(q.label) and q.name not in worded:  # the label is its own symbol
            if not more:
                continue
            label, more = more, ""
        written = Markup(", ").join(map(page.math, forms.get(q.name, [general])))
        if not known:
            listed = written if q.name in shifted else page.math(general)
            defined.add((general, q.label), Meaning(listed, label, more, block), apart)
        found.append(Meaning(written, label, more))
    for letter, label in _letters(subject, used.values()):
        if not defined.knows((letter, label), apart):
            found.append(Meaning(page.math(letter), label, "", block))
            defined.add((letter, label), found[-1], apart)
    return found


def _letters(subject: Subject, used: Iterable[Quantity]) -> Iterator[tuple[str, str]]:
    """The indices in its symbols and under its sums, and the limit of a sum that is no index."""
    model, running = subject.model, {p.dimension for ref in subject.refs for p in ref.positions if p.index}
    running |= set(subject.quantity.per)
    running -= set.intersection(*(set(part.single) for part in subject.parts))
    for name in (d for q in used for d in symbols.placeholders(q.symbol) if d in q.per and d in running):
        yield model.dimensions[name].letter, model.dimensions[name].label
    for node in (node for part in subject.parts for node in walk(part.definition.body)):
        if isinstance(node, Aggregate) and (index := node.over.index).dimension.members:
            yield index.letter, index.dimension.label
            last = node.over.limits and node.over.limits[1].index
            if last and last.name == LAST:
                yield last.letter, model.language.say("formulas.last", letter=index.letter)
