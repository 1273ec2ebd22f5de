import pytest

from calc.language import DEFAULT
from calc.publish.content.chapters import typed


def figures(text, certain=True):
    return [figure.text for figure in typed.find(text, DEFAULT) if figure.certain == certain]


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
        "Financial Management, vol. 26, no. 4, p.81-90, doi:10.2307/3666130 en 10.1016/0304-405X(79)90013-8.",
        "Kamerstukken II 2012/13, 33.493, nr. 3; arXiv:2101.00123; ECLI:NL:CBB:2015:44, rov. 5.3; zie 3.1.2.",
        '![a](b.png){ width="30%" } <td style="width:453.1pt">',
        "Een procent is een honderdste; de WACC 2014 en de bèta van 3 ondernemingen.",
        "1. Eerst\n2. Europese landen",
        "In 2010 Europese regels, in 2009 euro's, in 2011 procentueel.",
    ],
)
def test_years_dates_and_section_numbers_are_text(text):
    assert figures(text) == figures(text, certain=False) == []


@pytest.mark.parametrize(
    "figure",
    ["vijf procent", "een half procentpunt", "vijfentwintig basispunten", "5 pct", "5 mio", "1 250 000"],
)
def test_a_figure_in_words_is_a_doubt(figure):
    assert figures(f"Het is {figure}.") == []
    assert figures(f"Het is {figure}.", certain=False) == [figure]


@pytest.mark.parametrize("text", ["1.234.567", "3 < 4,8% en a > b", "<b>4,8%</b>", "{ 4,8% }", "punt 4,8%"])
def test_a_figure_does_not_pass_as_markup_or_literature(text):
    assert len(figures(text)) == 1
