"""`bijlage diff`: what differs between two versions of an annex."""

from __future__ import annotations

import argparse
from collections.abc import Sequence

from calc.case.case import Case
from calc.case.project import Project
from calc.commands import options
from calc.errors import Problem
from calc.publish.build.reading import passages_of
from calc.review import amendment
from calc.review.amendment import Change
from calc.review.redline import Revision, revisions
from calc.units import POINTS

_MARKED = {"kept": "{}", "removed": "[-{}-]", "added": "{{+{}+}}"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help=f"the earlier version: {options.CASE_HELP}")
    parser.add_argument("new", metavar="NEW", help="the later version")
    options.add_json(parser)


def run(args: argparse.Namespace) -> int:
    project = Project.find()
    old, new = project.case(args.old), project.case(args.new)
    options.warn(dict.fromkeys((*old.warnings, *new.warnings)))
    figures, text = amendment.changed_figures(old, new), _text(old, new)
    if args.json:
        options.print_json(
            {
                "figures": [
                    {"name": c.name, "old": c.old and c.old.number, "new": c.new and c.new.number}
                    for c in figures
                ],
                "paragraphs": [{"number": r.number, "change": r.change} for r in text if r.change],
            }
        )
        return 0
    once = [change for change in figures if change.name == change.cell.name]
    settings = amendment.changed_settings(old, new)
    sections = {
        "Inputs": _lines([c for c in once if c.is_input]),
        "Settings": [
            f"{name}  {now or 'removed'} (was: {was or 'none'})" for name, (was, now) in settings.items()
        ],
        "Computed in another way": amendment.changed_formulas(old, new),
        "Computed figures": _lines([c for c in once if not c.is_input and c.is_visible]),
        "What each change did to the result": _effects(old, new, figures),
        "Text, with [-deletions-] and {+insertions+}": [
            _redline(r) for r in text if r.change or r.earlier_number
        ],
    }
    found = ["\n  ".join([title, *lines]) for title, lines in sections.items() if lines]
    print("\n\n".join(found) or "Nothing has changed.")
    return 0


def _text(old: Case, new: Case) -> list[Revision]:
    before, after = passages_of(old), passages_of(new)
    if bool(before) != bool(after):
        options.warn([Problem(f"'{(new if before else old).id}' has no chapters, so no text is compared")])
    return revisions(before, after) if before and after else []


def _lines(changes: Sequence[Change]) -> list[str]:
    width = min(60, max((len(change.name) for change in changes), default=0))
    return [
        f"{c.name:<{width}}  {c.new.shown if c.new else 'removed':>14} "
        + (f"(was: {c.old.shown})" if c.old else "(new)")
        for c in changes
    ]


def _effects(old: Case, new: Case, figures: Sequence[Change]) -> list[str]:
    lines = []
    for effect in amendment.effects(old, new, figures):
        unit = effect.new.quantity.unit
        lines.append(f"{effect.new.name}  {effect.new.text} (was: {effect.old.text})")
        rest = [("rounding", effect.rounding), ("other", effect.other)]
        for name, share in (*effect.inputs.items(), *(part for part in rest if part[1])):
            moved = (
                new.language.change(share, POINTS, 3) if unit.is_rate else new.language.change(share, unit)
            )
            lines.append(f"  {name:<24}  {moved:>14}")
    return lines


def _redline(revision: Revision) -> str:
    was = f" (was: {revision.earlier_number})" if revision.earlier_number else ""
    name = f"paragraph {revision.number}{was}" if revision.number else "unnumbered"
    if revision.change is None:
        return f"{name} renumbered"
    words = " ".join(_MARKED[kind].format(words) for kind, words in revision.pieces())
    return f"{name} {revision.change}: {words}"
