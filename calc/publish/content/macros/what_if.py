"""The macro for the page on which a reader changes the inputs."""

from __future__ import annotations

from functools import partial
from operator import attrgetter

from markupsafe import Markup

from calc import __version__
from calc.formula.cells import ancestry
from calc.publish.content.addresses import workbook_address
from calc.publish.content.figures import what_if as scenario
from calc.publish.content.figures.results import beside_the_way, published, results
from calc.publish.content.figures.tables import member_labels
from calc.publish.content.page import Page
from calc.review.fingerprint import fingerprint


def what_if(page: Page) -> Markup:
    """A form in which the reader sets a figure or leaves out a peer, and sees the result.

    For an x-factor it goes on from the WACC to each operator's x and revenue. It works on the site only,
    so give its chapter the front matter `pdf: false`.
    """
    case, model = page.case, page.case.model
    found = results(model)
    cells = ancestry(found.cells)
    page.script("calculation.js")
    page.script("what-if.js")
    return page.render(
        "what-if.html",
        results=found,
        members=lambda cell: member_labels(model, model.members(cell)),
        beside="what_if.published" if case.published else "what_if.original",
        compared=partial(published, case) if case.published else attrgetter("shown"),
        idle=beside_the_way(found),
        form=scenario.form(model, found, cells),
        removable=scenario.removable(model, cells),
        place={cell: n for n, cell in enumerate(cells)},
        calculation=scenario.calculation(model, found, cells),
        about=case.about,
        unrounded=sum(cell.is_unrounded for cell in cells),
        made_with=page.say("workbook.made_with", version=__version__, fingerprint=fingerprint(case)),
        workbook=page.url(workbook_address(case.id)),
    )
