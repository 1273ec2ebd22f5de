"""What stands around the data of a table or series: units in and under the header, and footers."""

from __future__ import annotations

import re

from calc.inputs.numbers import OTHER_CURRENCIES, PENCE, UNIT_WORDS, UnitSign, is_blank, is_number
from calc.inputs.text import fold, tidy

_BRACKETED = re.compile(r"(.*?) ?(?:[(\[]([^()\[\]]*)[)\]]|(?:in )?([%€]))")
_SCALE = re.compile(
    r"\b(mln|mld|miljoen|miljard|million|billion|duizend|thousands?|[km](eur|gbp|usd))\b|1[., ]?000|[km][€£$]"
    r"|[€£$] ?([km]|bn|mn|'?000)\b"
)
_MILLIONS = re.compile(
    r"\b(mln|miljoen|millions?|m(eur|gbp|usd))\b|\bm[€£$]|[€£$] ?mn?\b|\b1[., ]?000[., ]?000\b(?![., ]000)"
)
_OTHER_UNIT = re.compile(
    r"eenheid|eenheden|units?|aantal|count|number|stuks|jaar|jaren|years?|dagen|days|index|factor|ratio|tekst"
    r"|text|naam|name|m3|m³|[kmg]wh?|\d{4} ?= ?100|([€£$]|eur|euro|gbp|usd) ?(/|per ).*|[(\[].*[)\]]"
)
_NOTE = re.compile(
    r"(bron(nen)?|sources?|noot|noten|notes?|n\.?b\.?|toelichting|opmerking(en)?|remarks?|voetnoot|footnotes?"
    r"|disclaimer|legenda?)( ?\d)? ?:|(copyright|gegenereerd|generated|exported|geëxporteerd|gedownload"
    r"|downloaded|data extracted|last updated?|laatst bijgewerkt|end of)\b|[*#©†¹²³]|\(?\d\) |```"
)
_SENTENCE = re.compile(r"(\S+ ){4,}[a-z0-9]{3,}\.")
TOTALS = frozenset({"total", "totaal", "sum", "som", "grand total", "eindtotaal"})
MEANS = frozenset({"mean", "average", "gemiddelde", "gemiddeld"})
MEDIANS = frozenset({"median", "mediaan"})


def split_unit(header: str) -> tuple[str, str]:
    """`cpi (%)` as `cpi` and `%`. Brackets that hold no unit stay part of the name."""
    name = fold(header)
    found = _BRACKETED.fullmatch(name)
    unit = (found[2] or found[3] or "") if found else ""
    return (found[1], unit) if found and found[1] and is_unit(unit) else (name, "")


def unit_sign(text: str) -> UnitSign:
    """The unit that a header or unit row names, if it is one that numbers can carry."""
    if text.strip() == "BP":  # a share, not basis points
        return ""
    word = fold(text).strip("()[] ").removeprefix("in ")
    return UNIT_WORDS.get(re.sub(r" ?(per annum|per jaar|per year|p\.a\.)$", "", word), "")


def split_currency(header: str) -> tuple[str, UnitSign]:
    """A table's `turnover (£)` as `turnover` and `£`."""
    found = re.fullmatch(r"(.*?) ?[(\[]?(?:\bin )?([£$]|\b(?:gbp|usd))[)\]]?", fold(header))
    return (found[1], OTHER_CURRENCIES[found[2]]) if found and PENCE not in header else (fold(header), "")


def currency_sign(scale: str) -> UnitSign:
    """The currency in a scale such as `£ mln`."""
    signs = (
        UNIT_WORDS.get(word) or OTHER_CURRENCIES.get(word)
        for word in re.findall(r"[€£$]|[a-z]+", fold(scale))
    )
    return next(filter(None, signs), "")


def is_millions(text: str) -> bool:
    return bool(_MILLIONS.search(fold(text)))


def is_scale(text: str) -> bool:
    """Whether a unit multiplies the numbers under it, as `x 1.000` and `mln euro` do."""
    return not is_number(text) and bool(_SCALE.search(fold(text)))


def is_unit(text: str) -> bool:
    return bool(unit_sign(text) or is_scale(text) or _OTHER_UNIT.fullmatch(fold(text)))


def _is_unit_or_currency(text: str) -> bool:
    name, sign = split_currency(text)
    return is_unit(text) or bool(sign and not name)


def unit_in(text: str) -> str:
    """The unit that a header or a label gives, or that a cell is."""
    if unit := split_unit(text)[1] or split_currency(text)[1]:
        return unit
    return tidy(text) if unit_sign(text) or is_scale(text) else ""


def is_year(text: str) -> bool:
    return bool(re.fullmatch("(19|20)[0-9]{2}", text))


def is_unit_row(row: list[str], key: int) -> bool:
    """A row without a key and without numbers may hold other words beside its units."""
    filled = [text for text in row if not is_blank(text)]
    if (
        not "".join(row[key : key + 1]).strip()
        and not any(map(is_number, filled))
        and any(map(unit_in, filled))
    ):
        return True
    return all(map(_is_unit_or_currency, filled)) and (len(filled) > 1 or is_blank(row[0]))


def first_of(row: list[str]) -> str:
    return next(text for text in row if text.strip())


def label_of(row: list[str]) -> str:
    """The first word or words of a row, as in `Totaal:`."""
    return fold(first_of(row)).rstrip(":")


def is_note(row: list[str], *, apart: bool = False) -> bool:
    """Whether a row is plainly a remark. A name whose figures are missing is not.

    `apart` says that an empty line divides the row from the data.
    """
    first, *rest = [tidy(text) for text in row if text.strip()]
    if _NOTE.match(fold(first)):
        return not rest or first.startswith("# ") or (":" in first and not any(map(is_number, rest)))
    return not rest and bool(_SENTENCE.fullmatch(first) or (apart and ": " in first))
