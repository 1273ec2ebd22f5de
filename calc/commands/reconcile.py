"""`bijlage reconcile`: one set of unrounded inputs that gives all printed figures at once."""

from __future__ import annotations

import argparse

from calc.case import published
from calc.case.unrounded import typed, write_unrounded
from calc.commands import options
from calc.commands.check import line, record
from calc.errors import BijlageError, Place
from calc.review.reconcile import reconcile


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help=options.CASE_HELP)
    options.add_json(parser)


def run(args: argparse.Namespace) -> int:
    case = options.without_own_unrounded(args.case)
    options.warn(case.warnings)
    if not case.published:
        raise BijlageError("there are no published figures to reconcile", Place(case.folder / published.FILE))
    found = reconcile(case)
    path = write_unrounded(case, found.inputs)
    if args.json:
        inputs = {cell.name: value for cell, value in found.inputs.items()}
        left_over = [record(case, finding) for finding in found.left_over]
        options.print_json(
            {"file": str(path), "inputs": inputs, "given": found.given, "left_over": left_over}
        )
    else:
        total = found.given + len(found.left_over)
        print(f"{case.id}: {found.given} of {total} printed figures hold at once")
        for cell, value in found.inputs.items():
            print(f"  {cell.name}: {cell.text} -> {typed(cell, value)}")
        if found.left_over:
            print("left over:", *map(line, found.left_over), sep="\n")
        print(f"wrote {Place(path)}")
    return int(any(finding.verdict != "differs" or finding.departure for finding in found.left_over))
