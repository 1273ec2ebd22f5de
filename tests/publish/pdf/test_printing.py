import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PIL import Image, ImageChops, ImageFilter

from calc.errors import BijlageError
from calc.publish.outputs.pdf import fitting, printing
from calc.publish.outputs.pdf.printing import lay_out, pdf_bytes
from tests.publish.pdf.blemishes import blemishes
from tests.publish.pdf.reading import read
from tests.publish.pdf.sample import PROSE, SQUARE, chart, document, formula, paragraph, printed_annex, table
from tests.support import ROOT, needs


@pytest.fixture(scope="module")
def pdf():
    return printed_annex()


@pytest.fixture(scope="module")
def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in pdf.pages]


def test_the_title_page_says_what_this_is(pages):
    for words in ("R&D <b> Énergie", "Voorbeelddienst", "123/4", "1 juli 2013", "geen publicatie van de ACM"):
        assert words in pages[0]


def test_every_page_has_its_number_the_title_and_the_fictional_mark(pages):
    assert all("Fictieve gegevens" in page for page in pages)
    for number, page in enumerate(pages[1:], start=2):
        assert f"pagina {number} van {len(pages)}" in page
        assert 'Proef "kort" \\' in page


def test_contents_bookmarks_and_links_agree_on_the_page(pdf, pages):
    last = len(pages)
    assert last > 3
    assert re.search(rf"2 Slot[ .]+{last}\b", pages[1])
    marks = {
        item.title: pdf.get_destination_page_number(item) for item in pdf.outline if isinstance(item, dict)
    }
    assert marks == {"Inhoud": 1, "Start": 1, "1 Begin": 1, "2 Slot": last - 1}
    assert "slot" in [link.get_object()["/Dest"] for link in pdf.pages[1]["/Annots"]]
    assert pdf.get_destination_page_number(pdf.named_destinations["slot"]) == last - 1


def test_a_footnote_stands_at_the_foot_with_its_own_number(pdf):
    heights = {}
    pdf.pages[1].extract_text(
        visitor_text=lambda text, cm, tm, *_: heights.setdefault(text.strip(), tm[5] * cm[3] + cm[5])
    )
    assert [height < 100 for text, height in heights.items() if "tekst van de voetnoot" in text] == [True]
    assert re.search(r"7\s*De tekst van de voetnoot", pdf.pages[1].extract_text())


def test_a_long_table_repeats_its_header(pages):
    with_rows = [page for page in pages if "Rij " in page]
    assert len(with_rows) > 1
    assert all("Kolom 2" in page for page in with_rows)


def test_a_chart_is_text_and_appears_once_and_the_site_keeps_its_own(pages):
    assert " ".join(pages).count("4,56%") == 1
    assert "Alleen op de site" not in " ".join(pages)


def test_a_long_word_that_would_leave_a_hole_is_hyphenated_as_in_dutch():
    pdf = read(document("".join(f'<p style="width: {mm}mm">{PROSE} renteopslag</p>' for mm in (40, 50, 60))))
    text = "".join(page.extract_text() for page in pdf.pages)
    starts = set(re.findall(r"(\w+) ?[‐-]\n", text))
    assert starts
    assert all(re.fullmatch(r"vermo(gens(kos(ten(ver)?)?|ver)?)?", s) for s in starts)


def test_the_fonts_are_ours_and_embedded(pdf):
    for font in pdf.pages[0]["/Resources"]["/Font"].values():
        descriptor = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]
        assert "Source-Sans-Pro" in descriptor["/FontName"]
        assert descriptor["/FontFile2"].get_data()


def test_the_workbook_is_attached(pdf):
    assert dict(pdf.attachments) == {"proef.xlsx": [b"workbook"]}


def test_the_bytes_are_the_same_in_another_folder_time_zone_and_locale(pdf, tmp_path):
    script = (
        "import hashlib; from tests.publish.pdf.sample import printed_annex;"
        "print(hashlib.sha256(printed_annex().stream.getvalue()).hexdigest())"
    )
    elsewhere = {"TZ": "Pacific/Auckland", "LC_ALL": "C", "LANGUAGE": "tr", "PYTHONHASHSEED": "7"}
    env = os.environ | elsewhere | {"PYTHONPATH": str(ROOT), "SOURCE_DATE_EPOCH": "1700000000"}
    other = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=env, text=True)
    assert other.strip() == hashlib.sha256(pdf.stream.getvalue()).hexdigest()


@pytest.mark.parametrize("estimated", [True, False])
def test_a_wide_table_gets_a_landscape_page_and_takes_its_heading_along(estimated, monkeypatch):
    if not estimated:
        monkeypatch.setattr(fitting, "_least_widths", lambda table: [0] * 20)
    pdf = read(document(f'<h1 id="a">A</h1>{paragraph(1)}<h2 id="b">Breed</h2>{table(3, 14)}{paragraph(2)}'))
    assert [page.mediabox.width > page.mediabox.height for page in pdf.pages] == [False, False, True, False]
    assert {"Breed", "Kolom 13"} <= set(re.findall(r"Breed|Kolom\s13", pdf.pages[2].extract_text()))


@pytest.mark.parametrize(
    ("html", "cause"),
    [
        (lambda: table(2, 40), "page 2: the table 'Naam Kolom 0 .* is too wide"),
        (lambda: f'<p class="figure">{"0" * 200}</p>', "page 2: the text '000.* is too wide"),
        (lambda: formula("+".join(["x"] * 60), "de lange som"), "the formula 'de lange som' is too wide"),
        (lambda: '<p style="margin-left: -9mm">links</p>', "'links' crosses the left margin"),
        (lambda: '<p style="position: relative; top: -20mm">boven</p>', "'boven' crosses the top margin"),
        (lambda: '<p style="position: relative; top: 255mm">onder</p>', "'onder' crosses the bottom margin"),
        (lambda: f'<p style="max-lines: 1">{PROSE}</p>', "'De vermogens.* is missing"),
        (lambda: '<a href="#nergens">daar</a>', "page 2: the link to 'nergens' leads nowhere"),
        (lambda: '<a href="andere.html">daar</a>', "the link to 'andere.html' leads nowhere"),
        (lambda: '<img src="weg.png" alt="weg">', "'weg.png' is no file of the project"),
        (lambda: '<img src="kapot.svg" alt="kapot">', "Failed to load image at 'kapot.svg'"),
        (lambda: '<img src="goed.svg">', "'goed.svg' needs a description"),
        (lambda: "<p>\U000e0fff\U0003fffd</p>", "no font has the sign"),
    ],
)
def test_a_wrong_page_stops_the_build(html, cause):
    wrong = document(html(), files={"kapot.svg": b"<svg", "goed.svg": SQUARE})
    with pytest.raises(BijlageError, match=cause):
        pdf_bytes(wrong)


def test_a_table_too_wide_for_half_a_formula_block_gets_the_whole_and_stays_upright():
    sides = f'<div class="formula-side">waarbij</div><div class="formula-side">{table(2, 7)}</div>'
    pdf = read(document(f'<figure class="formula"><div class="formula-sides">{sides}</div></figure>'))
    assert [page.mediabox.width < page.mediabox.height for page in pdf.pages] == [True, True]


def test_a_long_address_is_broken_and_kept_whole():
    address = "https://voorbeeld.invalid/" + "a1" * 90
    assert address in read(document(f"<p>{address}</p>")).pages[1].extract_text().replace("\n", "")


def test_a_paragraph_longer_than_a_page_loses_nothing():
    pdf = read(document(paragraph(1) + paragraph(2, "woord " * 2500)))
    assert sum(page.extract_text().count("woord") for page in pdf.pages) == 2500


def test_a_long_table_beside_a_formula_runs_on_and_loses_no_row():
    sides = f'<div class="formula-side">waarbij</div><div class="formula-side">{table(60, 1)}</div>'
    block = f'<figure class="formula"><div class="formula-sides">{sides}</div></figure>'
    pages = [page.extract_text() for page in read(document(paragraph(1) + block)).pages[1:]]
    assert re.findall(r"Rij (\d+)", "".join(pages)) == [str(n) for n in range(60)]
    assert all("Kolom 0" in page for page in pages)


def test_a_line_is_not_cut_short_where_the_space_before_a_link_meets_the_margin():
    words = "Een regel die ergens eindigt"
    html = "".join(f'<p style="width: {n}px">{words} <a href="#a">daar</a></p>' for n in range(150, 175))
    text = "".join(page.extract_text() for page in read(document(f'<h1 id="a">A</h1>{html}')).pages)
    assert text.count("Een regel die ergens") == 25
    assert "\u200b" not in text


def test_blemishes_are_found():
    stranded = f'{paragraph(1, PROSE * 3)}<h2 style="break-after: page">Kop</h2><p>Eén regel.</p>'
    assert [(fault.page, fault.cause) for fault in blemishes(lay_out(document(stranded)).pages)] == [
        (2, "the heading 'Kop' is stranded"),
        (3, "the page is nearly empty"),
    ]


def test_a_footnote_that_leaves_its_page_is_found():
    note = f'<span class="footnote" data-number="4" style="footnote-policy: auto">{PROSE}</span>'
    late = document(f'<p style="margin: 0; padding-top: 240mm">Tekst{note}</p>{paragraph(1, PROSE * 3)}')
    assert [fault.cause for fault in blemishes(lay_out(late).pages)] == ["footnote 4 stands on a later page"]


@pytest.fixture
def server():
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as mock:
        threading.Thread(target=mock.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{mock.server_port}", asked
        mock.shutdown()


def test_nothing_is_fetched_from_a_server_or_from_disk(server, tmp_path):
    url, asked = server
    outside = tmp_path / "buiten.svg"
    outside.write_bytes(SQUARE)
    logo = SQUARE.replace(b"<rect", f'<image href="{url}/in-logo.png" width="9" height="9"/><rect'.encode())
    html = f'<link rel="stylesheet" href="{url}/a.css"><img src="{url}/b.png" alt="b">'
    html += f'<img src="{outside.as_uri()}" alt="c">'
    with pytest.raises(BijlageError) as refusal:
        pdf_bytes(document(html, logo="logo.svg", files={"logo.svg": logo}))
    for address in (f"{url}/a.css", f"{url}/b.png", f"{url}/in-logo.png", outside.as_uri()):
        assert f"'{address}' is no file of the project" in str(refusal.value)
    assert asked == []


@needs(shutil.which("pdftoppm"), "pdftoppm is not installed")
def test_our_own_drawing_of_formulas_and_charts_looks_like_weasyprints(monkeypatch):
    latex = r"\sum_{i=1}^{n} \frac{1234567890 \times 9876543210}{\sqrt{(1-g)^{36}}} = 6{,}89\%"
    shapes = re.sub("<text.*?</text>", "", chart())  # its text is kerned, and WeasyPrint's is not
    sample = document(f"<p>{formula(latex)}</p>{shapes}")
    monkeypatch.setattr("calc.patches.weasyprint.drawings.INK", "#000000")  # as WeasyPrint paints it

    def picture():
        command = ["pdftoppm", "-f", "2", "-r", "300", "-H", "1000", "-gray"]
        return Image.open(io.BytesIO(subprocess.check_output(command, input=pdf_bytes(sample))))

    ours = picture()
    monkeypatch.setattr(printing, "is_plain", lambda svg: False)
    difference = ImageChops.difference(ours, picture())
    assert sum(ours.histogram()[:100]) > 10_000
    assert difference.filter(ImageFilter.MinFilter(3)).getextrema()[1] < 20


def test_the_number_of_a_footnote_never_starts_a_line():
    note = '<span class="footnote" data-number="88">Noot</span>'
    lines = "".join(
        f'<p style="width: {mm}mm">Dit weegt het zwaarst.{note} Verder</p>' for mm in range(30, 42)
    )
    pages = lay_out(document(lines)).pages
    texts = [
        "".join(getattr(part, "text", "") for part in box.descendants())
        for page in pages
        for box in page._page_box.descendants()
        if type(box).__name__ == "LineBox"
    ]
    assert sum("zwaarst." in line and "88" in line for line in texts) == 12
