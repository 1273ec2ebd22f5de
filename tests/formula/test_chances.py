"""Our few lines for p-values are held to SciPy."""

import math
from itertools import product

import pytest
from scipy.special import chdtrc, fdtrc

from calc.formula.chances import chi_squared_tail, f_tail

STATISTICS = (0, 1e-300, 1e-9, 0.01, 0.3, 0.99, 1, 1.01, 1.7, 3, 4.2, 11, 60, 250, 1e3, 1e6)


def test_the_tail_of_f_is_scipys():
    freedoms = (0.5, 1, 2, 3, 7.5, 12, 51, 780, 8000)
    for f, between, within in product((*STATISTICS, math.inf), freedoms, freedoms):
        expected = pytest.approx(fdtrc(between, within, f), rel=1e-10, abs=1e-250)
        assert f_tail(f, between, within) == expected, (f, between, within)


@pytest.mark.parametrize("operands", [(-1, 2, 3), (1, 0, 3), (1, 2, 0), (1, -2, 3), (math.nan, 2, 3)])
def test_outside_its_domain_f_has_no_tail(operands):
    assert math.isnan(f_tail(*operands))


def test_the_tail_of_chi_squared_is_scipys():
    for statistic, freedom in product(STATISTICS, (1, 2, 3, 4, 9, 10, 51, 250)):
        expected = pytest.approx(chdtrc(freedom, statistic), rel=1e-12, abs=1e-250)
        assert chi_squared_tail(statistic, freedom) == expected, (statistic, freedom)
