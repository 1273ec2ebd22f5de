"""Copies of the fictional sector, and ways to change them."""

import csv
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from tests.support import ROOT

ANNEX = "xfactor-gas-2011"
TABLES = ("assets", "connection_fees", "corrections", "cpi", "elements", "opex", "tariffs", "volumes")


def expected(reading):
    """The figures of a separate implementation, on the shipped sector with a WACC of 6.2%."""
    with Path(__file__).with_name("expected.csv").open(encoding="utf-8") as file:
        return {row["name"]: float(row[reading]) for row in csv.DictReader(file)}


def figures(model, names):
    return {name: model.cell(name).value for name in names}


@dataclass(frozen=True)
class Sector:
    folder: Path

    @classmethod
    def copied_to(cls, root):
        return cls(shutil.copytree(ROOT / "data" / ANNEX, root / "data" / ANNEX))

    @property
    def root(self):
        return self.folder.parent.parent

    def rows(self, table):
        return list(csv.DictReader((self.folder / f"{table}.csv").read_text(encoding="utf-8").splitlines()))

    def write(self, table, rows):
        path = self.folder / f"{table}.csv"
        header = path.read_text(encoding="utf-8").splitlines()[0].split(",")
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, header)
            writer.writeheader()
            writer.writerows(rows)

    def replace(self, file, pattern, new):
        """Replace a regular expression, in which ^ and $ hold for each line."""
        path = self.folder / file
        text, count = re.subn(pattern, new, path.read_text(encoding="utf-8"), flags=re.MULTILINE)
        assert count, f"{file} does not hold {pattern!r}"
        path.write_text(text, encoding="utf-8")

    def drop(self, unwanted):
        """Remove from every table the rows whose text matches."""
        for table in TABLES:
            self.write(table, [r for r in self.rows(table) if not re.search(unwanted, ",".join(r.values()))])

    def model(self, **changes):
        case = Project(self.root).case(self.folder)
        return (case.changed(changes) if changes else case).model

    def faults(self, **changes):
        with pytest.raises(BijlageError) as raised:
            self.model(**changes)
        return _texts(raised.value.problems)

    def warnings(self):
        return _texts(Project(self.root).case(self.folder).warnings)


def _texts(problems):
    return [f"{p.place.file.name}:{p.place.line}: {p.message}" for p in problems]
