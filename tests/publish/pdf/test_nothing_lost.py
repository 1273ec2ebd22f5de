"""From Markdown to the finished PDF: every word is there, once, and where it was written."""

import re

import pytest

from calc.errors import BijlageError
from calc.patches.weasyprint.layout import page_box
from calc.publish.outputs.pdf.printing import lay_out, pdf_bytes
from tests.publish.pdf.blemishes import blemishes
from tests.publish.pdf.chapters import Writer, document_of
from tests.publish.pdf.reading import read, tree
from tests.publish.pdf.sample import document

SENTENCE = "De raad overweegt dat deze zin lang genoeg is om een regel te vullen in de voetnoot. "
LABEL = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><switch><foreignObject width="90" '
    'height="30"><div xmlns="http://www.w3.org/1999/xhtml">Kostenvoet</div></foreignObject>{}</switch></svg>'
)


@pytest.fixture
def chapter(tmp_path):
    return lambda text, files=(): document_of(tmp_path, f"# 1 Proef\n\n{text}\n", files)


def words(text):
    return re.findall(r"q[a-z]{4}", re.sub(r"[\s-]", "", text))


@pytest.mark.parametrize("seed", range(6))
def test_a_nested_chapter_keeps_its_text_in_order_and_its_notes_apart(seed, tmp_path):
    writer = Writer(seed)
    top = tree(read(document_of(tmp_path, writer.chapter(4))))
    assert words(top.without("Note")) == writer.body
    assert sorted(word for note in top.all("Note") for word in words(note.text)) == writer.in_notes
    assert not re.search(r"[|>*$\[]|!!!|\?\?\?|===", top.text.replace("[door", ""))


@pytest.mark.parametrize("seed", [0, 5])
def test_a_page_may_end_in_whatever_html_can_build(seed):
    writer = Writer(seed)
    pages = lay_out(document(writer.html(14))).pages
    drawn = (box.text for page in pages for box in page_box(page).descendants(True) if hasattr(box, "text"))
    assert sorted(words("".join(drawn))) == writer.body


def test_a_quotation_stays_in_its_note(chapter):
    top = tree(read(chapter("{{ par() }} Niet.[^a] Het blijft.\n\n[^a]: Hij schrijft:\n\n    > Te laag.")))
    [note] = top.all("Note")
    assert [(part.role, part.text) for part in note.nodes[1:]] == [
        ("P", "Hij schrijft:"),
        ("BlockQuote", "Te laag."),
    ]
    assert "Niet. 1 Het blijft." in top.without("Note")


def test_a_note_longer_than_a_page_closes_its_chapter(chapter):
    stub, whole = tree(read(chapter(f"Tekst.[^a]\n\nSlot.\n\n[^a]: {SENTENCE * 140}"))).all("Note")
    assert stub.text == "1 Deze noot staat aan het eind van het hoofdstuk, op pagina 2."
    assert whole.text.count("raad") == 140


def test_many_notes_fill_their_pages(chapter):
    calls = " ".join(f"Een zin met een bron.[^{n}]" for n in range(16))
    pages = lay_out(chapter("\n\n".join([calls, *(f"[^{n}]: {SENTENCE * 7}" for n in range(16))]))).pages
    assert len(pages) == 3
    assert [fault for fault in blemishes(pages) if "footnote" in fault.cause] == []


def test_notes_that_outlast_the_text_get_a_page_of_their_own(chapter):
    calls = "".join(f"[^{n}]" for n in range(5))
    notes = (f"[^{n}]: {SENTENCE * 40}" for n in range(5))
    top = tree(read(chapter("\n\n".join([f"Zie.{calls}", *notes]))))
    assert [note.text.count("raad") for note in top.all("Note")] == [40] * 5


def test_a_row_taller_than_a_page_has_its_header_on_each(chapter):
    pdf = read(chapter(f"| Zienswijze | Reactie |\n|--|--|\n| {SENTENCE * 90} | kort |"))
    pages = [page.extract_text() for page in pdf.pages[1:]]
    assert len(pages) > 1
    assert all("Zienswijze" in page and "raad" in page for page in pages)


def test_a_note_with_a_wide_table_gets_the_room_that_it_needs(chapter):
    table = "| 1234567890 " * 13 + "|\n    " + "|---" * 13 + "|"
    top = tree(read(chapter(f"Zie.[^a]\n\n[^a]: Zo:\n\n    {table}")))
    assert top.all("Note")[1].text.count("1234567890") == 13


def test_lists_keep_their_numbers_and_letters(chapter):
    text = "3. drie\n4. vier\n    1. sub\n7. zeven\n\nEn:\n\na. een\nb. twee\n\n"
    text += '<ol type="I" start="4"><li>vier</li></ol>'
    assert [label.text for label in tree(read(chapter(text))).all("Lbl")] == [
        "3.",
        "4.",
        "1.",
        "7.",
        "a.",
        "b.",
        "IV.",
    ]


def test_a_picture_has_the_width_asked_for_and_fits_the_page(chapter):
    text = '![a](breed.png){ width="120" }\n\n![b](breed.png){ width="30%" }\n\n![c](hoog.png)'
    found = [figure.entry["/A"]["/BBox"] for figure in tree(read(chapter(text))).all("Figure")]
    small, part, tall = [(right - left, top - bottom) for left, bottom, right, top in found]
    assert small[0] == pytest.approx(120 * 0.75, abs=0.1)
    assert part[0] == pytest.approx(0.3 * 160 / 25.4 * 72, abs=0.1)
    assert tall[1] == pytest.approx(10 * tall[0], abs=0.2)


def test_paper_shows_every_tab_under_its_label_and_what_is_folded(chapter):
    text = '=== "Laag"\n    Een.\n=== "Hoog"\n    Twee.\n\n??? note\n    Drie.'
    assert tree(read(chapter(text))).text.endswith("Laag Een. Hoog Twee. Opmerking Drie.")


def test_what_is_hidden_or_restyled_on_purpose_is_not_missed(chapter):
    text = (
        '<p hidden>weg</p><p style="display: none">weg <b>ook</b></p><style>b { color: red }</style>\n\n'
        "<script src='https://example.org/a.js'></script>"
        '<link rel="stylesheet" href="//example.org/a.css">\n\n'
        '<p style="text-transform: uppercase">Straße</p>\n\n<p style="width: 14mm">'
        f"{'cafeetjesbezoekers geïndexeerde zee&shy;egel ' * 3}</p>\n\n"
        '<ol start="1998"><li>jaar</li></ol>\n\n'
        '<style>.groot::first-letter { font-size: 2em }</style><p class="groot">Kapitaal</p>\n\n'
        '<span style="position: absolute; left: -9999px">voorlezen</span> <q>zo</q> <input value="a">\n\n'
        "| Kop[^a] |\n|---|\n| `code` ﬁjn<br>x^2^ |\n\n```python\nif a:\n\tb = 1\n```\n\n[^a]: Noot."
    )
    assert "STRASSE" in tree(read(chapter(text))).text


def test_a_label_with_a_spare_in_plain_text_is_printed(chapter):
    drawing = LABEL.format('<text y="20">Kostenvoet</text>')
    assert "Kostenvoet" in tree(read(chapter("![Vak](a.svg)", {"a.svg": drawing}))).all("Figure")[0].text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Akkoord \U0003fffd.", "no font has the sign"),
        ("![Vak](a.svg)", "'klein/a.svg' would lose 'Kostenvoet'"),
        ("![Vak](kapot.svg)", "Failed to load"),
        ('<p style="margin-left: -20mm">In de kantlijn</p>', "crosses the left margin"),
        (f'<p style="max-lines: 1">{SENTENCE * 3}</p>', "is missing"),
        ("$$" + "+".join("x" * 70) + "$$", "too wide"),
        ("| Kolom " * 45 + "|\n" + "|---" * 45 + "|", "too wide"),
    ],
)
def test_a_fault_on_paper_names_its_file_and_line(chapter, text, cause):
    wrong = chapter(f"{{{{ par() }}}} Eerst.\n\n{text}", {"a.svg": LABEL.format(""), "kapot.svg": "<svg"})
    with pytest.raises(BijlageError, match=cause) as raised:
        pdf_bytes(wrong)
    assert {(p.place.file.name, p.place.line) for p in raised.value.problems} == {("1.md", 5)}
