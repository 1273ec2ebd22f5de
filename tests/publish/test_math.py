import re
import subprocess
import sys

import pytest

from calc.errors import BijlageError
from calc.publish.content import math
from calc.publish.content.cache import Cache
from calc.publish.content.chapters.layout import text_of
from tests.support import ROOT


def drawn(latex, display=False):
    return math.typeset(latex, display=display, cache=Cache())


@pytest.mark.parametrize(
    ("latex", "html"),
    [
        ("k_{VV}", "<i>k</i><sub><i>VV</i></sub>"),
        (r"\beta_e", "<i>β</i><sub><i>e</i></sub>"),
        (r"\mathit{WACC}_{\text{reëel}}", "<i>WACC</i><sub>reëel</sub>"),
        (r"\mathrm{TI}_{i,t-1}", "TI<sub><i>i</i>,<i>t</i>−1</sub>"),
        (r"2\ln x", "2\u00a0ln\u00a0<i>x</i>"),
        (r"a \bmod b", "<i>a</i>\u00a0mod\u00a0<i>b</i>"),
        (r"\max(a)", "max(<i>a</i>)"),
        ("a=-b", "<i>a</i>\u00a0=\u00a0−<i>b</i>"),
    ],
)
def test_a_simple_symbol_is_text(latex, html):
    assert math.as_html(latex) == f'<span class="symbol">{html}</span>'


@pytest.mark.parametrize(
    "latex", [r"\frac{a}{b}", r"\hat\beta", "x_{a_i^2}", r"\sqrt{x}", r"\sum x", r"\mathbf{x}"]
)
def test_anything_more_is_drawn(latex):
    assert math.as_html(latex) is None
    assert b"<path" in drawn(latex).svg


def test_the_baseline_is_known():
    assert drawn("x").depth < 0.1  # rests on the line
    assert 0.2 < drawn("y").depth < 0.35  # a descender
    fraction = drawn(r"\frac{a}{b}", display=True)
    assert 0.5 < fraction.depth < fraction.height - 0.9


@pytest.mark.parametrize("words", ["R&D <b>", "50%_$", "{{ x }}", "a||b", "Énergie", r"\foo", "&amp;", "1,5"])
def test_text_from_data_stays_text(words):
    assert text_of(math.as_html(math.text(words))) == words
    assert (
        drawn(rf"\frac{{{math.text(words)}}}{{2}}").spoken.replace("\xa0", " ")
        == f"({words}) gedeeld door (2)"
    )


@pytest.mark.parametrize(
    "latex",
    [
        r"\foo",
        r"x_{\bta}",
        r"\text{a \foo}",
        r"\frac{a}",
        "x^",
        r"\text{国}",
        r"\not x",
        "a}",
        r"\left(a",
        "5%",
        r"\begin{foo}a\end{foo}",
    ],
)
def test_faulty_latex_is_an_error(latex):
    with pytest.raises(BijlageError, match="formula"):
        drawn(latex)


@pytest.mark.parametrize(
    ("latex", "same"),
    [(r"a \not= b", r"a \neq b"), (r"\tag{7} a", r"a \qquad \text{(7)}"), (r"a \mathrel{<} b", "a < b")],
)
def test_two_spellings_give_one_drawing(latex, same):
    assert drawn(latex, display=True).svg == drawn(same, display=True).svg


def test_a_formula_is_spelt_out():
    assert drawn(r"\sum_{i=1}^{n} x_i \cdot 0,5", display=True).spoken == (
        "som van i is 1 tot en met n x index i maal 0,5"
    )


@pytest.mark.parametrize("sign", [r"\sum", r"\prod"])
def test_brackets_fit_around_a_sum_with_only_a_lower_limit(sign):
    assert drawn(rf"\left({sign}_{{h}} n_h - 1\right)", display=True).height < 3


def test_skipping_the_trial_layout_changes_no_drawing(monkeypatch):
    latex = r"\left(1+\frac{a-(b+1)}{\sqrt{c}}\right)^{2}"
    latex += r" \cdot \sum_{i}(x_i) + \left|\frac{-1{,}5}{\bar{y}}\right|"
    quick = drawn(latex, display=True)
    monkeypatch.setattr("calc.patches.ziamath.may_stretch", lambda node: True)
    assert drawn(latex, display=True) == quick


def test_a_formula_is_drawn_whole():
    # Nine letters, nine digits, two separators and three signs; the fraction's bar is no glyph.
    assert (
        drawn(r"\mathit{WACC}_{\text{re}} = \frac{1{.}234{,}56}{\mathrm{TI} + x} - 789").svg.count(b"<path")
        == 23
    )


def outlines(svg):
    found = []
    for x, y, path in re.findall(r'<path (?:transform="translate\((\S+) (\S+)\)" )?d="(.*?)"', svg.decode()):
        numbers = map(float, re.findall(r"-?[\d.]+", path))
        found.append(
            (re.findall("[A-Z]", path), [n + float((x, y)[i % 2] or 0) for i, n in enumerate(numbers)])
        )
    return found


def test_the_quick_drawing_is_the_typesetters_own():
    latex = r"\left(\frac{\sum_i 1.000,5\%}{\sqrt{\hat\beta_e}}\right)^{\mathbf{x}} \cdot \text{één dag}"
    unaided = (
        "import sys; from calc.publish.content import cache, math; from calc.patches import ziamath;"
        "ziamath._skip_repeated_work = lambda: None;"
        f"sys.stdout.buffer.write(math.typeset({latex!a}, display=True, cache=cache.Cache()).svg)"
    )
    own = subprocess.run([sys.executable, "-c", unaided], cwd=ROOT, capture_output=True, check=True)
    quick = drawn(latex, display=True).svg
    assert len(outlines(quick)) > 15
    for (commands, points), (same, theirs) in zip(outlines(quick), outlines(own.stdout), strict=True):
        assert (commands, points) == (same, pytest.approx(theirs, abs=0.016))  # three roundings
