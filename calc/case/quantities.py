"""What a case file says a quantity is, over what its name already implies."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from calc.case.folder import Folder
from calc.errors import BijlageError, nearest
from calc.formula import Quantity
from calc.formula.indices import Dimension
from calc.formula.notation import symbols
from calc.inputs.yamlfile import Node
from calc.units import NUMBER, UNITS, Unit


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """What an entry of the case file can refer to."""

    folder: Folder
    dimensions: Mapping[str, Dimension]
    settings: Mapping[str, str]
    known: Mapping[str, Quantity]
    quantities: frozenset[str]
    """The names of the inputs and of what is computed."""


def read_quantity(name: str, node: Node, words: Vocabulary, unit: Unit = NUMBER) -> Quantity:
    if name not in words.known and "label" not in node:
        raise BijlageError(
            f"'{name}' has no 'label' and is not a well-known name{nearest(name, words.known)}"
        )
    label = node["label"].text
    base = words.known.get(name) or Quantity(name, label, symbols.text(label), unit)
    unit = UNITS[node["unit"].text] if "unit" in node else base.unit
    per = tuple(item.text for item in node["per"].listed) or base.per
    for dimension in per:
        if dimension not in words.dimensions:
            hint = nearest(dimension, words.dimensions)
            raise BijlageError(f"unknown dimension '{dimension}'{hint}", node["per"].place)
    if len(set(per)) < len(per):
        raise BijlageError(f"'{name}' names a dimension twice", node["per"].place)
    for placeholder in symbols.placeholders(node["symbol"].text):
        if placeholder not in (choices := {**words.dimensions, **words.settings}):
            cause = f"<{placeholder}> is no dimension or setting{nearest(placeholder, choices)}"
            raise BijlageError(cause, node["symbol"].place)
    limits = {k: words.folder.number(node[k], name, unit)[0] for k in ("minimum", "maximum") if k in node}
    return replace(
        base,
        label=label or base.label,
        symbol=node["symbol"].text or base.symbol,
        definition=node["definition"].text or base.definition,
        unit=unit,
        decimals=int(node["decimals"].text) if "decimals" in node else base.decimals,
        range=replace(base.range, **limits),
        per=per,
    )
