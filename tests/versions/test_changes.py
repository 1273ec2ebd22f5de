"""What an amended annex and `bijlage diff` say has changed."""

import json
import re

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.content.chapters.layout import text_of
from calc.review import amendment
from calc.review.redline import Passage, revisions
from tests.support import edit, write_files

CASE, CHAPTER, CHANGES = "data/nieuw/case.yml", "docs/nieuw/index.md", "nieuw/75-wijzigingen.md"


def diff(run):
    status, said, error = run("diff", "oud", "nieuw", "--json")
    assert status == 0, error
    found = json.loads(said)
    figures = {one["name"]: (one["old"], one["new"]) for one in found["figures"]}
    return figures, [(one["number"], one["change"]) for one in found["paragraphs"]]


def effect(root):
    old, new = map(Project(root).case, ("oud", "nieuw"))
    (found,) = amendment.effects(old, new, amendment.changed_figures(old, new))
    return found


def test_a_changed_figure_says_what_it_was_in_text_and_tables(amended, pages):
    edit(amended / CASE, "2,00%", "2,5%")
    text = text_of(pages()["nieuw/index.md"])
    assert re.findall(r"\S+ \(was: \S+?\)", text) == ["6,50% (was: 6,00%)", "rente2,5% (was: 2,00%)"]
    assert "was:" not in pages()["oud/index.md"]
    edit(amended / CASE, "mark_changes: true", "mark_changes: false")
    assert "was:" not in pages()["nieuw/index.md"]
    assert "2,5% (was: 2,00%)" in text_of(pages()[CHANGES])


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        ("", "6,02% (was: 6,00%)"),
        ("decimals=1", "6,0%"),
        ('unit="bp"', "602 bp (was: 600 bp)"),
        ('pins={"equity_beta": "1"}', "7,02%"),
        ('case="oud"', "6,00%"),
    ],
)
def test_the_earlier_figure_is_shown_as_the_new_one_is(amended, pages, arguments, shown):
    edit(amended / CASE, "2,00%", "2,02%")
    write_files(amended, {"docs/nieuw/1.md": f'# A\n\n{{{{ value("cost_of_equity", {arguments}) }}}}'})
    assert text_of(pages()["nieuw/1.md"]) == f"A {shown}"


def test_other_decimals_are_no_change(amended, run, pages):
    edit(amended / CASE, "2,00%", "2%")
    assert (diff(run)[0], "was:" in pages()["nieuw/index.md"]) == ({}, False)


def test_diff_gives_the_figures_and_paragraphs_that_changed(amended, run, pages):
    edit(amended / CASE, 'B: "0,80"', 'B: "0,90"')
    edit(
        amended / CHAPTER,
        "{{ par() }} De premie",
        '{{ par(number="1a") }} Er is beroep.\n{{ par() }} De premie',
    )
    edit(amended / CHAPTER, "- de bèta.", "- de <!-- geheim --> schulden.")
    edit(amended / CHAPTER, "Artikel 7", "Artikel 8")
    figures, paragraphs = diff(run)
    assert figures == {
        "peer_beta[B]": (0.8, 0.9),
        "equity_beta": (0.8, 0.9),
        "cost_of_equity": pytest.approx((0.06, 0.065)),
    }
    assert paragraphs == [("1", "changed"), ("1a", "added"), ("3", "changed"), ("4", "changed")]
    said, html = run("diff", "oud", "nieuw")[1], pages(chosen=["nieuw"])[CHANGES]
    assert "uit op [-6,00%-] {+6,50%+} per jaar." in said
    assert re.search(r"peer_beta +\+0,500%-punt", said)
    assert re.findall(r"<(del|ins)>(.*?)</", html) == [
        ("del", "7"),
        ("ins", "8"),
        ("ins", "Er is beroep."),
        ("del", "bèta."),
        ("ins", "schulden."),
        ("del", "6,00%"),
        ("ins", "6,50%"),
    ]


def test_taking_a_paragraph_out_changes_no_other(amended, run, pages):
    edit(
        amended / CHAPTER,
        '{{ par() }} De premie is {{ value("market_risk_premium") }}, en dat blijft zo.',
        "",
    )
    assert diff(run)[1] == [("2", "removed")]
    assert "ander nummer gekregen: 2 (was: 3), 3 (was: 4)." in text_of(pages()[CHANGES])


def test_a_heading_or_caption_that_changed_has_no_number(amended, run):
    edit(amended / CHAPTER, "# Rendement", "# Het rendement")
    edit(amended / CHAPTER, 'title="Parameters"', 'title="Parameters per jaar"')
    assert {number for number, _ in diff(run)[1]} == {None}
    assert "Parameters {+per jaar+}" in run("diff", "oud", "nieuw")[1]


def test_one_of_many_equal_paragraphs_is_rewritten():
    old = [Passage(str(n), "Nog te schrijven.") for n in range(1, 6)]
    new = [Passage("2", "Iets heel anders.") if one.number == "2" else one for one in old]
    assert [(r.number, r.change) for r in revisions(old, new) if r.change] == [("2", "changed")]


def test_a_long_stretch_without_a_change_is_shortened():
    words = " ".join(f"w{n}" for n in range(200))
    (revision,) = revisions([Passage("1", f"{words} oud")], [Passage("1", f"{words} nieuw")])
    (_, kept), *rest = revision.pieces()
    assert ("w24 […] w175" in kept, rest) == (True, [("removed", "oud"), ("added", "nieuw")])


def test_the_text_of_a_change_stays_text(amended, pages):
    edit(amended / CHAPTER, "Dit besluit", '{{ plain("<b>R&D</b>") }}')
    assert "<ins>&lt;b&gt;R&amp;D&lt;/b&gt;</ins>" in pages()[CHANGES]


def test_two_inputs_share_what_they_do_together(amended, pages):
    edit(amended / CASE, 'B: "0,80"', 'B: "1,00"')
    edit(amended / CASE, "5,00%", "6,00%")
    # The beta: 0.2 × the mean premium of 5.5%. The premium: 1% × the mean beta of 0.9.
    found = effect(amended)
    assert found.inputs == pytest.approx({"peer_beta": 0.011, "market_risk_premium": 0.009})
    assert (found.rounding, found.other) == (0, 0)
    assert "onderneming+1,10 Deze versie8,00%" in text_of(pages()[CHANGES])


def test_another_formula_and_a_peer_less_are_no_input(amended, run, pages):
    edit(amended / CASE, "median(", "mean(")
    edit(amended / CASE, "[A, B, C]", "[A, B]")
    edit(amended / CASE, ', C: "1,30"', "")
    edit(amended / CASE, "2,00%", "3,00%")
    found = effect(amended)
    assert (found.inputs, found.other) == (pytest.approx({"risk_free_rate": 0.01}), pytest.approx(-0.005))
    assert diff(run)[0]["peer_beta[C]"] == (1.3, None)
    text = text_of(pages()[CHANGES])
    assert "C: vervallen (was: 1,30)" in text
    assert "Gewijzigde berekening" in text


def test_an_input_that_becomes_a_formula_per_member_says_which_holds_for_whom(amended, pages):
    edit(amended / CASE, "  peer_beta:\n", "  measured:\n")
    edit(amended / CASE, "Bèta van de onderneming", "Meting")
    edit(amended / CASE, "symbol: b_", "symbol: m_")
    cases = '[{where: "peer[A|B]", expr: measured}, {where: "peer[C]", expr: measured / 2}]'
    beta = f"  peer_beta: {{label: Bèta, symbol: 'b_{{<peer>}}', per: peer, cases: {cases}}}\n"
    edit(amended / CASE, "computed:\n", f"computed:\n{beta}")
    html = pages()[CHANGES]
    assert "<td>voor onderneming A of B: gelijk aan ‘Meting’<br>voor onderneming C: Meting / 2</td>" in html
    assert "MetingC: 1,30 (nieuw)" in text_of(html)  # A and B were there before


def test_many_causes_still_add_up(tmp_path):
    names = [f"a{n}" for n in range(12)]
    for id, value in (("oud", 1), ("nieuw", 2)):
        inputs = "".join(
            f"  {n}: {{label: A, symbol: a, value: {value}, kind: adopted, source: s}}\n" for n in names
        )
        result = f"computed:\n  all: {{label: P, symbol: p, expr: {' * '.join(names)}}}\n"
        write_files(tmp_path, {f"data/{id}/case.yml": f"format: 1\ntitle: T\ninputs:\n{inputs}{result}"})
    found = effect(tmp_path)
    assert (sum(found.inputs.values()), found.other) == (4095, 0)


def test_a_fault_in_the_earlier_text_stops_a_build_of_the_amended_annex_alone(amended, pages):
    edit(amended / "docs/oud/index.md", 'value("cost_of_equity")', 'value("cost")')
    with pytest.raises(BijlageError, match=r"docs/oud/index\.md:12: unknown name 'cost'"):
        pages(chosen=["nieuw"])


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("amends: odu", r"case\.yml:2: unknown case 'odu'; did you mean 'oud'"),
        ("amends: nieuw", r"case\.yml:2: an annex cannot amend itself"),
        ("", r"75-wijzigingen\.md:3: changes\(\) needs an earlier version"),
    ],
)
def test_changes_need_an_earlier_version(amended, pages, line, cause):
    edit(amended / CASE, "amends: oud", line)
    with pytest.raises(BijlageError, match=cause):
        pages()
