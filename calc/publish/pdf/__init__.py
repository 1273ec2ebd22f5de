"""An annex as an A4 document, by WeasyPrint, from the same rendered chapters as the site."""

from __future__ import annotations

from pathlib import Path

from calc.publish.document import Document


def write_pdf(document: Document, out_file: Path) -> None:
    """Write the PDF, or raise `BijlageError` and write nothing."""
    from calc.publish.pdf.printing import pdf_bytes  # WeasyPrint takes half a second to import

    content = pdf_bytes(document)
    out_file.parent.mkdir(parents=True, exist_ok=True)
    out_file.write_bytes(content)
