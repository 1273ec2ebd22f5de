"""Two versions of a text: which passages belong together, and which words went in and out."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import product
from typing import Literal

ALIKE = 0.6  # the share of their words that two passages have in common, if one is the other rewritten
CONTEXT = 25  # the words that stay at either end of a long stretch without a change
Kind = Literal["kept", "removed", "added"]


@dataclass(frozen=True, slots=True)
class Passage:
    """A numbered paragraph with all that follows it; or a heading, a caption or text without a number."""

    number: str | None
    text: str


@dataclass(frozen=True, slots=True)
class Revision:
    old: Passage | None
    new: Passage | None

    @property
    def number(self) -> str | None:
        """In the new version; of a passage that was removed, in the old."""
        passage = self.new or self.old
        return passage.number if passage else None

    @property
    def change(self) -> Literal["added", "removed", "changed"] | None:
        if self.old is None or self.new is None:
            return "removed" if self.old else "added"
        return None if self.old.text == self.new.text else "changed"

    @property
    def earlier_number(self) -> str | None:
        """The number that it had, if that is another."""
        return self.old.number if self.old and self.new and self.old.number != self.new.number else None

    def pieces(self) -> Iterator[tuple[Kind, str]]:
        before, after = (passage.text.split() if passage else [] for passage in (self.old, self.new))
        matcher = SequenceMatcher(None, before, after, autojunk=False)
        for tag, start, end, first, last in matcher.get_opcodes():
            if tag == "equal":
                yield "kept", " ".join(_shortened(before[start:end]))
            elif end > start:
                yield "removed", " ".join(before[start:end])
            if last > first and tag != "equal":
                yield "added", " ".join(after[first:last])


def revisions(old: Sequence[Passage], new: Sequence[Passage]) -> list[Revision]:
    """Every passage of either version, in reading order.

    Passages are paired by their words before their numbers, so that taking one out does not change the rest.
    """
    earlier: dict[int, int] = {}  # by place in the new version

    def pair(likeness: Callable[[Passage, Passage], float]) -> None:
        free = sorted(set(range(len(old))) - set(earlier.values()))
        open_ = [n for n in range(len(new)) if n not in earlier]
        scored = [(-score, n, o) for n, o in product(open_, free) if (score := likeness(old[o], new[n]))]
        taken: set[int] = set()
        for _, n, o in sorted(scored):
            if n not in earlier and o not in taken:
                earlier[n] = o
                taken.add(o)

    pair(lambda a, b: a == b)
    pair(lambda a, b: a.text == b.text and bool(a.number) == bool(b.number))
    pair(_likeness)
    pair(lambda a, b: a.number is not None and a.number == b.number)
    for n, passage in enumerate(new):  # what has no number is known by its place
        o = earlier.get(n - 1, len(old)) + 1 if n else 0
        unpaired = n not in earlier and o < len(old) and o not in earlier.values()
        if unpaired and passage.number is None and old[o].number is None:
            earlier[n] = o

    kept = set(earlier.values())

    def removed_after(place: int) -> Iterator[Revision]:
        while (place := place + 1) < len(old) and place not in kept:
            yield Revision(old[place], None)

    found = list(removed_after(-1))
    for n, passage in enumerate(new):
        found.append(Revision(old[earlier[n]] if n in earlier else None, passage))
        found += removed_after(earlier[n]) if n in earlier else ()
    return found


def _shortened(words: list[str]) -> list[str]:
    return [*words[:CONTEXT], "[…]", *words[-CONTEXT:]] if len(words) > 3 * CONTEXT else words


def _likeness(old: Passage, new: Passage) -> float:
    """Zero for passages that have too little in common. Of two that are as alike, the same number wins."""
    matcher = SequenceMatcher(None, old.text.split(), new.text.split(), autojunk=False)
    if bool(old.number) != bool(new.number) or matcher.quick_ratio() < ALIKE or matcher.ratio() < ALIKE:
        return 0.0
    return matcher.ratio() + (0.1 if old.number == new.number else 0.0)
