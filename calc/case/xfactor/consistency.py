"""The faults between the sector's tables.

An operator has rows only for the elements and parts of cost that it has, and the formulas sum over the
rows that are there. So a lost row would count as zero, unless the other rows give it away here.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from calc.errors import Problem, nearest
from calc.formula import Quantity
from calc.formula.blueprint import Blueprint
from calc.methods.xfactor import sector

_MOST = 10
"""Of one kind of fault."""
_YEARS = ("first_vintage", "first_data_year", "base_year", "final_year")
_PART_OF = {
    **dict.fromkeys(sector.REGULAR_TRANSPORT.spellings, "transport"),
    **dict.fromkeys(sector.EHD.spellings, "ehd"),
    **dict.fromkeys(sector.CONNECTION.spellings, "connection"),
}
"""The part of cost that goes with each category of tariff elements."""
_TABLES = (
    sector.CPI,
    sector.OPEX,
    sector.DEPRECIATION,
    sector.ASSET_VALUE,
    sector.VOLUME,
    sector.TARIFF,
    sector.PREVIOUS_SET_VOLUME,
    sector.CORRECTION,
    sector.CONNECTION_FEES,
)


@dataclass(frozen=True, slots=True)
class _Sector:
    tables: Mapping[str, pd.DataFrame]
    """A frame per input: its keys, `value` and `place`; with an element also its `category` and `part`."""
    files: Mapping[str, str]
    first_vintage: int
    first_data_year: int
    base_year: int
    final_year: int

    @property
    def data_years(self) -> pd.DataFrame:
        return pd.DataFrame({"year": range(self.first_data_year, self.base_year)})


def faults(blueprint: Blueprint) -> list[Problem]:
    years = [blueprint.settings.get(name, "") for name in _YEARS]
    if not all(year.isdecimal() and len(year) <= 4 for year in years):
        return []  # the formulas that need such a setting say what is wrong with it
    if found := [*_layout(blueprint), *_settings(blueprint, *map(int, years))]:
        return found
    tables = {quantity.name: _frame(blueprint, quantity) for quantity in _TABLES}
    files = {name: _file(blueprint, name) for name in tables}
    data = _Sector(tables, files, *map(int, years))
    checks = (_prices, _volumes, _tariffs, _costs, _assets, _corrections)
    return list(dict.fromkeys(problem for check in checks for problem in check(data)))


def _layout(blueprint: Blueprint) -> Iterator[Problem]:
    for quantity in _TABLES:
        given = blueprint.inputs.get(quantity.name)
        if given is None or given.quantity.per != quantity.per or given.gaps:
            cause = f"the x-factor needs the input '{quantity.name}' per {', '.join(quantity.per)}"
            yield Problem(f"{cause}, without 'gaps'", given.place if given else None)
            return
    for name in ("year", "vintage"):
        for member, about in blueprint.dimensions[name].members.items():
            if not member.isdecimal():
                yield Problem(f"the {name} '{member}' is not a whole number", about.place)
    for part, about in blueprint.dimensions["part"].members.items():
        if part not in sector.PARTS.spellings:
            yield Problem(
                f"the x-factor knows no part '{part}'{nearest(part, sector.PARTS.spellings)}", about.place
            )
    for element, about in blueprint.dimensions["element"].members.items():
        if (category := about.attributes.get("category", "")).casefold() not in map(str.casefold, _PART_OF):
            hint = nearest(
                category,
                (sector.REGULAR_TRANSPORT | sector.EHD | sector.CONNECTION).shown(blueprint.language),
            )
            yield Problem(f"element '{element}' has the unknown category '{category}'{hint}", about.place)


def _settings(blueprint: Blueprint, vintage: int, first: int, base: int, final: int) -> Iterator[Problem]:
    if first > base - 2:
        yield Problem(
            f"a productivity change takes two years, so first_data_year is {base - 2} at the latest"
        )
    if not blueprint.settings.get("previous_period_start", "").isdecimal():
        yield Problem("the setting 'previous_period_start' must give the first year of the previous period")
    if final <= base:
        yield Problem(f"final_year ({final}) must come after base_year ({base})")
    if vintage > first:
        yield Problem(f"first_vintage ({vintage}) cannot come after first_data_year ({first})")


def _frame(blueprint: Blueprint, quantity: Quantity) -> pd.DataFrame:
    values = blueprint.inputs[quantity.name].values
    columns: dict[str, list[Any]] = {
        name: [int(key[at]) if name in ("year", "vintage") else key[at] for key in values]
        for at, name in enumerate(quantity.per)
    }
    columns["value"] = [given.value for given in values.values()]
    columns["place"] = [given.place for given in values.values()]
    if "element" in columns:
        known = {category.casefold(): category for category in _PART_OF}
        members = blueprint.dimensions["element"].members
        categories = {name: known[about.attributes["category"].casefold()] for name, about in members.items()}
        columns["category"] = [categories[element] for element in columns["element"]]
        columns["part"] = [_PART_OF[category] for category in columns["category"]]
    kinds = {"year": int, "vintage": int, "value": float}
    return pd.DataFrame(
        {name: pd.Series(own, dtype=kinds.get(name, object)) for name, own in columns.items()}
    )


def _file(blueprint: Blueprint, name: str) -> str:
    given = blueprint.inputs[name]
    place = next((value.place for value in given.values.values()), None)
    return place.file.name if place else f"the table of '{name}'"


def _lacking(wanted: pd.DataFrame, present: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    """The first row of `wanted` for each combination of `keys` that `present` does not have."""
    seen, first = set(_keys(present, keys)), []
    for at, key in enumerate(_keys(wanted, keys)):
        if key not in seen:
            seen.add(key)
            first.append(at)
    return wanted.iloc[first]


def _keys(rows: pd.DataFrame, keys: Sequence[str]) -> Iterator[tuple[object, ...]]:
    return zip(*(rows[key].tolist() for key in keys), strict=True)


def _report(rows: pd.DataFrame, message: str, data: _Sector) -> Iterator[Problem]:
    """`message` names columns of the rows, and in `{file[...]}` the file of an input."""
    records: list[Any] = rows.head(_MOST).to_dict("records") if len(rows) else []
    for row in records:
        yield Problem(message.format(**row, file=data.files), row["place"])


def _prices(data: _Sector) -> Iterator[Problem]:
    cpi = data.tables["cpi"]
    needed = range(min(data.first_vintage, data.first_data_year) + 1, data.final_year + 1)
    for year in sorted(set(needed) - set(cpi["year"]))[:_MOST]:
        place = cpi["place"].iloc[int((cpi["year"] - year).abs().argmin())] if len(cpi) else None
        yield Problem(f"the cpi of {year} is missing; {needed[0]} to {needed[-1]} are needed", place)


def _volumes(data: _Sector) -> Iterator[Problem]:
    volume = data.tables["volume"]
    offered = volume.drop_duplicates(["operator", "element"]).drop(columns="year")
    gaps = _lacking(offered.merge(data.data_years, how="cross"), volume, ["operator", "element", "year"])
    yield from _report(gaps, "{operator} has volumes of '{element}', but the year {year} is missing", data)
    idle = _lacking(data.tables["correction"], volume, ["operator"])
    yield from _report(idle, "{operator} has no rows in {file[volume]}", data)
    ehd = offered[offered["part"] == "ehd"]
    shared = ehd.assign(owner=ehd.groupby("element")["operator"].transform("first"))
    message = "an EHD element belongs to one operator, but {owner} and {operator} both have '{element}'"
    yield from _report(shared[shared["owner"] != shared["operator"]], message, data)


def _tariffs(data: _Sector) -> Iterator[Problem]:
    """A transport element has a tariff, a connection element has fees, and both have volumes."""
    volume, keys = data.tables["volume"], ["operator", "element"]
    for name in ("tariff", "previous_set_volume", "connection_fees"):
        rows, file = data.tables[name], f"{{file[{name}]}}"
        fitting, offered = (
            (frame["part"] == "connection") == (name == "connection_fees") for frame in (rows, volume)
        )
        message = "'{element}' has the category '{category}', which does not belong in " + file
        yield from _report(rows[~fitting], message, data)
        message = "{operator} has no rows for '{element}' in {file[volume]}"
        yield from _report(_lacking(rows[fitting], volume, keys), message, data)
        message = "{operator} has volumes of '{element}', but no row for it in " + file
        yield from _report(_lacking(volume[offered], rows, keys), message, data)


def _costs(data: _Sector) -> Iterator[Problem]:
    """A service has both costs and volumes. The connection service needs costs of the latest year only."""
    opex, volume, keys = data.tables["opex"], data.tables["volume"], ["operator", "part"]
    message = "{operator} has volumes of '{element}', but no '{part}' costs in {file[opex]}"
    yield from _report(_lacking(volume, opex, keys), message, data)
    message = "{operator} has '{part}' costs, but no volumes of such an element in {file[volume]}"
    yield from _report(_lacking(opex[opex["part"].isin(_PART_OF.values())], volume, keys), message, data)
    needed = opex.drop_duplicates(keys).drop(columns="year").merge(data.data_years, how="cross")
    needed = needed[
        needed["part"].isin(sector.TRANSPORT_PARTS.spellings) | (needed["year"] == data.base_year - 1)
    ]
    message = "{operator} has '{part}' costs, but the year {year} is missing"
    yield from _report(_lacking(needed, opex, [*keys, "year"]), message, data)


def _assets(data: _Sector) -> Iterator[Problem]:
    """Levies need no assets. Where there are assets, each year has every investment year so far."""
    opex, keys = data.tables["opex"], ["operator", "part"]
    for assets in (data.tables["asset_value"], data.tables["depreciation"]):
        message = "the vintage {vintage} comes after the year {year}"
        yield from _report(assets[assets["vintage"] > assets["year"]], message, data)
        message = f"the vintage {{vintage}} comes before first_vintage ({data.first_vintage})"
        yield from _report(assets[assets["vintage"] < data.first_vintage], message, data)
        message = "{operator} has '{part}' assets in {year}, but no such row in {file[opex]}"
        yield from _report(_lacking(assets, opex, [*keys, "year"]), message, data)
        message = "{operator} has '{part}' costs, but no such rows in {file[asset_value]}"
        yield from _report(_lacking(opex[opex["part"].isin(_PART_OF.values())], assets, keys), message, data)

        owners = assets.drop_duplicates(keys)[[*keys, "place"]]
        owners = owners.join(assets.groupby("part")["vintage"].min().rename("oldest"), on="part")
        vintages = pd.DataFrame({"vintage": range(data.first_vintage, data.base_year)})
        needed = owners.merge(opex[[*keys, "year"]]).merge(vintages, how="cross")
        needed = needed[needed["vintage"].between(needed["oldest"], needed["year"])]
        message = (
            "{operator} has '{part}' assets, but the year {year} is missing for the vintage {vintage}; "
            "where there are none, write a row with 0"
        )
        yield from _report(_lacking(needed, assets, [*keys, "year", "vintage"]), message, data)


def _corrections(data: _Sector) -> Iterator[Problem]:
    """A correction above the revenue that it comes off would make tariffs negative in (18)."""
    keys = ["operator", "element"]
    volumes = data.tables["previous_set_volume"][[*keys, "value"]].rename(columns={"value": "volume"})
    rows = data.tables["tariff"].merge(volumes, on=keys)
    rows = rows[~rows["category"].isin(sector.FIXED_CHARGES.spellings)]
    revenue = (rows["value"] * rows["volume"]).groupby(rows["operator"]).sum().rename("revenue")
    both = data.tables["correction"].join(revenue, on="operator")
    message = "the correction of {operator} exceeds the revenue that it comes off, which is {revenue:.0f}"
    yield from _report(both[(both["revenue"] > 0) & (both["value"] > both["revenue"])], message, data)
    bare = both[both["revenue"].isna() & (both["value"] != 0)]
    yield from _report(bare, "{operator} has a correction, but only fixed charges to take it off", data)
