"""The list of inputs on the site."""

from playwright.sync_api import expect

from calc.case.project import Project
from tests.methods.xfactor.sectors import ANNEX
from tests.support import ROOT


def test_every_input_is_in_the_list_and_a_long_table_unfolds(page, site_url):
    model = Project(ROOT).case(ANNEX).model
    page.goto(f"{site_url}{ANNEX}/95-invoer.html")
    listed = page.locator(".inputs [data-figure]").evaluate_all("all => all.map(one => one.dataset.figure)")
    assert set(listed) == {cell.name for cell in model if cell.given and not cell.missing}
    figure = page.locator('#waarden-opex [data-figure="opex[Zuidnet,transport,2008]"]')
    expect(figure).to_be_hidden()
    page.locator('[href$="#waarden-opex"]').click()
    expect(figure).to_be_visible()
    expect(figure.locator("xpath=ancestor::tr/th")).to_have_text("Zuidnet, transport")
