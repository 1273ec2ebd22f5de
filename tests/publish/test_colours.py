import pytest

from calc.publish.content import colours


def test_a_legible_colour_is_kept():
    assert colours.legible("#154273", on=colours.LIGHT) == "#154273"


def test_grey_turns_at_the_known_limit():
    # #767676 is the lightest grey with a contrast of 4,5 on white.
    assert colours.legible("#767676", on="#ffffff", contrast=4.5) == "#767676"
    assert colours.legible("#777777", on="#ffffff", contrast=4.5) < "#777777"


@pytest.mark.parametrize(("colour", "on"), [("#ffff00", colours.LIGHT), ("#0000ff", colours.DARK)])
def test_another_shade_keeps_the_hue(colour, on):
    red, green, blue = bytes.fromhex(colours.legible(colour, on=on)[1:])
    assert red == green != blue
    assert 60 < red < 200
