"""The what-if page in a browser, against Python."""

import io
import json
import random

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from calc.case.project import Project
from calc.case.without import without
from calc.errors import BijlageError
from calc.formula.notation import numerals
from calc.formula.program import program
from calc.language import DEFAULT
from calc.publish.content.figures.results import results
from tests.browsing import violations
from tests.methods.xfactor.reference import reference
from tests.methods.xfactor.sectors import ANNEX as GAS
from tests.methods.xfactor.sectors import Sector
from tests.publish.tools.odd import odd_case, with_unit
from tests.support import ROOT

PROJECT = Project.find(ROOT)
ANNEXES = sorted(path.parent.name for path in ROOT.glob("docs/*/85-wat-als.md"))
DRINKING_WATER = "wacc-drinkwater-2014/85-wat-als.html"

TRY = """scenarios => scenarios.map(([texts, absent]) => {
    const form = document.querySelector("form.what-if");
    // Laying the form out and noting the address take far longer than computing, and have their own tests.
    form.style.display = "none";
    history.replaceState = () => {};
    form.reset();
    for (const [name, text] of Object.entries(texts)) form.elements[name].value = text;
    for (const box of form.querySelectorAll("[data-member]"))
        box.checked = !absent.some(([name, member]) => box.name === name && box.dataset.member === member);
    form.dispatchEvent(new Event("input"));
    const outputs = [...form.querySelectorAll("[data-result]")];
    return Object.fromEntries(outputs.map(output => [output.dataset.name, output.textContent]));
})"""


def result(page, name):
    return page.locator(f'table [data-name="{name}"]').first


def scenario(chance, model, fields, members):
    """Inputs moved by whole or half steps of their last decimal, which is what makes ties common."""
    absent = chance.sample(members, min(len(members), chance.choice([0, 1, 1, 2, 3])))
    texts = {}
    inputs, computed = fields
    names = chance.sample(inputs, chance.randint(1, min(8, len(inputs))))
    for name in names + chance.sample(computed, chance.choice([0, 0, 0, 1])):
        cell = model.cell(name)
        unit, decimals = cell.quantity.unit, cell.decimals + chance.choice([0, 0, 1])
        steps = chance.randint(-20, 20) * (5 if decimals > cell.decimals else 1)
        value = cell.value + steps * 10.0 ** -(decimals + unit.power)
        gone = any([*pair] in absent for pair in model.members(cell).items())
        if not gone and not cell.quantity.range.fault(round(value, 12), unit) and value != cell.value:
            texts[name] = DEFAULT.number(value, unit, decimals, bare=True, grouped=False)
            texts[name] += "0" * (decimals == 3 and not unit.is_rate)  # Python would ask what 636,914 means
    return texts, absent


def in_python(case, texts, absent):
    suffixed = {name: with_unit(text, case.model.cell(name)) for name, text in texts.items()}
    return (without(case.changed(suffixed), absent) if absent else case.changed(suffixed)).model


def is_tie(cell):
    return (
        abs(abs(numerals.unrounded(cell)) * 10 ** (cell.decimals + cell.quantity.unit.power) % 1 - 0.5) < 1e-9
    )


@pytest.mark.parametrize("annex", ANNEXES)
def test_seeded_scenarios_read_as_in_python(page, site_url, annex):
    case, count = PROJECT.case(annex), 25 if annex == GAS else 200
    page.goto(f"{site_url}{annex}/85-wat-als.html")
    names = page.locator("input[data-cell]").evaluate_all("all => all.map(field => field.name)")
    fields = [[n for n in names if bool(case.model.cell(n).given) == given] for given in (True, False)]
    members = page.locator("[data-member]").evaluate_all(
        "all => all.map(box => [box.name, box.dataset.member])"
    )
    scenarios = [scenario(random.Random(seed), case.model, fields, members) for seed in range(count)]
    ties, seen = 0, set()
    for (texts, absent), shown in zip(scenarios, page.evaluate(TRY, scenarios), strict=True):
        try:
            model = in_python(case, texts, absent)
        except BijlageError as error:  # a whole sector was left out
            assert "at least one peer" in str(error) and set(shown.values()) == {"–"}, (texts, absent)
            continue
        totals = {cell.name: cell for cell in results(model).decided}
        cells = {name: totals.get(name) or model.cell(name) for name in shown}
        assert shown == {name: cell.text for name, cell in cells.items()}, (texts, absent)
        ties += any(map(is_tie, cells.values()))
        seen.add(tuple(shown.values()))
    assert (members or annex == GAS) and len(seen) > count / 2
    if annex != GAS:  # an x-factor is the root of an equation; estimates and unrounded inputs seldom tie
        assert ties >= (1 if case.about.fictional else 5 if case.unrounded else 10)


def test_every_wacc_annex_has_the_page():
    assert {"wacc-drinkwater-2014", "wacc-elektriciteit-2011", "wacc-net-op-zee-2017"} <= set(ANNEXES)


def test_the_evaluator_knows_every_kind_of_node(page, odd_url, tmp_path):
    page.goto(f"{odd_url}proef/85-wat-als.html")
    for case in (odd_case(tmp_path), *map(PROJECT.case, PROJECT.ids)):
        cells = [cell for cell in case.model if cell.number is not None]
        exported = program(cells)
        found = page.evaluate(
            """text => {
                const [trees, folds, values] = JSON.parse(text);
                const evaluate = Calculation.evaluator(folds, n => values[n], () => false);
                trees.forEach((tree, n) => { if (tree !== null) values[n] = evaluate(tree); });
                return values;
            }""",
            json.dumps([exported.trees, exported.folds, [cell.given and cell.number for cell in cells]]),
        )
        for cell, value in zip(cells, found, strict=True):
            noise = 1e-5 if cell.quantity.unit.currency else 1e-13
            assert value == pytest.approx(cell.number, rel=1e-10, abs=noise), cell.name


def test_a_scenario_is_kept_in_the_address_and_can_be_reset(open_page, site_url):
    page, other = open_page(), open_page()
    page.goto(site_url + DRINKING_WATER)
    page.locator('[name="market_risk_premium"]').fill("6,5")
    expect(result(page, "wacc")).to_have_text("5,2%")  # (4,055% + 2,785% + 0,54 * 6,5%) / 2
    expect(page.locator("tr.result .what-if-published")).to_have_text("4,8%")
    page.locator("[data-member]").first.uncheck()
    other.goto(page.url)
    expect(other.locator("[data-member]").first).not_to_be_checked()
    expect(other.locator("[data-result]")).to_have_text(page.locator("[data-result]").all_text_contents())
    other.get_by_role("button", name="Herstel").click()
    expect(result(other, "wacc")).to_have_text("4,8%")
    assert other.url == site_url + DRINKING_WATER
    other.goto(f"{site_url}{DRINKING_WATER}?gearng=60")
    expect(other.locator(".what-if-ignored")).to_contain_text("gearng=60")


def summary(page):
    rows = page.locator(".what-if-summary tbody:visible tr:has(td)").all()
    texts = (row.locator("th, td").all_text_contents() for row in rows)
    return {label: [text.replace("\u00a0", " ") for text in rest] for label, *rest in texts}


def test_the_parameters_of_the_wacc_move_each_operators_x_and_euros(page, site_url):
    page.goto(f"{site_url}{GAS}/85-wat-als.html?tax_rate[low]=0&tax_rate[high]=0")
    # Without tax the real WACCs are 1,0612 / 1,015 - 1 = 4,55% and 1,0765 / 1,016 - 1 = 5,95%.
    assert summary(page)["Reële WACC van de periode"] == ["6,2%", "5,3%", "−0,9%-punt"]
    for wacc in (0.053, 0.0555):
        wanted = reference(Sector(ROOT / "data" / GAS), wacc=wacc)
        for operator in ("Noordnet", "Heuvelgas"):
            x = f"{wanted[f'x_factor[{operator}]']:.2%}".replace(".", ",").replace("-", "−")
            euros = sum(wanted[f"allowed_revenue[{operator},{year}]"] for year in (2011, 2012, 2013))
            expect(result(page, f"x_factor[{operator}]")).to_have_text(x)
            expect(result(page, f"period_revenue[{operator}]")).to_have_text(
                f"€ {euros:,.0f}".replace(",", ".")
            )
        page.locator('[name="wacc"]').fill("5,55")


def test_the_main_parameters_come_first_and_a_computed_one_can_be_set(page, site_url):
    page.goto(site_url + DRINKING_WATER)
    names = page.locator("input[data-cell]").evaluate_all("all => all.map(field => field.name)")
    assert " ".join(names[:7]) == (
        "risk_free_rate debt_premium transaction_costs market_risk_premium asset_beta gearing tax_rate"
    )
    expect(page.locator(".what-if-summary")).to_be_hidden()
    field = page.locator('[name="asset_beta"]')
    expect(field).to_have_attribute("placeholder", "0,27")
    field.focus()
    top = field.bounding_box()["y"]
    field.fill("0,40")
    assert field.bounding_box()["y"] == pytest.approx(top, abs=2)  # though the summary has come above it
    page.get_by_role("checkbox", name="SJW Corp").uncheck()
    assert summary(page) == {
        "Asset bèta (vastgezet)": ["0,27", "0,40", "+0,13"],
        "SJW Corp (werkt niet door in de uitkomst)": ["telt mee", "weggelaten", ""],
        "Geadviseerde WACC": ["4,8%", "5,4%", "+0,6%-punt"],  # (4,05% + 2,78% + 0,80 * 5%) / 2
        "Equity bèta": ["0,54", "0,80", "+0,26"],
        "Kostenvoet eigen vermogen": ["5,48%", "6,78%", "+1,30%-punt"],
        "Nominale WACC": ["4,8%", "5,4%", "+0,6%-punt"],
    }
    field.fill("")
    assert "SJW Corp" in summary(page)
    field.fill("veel")
    assert summary(page)["Geadviseerde WACC"] == ["4,8%", "–", ""]


@pytest.mark.parametrize("count", [1, 12, 30])
def test_a_scenario_prints_on_one_page(page, site_url, count):
    page.goto(f"{site_url}{GAS}/85-wat-als.html")
    page.locator("input[data-cell]:not([value=''])").evaluate_all(
        """(all, count) => all.slice(0, count).forEach(field => {
            field.value += field.value.includes(",") ? "1" : ",1";
            field.dispatchEvent(new Event("input", {bubbles: true}));
        })""",
        count,
    )
    (sheet,) = PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    text = " ".join(sheet.extract_text().split())
    parts = ("Fictieve gegevens", "Risicovrije rente (Laag)", "x-factor (Heuvelgas)", "85-wat-als.html?")
    assert [part for part in parts if part not in text] == []


def test_numbers_as_people_type_them(page, site_url):
    page.goto(site_url + DRINKING_WATER)
    for text in ("6,50", "6.50", " 6,50 % ", "650 bp", "+6,50"):
        page.locator('[name="market_risk_premium"]').fill(text)
        expect(result(page, "market_risk_premium")).to_have_text("6,50%")
    page.locator('[name="window_rate[2y]"]').fill("-3,15")
    expect(result(page, "risk_free_rate")).to_have_text("−0,01%")


def test_an_impossible_value_gets_a_message_and_no_result(page, site_url):
    page.goto(site_url + DRINKING_WATER)
    for field, text, message in [
        ('[name="gearing"]', "100", "ten minste 0% en kleiner dan 100%"),
        ('[name="gearing"]', "", "Vul een getal in"),
        ('[name="gearing"]', "5 0", "Vul een getal in"),
        ('[name="gearing"]', "1,2,3", "Vul een getal in"),
        ('[name^="peer_beta"]', "1.234", "1,234 of 1234"),
        ('[name^="peer_beta"]', "40%", "zonder %"),
    ]:
        page.locator(field).first.fill(text)
        expect(page.locator('[aria-invalid="true"] ~ .what-if-message')).to_contain_text(message)
        assert set(page.locator("[data-result]").all_text_contents()) == {"–"}
        page.get_by_role("button", name="Herstel").click()
    for box in page.locator("[data-member]").all():
        box.uncheck()
    expect(page.locator(".what-if-status")).to_contain_text("er blijft niets over")


def test_a_formula_of_the_project_is_in_the_table(page, odd_url):
    page.goto(f"{odd_url}proef/85-wat-als.html")
    page.locator('[name="skew"]').fill("2")
    page.get_by_role("checkbox", name="R&D <b>").uncheck()
    page.reload()
    expect(result(page, "premium")).to_have_text("1,00%")
    expect(result(page, "cost_of_equity")).to_have_text("5,20%")  # 2% + 0,44 * 5% + 1%


def test_accessible_with_a_message_showing(open_page, odd_url):
    for scheme in ("light", "dark"):
        page = open_page(audited=True, viewport={"width": 360, "height": 700}, color_scheme=scheme)
        page.goto(f"{odd_url}proef/85-wat-als.html?gearing=100&skew=1")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert violations(page) == []


def test_without_javascript_the_page_shows_the_annex(open_page, site_url):
    page = open_page(java_script_enabled=False)
    page.goto(site_url + DRINKING_WATER)
    expect(result(page, "wacc")).to_have_text("4,8%")
    expect(page.locator('[name="gearing"]')).to_be_disabled()
    expect(page.get_by_role("link", name="het rekenmodel")).to_be_visible()
