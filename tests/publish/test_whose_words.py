"""What is marked as ours or as invented, whose definitions a legend has, and words that follow the data."""

import re

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.support import tiny_project, write_files

CASE = """\
format: 1
title: Proef
publication: Een verzonnen besluit
settings: {term: 10}
columns: {old: Bestaand, new: Nieuw}
dimensions:
  peer:
    label: Bedrijf
    members: {a: {label: R&D, land: Spanje}, b: {label: Bee, land: Italië}, c: {label: Cee, land: Spanje}}
  year: {label: Jaar, from: 2011, to: 2015}
inputs:
  rate: {label: Rente, symbol: r, per: year, kind: observed, source: proef,
         values: {2011: 1, 2012: 2, 2013: 3, 2014: 4, 2015: 5}}
  fee: {label: Opslag, symbol: o, definition: onze uitleg, per: column, values: {old: 1, new: 2},
        kind: adopted, source: proef}
  size: {label: Omvang, symbol: s, per: peer, values: {a: 1, b: 2, c: 3}, kind: assumed, source: proef}
computed:
  recent: {label: Recent, symbol: m, expr: "mean(rate, over=year[2013|2014|2015])"}
  double: {label: Dubbel, symbol: d, expr: 2 * fee}
  bill: {label: Rekening, symbol: k, expr: size * fee}
"""


def page(root, *calls, case=CASE):
    chapter = "# Klein\n\n" + "\n\n".join("{{ " + call + " }}" for call in calls) + "\n"
    project = Project.find(tiny_project(root, {"docs/klein/index.md": chapter, "data/klein/case.yml": case}))
    return next(page.html for page in render(project).pages if page.name == "klein/index.md")


def words(html):
    return " ".join(text_of(html).split())


def blocks(html):
    return [words(found) for found in re.findall(r"<figure.*?</figure>", html, re.DOTALL)]


EXHIBITS = [
    'formula("double", id="f{n}"{more})',
    'table(["double"], title="T"{more})',
    'table_by("peer", ["size"], title="T"{more})',
    'chart("bars", "size", title="T"{more})',
]


@pytest.mark.parametrize(
    ("more", "own_annex", "marked"),
    [
        ("", False, True),
        (', number="N{n}"', False, False),
        (", ours=False", False, False),
        (', number="N{n}", ours=True', False, True),
        (", ours=True", True, False),
    ],
)
def test_what_we_add_to_a_reconstruction_is_marked(tmp_path, more, own_annex, marked):
    calls = [call.format(n=n, more=more.format(n=n)) for n, call in enumerate(EXHIBITS)]
    case = CASE.replace("publication: Een verzonnen besluit\n", "") if own_annex else CASE
    found = blocks(page(tmp_path, *calls, case=case))
    assert ["door ons toegevoegd" in block for block in found] == [marked] * 4


def test_a_legend_takes_the_words_of_the_decision(tmp_path):
    shown = words(
        page(tmp_path, 'formula("double", legend={"fee": "de <opslag>"}, table=False)', "symbols()")
    )
    assert shown.count("de <opslag>") == 2
    assert "onze uitleg" not in shown


def test_blocks_are_filled_in_for_the_members_that_the_case_names(tmp_path):
    calls = 'formula("bill")', 'formula("bill", at={"column": "old"})', 'formula("recent")'
    first, second, third = blocks(page(tmp_path, *calls, case=CASE + "filled_for: {column: new, peer: b}\n"))
    assert "Ingevuld voor Bee, Nieuw:" in first
    assert "Ingevuld voor Bee, Bestaand:" in second
    assert "Ingevuld:" in third


@pytest.mark.parametrize(("real", "marked"), [("", [0, 1, 1, 0, 1]), ("real: [rate]\n", [0, 0, 1, 0, 1])])
def test_only_invented_figures_are_called_fictional(tmp_path, real, marked):
    calls = [f'formula("{name}")' for name in ("double", "recent", "bill")]
    calls += ['table(["fee"], title="T")', 'table(["fee", "size"], title="T")']
    html = page(tmp_path, *calls, case=CASE + "fictional: De bedrijven.\n" + real)
    assert ["fictief" in block for block in blocks(html)] == marked
    assert not re.search("<figcaption[^>]*>Rekening[^\n]*fictief", html)


def test_words_follow_the_members(tmp_path):
    expected = {
        'count("peer", spelled=True)': "drie",
        'count("peer", attribute="land")': "2",
        'count("year", behind="recent", spelled=True)': "drie",
        'setting("term", spelled=True)': "tien",
        'setting("term", 11, spelled=True)': "21",
        'members("peer[land=Spanje]", last="or")': "R&D of Cee",
        'members("peer", attribute="land")': "Spanje en Italië",
        'window("year")': "2011 tot en met 2015",
        'window("year", "dash", behind="recent")': "2013-2015",
        'window("year[!=2013]", "dash")': "2011, 2012, 2014 en 2015",
        'window("year", "first", behind="recent")': "2013",
    }
    assert words(page(tmp_path, *expected)).endswith(" ".join(expected.values()))


def test_a_reference_finds_the_block_of_a_figure(tmp_path):
    html = page(tmp_path, 'ref(formula="double")', 'formula("double", number=3)')
    assert re.search(r'#berekening-double">formule\s\(3\)</a>', html)


@pytest.mark.parametrize(
    ("call", "more", "cause"),
    [
        ('window("peer")', "", "has no years"),
        ('members("peer", behind="recent")', "", "rests on no figure per peer"),
        ('formula("double", legend={"fees": "x"})', "", "no 'fees'; did you mean 'fee'"),
        ('ref(formula="double")', "", "leads nowhere"),
        ('count("peer")', "filled_for: {column: neu}\n", "column has no member 'neu'"),
        ('count("peer")', "real: [bill]\n", "'bill' is no input"),
    ],
)
def test_slips_are_refused(tmp_path, call, more, cause):
    with pytest.raises(BijlageError, match=cause):
        page(tmp_path, call, case=CASE + more)


@pytest.mark.parametrize(
    ("expr", "symbols"),
    [
        ("expr: 'rate[2011] + rate[2012]'", ["y", "r(2011), r(2012)"]),
        (
            "per: year, cases: [{where: 'year[2011]', expr: rate}, "
            "{where: 'year[!=2011]', expr: 'y[year-1] + 1'}]",
            ["y, y(y \u2212 1)"],
        ),
    ],
)
def test_a_legend_has_each_symbol_as_the_formula_writes_it(tmp_path, expr, symbols):
    call = 'formula("y", using=2)' if "cases" in expr else 'formula("y")'
    html = page(tmp_path, call, case=CASE + f"  y: {{label: Y, symbol: y, {expr}}}\n")
    assert [words(term) for term in re.findall("<dt>(<span.*?)</dt>", html)] == symbols


def test_a_column_is_headed_by_the_year_that_its_figures_are_about(tmp_path):
    later = "  y: {label: Y, symbol: 'Y_{<year+1>}', per: [peer, year], expr: size * rate}\n"
    html = page(tmp_path, 'table_by("peer", ["y"], title="T")', case=CASE + later)
    assert "2012 (y = 2011) 2013 (y = 2012)" in words(html.replace("<th", " <th"))


@pytest.mark.parametrize(("more", "shown"), [("", "Bestaand"), ("filled_for: {column: new}\n", "Nieuw")])
def test_a_tree_shows_one_column(tmp_path, more, shown):
    html = page(tmp_path, 'chart("tree", "double", title="T")', case=CASE + more)
    assert set(re.findall("Bestaand|Nieuw", html)) == {shown}
    assert set(re.findall(r">(\d,00)</text>", html)) == {"4,00" if more else "2,00"}


def test_a_label_that_is_its_own_symbol_is_not_explained_by_itself(tmp_path):
    html = page(tmp_path, 'formula("y", table=False)', case=CASE + "  y: {label: Uitkomst, expr: 2 * fee}\n")
    assert re.findall("</span></dt><dd>(.*?)</dd>", html) == ["Opslag: onze uitleg"]


def test_sensitivity_counts_many_idle_members_and_prints_one_result(tmp_path):
    more = "  y: {label: Y, expr: 'fee + 0 * sum(size, over=peer)'}\nresult: y\nfilled_for: {column: new}\n"
    html = page(tmp_path, "sensitivity()", case=CASE + more)
    printed, _, folded = html.partition('<details class="site-only">')
    assert "Elk van de 3 apart" in words(printed)
    assert ["Y (Nieuw): effect" in part for part in (printed, folded)] == [True, False]
    assert ["Y (Bestaand): effect" in part for part in (printed, folded)] == [False, True]


def test_a_formula_can_stand_without_figures(tmp_path):
    html = page(tmp_path, 'formula("double", number=1, filled=False)')
    assert blocks(html) == ["(1) Dubbel Dubbel = 2 × Opslag waarbij dDubbel oOpslag: onze uitleg"]
    assert re.findall('data-latex="(.*?)"', html) == [r"d = 2 \cdot o"]


def test_digits_that_rest_on_unrounded_inputs_are_underlined_and_explained_once(tmp_path):
    write_files(tmp_path, {"data/klein/unrounded.csv": "name;printed;value\nrate[2015];5;5,2\n"})
    html = page(
        tmp_path,
        'formula("more") }}\n\n{{ formula("more")',
        case=CASE + "  more: {label: Meer, expr: 2 * recent}\n",
    )
    assert html.count(r"\underline{") == 2
    assert words(html).count("is onderstreept, is onze aanname") == 1
