import random
import shutil
from statistics import fmean

import pytest

from calc.case.project import Project
from calc.errors import BijlageError
from tests.annexes.figures import case, findings, not_exact, percents
from tests.support import ROOT

ANNEX = "wacc-net-op-zee-2017"
COLUMNS = ("2016", "2021", "new_2016", "new_2021")


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("risk_free_rate", "2,50% 1,33% 1,28% 1,28%"),
        ("debt_premium", "0,93% 0,81% 0,76% 0,76%"),
        ("cost_of_debt", "3,58% 2,29% 2,19% 2,19%"),
        ("asset_beta", "0,42 0,42 0,42 0,42"),
        ("equity_beta", "0,74 0,74 0,74 0,74"),
        ("cost_of_equity", "5,02% 5,02% 5,02% 5,02%"),
        ("wacc_nominal", "5,13% 4,49% 4,44% 4,44%"),
        ("inflation", "0,77% 1,42% 0,77% 1,42%"),
        ("wacc", "4,3% 3,0% 3,6% 3,0%"),
    ],
)
def test_the_annex_computes_tabel_6_as_it_is_printed(name, printed):
    model = Project(ROOT).case(ANNEX).model
    assert [model.cell(f"{name}[{column}]").text for column in COLUMNS] == printed.split()


def test_only_the_decided_wacc_is_rounded():
    assert {cell.quantity.name for cell in case(ANNEX).model if cell.rounding} == {"wacc"}


def test_from_the_printed_inputs():
    model = case(ANNEX).model
    assert model.cell("equity_beta").value == pytest.approx(0.425 * 1.75)
    rate, spread = fmean([1.83, 1.38, 0.62]), fmean([0.87, 0.64, 0.76])
    nominal = (rate + spread + 0.15) / 2 + (rate + 0.425 * 1.75 * 5.05) / 0.75 / 2
    assert model.cell("wacc_real[new_2016]").value == pytest.approx((100 + nominal) / 100.765 - 1)
    assert percents(model, "wacc", COLUMNS) == pytest.approx([4.3, 3.0, 3.7, 3.0])


def test_unrounded_from_the_printed_estimates_for_new_loans():
    model = case(ANNEX).changed({"new_loan_rate": "1,28%", "new_loan_spread": "0,76%"}).model
    assert percents(model, "staircase_rate", (2016, 2021)) == pytest.approx([2.498, 1.332])
    assert percents(model, "staircase_spread", (2016, 2021)) == pytest.approx([0.926, 0.811])
    assert model.cell("wacc_real[new_2016]").text == "3,66%"


def test_the_years_that_the_publication_omits():
    years = range(2017, 2021)
    assert percents(case(ANNEX).model, "staircase_rate", years) == pytest.approx(
        [2.20, 1.90, 1.66, 1.49], abs=0.005
    )
    assert percents(case(ANNEX).model, "new_share", years) == pytest.approx([20, 30, 40, 50])


def test_rounding_explains_every_difference():
    names = ("asset_beta", "cost_of_debt", "cost_of_equity", "wacc_nominal", "wacc")
    assert not_exact(ANNEX) == {(name, "rounding") for name in names}
    assert sum(f["source"] == "Tabel 6" for f in findings(ANNEX)) == 11 * len(COLUMNS)


@pytest.mark.parametrize(("start", "term", "reference"), [(2022, 7, 3), (2027, 3, 1), (1999, 15, 5)])
def test_another_start_year_and_loan_term_need_data_only(tmp_path, start, term, reference):
    folder = shutil.copytree(case(ANNEX).folder, tmp_path / "data" / "next")
    (folder / "published.csv").unlink()
    (folder / "unrounded.csv").unlink()
    text = (folder / "case.yml").read_text(encoding="utf-8")
    for old, new in {
        "loan_term: 10": f"loan_term: {term}",
        "reference_years: 3": f"reference_years: {reference}",
        "2021": "{end}",
        "2016": "{start}",
        "2015": "{last}",
        "{end}": str(start + 5),
        "{start}": str(start),
        "{last}": str(start - 1),
    }.items():
        assert old in text
        text = text.replace(old, new)
    (folder / "case.yml").write_text(text, encoding="utf-8")
    loans = [f"{year},-,-" for year in range(start - term + 1, start + 6)]
    (folder / "loans.csv").write_text("\n".join(["loan_year,status,period", *loans]), encoding="utf-8")
    draw = random.Random(start)
    rates = {year: draw.randint(-50, 600) / 100 for year in range(start - term + 1, start)}
    rows = [f"{year},{rate:.2f}%,1.00%" for year, rate in rates.items()]
    (folder / "rates.csv").write_text("\n".join(["market_year,rate,spread", *rows]), encoding="utf-8")

    model = Project(tmp_path).case("next").model

    portfolio = list(rates.values())
    estimate = fmean(portfolio[-reference:])
    for new_loans, year in enumerate(range(start, start + 6), 1):
        portfolio = [*portfolio, estimate][-term:]
        assert percents(model, "staircase_rate", [year]) == pytest.approx([fmean(portfolio)])
        assert model.cell(f"new_share[{year}]").value == pytest.approx(min(new_loans / term, 1))
        assert model.cell(f"total_share[{year}]").value == pytest.approx(1)
    assert percents(model, "risk_free_rate", [start + 5, f"new_{start}"]) == pytest.approx(
        [fmean(portfolio), estimate]
    )


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ({"loan_term": "12"}, r"no loan_rate\[2005\]"),
        ({"last_realised_year": "2016"}, r"no realised_rate\[2016\]"),
        ({"reference_years": "10"}, r"no realised_rate\[2006\]"),
        ({"reference_years": "0"}, "at least 1"),
    ],
)
def test_a_staircase_that_the_rates_do_not_cover_is_refused(setting, cause):
    with pytest.raises(BijlageError, match=cause):
        case(ANNEX).changed(setting)
