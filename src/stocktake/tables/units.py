"""Converting a file's units to those that a column's name ends with."""

from fractions import Fraction

import pandas as pd

from stocktake.errors import InputError, suggestion

_SIZES = (
    {"g": "0.001", "lb": "0.45359237", "kg": "1", "t": "1000", "kt": "1000000"},
    {"mm": "0.001", "cm": "0.01", "ft": "0.3048", "m": "1", "fathom": "1.8288", "km": "1000", "nmi": "1852"},
    {"m2": "1", "ha": "10000", "km2": "1000000", "nmi2": "3429904"},
    {"s": "1", "min": "60", "hours": "3600"},
)


def converted(values: pd.Series, name: str, unit: str, source: str) -> pd.Series:
    own = name.rpartition("_")[2]
    sizes = next((sizes for sizes in _SIZES if own in sizes), None)
    if sizes is None or name.endswith("_m_min"):
        raise InputError(f"{source}: `units` names {name}, which has no unit to convert; remove it.")
    if unit not in sizes:
        raise InputError(f"{source}: `units` gives {name} in '{unit}'; {suggestion(unit, sizes)}")
    ratio = Fraction(sizes[unit]) / Fraction(sizes[own])
    return values * ratio.numerator / ratio.denominator
