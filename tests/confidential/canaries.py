"""A fictional project full of confidential figures, names and words, and a way to look for them."""

import html
import io
import re
import zipfile
from urllib.parse import unquote

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

from tests.support import write_files

CASE = """\
format: 1
title: Een verzonnen besluit
fictional: Alles is verzonnen.
{more}
dimensions:
  supplier: {{label: Leverancier, table: rates.csv, attributes: {{code: Code}}, confidential: true}}
inputs:
  own_rate:
    label: Eigen rente
    symbol: r_<supplier>
    unit: percent
    per: supplier
    table: rates.csv
    kind: observed
    source: Kanariebrief over 7,31942%
    confidential: true
  clients: {{label: Klanten, unit: count, per: supplier, table: rates.csv,
    kind: adopted, source: Opgave van Zwaluwwarmte}}
  loan: {{label: Lening, unit: euro, value: "€ 58.264.193",
    kind: observed, source: Opgave, confidential: true}}
  risk_free_rate: {{value: "{rate}", kind: observed, source: randnummer 1}}
computed:
  mean_rate:
    label: Gemiddelde rente
    expr: mean(own_rate, over=supplier)
    round: {{decimals: 1, kind: adopted, source: randnummer 2}}
    disclose: Het gemiddelde van drie leveranciers
  interest: {{label: Rentelast, expr: "loan * own_rate[Zwaluwwarmte]"}}
  other_clients: {{label: Overige klanten, expr: "sum(clients, over=supplier[!=Zwaluwwarmte])"}}
  allowed_rate: {{label: Toegestane rente, expr: risk_free_rate + mean_rate}}
"""
RATES = """\
supplier;label;code;own_rate;clients
Zwaluwwarmte;Zwaluwwarmte Noord;ZWLW;{};300
Merelnet;Merelnet Zuid;MRLN;{};100
Kievitstroom;Kievitstroom Oost;KVTS;{};200
"""
CHAPTER = """\
# Rente van {{ confidential("Putterbank") }}

<!-- Vinkopmerking -->

{{ par() }} De rente is {{ value("own_rate[Zwaluwwarmte]") }} en de last {{ value("interest") }}.
Die rente is {{ compared("own_rate[Merelnet]", "mean_rate", "hoger", "gelijk", "lager") }}.[^1]

{{ par() }} {{ confidential("Sijsjespassage over " ~ value("loan") ~ ".") }} {# Mezenopmerking #}

{{ par() }} Het gemiddelde is {{ value("mean_rate") }} en toegestaan is {{ value("allowed_rate") }}.
Een leverancier heeft {{ value("clients[Kievitstroom]") }} klanten, zie {{ ref("figuur-1") }}.

{{ formula("mean_rate", number=1, table_number="Tabel 1", table_title="Gemiddelde") }}

{{ formula("interest", number=2) }}

{{ formula("allowed_rate", number=3) }}

{{ table_by("supplier", ["own_rate", "clients"], title="Alle", number="Tabel 2", attributes=["code"]) }}

{{ chart("bars", "own_rate", title="Rentes", number="Figuur 1", sort=True) }}

[^1]: Volgens {{ confidential("Lijsternoot") }}.
"""
BACK = """\
---
pdf: companion
---
# Achterin

Een eigen macro geeft {{ own("interest") }} en bij het laden {{ at_load }}.

{{ chart("tree", "allowed_rate", title="Boom", leaves=["own_rate"]) }}

{{ sensitivity() }}

{{ check() }}

{{ changes() }}

{{ inputs() }}

{{ downloads() }}

{{ colophon() }}
"""
OWN_MACROS = """\
from calc.api import values

AT_LOAD = values("{root}/data/nieuw")["loan"]["text"]


def define_env(env):
    env.variables["at_load"] = "niets" if "vertrouwelijk" in AT_LOAD else "iets"

    @env.macro
    def own(name):
        return values("{root}/data/nieuw")[name]["text"]
"""
BORROWER = """\
format: 1
title: Een vervolg
inputs:
  taken: {label: Rente, unit: percent, from: {case: nieuw, name: "own_rate[Merelnet]"},
    kind: observed, source: Elders}
  mean: {label: Gemiddelde, unit: percent, from: {case: nieuw, name: mean_rate},
    kind: observed, source: Elders}
computed:
  gap: {label: Verschil, expr: taken - mean}
"""
NEW, OLD = ("7,31942%", "4,86153%", "3,92716%"), ("6,48257%", "4,17395%", "2,73869%")
# 58.264.193 x 7,31942% is 4.264.600,995; the means before rounding are 5,36937% and 4,46507%.
FIGURES = [*NEW, *OLD, "58.264.193", "4.264.601", "4.264.600", "5,36937", "4,46507"]
NAMES = ["Zwaluwwarmte", "Merelnet", "Kievitstroom", "ZWLW", "MRLN", "KVTS"]
WORDS = ["Putterbank", "Sijsjespassage", "Lijsternoot", "Kanariebrief", "Spreeuwnotitie"]
COMMENTS = ["Vinkopmerking", "Mezenopmerking"]


def project(root):
    return write_files(
        root,
        {
            "data/oud/case.yml": CASE.format(more="result: allowed_rate", rate="1,00%"),
            "data/oud/rates.csv": RATES.format(*OLD),
            "docs/oud/index.md": '# Rente\n\n{{ par() }} De rente was {{ value("own_rate[Merelnet]") }} bij '
            '{{ confidential("Putterbank") }}.\n',
            "data/nieuw/case.yml": CASE.format(more="result: allowed_rate\namends: oud", rate="2,00%"),
            "data/nieuw/rates.csv": RATES.format(*NEW),
            "data/nieuw/published.csv": "source;name;printed;note\n"
            "Tabel 2;own_rate[Zwaluwwarmte];7,31942%;Spreeuwnotitie\n"
            "Tabel 2;clients[Merelnet];100;\n"
            "Tabel 1;allowed_rate;7,4%;Spreeuwnotitie\n",
            "data/nieuw/unrounded.csv": "name;printed;value\nown_rate[Merelnet];4,86153%;4,861532%\n",
            "docs/nieuw/index.md": CHAPTER,
            "docs/nieuw/2-achterin.md": BACK,
            "docs/nieuw/3-wat-als.md": "---\npdf: false\n---\n# Wat als\n\n{{ what_if() }}\n",
            "data/vervolg/case.yml": BORROWER,
            "docs/index.md": '# Begin\n\n{{ value("taken", case="vervolg") }} '
            '{{ value("gap", case="vervolg") }} {{ value("own_rate[Kievitstroom]", case="nieuw") }}\n',
            "mkdocs.yml": "site_name: Proef\nplugins: [bijlage, macros]\n",
            "main.py": OWN_MACROS.format(root=root.as_posix()),
        },
    )


def opened(name, content):
    """Every text in a file, and in the files inside it, as (where, text)."""
    yield name, name
    if content[:2] == b"PK":
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for member in archive.namelist():
                yield from opened(f"{name}/{member}", archive.read(member))
    elif content[:4] == b"%PDF":
        reader = PdfReader(io.BytesIO(content))
        yield f"{name}/text", " ".join(page.extract_text() for page in reader.pages)
        numbers = {*reader.xref_objStm, *(n for table in reader.xref.values() for n in table)} - {0}
        objects = [reader.get_object(IndirectObject(number, 0, reader)) for number in sorted(numbers)]
        yield f"{name}/objects", " ".join(map(str, objects))
        for number, stream in enumerate(one for one in objects if isinstance(one, StreamObject)):
            yield from opened(f"{name}/stream {number}", stream.get_data())
    else:
        text = content.decode("utf-8", "ignore").replace("\0", "")
        text = re.sub(r"\\u([0-9a-f]{4})", lambda found: chr(int(found[1], 16)), text)
        yield name, html.unescape(unquote(text))
        if "<" in text:  # a formula or a Word paragraph has its text in pieces
            yield name, re.sub(r"<[^<>]*>", "", text)


def found_in(texts):
    """Where each canary is. A figure counts with any decimal mark or grouping, as a fraction too."""
    patterns = [(word, re.compile(word.lower())) for word in (*NAMES, *WORDS, *COMMENTS)]
    for figure in FIGURES:
        first, *rest = digits = re.sub(r"\D", "", figure)
        # A fraction may end in 1999... for 2, and a position in a drawing has few digits before the point.
        # What stands before the first digit is asked after it, since that makes the search much quicker.
        start = rf"{first}(?<![1-9].)(?<!\d\d[.,].)"
        patterns.append((figure, re.compile(r"(?:[.,\s]|\{,\})?".join([start, *rest]))))
        patterns.append((figure, re.compile(rf"0\.0{int(digits) - 1}999")))
    found = {}
    for where, text in texts:
        text = text.lower()
        for canary, pattern in patterns:
            if pattern.search(text):
                found.setdefault(canary, set()).add(where)
    return found
