"""What the method is given: the operators' data, and the words that sort it."""

from __future__ import annotations

from calc.formula import EURO, NUMBER, PERCENT, Quantity, Range

# The categories of tariff elements, each with its short form under a sum.
FIXED_CHARGES = {"vastrecht kleinverbruik": "vkv", "vastrecht profielgrootverbruik": "vpg"}
METERED = {"transportafhankelijk": "ta", "vastrecht telemetriegrootverbruik": "vtg"}
REGULAR_TRANSPORT = {**FIXED_CHARGES, **METERED}
EHD = {"EHD": "EHD"}
CONNECTION = {"aansluitdienst": "AD"}

# The parts of cost, likewise.
TRANSPORT_PARTS = {"transport": "tr", "ehd": "EHD", "transport_levies": "htr"}
CONNECTION_PARTS = {"connection": "as", "connection_levies": "has"}
PARTS = {**TRANSPORT_PARTS, **CONNECTION_PARTS}
EHD_PART = {"ehd": "EHD"}
TRANSPORT_LEVIES = {"transport_levies": "htr"}
LEVIES = {"transport_levies": "htr", "connection_levies": "has"}


PERIOD = r"<base_year+1>\text{–}<final_year>"
"""The regulatory period, as a subscript."""

NOT_NEGATIVE = Range(minimum=0)
RATE = Range(above=-1, below=1)

CPI = Quantity(
    "cpi",
    "Prijsstijging",
    "cpi_{<year>}",
    PERCENT,
    "de stijging van de consumentenprijzen die voor dat jaar telt, als deel van 1",
    range=RATE,
    per=("year",),
    sparse=True,
)
OPEX = Quantity(
    "opex",
    "Operationele kosten",
    "OPEX_{<operator>,<year>}^{<part>}",
    EURO,
    "gestandaardiseerd, per netbeheerder, jaar en kostensoort",
    range=NOT_NEGATIVE,
    per=("operator", "part", "year"),
    sparse=True,
)
DEPRECIATION = Quantity(
    "depreciation",
    "Afschrijvingen",
    "Afs_{<operator>,<year>,<vintage>}^{<part>}",
    EURO,
    "gestandaardiseerd, op de investeringen van één jaar en in het prijspeil van dat investeringsjaar",
    range=NOT_NEGATIVE,
    per=("operator", "part", "year", "vintage"),
    sparse=True,
)
ASSET_VALUE = Quantity(
    "asset_value",
    "Gestandaardiseerde activawaarde",
    "GAW_{<operator>,<year>,<vintage>}^{<part>}",
    EURO,
    "wat aan het eind van het jaar over is van de investeringen van één jaar, in het prijspeil van toen",
    range=NOT_NEGATIVE,
    per=("operator", "part", "year", "vintage"),
    sparse=True,
)
VOLUME = Quantity(
    "volume",
    "Gefactureerd volume",
    "v_{<operator>,<element>,<year>}",
    NUMBER,
    "het aantal eenheden van een tariefelement dat de netbeheerder in rekening bracht",
    range=NOT_NEGATIVE,
    per=("operator", "element", "year"),
    sparse=True,
)
TARIFF = Quantity(
    "tariff",
    "Transporttarief <base_year>",
    "P_{<operator>,<element>,<base_year>}",
    EURO,
    "zoals het gold, dus met de nacalculaties erin",
    range=NOT_NEGATIVE,
    per=("operator", "element"),
    sparse=True,
)
PREVIOUS_SET_VOLUME = Quantity(
    "previous_set_volume",
    "Rekenvolume <previous_period_start>–<base_year>",
    r"rv_{<operator>,<element>,<previous_period_start>\text{–}<base_year>}",
    NUMBER,
    "zoals het voor de vorige reguleringsperiode vastlag",
    range=NOT_NEGATIVE,
    per=("operator", "element"),
    sparse=True,
)
CORRECTION = Quantity(
    "correction",
    "Nacalculatiebedrag",
    "NC_{<operator>,<base_year>}",
    EURO,
    "wat in de tarieven van <base_year> is verrekend zonder dat er kosten van dat jaar tegenover staan",
    per=("operator",),
)
CONNECTION_FEES = Quantity(
    "connection_fees",
    "Ontvangen aansluitvergoedingen",
    "ov_{<operator>,<element>,<base_year-1>}",
    EURO,
    "wat een element van de aansluitdienst in <base_year-1> opbracht",
    range=NOT_NEGATIVE,
    per=("operator", "element"),
    sparse=True,
)
PRODUCTIVITY_CONNECTION = Quantity(
    "productivity_connection",
    "Verwachte productiviteitsverandering aansluitdienst",
    f"E(PV_{{{PERIOD}}}^{{AD}})",
    PERCENT,
    "per jaar van de reguleringsperiode",
    range=RATE,
)
QUALITY_FACTOR = Quantity(
    "quality_factor",
    "q-factor",
    "q_{<operator>}",
    PERCENT,
    "de jaarlijkse opslag of korting voor kwaliteit, als deel van 1",
    range=RATE,
    per=("operator",),
)
