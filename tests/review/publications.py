"""Fictional publications, printed from unrounded inputs that are drawn from a seed.

The figures are worked out here, in exact fractions and without Bijlage. Run as a module, it counts how
many planted misprints of each size the check catches.
"""

import math
import random
import statistics
import tempfile
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from calc.case.project import Project
from calc.review.check import check

YEARS = ("a", "b", "c")
CASE = """\
format: 1
title: Verzonnen publicatie
publication: verzonnen
decimal: ","
columns: [a, b, c]
dimensions:
  peer: {{label: Onderneming, table: peers.csv}}
  country: {{label: Land, members: [NL, DE]}}
inputs:
  raw: {{label: Ruwe bèta, symbol: b, per: peer, table: peers.csv, kind: observed, source: s}}
  debt: {{label: Schuld, symbol: g, unit: percent, per: peer, table: peers.csv, kind: observed, source: s}}
  bond: {{label: Rente, symbol: r, unit: percent, per: [country, column], table: years.csv,
    column: {{a: a, b: b, c: c}}, kind: observed, source: s}}
  gearing: {{per: column, table: gearing.csv, kind: observed, source: s}}
  debt_premium: {{value: "{debt_premium}", kind: observed, source: s}}
  market_risk_premium: {{value: "{market_risk_premium}", kind: observed, source: s}}
  inflation: {{value: "{inflation}", kind: observed, source: s}}
  transaction_costs: {{value: "0,15%", kind: adopted, source: s}}
  tax_rate: {{value: 25%, kind: adopted, source: s}}
computed:
  risk_free_rate: {{formula: mean, with: {{of: bond, over: country}}}}
  unlevered_beta: {{with: {{equity_beta: raw, gearing: "debt"}}}}
  asset_beta: {{formula: {average}, with: {{of: unlevered_beta, over: peer}}}}
  total_debt_premium: {{}}
  cost_of_debt: {{}}
  equity_beta: {step}
  market_return: {{}}
  cost_of_equity: {{}}
  wacc_nominal: {{}}
  wacc_real: {{}}
  wacc: {{formula: same, with: {{of: wacc_real}}, round: {{decimals: 1, kind: adopted, source: s}}}}
"""


def steps(value, places):
    """In units of the last place, half away from zero."""
    return math.floor(abs(Fraction(value)) * 10**places + Fraction(1, 2)) * (1 if value >= 0 else -1)


def text(units, places, percent):
    return (
        f"{units / 10 ** (places - 2 * percent):.{places - 2 * percent}f}".replace(".", ",") + "%" * percent
    )


def printed(value, places, percent=True):
    return text(steps(value, places), places, percent)


@dataclass
class Publication:
    files: dict
    figures: dict
    """By name: the printed figure in units of its last place, that place, and whether it is a rate."""

    def write(self, folder, misprints=None):
        """`misprints` gives for a name how many units its printed figure is off."""
        folder.mkdir(parents=True, exist_ok=True)
        rows = "".join(
            f"Tabel 1;{name};{text(units + (misprints or {}).get(name, 0), places, percent)}\n"
            for name, (units, places, percent) in self.figures.items()
        )
        for name, content in {**self.files, "published.csv": f"source;name;printed\n{rows}"}.items():
            (folder / name).write_text(content, encoding="utf-8")
        return folder


def publication(seed):
    """With a mean or a median, with or without a rounding step, and sometimes with inputs on a tie."""
    chance = random.Random(seed)
    extra = chance.choice([1, 6])

    def draw(low, high, places):
        scale = 10 ** (places + extra)
        return Fraction(chance.randint(int(low * scale), int(high * scale)), scale)

    peers = {f"P{n}": (draw(0.6, 0.75, 2), draw(0.4, 0.5, 2)) for n in range(chance.randint(3, 12))}
    bonds = {country: {year: draw(-0.005, 0.04, 4) for year in YEARS} for country in ("NL", "DE")}
    gearings = {year: draw(0.4, 0.75, 2) for year in YEARS}
    spread, premium, inflation = draw(0.005, 0.015, 4), draw(0.04, 0.06, 3), draw(0.005, 0.025, 3)
    average, rounds = chance.choice(["mean", "median"]), chance.random() < 0.4
    kept = Fraction(3, 4)

    betas = {f"unlevered_beta[{p}]": b * (1 - g) / (1 - g + kept * g) for p, (b, g) in peers.items()}
    betas["asset_beta"] = asset = getattr(statistics, average)(betas.values())
    figures = {}
    for year, gearing in gearings.items():
        rate, beta = (bonds["NL"][year] + bonds["DE"][year]) / 2, asset * (1 + kept * gearing / (1 - gearing))
        betas[f"equity_beta[{year}]"] = beta = Fraction(steps(beta, 2), 100) if rounds else beta
        debt, equity = rate + spread + Fraction(15, 10_000), rate + beta * premium
        nominal = gearing * debt + (1 - gearing) * equity / kept
        real = (1 + nominal) / (1 + inflation) - 1
        rates = {
            "risk_free_rate": rate,
            "cost_of_debt": debt,
            "cost_of_equity": equity,
            "wacc_nominal": nominal,
        }
        figures |= {f"{name}[{year}]": (steps(value, 4), 4, True) for name, value in rates.items()}
        figures[f"wacc[{year}]"] = (steps(real, 3), 3, True)
    figures = {name: (steps(value, 2), 2, False) for name, value in betas.items()} | figures

    files = {
        "case.yml": CASE.format(
            debt_premium=printed(spread, 4),
            market_risk_premium=printed(premium, 3),
            inflation=printed(inflation, 3),
            average=average,
            step="{round: {decimals: 2, kind: adopted, source: s}}" if rounds else "{}",
        ),
        "peers.csv": "peer;raw;debt\n"
        + "".join(f"{p};{printed(b, 2, False)};{printed(g, 2)}\n" for p, (b, g) in peers.items()),
        "years.csv": "country;a;b;c\n"
        + "".join(f"{c};{';'.join(printed(r, 4) for r in rates.values())}\n" for c, rates in bonds.items()),
        "gearing.csv": "column;gearing\n" + "".join(f"{y};{printed(g, 2)}\n" for y, g in gearings.items()),
    }
    return Publication(files, figures)


def judged(source, folder, misprints=None):
    """The findings by name."""
    source.write(folder, misprints)
    return {finding.published.name: finding for finding in check(Project(folder).case(folder)).findings}


def planted(seed, size, folder):
    """What becomes of one misprint of so many units: `accused`, `named` in a conflict, or `missed`."""
    source, chance = publication(seed), random.Random(f"{seed} {size}")
    name = chance.choice(list(source.figures))
    findings = judged(source, folder, {name: chance.choice([-size, size])})
    accused = [finding for finding in findings.values() if finding.verdict == "differs"]
    if findings[name] in accused:
        return "accused"
    return "named" if any(cell.name == name for f in accused for cell, _ in f.conflicts) else "missed"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for size in (1, 2, 3, 5):
            print(size, Counter(planted(seed, size, Path(scratch)) for seed in range(100)))
