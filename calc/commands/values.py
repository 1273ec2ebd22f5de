"""`bijlage values`: every figure of a case."""

from __future__ import annotations

import argparse

from calc.commands import options
from calc.review.listing import listing


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_case(parser)
    options.add_json(parser)


def run(args: argparse.Namespace) -> int:
    figures = listing(options.case_of(args))
    if args.json:
        options.print_json(figures)
        return 0
    width = min(60, max(map(len, figures), default=0))
    print("\n".join(f"{name:<{width}}  {figure['text']:>14}" for name, figure in figures.items()))
    return 0
