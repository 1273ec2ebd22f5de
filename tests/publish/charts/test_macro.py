import html
import re
import subprocess
import sys

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.publication import render
from calc.publish.content.cache import Cache
from tests.support import ROOT

CASE = """
format: 1
title: Proef
fictional: Alles is verzonnen.
accent: "#aa0033"
columns: {low: Laag, high: Hoog}
dimensions:
  peer:
    label: Onderneming
    letter: i
    members:
      a: {label: "R&D <b>", region: west}
      b: {label: Énergie, region: oost}
      c: {label: Cee, region: west}
  year: {label: Jaar, letter: t, from: 2011, to: 2013}
  loan: {label: Lening, letter: j, from: 2008, to: 2010}
  half: {label: Helft, letter: h, members: {x: eerst, y: later}}
inputs:
  beta:
    {label: Bèta, symbol: b, per: peer, kind: assumed, source: proef,
     values: {a: "0,40", b: "0,60", c: "0,20"}}
  size:
    label: Omvang
    symbol: s
    per: peer
    kind: assumed
    source: proef
    values: {a: "3", b: "5", c: {missing: de omvang van Cee}}
  revenue:
    label: Inkomsten
    symbol: I
    unit: euro
    per: [peer, year]
    kind: assumed
    source: proef
    values:
      a: {2011: "200", 2012: "220", 2013: "150"}
      b: {2011: "50", 2012: "60", 2013: "70"}
      c: {2011: "10", 2012: "10", 2013: "10"}
  rate: {label: Rente, symbol: r, unit: percent, per: loan, kind: assumed, source: proef,
         values: {2008: 4%, 2009: 2%, 2010: 1%}}
  risk_free_rate: {per: column, kind: assumed, source: proef, values: {low: "3,0%", high: "4,0%"}}
  debt_premium: {value: "1,0%", kind: assumed, source: proef}
computed:
  asset_beta: {formula: median, with: {of: beta, over: peer}}
  cost: {formula: sum_of, with: {first: risk_free_rate, second: debt_premium}, label: Kosten, symbol: k}
  wacc: {formula: mean, with: {of: cost, over: column}, label: WACC}
  stairs:
    label: Gemiddelde
    symbol: m
    cases:
      - {where: "half[x]", formula: mean, with: {of: rate, over: "loan[2008|2009]"}}
      - {where: "half[y]", formula: mean, with: {of: rate, over: "loan[2009|2010]"}}
"""


@pytest.fixture
def page_with(tmp_path):
    for folder in ("data/proef", "docs/proef"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "data/proef/case.yml").write_text(CASE, encoding="utf-8")
    (tmp_path / "docs/index.md").write_text("# Start\n", encoding="utf-8")

    def rendered(arguments, cache=None):
        text = f'# Proef\n\n{{{{ chart({arguments}, title="Titel", number="Figuur 2", source="eigen") }}}}\n'
        (tmp_path / "docs/proef/index.md").write_text(text, encoding="utf-8")
        documents = []
        render(Project(tmp_path), cache=cache, pdf=True, ready=documents.append)
        return documents[0].chapters[0].html

    return rendered


@pytest.mark.parametrize(
    ("arguments", "alt"),
    [
        (
            '"bars", "beta", line={"Mediaan": "asset_beta"}, sort=True',
            "Staafdiagram. Bèta: Énergie 0,60; R&D <b> 0,40; Cee 0,20. Mediaan: 0,40.",
        ),
        ('"bars", "size", over="peer[region=west]"', "Staafdiagram. Omvang: R&D <b> 3; Cee niet bekend."),
        (
            '"bars", "revenue", over="peer[b]"',
            "Staafdiagram. 2011: Énergie € 50. 2012: Énergie € 60. 2013: Énergie € 70.",
        ),
        (
            '"bars", ["cost", "wacc"], decimals=0',
            "Staafdiagram. Laag: Kosten 4%; WACC 5%. Hoog: Kosten 5%; WACC 5%.",
        ),
        (
            '"lines", "revenue", at={"peer": "a"}, indexed=True',
            "Lijndiagram van 2011 tot en met 2013. Index, 2011 = 100. "
            "Inkomsten: 2011 100,0; 2012 110,0; 2013 75,0.",
        ),
        (
            '"bands", ["cost"], line="wacc", decimals=1',
            "Diagram van bandbreedtes. Kosten: Laag 4,0%; Hoog 5,0%. WACC: 4,5%.",
        ),
        (
            '"bands", {"Alles": ["beta[c]", "beta[b]", "asset_beta"]}',
            "Diagram van bandbreedtes. Alles: Laag 0,20; Hoog 0,60; midden 0,40.",
        ),
        (
            '"staircase", "rate", line="stairs", decimals=1',
            "Trapjesdiagram. eerst: leningen uit 2008 tot en met 2009, gemiddeld 3,0%. "
            "later: leningen uit 2009 tot en met 2010, gemiddeld 1,5%. "
            "Rente: 2008 4,0%; 2009 2,0%; 2010 1,0%.",
        ),
        (
            '"scatter", ["size", "beta"]',
            "Spreidingsdiagram van 2 punten. Horizontaal: Omvang, van 3,00 tot 5,00. "
            "Verticaal: Bèta, van 0,40 tot 0,60. R&D <b>: 3,00 en 0,40. Énergie: 5,00 en 0,60.",
        ),
        (
            '"tree", "wacc", decimals=1',
            "Schema van de berekening. Bij meer dan één waarde achtereenvolgens: Laag, Hoog. "
            "WACC (4,5%) volgt uit: Kosten (4,0%; 5,0%). "
            "Kosten (4,0%; 5,0%) volgt uit: Risicovrije rente (3,0%; 4,0%), Rente-opslag (1,0%).",
        ),
    ],
)
def test_a_chart_holds_the_figures_of_the_case(page_with, arguments, alt):
    label = re.search(r'role="img" aria-label="([^"]*)"', page_with(arguments))[1]
    assert html.unescape(label).replace("\u00a0", " ") == f"Fictieve gegevens. {alt}"


def test_a_chart_has_its_caption_source_accent_and_fictional_mark(page_with):
    page = page_with('"bars", "beta"')
    for part in (
        'id="figuur-2"',
        "Figuur 2</span> Titel",
        "Bron: eigen.<",
        'fill="#aa0033"',
        ">R&amp;D &lt;b&gt;<",
    ):
        assert part in page
    assert page.count(">Fictieve gegevens</text>") == page.count("<svg") == 2


def test_a_cached_chart_follows_its_figures(page_with, tmp_path):
    page_with('"bars", "beta"', Cache(tmp_path / "cache"))
    (tmp_path / "data/proef/case.yml").write_text(CASE.replace("0,60", "0,77"), encoding="utf-8")
    page = page_with('"bars", "beta"', Cache(tmp_path / "cache"))
    assert ">0,77</text>" in page
    assert page == page_with('"bars", "beta"')


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ('"bar", "beta"', "did you mean 'bars'"),
        ('"bars", "betta"', "did you mean 'beta'"),
        ('"bars", []', "needs the name"),
        ('"bars", [""]', "names of quantities"),
        ('"bars", {"Twee": ["beta", "size"]}', "names of quantities"),
        ('"bars", "beta", line="wacc"', "cannot share an axis"),
        ('"bars", "beta", over="year"', "no figures over 'year'"),
        ('"bars", "beta", over="peer[region=wets]"', "did you mean 'west'"),
        ('"bars", "beta", at={"peer": "z"}', "peer has no member 'z'"),
        ('"bars", "beta", indexed=True', "takes no indexed="),
        ('"lines", "beta"', "no dimension of years"),
        ('"bands", "beta"', "two members of peer"),
        ('"staircase", "rate"', "as line= its mean"),
        ('"staircase", "rate", line="beta"', "is not computed from 'rate'"),
        ('"scatter", ["beta", "rate"]', "the same single dimension"),
        ('"tree", "beta"', "one result"),
    ],
)
def test_a_wrong_call_names_file_line_and_cause(page_with, arguments, cause):
    with pytest.raises(BijlageError, match=rf"index\.md:3: .*{cause}"):
        page_with(arguments)


def test_matplotlib_is_imported_only_to_draw():
    script = "import sys, calc.publish.content.macros; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0
