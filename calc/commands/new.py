"""`bijlage new`: a project of one's own, from a bundled annex or from an annex of one's own."""

from __future__ import annotations

import argparse
from pathlib import Path

from calc.case.project import Project, bundled_root
from calc.draft.project import draft_files, identifier, write_new
from calc.draft.successor import own_annex, successor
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
        metavar="ID|PATH",
        default=SOURCE,
        help=f"the bundled annex whose method it takes (default: {SOURCE}), "
        "or the case folder of your own annex, which is copied with its chapters",
    )
    parser.add_argument(
        "--language",
        choices=list(LANGUAGES),
        help="of its words and numbers (default: nl)",
    )


def run(args: argparse.Namespace) -> int:
    bundled, root = Project(bundled_root()), args.folder.resolve()
    if args.source in bundled.ids:
        language = LANGUAGES[args.language or DEFAULT.code]
        id, notes = identifier(root.name, bundled.ids, language), []
        files = draft_files(
            bundled.case(args.source, language), id, language.say("draft.title", name=root.name)
        )
    elif (
        Path(args.source).name != args.source
        or Path(args.source).exists()
        or args.source in Project.find().ids
    ):
        case = own_annex(args.source)
        if args.language not in (None, case.language.code):
            raise BijlageError("your own chapters are not translated, so leave --language out")
        id = identifier(root.name, bundled.ids, case.language)
        copy = successor(case, id)
        files, notes = copy.files, copy.notes
    else:
        known = dict.fromkeys((*bundled.ids, *Project.find().ids))
        raise BijlageError(f"unknown annex '{args.source}'{nearest(args.source, known)}")
    write_new(root, files)
    print(f"Made the draft '{id}' in {args.folder}. There:")
    print(f"  data/{id}/  holds the title and the inputs to replace")
    print(f"  docs/{id}/  holds the chapters to write")
    print("  bijlage serve  previews it, and bijlage build makes the site, the PDF and the workbook")
    for note in notes:
        print(f"Note: {note}.")
    return 0
