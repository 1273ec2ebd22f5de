"""`bijlage explain`: how one figure follows from its sources."""

from __future__ import annotations

import argparse

from calc.commands import options
from calc.review.explain import explain


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_case(parser)
    parser.add_argument("name", metavar="NAME", help="a figure, such as wacc or 'cost_of_debt[low]'")


def run(args: argparse.Namespace) -> int:
    print(explain(options.case_of(args), args.name))
    return 0
