"""What the method is given: the operators' data, and the words that sort it."""

from __future__ import annotations

from calc.formula import EURO, PERCENT, Range, well_known
from calc.language import Terms


def _terms(kind: str, *keys: str) -> Terms:
    return Terms(tuple(f"xfactor.{kind}.{key}" for key in keys))


# The categories of tariff elements. Their names and short forms are in each language's xfactor.yml.
FIXED_CHARGES = _terms("categories", "small_fixed", "profiled_fixed")  # vastrecht
METERED = _terms("categories", "capacity", "metered_fixed")
REGULAR_TRANSPORT = FIXED_CHARGES | METERED
EHD = _terms("categories", "ehd")
CONNECTION = _terms("categories", "connection")

# The parts of cost.
TRANSPORT_PARTS = _terms("parts", "transport", "ehd", "transport_levies")
CONNECTION_PARTS = _terms("parts", "connection", "connection_levies")
EHD_PART = _terms("parts", "ehd")
TRANSPORT_LEVIES = _terms("parts", "transport_levies")
LEVIES = _terms("parts", "transport_levies", "connection_levies")
PARTS = TRANSPORT_PARTS | CONNECTION_PARTS

NOT_NEGATIVE = Range(minimum=0)
RATE = Range(above=-1, below=1)
CPI = well_known("cpi", PERCENT, range=RATE, per=("year",), sparse=True)
OPEX = well_known("opex", EURO, range=NOT_NEGATIVE, per=("operator", "part", "year"), sparse=True)
DEPRECIATION = well_known(
    "depreciation", EURO, range=NOT_NEGATIVE, per=("operator", "part", "year", "vintage"), sparse=True
)
ASSET_VALUE = well_known(
    "asset_value", EURO, range=NOT_NEGATIVE, per=("operator", "part", "year", "vintage"), sparse=True
)
VOLUME = well_known("volume", range=NOT_NEGATIVE, per=("operator", "element", "year"), sparse=True)
TARIFF = well_known("tariff", EURO, range=NOT_NEGATIVE, per=("operator", "element"), sparse=True)
PREVIOUS_SET_VOLUME = well_known(
    "previous_set_volume", range=NOT_NEGATIVE, per=("operator", "element"), sparse=True
)
CORRECTION = well_known("correction", EURO, per=("operator",))
CONNECTION_FEES = well_known(
    "connection_fees", EURO, range=NOT_NEGATIVE, per=("operator", "element"), sparse=True
)
PRODUCTIVITY_CONNECTION = well_known("productivity_connection", PERCENT, range=RATE)
QUALITY_FACTOR = well_known("quality_factor", PERCENT, range=RATE, per=("operator",))
