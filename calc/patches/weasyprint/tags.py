"""Completes WeasyPrint's tags where PDF/UA asks for more than it writes."""

from __future__ import annotations

from typing import Any

import pydyf

from calc.patches.weasyprint.layout import boxes, page_box


def complete_tags(document: Any, pdf: Any) -> None:
    """A finisher for `write_pdf`."""
    _identify_header_cells(document, pdf)
    _mark_margins_as_artifacts(pdf)


def _resolve(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _identify_header_cells(document: Any, pdf: Any) -> None:
    """Say which way each header cell reads, and list the ids by which data cells refer to them."""
    ids = {}
    for page in document.pages:
        for box in page_box(page).descendants():
            if isinstance(box, boxes.TableCellBox) and box.element_tag == "th" and hasattr(box, "mark"):
                box.mark["A"]["Scope"] = "/Row" if box.element.get("scope") == "row" else "/Column"
                if "ID" in box.mark:
                    ids[box.mark["ID"].string] = box.mark.reference
    names = pydyf.Array(part for id in sorted(ids) for part in (pydyf.String(id), ids[id]))
    _resolve(pdf, pdf.catalog["StructTreeRoot"])["IDTree"] = pydyf.Dictionary({"Names": names})


def _mark_margins_as_artifacts(pdf: Any) -> None:
    """The running header and footer are marked as content, but hang outside the tree of tags."""
    root = _resolve(pdf, pdf.catalog["StructTreeRoot"])
    top = _resolve(pdf, root["K"][0])
    attached = set(top["K"])
    parents = _resolve(pdf, root["ParentTree"])["Nums"]

    def is_attached(reference: bytes) -> bool:
        while (parent := _resolve(pdf, reference)["P"]) != top.reference:
            reference = parent
        return reference in attached

    for number, reference in enumerate(pdf.page_references):
        owners = parents[2 * number + 1]
        operations = _resolve(pdf, _resolve(pdf, reference)["Contents"]).stream
        for n, operation in enumerate(operations):
            if isinstance(operation, pydyf.Dictionary) and not is_attached(owners[operation["MCID"]]):
                owners[operation["MCID"]] = "null"
                operations[n - 1 : n + 2] = "/Artifact", "<</Type /Pagination>>", "BDC"
