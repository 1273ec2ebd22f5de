"""Which quantities a draft keeps, and in which chapter and section each is shown."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from calc.draft.translating import translated
from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.formula.ordering import in_order
from calc.formula.tree import Ref

# Each chapter, by its key in draft.yml, with its parameters.
WACC = {
    "debt": ("risk_free_rate", "debt_premium", "transaction_costs", "cost_of_debt"),
    "equity": ("market_risk_premium", "asset_beta", "equity_beta", "cost_of_equity"),
    "parameters": ("gearing", "tax_rate", "inflation"),
    "wacc": ("wacc_nominal", "wacc_real", "wacc"),
}
X_FACTOR = {
    "costs": ("wacc", "cost", "transport_cost", "connection_cost"),
    "initial_revenue": ("corrected_tariff", "initial_revenue"),
    "output": ("weight", "composite_output"),
    "final_revenue": ("productivity_transport", "efficient_unit_cost", "final_revenue"),
    "x_factor": ("x_factor", "allowed_revenue"),
}


@dataclass(frozen=True, slots=True)
class Section:
    """A parameter, after the quantities that lead up to it and have not been shown before."""

    parameter: str
    quantities: list[str]


Outline = dict[str, list[Section]]


def outline(model: Model) -> Outline:
    plan: Mapping[str, tuple[str, ...]] = X_FACTOR if "x_factor" in model.quantities else WACC
    shown = {name for names in plan.values() for name in names}
    if (result := model.blueprint.result) and result not in shown:
        *_, last = plan
        plan = {**plan, last: (*plan[last], result)}
        shown.add(result)
    chapters: Outline = {}
    for key, names in plan.items():
        for name in (name for name in names if name in model.quantities):
            quantities = _leading_to(model, name, shown - {name})
            chapters.setdefault(model.language.say(f"draft.chapter.{key}"), []).append(
                Section(name, quantities)
            )
            shown.update(quantities)
    return chapters


def _leading_to(model: Model, parameter: str, besides: Collection[str]) -> list[str]:
    """The parameter and the quantities it rests on, each after its operands."""
    needs = {
        name: [q.name for d in model.definitions(name) for q in d.operands if q.name not in besides]
        for name in (parameter, *model.quantities)
    }
    found: list[str] = []
    for group in in_order(needs):
        found += group
        if parameter in group:
            break
    return found


def blocks(model: Model, section: Section, numbers: Iterator[int]) -> Iterator[str]:
    """The macro calls that show a section: a table per list of inputs, a numbered block per formula."""
    for name in section.quantities:
        quantity, definitions = model.quantity(name), model.definitions(name)
        title = json.dumps(translated(quantity.label, model.language), ensure_ascii=False)
        own = [dimension for dimension in quantity.per if dimension != COLUMN]
        # A formula that only picks another figure tells the reader nothing, unless it also rounds.
        rounds = bool(definitions and model.blueprint.rules[name].rounding)
        shown = [definition for definition in definitions if rounds or not isinstance(definition.body, Ref)]
        for definition in shown:
            using = f', using="{definition.formula.name}"' if len(definitions) > 1 else ""
            yield f'formula("{name}", number={next(numbers)}{using})'
        if not definitions and len(own) == 1:
            yield f'table_by("{own[0]}", ["{name}"], title={title})'
        elif not shown and name == section.parameter and quantity.per == (COLUMN,):
            yield f'table(["{name}"], title={title})'
