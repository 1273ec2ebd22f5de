"""What we say stays out of an annex that has a companion, and stands where it belongs."""

import re

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.language import DEFAULT
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from calc.publish.outputs.pdf.remark_links import in_place_of_remarks
from tests.publish.pdf.reading import read, tree
from tests.support import tiny_project

CASE = """\
format: 1
title: Loodsgeld
publication: Een verzonnen besluit
language: LANGUAGE
result: tariff
inputs:
  rate:
    label: Rate
    unit: percent
    estimate: {method: mean, file: my rates.v2.csv, column: NL, unit: percent, from: 2020-01, to: 2020-02}
    kind: observed
    source: Bank
  margin: {label: Margin, unit: percent, value: "1%", kind: observed, source: Table 1}
  fleet: {label: Fleet, missing: the ships}
  crew: {label: Crew, missing: the ships}
computed:
  step: {label: Step, expr: rate * 2, round: {decimals: 1, kind: assumed, source: Guess}}
  tariff: {label: Tariff, expr: step + margin, decimals: 0}
  size: {label: Size, expr: fleet + crew}
"""
TEXT = """\
# 2 Tarief

{{ par(section="2") }} Een.

## 2.1 Rente

### Zonder nummer

{{ par(section="2.1") }} Twee.

{{ par(section="4.2") }} Drie.

{{ table(["step", "tariff", "size"], title="Opbouw", id="opbouw", source="Bank") }}

{{ par(section="2.1, NB") }} Vier.

{{ remark("Daarover.", on="opbouw") }}
"""


def built(root, language="nl", pdf="companion", back="{{ check() }}\n\n{{ inputs() }}"):
    files = {
        "data/klein/case.yml": CASE.replace("LANGUAGE", language),
        "data/klein/my rates.v2.csv": "date,NL\n2020-01,2.0\n2020-02,2.2\n",
        "data/klein/published.csv": "source;name;printed\nTable 2;tariff;6%\nTable 2;size;12\n",
        "docs/klein/1.md": TEXT,
        "docs/klein/9.md": f"---\npdf: {pdf}\n---\n\n# Slot\n\n{back}\n",
    }
    return render(Project.find(tiny_project(root, files)), pdf=True)


def on_paper(document):
    html = " ".join(chapter.html for chapter in document.chapters)
    return text_of(re.sub(r'<span class="site-only">.*?</span>', "", html))


def on_site(result):
    return " ".join(page.html for page in result.pages if page.name.startswith("klein/"))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return built(tmp_path_factory.mktemp("project"))


def test_a_section_is_named_only_where_the_heading_does_not_say_it(result):
    assert re.findall(r"(\w+)\. \[(§.*?)\]", on_paper(result.documents[0])) == [
        ("Drie", "§ 4.2"),
        ("Vier", "§ 2.1, NB"),
    ]


def test_the_annex_keeps_a_short_line_and_the_companion_says_the_rest(result):
    [annex] = result.documents
    assert "Bron: Bank. De afronding is onze aanname. 4 Vier" in on_paper(annex)
    assert "invoer-en-afronding" in annex.companion.entrances
    assert "The shipsFleet; Crew" in on_paper(annex.companion)
    assert "Wij nemen aan dat de grootheid ‘Step’" in text_of(on_site(result))


@pytest.mark.parametrize("how", [{"pdf": "true"}, {"back": "{{ check() }}"}])
def test_what_no_companion_says_stays_under_the_table(tmp_path, how):
    text = on_paper(built(tmp_path, **how).documents[0])
    assert "Wij nemen aan dat de grootheid ‘Step’" in text
    assert "Voor een herberekening ontbreekt: the ships." in text


@pytest.mark.parametrize(("language", "column"), [("nl", "kolom ‘NL’"), ("en", "column 'NL'")])
def test_file_names_and_formulas_in_words_are_for_the_site(tmp_path, language, column):
    result = built(tmp_path, language, pdf="true")
    text = on_paper(result.documents[0])
    assert f"{column}; " in text
    assert not re.search(r"csv|my rates|Step \+ Margin", text)
    assert "my rates.v2.csv" in on_site(result)
    assert "Step + Margin" in on_site(result)


def test_a_remark_on_a_table_is_linked_in_its_caption_and_quotes_its_title(result):
    [annex] = result.documents
    assert "Opbouw (door ons toegevoegd) [opmerking 1]" in on_paper(annex)
    assert "Onze opmerking 1, bij ‘Opbouw’" in on_paper(annex.companion)


def test_the_check_says_that_a_result_holds_which_printed_inputs_miss_by_rounding(result):
    # 4,2% + 1% is 5%, but a margin printed as 1% may be 1,4%.
    said = (
        "De gedrukte uitkomst van 6% voor ‘Tariff’ houdt stand. Wie met de afgeronde invoer rekent, vindt 5"
    )
    assert said in on_paper(result.documents[0].companion)


def test_the_annex_gives_the_printed_result_beside_one_that_reads_otherwise(result):
    assert "Tariff5% (gepubliceerd 6%)" in on_paper(result.documents[0])


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<p>a</p>@<p>b</p>", "<p>a*</p><p>b</p>"),
        (
            "<p>a</p><ul><li>b<ul><li>c</li></ul></li></ul>@",
            "<p>a</p><ul><li>b<ul><li>c*</li></ul></li></ul>",
        ),
        ("<ol><li><p>a</p>\n</li></ol>@", "<ol><li><p>a*</p>\n</li></ol>"),
        (
            "<figure><figcaption>a</figcaption><p>b</p></figure>@",
            "<figure><figcaption>a*</figcaption><p>b</p></figure>",
        ),
        ("<p>a</p><table><td><p>b</p></td></table>@", "<p>a*</p><table><td><p>b</p></td></table>"),
        (
            '<p>a</p><p><span class="math-display">b</span></p>@',
            '<p>a*</p><p><span class="math-display">b</span></p>',
        ),
        ('<p>a</p><p class="site-only">b</p>@', '<p>a*</p><p class="site-only">b</p>'),
        (
            "<p>a</p><figure><figcaption>b</figcaption></figure>@",
            "<p>a*</p><figure><figcaption>b</figcaption></figure>",
        ),
        ("<p>a</p><h2>b</h2>@<p>c</p>", "<p>a</p><h2>b</h2><p>c*</p>"),
        ('<p id="x">a</p><p>b</p>@', '<p id="x">a*</p><p>b</p>'),
        ("<h1>a</h1>@<h2>b</h2>", '<h1>a</h1>\n<p class="remark-links">*</p><h2>b</h2>'),
    ],
)
def test_the_link_to_a_remark_closes_the_text_that_it_is_about(html, expected):
    remark = '<aside class="remark" id="r" data-number="1" data-on="x"><p>Weg.</p></aside>'
    placed = in_place_of_remarks(html.replace("@", remark), DEFAULT)
    assert re.sub(r"(&nbsp;)?<a .*?</a>", "*", placed) == expected


def test_an_input_that_nothing_shown_rests_on_can_stay_off_paper(tmp_path):
    def listed(folder, names):
        text = f'# 1 Eis\n\n{{{{ value("market_return") }}}}\n\n{{{{ inputs(site_only={names}) }}}}\n'
        result = render(
            Project.find(tiny_project(tmp_path / folder, {"docs/klein/1.md": text})), exports=False
        )
        return text_of(result.pages[-1].html), tree(read(result.documents[0])).text

    on_site, printed = listed("idle", ["equity_beta"])
    assert ("0,80" in on_site, "0,80" in printed, "5,00%" in printed) == (True, False, True)
    with pytest.raises(BijlageError, match=r"1\.md:5: .*rests on 'risk_free_rate'"):
        listed("used", ["risk_free_rate"])
