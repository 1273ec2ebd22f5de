import random
from decimal import Decimal

import pytest

from calc.errors import BijlageError
from calc.inputs.numbers import Number, parse_number


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0,40", Number(0.4, 2)),
        ("0.40", Number(0.4, 2)),
        ("0,425", Number(0.425, 3)),
        (",5", Number(0.5, 1)),
        ("2,78%", Number(0.0278, 2, "%")),
        ("2.785%", Number(0.02785, 3, "%")),
        ("−0,5\u00a0%", Number(-0.005, 1, "%")),
        ("110 bp", Number(0.011, 0, "bp")),
        ("€ 1.234,50", Number(1234.5, 2, "€")),
        ("€ -1.234,-", Number(-1234, 0, "€")),
        ("1,234.50 EUR", Number(1234.5, 2, "€")),
        ("1.234.567", Number(1234567, 0)),
        ("1\u202f234,5", Number(1234.5, 1)),
        ("1'234.5", Number(1234.5, 1)),
        ("1234.567", Number(1234.567, 3)),
        ("(12,5)", Number(-12.5, 1)),
        ("12,5-", Number(-12.5, 1)),
        ("1.250E-2", Number(0.0125, 5)),
    ],
)
def test_a_number_keeps_its_unit_and_precision(text, expected):
    assert parse_number(text) == expected


@pytest.mark.parametrize(
    "text",
    ["", "abc", "inf", "nan", "1e999", "1.23.4", "1,2,3", "12 34", "--5", "1_000", "4²", "€ 5%", "10-20"],
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(BijlageError, match="is not a number"):
        parse_number(text)


def test_an_ambiguous_number_needs_the_decimal_mark():
    with pytest.raises(BijlageError, match=r"1234 or about 1\.2.*`decimal.*--decimal"):
        parse_number("1.234")
    assert parse_number("1.234", ",") == Number(1234, 0)
    assert parse_number("1.234", ".") == Number(1.234, 3)


def test_any_number_comes_back_in_either_language():
    draw = random.Random(1)
    for _ in range(500):
        places = draw.randrange(6)
        number = Decimal(draw.randrange(-(10 ** draw.randrange(1, 12)), 10**6)).scaleb(-places)
        english = f"{number:,f}"
        dutch = english.translate(str.maketrans(",.", ".,"))
        assert parse_number(english, ".") == parse_number(dutch, ",") == Number(float(number), places)
