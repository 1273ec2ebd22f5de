"""`bijlage build`: the site, with a PDF and a workbook per annex."""

from __future__ import annotations

import argparse
import signal
import sys
import time
from pathlib import Path

from calc.commands import options
from calc.errors import Place, Problem
from calc.publish.outputs.word import require_extra


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_project(parser)
    parser.add_argument("--out", type=Path, metavar="DIR", help="where the site goes (default: site)")
    parser.add_argument(
        "--annex",
        metavar="ID",
        action="append",
        default=[],
        help="build a site of this annex alone; may be repeated",
    )
    parser.add_argument("--no-pdf", action="store_true", help="leave out the PDFs")
    parser.add_argument("--word", action="store_true", help="also write docx/ID.docx; needs bijlage[word]")
    parser.add_argument(
        "--confidential",
        action="store_true",
        help="build the whole version, marked on every page (default folder: site-confidential)",
    )
    parser.add_argument("--no-cache", action="store_true", help="neither read nor write the cache")
    parser.add_argument(
        "--strict", action="store_true", help="fail if an annex departs from its publication unexplained"
    )


def run(args: argparse.Namespace) -> int:
    if args.word:
        require_extra()
    from calc.case.project import Project
    from calc.publish.build.building import NotStrictly, Options, build, default_folder
    from calc.publish.build.folders import folder_for
    from calc.publish.content.cache import Cache
    from calc.publish.outputs.site.settings import Settings

    start = time.monotonic()

    def progress(step: str) -> None:
        print(f"{time.monotonic() - start:5.1f} s  {step}", flush=True)

    def warn(problem: Problem) -> None:
        print(f"warning: {problem}", file=sys.stderr)

    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as after Ctrl-C
    root = Project.find(args.project).root
    settings = Settings.of(root)
    out = args.out.resolve() if args.out else default_folder(settings, confidential=args.confidential)
    cache = Cache(None if args.no_cache else folder_for(root))
    strict = args.strict or settings.values.get("strict") is True
    progress("reading the project")
    wanted = Options(
        cache,
        progress,
        warn,
        args.annex,
        pdf=not args.no_pdf,
        strict=strict,
        word=args.word,
        confidential=args.confidential,
    )
    try:
        build(root, out, wanted)
    except NotStrictly as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    progress(f"done: open {Place(out / 'index.html')}")
    return 0
