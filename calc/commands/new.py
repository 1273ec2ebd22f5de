"""`bijlage new`: a project of one's own, from one of the bundled annexes."""

from __future__ import annotations

import argparse
from pathlib import Path

from calc.case.project import Project, bundled_root
from calc.draft.project import draft_files, identifier, write_new
from calc.errors import BijlageError, nearest
from calc.language import DEFAULT, LANGUAGES

SOURCE = "wacc-drinkwater-2014"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", type=Path, metavar="DIR", help="the new project; its name gives the annex id"
    )
    parser.add_argument(
        "--from",
        dest="source",
        metavar="ID",
        default=SOURCE,
        help=f"the bundled annex whose method it takes (default: {SOURCE})",
    )
    parser.add_argument(
        "--language",
        choices=list(LANGUAGES),
        default=DEFAULT.code,
        help="of its words and numbers (default: nl)",
    )


def run(args: argparse.Namespace) -> int:
    bundled, root = Project(bundled_root()), args.folder.resolve()
    if args.source not in bundled.ids:
        raise BijlageError(f"unknown annex '{args.source}'{nearest(args.source, bundled.ids)}")
    language = LANGUAGES[args.language]
    id = identifier(root.name, bundled.ids, language)
    write_new(
        root,
        draft_files(bundled.case(args.source, language), id, language.say("draft.title", name=root.name)),
    )
    print(f"Made the draft '{id}' in {args.folder}. There:")
    print(f"  data/{id}/  holds the title and the inputs to replace")
    print(f"  docs/{id}/  holds the chapters to write")
    print("  bijlage serve  previews it, and bijlage build makes the site, the PDF and the workbook")
    return 0
