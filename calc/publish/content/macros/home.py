"""Macros for the home page."""

from __future__ import annotations

from markupsafe import Markup

from calc.case.case import Case
from calc.case.result import result_of
from calc.formula.cells import Cell, Use
from calc.publish.content.addresses import pdf_address
from calc.publish.content.figures.inline import figure
from calc.publish.content.figures.tables import member_labels
from calc.publish.content.macros import formulas
from calc.publish.content.page import Page

MOST_RESULTS = 12


def annexes(page: Page, *, results: bool = False) -> Markup:
    """The list of the project's annexes, each with its PDF, for the home page.

    `results=True` adds the figures that each decides, unless they are fictional or more than twelve.
    """
    listed = []
    for case in map(page.case_of, page.site.annexes):
        cells = _decided(case) if results else []
        listed.append(
            {
                "about": case.about,
                "href": page.url(page.site.starts[case.id]),
                "pdf": page.url(pdf_address(case.id)) if page.site.pdf else None,
                "companion": page.companion_url(case.id),
                "result": cells[0].quantity.label if cells else None,
                "figures": [
                    (member_labels(case.model, case.model.members(cell)), figure(page, case, cell))
                    for cell in cells
                ],
            }
        )
    return page.render("annexes.html", annexes=listed)


def sample_formula(page: Page) -> Markup:
    """The formula block of one annex's result, to show on the home page what an annex is like."""
    cases = [case for case in map(page.case_of, page.site.annexes) if _decided(case)]
    if not cases:
        return Markup()
    case = min(cases, key=lambda case: len(list(case.model)))
    cell = _decided(case)[0]
    while cell.definition and isinstance(cell.body, Use) and cell.body.cell.definition:
        cell = cell.body.cell  # a formula that only rounds shows nothing
    title = f"{case.about.short_title}: {cell.quantity.label}"
    using = cell.definition.formula.name if cell.definition else None
    return formulas.formula(page, cell.quantity.name, case=case.id, title=title, using=using)


def _decided(case: Case) -> list[Cell]:
    if case.about.fictional or not case.model.blueprint.rules:
        return []
    cells = list(case.model.cells(result_of(case.model)).values())
    return cells if len(cells) <= MOST_RESULTS else []
