"""The doubts about a case's data, and those that its author has acknowledged."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from calc.case.estimates.spec import Doubted, Estimate
from calc.errors import Place, Problem
from calc.formula.cells import Origin
from calc.formula.model import Model
from calc.inputs.text import fold
from calc.inputs.yamlfile import Node
from calc.language import ENGLISH, Language


@dataclass(frozen=True, slots=True)
class Acknowledged:
    """It holds for one date, so that it cannot hide what a later download brings."""

    file: str
    column: str
    date: str
    reason: str
    place: Place

    def covers(self, doubt: Doubted, folder: Path) -> bool:
        named = folder / self.file.replace("\\", "/"), fold(self.column), self.date
        return named == (doubt.file, fold(doubt.column), str(doubt.day))


def read_acknowledged(node: Node) -> tuple[Acknowledged, ...]:
    return tuple(
        Acknowledged(
            item["file"].text, item["column"].text, item["date"].text, item["reason"].text, item.place
        )
        for item in node.listed
    )


def origin_of(
    found: Estimate,
    options: dict[str, str],
    folder: Path,
    language: Language,
    acknowledged: Sequence[Acknowledged],
) -> Origin:
    """How an estimate was made, with every doubt about its data, acknowledged or not."""
    from calc.case.estimates.wording import phrase  # it brings numpy

    texts, warnings, used = {one: found.words(one) for one in (language, ENGLISH)}, [], []
    for doubt in found.doubts:
        file = doubt.file.relative_to(folder).as_posix()
        own = [one for one in acknowledged if one.covers(doubt, folder)]
        used += [one.place for one in own]
        said = {
            "column": phrase("column", name=doubt.column, file=file),
            "day": doubt.day,
            "cause": doubt.cause,
        }
        reason = "; ".join(one.reason.rstrip(".") for one in own)
        key = "acknowledged" if own else "doubted"
        texts = {one: phrase(key, origin=text, reason=reason, **said)(one) for one, text in texts.items()}
        if not own:
            entry = (
                f"{{file: {_quoted(file)}, column: {_quoted(doubt.column)}, date: {doubt.day}, reason: ...}}"
            )
            warnings.append(
                Problem(f"{doubt}; if the data is right, list {entry} under `doubts`", Place(doubt.file))
            )
    return Origin(
        texts[language],
        texts[ENGLISH],
        options=tuple(options.items()),
        facts=tuple((name, fact(language)) for name, fact in found.facts.items()),
        doubts=tuple(warnings),
        acknowledged=tuple(used),
    )


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def open_doubts(model: Model) -> list[Problem]:
    return list(dict.fromkeys(doubt for origin in _origins(model) for doubt in origin.doubts))


def idle_acknowledgements(model: Model, acknowledged: Sequence[Acknowledged]) -> Iterator[Problem]:
    used = {place for origin in _origins(model) for place in origin.acknowledged}
    for one in acknowledged:
        if one.place not in used:
            cause = f"no estimate has a doubt about column '{one.column}' of {one.file} on {one.date}"
            yield Problem(f"{cause}; mend or remove this entry", one.place)


def _origins(model: Model) -> Iterator[Origin]:
    cells = (cell for name in model.blueprint.inputs for cell in model.cells(name).values())
    return (cell.given.origin for cell in cells if cell.given and cell.given.origin)
