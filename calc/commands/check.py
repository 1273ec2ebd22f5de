"""`bijlage check`: the verdict on every figure that a publication prints."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator

from calc.case.case import Case
from calc.case.project import Project
from calc.case.unrounded import typed
from calc.commands import options
from calc.review.check import check, warnings_of
from calc.review.findings import Finding, names
from calc.review.reasons import reason

MOST_INPUTS = 8


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", nargs="?", metavar="CASE", help=f"{options.CASE_HELP} (default: every annex)")
    options.add_json(parser)


def run(args: argparse.Namespace) -> int:
    project = Project.find()
    cases = [project.case(wanted) for wanted in (project.ids if args.case is None else [args.case])]
    options.warn(warning for case in cases for warning in warnings_of(case))
    if args.json:
        options.print_json([record(case, finding) for case in cases for finding in check(case).findings])
    else:
        print("\n".join(line for case in cases for line in _report(case)), flush=True)
    departures = [problem for case in cases for problem in check(case).departures]
    for problem in departures:
        print(f"failed: {problem}", file=sys.stderr)
    return 1 if departures else 0


def record(case: Case, finding: Finding) -> dict[str, object]:
    witness = finding.witness
    return {
        "annex": case.id,
        "source": finding.published.source,
        "name": finding.published.name,
        "printed": finding.published.printed.text,
        "computed": finding.computed,
        "verdict": finding.verdict,
        "note": reason(finding, case.model),
        "witness": {cell.name: value for cell, value in witness.inputs.items()} if witness else None,
        "conflicts": list(dict.fromkeys(cell.name for cell, _ in finding.conflicts)),
        "follows_from": [cell.name for cell, _ in finding.follows_from],
        "undecided": finding.undecided,
    }


def _report(case: Case) -> list[str]:
    """The counts, and a line for each finding that is not exact."""
    result = check(case)
    if not result.findings:
        return [f"{case.id}: no published figures to check"]
    counts = ", ".join(f"{count} {verdict}" for verdict, count in result.counts.items())
    return [f"{case.id}: {counts}", *(line(f) for f in result.findings if f.verdict != "exact")]


def line(finding: Finding) -> str:
    figure = finding.published
    start = f"  {finding.verdict:<16}  {figure.name} ({figure.source}): printed {figure.printed.text}"
    return f"{start}, {'; '.join(_grounds(finding))}"


def _grounds(finding: Finding) -> Iterator[str]:
    if finding.cell is None:
        yield "but the case has no such figure"
    elif finding.cell.missing:
        yield f"missing: {'; '.join(finding.cell.missing)}"
    else:
        yield "made by another method" if finding.computed is None else f"computed {finding.computed_text}"
    if finding.follows_from:
        yield f"follows from the printed {names(finding.follows_from)}"
    elif finding.witness:
        inputs = [f"{cell.name}={typed(cell, value)}" for cell, value in finding.witness.inputs.items()]
        yield "printed figure follows from " + (
            "; ".join(inputs) if len(inputs) <= MOST_INPUTS else f"{len(inputs)} inputs, which --json lists"
        )
    if finding.undecided:
        yield "UNDECIDED" + (f", against {names(finding.conflicts)}" if finding.conflicts else "")
    if finding.verdict == "differs":
        yield (
            f"cannot hold together with {names(finding.conflicts)}"
            if finding.conflicts
            else "proven by bounds"
        )
        yield "NOT acknowledged" if finding.departure or finding.doubt else "acknowledged"
