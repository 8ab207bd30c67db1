"""The units that a header states, and their conversion to those that a column's name ends with."""

import re
from fractions import Fraction

import pandas as pd

from stocktake.errors import InputError, suggestion
from stocktake.tables.cells import header_key

POUND_KG = Fraction("0.45359237")
_SIZES = (
    {
        "g": "0.001",
        "lb": str(POUND_KG),
        "kg": "1",
        "klb": "453.59237",
        "t": "1000",
        "Mlb": "453592.37",
        "kt": "1000000",
    },
    {
        "mm": "0.001",
        "cm": "0.01",
        "in": "0.0254",
        "ft": "0.3048",
        "m": "1",
        "fathom": "1.8288",
        "km": "1000",
        "nmi": "1852",
    },
    {"m2": "1", "ha": "10000", "km2": "1000000", "mi2": "2589988.110336", "nmi2": "3429904"},
    {"s": "1", "min": "60", "hours": "3600"},
)
_OTHER_SPELLINGS = {
    "g": "gram grams grammes",
    "lb": "lbs pounds livres",
    "klb": "klbs 000_lb 000_lbs 1000_lb 1000_lbs 1_000_lb 1_000_lbs thousand_lb thousand_pounds "
    "x1000_lb x1000_lbs thousands_of_lb thousands_of_lbs thousands_of_pounds",
    "Mlb": "mlb mlbs million_lb million_lbs million_pounds millions_of_lb millions_of_lbs millions_of_pounds",
    "kg": "kgs kilos kilograms kilogrammes",
    "t": "tonne tonnes mt metric_tons metric_tonnes",
    "kt": "kilotonnes 000_t 000t 000s_t 1000_t 1000t x1000_t x_1000_t 1_000_t 000_tonnes 1000_tonnes 000_mt "
    "1000_mt thousand_t thousand_tonnes thousands_of_t thousands_of_tonnes milliers_de_tonnes "
    "milliers_de_t thousand_metric_tons",
    "in": "inch inches pouces",
    "ft": "feet pieds",
    "m": "metres meters",
    "fathom": "fathoms fm fa brasses",
    "nmi": "nm nautical_miles",
    "ha": "hectares",
    "km2": "sq_km km_2 sqkm",
    "mi2": "sq_mi sq_miles square_miles sqmi",
    "m2": "sq_m m_2",
    "nmi2": "nm2 sq_nm sq_nmi sqnm sq_nautical_miles square_nautical_miles",
    "s": "sec seconds",
    "min": "mins minutes",
    "hours": "h hr hrs heures",
}
_SPELLINGS = {unit: unit for sizes in _SIZES for unit in sizes} | {
    spelling: unit for unit, spellings in _OTHER_SPELLINGS.items() for spelling in spellings.split()
}
PERCENT_WORDS = ("percent", "pct", "pourcent", "pourcentage", "percentage")
_MULTIPLE = r"(?:^|_)(?:x?1?0{3,}s?|10_?[36]|thousands?|millions?|milliers)(?:_of|_de)?"
_SHORTEST_WORD = 3
_ODD_MULTIPLE = r"(x_?)?([01]0*(_0+)*0|10_?[0-9]|m|(tens?|hundreds?)(_of)?(_thousands?|_millions?)?(_of)?)"
_SIZE_CLASS = r"(^|_)(over|under|above|below|than|limit|plus_de|moins_de)_[0-9]"
_MARKED = "[*†‡¹]+$|(?<![mi])[²³]$"


def own_unit(name: str) -> str | None:
    """That which our name for a column ends with."""
    unit = name.rpartition("_")[2]
    return unit if _sizes_with(unit) and not name.endswith(("_m_min", "_in")) else None


def converted(values: pd.Series, name: str, unit: str, source: str) -> pd.Series:
    own = own_unit(name)
    if own is None:
        raise InputError(f"{source}: `units` names {name}, which has no unit to convert; remove it.")
    sizes = _sizes_with(own)
    if unit not in sizes:
        raise InputError(f"{source}: `units` gives {name} in '{unit}'; {suggestion(unit, sizes)}")
    ratio = Fraction(sizes[unit]) / Fraction(sizes[own])
    return values * ratio.numerator / ratio.denominator


def headers_in_any_unit(name: str) -> list[str]:
    """For catch_t: catch_tonnes, catch_kg, catch_lb and so on."""
    own = own_unit(name)
    stem = name.rpartition("_")[0] or name
    sizes = _sizes_with(own) if own else {}
    return [f"{stem}_{spelling}" for spelling, unit in _SPELLINGS.items() if unit in sizes]


def stated_unit(header: str, name: str) -> str | None:
    """The unit at a header's end, in its brackets or after its 'in', if the column `name` could be in it."""
    own, header = own_unit(name), re.sub(_MARKED, "", header)
    sizes = _sizes_with(own) if own else {}
    spellings = sorted((s for s, unit in _SPELLINGS.items() if unit in sizes), key=len, reverse=True)
    for key in map(header_key, re.findall(r"[(\[]([^()\[\]]*)[)\]]", header)):
        if key in spellings:
            return _SPELLINGS[key]
    key = header_key(header)
    if _names_a_class(header) or _has_odd_multiple(header):
        return None
    if len(key) > 1 and key in spellings and not header.isupper():
        return _SPELLINGS[key]
    for spelling in (spelling for spelling in spellings if len(spelling) > 1):
        if re.search(f"_(in|en)_{spelling}_", key):
            return _SPELLINGS[spelling]
    for spelling in (spelling for spelling in spellings if key.endswith(f"_{spelling}")):
        stem = key.removesuffix(f"_{spelling}")
        # 'Area G' is a place, and C_t a subscript.
        is_symbol = len(spelling) == 1 and (len(stem) < _SHORTEST_WORD or not header.endswith(f"_{spelling}"))
        is_symbol |= (spelling, own) == ("g", "t")  # no one lands grams, but there is an area_g
        is_symbol |= spelling == "in" and own not in ("cm", "mm")  # depth_in goes with depth_out
        is_rate = stem.endswith("_per") or "/" in header
        return (
            None
            if is_rate or (is_symbol and not header.rstrip().endswith((")", "]")))
            else _SPELLINGS[spelling]
        )
    return None


def mentioned_unit(header: str, name: str) -> str | None:
    """A word anywhere in a header, as in kg_landed, that could be another unit for the column `name`."""
    own = own_unit(name)
    words = header_key(re.sub("(?<=[a-z])(?=[A-Z])", "_", header)).split("_")
    units = {word: _SPELLINGS.get(word) for word in words if len(word) > 1 and word != "in"}
    if own is None or own in units.values() or _names_a_class(header):
        return None
    return next((word for word, unit in units.items() if unit in _sizes_with(own)), None)


def states_multiple(header: str) -> bool:
    """Whether it is in thousands or millions of something, other than a unit of its own."""
    if _has_odd_multiple(header):
        return True
    ending = re.search(rf"{_MULTIPLE}(?:_(\w+))?$", header_key(header.replace("³", "3").replace("⁶", "6")))
    if ending is None or "$" in header or _names_a_class(header):
        return False
    if stated_unit(header, "catch_t") in ("kt", "klb", "Mlb"):
        return False
    return ending[1] in _SPELLINGS or (ending[1] in (None, "tons") and header.rstrip().endswith((")", "]")))


def _has_odd_multiple(header: str) -> bool:
    """Such as (10,000 t) or (M lb), which end like a unit that is known."""
    endings = re.findall(r"[(\[]([^()\[\]]*)[)\]]", header) or re.findall(r"[0-9]+[, ]000.*", header)
    for key in map(header_key, endings):
        found = re.fullmatch(rf"{_ODD_MULTIPLE}_(?P<unit>[a-z]+)", key)
        if found and found["unit"] in _SPELLINGS and key not in _SPELLINGS:
            return True
    return False


def _names_a_class(header: str) -> bool:
    """As the fleet 'Vessels over 100 t' does."""
    return (
        re.search(_SIZE_CLASS, header_key(header)) is not None
        or re.search("[<>≤≥] ?[0-9]", header) is not None
    )


def states_no_sure_weight(header: str) -> bool:
    """A ton may be short or long, and a count is no weight."""
    return re.search(r"_(tons|numbers|number_of_fish|pieces|nombre)$", header_key(header)) is not None and (
        stated_unit(header, "catch_t") is None
    )


def states_percent(header: str) -> bool:
    return "%" in header or not set(PERCENT_WORDS).isdisjoint(header_key(header).split("_"))


def is_unit(cell: str) -> bool:
    return header_key(cell) in _SPELLINGS or cell.strip("()[] ") == "%"


def _sizes_with(unit: str) -> dict[str, str]:
    return next((sizes for sizes in _SIZES if unit in sizes), {})
