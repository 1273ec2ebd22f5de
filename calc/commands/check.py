"""`bijlage check`: the verdict on every figure that a publication prints."""

from __future__ import annotations

import argparse
import sys

from calc.case.case import Case
from calc.case.project import Project
from calc.commands import options
from calc.review.check import Finding, check
from calc.review.reasons import reason


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", nargs="?", metavar="CASE", help=f"{options.CASE_HELP} (default: every annex)")
    options.add_json(parser)


def run(args: argparse.Namespace) -> int:
    project = Project.find()
    cases = [project.case(wanted) for wanted in (project.ids if args.case is None else [args.case])]
    options.warn(warning for case in cases for warning in case.warnings)
    if args.json:
        options.print_json([_record(case, finding) for case in cases for finding in check(case).findings])
    else:
        print("\n".join(line for case in cases for line in _report(case)), flush=True)
    departures = [problem for case in cases for problem in check(case).departures]
    for problem in departures:
        print(f"failed: {problem}", file=sys.stderr)
    return 1 if departures else 0


def _record(case: Case, finding: Finding) -> dict[str, object]:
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
    }


def _report(case: Case) -> list[str]:
    """The counts, and a line for each finding that is not exact."""
    result = check(case)
    if not result.findings:
        return [f"{case.id}: no published figures to check"]
    counts = ", ".join(f"{count} {verdict}" for verdict, count in result.counts.items())
    lines = [f"{case.id}: {counts}"]
    for finding in result.findings:
        if finding.verdict != "exact":
            figure = finding.published
            start = f"  {finding.verdict:<16}  {figure.name} ({figure.source}): printed {figure.printed.text}"
            lines.append(f"{start}, {_grounds(finding)}")
    return lines


def _grounds(finding: Finding) -> str:
    if finding.cell is None:
        return "but the case has no such figure"
    if finding.cell.missing:
        return f"missing: {'; '.join(finding.cell.missing)}"
    if witness := finding.witness:
        why = "printed figure follows from " + "; ".join(
            f"{c.name}={witness.typed(c)}" for c in witness.inputs
        )
    else:
        why = "proven by bounds" if finding.bounds else "a seeded search found no inputs that give it"
        why += "; NOT acknowledged" if finding.departure else "; acknowledged"
    return f"computed {finding.computed_text}; {why}"
