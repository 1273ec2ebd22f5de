"""Arguments and output that several commands share."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterable
from pathlib import Path

from calc.case.case import Case
from calc.case.doubts import open_doubts
from calc.case.project import Project
from calc.case.without import without
from calc.errors import BijlageError, Problem
from calc.review.pins import idle_pins

CASE_HELP = "an annex id, or the path of a case folder"


def add_case(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help=CASE_HELP)
    parser.add_argument(
        "--set",
        metavar="NAME=VALUE",
        action="append",
        default=[],
        help="pin a figure (without index: all its cells) or change a setting; may be repeated",
    )
    parser.add_argument(
        "--without",
        metavar="DIMENSION=MEMBER",
        action="append",
        default=[],
        help="leave out a member of a removable dimension, such as a peer; may be repeated",
    )
    parser.add_argument(
        "--as-printed", action="store_true", help="compute from the printed inputs, without unrounded.csv"
    )


def add_project(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "project",
        nargs="?",
        type=Path,
        metavar="PROJECT",
        help="the project's folder (default: the current project, or else the bundled annexes)",
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON alone, with rates as fractions")


def case_of(args: argparse.Namespace) -> Case:
    case = without_own_unrounded(args.case).as_printed if args.as_printed else Project.find().case(args.case)
    warn(case.warnings)
    changes = {}
    for change in args.set:
        name, found, value = change.rpartition("=")
        if not found or not name.strip():
            raise BijlageError(f"--set takes NAME=VALUE, such as gearing=60%, not '{change}'")
        if name.strip() in changes:
            raise BijlageError(f"--set gives '{name.strip()}' twice")
        changes[name.strip()] = value
    if changes:
        case = case.changed(changes)
        warn(doubt for doubt in open_doubts(case.model) if doubt not in case.warnings)
        warn(idle_pins(case.model))
    # Last, since a changed setting reads its inputs again, for every member.
    case = without(case, map(_member, args.without)) if args.without else case
    if (changes or args.without) and case.unrounded:
        print(
            f"note: this computes with our assumed digits behind {len(case.unrounded)} of the printed inputs "
            "(unrounded.csv); --as-printed computes without them",
            file=sys.stderr,
        )
    return case


def _member(text: str) -> tuple[str, str]:
    dimension, _, member = (part.strip() for part in text.partition("="))
    if not dimension or not member:
        raise BijlageError(f"--without takes DIMENSION=MEMBER, such as peer=Terna, not '{text}'")
    return dimension, member


def without_own_unrounded(wanted: str) -> Case:
    """The file is not even read, so a fault in it stands in nobody's way."""
    return Project(Project.find().root, unrounded=False).case(wanted)


def warn(problems: Iterable[Problem]) -> None:
    for problem in problems:
        print(f"warning: {problem}", file=sys.stderr)


def print_json(content: object) -> None:
    print(json.dumps(content, indent=2, allow_nan=False))
