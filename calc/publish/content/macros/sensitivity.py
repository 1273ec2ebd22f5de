"""The macro for the chapter on what the inputs do to the result."""

from __future__ import annotations

from dataclasses import dataclass, replace

from markupsafe import Markup

from calc.case.case import Case
from calc.case.invented import is_invented
from calc.case.result import result_of
from calc.formula.cells import Cell
from calc.methods.wacc import WACCS
from calc.publish.content.charts import kinds
from calc.publish.content.charts.placing import place_chart
from calc.publish.content.figures.formula_block import example_of
from calc.publish.content.figures.inline import figure
from calc.publish.content.page import Page
from calc.review import sensitivity as measuring
from calc.review.reasons import members_of
from calc.review.sensitivity import Swing, Turn
from calc.units import BASIS_POINTS, EURO, POINTS, UNITS, Unit, decimals_needed

DECIMALS = 3
# So much fits on two pages. The site has the rest.
MOST_BARS, MOST_ROWS, MOST_RESULTS = 7, 14, 8


@dataclass(frozen=True, slots=True)
class _Row:
    label: str
    member: bool
    value: Markup | None = None
    step: str = ""
    effects: tuple[str, ...] = ()
    turns: tuple[tuple[str, str] | None, ...] = ()
    """Without any, the row is of inputs that cannot move the result."""
    on_paper: bool = True


def sensitivity(page: Page) -> Markup:
    """What each input does to the decided WACC or other result, and how far it must move to change it.

    Of several results, paper has the one for the case's `filled_for`, or else the first, and a line for each
    of the others. In an x-factor annex: what a tenth of a point of WACC does to each operator's x and
    revenue.
    """
    case = page.case
    name = result_of(case.model)
    if name == "x_factor" and {"wacc", "allowed_revenue"} <= case.model.quantities.keys():
        return _of_x_factors(page, case)
    study = measuring.Study(cells := list(case.model.cells(name).values()))
    results = [_of_result(page, case, cell, study) for cell in cells]
    main = (
        results[cells.index(example_of(case.model, cells, case.about.filled_for) or cells[0])]
        if cells
        else None
    )
    unit = "".join(page.language.affixes(_of_change(case.model.quantity(name).unit))).strip()
    effect = page.say("sensitivity.effect_in", unit=unit) if unit else page.say("sensitivity.plain_effect")
    what = page.say("sensitivity.wacc" if name in WACCS else "sensitivity.result")
    return page.render(
        "sensitivity.html", results=results, main=main, most=MOST_RESULTS, what=what, effect=effect
    )


def _of_change(unit: Unit) -> Unit:
    return POINTS if unit.is_rate else unit


def _of_result(page: Page, case: Case, result: Cell, study: measuring.Study) -> dict[str, object]:
    label = case.model.label(result)
    if result.number is None:
        return {
            "label": label,
            "missing": "; ".join(result.missing),
            "withheld": result.withheld,
            "shown": result.shown,
            "invented": False,
        }
    found = measuring.sensitivity(result, study)
    bars = [_bar(swing, found.unrounded) for swing in found.swings if any(swing.effects)][:MOST_BARS]
    tornado = kinds.tornado(
        (page.say("sensitivity.unrounded"), found.unrounded),
        bars,
        result.quantity.unit,
        page.language,
        DECIMALS,
    )
    groups = _within_room([_rows(page, case, result, whole, parts) for whole, parts in found.swings.items()])
    return {
        "label": label,
        "missing": "",
        "invented": is_invented(case, [result]),
        "value": figure(page, case, result),
        "unrounded": page.language.number(found.unrounded, result.quantity.unit, DECIMALS),
        "chart": bars and place_chart(page, tornado, title=page.say("sensitivity.chart", result=label)),
        "groups": groups,
        "shortened": any(not row.on_paper for rows in groups for row in rows),
    }


def _within_room(groups: list[list[_Row]]) -> list[list[_Row]]:
    """Paper has the strongest inputs, and then the members of those whose few members still fit."""
    room, fitted = MOST_ROWS - len(groups), []
    for n, (whole, *members) in enumerate(groups):
        fits = len(members) <= min(room, 3)
        room -= len(members) * fits
        fitted.append([replace(whole, on_paper=n < MOST_ROWS), *(replace(m, on_paper=fits) for m in members)])
    return fitted


def _bar(swing: Swing, base: float) -> tuple[str, float | None, float | None]:
    lower, higher = (None if effect is None else base + effect for effect in swing.effects)
    return f"{swing.cells[0].quantity.label} (±\u00a0{_step(swing)})", lower, higher


def _rows(page: Page, case: Case, result: Cell, whole: Swing, parts: tuple[Swing, ...]) -> list[_Row]:
    model = case.model

    def row(swing: Swing, label: str, *, member: bool) -> _Row:
        value = figure(page, case, swing.cells[0]) if len(swing.cells) == 1 else None
        if swing.idle:
            return _Row(label, member, value)
        effects = tuple(
            page.say("common.not_applicable")
            if e is None
            else page.language.change(e, _of_change(result.quantity.unit), DECIMALS, bare=True)
            for e in swing.effects
        )
        turns = tuple(_turn(turn, swing, result) if turn else None for turn in swing.turns)
        return _Row(label, member, value, _step(swing), effects, turns)

    if not parts:
        return [row(whole, model.label(whole.cells[0]), member=False)]
    rows = [row(whole, page.say("sensitivity.together", label=whole.cells[0].quantity.label), member=False)]
    rows += [row(part, members_of(part.cells[0], model), member=True) for part in parts if not part.idle]
    idle = [members_of(part.cells[0], model) for part in parts if part.idle]
    if len(idle) > 2:
        idle = [
            page.say(
                "sensitivity.each" if len(idle) == len(parts) else "sensitivity.each_other", count=len(idle)
            )
        ]
    return [*rows, _Row("; ".join(idle), member=True)] if idle else rows


def _unit_of_moves(swing: Swing) -> Unit:
    unit = swing.cells[0].quantity.unit
    return POINTS if unit.is_rate and unit != BASIS_POINTS else unit


def _step(swing: Swing) -> str:
    unit = _unit_of_moves(swing)
    return swing.cells[0].language.number(swing.step, unit, decimals_needed(swing.step, unit, 0, 9))


def _turn(turn: Turn, swing: Swing, result: Cell) -> tuple[str, str]:
    unit = _unit_of_moves(swing)
    decimals = decimals_needed(swing.step / measuring.TICKS_PER_STEP, unit, 0, 9)
    return result.language.change(turn.move, unit, decimals, bare=True), result.language.number(
        turn.result, result.quantity.unit, result.decimals
    )


def _of_x_factors(page: Page, case: Case) -> Markup:
    model = case.model
    needed = {"x_factor", "allowed_revenue"}
    withheld = any(cell.withheld for name in needed for cell in model.cells(name).values())
    on_the_way = needed.union(*map(model.quantities_behind, needed)).intersection(model.disclosed)
    # A disclosed figure stays as it is, so the WACC would seem to do less than it does, or nothing.
    if withheld or any("wacc" in model.quantities_behind(name) for name in on_the_way):
        return Markup("<p>{}</p>").format(page.say("confidential.no_x_sensitivity"))
    money = UNITS[model.quantity("allowed_revenue").unit.currency or EURO.name]
    rows = [
        {
            "label": members_of(effect.x_factor, model),
            "x_factor": figure(page, case, effect.x_factor),
            "x_changes": [
                page.language.change(change, POINTS, DECIMALS, bare=True) for change in effect.x_changes
            ],
            "revenue": page.language.number(effect.revenue, money, bare=True),
            "revenue_changes": [
                page.language.change(change, money, bare=True) for change in effect.revenue_changes
            ],
        }
        for effect in measuring.wacc_effects(model)
    ]
    return page.render(
        "sensitivity-xfactor.html",
        rows=rows,
        currency="".join(page.language.affixes(money)).strip(),
        waccs=[figure(page, case, cell) for cell in model.cells("wacc").values()],
        step=page.language.number(measuring.RATE_STEP, POINTS, 1),
        fictional=case.about.fictional,
    )
