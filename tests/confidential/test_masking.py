"""The public version of a case, and what an author is told."""

import json

import pytest

from calc.api import values
from calc.case.confidential.editions import Edition
from calc.case.project import Project
from calc.errors import BijlageError
from calc.publish.build.apart import MARK, require_own_version
from calc.publish.build.preview import Preview
from calc.publish.build.publication import render
from calc.publish.outputs.downloads.figures import as_json
from calc.publish.outputs.workbook import workbook
from calc.review.amendment import changed_figures
from calc.review.check import check
from tests.case.small import small, warnings
from tests.confidential import canaries
from tests.support import bijlage, edit, write_files

SECRET = {"confidential": True}
RATES = {"A": "3,00%", "B": "4,00%", "C": "8,00%"}


def public(root, id="proef"):
    return Edition.of(Project(root)).case(id)


def plain_project(root, chapter="# Rente\n"):
    """The canaries' cases, with one chapter."""
    canaries.project(root)
    for file in (root / "main.py", root / "mkdocs.yml", *(root / "docs").rglob("*.md")):
        file.unlink()
    return write_files(root, {"docs/nieuw/index.md": chapter})


def faults(root):
    with pytest.raises(BijlageError) as error:
        render(Project(root), exports=False)
    return str(error.value)


def test_other_secrets_in_another_order_give_the_same_bytes(tmp_path):
    """So neither the fingerprint, nor an order, nor a number of decimals tells anything of them."""
    one, other = plain_project(tmp_path / "one"), plain_project(tmp_path / "other")
    for id, rates in (("nieuw", ("1%", "4,86153%", "10,3%")), ("oud", ("4,5%",) * 3)):
        head, *rows = canaries.RATES.format(*rates).replace("Kievit", "Arend").splitlines()
        write_files(other, {f"data/{id}/rates.csv": "\n".join([head, *reversed(rows)])})
        edit(other / f"data/{id}/case.yml", "58.264.193", "12")
    for output in (as_json, workbook):
        assert output(public(one, "nieuw")) == output(public(other, "nieuw"))


def test_a_member_keeps_its_number_in_an_amended_version(tmp_path):
    root = plain_project(tmp_path)
    edit(root / "data/nieuw/rates.csv", ";100", ";900")
    old, new = (public(root, id).model.cells("clients") for id in ("oud", "nieuw"))
    assert [(old[key].value, cell.value) for key, cell in new.items()] == [(100, 900), (200, 200), (300, 300)]


def test_what_is_taken_from_another_case_stays_confidential_up_to_a_disclose(tmp_path):
    case = public(plain_project(tmp_path), "vervolg")
    assert [cell.shown for cell in case.model] == ["[vertrouwelijk]", "5,4%", "[vertrouwelijk]"]
    assert canaries.found_in([("json", as_json(case).decode()), *canaries.opened("x", workbook(case))]) == {}


@pytest.mark.parametrize(
    ("expr", "said"),
    [
        ("rate[A] + base", "rests on the single confidential figure rate[A], which can be worked back"),
        ("median(rate, over=peer)", "equals one of the confidential figures"),
        ("2 * rate + mean(rate, over=peer)", "one of 3 disclosed figures that rest on the same 3"),
        ("2 * base", "'disclose' has no effect"),
        ("mean(rate, over=peer) + base", ""),
    ],
)
def test_a_disclosed_figure_that_gives_a_confidential_one_away_has_a_warning(tmp_path, expr, said):
    case = small(
        tmp_path, {"rate": (RATES, SECRET), "base": "1,00%"}, {"x": {"expr": expr, "disclose": "Ja"}}
    )
    assert said in warnings(case)
    assert bool(warnings(case)) == bool(said)


def test_public_names_in_the_order_of_a_confidential_figure_have_a_warning(tmp_path):
    text = canaries.CASE.format(more="", rate="1%").replace("Code}, confidential: true", "Code}")
    for last, warned in (("0,5%", True), ("9%", False)):
        table = canaries.RATES.format(*canaries.NEW) + f"Arend;Arend;A;{last};1\n"
        project = Project(write_files(tmp_path, {"data/p/case.yml": text, "data/p/rates.csv": table}))
        assert ("in the order of the confidential 'own_rate'" in warnings(project.case("p"))) == warned


def test_under_other_inputs_a_disclosed_figure_is_confidential_again(tmp_path):
    computed = {"x": {"expr": "mean(rate, over=peer) + base", "disclose": "Ja"}, "y": "x + extra"}
    small(tmp_path, {"rate": (RATES, SECRET), "base": "1,00%", "extra": "1,00%"}, computed)
    case = public(tmp_path)
    assert case.model.cell("x").operands == []
    shown = [case.changed({name: "2%"}).model.cell("y").shown for name in ("extra", "x", "base")]
    assert shown == ["8,00%", "3,00%", "[vertrouwelijk]"]


X_FACTORS = """\
format: 1
title: Verzonnen
result: x_factor
dimensions:
  operator: {{label: Netbeheerder, members: {{A: A, B: B}}}}
  year: {{label: Jaar, from: 2011, to: 2012}}
inputs:
  wacc: {{value: "6,0%", kind: adopted, source: x}}
  size: {{label: Omvang, unit: euro, per: [operator, year], value: "€ 100", kind: adopted, source: x}}
  own: {{label: Eigen, unit: percent, value: "1,0%", kind: adopted, source: x, confidential: true}}
computed:
  part: {{label: Deel, expr: "{part}"{disclose}}}
  x_factor: {{label: X, per: operator, expr: part + wacc}}
  allowed_revenue: {{label: Inkomsten, expr: "size * (1 - x_factor)"}}
"""


@pytest.mark.parametrize(
    ("part", "disclosed", "effect"),
    [("own + wacc", True, False), ("2 * own", False, False), ("2 * own", True, True)],
)
def test_no_effect_of_the_wacc_is_given_past_a_disclosed_figure(tmp_path, part, disclosed, effect):
    files = {
        "data/p/case.yml": X_FACTORS.format(part=part, disclose=", disclose: Ja" * disclosed),
        "docs/p/index.md": "# P\n\n{{ sensitivity() }}\n\n{{ what_if() }}\n",
    }
    html = render(Project(write_files(tmp_path, files)), exports=False).pages[-1].html
    assert ("+0,100" in html, "Het is daarom weggelaten" in html) == (effect, not effect)
    book = " ".join(text for _, text in canaries.opened("", workbook(public(tmp_path, "p"))))
    assert ["telt hier als invoer" in text for text in (html, book)] == [disclosed] * 2


@pytest.mark.parametrize(
    ("printed", "whole", "shown"), [("5,000%", "exact", "exact"), ("5,003%", "rounding", "not_recomputable")]
)
def test_the_public_check_gives_no_witness_in_confidential_inputs(tmp_path, printed, whole, shown):
    case = small(
        tmp_path,
        {"rate": (RATES, SECRET | {"kind": "observed"})},
        {"x": {"expr": "mean(rate, over=peer)", "disclose": "Ja"}},
        files={"published.csv": f"source;name;printed\nTabel 1;x;{printed}\nTabel 1;rate[A];3,00%\n"},
    )
    assert check(case).findings[0].verdict == whole
    assert [(f.verdict, f.witness) for f in check(public(tmp_path)).findings] == [(shown, None)]


def test_a_disclosed_figure_that_the_check_cannot_use_is_no_change_and_says_why(tmp_path):
    root = plain_project(tmp_path)
    write_files(root, {"data/oud/rates.csv": canaries.RATES.format(*canaries.NEW)})
    old, new = public(root, "oud"), public(root, "nieuw")
    assert (old.checkable, new.checkable) == (True, False)
    assert [change.name for change in changed_figures(old, new)] == ["risk_free_rate", "allowed_rate"]
    assert public(root, "vervolg").as_printed.model.cell("mean").shown == "[vertrouwelijk]"


def test_an_estimate_does_not_tell_its_series(tmp_path):
    estimate = {"method": "mean", "file": "geheim.csv", "column": "Putter", "from": 2020, "to": 2020}
    entry = {"label": "R", "unit": "percent", "kind": "observed", "source": "x", "estimate": estimate}
    rows = "".join(f"2020-{month:02}-01;7,31942%\n" for month in range(1, 13))
    text = {"format": 1, "title": "P", "inputs": {"r": entry | SECRET | {"shown_only": True}}}
    chapter = '# P\n\n{{ estimated("r", "series") }}\n\n{{ regression("r", title="R", number="Figuur 1") }}\n'
    files = {"data/p/case.yml": json.dumps(text), "data/p/geheim.csv": f"date;Putter\n{rows}"}
    project = Project(write_files(tmp_path, {**files, "docs/p/index.md": chapter + "\n{{ inputs() }}\n"}))
    assert project.case("p").model.cell("r").value == pytest.approx(0.0731942)
    made = render(project)
    own = [content for name, content in made.files.items() if not name.startswith("assets/")]
    texts = [*(page.html for page in made.pages), *(t for one in own for _, t in canaries.opened("", one))]
    assert not [text for text in texts if any(word in text for word in ("Putter", "geheim", "31942"))]
    assert 'id="figuur-1"' in made.pages[-1].html


def test_a_formula_in_python_that_knows_a_name_stops_the_public_version(tmp_path):
    root = plain_project(tmp_path)
    code = (
        "from calc.api import Index, Term, formula, sum_over\n\n@formula()\n"
        "def others(clients: Term, supplier: Index) -> Term:\n"
        "    return sum_over(supplier.where('', 'Merelnet', negated=True), clients)\n"
    )
    write_files(root, {"data/nieuw/formulas.py": code})
    edit(root / "data/nieuw/case.yml", "computed:\n", "computed:\n  others: {label: Rest, unit: count}\n")
    assert "without the confidential names: others would differ" in faults(root)


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (
            {"docs/nieuw/index.md": "# A\n\nZie Merelnet.\n"},
            "index.md:3: the name 'Merelnet' is confidential",
        ),
        ({"docs/over.md": "# Over\n\nZe betaalt 4.86153 procent.\n"}, "over.md:3: '4.86153' is published"),
        ({"docs/nieuw/index.md": '# A\n\n`{{ confidential("x") }}`\n'}, "not run between backticks"),
        ({"docs/rentes.txt": canaries.RATES.format(*canaries.NEW)}, "this is a copy of"),
        ({"docs/nieuw/merelnet.png": b"\0"}, "the name 'merelnet' is confidential"),
        ({"docs/nieuw/noot.txt": "0.0731942"}, "has the digits of the confidential own_rate"),
        ({"docs/nieuw/index.bak": '{{ confidential("x") }}'}, "holds a confidential passage"),
    ],
)
def test_what_an_author_would_publish_by_hand_stops_the_build(tmp_path, files, said):
    assert said in faults(write_files(plain_project(tmp_path), files))


@pytest.mark.parametrize(
    ("id", "old", "new", "said"),
    [
        ("oud", "Opgave, confidential: true", "Opgave", "'oud' publishes the same value"),
        ("oud", "Code}, confidential: true", "Code}", "public in 'oud'"),
        ("nieuw", "drie leveranciers", "onder meer 3,92716%", "has the digits of the confidential"),
        ("nieuw", "Code}, confidential: true", "Code}", "public in 'nieuw'"),
        ("nieuw", "  interest:", "  merelnet_interest:", "holds a confidential name"),
    ],
)
def test_a_case_that_gives_its_secret_away_stops_the_build(tmp_path, id, old, new, said):
    edit(plain_project(tmp_path) / f"data/{id}/case.yml", old, new)
    assert said in faults(tmp_path)


def test_a_name_can_be_public_in_one_place_and_words_marked_once_have_a_warning(tmp_path):
    chapter = '# A\n\nAan {{ plain("Merelnet") }} en {{ confidential("Putterbank") }}.\n\nDe Putterbank.\n'
    made = render(Project(plain_project(tmp_path, chapter)), exports=False)
    assert "Aan Merelnet en [vertrouwelijk]." in made.pages[-1].html
    assert any("index.md:5: 'Putterbank' is published here" in str(one) for one in made.warnings)


def test_few_like_digits_and_a_mark_that_an_amendment_drops_have_a_warning(tmp_path):
    root = plain_project(tmp_path, "# A\n\nZie artikel 39.27.\n")
    edit(root / "data/nieuw/rates.csv", "3,92716%", "3,927%")
    edit(root / "data/nieuw/case.yml", "Opgave, confidential: true", "Opgave")
    said = "\n".join(map(str, render(Project(root), exports=False).warnings))
    assert "index.md:3: '39.27' is published" in said
    assert "'loan' is published here, but confidential in 'oud'" in said


def test_serve_and_mkdocs_give_the_public_version_and_commands_the_whole(tmp_path):
    root = plain_project(tmp_path, '# A\n\nIs {{ value("loan") }}, {{ confidential("Putterbank") }}.\n')
    hook = "from calc.api import values\nLOAN = values('nieuw')['loan']['text']\n"
    hook += "def on_page_markdown(markdown, **_):\n    return f'{markdown}\\n\\nHaak {LOAN}'\n"
    served = Preview(root, print).get("nieuw/index.html")[0]
    settings = "site_name: A\nplugins:\n  - bijlage: {pdf: false}\nhooks: [hook.py]\n"
    write_files(root, {"mkdocs.yml": settings, "hook.py": hook})
    done = bijlage("build", cwd=root, module="mkdocs")
    assert done.returncode == 0, done.stderr
    built = (root / "site/nieuw/index.html").read_bytes()
    assert b"Haak [vertrouwelijk]" in built
    for page in (served, built):
        assert b", [vertrouwelijk]." in page
        assert canaries.found_in(canaries.opened("page", page)) == {}
    assert values(root / "data/nieuw")["loan"]["value"] == 58264193


def test_a_public_folder_cannot_hold_a_confidential_one(tmp_path):
    write_files(tmp_path, {f"out/deep/{MARK}": ""})
    with pytest.raises(BijlageError, match="is for the confidential version"):
        require_own_version(tmp_path / "out", tmp_path / "site", confidential=False)
