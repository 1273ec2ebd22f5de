"""What the symbols mean: beside a formula ("waarbij"), and as a list for the whole annex."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from calc.errors import BijlageError, nearest
from calc.formula.notation import latex, symbols
from calc.formula.tree import Aggregate, Ref, walk
from calc.publish.content.authorship import is_apart
from calc.publish.content.figures.formula_block import Subject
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
    marks: set[tuple[str, str, bool]] = field(default_factory=set)

    def knows(self, key: tuple[str, str], apart: bool) -> bool:
        return key in (self.meanings if apart else self.in_annex)

    def add(self, key: tuple[str, str], meaning: Meaning, apart: bool) -> None:
        self.meanings[key] = meaning
        self.in_annex.update(() if apart else [key])

    def alphabetical(self) -> list[Meaning]:
        def letters(key: tuple[str, str]) -> str:
            return re.sub(r"\\(text|mathrm|hat)|[^a-z0-9]", "", key[0].lower())

        return [self.meanings[key] for key in sorted(self.meanings, key=letters)]


def first_on_page(page: Page, mark: str) -> bool:
    """Whether this mark has yet to be explained in this chapter."""
    explained, key = page.state(Defined).marks, (mark, page.address, is_apart(page))
    first = key not in explained
    explained.add(key)
    return first


def legend_of(page: Page, subject: Subject, block: str, worded: Mapping[str, str]) -> list[Meaning]:
    """Every quantity of the formula; its full definition, and an index, only where it first appears.

    The author's own words, by the name of a quantity, take the place of its label and definition.
    """
    model, quantity, definition = subject.model, subject.quantity, subject.definition
    nodes = list(walk(definition.body))
    used = {q.name: q for q in (quantity, *definition.operands)}
    for name in worded:
        if name not in used:
            raise BijlageError(f"legend=: the formula has no '{name}'{nearest(name, used)}")
    forms = latex.symbols_in(definition, quantity, model.blueprint, subject.single)
    running = {
        *quantity.per,
        *(p.dimension for n in nodes if isinstance(n, Ref) for p in n.positions if p.index),
    } - subject.single.keys()
    lettered = (d for q in used.values() for d in symbols.placeholders(q.symbol) if d in q.per)
    indices = [model.dimensions[d].index for d in lettered if d in running]
    indices += [
        node.over.index for node in nodes if isinstance(node, Aggregate) and node.over.index.dimension.members
    ]
    shifted = {
        n.quantity.name
        for n in nodes
        if isinstance(n, Ref) and any(p.index and p.offset for p in n.positions)
    }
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
    for index in indices:
        if not defined.knows(key := (index.letter, index.dimension.label), apart):
            found.append(Meaning(page.math(index.letter), index.dimension.label, "", block))
            defined.add(key, found[-1], apart)
    return found
