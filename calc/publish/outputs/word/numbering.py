"""Word's own numbering, made to show the numbers that the annex has."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from calc.publish.outputs.word.ooxml import node, part

FORMATS = {"1": "decimal", "a": "lowerLetter", "A": "upperLetter", "i": "lowerRoman", "I": "upperRoman"}
GAP = 170  # twips between a paragraph's number and its text
STEP = 360  # twips that a list is indented


@dataclass(slots=True)
class Numbering:
    """Each unbroken series of numbers is a list of its own, so that a gap in them survives."""

    levels: list[Element] = field(default_factory=list)
    series: dict[object, tuple[int, int]] = field(default_factory=dict)  # its list, and its next number

    def paragraph(self, label: str) -> Element:
        """The number in the margin. One such as "8a" is fixed, and the count goes on around it."""
        if re.fullmatch(r"[1-9][0-9]{0,3}", label):
            return self._next("paragraphs", int(label), "decimal", "%1", margin=True)
        return self._next(object(), 1, "decimal", label.replace("%", "\uff05"), margin=True)

    def item(self, series: object, number: int, kind: str | None) -> Element:
        """`kind` is the type of an HTML list, or None for a bullet."""
        if kind is None:
            return self._next(series, number, "bullet", "•")
        return self._next(series, number, FORMATS.get(kind, "decimal"), "%1.")

    def _next(self, series: object, number: int, format: str, text: str, *, margin: bool = False) -> Element:
        id, expected = self.series.get(series, (0, None))
        if number != expected:
            indent = node("w:ind", left=0, hanging=GAP) if margin else node("w:ind", left=STEP, hanging=STEP)
            level = node(
                "w:lvl",
                node("w:start", val=number),
                node("w:numFmt", val=format),
                node("w:lvlText", val=text),
                node("w:lvlJc", val="right" if margin else "left"),
                node("w:pPr", indent),
                node("w:rPr", node("w:color", val="545D68"), node("w:sz", val=17)) if margin else None,
                ilvl=0,
            )
            self.levels.append(level)
            id = len(self.levels)
        self.series[series] = id, number + 1
        return node("w:numPr", node("w:ilvl", val=0), node("w:numId", val=id))

    def xml(self) -> str:
        ids = range(1, len(self.levels) + 1)
        single = node("w:multiLevelType", val="singleLevel")
        kinds = [
            node("w:abstractNum", node("w:nsid", val=f"{id:08X}"), single, level, abstractNumId=id)
            for id, level in zip(ids, self.levels, strict=True)
        ]
        lists = [node("w:num", node("w:abstractNumId", val=id), numId=id) for id in ids]
        return part("w:numbering", kinds + lists)
