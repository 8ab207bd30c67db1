"""Retuning each index's log SD to the scatter of its residuals at the mode.

`residual_sd` gives all of a series' years one SD (Res. Doc. 2011/135, Appendix A). `process_sd` keeps each
year's own SD and adds a series' process SD in quadrature (Res. Doc. 2018/001, section 1.8).
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from stocktake.common.arrays import Floats
from stocktake.models.biomass_settings import IndexReweighting
from stocktake.models.weight_limits import LEAST_YEARS
from stocktake.models.weighting import log_residuals
from stocktake.tables.results import Note

_NOTABLE_WIDENING, _NOTABLE_SD = 2, 0.3
"""Doubling a very precise survey's errors is what a process SD is for, so the result must be large too."""


def retuned(
    weights: pd.DataFrame, indices: pd.DataFrame, paths: Mapping[str, pd.DataFrame], rules: IndexReweighting
) -> pd.DataFrame:
    """The weights with the column `log_sd` or `added_log_sd`, which is blank for a series that is too short.

    `indices` have the errors that they were given, and `paths` are of the last fit.
    """
    tuned = {}
    for series, rows in indices.assign(residual=log_residuals(indices, paths)).groupby("series"):
        if len(rows) < LEAST_YEARS:
            continue
        if rules.method == "residual_sd":
            sd = max(rows.residual.std(), rules.least_cv)
        else:
            sd = process_sd(rows.residual.to_numpy(), rows.log_sd.to_numpy())
        tuned[series] = rounded_up(sd, rules.round_up_to)
    column = "log_sd" if rules.method == "residual_sd" else "added_log_sd"
    return weights.assign(**{column: weights.series.map(tuned).astype(float)})


def process_sd(residuals: Floats, log_sd: Floats) -> float:
    """The p for which sum(r^2 / (sd^2 + p^2)) = n - 1, with r about its weighted mean, which q takes up.

    It is 0 if the series' own errors cover its residuals.
    """

    def excess(p: float) -> float:
        precision = 1 / (log_sd**2 + p**2)
        centred = residuals - np.average(residuals, weights=precision)
        return float(precision @ centred**2) - (len(residuals) - 1)

    return brentq(excess, 0, 2 * residuals.std(ddof=1)) if excess(0) > 0 else 0.0


def rounded_up(sd: float, step: float) -> float:
    return float(np.ceil(round(sd / step, 9)) * step) if step else sd


def retuning_warnings(
    given: pd.DataFrame, tuned: pd.DataFrame, before: pd.DataFrame, rules: IndexReweighting
) -> list[Note]:
    """From the indices as they were given, as the last round left them, and as the round before did."""
    notes = []
    floor = rounded_up(rules.least_cv, rules.round_up_to)
    for series, rows in given.groupby("series"):
        sd = tuned.log_sd[rows.index]
        widening = sd.mean() / rows.log_sd.mean()
        if len(rows) < LEAST_YEARS:
            message = Note(
                f"The index '{series}' has too few years ({len(rows)}) to estimate a weight from, so its CVs "
                "are not rescaled. If they are too small, widen them under `data.index_errors`."
            )
            notes.append(message.as_warning("weight_few_years", series))
        elif rules.method == "residual_sd" and np.allclose(sd, floor):
            message = Note(
                f"Retuning leaves the SD of '{series}' at its floor of {floor:.2f}. The model may be chasing "
                "this index; try a run without `model.reweighting`."
            )
            notes.append(message.as_warning("weight_capped", series))
        elif widening > _NOTABLE_WIDENING and sd.mean() > _NOTABLE_SD:
            message = Note(
                f"The model misses the index '{series}' so far that reweighting multiplies its CVs by "
                f"{widening:.1f}. Look for a trend that the fit does not follow, and compare a "
                "run without `model.reweighting`."
            )
            notes.append(message.as_warning("index_scatter", series))
        if rules.rounds > 1 and not np.allclose(sd, before.log_sd[rows.index], rtol=0.02):
            notes.append(Note(f"The errors of '{series}' were still changing in the last round of retuning."))
    return notes
