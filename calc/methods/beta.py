"""From the peers' betas to the equity beta of the regulated company."""

from __future__ import annotations

from calc.formula import Term, formula, well_known

ASSET_BETA = well_known("asset_beta")
DEBT_BETA = well_known("debt_beta")


def _leverage(gearing: Term, tax_rate: Term) -> Term:
    return ((1 - gearing) + gearing * (1 - tax_rate)) / (1 - gearing)


@formula(well_known("equity_beta"))
def equity_beta(asset_beta: Term, gearing: Term, tax_rate: Term) -> Term:
    """Relevering by Modigliani-Miller."""
    return _leverage(gearing, tax_rate) * asset_beta


@formula(well_known("unlevered_beta"))
def unlevered_beta(equity_beta: Term, gearing: Term, tax_rate: Term) -> Term:
    """Unlevering by Modigliani-Miller."""
    return equity_beta / _leverage(gearing, tax_rate)


@formula(well_known("vasicek"))
def vasicek(raw_beta: Term, own_deviation: Term, group_beta: Term, group_deviation: Term) -> Term:
    """The less certain an estimate, the further it moves to the beta of the group."""
    variance = group_deviation**2 + own_deviation**2
    return group_deviation**2 / variance * raw_beta + own_deviation**2 / variance * group_beta


@formula(well_known("blume"))
def blume(raw_beta: Term) -> Term:
    """Every estimate moves a third of the way to the market's beta of one."""
    return (2 * raw_beta + 1) / 3


@formula(well_known("harris_pringle"))
def harris_pringle(asset_beta: Term, gearing: Term) -> Term:
    """Relevering at a constant debt ratio. With debt that has no beta, Miles-Ezzell is taken as the same."""
    return asset_beta / (1 - gearing)


@formula(equity_beta.defines)
def equity_beta_with_debt_beta(asset_beta: Term, debt_beta: Term, gearing: Term, tax_rate: Term) -> Term:
    """Relevering by Modigliani-Miller, where the lenders bear part of the risk."""
    return asset_beta + (asset_beta - debt_beta) * (1 - tax_rate) * (gearing / (1 - gearing))


@formula(unlevered_beta.defines)
def unlevered_beta_with_debt_beta(equity_beta: Term, debt_beta: Term, gearing: Term, tax_rate: Term) -> Term:
    """The way back."""
    debt = gearing * (1 - tax_rate)
    return ((1 - gearing) * equity_beta + debt * debt_beta) / ((1 - gearing) + debt)


@formula(harris_pringle.defines)
def harris_pringle_with_debt_beta(asset_beta: Term, debt_beta: Term, gearing: Term) -> Term:
    """Relevering at a constant debt ratio, where the lenders bear part of the risk; tax plays no part."""
    return (asset_beta - gearing * debt_beta) / (1 - gearing)
