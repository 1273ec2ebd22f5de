"""The format of case.yml, as the JSON Schema that validates it, guides editors and fills the manual."""

from __future__ import annotations

from typing import Any

from calc.case.estimates.spec import OPTIONS
from calc.inputs.headed import WRITTEN_IN
from calc.language import LANGUAGES
from calc.units import UNITS

FORMAT = 1
Schema = dict[str, Any]
_SCALAR = ["string", "number", "boolean"]  # as an editor's YAML parser sees what we read as text
_NAME = {"pattern": "^[a-z][a-z0-9_]*$", "title": "a name of lower-case letters, digits and underscores"}


def _text(description: str = "", **more: Any) -> Schema:
    return {"type": _SCALAR, "minLength": 1, "description": description, **more}


def _like(pattern: str, title: str, description: str) -> Schema:
    return _text(description, pattern=f"^({pattern})$", title=title)


def _flag(description: str) -> Schema:
    return _like("[Tt]rue|[Ff]alse|TRUE|FALSE|[Yy]es|[Nn]o|YES|NO", "true or false", description)


def _keys(properties: Schema, *required: str, description: str = "") -> Schema:
    return {
        "type": "object",
        "description": description,
        "properties": properties,
        "additionalProperties": False,
        "required": list(required),
    }


def _each(value: Schema, description: str, *, names: bool = False) -> Schema:
    named = {"propertyNames": _NAME} if names else {}
    return {"type": "object", "description": description, "additionalProperties": value, **named}


def _list(item: Schema, description: str = "") -> Schema:
    return {"type": "array", "items": item, "description": description}


def _either(description: str, *options: Schema) -> Schema:
    return {"anyOf": list(options), "description": description}


_KIND = _text(
    "`observed`: printed to some precision. `adopted`: chosen by the regulator, exact. "
    "`assumed`: not in the publication.",
    enum=["observed", "adopted", "assumed"],
)
_MEMBERS = _either(
    "Each member with its label, or with `label` and attributes of your own; or a list of members.",
    _each(_either("", _text(), _each(_text(), "")), ""),
    _list(_text()),
)
QUANTITY = {
    "label": _text(
        "Its name for the reader. A well-known name brings its own label, symbol, unit and range."
    ),
    "symbol": _like("[^\n]+", "one line of LaTeX", "LaTeX. `<peer>` stands for that dimension's index."),
    "definition": _text("An explanation for the legend."),
    "unit": _text("How it is written and shown.", enum=list(UNITS)),
    "decimals": _like("[0-9]", "a number from 0 to 9", "Decimals shown; for an input, the least it has."),
    "minimum": _text("The lowest value that makes sense."),
    "maximum": _text("The highest value that makes sense."),
    "per": _either("Its dimensions, in the order of its indices.", _text(), _list(_text())),
}
GIVEN = {
    "value": _text("One number. A rate has its unit: `2,78%`, `2.78%` or `110 bp`."),
    "estimate": _keys(
        {key: _text(about) for key, about in OPTIONS.items()},
        "method",
        description="An estimate from a series. `<peer>` is the member, `<peer.code>` its attribute.",
    ),
    "from": _keys(
        {"case": _text("An annex id."), "name": _text("A figure of it.")},
        "case",
        "name",
        description="A figure of another case: the folder beside this one, or else the bundled annex.",
    ),
    "table": _text("A table in the case folder with a column named after each dimension, or a workbook."),
    "sheet": _text("The sheet of that workbook, with the members across the top or down the side."),
    "cell": _text("Its cell, as `Resultaat!D5`, or a defined name; with `per`, a row or column of cells."),
    "written_in": _text("How that table writes rates that have no sign.", enum=list(WRITTEN_IN)),
    "missing": _text("The name of what was never published. Beside `estimate`: of the absent file."),
    "kind": _KIND,
    "source": _text("Where it comes from; for an assumption, the reason."),
}
ONE_VALUE = _either("", _text(), _keys(GIVEN))
INPUT = _keys(
    {
        **GIVEN,
        "values": _each(
            {}, "A value per member, nested per dimension. Each may be a mapping with its own keys."
        ),
        "column": _either(
            "The column of values (by default the input's name), or one per member of the last dimension.",
            _text(),
            _each(_text(), ""),
        ),
        "gaps": _flag("Members may lack a value; what is computed from it leaves them out."),
        "confidential": _flag("The public version lacks it; see [Confidential data](confidential.md)."),
        "shown_only": _flag("No formula uses it, and that is intended."),
        **QUANTITY,
    }
)
_STEP = {
    "expr": _text("The formula as it reads: `max(mean(bond_yield, over=country), floor)`."),
    "formula": _text("Or a built-in formula or one of formulas.py; by default that of the quantity's name."),
    "with": _each(_text(), "What stands in for each argument; by default whatever has the argument's name."),
    "where": _text("The members it applies to, as `column[capital=new]`."),
}
ROUND = _keys(
    {
        "decimals": _like("-?[0-9]", "a number from -9 to 9", "Counted in the unit shown."),
        "kind": _text("Whether the publication states this step.", enum=["adopted", "assumed"]),
        "source": GIVEN["source"],
    },
    "decimals",
    "kind",
    "source",
    description="A rounding step. Later formulas use the rounded value.",
)
COMPUTED = _keys(
    {
        **_STEP,
        "cases": _list(_keys(_STEP), "Several formulas, each for some of the members."),
        "round": ROUND,
        "disclose": _like(
            r".*\w[\s\S]*",
            "a reason in words",
            "Why it is public, although it rests on confidential figures.",
        ),
        **QUANTITY,
    }
)
_YEAR = "[0-9]{1,4}", "a whole number of at most four digits"
DIMENSION = _keys(
    {
        "label": _text("Its heading."),
        "letter": _text("Its index in formulas, as LaTeX."),
        "members": _MEMBERS,
        "from": _like(*_YEAR, "The first of a range of years."),
        "to": _like(*_YEAR, "The last of that range."),
        "table": _text("A table whose column of this name lists the members; a column `label` is optional."),
        "sheet": _text("The sheet of that table, if it is a workbook."),
        "attributes": _each(_text(), "Further columns of that table, each with its heading."),
        "confidential": _flag("The public version lacks the names of its members."),
        "removable": _flag("A reader may leave a member out on the what-if page."),
    },
    "label",
)
DOUBT = _keys(
    {
        "file": _text("The file, as the warning names it."),
        "column": _text("The column, as the warning names it."),
        "date": _like(r"\d{4}-\d\d-\d\d", "a date such as 2013-07-01", "The date in the warning."),
        "reason": _like(
            r".*\w[\s\S]*", "a reason in words", "Why the data is right. The derivation shows it."
        ),
    },
    "file",
    "column",
    "date",
    "reason",
)
CASE: Schema = {
    "$schema": "http://json-schema.org/draft-07/schema#",
    "title": "Bijlage case file",
    **_keys(
        {
            "format": _text(f"The version of this format: {FORMAT}."),
            "title": _text("The annex's title."),
            "short_title": _text("For the navigation and the running header."),
            "subtitle": _text("For the title page."),
            "organisation": _text("Who issues it."),
            "reference": _text("Its reference (kenmerk); in a reconstruction, that of the original."),
            "date": _like(r"\d{4}-\d\d-\d\d", "a date such as 2013-07-01", "Its date, or the original's."),
            "logo": _text("An SVG, PNG or JPEG file in the case folder."),
            "accent": _like("#[0-9a-fA-F]{6}", 'a colour in quotes, such as "#154273"', "The accent colour."),
            "pdf": _text("Has no effect: every PDF is both.", enum=["pdf/ua-1", "pdf/a-3a"]),
            "publication": _text("The publication that it reconstructs."),
            "publication_url": _text(
                "Where that publication is. Every page of the annex on the site links to it."
            ),
            "amends": _text("The id of the earlier version of this annex; see [Versions](versions.md)."),
            "mark_changes": _flag(
                'With `amends`: whether a changed figure has "(was: …)"; by default it has.'
            ),
            "draft": _flag("Marks every page as a draft, with a watermark."),
            "fictional": _text(
                "What is invented. Marks every page, and the tables and charts that rest on it."
            ),
            "real": _either("With `fictional`: the inputs that are not invented.", _text(), _list(_text())),
            "filled_for": _each(_text(), "Per dimension, the member that formula blocks are filled in for."),
            "language": _text(
                "Of our words and of the numbers, in every output; by default nl.", enum=list(LANGUAGES)
            ),
            "decimal": _text("The decimal mark, where `1.234` could be either.", enum=[",", "."]),
            "methods": _either("Whole sets of formulas: `xfactor`.", _text(), _list(_text())),
            "result": _text("The figure that the annex decides; by default the x-factor or the WACC."),
            "settings": _each(_text(), "Years and words that shape the formulas.", names=True),
            "columns": {**_MEMBERS, "description": "The scenarios: the members of the dimension `column`."},
            "dimensions": _each(DIMENSION, "What figures are indexed by.", names=True),
            "inputs": _each(INPUT, "The given figures.", names=True),
            "doubts": _list(
                DOUBT, "Doubts about data that you acknowledge: `file`, `column`, `date`, `reason`."
            ),
            "computed": _each(COMPUTED, "The figures that follow from formulas.", names=True),
        },
        "format",
        "title",
    ),
}
