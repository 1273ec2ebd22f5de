"""What the symbols mean: beside a formula ("waarbij"), and as a list for the whole annex."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from calc.errors import BijlageError, nearest
from calc.formula.notation import latex, symbols
from calc.formula.tree import Aggregate, Ref, walk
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

    def alphabetical(self) -> list[Meaning]:
        def letters(key: tuple[str, str]) -> str:
            return re.sub(r"\\(text|mathrm|hat)|[^a-z0-9]", "", key[0].lower())

        return [self.meanings[key] for key in sorted(self.meanings, key=letters)]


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
    defined, found = page.state(Defined).meanings, []
    for q in used.values():
        general = symbols.symbol(q, model.dimensions)
        known = (general, q.label) in defined
        label, more = (worded[q.name], "") if q.name in worded else (q.label, "" if known else q.definition)
        if q.symbol == symbols.text(q.label) and q.name not in worded:  # the label is its own symbol
            if not more:
                continue
            label, more = more, ""
        if not known:
            defined[general, q.label] = Meaning(page.math(general), label, more, block)
        written = Markup(", ").join(map(page.math, forms.get(q.name, [general])))
        found.append(Meaning(written, label, more))
    for index in indices:
        if (key := (index.letter, index.dimension.label)) not in defined:
            defined[key] = Meaning(page.math(index.letter), index.dimension.label, "", block)
            found.append(defined[key])
    return found
