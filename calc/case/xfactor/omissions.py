"""Rows that the sector's tables may have lost.

Each of these gaps can be real, so it is a warning and counts as zero. A row with 0 says that it is meant.
"""

from __future__ import annotations

from collections.abc import Iterator

from calc.errors import Place, Problem
from calc.formula.blueprint import Blueprint
from calc.methods.xfactor import sector

_SERVICE_OF = {"transport_levies": ("transport", "ehd"), "connection_levies": ("connection",)}
_IF_MEANT = "they count as 0; if that is meant, write rows with 0"


def omissions(blueprint: Blueprint) -> Iterator[Problem]:
    yield from _levies(blueprint)
    yield from _oldest_vintages(blueprint)
    yield from _idle_elements(blueprint)


def _parts(blueprint: Blueprint, name: str) -> dict[tuple[str, str], Place | None]:
    """Where each operator's first row for each part of cost is."""
    rows = blueprint.inputs[name].values
    return {(key[0], key[1]): rows[key].place for key in reversed(list(rows))}


def _levies(blueprint: Blueprint) -> Iterator[Problem]:
    """Levies are shared out over the services that an operator has."""
    costs, assets = _parts(blueprint, sector.OPEX.name), _parts(blueprint, sector.ASSET_VALUE.name)
    with_assets = {part for _, part in assets}

    def serves(operator: str, levies: str) -> bool:
        return any((operator, part) in costs for part in _SERVICE_OF[levies])

    for (operator, part), place in reversed(costs.items()):
        if part not in _SERVICE_OF:
            continue
        has = f"{operator} has '{part}' costs"
        (other,) = set(_SERVICE_OF) - {part}
        if not serves(operator, part):
            yield Problem(f"{has}, but no costs of that service itself", place)
        if serves(operator, other) and (operator, other) not in costs:
            yield Problem(f"{has}, but no '{other}' costs: {_IF_MEANT}", place)
        if part in with_assets and (operator, part) not in assets:
            yield Problem(f"{has}, but unlike other operators no such assets: {_IF_MEANT}", place)


def _oldest_vintages(blueprint: Blueprint) -> Iterator[Problem]:
    """The connection service is left out, since its assets start later (NB 1)."""
    rows, first = blueprint.inputs[sector.ASSET_VALUE.name].values, int(blueprint.settings["first_vintage"])
    for part in sector.TRANSPORT_PARTS.spellings:
        oldest = min((key for key in rows if key[1] == part), key=lambda key: int(key[3]), default=None)
        if oldest and int(oldest[3]) > first:
            cause = f"first_vintage is {first}, but no operator has '{part}' assets from before {oldest[3]}"
            yield Problem(f"{cause}: {_IF_MEANT}", rows[oldest].place)


def _idle_elements(blueprint: Blueprint) -> Iterator[Problem]:
    offered = {element for _, element, _ in blueprint.inputs[sector.VOLUME.name].values}
    for element, about in blueprint.dimensions["element"].members.items():
        if element not in offered:
            yield Problem(f"no operator has volumes of '{element}', so it counts for nothing", about.place)
