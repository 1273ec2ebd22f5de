"""What an author writes, and what it becomes in Word."""

import base64
import io
import re
import subprocess
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PIL import Image

from calc.errors import BijlageError
from calc.language import ENGLISH
from calc.publish.content.document import Notice
from calc.publish.content.math import as_mathml
from calc.publish.outputs.word.equations import equation
from calc.publish.outputs.word.ooxml import part as serialised
from calc.publish.outputs.word.writing import docx_bytes
from tests.office import converted, needs_libreoffice
from tests.publish.pdf.chapters import Writer, document_of, picture
from tests.publish.word.reading import part, plain, written
from tests.support import write_files

CHAPTER = """\
# 1 Proef

{{ par() }} Eerst.[^a]

{{ par(number=8) }} Dan.

{{ par(number="8a", id="nieuw") }} Ingevoegd.

{{ par(id="laat") }} Verder.[^b]

{{ par(number=12) }} Zie {{ ref("nieuw") }}, {{ ref("laat") }} en {{ ref("tabel-1") }}.[^a]

## 1.1 Lijsten

3. drie
4. vier

Tussen <ins>nieuw</ins> en <del>oud</del> staat <onbekend>iets</onbekend>.<!-- geheim -->

a. appel
b. boom

{{ caption("Kop", number="Tabel 1") }}

| Soort | Naam |
|---|---:|
| boven | [bron](https://example.org/a?b=c&d) |

{{ formula("cost_of_equity") }}

[^a]: De eerste noot.
[^b]: De tweede noot.
"""


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    return document_of(tmp_path_factory.mktemp("word"), CHAPTER)


@pytest.fixture(scope="module")
def docx(document):
    return docx_bytes(document)


def with_html(document, html):
    return docx_bytes(replace(document, chapters=(replace(document.chapters[-1], html=html),), headings=()))


@needs_libreoffice
def test_libreoffice_counts_as_the_annex_does(document, docx):
    gap = "".join(f'<p>Roep{n}<span class="footnote" data-number="{n}">Noot{n}</span></p>' for n in (1, 4, 5))
    draft = replace(document, notices=(Notice("draft", "Concept", "Nog niet af."),))
    files = converted("pdf", {"whole.docx": docx, "gap.docx": with_html(draft, gap)})
    whole, gap = (
        " ".join(subprocess.check_output(["pdftotext", "-raw", "-", "-"], input=pdf).decode().split())
        for pdf in files
    )
    counted = "1 Eerst.1 8 Dan. 8a Ingevoegd. 9 Verder.2 12 Zie alinea 8a, alinea 9 en Tabel 1.1"
    assert counted.replace(" ", "") in re.sub(r"\[.*?\]| ", "", whole)
    assert re.search(r"3\. drie 4\. vier .* a\. appel b\. boom", whole)
    assert re.search(r"1 De eerste noot\. 2 De tweede noot\.", whole)
    assert re.search(r"Roep1 ?1 Roep4 ?4 Roep5 ?5 .*1 Noot1 4 Noot4 5 Noot5", gap)
    assert gap.count("Concept") == gap.count("pagina") == 2


def test_headings_and_numbers_are_words_own(docx):
    names = {
        style.get("styleId"): style.find("name").get("val") for style in part(docx, "styles").iter("style")
    }
    paragraphs = [(names[p.find("pPr/pStyle").get("val")], p) for p in part(docx).iter("p")]
    assert [(name, written(p)) for name, p in paragraphs if name.startswith("heading")] == [
        ("heading 1", "Klein"),
        ("heading 1", "1 Proef"),
        ("heading 2", "1.1 Lijsten"),
    ]
    numbered = [p for name, p in paragraphs if name == "Genummerde alinea"]
    assert [written(p)[:3] for p in numbered] == ["Eer", "Dan", "Ing", "Ver", "Zie"]
    lists = [p.find("pPr/numPr/numId").get("val") for p in numbered]
    assert lists[1] == lists[3] and len(set(lists)) == 4  # 9 counts on from 8
    assert {style.get("val") for style in part(docx).iter("rStyle")} <= set(names)
    assert len(set(map(str.lower, names.values()))) == len(names)


def test_references_lead_to_what_they_name(docx):
    body = part(docx)
    marks = {mark.get("name"): written(p) for p in body.iter("p") for mark in p.iter("bookmarkStart")}
    links = {written(link): marks[link.get("anchor")] for link in body.iterfind(".//hyperlink[@anchor]")}
    assert links["alinea\u00a08a"].startswith("Ingevoegd")
    assert links["Tabel\u00a01"].split() == ["Tabel", "1", "Kop"]
    assert links["1.1 Lijsten"] == "1.1 Lijsten"
    assert [code.text.split()[0] for code in body.iter("instrText")] == ["TOC", "REF", "REF", "NOTEREF"]
    relations = plain(zipfile.ZipFile(io.BytesIO(docx)).read("word/_rels/document.xml.rels"))
    (outside,) = body.iterfind(".//hyperlink[@id]")
    assert relations.find(f"*[@Id='{outside.get('id')}']").get("Target") == "https://example.org/a?b=c&d"


def test_changes_show_unknown_markup_gives_its_text_and_a_comment_is_gone(docx):
    (line,) = (p for p in part(docx).iter("p") if written(p).startswith("Tussen"))
    runs = [(written(run), [look.tag for look in run.iterfind("rPr/*")]) for run in line.iter("r")]
    assert runs == [
        ("Tussen ", []),
        ("nieuw", ["u"]),
        (" en ", []),
        ("oud", ["strike"]),
        (" staat iets.", []),
    ]


@pytest.mark.parametrize("seed", range(3))
def test_every_word_is_there_once_and_in_order(seed, tmp_path):
    writer = Writer(seed)
    docx = docx_bytes(document_of(tmp_path, writer.chapter(25)))
    for name, words in (("document", writer.body), ("footnotes", writer.in_notes)):
        text = " ".join(map(written, part(docx, name).iter("p")))
        assert words and re.findall(r"\bq[a-z]{4}\b", text) == words
    assert all(cell[-1].tag == "p" for cell in part(docx).iter("tc"))


def test_a_users_text_stays_text(document):
    odd = '</w:t><w:fldSimple w:instr="DATE"/> & {page} \x0b"%1'
    docx = docx_bytes(replace(document, title=odd, short_title=odd, notices=(Notice("draft", odd, odd),)))
    for name in ("document", "header", "footer"):
        assert odd.replace("\x0b", " ") in written(part(docx, name))
        assert "DATE" not in [field.get("instr") for field in part(docx, name).iter("fldSimple")]
    assert plain(zipfile.ZipFile(io.BytesIO(docx)).read("docProps/core.xml")).findtext("title")[:9] == odd[:9]


def test_an_english_annex_is_english(document):
    docx = docx_bytes(replace(document, language=ENGLISH))
    assert part(docx, "styles").find(".//lang").get("val") == "en-GB"
    assert "copy for comment" in written(part(docx))
    assert written(part(docx, "footer")) == "Klein · page 1 of 1"


def test_only_a_draft_has_a_watermark(document, docx):
    draft = docx_bytes(replace(document, notices=(Notice("draft", "Concept", ""),)))
    assert part(draft, "header").find(".//shape/textpath").get("string") == "CONCEPT"
    assert part(docx, "header").find(".//shape") is None


def test_notes_keep_their_numbers_after_a_chapter_that_is_left_out(tmp_path):
    write_files(tmp_path, {"docs/klein/0.md": "---\npdf: false\n---\n# Elders\n\nWeg.[^a]\n\n[^a]: Weg.\n"})
    docx = docx_bytes(document_of(tmp_path, "# Hier\n\nHier.[^a]\n\n[^a]: Blijft.\n"))
    assert "Weg" not in written(part(docx))
    assert written(part(docx, "footnotes")) == "2 Blijft."


def test_a_table_keeps_its_spans_and_repeats_its_header(document):
    html = """<table><thead><tr><th rowspan=2>a<th colspan=2>b<tr><th>c<th>d</thead>
    <tr><td>e<td rowspan=2>f<td>g<tr><td>h</table>"""
    rows = part(with_html(document, html)).findall(".//tr")

    def cell(tc):
        return written(tc) + "".join(f"/{m.get('val')}" for m in tc[0] if m.tag in ("gridSpan", "vMerge"))

    assert [[cell(tc) for tc in row.iter("tc")] for row in rows] == [
        ["a/restart", "b/2"],
        ["/continue", "c", "d"],
        ["e", "f/restart", "g"],
        ["h", "/continue", ""],
    ]
    assert [row.find("trPr/tblHeader") is not None for row in rows] == [True, True, False, False]


@pytest.mark.parametrize(
    ("columns", "pages"), [(8, ["portrait"]), (15, ["portrait", "landscape", "portrait"])]
)
def test_a_wide_table_turns_the_page(document, columns, pages):
    docx = with_html(document, f"<table><tr>{'<td>123.456.789' * columns}</table><p>Verder</p>")
    assert [size.get("orient") for size in part(docx).iter("pgSz")] == pages


SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2" width="80">{}</svg>'


def test_pictures_have_their_size_and_description(tmp_path):
    inline = base64.b64encode(picture(8, 4, kind="GIF")).decode()
    text = (
        "# Beeld\n\n![a](klein.png)\n\n![b](klein.png){width=120}\n\n![c](breed.png)\n\n![d](hoog.png)\n\n"
        f"![e](rood.svg)\n\n![f](data:image/gif;base64,{inline})\n"
    )
    red = SQUARE.format('<rect width="4" height="2" fill="red"/>')
    docx = docx_bytes(document_of(tmp_path, text, {"rood.svg": red}))
    sizes = {
        shown.find("docPr").get("descr"): [round(int(shown[0].get(side)) / 12700) for side in ("cx", "cy")]
        for shown in part(docx).iter("inline")
    }
    assert sizes == {"a": [45, 22], "b": [90, 45], "c": [454, 68], "d": [60, 600], "e": [60, 30], "f": [6, 3]}
    archive = zipfile.ZipFile(io.BytesIO(docx))
    images = [Image.open(archive.open(name)) for name in archive.namelist() if "media/" in name]
    assert (255, 0, 0) in [image.convert("RGB").getpixel((2, 2)) for image in images]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("![a](stuk.png)", "stuk.png': it is damaged"),
        ("![a](laadt.svg)", "it loads 'klein.png'"),
        ("![a](label.svg)", "would lose 'Rente'"),
        ('<video src="klein.png">Film</video>', "cannot hold <video>"),
        (r"$\cancel{x}$", "has nothing like updiagonalstrike"),
        (f"|{'Breed|' * 40}\n|{'-|' * 40}\n", "too wide"),
    ],
)
def test_what_word_cannot_hold_is_refused_with_its_place(text, cause, tmp_path):
    files = {
        "stuk.png": picture(50, 50)[:60],
        "laadt.svg": SQUARE.format('<image href="klein.png"/>'),
        "label.svg": SQUARE.format("<foreignObject>Rente</foreignObject>"),
    }
    document = document_of(tmp_path, f"# Kop\n\n{text}\n", files)
    with pytest.raises(BijlageError, match=rf"1\.md:3: .*{cause}"):
        docx_bytes(document)


def outline(element):
    if element.tag == "r":
        return written(element).replace("\u200b", "_")
    signs = "".join(
        setting.get("val") for setting in element.iterfind("*/*") if setting.tag.lower().endswith("chr")
    )
    inner = " ".join(outline(child) for child in element if not child.tag.endswith("Pr"))
    return inner if element.tag in ("oMath", "e") else f"{element.tag}{signs}<{inner}>"


@pytest.mark.parametrize(
    ("latex", "shape"),
    [
        (r"\frac{1{.}234{,}5\%}{1-T}", "f<num<1.234,5%> den<1 − T>>"),
        (r"(1+r)^{n}", "sSup<d()<1 + r> sup<n>>"),
        (r"2{,}5^{2}", "sSup<2,5 sup<2>>"),
        (r"x_{1,j}^{2}", "sSubSup<x sub<1 , j> sup<2>>"),
        (r"\sum_{i=1}^{n} a \cdot b + c", "nary∑<sub<i = 1> sup<n> a · b> + c"),
        (r"\left(\frac{a}{b}\right) \cdot \left[c\right]", "d()<f<num<a> den<b>>> · d[]<c>"),
        (r"\left(a\right)^2 \left|b\right|", "sSup<d()<a> sup<2>> d||<b>"),
        (r"\sqrt{a} \sqrt[3]{b}", "rad<deg<> a> rad<deg<3> b>"),
        (r"\hat{b} \overline{x}", "acc\u0302<b> bar<x>"),
        (r"\begin{cases} a & b \\ c \end{cases}", "d{<m<mr<a b> mr<c _>>>"),
        (r"\mathrm{WACC}_{\text{a<b}}", "sSub<WACC sub<a<b>>"),
        (r'\text{a" over b}', "a”\u00a0over\u00a0b"),
        (r"= a +", "_ = a + _"),
        (r"\ln x", "ln \u2009 x"),
        (r"a \bmod b", "a \u2009 mod \u2009 b"),
        (r"\binom{n}{k}", "d()<f<num<n> den<k>>>"),
    ],
)
def test_an_equation_has_the_formulas_structure(latex, shape):
    made = equation(ElementTree.fromstring(as_mathml(latex, display=True)))
    assert outline(plain(serialised("w:p", [made]))[0]) == shape
