"""A small annex, as the PDF step gets it."""

import hashlib
import re
from dataclasses import replace
from functools import cache

from markupsafe import Markup

from calc.language import DEFAULT
from calc.publish.content import math, styles, templating
from calc.publish.content.cache import Cache
from calc.publish.content.charts.drawing import drawings
from calc.publish.content.charts.kinds import grouped_bars
from calc.publish.content.document import Chapter, Document, Heading, Notice
from calc.units import PERCENT
from tests.publish.pdf.reading import read

FILES = {}
SQUARE = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9"/></svg>'
PROSE = "De vermogenskostenvergoeding weerspiegelt het rendement dat vermogensverschaffers verlangen. " * 6


def formula(latex, alt="een formule"):
    image = math.typeset(latex, display=True, cache=Cache())
    address = f"assets/math/{hashlib.sha256(image.svg).hexdigest()[:16]}.svg"
    FILES[address] = image.svg
    return templating.render("math.html", DEFAULT, image=image, url=address, alt=alt, latex=latex)


def chart():
    drawn = drawings(
        grouped_bars(["R&D <b>", "Énergie"], {"x": [0.0123, 0.0456]}, PERCENT, DEFAULT),
        "#154273",
        DEFAULT,
        True,
    )
    parts = {name: [Markup(svg) for svg in svgs] for name, svgs in drawn.items()}
    return templating.render(
        "chart.html",
        DEFAULT,
        drawings=parts,
        alt="Twee staven.",
        id="figuur-1",
        ours=False,
        title="Staven",
        number="Figuur 1",
        source="eigen",
        published=(),
    )


def table(rows, columns, cell="1.234.567"):
    head = "".join(f'<th scope="col" class="number">Kolom {n}</th>' for n in range(columns))
    cells = f'<td class="number">{cell}</td>' * columns
    body = "".join(f'<tr><th scope="row">Rij {n}</th>{cells}</tr>' for n in range(rows))
    return (
        '<figure class="exhibit"><figcaption>Een tabel</figcaption><div class="scroll"><table class="data">'
        f'<thead><tr><th scope="col">Naam</th>{head}</tr></thead><tbody>{body}</tbody></table></div></figure>'
    )


def paragraph(number, text=PROSE):
    return f'<p class="par" id="alinea-{number}"><span class="par-number">{number}</span> {text}</p>'


def document(*chapters, files=None, **changes):
    found = re.findall(r'<h(\d) id="([^"]+)">([^<]+)', "".join(chapters))
    plain = Document(
        id="proef",
        title="R&D <b> Énergie",
        short_title='Proef "kort" \\',
        subtitle="Een ondertitel",
        organisation="Voorbeelddienst",
        reference="123/4",
        date="2013-07-01",
        publication="ACM, Bijlage I",
        accent="#154273",
        logo=None,
        notices=(
            Notice("reconstruction", "Reconstructie", "Dit is geen publicatie van de ACM."),
            Notice("fictional", "Fictieve gegevens", "De sector is verzonnen."),
        ),
        chapters=tuple(Chapter(f"{n}", "", str(html)) for n, html in enumerate(chapters)),
        headings=tuple(Heading(int(level), id, text) for level, id, text in found),
        stylesheet=styles.STYLESHEET,
        files=styles.files("print") | FILES | (files or {}),
        attachments=(),
    )
    return replace(plain, **changes)


def annex(files=None, **changes):
    note = '<span class="footnote" id="voetnoot-7" data-number="7">De tekst van de voetnoot.</span>'
    fraction = formula(r"W = g \times k + \frac{(1-g) \times 5{,}49\%}{\sqrt{1-T}}", "W is g maal k")
    return document(
        '<h1 id="start">Start</h1><p>Zie <a href="#slot">het slot</a>.</p>',
        f'<h1 id="begin">1 Begin</h1>{paragraph(1, PROSE + note)}<p>{fraction}</p>{chart()}'
        f'<h2 id="lang">1.1 Lang</h2>{table(70, 3)}<p class="site-only">Alleen op de site</p>',
        f'<h1 id="slot">2 Slot</h1>{paragraph(2)}{paragraph(3)}',
        files={"xlsx/proef.xlsx": b"workbook"} | (files or {}),
        attachments=("xlsx/proef.xlsx",),
        **changes,
    )


@cache
def printed_annex():
    return read(annex(logo="assets/één logo.svg", files={"assets/één logo.svg": SQUARE}))
