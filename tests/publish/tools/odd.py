"""A case with every kind of node, formulas of its own, a missing input and names that look like code."""

from calc.case.project import Project
from calc.language import DEFAULT
from tests.support import write_files

NAMES = ["=1+1", "R&D <b>", "@SUM(A1)", "Énergie 50%_$ {{ x }}", "-min", "a|b #1/2"]

CASE = """\
format: 1
title: "=Proef & <i>zo</i>"
short_title: Proef
fictional: Alles is verzonnen.
dimensions:
  peer: {label: Onderneming, letter: i, table: peers.csv, removable: true}
inputs:
  risk_free_rate: {value: "2,00%", kind: observed, source: "=HYPERLINK(A1)"}
  total_debt_premium: {value: "1,00%", kind: observed, source: "<script>alert(1)</script>"}
  market_risk_premium: {value: "5,00%", kind: observed, source: randnummer 2}
  gearing: {value: 50%, kind: adopted, source: randnummer 3}
  tax_rate: {value: 0%, kind: assumed, source: omdat het kan}
  peer_beta: {label: Bèta, symbol: "b_{<peer>}", per: peer, table: peers.csv, kind: observed, source: Tabel 1}
  skew: {label: Scheefheid, symbol: s, value: "0,50", kind: assumed, source: verzonnen}
  secret: {label: Geheim, symbol: z, per: peer, missing: de geheime reeks}
computed:
  equity_beta:
    formula: median
    with: {of: peer_beta, over: peer}
    round: {decimals: 2, kind: assumed, source: zo}
  market_return: {}
  plain_equity: {formula: cost_of_equity, label: Zonder opslag, symbol: k}
  premium: {}
  cost_of_equity: {formula: sum_of, with: {first: plain_equity, second: premium}}
  cost_of_debt: {}
  wacc_nominal: {}
  wacc: {formula: same, with: {of: wacc_nominal}, round: {decimals: 1, kind: adopted, source: slot}}
  growth: {}
  signs: {}
  chance: {}
  secret_mean: {formula: mean, with: {of: secret, over: peer}, label: Geheim gemiddelde, symbol: m}
  secret_count: {formula: count, label: Aantal, symbol: n, with: {of: secret, over: peer}}
"""

FORMULAS = """\
from calc.formula import *

@formula(Quantity("premium", "Opslag voor asymmetrisch risico", "a", PERCENT))
def premium(skew: Term, market_risk_premium: Term):
    return skew * market_risk_premium / 10

@formula(Quantity("growth", "Groei", "x", PERCENT))
def growth(peer_beta: Term, skew: Term, peer: Index):
    left = sum_over(peer, Call("sqrt", (peer_beta,)) * (1 + UNKNOWN) ** 3)
    return Equation(left, sum_over(peer, peer_beta + skew))

@formula(Quantity("signs", "Tekens", "t"))
def signs(skew: Term, gearing: Term, peer_beta: Term, peer: Index):
    tower = skew ** (gearing**2) - (-skew) ** 2 + -(skew**2) * -2
    return tower - (skew - (gearing - 1)) / (skew * (3 / gearing)) + product_over(peer, 1 + peer_beta)

@formula(Quantity("chance", "Kans", "p", decimals=6))
def chance(skew: Term):
    return Call("f_tail", (skew * 3, skew * 0 + 2, skew * 0 + 11))
"""


def odd_files(names=NAMES):
    rows = "".join(f"{name};0,{41 + n % 50}\n" for n, name in enumerate(names))
    return {
        "data/proef/case.yml": CASE,
        "data/proef/formulas.py": FORMULAS,
        "data/proef/peers.csv": f"peer;peer_beta\n{rows}",
    }


def odd_case(root, names=NAMES):
    return Project.find(write_files(root, odd_files(names))).case("proef")


def with_unit(digits, cell):
    """As a case file writes it: only a rate names its unit."""
    unit = cell.quantity.unit
    return digits + (DEFAULT.affixes(unit)[1] if unit.is_rate else "")
