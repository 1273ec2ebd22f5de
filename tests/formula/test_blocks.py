"""What a formula block says around its numbers: its cases, the limits of its sums, and its legend."""

import re
from html import unescape

from calc.case.project import Project
from calc.publish.build.publication import render
from calc.publish.content.chapters.layout import text_of
from tests.case.small import case_text
from tests.support import tiny_project

DAYS = "  day: {label: Dag, letter: i, from: 1, to: 3}\n"
CASES = {
    "cases": [
        {"where": "year[2020]", "expr": "start"},
        {"where": "year[!=2020]", "expr": "y[year-1] * growth"},
    ],
    "symbol": "y_{<year>}",
}


def chapter(root, text, inputs, computed, more="", files=()):
    case = case_text(inputs, computed, more).replace("dimensions:\n", "dimensions:\n" + DAYS)
    files = {"docs/klein/index.md": f"# Klein\n\n{text}\n", "data/klein/case.yml": case, **dict(files)}
    pages = render(Project.find(tiny_project(root, files))).pages
    return next(page.html for page in pages if page.name == "klein/index.md")


def words(html):
    return " ".join(text_of(html).split())


def formulas(html):
    return [unescape(found) for found in re.findall('<img[^>]*data-latex="(.*?)"', html)]


def test_a_block_shows_every_case_of_its_quantity_unless_one_is_chosen(tmp_path):
    text = '{{ formula("y") }}\n\n{{ value("y[2022]") }}\n\n{{ formula("y", using=1) }}\n\n{{ symbols() }}'
    html = chapter(tmp_path, text, {"start": "100", "growth": "1,1"}, {"y": CASES})
    every, chosen, listed = html.split("</figure>")
    assert formulas(every)[:2] == ["y_{t} = start", r"y_{t} = y_{t-1} \cdot growth"]
    assert "anders dan 2020" in words(every)
    assert formulas(every)[2:] == ["y_{2020} = 100{,}00", r"y_{2021} = 100{,}00 \cdot 1{,}1 = 110{,}00"]
    assert "121,00" in words(every)
    assert 'id="berekening-y-2"' in every
    assert "growth" not in chosen
    assert "yt, yt−1" in words(listed)


def test_without_figures_a_sum_over_numbered_members_runs_up_to_n(tmp_path):
    residual = {"per": "day", "symbol": "e_{<day>}"}
    inputs = {"residual": ({"1": "0,4", "2": "0,2", "3": "-0,5"}, residual)}
    text = '{{ formula("durbin_watson", filled=False) }}\n\n{{ formula("durbin_watson") }}'
    bare, filled, _ = chapter(tmp_path, text, inputs, {"durbin_watson": {}}).split("</figure>")
    limits = [re.findall(r"\\sum_\{(.*?)\}\^\{(.*?)\}", formulas(block)[0]) for block in (bare, filled)]
    assert limits == [[("i=2", "n"), ("i=1", "n")], [("i=2", "3"), ("i=1", "3")]]
    assert words(bare).count("nAantal waarden van i") == 1
    assert "tot en met 3" not in bare


def test_the_annex_defines_a_symbol_although_a_remark_did_so_before(tmp_path):
    block = '{{ formula("y", table=False) }}\n\n'
    remark = "{% call remark() %}\n" + block + "{% endcall %}\n\n"
    inputs = {"a": ("2", {"definition": "onze uitleg"})}
    html = chapter(tmp_path, remark + block + block + remark, inputs, {"y": "2 * a"})
    assert ["onze uitleg" in part for part in html.split("</figure>")[:4]] == [True, True, False, False]


def test_a_result_does_not_suggest_another_outcome_than_its_rounding_step_has(tmp_path):
    inputs = {"a": {"A": "7,294%", "B": "7,274%", "C": "7,3%"}}
    computed = {
        "y": "a / 2",
        "z": {"expr": "y", "round": {"decimals": 1, "kind": "adopted", "source": "fictief"}},
    }
    text = "\n\n".join(f'{{{{ formula("y", at={{"peer": "{peer}"}}, table=False) }}}}' for peer in "ABC")
    lines = formulas(chapter(tmp_path, text, inputs, computed))[1::2]
    assert [line.split()[-1] for line in lines] == [r"3{,}6\%", r"3{,}64\%", r"3{,}65\%"]


def test_the_check_says_why_the_annex_shows_another_figure_than_it_computes(tmp_path):
    files = {
        "data/klein/unrounded.csv": "name;printed;value\na;0,42;0,416\n",
        "data/klein/published.csv": "source;name;printed\nTabel 1;y;0,70\nTabel 1;z;0,70\n",
    }
    inputs, computed = {"a": ("0,42", {"kind": "observed"})}, {"y": "2 * a", "z": "a / 2"}
    said = words(chapter(tmp_path, "{{ check() }}", inputs, computed, "publication: Verzonnen\n", files))
    assert re.findall(r"De bijlage zelf geeft (\S+),", said) == ["0,83"]
