"""The `bijlage` command. Exit 0 is success, 1 a failed check, 2 bad input or usage."""

from __future__ import annotations

import argparse
import importlib
import os
import sys
from collections.abc import Sequence
from types import ModuleType

from calc.commands.encoding import spell_out_what_is_lacking
from calc.errors import BijlageError
from calc.patches.stdlib import collect_rarely

# Each command is a module of calc.commands with `configure(parser)` and `run(args) -> int`.
# Only the one that is asked for is imported, which keeps `--help` and `values` quick.
COMMANDS = {
    "build": "build the site, with a PDF and a workbook per annex",
    "serve": "preview the site while you edit",
    "values": "print every figure of a case",
    "explain": "show how one figure follows from its sources",
    "check": "compare the computed figures with the published ones",
    "reconcile": "find unrounded inputs that give all published figures at once",
    "compare": "split the difference between two nominal WACCs over the parameters",
    "series": "show how a downloaded time series is read",
    "beta": "estimate an equity beta from prices",
    "new": "start a project of your own",
    "amend": "copy an annex as the draft of its next version",
    "diff": "show what differs between two versions of an annex",
}


def module_of(command: str) -> ModuleType:
    return importlib.import_module(f"calc.commands.{command}")


def parser_for(wanted: Sequence[str]) -> argparse.ArgumentParser:
    """The argument parser, with the options of the `wanted` commands filled in."""
    from calc import __version__

    parser = argparse.ArgumentParser(
        prog="bijlage", description="Publish WACC and x-factor annexes, computed from their data."
    )
    parser.add_argument("--version", action="version", version=f"bijlage {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if name in wanted:
            module = module_of(name)
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy's threads would only spin: we have no matrices
    words = list(sys.argv[1:] if argv is None else argv)
    collect_rarely(waited_for=words[:1] == ["serve"])
    spell_out_what_is_lacking()
    args = parser_for(words[:1]).parse_args(words)
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except BijlageError as error:
        for problem in error.problems:
            print(f"error: {problem}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # as in `bijlage values ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 130
    return status
