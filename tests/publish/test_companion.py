"""The annex and its companion, and the one numbering that both cite."""

import io
import re
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from calc.publish.content.numbering import each_of
from calc.publish.outputs.pdf.printing import pdf_bytes
from calc.publish.outputs.word.writing import docx_bytes
from tests.support import TINY_CASE, tiny_project

TEXT = """\
# 1 Rendement

{{ par(id="vooraf") }} Vooraf.

## 1.1 Rente

{{ par("2-3", id="eis") }} De eis is {{ value("cost_of_equity") }}.

{% call remark(id="scheef") %}
De bron *rekent* met {{ value("risk_free_rate") }}.

- Ook dit.
{% endcall %}

{{ par("4") }} De markt geeft {{ value("market_return") }}.

{{ par(id="eigen") }} Zie {{ ref("randnummer-3") }}, {{ ref("eis") }}, {{ ref("vooraf") }},
{{ ref("eigen") }}.

{{ remark("Kort & <goed>.") }}
"""
CHECK = '---\npdf: companion\n---\n\n# Controle\n\nZie {{ ref("scheef") }}.\n\n{{ check() }}\n'
CHECK_ALONE = CHECK.replace('Zie {{ ref("scheef") }}.', "")
# 2,00% + 0,80 × 5,00% cannot be 6,50%, but 2,004% + 5,004% is 7,01%.
PUBLISHED = """\
source;name;printed;computed;note
Tabel 1;cost_of_equity;6,50%;6,00%;Een schrijffout.
Tabel 1;market_return;7,01%;;
"""


def rendered(root, text=TEXT, check=CHECK, **files):
    files = {"docs/klein/1.md": text, "docs/klein/9.md": check, "data/klein/published.csv": PUBLISHED} | files
    return render(Project.find(tiny_project(root, files)), pdf=True)


def page_of(result, name="klein/1.md"):
    return next(page.html for page in result.pages if page.name == name)


def words(document):
    return text_of(" ".join(chapter.html for chapter in document.chapters))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return rendered(tmp_path_factory.mktemp("project"))


def test_the_annex_has_the_text_and_a_mark_only_where_a_figure_really_differs(result):
    [annex] = result.documents
    assert "2–3 De eis is 6,00%†. [opmerking 1] 4 De markt geeft 7,00%. Zie" in words(annex)
    assert not re.search("gepubliceerd|rekent|Kort|Controle", words(annex))
    assert "†" in annex.guide
    assert annex.attachments == ("xlsx/klein.xlsx",)


def test_the_companion_has_the_remarks_under_their_randnummers_and_then_its_chapters(result):
    text = words(result.documents[0].companion)
    assert (
        "1 Rendement Onze opmerking 1, bij randnummers 2–3 De bron rekent met 2,00%. Ook dit. "
        "Onze opmerking 2, bij randnummer 4 Kort & <goed>. Controle Zie opmerking 1."
    ) in text
    assert "Een schrijffout." in text


def test_the_site_has_remarks_in_place_and_offers_both(result):
    assert "(gepubliceerd 6,50%). Onze opmerking 1, bij randnummers 2–3 De bron" in text_of(page_of(result))
    for name in ("klein/index.md", "index.md"):
        assert re.findall(r'pdf/([\w-]+)\.pdf"', page_of(result, name)) == ["klein", "klein-toelichting"]


def test_each_pdf_links_to_places_that_the_other_has(result):
    read = {f"{d.id}.pdf": PdfReader(io.BytesIO(pdf_bytes(d))) for d in result.documents[0].separately}
    followed = set()
    for pdf in read.values():
        notes = (note.get_object() for page in pdf.pages for note in page.get("/Annots", ()))
        for file, _, id in (note["/A"]["/URI"].partition("#") for note in notes if "/A" in note):
            assert not id or id in read[file].named_destinations
            followed.add((file, id))
    assert followed >= {
        ("klein-toelichting.pdf", ""),
        ("klein-toelichting.pdf", "opmerking-1"),
        ("klein-toelichting.pdf", "controle-differs"),
        ("klein.pdf", ""),
        ("klein.pdf", "alinea-2"),
    }
    assert {"randnummer-2", "randnummer-3"} <= read["klein.pdf"].named_destinations.keys()


def test_a_link_to_what_the_other_document_does_not_print_stops_the_build(tmp_path):
    hidden = f'{CHECK}\n<p class="site-only" id="weg">Weg.</p>\n'
    [annex] = rendered(tmp_path, f"{TEXT}\n[Daar](9.md#weg)\n", hidden).documents
    with pytest.raises(BijlageError, match=r"klein\.pdf links to 'weg', which is not printed"):
        pdf_bytes(annex.companion)


@pytest.mark.parametrize(("count", "printed"), [(40, True), (41, False)])
def test_a_listing_too_long_to_read_stays_on_the_site(tmp_path, count, printed):
    copies = "".join(
        f"  x{n}: {{label: Kopie, expr: risk_free_rate + market_risk_premium}}\n" for n in range(count)
    )
    files = {
        "data/klein/case.yml": TINY_CASE.replace("computed:\n", f"computed:\n{copies}"),
        "data/klein/published.csv": "source;name;printed\n"
        + "".join(f"Tabel 1;x{n};7,01%\n" for n in range(count)),
    }
    result = rendered(tmp_path, "# Kop\n", CHECK_ALONE, **files)
    assert page_of(result, "klein/9.md").count("Kopie <span") == count
    text = words(result.documents[0].companion)
    assert ("Kopie" in text, "Deze lijst telt 41 cijfers" in text) == (printed, not printed)


@pytest.mark.parametrize(("name", "marked"), [("cost_of_equity", True), ("market_return", False)])
def test_a_chart_in_the_annex_is_marked_as_a_figure_is(tmp_path, name, marked):
    result = rendered(tmp_path, f'# Kop\n\n{{{{ chart("bars", ["{name}"], title="Staaf") }}}}\n', CHECK_ALONE)
    assert "gepubliceerd" in text_of(page_of(result))
    assert re.findall("†|gepubliceerd", words(result.documents[0])) == ["†"] * marked


def test_the_word_file_is_the_annex_and_links_to_no_companion(result):
    with ZipFile(io.BytesIO(docx_bytes(result.documents[0]))) as word:
        parts = "".join(word.read(name).decode() for name in word.namelist())
    assert 'w:lvlText w:val="2–3"' in parts
    assert "opmerking 1" in parts.replace("\u00a0", " ")
    assert not re.search(r"rekent|Controle|toelichting\.pdf", parts)


def test_without_a_companion_everything_stays_in_the_one_pdf(tmp_path):
    result = rendered(tmp_path, check=CHECK.replace("companion", "true"))
    [annex] = result.documents
    assert annex.separately == [annex]
    assert "6,00% (gepubliceerd 6,50%). Onze opmerking 1" in words(annex)
    assert "toelichting.pdf" not in page_of(result, "klein/index.md")


def test_without_a_check_the_annex_still_gives_the_figure_that_differs(tmp_path):
    [annex] = rendered(tmp_path, check=CHECK.replace("{{ check() }}", "")).documents
    assert "6,00% (gepubliceerd 6,50%)" in words(annex)


def test_only_randnummers_stand_in_the_margin_and_in_references(result):
    html = page_of(result)
    assert [text_of(n) for n in re.findall(r'<span class="par-number".*?</span>', html)] == [
        "",
        "2–3",
        "4",
        "",
    ]
    assert "Zie randnummer 3, randnummers 2–3, hoofdstuk 1, paragraaf 1.1." in text_of(html)
    assert re.search(r'<p class="par" id="alinea-2">[^\n]*id="randnummer-3"[^\n]*De eis', html)


@pytest.mark.parametrize(
    ("numbers", "each"),
    [
        ("78, 80-81 en 90", "78 80 81 90"),
        ("97y–97bb", "97y 97z 97aa 97bb"),
        ("96-97b", "96 97 97a 97b"),
        ("3.9-3.11", "3.9 3.10 3.11"),
        ("1-99999", "1 99999"),
        ("3 (slot)", ""),
    ],
)
def test_a_span_covers_each_randnummer_in_it(numbers, each):
    assert each_of(numbers) == each.split()


def test_former_addresses_lead_to_their_randnummer_or_the_nearest_paragraph(tmp_path):
    def leads_to(html, id):
        assert html.count(f'id="{id}"') == 1
        return text_of(html[html.rindex("<p ", 0, html.index(f'id="{id}"')) :].partition("</p>")[0])

    html = page_of(rendered(tmp_path / "a", f"---\nformer_paragraphs: 1=4 2-3=2\n---\n{TEXT}"))
    assert [leads_to(html, f"alinea-{n}")[:3] for n in (1, 2, 3)] == ["4 D", "2–3", "2–3"]
    html = page_of(rendered(tmp_path / "b", f"---\nformer_paragraphs: 1-6\n---\n{TEXT}"))
    assert [leads_to(html, f"alinea-{n}")[:3] for n in (1, 4, 6)] == ["Voo", "Zie", "Zie"]
    html = page_of(rendered(tmp_path / "c", f"---\nformer_paragraphs: 1=#4 3-4=#1\n---\n{TEXT}"))
    assert [leads_to(html, f"alinea-{n}")[:3] for n in (1, 3, 4)] == ["Zie", "Voo", "Voo"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{% call remark() %}\nOpen.", "not closed with"),
        ("{% endcall %}", "closes no"),
        ("{{ remark() }}", "give remark.. its text"),
        ('Zin {{ remark("Midden.") }}', "very start of a line"),
        ("{% call par() %}Tekst.{% endcall %}", "takes no text between"),
        ("{% call remark() %}Noot.[^a]{% endcall %}\n\n[^a]: Noot.", "cannot hold a footnote"),
    ],
)
def test_a_faulty_remark_is_refused_at_its_line(tmp_path, text, cause):
    with pytest.raises(BijlageError, match=rf"1\.md:3: .*{cause}"):
        rendered(tmp_path, f"# Kop\n\n{text}\n", "# Slot\n")


def test_a_companion_cannot_take_the_pdf_of_another_annex(tmp_path):
    other = {"data/klein-toelichting/case.yml": TINY_CASE, "docs/klein-toelichting/index.md": "# Ander\n"}
    with pytest.raises(BijlageError, match=r"9\.md:2: the companion would replace"):
        rendered(tmp_path, **other)
