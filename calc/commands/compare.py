"""`bijlage compare`: the difference between two WACCs, split over the parameters."""

from __future__ import annotations

import argparse

from calc.case.project import Project
from calc.commands import options
from calc.review.compare import compare, side, split_column
from calc.units import PERCENT, POINTS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("first", metavar="CASE[:COLUMN]", help=f"the WACC to start from: {options.CASE_HELP}")
    parser.add_argument("second", metavar="CASE[:COLUMN]", help="the WACC to arrive at")
    options.add_json(parser)


def run(args: argparse.Namespace) -> int:
    project = Project.find()
    first, second = (
        side(project.case(c), column) for c, column in map(split_column, (args.first, args.second))
    )
    options.warn(dict.fromkeys((*first.case.warnings, *second.case.warnings)))
    found, language = compare(first, second), first.case.language
    unit = PERCENT if first.cell.quantity.unit.is_rate else first.cell.quantity.unit
    if args.json:
        options.print_json({"difference": found.difference, "contributions": found.contributions})
        return 0
    print(f"from {language.number(first.cell.value, unit, 3)}  {args.first}")
    print(f"to   {language.number(second.cell.value, unit, 3)}  {args.second}\n")
    for name, value in {**found.contributions, "difference": found.difference}.items():
        print(f"{name:<20}  {language.change(value, POINTS if unit.is_rate else unit, 3):>14}")
    return 0
