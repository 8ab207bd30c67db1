"""Growth and length-weight parameters, as other steps read them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.biology.life_history import Growth, LengthWeight
from stocktake.biology.parameter_layouts import parameter_rows
from stocktake.biology.size_doubts import PLAUSIBLE_EXPONENTS
from stocktake.common.arrays import Floats
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.results import Note
from stocktake.tables.schema import TableReader, refuse, source_of
from stocktake.tables.screening.view import listed
from stocktake.tables.units import POUND_KG

GROWTH, LINE = ("l_inf", "k", "t0"), ("log_a", "b")
_CM_IN = {"cm": 1, "mm": 0.1, "m": 100}
_KG_IN = {"kg": 1, "g": 0.001, "t": 1000, "lb": float(POUND_KG)}
# What may stand for a parameter, if it has no row of its own.
_STAND_INS = {"l_inf_cm": "l_inf", "l_inf_mm": "l_inf", "a": "log_a"}


@dataclass(frozen=True)
class Estimates:
    """Some parameters of one sex, in cm and kg as far as their table states its units."""

    values: Floats
    covariance: Floats
    source: str = ""
    length_unit: str | None = None
    weight_unit: str | None = None
    """These two are as the table states them."""
    is_fitted: bool = False
    """Whether a step of ours made them, and so has judged them."""
    gives_a: bool = False
    """Whether the table has a itself, and not a logarithm, whose base could be 10."""
    notes: tuple[Note, ...] = ()


def growth_of(read: TableReader, source: Growth | DataFile, sex: str) -> Estimates:
    """l_inf, k and t0."""
    if isinstance(source, DataFile):
        return estimates(parameter_rows(read, source), sex, GROWTH)
    return Estimates(np.array([source.l_inf, source.k, source.t0]), np.zeros((3, 3)))


def length_weight_of(read: TableReader, source: LengthWeight | DataFile, sex: str) -> Estimates:
    """log_a and b."""
    if isinstance(source, DataFile):
        return estimates(parameter_rows(read, source), sex, LINE)
    return Estimates(np.array([np.log(source.a), source.b]), np.zeros((2, 2)))


def estimates(table: pd.DataFrame, sex: str, names: tuple[str, ...]) -> Estimates:
    """From `parameter_rows`. Without se they are exact, and without correlations independent."""
    source, is_fitted = source_of(table), "trimmed" in table
    rows, notes = _rows_of(table, sex, names)
    must_be_positive = ~rows.parameter.isin(["t0", "log_a", "first_cv", "last_cv"])
    problem = "{parameter} is {estimate:g}, but it must be above zero; correct it."
    refuse(rows, (must_be_positive & (rows.estimate <= 0)).to_numpy(), problem)

    values, se = rows.estimate.to_numpy(float, copy=True), rows.se.fillna(0).to_numpy(float, copy=True)
    written = list(rows.parameter)
    if written[0] == "a":
        values[0], se[0] = np.log(values[0]), se[0] / values[0]
    covariance = _correlation(rows, names) * np.outer(se, se)

    length_unit, weight_unit = _unit(rows, "length_unit", _CM_IN), _unit(rows, "weight_unit", _KG_IN)
    length_unit = {"l_inf_cm": "cm", "l_inf_mm": "mm"}.get(written[0], length_unit)
    cm, kg = _CM_IN[length_unit or "cm"], _KG_IN[weight_unit or "kg"]
    change = np.eye(len(names))
    if names == GROWTH:
        change[0, 0] = cm
    if names == LINE:
        change[0, 1] = -np.log(cm)
        values[0] += np.log(kg)
        notes += [] if is_fitted else _exponent_doubts(source, values[1])
    return Estimates(
        values=change @ values,
        covariance=change @ covariance @ change.T,
        source=source,
        length_unit=length_unit,
        weight_unit=weight_unit,
        is_fitted=is_fitted,
        gives_a=written[0] == "a",
        notes=tuple(notes),
    )


def _rows_of(table: pd.DataFrame, sex: str, names: tuple[str, ...]) -> tuple[pd.DataFrame, list[Note]]:
    """One for each name, in order. Those of 'both' serve only where no sex has its own."""
    source, notes = source_of(table), []
    table = table.assign(name=table.parameter.replace(_STAND_INS))
    table = table[table.name.isin(names).to_numpy()]
    if sex != "both" and set(table.sex) == {"both"}:
        notes.append(Note(f"{source} has one set of parameters for both sexes, which stands for each."))
        sex = "both"
    rows = table[(table.sex == sex).to_numpy()]
    if missing := ", ".join(name for name in names if name not in set(rows.name)):
        if "trimmed" in table and len(table):
            raise InputError(
                f"{source}: this step needs the {missing} of sex '{sex}', whose fish were too few or gave no "
                "curve; add such fish to that fit, or name a table of parameters in its place."
            )
        others = f" (found: {listed(table.sex.drop_duplicates())})" if rows.empty and len(table) else ""
        raise InputError(f"{source}: sex '{sex}' has no {missing}{others}; add a row or a column for each.")
    places = []
    for name in names:
        is_own = (rows.parameter == name).to_numpy()
        places.append(np.argmax(is_own if is_own.any() else (rows.name == name).to_numpy()))
    return rows.iloc[places], notes


def _correlation(rows: pd.DataFrame, names: tuple[str, ...]) -> Floats:
    columns = [
        f"corr_{name}" if f"corr_{name}" in rows else f"corr_{written}"
        for name, written in zip(names, rows.parameter, strict=True)
    ]
    if not set(columns) <= set(rows):
        return np.eye(len(names))
    correlation = rows[columns].to_numpy(float)
    if not np.allclose(correlation, correlation.T) or np.linalg.eigvalsh(correlation).min() < -1e-9:
        raise InputError(f"{source_of(rows)}: the corr_ columns are not a correlation matrix; correct them.")
    return correlation


def _unit(rows: pd.DataFrame, column: str, known: dict[str, float]) -> str | None:
    if column not in rows or rows[column].isna().all():
        return None
    units = rows[column].str.lower()
    unit = units.dropna().iloc[0]
    refuse(
        rows.assign(cell=rows[column].to_numpy()),
        (units.notna() & ((units != unit) | (unit not in known))).to_numpy(),
        "{column} is '{cell}'; give each sex one of {known}.",
        column=column,
        known=", ".join(known),
    )
    return str(unit)


def _exponent_doubts(source: str, b: float) -> list[Note]:
    lowest, highest = PLAUSIBLE_EXPONENTS
    if lowest <= b <= highest:
        return []
    doubt = Note(f"The length-weight exponent b in {source} is {b:.3g}, where fish have about 3; check it.")
    return [doubt.as_warning("implausible_value")]
