"""Small models, made without a case file."""

from calc.formula import Formula, Quantity
from calc.formula.blueprint import Blueprint, Input, Rule, Step
from calc.formula.cells import Given
from calc.formula.indices import Dimension, Member
from calc.formula.model import Model


def dimension(name, members, letter="i"):
    about = members if isinstance(members, dict) else {member: {} for member in members}
    return Dimension(name, name.capitalize(), letter, {m: Member(m, a) for m, a in about.items()})


def given(name, values, per=(), gaps=False, **about):
    """`values` is one number, or a number per member or tuple of members."""
    values = values if per else {(): values}
    cells = {k if isinstance(k, tuple) else (k,): Given(v, "adopted", "test") for k, v in values.items()}
    symbol = f"{name}_{{{','.join(f'<{d}>' for d in per)}}}" if per else name
    return Input(Quantity(name, name, symbol, per=per, **about), cells, gaps)


def model(inputs, *functions, dimensions=(), settings=None):
    """Each function gives the quantity of its own name."""
    rules = {f.__name__: Rule(Quantity(f.__name__, f.__name__, "y"), (Step(Formula(f)),)) for f in functions}
    by_name = {one.quantity.name: one for one in inputs}
    return Model(Blueprint({d.name: d for d in dimensions}, settings or {}, by_name, rules))
