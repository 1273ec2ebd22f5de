"""`bijlage amend`: the next version of an annex, beside the one that it amends."""

from __future__ import annotations

import argparse
from pathlib import Path

from calc.case.project import Project, bundled_root
from calc.draft.amending import amendment
from calc.draft.project import write_new
from calc.errors import BijlageError, nearest


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help="the annex to amend, in the current project")
    parser.add_argument("new_id", metavar="NEW_ID", help="the id of the amended version")


def run(args: argparse.Namespace) -> int:
    project = Project.find()
    if project.root == bundled_root() and not Path.cwd().is_relative_to(project.root):
        raise BijlageError(
            "there is no project here; go to your project's folder, or start one with bijlage new"
        )
    if args.id not in project.ids:
        raise BijlageError(f"unknown annex '{args.id}'{nearest(args.id, project.ids)}")
    copy = amendment(project, args.id, args.new_id)
    write_new(project.root, copy.files)
    print(f"Made the draft '{args.new_id}', which amends '{args.id}'. Leave that one as it is.")
    print(f"  data/{args.new_id}/  holds the title and the inputs to change")
    print(f'  docs/{args.new_id}/  holds the chapters; insert a paragraph with par(number="8a")')
    print(f"  bijlage diff {args.id} {args.new_id}  shows what you have changed")
    for note in copy.notes:
        print(f"Note: {note}.")
    return 0
