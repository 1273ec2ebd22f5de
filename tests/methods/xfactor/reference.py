"""The annex in plain arithmetic, without the engine: a second opinion on other sectors."""

from collections import defaultdict
from math import prod

from scipy.optimize import brentq

FIXED = ("vastrecht kleinverbruik", "vastrecht profielgrootverbruik")


def _last(row, back=1):
    return float(list(row.values())[-back])


def reference(sector, wacc=0.062, first=2006, base=2010, final=2013, q=0.0, pv_connection=0.0):
    """The x-factors and allowed revenues, by name, with (33) as printed."""
    last, length = base - 1, final - base
    cpi = {int(r["year"]): float(r["cpi"].rstrip("%")) / 100 for r in sector.rows("cpi")}
    category = {r["element"]: r["category"] for r in sector.rows("elements")}
    ehd = {j for j in category if category[j] == "EHD"}
    regular = {j for j in category if category[j] not in ("EHD", "aansluitdienst")}
    volume = {(r["operator"], r["element"], int(r["year"])): _last(r) for r in sector.rows("volumes")}
    latest = {(i, j): v for (i, j, t), v in volume.items() if t == last}

    opex, capex = defaultdict(float), defaultdict(float)
    for r in sector.rows("opex"):
        opex[r["operator"], r["part"], int(r["year"])] = _last(r)
    for r in sector.rows("assets"):
        years = () if "connection" in r["part"] else range(int(r["vintage"]) + 1, int(r["year"]) + 1)
        amount = float(r["depreciation"]) + wacc * float(r["asset_value"])
        capex[r["operator"], r["part"], int(r["year"])] += amount * prod(1 + cpi[h] for h in years)
    corrections = {r["operator"]: _last(r) for r in sector.rows("corrections")}

    def cost(*parts, year=last, operators=corrections):
        return sum(opex[i, d, year] + capex[i, d, year] for i in operators for d in parts)

    revenue = {
        (r["operator"], r["element"]): _last(r) * (1 + cpi[base]) for r in sector.rows("connection_fees")
    }
    connection_revenue = sum(revenue.values())
    for i, correction in corrections.items():
        own = [r for r in sector.rows("tariffs") if r["operator"] == i]
        total = sum(_last(r) * _last(r, 2) for r in own if category[r["element"]] not in FIXED)
        for r in own:
            share = 1 if category[r["element"]] in FIXED else 1 - correction / total
            revenue[i, r["element"]] = share * _last(r, 2) * latest[i, r["element"]]

    def of_element(table, element):
        return sum(value for (_, j), value in table.items() if j == element)

    weight = {j: of_element(revenue, j) / of_element(latest, j) for j in {j for _, j in latest}}

    def output(year):
        return sum(weight[j] * v for (_, j, t), v in volume.items() if t == year and j in regular)

    balance = cost("connection", "connection_levies") / connection_revenue
    balance *= (sum(revenue.values()) - connection_revenue) / cost("transport", "ehd", "transport_levies")
    for j in weight.keys() - regular:
        if j in ehd:
            weight[j] *= (
                output(last) * cost("ehd") / cost("transport") / sum(of_element(revenue, h) for h in ehd)
            )
        else:
            weight[j] *= balance

    unit = {t: cost("transport", year=t) / output(t) for t in range(first, base)}
    steps = [1 - (unit[t - 1] - unit[t]) / (unit[t - 1] * (1 + cpi[t])) for t in range(first + 1, base)]
    counts = range(1, len(steps) + 1)
    pv = brentq(lambda p: sum((1 - p) ** k - prod(steps[:k]) for k in counts), -0.9, 0.9, xtol=1e-15)

    efficient = (1 + cpi[base]) * cost("transport", "ehd") * (1 - pv) ** (length + 1)
    connection = sum(
        (1 + cpi[base]) * opex[i, "connection", last] + capex[i, "connection", last] for i in corrections
    )
    efficient += connection * (1 - pv_connection) ** length
    outputs = {i: sum(weight[j] * v for (o, j), v in latest.items() if o == i) for i in corrections}

    found = {}
    for i in corrections:
        levies = (1 + cpi[base]) * cost("transport_levies", "connection_levies", operators=[i])
        allowed = sum(value for (o, _), value in revenue.items() if o == i)
        x = 1 - ((efficient * outputs[i] / sum(outputs.values()) + levies) / allowed) ** (1 / length)
        found[f"x_factor[{i}]"] = x
        for year in range(base + 1, final + 1):
            allowed *= 1 + cpi[year] - x + q
            found[f"allowed_revenue[{i},{year}]"] = allowed
    return found
