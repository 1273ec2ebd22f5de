"""The macro for the page on which a reader changes the inputs."""

from __future__ import annotations

from functools import partial
from operator import attrgetter

from markupsafe import Markup

from calc.formula.cells import ancestry
from calc.formula.indices import COLUMN
from calc.publish.content.addresses import workbook_address
from calc.publish.content.figures import what_if as scenario
from calc.publish.content.page import Page


def what_if(page: Page) -> Markup:
    """A form in which the reader changes any input of the result, or leaves out a peer, and sees the result.

    It works on the site only, so give its chapter the front matter `pdf: false`.
    """
    case, model = page.case, page.case.model
    rows = scenario.table_rows(model)
    cells = ancestry(cell for row in rows for cell in row.cells if cell)
    page.script("calculation.js")
    page.script("what-if.js")
    return page.render(
        "what-if.html",
        rows=rows,
        columns=[model.dimensions[COLUMN].label_of(column) for column in model.blueprint.columns],
        beside="what_if.published" if case.published else "what_if.original",
        compared=partial(scenario.published, case) if case.published else attrgetter("shown"),
        groups=scenario.groups(model, cells),
        removable=scenario.removable(model, cells),
        place={cell: n for n, cell in enumerate(cells)},
        calculation=scenario.calculation(model, cells),
        fictional=case.about.fictional,
        workbook=page.url(workbook_address(case.id)),
    )
