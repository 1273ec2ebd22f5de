"""Copies of the bundled project to measure on, so that the checkout stays as it is."""

from __future__ import annotations

import re
import shutil
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GAS, REPORT, WATER = "xfactor-gas-2011", "validatie-tennet-2008", "wacc-drinkwater-2014"


def copied(root: Path) -> Path:
    for folder in ("data", "docs"):
        shutil.copytree(ROOT / folder, root / folder)
    return root


def raise_tax_rate(case: Path, hundredths: int = 1) -> None:
    """Change an input that moves the WACC, by hundredths of a percentage point."""
    file = case / "case.yml"

    def raised(found: re.Match[str]) -> str:
        return found[1] + f"{float(found[2].replace(',', '.')) + hundredths / 100:.2f}%".replace(".", ",")

    pattern = r'(?s)(\n  tax_rate:.*?value: "?)([\d,]+)%'
    text, changes = re.subn(pattern, raised, file.read_text(encoding="utf-8"), count=1)
    if not changes:
        raise SystemExit(f"{file} has no tax rate to change")
    file.write_text(text, encoding="utf-8")


def raise_inflation(case: Path) -> None:
    """Change the x-factor's price index, which moves nearly all its figures."""
    file = case / "cpi.csv"
    header, *lines = file.read_text(encoding="utf-8").split()
    raised = [
        f"{year},{float(cpi.removesuffix('%')) + 0.1:.1f}%"
        for year, cpi in (line.split(",") for line in lines)
    ]
    file.write_text("\n".join([header, *raised, ""]), encoding="utf-8")


# An annex of the usual length, the one with the most formulas, and the longest.
CHANGES: dict[str, Callable[[Path], None]] = {
    WATER: raise_tax_rate,
    GAS: raise_inflation,
    REPORT: raise_tax_rate,
}


def pages(site: Path, annex: str = "*") -> int:
    """Of one PDF in the site, or of all together."""
    from pypdf import PdfReader

    return sum(len(PdfReader(file).pages) for file in site.rglob(f"{annex}.pdf"))
