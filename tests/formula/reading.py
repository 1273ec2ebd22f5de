"""Reads typeset lines back as a reader with a calculator would. Python's own parser does the sums."""

import ast
import math
import re
import statistics
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise

NUMBER = r"\d+(?:\.\d{3})*(?:,\d+)?%?"
ONE_NUMBER = re.compile(rf"-?{NUMBER}( ?bp| ?mln)?")


def _f_tail(*arguments):
    from scipy.stats import f

    return f.sf(*arguments)


FUNCTIONS = {
    "mediaan": lambda *v: statistics.median(v),
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    "exp": math.exp,
    "wortel": math.sqrt,
    "overschrijdingskans": _f_tail,
}


class Lazy(ast.NodeTransformer):
    """The branch that is not taken may have no value."""

    def visit_Call(self, node):
        self.generic_visit(node)
        return ast.IfExp(*node.args) if node.func.id == "als" else node


def _replaced(text, changes):
    for old, new in changes.items():
        text = text.replace(old, new)
    return text


def read_back(text):
    """The value of a line with Dutch numbers, by the usual order of operations."""
    assert not re.search(r"[-+*/] *-", text.replace("−", "-").replace("×", "*")), f"two signs meet in {text}"
    text = re.sub(NUMBER, lambda n: n[0].replace(".", "").replace(",", ".").replace("%", "e-2"), text)
    text = _replaced(text, {" bp": "e-4", " mln": "e6", "−": "-", "×": "*", "^": "**", ";": ","})
    text = _replaced(text, {" = ": " == ", "≤": "<=", "≥": ">=", "≠": "!="})
    tree = ast.fix_missing_locations(Lazy().visit(ast.parse(text.strip(), mode="eval")))
    return eval(compile(tree, "printed", "eval"), dict(FUNCTIONS))


def latex_as_line(text):
    text = re.sub(r"\\text\{[^{}]*-punt\}", r"\\%", text.replace("\u00a0", " ").replace(r"\text{€ }", ""))
    text = _replaced(text, {"{,}": ",", "{.}": ".", r"\%": "%", r"\cdot": "×", r"\times": "×"})
    text = re.sub(
        r"\\(?:text|underline)\{([^{}]+)\}|\\ldots *;|\\displaystyle|\\vphantom\{g_g\}", r"\1", text
    )
    text = _replaced(text, {r"\left|": "abs(", r"\right|": ")", "[": "(", "]": ")", r"\sqrt": "wortel"})
    text = _replaced(text, {r"\leq": "≤", r"\geq": "≥", r"\neq": "≠"})
    text = re.sub(
        r"(?s)\\begin\{array\}\{l\}((?:(?!\\begin).)*?)\\end\{array\}",
        lambda rows: rows[1].replace("\\\\", ""),
        text,
    )
    while cases := re.search(r"(?s)\\begin\{cases\}((?:(?!\\begin\{cases).)*?)\\end\{cases\}", text):
        *rows, last = re.split(r"(?s)& als\\;(.*?)\\\\", cases[1])
        inner = last.replace("& anders", "")
        for then, test in reversed(list(zip(rows[::2], rows[1::2], strict=True))):
            inner = f"als({test}; {then}; {inner})"
        text = text.replace(cases[0], inner)
    text = re.sub(r"\\left|\\right|\\begin\{array\}\{l\}|\\end\{array\}|\\\\|\\[,;]", "", text)
    while "{" in text:
        shorter = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
        shorter = re.sub(r"wortel\{([^{}]*)\}", r"wortel(\1)", shorter)
        shorter = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", shorter)
        assert shorter != text, text
        text = shorter
    return text.strip()


def statements(lines):
    """Each equation as the LaTeX of its sides, with the signs between them."""
    text = "".join(f"{' ' if line.continues else chr(10)}{line.latex}" for line in lines).strip()
    found = []
    for equation in text.split("\n"):
        parts, depth = [""], 0
        for token in re.split(r"(\\begin|\\end|=|\\approx)", equation):
            depth += (token == r"\begin") - (token == r"\end")
            if token in ("=", r"\approx") and not depth:
                parts += [token, ""]
            else:
                parts[-1] += token
        found.append([part.strip() for part in parts])
    return found


def step_of(number):
    """One step in the last place of a number as it is shown."""
    places = len(re.search(r",(\d+)|$", number)[1] or "")
    return Decimal(10) ** -(places + 2 * ("%" in number) + 4 * ("bp" in number) - 6 * ("mln" in number))


def rounds_to(value, number, step):
    """On a calculator of thirteen digits."""
    shown, found = (Decimal(f"{one:.13g}") / step for one in (read_back(number), value))
    return found.to_integral_value(ROUND_HALF_UP) == shown.to_integral_value()


def misses(lines, tens=1):
    """The sides that do not give the next number as it is shown, or that have the wrong sign before it.

    The very last number is rounded to so many `tens` of its last place.
    """
    found, equations = [], statements(lines)
    if equations[-1][0].startswith(r"\Rightarrow"):
        *equations, implicit, solved = equations
        unknown, number = solved[0].removeprefix(r"\Rightarrow\; "), latex_as_line(solved[2])
        gaps = []
        for half in (-0.5, 0.5):
            tried = f"({read_back(number) + half * float(step_of(number)):.14f})".replace(".", ",")
            left, right = (read_back(latex_as_line(side.replace(unknown, tried))) for side in implicit[::2])
            gaps.append(left - right)
        found += [implicit] * (gaps[0] * gaps[1] > 0)
    for _, _, *rest in equations:
        if re.search(r"\\text\{(teller|noemer)", "".join(rest)):  # in a branch that is not taken
            continue
        sides, signs = list(map(latex_as_line, rest[::2])), rest[1::2]
        if not ONE_NUMBER.fullmatch(sides[-1]):
            continue
        for n, (side, after) in enumerate(pairwise(sides)):
            value, number = read_back(side), next(filter(ONE_NUMBER.fullmatch, sides[n + 1 :]))
            is_last = rest[-1] is equations[-1][-1] and number is sides[-1]
            if not rounds_to(value, number, step_of(number) * (tens if is_last else 1)):
                found.append(f"{side} gives {value}, not {number}")
            elif after == number and (signs[n] == "=") != math.isclose(
                value, read_back(number), rel_tol=1e-13
            ):
                found.append(f"{side} {signs[n]} {number}")
    return found


def readable(lines):
    text = re.sub(r"\{([,.])\}|\\text\{(.*?)\}|\\(%)", r"\1\2\3", " ".join(line.latex for line in lines))
    signs = {r"\cdot": "·", r"\times": "×", r"\approx": "≈", r"\ldots": "…"}
    return _replaced(text, signs | {r"\vphantom{g_g}": "", r"\;": "", r"\,": "", "\u00a0": " "})
