"""Following a figure, in a browser."""

import html
import json
import re
from urllib.parse import urljoin

from playwright.sync_api import expect

from tests.browsing import violations
from tests.publish.tools.odd import NAMES


def fact(page, term):
    return page.locator("dialog dl > div", has=page.locator(f'dt:text-is("{term}")')).locator("dd")


def follow(page, label):
    page.locator("dialog dd a", has_text=label).first.click()
    expect(page.locator("dialog h2")).to_contain_text(label)


def test_from_the_result_down_to_the_source(page, site_url):
    loaded = []
    page.on("request", lambda request: "/afleiding/" in request.url and loaded.append(request.url))
    page.goto(f"{site_url}wacc-drinkwater-2014/06-hoogte.html")
    assert not loaded
    page.locator('a[data-figure="wacc_nominal"]:visible').first.click()
    expect(fact(page, "Onafgerond")).to_have_text("4,7695%")
    expect(fact(page, "Ingevuld")).to_contain_text("50% · 4,0545% + (1 − 50%)")
    expect(fact(page, "Formule").locator("math").first).to_be_visible()
    terms = ["Betekenis", "Formule", "Ingevuld", "Onafgerond", "Aanname", "Gepubliceerd", "Berekend uit"]
    expect(page.locator("dialog dt")).to_have_text(terms)
    follow(page, "Kostenvoet vreemd vermogen")
    follow(page, "Risicovrije rente")
    expect(fact(page, "Onafgerond")).to_have_text("2,7845%")
    expect(fact(page, "Gepubliceerd")).to_contain_text(re.compile("2,78% .*afrondingsverschil"))
    follow(page, "twee jaar")
    expect(fact(page, "Bron")).to_have_text("randnummer 25")
    expect(fact(page, "Aanname")).to_contain_text("Gedrukt is 2,43%. Wij rekenen met 2,429%: onze aanname")
    page.get_by_role("button", name="Terug").click()
    expect(page.locator("dialog h2")).to_contain_text("Risicovrije rente")


def test_every_figure_and_operand_has_its_derivation(site):
    files = {}
    for path in site.glob("**/afleiding/*.js"):
        folder = path.parent.parent.relative_to(site).as_posix()
        files[folder, path.stem] = json.loads(path.read_text().partition("=")[2].rstrip(";\n"))
    known = {(folder, name) for (folder, _), file in files.items() for name in file["figures"]}
    wanted = {(folder, operand[0]) for (folder, _), file in files.items() for operand in file["operands"]}
    for path in site.rglob("*.html"):
        found = re.findall(r'data-figure="([^"]*)" data-case="([^"]*)"', path.read_text(encoding="utf-8"))
        wanted |= {(folder, html.unescape(name)) for name, folder in found}
    assert len(wanted) > 500
    assert wanted <= known


def test_by_keyboard(page, odd_url):
    page.goto(f"{odd_url}proef/index.html")
    figure = page.locator('a[data-figure="wacc"]').first
    figure.focus()
    page.keyboard.press("Enter")
    expect(page.locator("dialog h2")).to_be_focused()
    page.keyboard.press("n")  # the theme's shortcut for the next page
    while "Nominale WACC" not in page.evaluate("document.activeElement.closest('a')?.textContent ?? ''"):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("dialog h2")).to_contain_text("Nominale WACC")
    page.keyboard.press("Escape")
    expect(page.locator("dialog")).to_be_hidden()
    expect(page).to_have_url(f"{odd_url}proef/index.html")
    expect(figure).to_be_focused()


def test_the_back_button_closes_it_and_a_link_leads_to_the_formula(page, odd_url):
    page.goto(f"{odd_url}index.html")
    page.locator("a.figure").click()
    follow(page, "Nominale WACC")
    page.go_back()
    expect(page.locator("dialog")).to_be_hidden()
    page.go_forward()
    page.get_by_role("link", name="Naar de formule in de tekst").click()
    expect(page).to_have_url(f"{odd_url}proef/index.html#berekening-wacc_nominal")


def test_each_derivation_has_an_address_and_names_stay_text(open_page, odd_url):
    page, other = open_page(), open_page()
    for name in NAMES:
        page.goto(f"{odd_url}proef/index.html#afleiding/proef/equity_beta")
        follow(page, name)
        other.goto(page.locator(".derivation-cite").get_attribute("href"))
        expect(other.locator("dialog h2")).to_contain_text(f"Bèta ({name})")
        expect(other.locator(".derivation-notice")).to_contain_text("Fictieve gegevens")
    page.goto(f"{odd_url}proef/index.html#afleiding/proef/total_debt_premium")
    expect(fact(page, "Bron")).to_have_text("<script>alert(1)</script>")
    page.goto(f"{odd_url}proef/index.html#afleiding/proef/bestaat_niet")
    expect(page.locator("dialog h2")).to_have_text("Afleiding niet gevonden")


def test_a_borrowed_input_leads_to_the_other_annex_also_from_a_folder(browser, odd_site):
    page = browser.new_page()  # not `page`, which would fail on the theme's search: that needs a server
    page.goto((odd_site / "lener/index.html").as_uri())
    page.locator("a.figure").click()
    expect(fact(page, "Reden")).to_have_text("geleend")
    fact(page, "Herkomst").locator("a").click()
    expect(page.locator(".derivation-bar")).to_contain_text("Proef")
    expect(fact(page, "Afronding")).to_have_text("Afgerond op 1 decimaal (vastgesteld: slot)")
    page.close()


def test_a_figure_under_other_inputs_has_its_own_derivation(page, odd_url):
    page.goto(f"{odd_url}proef/index.html")
    page.locator('a[data-figure="wacc"]').nth(1).click()
    follow(page, "Nominale WACC")
    expect(page.locator("dialog")).to_contain_text("Scenario: Gearing = 60%.")
    # 60% of 3% and 40% of 2% + 0,44 * 5% + 0,25%
    expect(fact(page, "Onafgerond")).to_have_text("3,58%")


def test_accessible_on_a_phone_in_both_themes(open_page, odd_url):
    for scheme in ("light", "dark"):
        page = open_page(audited=True, viewport={"width": 360, "height": 700}, color_scheme=scheme)
        page.goto(f"{odd_url}proef/index.html#afleiding/proef/growth")
        expect(page.locator("dialog h2")).to_contain_text("Groei")
        assert page.locator("dialog").evaluate("box => box.scrollWidth <= innerWidth")
        assert violations(page) == []


def test_without_javascript_an_input_leads_to_the_list_of_inputs(open_page, odd_url):
    page = open_page(java_script_enabled=False)
    page.goto(f"{odd_url}proef/index.html")
    page.locator('a[data-figure="wacc"]').first.click()
    expect(page).to_have_url(re.compile("#berekening-wacc_nominal$"))
    page.goto(f"{odd_url}proef/95-invoer.html")
    expect(page.locator('a[data-figure="gearing"]')).to_have_attribute("href", re.compile("#invoer-gearing$"))
    expect(page.locator("tr:has(#invoer-gearing) > *")).to_have_text(
        ["Gearing", "50%", "vastgesteld", "randnummer 3"]
    )
    expect(page.locator(".inputs tr", has_text="2 decimalen")).to_contain_text("aanname")
    for link in page.locator("a[download]").all():
        assert page.request.get(urljoin(page.url, link.get_attribute("href"))).ok
