"""What authors type and paste beside plain Markdown, and what they are warned of."""

import re

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.language import DEFAULT
from calc.publish.build.publication import render
from calc.publish.content import prose
from calc.publish.content.cache import Cache
from tests.support import TINY_CASE, tiny_project


@pytest.fixture
def publish(tmp_path):
    def run(text, files=()):
        own = {"docs/klein/1.md": text if text.startswith("---") else f"# Een\n\n{text}\n", **dict(files)}
        return render(Project.find(tiny_project(tmp_path, {"docs/klein/a.png": b"", **own})), exports=False)

    return run


@pytest.fixture
def html(publish):
    def run(text, files=()):
        page = next(page for page in publish(text, files).pages if page.name == "klein/1.md")
        return page.html.partition("</h1>")[2].replace("\n", "")

    return run


def items(*texts):
    return "".join(f"<li>{text}</li>" for text in texts)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a. x\nb. y", f'<ol type="a">{items("x", "y")}</ol>'),
        ("(i) x\n(ii) y", f'<ol type="i">{items("x", "y")}</ol>'),
        ("c)\tx\nd)\ty", f'<ol start="3" type="a">{items("x", "y")}</ol>'),
        ("1. x\n1. y", f"<ol>{items('x', 'y')}</ol>"),
        ("1. x\n5. y\n6. z", '<ol><li>x</li><li value="5">y</li><li>z</li></ol>'),
        ("Dus:\n•\tx\n•\ty", f"<p>Dus:</p><ul>{items('x', 'y')}</ul>"),
        ("- x\n  - y\n- z", "<ul><li>x<ul><li>y</li></ul></li><li>z</li></ul>"),
        ("1.\tx\na.\ty\n2.\tz", '<ol><li>x<ol type="a"><li>y</li></ol></li><li>z</li></ol>'),
        ("1. x\n\na. y", '<ol><li>x</li></ol><ol type="a"><li>y</li></ol>'),
        ("- zie\np. één", "<ul><li>ziep. één</li></ul>"),
        ("v. Dijk", "<p>v. Dijk</p>"),
        ("A. Smith\nE. Dimson", "<p>A. SmithE. Dimson</p>"),
        ("~~a~~ ==b== CO~2~ m^2^", "<p><del>a</del> <mark>b</mark> CO<sub>2</sub> m<sup>2</sup></p>"),
        ("a ~ b ~ c == d ^ e", "<p>a ~ b ~ c == d ^ e</p>"),
        ("Aan <naam> en <b>u</b>", "<p>Aan &lt;naam&gt; en <b>u</b></p>"),
        (r"\[geheim: >10\]", "<p>[geheim: &gt;10]</p>"),
        ("a\n<!-- b -->\nc", "<p>a</p><p>c</p>"),
        (r"\[sic\] en \(zie boven\)", "<p>[sic] en (zie boven)</p>"),
        (r"Zie \(x\).", '<p>Zie <span class="symbol"><i>x</i></span>.</p>'),
        ("<img src=a.png alt='b'>", '<p><img src="a.png" alt="b"></p>'),
    ],
)
def test_it_comes_out_as_meant(html, text, expected):
    assert html(text) == expected


def cells(html):
    return [re.findall(r"<(t[hd])[^>]*>(.*?)</t[hd]>", row) for row in html.split("<tr>")[1:]]


def test_a_table_from_excel_can_be_text_as_a_whole(html):
    table = "\tActiva\tFTE\nMicro\t<2 mln.\t61,1%\nKlein | groot\t\t7"
    assert cells(html(f'{{{{ caption("Klassen", plain=True) }}}}\n{table}')) == [
        [("td", ""), ("th", "Activa"), ("th", "FTE")],
        [("td", "Micro"), ("td", "&lt;2 mln."), ("td", "61,1%")],
        [("td", "Klein | groot"), ("td", ""), ("td", "7")],
    ]
    with pytest.raises(BijlageError, match="plain=True"):
        html(table)
    with pytest.raises(BijlageError, match=r"'4,8%' is typed"):
        html(f'{{{{ caption("Klassen", plain=True) }}}}\n\n{table}\n\nDe WACC is 4,8%.')


def test_a_table_from_word_takes_our_form_and_keeps_its_spans(html):
    assert html(
        "<table class=MsoTableGrid border=1 style='width:453.1pt'>\n"
        "<tr><td colspan=2 width=301><p class=MsoNormal>Kop<o:p></o:p></p></td></tr>\n"
        "<tr><td>a</td><td>b</td></tr>\n</table>"
    ) == (
        '<div class="scroll"><table class="data words"><thead><tr><th colspan=2><p>Kop</p></th></tr></thead>'
        "<tr><td>a</td><td>b</td></tr></table></div>"
    )


def test_a_cell_without_a_column_is_a_fault(html):
    with pytest.raises(BijlageError, match=r"1\.md:5: Markdown leaves 'weg' out"):
        html("| a |\n|---|\n| b | weg |")


def test_a_picture_takes_a_caption_and_a_number(html):
    page = html('{{ caption("Kaart", number="Figuur 2") }}\n![Het net](a.png)\n\n{{ ref("figuur-2") }}')
    assert re.search(r'<figure[^>]*id="figuur-2">.*Kaart</figcaption><p><img[^>]*></p></figure>', page)


def test_tabs_in_two_chapters_have_their_own_ids(publish):
    tabs = '=== "A"\n    a\n'
    pages = publish(tabs, {"docs/klein/2.md": f"# Twee\n\n{tabs}"}).pages[-2:]
    pairs = [re.search(r'<input[^>]* id="(.*?)".*<label for="(.*?)"', page.html).groups() for page in pages]
    assert [id == label for id, label in pairs] == [True, True]
    assert pairs[0] != pairs[1]


def test_a_snippet_is_part_of_the_chapter(html):
    shared = (
        'a\n<!-- --8<-- [start:kern] -->\nHet is {{ value("equity_beta") }}.\n<!-- --8<-- [end:kern] -->\nz'
    )
    page = html('!!! note\n    --8<-- "deel.txt:kern"\n\n--8<--\ndeel.txt:1:1\n--8<--', {"deel.txt": shared})
    assert re.fullmatch(r'<div class="admonition note">.*Het is <a[^>]*>0,80</a>.</p></div><p>a</p>', page)


def test_a_fault_in_or_after_a_snippet_names_its_own_line(html):
    with pytest.raises(BijlageError) as raised:
        html('--8<-- "deel.txt"\n\n4,9%', {"docs/deel.txt": "a\n\n\n\n\n\n4,8%\n"})
    assert [(p.place.file.name, p.place.line) for p in raised.value.problems] == [
        ("deel.txt", 7),
        ("1.md", 5),
    ]


def test_a_snippet_comes_from_the_project_alone(tmp_path):
    (tmp_path / "elders.txt").write_text("van een ander")
    root = tiny_project(tmp_path / "p", {"docs/klein/index.md": '# Klein\n\n--8<-- "../elders.txt"'})
    with pytest.raises(BijlageError, match="outside the project"):
        render(Project.find(root))


def test_a_comment_reaches_no_output(publish):
    result = publish(
        "---\ntitle: Een # GEHEIM\n---\n# Een <!-- GEHEIM -->\n\n<!-- GEHEIM\n\n`GEHEIM` $x$ -->\n"
        "<!-- GEHEIM --> {{ par() }} Tekst {# GEHEIM #} {>>GEHEIM<<}[^a] <?GEHEIM?>\n\n[//]: # (GEHEIM)\n\n"
        "| a |\n|---|\n<!-- | GEHEIM | -->\n| b <!-- GEHEIM --> |\n\n"
        "<div><!--[if mso]>GEHEIM<![endif]--></div>\n\n"
        '<!--\n--8<-- "bestaat-niet.txt"\n-->\n\n--8<-- "deel.md"\n\n--8<-- "deel.txt"\n\n'
        "[^a]: Noot <!-- GEHEIM -->\n",
        {"docs/klein/deel.md": "Gedeeld <!-- GEHEIM -->", "docs/deel.txt": "<!-- GEHEIM -->"},
    )
    printed = [chapter.html for chapter in result.documents[0].chapters]
    assert "GEHEIM" not in repr([[(p.html, p.title, p.headings) for p in result.pages], printed])
    assert [name for name, content in result.files.items() if b"GEHEIM" in content] == []
    assert "Gedeeld" in printed[-1]
    assert re.search(r"<td>b</td>", printed[-1])


def warned(publication):
    return sorted((w.place.file.name, w.place.line, w.message.split("'")[1]) for w in publication.warnings)


def test_a_figure_outside_the_prose_gets_a_warning_with_its_place(publish):
    case = TINY_CASE.replace("Een kleine bijlage", "De WACC van 4,8%").replace(
        "risk_free_rate: {", 'risk_free_rate: {label: "Rente (nu 2,78%)", '
    )
    result = publish(
        "---\ntitle: Bij 4,81%\ndescription: Het is 4,82%\n---\n# Een {#een}\n"
        "Het is vijf procent; de x-factor is 5.\n"
        'Zie `4,83%` en {{ ref("een", "bij 4,84%") }} en {{ ref("een", "bij " ~ plain("1%")) }}.\n'
        '{{ compared("equity_beta", "equity_beta", "2,05% hoger", "gelijk", "lager") }} $x^{0,54}$\n\n'
        '{{ table({"Bij 4,87%": "cost_of_equity"}, title="A " ~ "4,88%", source="Tabel 4.2, 4,89%") }}\n',
        {"data/klein/case.yml": case.replace("short_title: Klein", "short_title: Boven 10%  # plain")},
    )
    lines = {2: "4,81%", 3: "4,82%", 6: "vijf procent|x-factor is 5", 7: "4,83%|4,84%", 8: "0,54|2,05%"}
    lines[10] = "4,87%|4,88%|4,89%"
    assert warned(result) == [
        *(("1.md", line, figure) for line, figures in lines.items() for figure in figures.split("|")),
        ("case.yml", 2, "4,8%"),
        ("case.yml", 6, "2,78%"),
    ]


def test_what_loads_from_another_host_gets_a_warning(publish):
    text = (
        '<link rel="stylesheet" href="https://example.org/a.css">\n\n'
        "<script src='//example.org/a.js'></script>\n\n"
        '<p style="background: url(https://example.org/a.png)">[Een link](https://example.org)</p>'
    )
    assert warned(publish(text)) == [
        ("1.md", 3, "https://example.org/a.css"),
        ("1.md", 5, "//example.org/a.js"),
        ("1.md", 7, "https://example.org/a.png"),
    ]


def test_a_projects_extensions_come_on_top_and_are_part_of_the_key():
    cache = Cache()

    def converted(**own):
        return prose.convert("# Kop\n\n~~a~~ -- 'b'", cache, DEFAULT, own).html

    assert "<del>a</del> -- 'b'" in converted()
    assert "<del>a</del> &ndash; &lsquo;b" in converted(smarty={})
    assert "<del>a</del> &ndash; 'b'" in converted(smarty={"smart_quotes": False})
    assert converted(toc={"slugify": str.lower}) == converted()
    with pytest.raises(BijlageError, match="markdown_extensions"):
        converted(smarty={"unknown": 1})
