"""Makes one file both PDF/A-3a and PDF/UA-1. WeasyPrint writes one variant at a time."""

from __future__ import annotations

from typing import Any

import pydyf

VARIANT = "pdf/a-3a"
_UA = "http://www.aiim.org/pdfua/ns/id/"
_A = "http://www.aiim.org/pdfa/ns/"
# PDF/A allows metadata of another standard only with a description of its schema.
_DECLARATION = f"""\
<rdf:Description rdf:about="" xmlns:pdfuaid="{_UA}" pdfuaid:part="1"/>
<rdf:Description rdf:about="" xmlns:pdfaExtension="{_A}extension/" xmlns:pdfaSchema="{_A}schema#"
 xmlns:pdfaProperty="{_A}property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>{_UA}</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file follows</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>
</rdf:RDF>""".encode()


def meet_both(_document: Any, pdf: Any) -> None:
    """A finisher for `write_pdf` with `VARIANT`."""
    metadata = pdf.objects[int(pdf.catalog["Metadata"].split()[0])]
    metadata.stream = [part.replace(b"</rdf:RDF>", _DECLARATION) for part in metadata.stream]
    metadata.compress = False  # an archive finds it without reading PDF
    if "AF" in pdf.catalog:  # WeasyPrint lists each attachment twice
        pdf.catalog["AF"] = pydyf.Array(dict.fromkeys(pdf.catalog["AF"]))
    for part in pdf.objects:
        if "Interpolate" in getattr(part, "extra", ()):  # PDF/A forbids it
            part.extra["Interpolate"] = "false"
