"""A cache key for renderings of a whole case, such as its workbook."""

from __future__ import annotations

from functools import lru_cache

from calc.case.case import Case
from calc.formula.notation import latex
from calc.formula.notation.plain import with_labels
from calc.publish.content import wording
from calc.publish.content.cache import entry
from calc.review.check import check
from calc.review.fingerprint import fingerprint
from calc.review.reasons import reason


@lru_cache(maxsize=8)
def digest(case: Case, *, checked: bool) -> str:
    """The fingerprint, the figures as just computed, all words about them and (`checked`) the verdicts."""
    model, about = case.model, case.about
    findings = check(case).findings if checked else ()
    content = [
        fingerprint(case),
        [case.language, about.edition],
        [about.title, about.short_title, about.organisation, about.publication, about.draft, about.fictional],
        [[cell.number, cell.decimals, cell.missing, cell.given and cell.given.origin] for cell in model],
        [wording.origin(cell.given, case.language) for cell in model if cell.given],
        list(model.quantities.values()),
        [model.blueprint.result, model.given, model.disclosed],
        [cell.definition and cell.definition.formula.name for cell in model],
        [[d.label, d.letter, [[m, d.label_of(m)] for m in d.members]] for d in model.dimensions.values()],
        [
            [
                latex.in_symbols(definition, quantity, model.blueprint),
                with_labels(definition.body, "", model.blueprint),
                type(definition.formula).__name__,  # with the next: whether it counts as a parameter
                definition.formula.is_built_in,
            ]
            for quantity in model.quantities.values()
            for definition in model.definitions(quantity.name)
        ],
        checked and bool(check(case).departures),
        [[finding.verdict, reason(finding, model), bool(finding.departure)] for finding in findings],
    ]
    return entry("case", content)
