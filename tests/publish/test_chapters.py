"""From a chapter's Markdown to its HTML, without the theme."""

import re

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.support import TINY_CASE, tiny_project


@pytest.fixture
def rendered(tmp_path):
    def run(*chapters, files=(), **options):
        texts = {f"docs/klein/{n}-deel.md": text for n, text in enumerate(chapters, start=1)}
        return render(Project.find(tiny_project(tmp_path, {**texts, **dict(files)})), **options)

    return run


@pytest.fixture
def faults(rendered):
    def run(*chapters, **options):
        with pytest.raises(BijlageError) as raised:
            rendered(*chapters, **options)
        return [(p.place.file.name, p.place.line, p.message) for p in raised.value.problems]

    return run


def html(publication, name="klein/1-deel.md"):
    return next(page.html for page in publication.pages if page.name == name)


def test_paragraphs_and_footnotes_are_numbered_through_the_annex(rendered):
    result = rendered(
        '# 1 Een\n\n{{ par("20-24") }} Eerst[^b] dan[^a].\n{{ par() }} Weer.[^b]\n\n'
        "[^a]: Aap.\n[^b]: Noot.\n",
        '# 2 Twee\n\n{{ par(section="6.1") }} Later.[^a]\n\n[^a]: Mies.\n',
    )
    first, second = html(result), html(result, "klein/2-deel.md")
    assert text_of(first) == "1 Een 20–24 Eerst1 dan2. Weer.1 [door ons toegevoegd] Noot. ↑ Aap. ↑"
    assert text_of(second) == "2 Twee Later.3 [§ 6.1] Mies. ↑"
    assert '<p class="par" id="alinea-3">' in second
    assert '<li id="voetnoot-3" value="3">Mies.' in second


def test_chapter_ten_follows_chapter_nine(rendered):
    result = rendered(*(f"# Deel {n}\n" for n in range(1, 11)))
    assert [entry.title for entry in result.navigation][-3:] == ["Deel 8", "Deel 9", "Deel 10"]


def test_references_point_forward_and_into_other_annexes(rendered):
    result = rendered(
        '# 1 Een\n\n{{ ref("twee") }}, {{ ref("rente") }}, {{ ref("punt") }}, {{ ref("tabel-4") }}, '
        '{{ ref("slot", case="zuid") }}, {{ ref(case="zuid", text="daar") }}',
        '# 2 Twee {#twee}\n\n## 2.1 Rente {#rente}\n\n{{ par(id="punt") }} Zie.\n\n'
        '{{ caption("Titel", number="Tabel 4") }}\n| a |\n|---|\n| b |\n',
        files={"data/zuid/case.yml": TINY_CASE, "docs/zuid/index.md": "# Zuid\n\n## Slot\n"},
    )
    assert re.findall(r'<a href="(.*?)">(.*?)</a>', html(result)) == [
        ("2-deel.html#twee", "hoofdstuk\u00a02"),
        ("2-deel.html#rente", "paragraaf\u00a02.1"),
        ("2-deel.html#punt", "alinea\u00a01"),
        ("2-deel.html#tabel-4", "Tabel\u00a04"),
        ("../zuid/index.html#slot", "Slot"),
        ("../zuid/index.html", "daar"),
    ]


def test_a_typed_reference_stays_on_one_line(rendered):
    page = html(
        rendered(
            "# Een\n\nZie formule (2), Bijlage II en `Tabel 1`, "
            'de [tabel hier](1-deel.md "Tabel 3").[^a]\n\n[^a]: Op p. 14.\n'
        )
    )
    for text in (
        "formule\u00a0(2)",
        "Bijlage\u00a0II",
        "p.\u00a014",
        "Tabel 1</code>",
        "tabel hier",
        '"Tabel 3"',
    ):
        assert text in page


def test_a_rate_is_quoted_in_the_unit_it_was_printed_in(rendered):
    published = (
        "source;name;printed\nrandnummer 4;market_return;710 bp\n"
        "randnummer 5;cost_of_equity;610 bp\nTabel 1;cost_of_equity;6,1%\n"
    )
    result = rendered(
        '# Een\n\n{{ published("market_return") }}; {{ value("market_return") }}; '
        '{{ value("cost_of_equity") }}; '
        '{{ value("cost_of_equity", unit="bp") }}\n\n{{ check() }}\n',
        files={"data/klein/published.csv": published},
    )
    text = text_of(html(result).replace("<t", " <t"))
    assert (
        "710 bp; 7,00% (gepubliceerd 710 bp); 6,00% (gepubliceerd 6,1%); 600 bp (gepubliceerd 610 bp)" in text
    )
    assert "Marktrendement randnummer 4 710 bp 700 bp" in text


@pytest.mark.parametrize(
    ("publication", "facts"),
    [
        (
            "publication: Besluit",
            "Reconstructie van Besluit Kenmerk origineel 1/2 Datum origineel 5 juni 2012",
        ),
        ("draft: true", "Kenmerk 1/2 Datum 5 juni 2012"),
    ],
)
def test_reference_and_date_of_a_reconstruction_are_the_originals(rendered, publication, facts):
    case = TINY_CASE.replace(
        "publication: Een verzonnen besluit", f"{publication}\nreference: 1/2\ndate: 2012-06-05"
    )
    page = html(rendered(files={"data/klein/case.yml": case}), "klein/index.md")
    assert facts in text_of(page.replace("<dd", " <dd"))


def test_one_annex_alone_keeps_the_words_of_links_that_lead_out_of_it(rendered):
    result = rendered(
        '# Een\n\n{{ ref("slot", case="zuid") }} en [elders](../zuid/index.md) en [PDF](../pdf/klein.pdf).',
        files={"data/zuid/case.yml": TINY_CASE, "docs/zuid/index.md": "# Zuid\n\n## Slot\n"},
        chosen=["klein"],
    )
    assert text_of(html(result)) == "Een Slot en elders en PDF."
    assert "href" not in html(result)


def test_all_faults_come_at_once_with_their_lines(faults):
    found = faults(
        "---\ntitle: Een\n---\n"
        "# Een {#een}\n"
        '{{ plian("1") }}\n\n'
        '{{ ref(\n"eeen") }}\n\n'
        "$\\fract{a}{b}$\n\n"
        '{{ par(secton="1") }} Tekst\n\n'
        "[weg](9-deel.md) en\n[anker](#twee)\n\n"
        "Noot.[^x]\n",
        "# Twee {#een}\n\n[^y]: Vergeten.\n",
    )
    expected = [
        ("1-deel.md", 5, "unknown macro 'plian'; did you mean 'plain'?"),
        ("1-deel.md", 7, "the reference 'eeen' leads nowhere; did you mean 'een'?"),
        ("1-deel.md", 10, "unknown LaTeX command \\fract"),
        ("1-deel.md", 12, "par() has no argument 'secton'; did you mean 'section'?"),
        ("1-deel.md", 14, "the link to '9-deel.md' leads nowhere"),
        ("1-deel.md", 15, "the link to '#twee' leads nowhere"),
        ("1-deel.md", 17, "the footnote [^x] has no text"),
        ("2-deel.md", 1, "the id 'een' is already used"),
        ("2-deel.md", 3, "nothing refers to the footnote [^y]"),
    ]
    assert [
        (*place, text[: len(e[2])]) for (*place, text), e in zip(sorted(found), expected, strict=True)
    ] == expected


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{{ plain("a") }', "no whole macro call"),
        ('{ plain("a") }}', "no whole macro call"),
        ('{{ plain("a) }}', "no whole macro call"),
        ("{{ wacc }}", "no whole macro call"),
        ("{{ plain(“a”) }}", "cannot read this macro call"),
        ("{{ plain(wacc) }}", "put wacc in quotes"),
        ("{{ plain(0.5) }}", "must be text in quotes"),
        ("{{ plain() }}", "missing a required argument"),
        ('{{ 2 * plain("a") }}', "one macro call"),
        ("{{ lipsum() }}", "unknown macro"),
        ("{% if x %}", "no {% statements %}"),
        ("Tekst {{ par() }} verder", "start of a line"),
        ('{{ caption("Titel") }} en tekst', "line of its own"),
        ('{{ caption("Titel") }}', "followed by a Markdown table"),
        ('$x = {{ plain("a") }}$', "cannot stand inside math"),
        ("$x^{2$", "braces do not match"),
        ("$$x", "not closed"),
        ("<!-- intern", "not closed"),
        ("<!-- a <!-- b --> intern -->", "cannot hold another"),
        ("$a <!-- intern --> b$", "cannot stand inside math"),
        ("```mermaid\ngraph TD\n```", "export it as PNG"),
        ('--8<-- "weg.txt"', "is no file"),
        ('--8<-- "1-deel.md"', "includes itself"),
        ("![Kaart](kaart.png)", "leads nowhere"),
        ("![Kaart](https://example.org/kaart.png)", "outside the project"),
        ("![Kaart](../../../kaart.png)", "leads nowhere"),
        ("[start](/index.md)", "leads nowhere"),
    ],
)
def test_a_mistake_is_named(faults, line, cause):
    [(file, number, message)] = faults(f"# Een\n\n{line}\n")
    assert (file, number) == ("1-deel.md", 3)
    assert cause in message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Tekst zonder titel", "starts with its title"),
        ("---\ntitel: Een\n---\n# Een", "did you mean 'title'"),
        ("---\npdf: nee\n---\n# Een", "true or false"),
        ("---\ntitle: [\n---\n# Een", "cannot read the front matter"),
    ],
)
def test_the_top_of_a_chapter_is_checked(faults, text, cause):
    assert cause in faults(text)[0][2]


def test_a_figure_cannot_get_lost_in_markdown(faults):
    table = '| a |\n|---|\n| b | {{ value("cost_of_equity") }} |'
    found = faults(f"# Een\n\n{table}\n\n[link](index.md \"{{{{ value('equity_beta') }}}}\")")
    assert [(line, message.split()[-1]) for _, line, message in found] == [(5, "header?"), (7, "description")]


def test_text_stays_text(rendered):
    result = rendered(
        '# Een\n\n{{ plain("R&D <b> *a* 50%_$ {{ x }} $y$") }}\n\n`{{ plain("a") }}` kost \\$ of US$.\n\n'
        '```\n{{ par() }} $x$ 5%\n```\n\n<!-- {{ fout() }} 5% -->\n\n| a |\n|---|\n| {{ plain("a|b") }} |\n'
    )
    assert text_of(html(result)) == (
        'Een R&D <b> *a* 50%_$ {{ x }} $y$ {{ plain("a") }} kost $ of US$. {{ par() }} $x$ 5% a a|b'
    )


def test_double_braces_in_math_are_latex(rendered):
    assert "<i>x</i><sup>12</sup>" in html(rendered("# Een\n\n$x^{{12}}$"))


def test_a_title_can_join_text_and_macros(rendered):
    result = rendered('# Een {#een}\n\n{{ caption("R&D, zie " ~ ref("een")) }}\n\n| a |\n|---|\n| b |\n')
    assert '<figcaption>R&amp;D, zie <a href="1-deel.html#een">Een</a> <span class="mark ours">' in html(
        result
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_chapter_reads_the_same_however_it_was_saved(rendered, encoding):
    text = "---\ntitle: Bèta\n---\n# Énergie {#e}\n\n{{ par() }} Reëel.[^a]\n\n[^a]: Één.\n"
    assert rendered(text.replace("\n", "\r\n").encode(encoding)).pages == rendered(text).pages


def test_the_document_is_one_whole(rendered):
    result = rendered(
        "# 1 Een\n\n## Conclusie\n\nZie [twee](2-deel.md), [web](3-deel.md) en [start](../index.md).[^a]\n\n"
        "[^a]: Met $\\frac{a}{b}$.\n",
        "# 2 Twee\n\n## Conclusie\n\n![Kaart](één%20kaart.svg)\n",
        "---\npdf: false\n---\n# Wat als\n",
        files={"docs/klein/één kaart.svg": "<svg/>"},
    )
    [document] = result.documents
    whole = "".join(chapter.html for chapter in document.chapters)
    assert [heading.id for heading in document.headings] == [
        "klein",
        "een",
        "conclusie",
        "twee",
        "conclusie-2",
    ]
    assert 'Zie <a href="#twee">twee</a>, <span>web</span> en <span>start</span>.' in whole
    assert '<span class="footnote" id="voetnoot-1" data-number="1">Met <img' in whole
    images = re.findall(r'src="(.*?)"', whole)
    assert len(images) == 2
    assert set(images) <= set(document.files)


def test_a_link_cannot_get_a_file_from_outside_published(tmp_path):
    root = tiny_project(tmp_path / "project")
    (tmp_path / "elders.png").write_bytes(b"private")
    (root / "docs/klein/kaart.png").symlink_to(tmp_path / "elders.png")
    with pytest.raises(BijlageError, match="outside the project"):
        render(Project.find(root))


def test_only_an_annex_refuses_typed_figures(rendered, faults):
    assert rendered(files={"docs/begrippen.md": "# Begrippen\n\nEen basispunt is 0,01%."}).pages
    found = faults(
        '# Een\n\n{{ par(\n"1") }} De rente\nis 4,8%.\n\n$r = 0{,}5$\n\n{{ ref("een", text="5%") }}'
    )
    assert sorted((line, message.split("'")[1]) for _, line, message in found) == [
        (5, "4,8%"),
        (7, "0,5"),
        (9, "5%"),
    ]
