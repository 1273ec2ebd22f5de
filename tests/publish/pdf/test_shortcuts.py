"""What we do to make WeasyPrint faster changes no byte."""

from contextlib import nullcontext

from calc.patches.weasyprint.standards import meet_both
from calc.publish.outputs.pdf import printing
from tests.publish.pdf.chapters import Writer, document_of

STYLED = """
<style>
@layer low { .a { color: green; margin-inline-start: 10% } }
.a { color: red } .a::before { content: attr(title) } .b::first-line { font-size: 14pt } #c { padding: 5% }
li::marker { color: blue } .d::first-letter { font-size: 2em }
</style>
<p class="a" title="Een">gelijk</p><p class="a" title="Twee" id="b">gelijk</p><p class="a" id="c">gelijk</p>
<p class="b">{0}</p><p class="d">{0}</p><p style="text-align: justify">{0}</p><p dir="rtl">{0}</p>
<p style="letter-spacing: 1px; font-variant-numeric: tabular-nums">12 gelijk</p><p lang="en">{0}</p>
<p><u>gelijk</u> <s>gelijk</s> <span style="visibility: hidden">gelijk</span> <mark>gelijk</mark></p>
<p style="width: 20mm; white-space: nowrap;
 overflow: hidden; text-overflow: ellipsis">een regel die niet past</p>
<table style="border-collapse: collapse; width: 50%">
<tr><th style="border: 2px solid">a</th><td>b</td></tr></table>
<div style="display: flex"><p style="flex: 1">{0}</p><p style="width: 30%">gelijk</p></div>
<p><span style="float: right; width: 30%">gelijk</span>{0}</p><div style="display: list-item">gelijk</div>
""".replace("{0}", "De vermogenskostenvergoeding weerspiegelt het verlangde rendement. " * 3)


def test_the_file_is_the_same_without_our_shortcuts(tmp_path, monkeypatch):
    document = document_of(tmp_path, Writer(3).chapter(3) + "\n" + STYLED)
    fast = printing.pdf_bytes(document)
    monkeypatch.setattr(printing, "_shortcuts", nullcontext)
    monkeypatch.setattr(printing, "_finish", meet_both)
    assert printing.pdf_bytes(document) == fast
