"""The staircase model (trapjesmodel): each year an equal part of the debt is refinanced.

`year` is the year of the WACC and `loan_year` the year in which a loan was taken out. Loans up to and
including `last_realised_year` bear that year's market rate, later ones an estimate.
"""

from __future__ import annotations

from calc.errors import BijlageError
from calc.formula import (
    PERCENT,
    Domain,
    Index,
    Term,
    formula,
    holds_for,
    mean_over,
    sum_over,
    well_known,
)
from calc.formula.indices import whole
from calc.formula.terms import term


def _portfolio(loan_year: Index, year: Index, loan_term: int) -> Domain:
    if loan_term < 1:
        raise BijlageError(f"loan_term must be at least 1, not {loan_term}")
    return loan_year.span(year - (loan_term - 1), year)


def _years(loan_year: Index) -> list[int]:
    return sorted(map(whole, loan_year.dimension.members))


def _realised_years(loan_year: Index, last_realised_year: int) -> Domain:
    return loan_year.span(_years(loan_year)[0], last_realised_year)


def _coming_years(loan_year: Index, last_realised_year: int) -> Domain:
    return loan_year.span(last_realised_year + 1, _years(loan_year)[-1])


@formula()
def recent_mean(of: Term, market_year: Index, last_realised_year: int, reference_years: int) -> Term:
    """The estimate for new loans: the mean of the last realised years (referentieperiode)."""
    if reference_years < 1:
        raise BijlageError(f"reference_years must be at least 1, not {reference_years}")
    return mean_over(market_year.span(last_realised_year - (reference_years - 1), last_realised_year), of)


@holds_for(_realised_years)
@formula()
def existing_loan(realised: Term) -> Term:
    """An existing loan bears the rate realised in its year."""
    return realised


@holds_for(_coming_years)
@formula()
def new_loan(estimate: Term) -> Term:
    """A new loan bears the estimated rate."""
    return estimate


@holds_for(_portfolio)
@formula(well_known("loan_share", PERCENT, decimals=0))
def loan_share(loan_term: int) -> Term:
    """Each loan that still runs is an equal part of the portfolio."""
    return term(1) / loan_term


@holds_for(_portfolio)
@formula()
def running_loan(of: Term) -> Term:
    """A loan's rate in each year in which it still runs."""
    return of


@formula()
def staircase_mean(of: Term, loan_share: Term, loan_year: Index, year: Index, loan_term: int) -> Term:
    """The mean rate of the loans in a year's portfolio."""
    return sum_over(_portfolio(loan_year, year, loan_term), loan_share * of)


@formula(well_known("existing_share", PERCENT, decimals=0))
def existing_share(
    loan_share: Term, loan_year: Index, year: Index, loan_term: int, last_realised_year: int
) -> Term:
    """The part of a year's portfolio that bears realised rates."""
    return sum_over(loan_year.span(year - (loan_term - 1), last_realised_year).of(loan_share), loan_share)


@formula(well_known("new_share", PERCENT, decimals=0))
def new_share(loan_share: Term, loan_year: Index, year: Index, last_realised_year: int) -> Term:
    """The part of a year's portfolio that bears the estimate."""
    return sum_over(loan_year.span(last_realised_year + 1, year).of(loan_share), loan_share)
