"""The verdict on one printed figure, and whether the case owns up to it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from calc.case.published import Printed, Published
from calc.errors import Problem
from calc.formula.cells import Cell
from calc.units import decimals_needed

Verdict = Literal["exact", "rounding", "differs", "not_recomputable"]
Figure = tuple[Cell, Printed]


@dataclass(frozen=True, slots=True)
class Witness:
    """Inputs that read as the printed ones when rounded, and the value that they give the figure."""

    inputs: Mapping[Cell, float]
    value: float


@dataclass(frozen=True, slots=True)
class Finding:
    """The verdict on one figure in one place. `calc.review.reasons` puts it in words."""

    published: Published
    cell: Cell | None
    """From the printed inputs. None where the case no longer has it, as when a peer has been removed."""
    verdict: Verdict
    witness: Witness | None = None
    """For `rounding`: inputs that give the printed figure."""
    bounds: tuple[float, float] | None = None
    """For `differs`: no inputs take the figure outside these. None where the proof is another."""
    conflicts: tuple[Figure, ...] = ()
    """The printed figures with which it cannot hold, or with which it was not found to."""
    follows_from: tuple[Figure, ...] = ()
    """The printed figures before it that give it."""
    undecided: bool = False
    """Neither inputs that give it with the other figures were found, nor a proof that there are none."""
    excused: bool = False
    """It follows from differences that are all acknowledged."""
    rounded_on_the_way: bool = False
    """It conflicts with other figures, but follows if the author went on with a figure as it is printed."""

    @property
    def computed(self) -> float | None:
        """None where we have no value to hold against the printed one."""
        return self.cell.number if self.cell and self.verdict != "not_recomputable" else None

    @property
    def decimals(self) -> int:
        """For showing the computed value: as printed, and one more if it reads differently and has one."""
        printed = self.published.printed
        if self.computed is None or self.verdict == "exact":
            return printed.decimals
        return decimals_needed(self.computed, printed.unit, printed.decimals, printed.decimals + 1)

    @property
    def computed_text(self) -> str:
        printed, value = self.published.printed, self.computed
        return "" if value is None else printed.language.number(value, printed.unit, self.decimals)

    @property
    def note(self) -> str:
        """The case's own explanation, as long as it applies."""
        dormant = self.published.computed is not None and self.verdict != "differs"
        return "" if dormant or self.departure else self.published.note

    @property
    def departure(self) -> Problem | None:
        """Why this finding fails the check, if it does."""
        return self._problem(self._cause())

    @property
    def doubt(self) -> Problem | None:
        """What deserves a warning, and fails nothing."""
        figure = self.published
        if self.departure:
            return None
        if self.undecided:
            others = f" together with {names(self.conflicts)}" if self.conflicts else ""
            found = f"no inputs were found that give {figure.printed.text}{others}"
            return self._problem(f"is undecided: {found}, and no proof that there are none")
        if self.verdict == "rounding" and figure.computed:
            return self._problem("is explained by rounding; remove its 'computed' and 'note'")
        if self.rounded_on_the_way and not (figure.computed and figure.note):
            cause = f"follows only from the rounded {names(self.follows_from)}"
            return self._problem(f"{cause}; declare that rounding step, or acknowledge the difference")
        if self.verdict == "differs" and self.computed is None and not figure.note:
            return self._problem(f"cannot hold together with {names(self.conflicts)}; explain that in 'note'")
        return None

    def _problem(self, cause: str | None) -> Problem | None:
        figure = self.published
        return Problem(f"{figure.name} ({figure.source}) {cause}", figure.place) if cause else None

    def _cause(self) -> str | None:
        figure, stated, value = self.published, self.published.computed, self.computed
        if self.cell is None:
            return "is published, but the case has no such figure; remove the row or restore its inputs"
        if value is None:  # an acknowledgement may be waiting for a download
            return None
        moved = stated is not None and stated.side(value) != 0
        if self.verdict != "differs":
            stale = stated and (moved or self.verdict == "exact")
            return (
                f"no longer differs from {figure.printed.text}; remove its 'computed' and 'note'"
                if stale
                else None
            )
        if stated and moved:
            return f"is now {stated.like(value)}, but its note applies to {stated.text}"
        if (stated and figure.note) or self.excused or self.rounded_on_the_way:
            return None
        against = f", which cannot hold together with {names(self.conflicts)}" if self.conflicts else ""
        return (
            f"is computed as {self.computed_text} but printed as {figure.printed.text}{against}; "
            "if that is right, acknowledge it in the columns 'computed' and 'note'"
        )


def names(figures: tuple[Figure, ...], most: int = 6) -> str:
    """For a message."""
    listed = [f"{cell.name} = {printed.text}" for cell, printed in figures[:most]]
    return ", ".join(listed) + (f" and {len(figures) - most} more" if len(figures) > most else "")
