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
    sector: str
    beta: float
    noise: float
    debt_ratio: float  # net debt over market value
    turnover: int  # in millions of euros
    spread: float = 0.002
    traded: float = 1.0
    late: float = 0.0  # the part of its beta that follows the market a day later
    restless: bool = False  # whether its noise grows with the market's move
    status: str = "opgenomen"
    remark: str = ""


COMPANIES = (
    Company("Duinnet", "Netbeheer", 0.70, 0.009, 0.90, 2400),
    Company("Heidenet", "Netbeheer", 0.55, 0.008, 0.70, 1150),
    Company("Kweldernet", "Netbeheer", 0.85, 0.011, 1.20, 640, spread=0.006, late=0.3),
    Company("Poldernet", "Netbeheer", 0.62, 0.010, 1.00, 3100),
    Company("Terpnet", "Nutsbedrijven", 0.48, 0.012, 0.55, 380, spread=0.008, traded=0.96),
    Company("Veennet", "Nutsbedrijven", 0.78, 0.011, 1.10, 1720, restless=True),
    Company("Beeknet", "Nutsbedrijven", 0.74, 0.010, 0.60, 900, spread=0.003),
    Company("Dijknet", "Telecom", 0.88, 0.012, 0.45, 5200, spread=0.001),
    Company("Esnet", "Telecom", 0.66, 0.011, 0.65, 1300, spread=0.003),
    Company("Grachtnet", "Telecom", 0.80, 0.013, 0.35, 760, spread=0.004),
    Company("Wadnet", "Netbeheer", 0.60, 0.015, 0.65, 210, spread=0.009, traded=0.72, status="afgevallen"),
    Company("Zandnet", "Nutsbedrijven", 0.95, 0.018, 0.80, 60, spread=0.007, status="afgevallen"),
    Company("Rietnet", "Telecom", 0.70, 0.014, 0.50, 180, spread=0.016, status="afgevallen"),
    Company("Kreeknet", "Telecom", 0.50, 0.010, 0.75, 2100, status="afgevallen", remark="overnamebod"),
)


def dutch(value: float, decimals: int = 2) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}".replace(".", ",")


def peers(_: random.Random) -> Iterator[Row]:
    yield ["peer", "sector", "status", "remark", "simulated_beta", "turnover"]
    for c in COMPANIES:
        yield [c.name, c.sector, c.status, c.remark, dutch(c.beta), str(c.turnover)]


def trading() -> Iterator[tuple[date, float, list[float | None]]]:
    """A share returns its beta times the market's return, plus noise; some do not trade every day."""
    draw, index, shares, earlier = random.Random(1), 1000.0, [50.0] * len(COMPANIES), 0.0
    for day in (date(2021, 1, 1) + timedelta(offset) for offset in range(3 * 365)):
        if day.weekday() < 5 and (day.month, day.day) not in ((1, 1), (12, 25), (12, 26)):
            market = draw.gauss(0.0003, 0.01)
            index *= 1 + market
            for n, c in enumerate(COMPANIES):
                noise = draw.gauss(0, c.noise) * (0.5 + 60 * abs(market) if c.restless else 1)
                shares[n] *= 1 + c.beta * ((1 - c.late) * market + c.late * earlier) + noise
            earlier = market
            yield (
                day,
                index,
                [p if draw.random() < c.traded else None for p, c in zip(shares, COMPANIES, strict=True)],
            )


def prices(_: random.Random) -> Iterator[Row]:
    yield ["Datum", "Marktindex", *(company.name for company in COMPANIES)]
    for day, index, shares in trading():
        yield [f"{day:%d-%m-%Y}", dutch(index), *(dutch(price) if price else "" for price in shares)]


def quotes(draw: random.Random) -> Iterator[Row]:
    """The bid and the ask lie around the price of the day."""
    yield ["Datum", *(f"{c.name} {side}" for c in COMPANIES for side in ("bied", "laat"))]
    for day, _, shares in trading():
        halves = [c.spread * draw.uniform(0.25, 0.75) for c in COMPANIES]
        pairs = zip(shares, halves, strict=True)
        yield [
            f"{day:%d-%m-%Y}",
            *(dutch(p * (1 + side * half)) if p else "" for p, half in pairs for side in (-1, 1)),
        ]


def balance(draw: random.Random) -> Iterator[Row]:
    """In millions of euros. The market value follows the price, and the net debt drifts by itself."""
    yield ["Kwartaal", *(f"{c.name} {item}" for c in COMPANIES for item in ("schuld", "beurswaarde"))]
    closing: dict[str, dict[Company, float]] = {}
    for day, _, shares in trading():
        traded = {c: price for c, price in zip(COMPANIES, shares, strict=True) if price}
        closing.setdefault(f"{day.year}-Q{(day.month + 2) // 3}", {}).update(traded)
    debt = {c: 2.0 * c.turnover * c.debt_ratio for c in COMPANIES}
    for quarter, last in closing.items():
        debt = {c: amount * (1 + draw.gauss(0, 0.03)) for c, amount in debt.items()}
        yield [quarter, *(dutch(v, 0) for c in COMPANIES for v in (debt[c], 2 * c.turnover * last[c] / 50))]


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
    for seed, table in enumerate((peers, prices, yields, returns, price_index, quotes, balance)):
        lines = [NOTICE, *(";".join(row) for row in table(random.Random(seed)))]
        (folder / f"{table.__name__}.csv").write_text("\n".join(lines) + "\n", "utf-8", newline="\n")


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
