"""Other WACCs than the pre-tax one: their formulas, and the tools that work from a case's own tree."""

import pytest

from calc.review.compare import compare, side
from tests.case.small import small
from tests.support import bijlage, write_files

INPUTS = {
    "risk_free_rate": "2%", "market_risk_premium": "5%", "asset_beta": "0,4", "debt_beta": "0,1",
    "cost_of_debt": "3%", "gearing": "60%", "tax_rate": "25%",
}  # fmt: skip
EQUITY = {"equity_beta": {"formula": "harris_pringle_with_debt_beta"}, "cost_of_equity": {"formula": "capm"}}


def test_the_debt_beta_and_the_two_other_waccs(tmp_path):
    more = {"mm": "equity_beta_with_debt_beta()", "back": "unlevered_beta_with_debt_beta(equity_beta=mm)"}
    model = small(tmp_path, INPUTS, {**EQUITY, "wacc_vanilla": {}, "wacc_post_tax": {}, **more}).model
    found = [
        model.cell(name).value for name in ("equity_beta", "wacc_vanilla", "wacc_post_tax", "mm", "back")
    ]
    assert found == pytest.approx([0.85, 0.018 + 0.4 * 0.0625, 0.0135 + 0.4 * 0.0625, 0.4 + 0.3 * 1.125, 0.4])


def test_two_vanilla_waccs_are_split_over_their_own_parameters(tmp_path):
    first = small(tmp_path, INPUTS, {**EQUITY, "wacc_vanilla": {}}, id="a")
    second = small(
        tmp_path, INPUTS | {"cost_of_debt": "4%", "asset_beta": "0,5"}, {**EQUITY, "wacc_vanilla": {}}, id="b"
    )
    found = compare(side(first, None), side(second, None)).contributions
    assert {name: value for name, value in found.items() if value} == pytest.approx(
        {"cost_of_debt": 0.006, "asset_beta": 0.005}
    )


def test_a_given_cost_of_debt_meets_a_computed_one_and_another_method_is_other(tmp_path):
    inputs = {name: value for name, value in INPUTS.items() if name != "cost_of_debt"} | {"spread": "2%"}
    first = small(tmp_path, INPUTS, {**EQUITY, "wacc_vanilla": {}}, id="a")
    second = small(
        tmp_path, inputs, {**EQUITY, "cost_of_debt": "risk_free_rate + spread", "wacc_post_tax": {}}, id="b"
    )
    found = compare(side(first, None), side(second, None))
    # The point on the debt weighs 0,6 in one formula and 0,45 in the other; in all, both give 4,3%.
    assert {n: v for n, v in found.contributions.items() if v} == pytest.approx(
        {"cost_of_debt": 0.00525, "other": -0.00525}
    )


def test_the_pages_work_from_a_vanilla_and_a_post_tax_wacc(tmp_path):
    for id, name in (("a", "wacc_vanilla"), ("b", "wacc_post_tax")):
        small(tmp_path, INPUTS, {**EQUITY, name: {}}, id=id)
        write_files(tmp_path, {f"docs/{id}/index.md": "# T\n\n{{ sensitivity() }}\n\n{{ what_if() }}\n"})
    write_files(tmp_path, {"docs/index.md": '# T\n\n{{ overview() }}\n\n{{ comparison("a", "b") }}\n'})
    assert bijlage("build", "--no-pdf", cwd=tmp_path).stderr == ""
    home, own = (
        (tmp_path / "site" / page).read_text(encoding="utf-8") for page in ("index.html", "b/index.html")
    )
    assert [part for part in ("4,30%", "3,85%", "−0,45%-punt", "Debt bèta") if part not in home] == []
    assert 'data-name="wacc_post_tax">3,85%' in own
    assert "+0,045" in own  # a tenth of a point on the cost of debt: 60% × 75%
