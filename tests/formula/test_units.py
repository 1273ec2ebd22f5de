import random
from decimal import ROUND_HALF_UP, Decimal

import pytest

from calc.language import DEFAULT
from calc.units import BASIS_POINTS, EURO, MILLIONS, NUMBER, PERCENT, round_half_away


@pytest.mark.parametrize(
    ("value", "unit", "decimals", "text"),
    [
        (0.735, NUMBER, 2, "0,74"),
        (0.42 * 1.75, NUMBER, 2, "0,74"),
        (-0.735, NUMBER, 2, "−0,74"),
        (0.73499, NUMBER, 2, "0,73"),
        ((0.0243 + 0.0314) / 2, PERCENT, 2, "2,79%"),
        (0.04055 - 0.0405, PERCENT, 2, "0,01%"),
        (1234.5, NUMBER, 1, "1.234,5"),
        (-0.0004, PERCENT, 1, "0,0%"),
        (0.0106, BASIS_POINTS, -1, "110\u00a0bp"),
        (1_234_567.5, EURO, None, "€\u00a01.234.568"),
        (10_250_000, MILLIONS[EURO], None, "€\u00a010,3\u00a0mln"),
    ],
)
def test_dutch_text(value, unit, decimals, text):
    assert DEFAULT.number(value, unit, decimals) == text


def test_rounding_follows_the_decimal_value_of_a_sum_or_product():
    chance = random.Random(1)
    for _ in range(5000):
        a, b = (Decimal(chance.randint(-9999, 9999)) / 1000 for _ in range(2))
        for exact, binary, places in ((a + b, float(a) + float(b), 2), (a * b, float(a) * float(b), 5)):
            assert round_half_away(binary, places) == float(
                exact.quantize(Decimal(10) ** -places, ROUND_HALF_UP)
            )
