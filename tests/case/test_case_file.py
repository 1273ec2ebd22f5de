"""case.yml as people write it, and as they get it wrong."""

import json

import jsonschema
import pytest
import yaml

from calc.case import schema
from calc.case.project import Project
from calc.errors import BijlageError
from tests.support import ROOT, write_files

CASE = """\
format: 1
title: Énergie
columns: {low: Laag, high: Hoog}
dimensions:
  peer: {label: Land, table: peers.csv}
inputs:
  risk_free_rate:
    per: column
    values: {low: 2,00%, high: 3.00%}
    kind: observed
    source: randnummer 1
  market_risk_premium: {value: 500 bp, kind: adopted, source: randnummer 2}
  peer_beta: {label: Bèta, per: peer, table: peers.csv, kind: observed, source: Tabel 2}
  gearing: {value: 50%, kind: adopted, source: NO}
  tax_rate: {value: 0, kind: adopted, source: randnummer 4}
computed:
  asset_beta: {formula: median, with: {of: peer_beta, over: peer}}
  equity_beta: {}
  market_return:
  cost_of_equity: {}
"""
PEERS = "peer;peer_beta\nNO;0,40\nBE;0,30\nDE;0,50\n"


def load(folder, text=CASE, **files):
    write_files(
        folder, {"case.yml": text, "peers.csv": PEERS, **{k.replace("_", "."): v for k, v in files.items()}}
    )
    return Project(folder).case(folder)


def faults(folder, text=CASE, **files):
    with pytest.raises(BijlageError) as raised:
        load(folder, text, **files)
    return [(p.place.file.name, p.place.line, p.message) for p in raised.value.problems]


@pytest.mark.parametrize(
    "saved",
    [
        CASE.encode(),
        CASE.encode("utf-8-sig"),
        CASE.encode("utf-16"),
        CASE.replace("\n", "\r\n").encode("cp1252"),
    ],
    ids=["utf-8", "bom", "utf-16", "windows"],
)
def test_yamls_traps_do_no_harm(tmp_path, saved):
    case = load(tmp_path, saved)
    texts = {name: cell.text for name, cell in case.figures().items()}
    assert (texts["cost_of_equity[low]"], texts["cost_of_equity[high]"]) == ("6,00%", "7,00%")
    assert (texts["peer_beta[NO]"], texts["gearing[high]"]) == ("0,40", "50%")
    assert (case.about.title, case.model.cell("gearing").given.source, case.warnings) == ("Énergie", "NO", ())


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("title:", "titel: x\ntitle:", 2, "unknown key 'titel' in 'case.yml'; did you mean 'title'?"),
        ("format: 1", "format: 2\nnovelty: 1", 1, "format 2, from a later Bijlage"),
        ("value: 50%", "value: 50", 14, "gearing is a rate, so write it with its unit: 50%"),
        ("value: 50%", "value: 100%", 14, "gearing must be below 100%, not 100%"),
        ("value: 50%", "value: 50%, value: 60%", 14, "duplicate key 'value'"),
        ("value: 50%", "value: vijftig", 14, "'vijftig' is not a number"),
        (", source: NO", "", 14, "input 'gearing' has no 'source'"),
        ("kind: observed\n", "kind: observd\n", 10, "did you mean 'observed'?"),
        (", high: 3.00%", "", 7, "there is no value for risk_free_rate[high]"),
        ("high: 3.00%", "hihg: 3.00%", 9, "unknown column 'hihg'; did you mean 'high'?"),
        (
            "of: peer_beta",
            "of: peer_bta",
            17,
            "needs 'peer_bta', which is neither an input nor computed; did you",
        ),
        ("of: peer_beta", "of: gearing", 17, "the median is taken over peer, but its operand has none"),
        ("over: peer}", "over: 'peer[!=NOO]'}", 17, "no peer has the name 'NOO'; did you mean 'NO'?"),
        ("formula: median", "formula: mediaan", 17, "unknown formula 'mediaan'; did you mean 'median'?"),
        (
            "of: peer_beta",
            "of: equity_beta",
            17,
            "circular reference: asset_beta -> equity_beta -> asset_beta",
        ),
        ("label: Bèta", 'label: Bèta, symbol: "\\beta"', 13, "use single quotes"),
        ("title: Énergie", "title: a: b", 2, "this is not valid YAML"),
        ("title: Énergie", "title: x\naccent: #154273", 3, "a colour in quotes"),
        ("title: Énergie", "title: x\ndate: 2013-02-30", 3, "there is no date 2013-02-30"),
        ("Land, table: peers.csv", "Land, table: ../peers.csv", 5, "lies outside the case folder"),
    ],
)
def test_a_fault_is_named_once_with_its_line(tmp_path, old, new, line, cause):
    assert old in CASE
    ((file, at, message),) = faults(tmp_path, CASE.replace(old, new))
    assert (file, at) == ("case.yml", line)
    assert cause in message


def test_all_faults_come_at_once(tmp_path):
    text = (
        CASE.replace("value: 50%", "value: 100%").replace("500 bp", "5").replace("title:", "titl: x\ntitle:")
    )
    text = text.replace("formula: median", "formula: medain").replace(", source: Tabel 2", "")
    assert [line for _, line, _ in faults(tmp_path, text)] == [2, 13, 14, 15, 18]


@pytest.mark.parametrize(
    ("peers", "line", "cause"),
    [
        (PEERS + "be;0,35\n", 5, "duplicate row for BE (first on line 3)"),
        (PEERS.replace("0,30", ""), 3, "column 'peer_beta' has no value"),
        (PEERS.replace("0,30", "30%"), 3, "write it without '%'"),
    ],
)
def test_a_fault_in_a_table_names_its_row(tmp_path, peers, line, cause):
    ((file, at, message),) = faults(tmp_path, peers_csv=peers)
    assert (file, at) == ("peers.csv", line)
    assert cause in message


def test_an_input_that_nothing_uses_is_reported(tmp_path):
    extra = "inputs:\n  inflation: {value: 1%, kind: adopted, source: x}\n"
    (warning,) = load(tmp_path, CASE.replace("inputs:\n", extra)).warnings
    assert (warning.place.line, "no formula uses the input 'inflation'" in warning.message) == (7, True)
    assert not load(tmp_path, CASE.replace("inputs:\n", extra.replace("x}", "x, shown_only: true}"))).warnings


def test_anchors_and_merges_work(tmp_path):
    text = CASE.replace("{value: 50%", "&same {value: 50%").replace(
        "{value: 0, kind: adopted,", "{<<: *same,"
    )
    assert load(tmp_path, text).model.cell("equity_beta").value == pytest.approx(0.4 * 1.5)


@pytest.mark.parametrize(
    ("tail", "cause"),
    [
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}x]\n" for n in range(9)),
            "aliases",
        ),
        ("a: " + "[" * 50 + "]" * 50, "nested deeper"),
        ("a: &a [*a]", "no complete anchor"),
        ("#" * 1_000_001, "larger than the limit"),
    ],
    ids=["aliases", "nesting", "self", "size"],
)
def test_limits(tmp_path, tail, cause):
    assert cause in faults(tmp_path, CASE + tail)[0][2]


def test_a_missing_input_leaves_what_follows_from_it_without_a_value(tmp_path):
    case = load(tmp_path, CASE.replace("value: 500 bp", "missing: de premie"))
    assert case.model.cell("cost_of_equity[low]").missing == ("de premie",)
    assert case.model.cell("equity_beta").value == 0.8
    assert case.changed({"market_risk_premium": "4%"}).model.cell("cost_of_equity[low]").text == "5,20%"


def test_a_fault_in_a_formula_of_ones_own_names_its_line(tmp_path):
    source = "from calc.api import formula\n\n@formula()\ndef own(gearing):\n    return gearing + premie\n"
    text = CASE + "  own: {label: Eigen}\n"
    assert faults(tmp_path, text, formulas_py=source) == [
        ("formulas.py", 5, "formula 'own': name 'premie' is not defined")
    ]
    assert faults(tmp_path, text, formulas_py=source.replace("):", ")"))[0][:2] == ("formulas.py", 4)


def test_two_cases_cannot_take_a_figure_from_each_other(tmp_path):
    for own, other in ("ab", "ba"):
        wacc = f"{{from: {{case: {other}, name: wacc}}, kind: assumed, source: x}}"
        write_files(tmp_path, {f"data/{own}/case.yml": f"format: 1\ntitle: x\ninputs:\n  wacc: {wacc}\n"})
    with pytest.raises(BijlageError, match="circular reference between cases: a -> b -> a"):
        Project(tmp_path).case("a")


@pytest.mark.parametrize("file", sorted(ROOT.glob("data/*/case.yml")), ids=lambda file: file.parent.name)
def test_an_editor_accepts_the_bundled_cases_and_none_has_a_warning(file):
    as_an_editor_reads = json.loads(json.dumps(yaml.safe_load(file.read_text(encoding="utf-8")), default=str))
    jsonschema.validate(as_an_editor_reads, schema.CASE)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({**as_an_editor_reads, "titel": "x"}, schema.CASE)
    assert not Project(ROOT).case(file.parent).warnings
