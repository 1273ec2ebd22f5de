"""What happens where the next block does not fit on the page."""

import re

import pytest

from calc.patches.weasyprint.layout import boxes, content_of, page_box
from calc.publish.outputs.pdf.printing import lay_out
from tests.publish.pdf.blemishes import blemishes, largely_blank, stumps
from tests.publish.pdf.chapters import document_of, mixed_chapter, picture
from tests.publish.pdf.reading import read, tree
from tests.publish.pdf.sample import table

FILES = {"half.png": picture(400, 500)}  # 13 cm high
PICTURE = '{{ caption("Beeld", number="Figuur 1") }}\n\n![Beeld](half.png)\n\n'


def lines(word, count):
    return "".join(f"{word} {n}.\n\n" for n in range(count))


def room_left(mm):
    """Ends a new page so far above its foot."""
    return f'<p style="break-before: page; margin: 0; padding-top: {244 - mm}mm">Begin.</p>\n\n'


def texts(root, text):
    """Of the pages from the one that `room_left` starts, and none of them is largely blank."""
    pages = lay_out(document_of(root, f"# Proef\n\n{text}", FILES)).pages[2:]
    assert largely_blank(pages) + stumps(pages) == []
    assert all(page.width < page.height for page in pages)
    drawn = (content_of(page_box(page))[0].descendants() for page in pages)
    found = (" ".join(box.text for box in page if isinstance(box, boxes.TextBox)) for page in drawn)
    return [" ".join(text.replace("\u200b", "").split()) for text in found]


def test_text_passes_a_picture_which_then_opens_the_next_page(tmp_path):
    after = "Noot.[^a]\n\n" + lines("Regel", 20) + "[^a]: Onderaan.\n"
    first, second = texts(tmp_path, room_left(100) + PICTURE + after)
    assert first.startswith("Begin. Noot.")
    assert second.startswith("Figuur 1 Beeld Regel")
    assert second.endswith("Regel 19.")


def test_a_picture_makes_way_inside_a_wrapper_too(tmp_path):
    text = f'<div markdown="1">\n\n{room_left(100)}{PICTURE}{lines("Regel", 20)}</div>\n'
    assert texts(tmp_path, text)[1].startswith("Figuur 1 Beeld Regel")


def test_a_picture_that_ends_its_chapter_goes_above_the_text_before_it(tmp_path):
    long = "Een lange alinea die over vele regels loopt. " * 30
    first, second = texts(tmp_path, f"{room_left(160)}Kort.\n\n{long}\n\n{PICTURE}")
    assert first == "Begin. Kort. Figuur 1 Beeld"
    assert second.startswith("Een lange")


@pytest.mark.parametrize(("mm", "splits"), [(40, False), (80, True)])
def test_a_table_splits_only_to_save_much_room(tmp_path, mm, splits):
    table = '{{ caption("Rijen") }}\n\n| Kop |\n|---|\n' + "| rij |\n" * 18
    first, second = texts(tmp_path, room_left(mm) + table)
    assert ("rij" in first) == splits
    assert f"{first} {second}".count("rij") == 18


def test_a_numbered_table_lets_the_text_pass_and_stays_whole(tmp_path):
    table = '{{ caption("Rijen", number="Tabel 1") }}\n\n| Kop |\n|---|\n' + "| rij |\n" * 18
    first, second = texts(tmp_path, f"{room_left(80)}{table}\n{lines('Regel', 20)}")
    assert first.startswith("Begin. Regel 0.")
    assert second.startswith("Tabel 1 Rijen Kop" + " rij" * 18)
    aloud = tree(
        read(document_of(tmp_path / "b", f"# Proef\n\n{room_left(80)}{table}\n{lines('Regel', 20)}"))
    )
    assert "Begin. Tabel 1 Rijen Kop" + " rij" * 18 + " Regel 0." in aloud.text


def test_a_block_splits_before_its_table_and_takes_its_conclusion_along(tmp_path):
    block = '{{ formula("cost_of_equity", table_number="Tabel 1", table_title="Opbouw") }}\n\n'
    seen = set()
    for mm in (50, 62, 74, 86):
        pages = texts(tmp_path / str(mm), f"{room_left(mm)}{block}### Conclusie\n\nDus zo.\n")
        assert "Tabel 1" in pages[-1]
        assert pages[-1].endswith("Conclusie Dus zo.")
        seen.add("waarbij" in pages[-1])
    assert False in seen


def test_a_conclusion_before_its_block_goes_along_too(tmp_path):
    pages = texts(tmp_path, f'{room_left(25)}Dus zo.\n\n{{{{ formula("cost_of_equity") }}}}\n')
    assert "Dus zo." in pages[-1] and "waarbij" in pages[-1]


def test_eight_columns_of_amounts_stay_upright(tmp_path):
    rows = [["Netbeheerder", *["Nieuw vermogen 2021"] * 8], ["---", *["--:"] * 8]]
    rows += [["Vermogenskostenvergoeding", *["1.234.567.890"] * 8]]
    table = "".join(f"| {' | '.join(row)} |\n" for row in rows)
    [page] = texts(tmp_path, room_left(200) + '{{ caption("Breed", plain=True) }}\n\n' + table)
    assert page.count("1.234.567.890") == 8


def test_a_picture_without_a_title_would_sooner_shrink_than_move(tmp_path):
    bare = "![Beeld](half.png)\n\n" + "Slot.\n\n" * 4
    for mm, first in ((115, ["Begin.", "Beeld"]), (70, ["Begin.", "Slot."]), (50, ["Begin."])):
        pages = lay_out(document_of(tmp_path / str(mm), f"# Proef\n\n{room_left(mm)}{bare}", FILES)).pages
        drawn = (box for box in content_of(page_box(pages[2]))[0].descendants() if not box.children)
        assert [box.element.get("alt") or box.text for box in drawn][:2] == first


def test_a_table_leaves_no_stump_and_its_footer_follows_the_last_row(tmp_path):
    rows = "<tbody><tr><td>rij</td></tr></tbody>" * 22
    table = (
        f'<table class="data"><thead><tr><th>Kop</th></tr></thead>{rows}<tfoot><tr><td>Voet</td></tr></tfoot>'
    )
    first, second = texts(tmp_path, f"{room_left(123)}{table}</table>")
    assert (first.count("rij"), second) == (19, "Kop rij rij rij Voet")
    assert first.endswith("rij Voet")


def test_a_heading_takes_its_only_line_along(tmp_path):
    after = '<p style="padding-top: 30mm">Verder.</p>'
    assert texts(tmp_path, f"{room_left(28)}## Kop\n\nEen regel.\n\n{after}")[0] == "Begin."


def test_a_legend_beside_a_long_table_stays_whole(tmp_path):
    legend = '<dl class="legend">' + "<div><dt>a</dt><dd>teken</dd></div>" * 12 + "</dl>"
    sides = (f'<div class="formula-side">{side}</div>' for side in (legend, table(30, 1, "x")))
    block = f'<figure class="formula"><div class="formula-sides">{"".join(sides)}</div></figure>'
    first, second = texts(tmp_path, room_left(90) + block)
    assert (first.count("teken"), f"{first} {second}".count("Rij")) == (12, 30)


def block(mm, text="Blok."):
    return f'<p style="margin: 0; padding-top: {mm - 5}mm">{text}</p>'


def test_the_page_before_gives_way_to_spare_a_blank_quarter(tmp_path):
    pages = texts(tmp_path, room_left(40) + block(30, "Mee.") + block(170) + block(200))
    assert pages == ["Begin.", "Mee. Blok.", "Blok."]


def test_the_blocks_of_a_page_spread_a_little_to_keep_the_next_whole(tmp_path):
    figures = f'<figure style="margin: 0">{block(10)}</figure>' * 5
    assert texts(tmp_path, room_left(120) + figures + block(150, "Heel."))[1] == "Heel."


@pytest.mark.parametrize("seed", range(3))
def test_a_mixed_chapter_has_no_blank_quarter_stump_or_stranded_heading(tmp_path, seed):
    pages = lay_out(document_of(tmp_path, *mixed_chapter(seed, 30))).pages
    assert len(pages) > 4
    assert largely_blank(pages) + stumps(pages) + blemishes(pages[:-1]) == []


def test_a_page_that_opens_inside_a_table_says_which(tmp_path):
    rows = "| Rij | Tekst |\n|---|---|\n" + "| a | b |\n" * 60
    titled = '{{ caption("Lang & breed", number="Tabel NUMBER") }}\n\n' + rows + "\n"
    fresh = '<p style="break-after: page">Eind.</p>\n\n' + titled.replace("NUMBER", "2")
    text = "# Proef\n\n" + room_left(100) + titled.replace("NUMBER", "1") + lines("Regel", 30) + fresh
    pages = [page.extract_text() for page in read(document_of(tmp_path, text)).pages[2:]]
    said = [re.findall(r"Tabel.(\d) Lang & breed \(vervolg\)", page) for page in pages]
    assert ["a b" in page for page in pages] == [True, True, True, False, True, True]
    assert said == [[], ["1"], ["1"], [], [], ["2"]]
