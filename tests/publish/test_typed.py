from pathlib import Path

import pytest

from calc.language import DEFAULT
from calc.publish.content.chapters import typed


def figures(text):
    return [problem.message.split("'")[1] for problem in typed.find(text, Path("a.md"), DEFAULT)]


@pytest.mark.parametrize(
    "figure",
    [
        *("4,8%", "50%", "50 %", "2.78%", "0,54", "0.54", "1.234", "1.234,50", "5 procent", "2 procentpunt"),
        *(
            "110 bp",
            "10 basispunten",
            "€ 100",
            "€100",
            "EUR 5",
            "100 euro",
            "3 miljoen",
            "12 mln",
            "5&nbsp;%",
        ),
    ],
)
@pytest.mark.parametrize(
    "sentence",
    ["De waarde is {}.", "(**{}**)", "_{}_", "| a | {} |", "## 3.1 Bij {}", "In paragraaf 3 en {} meer"],
)
def test_a_figure_is_named(figure, sentence):
    if sentence.startswith("In") and figure in ("0.54", "1.234"):
        sentence = "In paragraaf 3 staat {}"  # after "en" these do read as section numbers
    assert figures(sentence.format(figure)) == [figure]


@pytest.mark.parametrize(
    "text", ["## 4,8% is de WACC", "Tabel 3, 4,8% hoger", "artikel 50%", "paragraaf 3,5"]
)
def test_a_figure_does_not_pass_as_a_section_number(text):
    assert len(figures(text)) == 1


@pytest.mark.parametrize(
    "text",
    [
        "## 3.1.2 Risicovrije rente {#rente-3.1}",
        "# 7. Formules",
        "In 2013, 2014 en 2015, op 1 juli 2013 of 1.7.2013, voor 13 ondernemingen.",
        "Zie paragraaf 6.1, de paragrafen 3.1, 3.2 en 3.4 en § 2.2 tot en met 2.5.",
        "Zie paragraaf\n6.1.",
        "Artikel 41c.1 van de wet, artikel 3:4 Awb en besluit 103222_1/246.",
        "[Een bron](https://example.org/v1.2/a%201.pdf) en een noot.[^1.2]",
        "1. Eerst\n2. Europese landen",
        "In 2010 Europese regels, in 2009 euro's, in 2011 procentueel.",
    ],
)
def test_years_dates_and_section_numbers_are_text(text):
    assert figures(text) == []
