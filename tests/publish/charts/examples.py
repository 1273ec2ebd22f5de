"""Charts of every kind, ordinary and awkward."""

import random

from calc.language import DEFAULT
from calc.publish.content.charts import kinds
from calc.publish.content.charts.kinds import Band, Branch, Mark, Reference, Series
from calc.units import EURO, NUMBER, PERCENT

AWKWARD = ["R&D <b>", "50%_$ en $x^2$", "{{ x }}", "a|b", "Énergie", "=1+1"]


def mark(value, unit=PERCENT):
    return None if value is None else Mark(value, DEFAULT.number(value, unit))


def series(label, values, unit=PERCENT):
    return Series(label, tuple(mark(value, unit) for value in values))


def leaf(label, *texts):
    return Branch(label, texts)


def tree():
    debt = Branch(
        "Kostenvoet vreemd vermogen",
        ("5,0%", "5,9%"),
        (leaf("Risicovrije rente", "3,9%", "4,0%"), leaf("Rente-opslag", "1,1%", "1,9%")),
    )
    beta = Branch(
        "Equity bèta", ("0,83", "0,79"), (leaf("Asset bèta", "0,39"), leaf("Gearing", "60%", "50%"))
    )
    equity = Branch("Kostenvoet eigen vermogen", ("7,2%", "8,7%"), (leaf("Marktrisicopremie", "4%"), beta))
    nominal = Branch("Nominale WACC", ("6,9%", "8,8%"), (debt, equity, leaf("Belastingvoet", "25,5%")))
    real = Branch("Reële WACC", ("5,3%", "7,1%"), (nominal, leaf("Inflatie", "1,5%", "1,6%")))
    return kinds.Tree(Branch("WACC", ("6,2%",), (real,)), ("Laag", "Hoog"))


def charts(seed, count):
    """One chart of each kind with `count` members, some with a missing figure."""
    chance = random.Random(seed)
    names = [*AWKWARD, "Een netbeheerder met een bijzonder lange naam in het noorden van het land"]
    names = tuple(f"{chance.choice(names)} {n}" for n in range(count))
    years = tuple(str(2007 + n) for n in range(count))

    def values(length, low=-0.02, high=0.08):
        return [None if n and chance.random() < 0.1 else chance.uniform(low, high) for n in range(length)]

    median = (Reference("Mediaan", mark(0.03)),)
    rates = series("Rente", values(count + 9))
    steps = [(name, chance.uniform(-0.01, 0.01)) for name in names]
    return {
        "bars": kinds.Bars(
            names, (series("Dagelijks", values(count)), series("Wekelijks", values(count))), PERCENT, median
        ),
        "upright": kinds.Bars(years, (series("Rente", values(count)),), PERCENT, median),
        "amounts": kinds.grouped_bars(
            years[:2], {n: values(len(years[:2]), 1e6, 9e8) for n in names}, EURO, DEFAULT
        ),
        "lines": kinds.Lines(
            ("2011", "2012", "2013", "2014"), tuple(series(n, values(4)) for n in names), PERCENT, "Rente"
        ),
        "bands": kinds.Bands(
            (
                *(Band(n, PERCENT, *map(mark, values(2))) for n in names),
                Band("Bèta", NUMBER, mark(0.83, NUMBER), mark(0.79, NUMBER)),
            ),
            ("Laag", "Hoog"),
        ),
        "tornado": kinds.tornado(("WACC", 0.03), [(name, *values(2)) for name in names], PERCENT, DEFAULT),
        "waterfall": kinds.waterfall(
            ("2011", 0.07), steps, ("2014", 0.07 + sum(v for _, v in steps)), PERCENT, DEFAULT
        ),
        "staircase": kinds.Staircase(
            tuple(str(1998 + n) for n in range(count + 9)),
            rates,
            tuple(kinds.Portfolio(year, tuple(range(n, n + 10)), mark(0.02)) for n, year in enumerate(years)),
        ),
        "scatter": kinds.Scatter(
            tuple(kinds.Point(chance.uniform(-0.03, 0.03), chance.random(), name) for name in names),
            "Rendement van de index",
            PERCENT,
            "Bèta",
            NUMBER,
            kinds.Fit("Regressielijn", 5, 0.5),
        ),
        "tree": tree(),
    }
