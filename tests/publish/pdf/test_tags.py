"""The structure tree, read back from the file."""

import io
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageOps

from tests.publish.pdf.chapters import document_of, picture
from tests.publish.pdf.reading import read, tree
from tests.publish.pdf.sample import document, printed_annex
from tests.support import needs

CHAPTER = """# 1 Een

#### Diep

{{ par() }} Voor[^a] na, met $k_e$ en [een link](#een).

[^a]: De noot.

3. derde
    - eronder
4. vierde

![Grijs vlak](klein.png)

![Drukwerk](inkt.jpg)

{{ formula("cost_of_equity", number=1) }}
"""
# Each figure says under which headers it stands.
TWO_ROWS = """<table class="data"><thead>
<tr><th rowspan="2">Naam</th><th rowspan="2">Land</th><th colspan="2">2016</th><th colspan="2">2017</th></tr>
<tr><th>laag</th><th>hoog</th><th>laag</th><th>hoog</th></tr></thead><tbody>{}</tbody></table>"""
ROW = "<tr><th>R{0}</th><td>R{0} Land</td>" + "".join(
    f"<td>R{{0}} {year} {side}</td>" for year in (2016, 2017) for side in ("laag", "hoog")
)


@pytest.fixture(scope="module")
def pdf(tmp_path_factory):
    inks = {"inkt.jpg": picture(20, 20, "CMYK", "JPEG")}
    return read(document_of(tmp_path_factory.mktemp("tags"), CHAPTER, inks))


@pytest.fixture(scope="module")
def top(pdf):
    return tree(pdf)


def named_headers(table):
    texts = {cell.entry["/ID"]: cell.text for cell in table.all("TH")}
    return [
        (cell.text, " ".join(texts[id] for id in cell.entry["/A"]["/Headers"])) for cell in table.all("TD")
    ]


def test_a_table_over_pages_is_one_table_whose_cells_name_their_own_headers():
    pdf = read(document(TWO_ROWS.format("".join(ROW.format(n) for n in range(60)))))
    _, table = tree(pdf).all("Table")
    assert len(pdf.pages) == 3
    assert [part.role for part in table.nodes] == ["THead", "TBody"]
    assert len(table.all("TR")) == 62
    cells = named_headers(table)
    assert len(cells) == 300
    assert [cell for cell in cells if cell[0] != cell[1]] == []
    assert {cell.entry["/A"]["/Scope"] for cell in table.all("TH")} == {"/Row", "/Column"}


def test_headers_that_span_rows_or_stand_halfway_are_followed():
    rows = (
        '<tr><td></td><td></td><th>A</th></tr><tr><th rowspan="2">G</th><th>x</th><td>G x A</td></tr>'
        "<tr><th>y</th><td>G y A</td></tr><tr><td></td><td></td><th>B</th></tr>"
        "<tr><th>H</th><th>z</th><td>H z B</td></tr>"
    )
    _, table = tree(read(document(f"<table>{rows}</table>"))).all("Table")
    for row in table.all("TR"):
        row.kids = [cell for cell in row.nodes if cell.text]
    assert named_headers(table) == [(text, text) for text in ("G x A", "G y A", "H z B")]


def test_a_column_before_the_row_header_belongs_to_that_header():
    head = "<thead><tr><th>Land</th><th>Naam</th><th>A</th><th>Naam</th><th>B</th></tr></thead>"
    row = "<tr><td>x Land</td><th>x</th><td>x A</td><th>y</th><td>x y B</td></tr>"
    _, table = tree(read(document(f"<table>{head}<tbody>{row}</tbody></table>"))).all("Table")
    assert named_headers(table) == [(text, text) for text in ("x Land", "x A", "x y B")]


def test_no_heading_level_is_skipped(top):
    headings = top.all("H1", "H2", "H3", "H4")
    assert [(h.role, h.text) for h in headings[-2:]] == [("H1", "1 Een"), ("H2", "Diep")]


def test_lists_and_legends_are_items_with_a_label_and_a_body(top):
    numbered, inner, legend = top.all("L")
    for items in (numbered, inner, legend):
        assert {(item.role, *(part.role for part in item.nodes)) for item in items.nodes} == {
            ("LI", "Lbl", "LBody")
        }
    assert [item.text for item in numbered.nodes] == ["3. derde ◦ eronder", "4. vierde"]
    assert numbered.entry["/A"]["/ListNumbering"] == "/Decimal"
    assert "Marktrendement" in [item.nodes[1].text.partition(":")[0] for item in legend.nodes]


def test_a_note_follows_its_call_and_has_an_id(pdf, top):
    [paragraph] = [p for p in top.all("P") if p.all("Note")]
    assert paragraph.text.startswith("1 Voor 1 1 De noot. na, met")
    assert [node.role for node in paragraph.nodes] == ["Link", "Reference", "Note", "Formula", "Link"]
    [note] = top.all("Note")
    assert [(part.role, part.text) for part in note.nodes] == [("Lbl", "1"), ("P", "De noot.")]
    assert note.entry["/ID"] in pdf.root_object["/StructTreeRoot"]["/IDTree"]["/Names"]


def test_the_contents_are_contents_without_their_dots(top):
    [contents] = top.all("TOC")
    assert [(node.role, node.text) for node in contents.all()[1:]] == [
        (role, "1 Een 2") for role in ("TOCI", "Reference", "Link")
    ]


def test_formulas_and_pictures_are_told_apart_and_have_alternatives(top):
    assert [figure.entry["/Alt"] for figure in top.all("Figure")] == ["Grijs vlak", "Drukwerk"]
    assert top.all("Formula")[0].entry["/Alt"] == "k e"
    assert all(formula.entry["/Alt"] and formula.entry["/A"]["/BBox"] for formula in top.all("Formula"))


def test_every_link_is_in_a_link_tag_and_says_where_it_goes(pdf):
    numbers = pdf.root_object["/StructTreeRoot"]["/ParentTree"]["/Nums"]
    owners = dict(zip(numbers[::2], numbers[1::2], strict=True))
    links = [link.get_object() for page in pdf.pages for link in page.get("/Annots", [])]
    assert {owners[link["/StructParent"]].get_object()["/S"] for link in links} == {"/Link"}
    assert "een link" in [link["/Contents"] for link in links]


def test_the_margins_are_artifacts(pdf, top):
    assert "pagina 2 van" in pdf.pages[1].extract_text()
    assert "pagina 2 van" not in top.text


@needs(shutil.which("pdftoppm"), "pdftoppm is not installed")
def test_a_bounding_box_is_where_the_ink_is():
    html = '<img src="a.png" alt="vlak" style="margin: 50mm 0 0 30mm">'
    pdf = read(document(html, files={"a.png": picture(200, 80)}))
    left, bottom, right, top = tree(pdf).all("Figure")[0].entry["/A"]["/BBox"]
    image = subprocess.check_output(["pdftoppm", "-f", "2", "-r", "72", "-gray"], input=pdf.stream.getvalue())
    page = ImageOps.invert(Image.open(io.BytesIO(image)))
    ink = page.crop((0, 100, page.width, 700)).getbbox()
    assert ink == pytest.approx((left, page.height - top - 100, right, page.height - bottom - 100), abs=1.5)


@needs(shutil.which("outloud"), "outloud is not installed")
def test_a_second_opinion_finds_no_breach_of_pdf_ua(pdf, tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdf.stream.getvalue())
    (tmp_path / "b.pdf").write_bytes(printed_annex().stream.getvalue())
    command = ["outloud", "--layer", "conformance", "--fail-on", "warning", "a.pdf", "b.pdf"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout


def test_one_file_declares_both_standards():
    pdf = printed_annex()
    root = pdf.root_object
    metadata = ElementTree.fromstring(root["/Metadata"].get_data())
    said = {key: value for part in metadata.iter() for key, value in part.items()}
    assert said["{http://www.aiim.org/pdfa/ns/id/}part"] == "3"
    assert said["{http://www.aiim.org/pdfa/ns/id/}conformance"] == "A"
    assert said["{http://www.aiim.org/pdfua/ns/id/}part"] == "1"
    assert metadata.findtext(".//{http://www.aiim.org/pdfa/ns/schema#}prefix") == "pdfuaid"
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert [file.get_object()["/AFRelationship"] for file in root["/AF"]] == ["/Source"]
    assert (pdf.metadata.title, root["/Lang"]) == ("R&D <b> Énergie", "nl")
    assert root["/MarkInfo"]["/Marked"].value is root["/ViewerPreferences"]["/DisplayDocTitle"].value is True
    assert [tag.entry["/Alt"] for tag in tree(pdf).all("Formula", "Figure")] == [
        "Logo van Voorbeelddienst",
        "W is g maal k",
        "Twee staven.",
    ]


def test_pictures_are_as_an_archive_wants_them(pdf):
    forms = [form.get_object() for form in pdf.pages[1]["/Resources"]["/XObject"].values()]
    images = [
        (form["/Interpolate"].value, form["/ColorSpace"]) for form in forms if form["/Subtype"] == "/Image"
    ]
    assert images == [(False, "/DeviceRGB")] * 2
