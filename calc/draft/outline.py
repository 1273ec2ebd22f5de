"""Which quantities a draft keeps, and in which chapter and section each is shown."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.methods.general import same

WACC = {
    "Kostenvoet vreemd vermogen": ("risk_free_rate", "debt_premium", "transaction_costs", "cost_of_debt"),
    "Kostenvoet eigen vermogen": ("market_risk_premium", "asset_beta", "equity_beta", "cost_of_equity"),
    "Gearing, belastingvoet en inflatie": ("gearing", "tax_rate", "inflation"),
    "De hoogte van de WACC": ("wacc_nominal", "wacc_real", "wacc"),
}
X_FACTOR = {
    "Kosten": ("wacc", "cost", "transport_cost", "connection_cost"),
    "Begininkomsten": ("corrected_tariff", "initial_revenue"),
    "Samengestelde output": ("weight", "composite_output"),
    "Eindinkomsten": ("productivity_transport", "efficient_unit_cost", "final_revenue"),
    "De x-factor en de toegestane inkomsten": ("x_factor", "allowed_revenue"),
}


@dataclass(frozen=True, slots=True)
class Section:
    """A parameter, after the quantities that lead up to it and have not been shown before."""

    parameter: str
    quantities: list[str]


Outline = dict[str, list[Section]]


def outline(model: Model) -> Outline:
    plan = X_FACTOR if "x_factor" in model.quantities else WACC
    shown = {name for names in plan.values() for name in names}
    chapters: Outline = {}
    for title, names in plan.items():
        for name in (name for name in names if name in model.quantities):
            quantities = _leading_to(model, name, shown - {name})
            chapters.setdefault(title, []).append(Section(name, quantities))
            shown.update(quantities)
    return chapters


def _leading_to(model: Model, parameter: str, besides: Collection[str]) -> list[str]:
    """The parameter and the quantities it rests on, each after its operands."""
    found: dict[str, None] = {}

    def visit(name: str) -> None:
        if name not in found and name not in besides:
            for definition in model.definitions(name):
                for quantity in definition.operands:
                    visit(quantity.name)
            found[name] = None

    visit(parameter)
    return list(found)


def blocks(model: Model, section: Section, numbers: Iterator[int]) -> Iterator[str]:
    """The macro calls that show a section: a table per list of inputs, a numbered block per formula."""
    for name in section.quantities:
        quantity, definitions = model.quantity(name), model.definitions(name)
        title = json.dumps(quantity.label, ensure_ascii=False)
        own = [dimension for dimension in quantity.per if dimension != COLUMN]
        # A formula that only picks another figure tells the reader nothing, unless it also rounds.
        rounds = bool(definitions and model.blueprint.rules[name].rounding)
        shown = [definition for definition in definitions if rounds or definition.formula is not same]
        for definition in shown:
            using = f', using="{definition.formula.name}"' if len(definitions) > 1 else ""
            yield f'formula("{name}", number={next(numbers)}{using})'
        if not definitions and len(own) == 1:
            yield f'table_by("{own[0]}", ["{name}"], title={title})'
        elif not shown and name == section.parameter and quantity.per == (COLUMN,):
            yield f'table(["{name}"], title={title})'
