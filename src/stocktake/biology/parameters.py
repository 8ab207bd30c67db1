"""Fitted growth and length-weight parameters, as other steps read them."""

import numpy as np
import pandas as pd

from stocktake.biology.life_history import Growth, LengthWeight
from stocktake.common.arrays import Floats
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.schema import Column, Schema, TableReader, loose, source_of

PARAMETERS = Schema(
    (Column("sex", "text"), Column("parameter", "text"), Column("estimate"), loose("se", "amount")),
    key=("sex", "parameter"),
    number_pattern="corr_.*",
)


def estimates(table: pd.DataFrame, sex: str, names: tuple[str, ...]) -> tuple[Floats, Floats]:
    """Their values and covariance. Without se they are exact, and without correlations independent."""
    rows = table[table.sex.str.lower() == sex].set_index("parameter")
    if missing := [name for name in names if name not in rows.index]:
        raise InputError(f"{source_of(table)}: sex '{sex}' has no {', '.join(missing)}; add a row for each.")
    rows, columns = rows.loc[list(names)], [f"corr_{name}" for name in names]
    correlation = rows[columns].to_numpy() if set(columns) <= set(rows) else np.eye(len(names))
    if not np.allclose(correlation, correlation.T) or np.linalg.eigvalsh(correlation).min() < -1e-9:
        raise InputError(f"{source_of(table)}: the corr_ columns are not a correlation matrix; correct them.")
    se = rows.reindex(columns=["se"]).se.fillna(0).to_numpy()
    return rows.estimate.to_numpy(), correlation * np.outer(se, se)


def growth_of(read: TableReader, source: Growth | DataFile, sex: str) -> tuple[Floats, Floats]:
    """l_inf, k and t0, with their covariance."""
    if isinstance(source, DataFile):
        return estimates(read(source, PARAMETERS), sex, ("l_inf", "k", "t0"))
    return np.array([source.l_inf, source.k, source.t0]), np.zeros((3, 3))


def length_weight_of(read: TableReader, source: LengthWeight | DataFile, sex: str) -> tuple[Floats, Floats]:
    """log_a and b, with their covariance."""
    if isinstance(source, DataFile):
        return estimates(read(source, PARAMETERS), sex, ("log_a", "b"))
    return np.array([np.log(source.a), source.b]), np.zeros((2, 2))
