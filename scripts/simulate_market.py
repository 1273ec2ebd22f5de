"""Write the fictional market data of the worked example: `python scripts/simulate_market.py [FOLDER]`.

The seed is fixed, so the files come out the same each time. No figure describes a real company or country.
"""

from __future__ import annotations

import random
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "data" / "marktdata-naar-wacc"
NOTICE = "Fictieve gegevens, gesimuleerd voor een rekenvoorbeeld"
Row = Sequence[str]


@dataclass(frozen=True, slots=True)
class Company:
    name: str
    beta: float
    noise: float
    gearing: int
    turnover: int  # in millions of euros
    traded: float = 1.0
    status: str = "opgenomen"


COMPANIES = (
    Company("Duinnet", 0.70, 0.009, 48, 2400),
    Company("Heidenet", 0.55, 0.008, 42, 1150),
    Company("Kweldernet", 0.85, 0.014, 55, 640),
    Company("Poldernet", 0.62, 0.010, 50, 3100),
    Company("Terpnet", 0.48, 0.012, 35, 380, traded=0.96),
    Company("Veennet", 0.78, 0.011, 52, 1720),
    Company("Wadnet", 0.60, 0.015, 40, 210, traded=0.72, status="afgevallen"),
    Company("Zandnet", 0.95, 0.018, 45, 60, status="afgevallen"),
)


def dutch(value: float, decimals: int = 2) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}".replace(".", ",")


def peers(_: random.Random) -> Iterator[Row]:
    yield ["peer", "status", "simulated_beta", "gearing", "turnover"]
    for c in COMPANIES:
        yield [c.name, c.status, dutch(c.beta), f"{c.gearing}%", str(c.turnover)]


def prices(draw: random.Random) -> Iterator[Row]:
    """A share returns its beta times the market's return, plus noise; some do not trade every day."""
    yield ["Datum", "Marktindex", *(company.name for company in COMPANIES)]
    index, shares = 1000.0, [50.0] * len(COMPANIES)
    for day in (date(2021, 1, 1) + timedelta(offset) for offset in range(3 * 365)):
        if day.weekday() < 5 and (day.month, day.day) not in ((1, 1), (12, 25), (12, 26)):
            market = draw.gauss(0.0003, 0.01)
            index *= 1 + market
            pairs = list(zip(shares, COMPANIES, strict=True))
            shares = [price * (1 + c.beta * market + draw.gauss(0, c.noise)) for price, c in pairs]
            quotes = [dutch(p) * (draw.random() < c.traded) for p, c in zip(shares, COMPANIES, strict=True)]
            yield [f"{day:%d-%m-%Y}", dutch(index), *quotes]


def months(first: int) -> list[tuple[int, int]]:
    return [(year, month) for year in range(first, 2024) for month in range(1, 13)]


def yields(draw: random.Random) -> Iterator[Row]:
    """Two governments, a corporate bond index, and the price of a 4% bond that runs to the end of 2032."""
    yield ["Maand", "Noordland", "Zuidland", "Bedrijfsobligaties", "Obligatie Poldernet"]
    yield ["", "%", "%", "%", "€"]
    rate = 2.2
    for year, month in months(2021):
        rate += draw.gauss(0.02, 0.1)
        asked, years_left = (rate + draw.gauss(0.95, 0.08)) / 100, 2033 - year - month / 12
        discount = (1 + asked) ** -years_left
        price = 4 * (1 - discount) / asked + 100 * discount
        others = (rate + draw.gauss(-0.25, 0.04), rate + draw.gauss(1.1, 0.08), price)
        yield [f"{year}-{month:02d}", dutch(rate), *map(dutch, others)]


def returns(draw: random.Random) -> Iterator[Row]:
    countries = ("Noordland", "Zuidland", "Middenland")
    yield ["Jaar", *(f"{country} {kind}" for country in countries for kind in ("aandelen", "obligaties"))]
    yield ["", *"%" * 2 * len(countries)]
    for year in range(1924, 2024):
        shares, bonds = draw.gauss(10.5, 14), draw.gauss(4.5, 5)
        pairs = [(shares + draw.gauss(0, 8), bonds + draw.gauss(0, 2)) for _ in countries]
        yield [str(year), *(dutch(value, 1) for pair in pairs for value in pair)]


def price_index(draw: random.Random) -> Iterator[Row]:
    yield ["Perioden", "CPI"]
    level = 100.0
    for year, month in months(2020):
        yield [f"{year}MM{month:02d}", dutch(level)]
        level *= 1 + draw.gauss(0.0016, 0.0015)


def write(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for seed, table in enumerate((peers, prices, yields, returns, price_index)):
        lines = [NOTICE, *(";".join(row) for row in table(random.Random(seed)))]
        (folder / f"{table.__name__}.csv").write_text("\n".join(lines) + "\n", "utf-8", newline="\n")


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
