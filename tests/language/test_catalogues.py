"""The catalogues are whole, alike in every language, and the only place for a reader's words."""

import re

import pytest

from calc.case import catalogue
from calc.formula.operators import OPERATORS
from calc.language import DEFAULT, ENGLISH, FOLDER, LANGUAGES
from calc.units import BASIS_POINTS, DOLLAR, EURO, MILLIONS, NUMBER, PERCENT, POINTS, POUND, UNITS
from tests.language.words import DUTCH_WORDS, phrases
from tests.support import ROOT

SOURCE = {
    file: file.read_text(encoding="utf-8")
    for file in sorted(ROOT.glob("calc/**/*.*"))
    if file.suffix in (".py", ".html", ".xml", ".jinja", ".js", ".css")
}
TOPICS = "|".join(file.stem for file in FOLDER.glob("en/*.yml"))


def blanks(phrase):
    return sorted(re.findall(r"\{[a-z_]*\}|</?(?:em|a)\b", phrase))


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_language_has_every_phrase_with_the_same_blanks(code):
    own, english = phrases(LANGUAGES[code]), phrases(ENGLISH)
    assert sorted(own) == sorted(english)
    said = [key for key in own if not key.startswith(("quantities.", "chapters.patterns."))]
    assert [key for key in said if blanks(own[key]) != blanks(english[key]) or not own[key]] == []
    assert [key for key in said if re.search(r'[&"]|<(?!/?(em|a)\b)', own[key])] == []
    for key in own.keys() - said:
        assert set(re.findall(r"<\w+", own[key])) == set(re.findall(r"<\w+", english[key])), key


def test_every_key_in_the_code_is_in_the_catalogues_and_every_phrase_is_used():
    used = set()
    for file, text in SOURCE.items():
        found = re.findall(rf"""["']((?:{TOPICS})\.(?!html|js\b|md\.|py\b|yml)[\w.]*)""", text)
        for prefix, call in (("browser.", file.suffix == ".js"), ("draft.", file.suffix == ".jinja")):
            found += [prefix + key for key in re.findall(r'(?:say|Undefined)\("([\w.]+)"', text) if call]
        used |= set(found)
    used |= {"quantities"}
    used -= {"browser.not_recomputable"}  # styles.py adds it from common.yml
    keys = phrases(ENGLISH)
    assert [start for start in used if not any(key.startswith(start) for key in keys)] == []
    built_at_run_time = ("estimates.", "charts.alt.", "workbook.")
    assert [key for key in keys if not key.startswith((*used, *built_at_run_time))] == []


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_quantity_and_unit_of_ours_has_its_words(code):
    xfactor = catalogue.METHODS["xfactor"]
    names = {
        *catalogue.QUANTITIES,
        *(q.name for q in (*xfactor.inputs, *(f.defines for f in xfactor.formulas))),
    }
    language = LANGUAGES[code]
    assert set(language.entry("quantities")) == names
    assert set(language.entry("numbers.units")) == set(UNITS)
    assert set(language.entry("operators.names")) <= set(OPERATORS)


def test_no_template_or_script_has_dutch_of_its_own():
    for file, text in SOURCE.items():
        if file.suffix != ".py":
            assert not DUTCH_WORDS & set(re.findall(r"(?<![\w.#/\"-])[a-z]+(?![\w\"-])", text)), file


@pytest.mark.parametrize(
    ("value", "unit", "decimals", "dutch", "english"),
    [
        (0.048, PERCENT, 1, "4,8%", "4.8%"),
        (1234.5, NUMBER, 1, "1.234,5", "1,234.5"),
        (0.0025, POINTS, 2, "0,25%-punt", "0.25 pp"),
        (0.011, BASIS_POINTS, 0, "110 bp", "110 bp"),
        (-1234567.5, EURO, 0, "€ −1.234.568", "−€1,234,568"),
        (999.5, POUND, 0, "£ 1.000", "£1,000"),
        (10_250_000, MILLIONS[DOLLAR], 1, "$ 10,3 mln", "$10.3 million"),
    ],
)
def test_numbers(value, unit, decimals, dutch, english):
    texts = [language.number(value, unit, decimals) for language in (DEFAULT, ENGLISH)]
    assert texts == [text.replace(" ", "\u00a0") for text in (dutch, english)]
