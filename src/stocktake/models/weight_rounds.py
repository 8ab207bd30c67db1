"""How well each round of reweighting leaves each series fitted (Res. Doc. 2021/039, Eq. E.31-E.33)."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.models.inputs import ModelInputs
from stocktake.models.weighting import log_residuals, mean_ages

_LEAST_YEARS = 3


def with_scatter(
    weights: pd.DataFrame,
    weighted: ModelInputs,
    paths: Mapping[str, pd.DataFrame],
    unbiased: bool = False,
    expected_ages: Floats | None = None,
) -> pd.DataFrame:
    """The weights, with each series' `sdnr`: the SD of its normalised residuals in the fit that has them.

    For ages they are the residuals of mean age. A series of under three years has none. With `unbiased`, the
    fit predicts an index's mean.
    """
    indices = weighted.indices
    errors = log_residuals(indices, paths) + unbiased * indices.log_sd**2 / 2
    by_data = {"indices": _sd(errors / indices.log_sd, indices.series)}
    if expected_ages is not None:
        means = mean_ages(weighted.ages, expected_ages).reset_index()
        by_data["ages"] = _sd((means.observed - means.expected) / means.se, means.series)
    return weights.assign(sdnr=[by_data[row.data][row.series] for row in weights.itertuples()])


def _sd(residuals: pd.Series, series: pd.Series) -> pd.Series:
    by_series = residuals.groupby(series)
    return by_series.std().where(by_series.size() >= _LEAST_YEARS)


def index_misfit(scatter: pd.DataFrame) -> float:
    """The sum of |1 - SDNR| over the indices of one round."""
    return float((1 - scatter.sdnr[scatter.data == "indices"]).abs().sum())


def least_misfit_round(rounds: Sequence[pd.DataFrame]) -> int:
    """Round 0, which is not reweighted, is never chosen. Of equal rounds the last is."""
    misfits = [index_misfit(scatter) for scatter in rounds[:0:-1]]
    return len(misfits) - int(np.argmin(misfits))


def rounds_table(rounds: Sequence[pd.DataFrame], kept: int) -> pd.DataFrame:
    """round, from 0; the columns of `with_scatter`; and kept, which marks the weights that the fit uses."""
    table = pd.concat(dict(enumerate(rounds)), names=["round"]).reset_index("round").reset_index(drop=True)
    return table.assign(kept=table["round"] == kept)
