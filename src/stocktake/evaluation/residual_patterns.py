"""Residuals arranged to show a pattern: by age, year or cohort, and against normal quantiles."""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from stocktake.common.arrays import Floats

_WHISKER = 1.5


def standardised_ages(cells: pd.DataFrame, robust: bool) -> pd.DataFrame:
    """The rows of `age_fits`, with `standardised` residuals and the `cohort`, which a plus group lacks.

    They are Pearson's, with the floor that a `robust` likelihood adds to the variance. Without it, one stray
    fish that the fit was free to ignore dwarfs all else. The variance is of the expected proportion, since
    that of the observed one would skew the residuals of a perfect model.
    """
    plus_age = cells.groupby(["series", "year"]).age.transform("max")
    standardised = cells.residual
    if robust:
        variance = cells.expected * (1 - cells.expected) + 1 / (10 * plus_age)
        standardised = (cells.proportion - cells.expected) / np.sqrt(variance / cells.sample_size)
    cohort = (cells.year - cells.age).where(cells.age < plus_age).astype("Int64")
    return cells.assign(standardised=standardised, cohort=cohort)


def boxes(values: pd.Series, groups: pd.Series) -> pd.DataFrame:
    """By group: the quartiles p25, p50 and p75, and the whiskers `low` and `high`, which reach the last
    values within 1.5 interquartile ranges of the box."""
    by_group = values.groupby(groups)
    table = pd.DataFrame({f"p{level}": by_group.quantile(level / 100) for level in (25, 50, 75)})
    own = table.reindex(groups).set_axis(values.index)
    reach = _WHISKER * (own.p75 - own.p25)
    within = values.where(values.between(own.p25 - reach, own.p75 + reach)).groupby(groups)
    return table.assign(low=np.minimum(within.min(), table.p25), high=np.maximum(within.max(), table.p75))


def normal_quantiles(values: Floats) -> Floats:
    """Where each value would stand in a standard normal sample of that size, as in R's `qqnorm`."""
    count, ranks = len(values), np.argsort(np.argsort(values, kind="stable")) + 1
    offset = 3 / 8 if count <= 10 else 1 / 2
    return ndtri((ranks - offset) / (count + 1 - 2 * offset))
