"""The rows of an Awatea file's data, held to what a user's table is held to."""

import numpy as np
import pandas as pd

from stocktake.awatea.input_file import AwateaFile
from stocktake.common.arrays import Floats
from stocktake.common.settings import FIRST_YEAR, LAST_YEAR
from stocktake.errors import InputError

_SWITCHES = {
    "survey indices": "survey likelihood",
    "CPUE": "CPUE likelihood",
    "fishery ages": "fishery age likelihood",
    "survey ages": "survey age likelihood",
}


def refuse_values(file: AwateaFile, block: str, faulty: np.ndarray, problem: str) -> None:
    """For the first that is `faulty`, which has the block's shape, or one item for each of its rows."""
    if faulty.any():
        line = file.lines[block][faulty].min()
        raise InputError(f"{file.source}, line {line}: in the block '{block}', {problem}.")


def index_rows(file: AwateaFile, block: str) -> Floats:
    """Those that are switched on. Each starts with its series, and ends with its year, value and CV."""
    rows, is_on = file[block], _switched_on(file, block, year_column=-3)
    not_positive = (rows[:, -2:] <= 0).any(axis=1)
    refuse_values(file, block, is_on & not_positive, "an index or its CV is not above 0; correct the row")
    return rows[is_on]


def age_rows(file: AwateaFile, block: str) -> Floats:
    """Those that are switched on: series, year, sample size, first age, last age, then the proportions."""
    rows, is_on = file[block], _switched_on(file, block, year_column=1)
    first_age = file.count("first age in the data")
    if first_age != 1:
        raise InputError(
            f"{file.source}: ages in the data that start at {first_age} are not supported; use 1."
        )
    P = file.count("pooling age")
    first, last, proportions = rows[:, 3:4], rows[:, 4:5], rows[:, 5:]
    ages = np.tile(np.arange(1, P + 1), file.count("sexes"))
    is_a_range = np.isin(first, ages) & np.isin(last, ages) & (first < last)
    ranges = pd.DataFrame(rows[:, 3:5]).groupby(rows[:, 0]).transform("first").to_numpy()
    for faulty, problem in (
        (rows[:, 2:3] <= 0, "a sample size is not above 0; correct the row"),
        ((proportions < 0) | (proportions > 1), "a proportion is not between 0 and 1; correct it"),
        (~is_a_range, f"the first and last ages are not a range within 1 to {P}; correct them"),
        (
            rows[:, 3:5] != ranges,
            "a series' range of ages changes, which is not supported; one range for all may change the fit",
        ),
        (
            (proportions > 0) & ((ages < first) | (ages > last)),
            "there are fish outside the row's range of ages; add them to its end ages, or remove them",
        ),
    ):
        refuse_values(file, block, is_on & faulty.any(axis=1), problem)
    return rows[is_on]


def _switched_on(file: AwateaFile, block: str, year_column: int) -> np.ndarray:
    """Whether each row's likelihood is on. The others are often dummies, so they are not judged."""
    series, year, switches = file[block][:, 0], file[block][:, year_column], file[_SWITCHES[block]]
    is_on = ~np.isin(series, np.flatnonzero(switches == 0) + 1)
    is_known = np.isin(series, np.arange(len(switches)) + 1)
    is_a_year = np.isin(year, np.arange(FIRST_YEAR, LAST_YEAR + 1))
    is_repeated = pd.DataFrame({"series": series, "year": year}).duplicated().to_numpy()
    for faulty, problem in (
        (~is_known, f"a row's series is not one of 1 to {len(switches)}; correct it"),
        (~is_a_year, f"a row's year is not a whole number from {FIRST_YEAR} to {LAST_YEAR}; correct it"),
        (is_repeated, "a series has a second row for one year; keep one"),
    ):
        refuse_values(file, block, is_on & faulty, problem)
    return is_on
