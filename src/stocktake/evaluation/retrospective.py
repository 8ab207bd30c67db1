"""Retrospective peels, Mohn's rho, and hindcast skill from the same peels.

A peel leaves out the observations after a year. It keeps the recorded catch and effort, which carry it to the
current year, so that it can predict them.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.errors import InputError
from stocktake.evaluation.verdicts import Verdict, as_table
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.settings import Model
from stocktake.tables.results import Note, StepResult

Estimator = Callable[[ModelInputs], pd.DataFrame]
"""Draws, or the one row of a mode."""

_RHO_OF_LONG_LIVED = (-0.15, 0.2)  # Hurtado-Ferro et al. (2015)
_GROSS_REVISION = 1.5


def retrospective(
    inputs: ModelInputs, settings: Model, full: pd.DataFrame, estimate: Estimator, peels: int | Sequence[int]
) -> StepResult:
    """The medians of the full fit and of each peel: last_year, year, B in tonnes, and F_over_F_msy.

    `full` is the estimate from all the data. `peels` is how many years to take off one by one, or each peel's
    last year. The details are `hindcasts` and `verdicts`.
    """
    last = int(max([*inputs.indices.year, *inputs.ages.year]))
    paths = {last: _medians(fitted(inputs, settings, full).trajectories())}
    hindcasts, notes = [], []
    for year in progress.counted("peel", _last_years(peels, last)):
        try:
            cut, predictable = _cut(inputs, year)
            expected = fitted(predictable, settings, estimate(cut)).trajectories()
        except InputError:
            notes.append(Note(f"The data up to {year} are too few to fit, so the retrospective stops there."))
            break
        paths[year] = _medians(expected)
        previous = cut.indices.groupby("series")["index"].last()
        for row in predictable.indices[predictable.indices.year == year + 1].itertuples():
            predicted = expected[f"index_{row.series}"][row.year].median()
            hindcasts.append((row.series, row.year, row.index, predicted, previous[row.series]))
    table = pd.concat(paths, names=["last_year", "year"]).reset_index()
    forecasts = pd.DataFrame(hindcasts, columns=["series", "year", "index", "predicted", "naive"])
    verdicts = [Verdict("mohns_rho", "B", mohns_rho(table), *_RHO_OF_LONG_LIVED)]
    verdicts += [Verdict("mase", series, mase(rows), upper=1) for series, rows in forecasts.groupby("series")]
    return StepResult(table, {"hindcasts": forecasts, "verdicts": as_table(verdicts)}, notes)


def _last_years(peels: int | Sequence[int], last: int) -> Sequence[int]:
    """Latest first, since a peel that has too few data ends the retrospective."""
    if isinstance(peels, int):
        return range(last - 1, last - 1 - peels, -1)
    if late := [year for year in peels if year >= last]:
        raise InputError(
            f"`diagnostics.peels` lists {min(late)}, but the observations end in {last}, so that peel would "
            "leave out nothing; list earlier years."
        )
    return sorted(set(peels), reverse=True)


def _medians(paths: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """The harvest rate is blank in a year with no catch yet."""
    return pd.DataFrame({name: paths[name].median() for name in ("B", "F_over_F_msy")})


def _cut(inputs: ModelInputs, year: int) -> tuple[ModelInputs, ModelInputs]:
    """The data up to a year; and the same with the later values of the series that they include."""
    indices, q_prior = inputs.indices[inputs.indices.year <= year], inputs.q_prior
    if indices.empty:
        raise InputError("no index is left")
    cut = replace(
        inputs,
        indices=indices,
        ages=inputs.ages[inputs.ages.year <= year],
        observed_catch=_observed_by(inputs.observed_catch, year),
        q_prior=q_prior[q_prior.series.isin(indices.series)],
    )
    return cut, replace(cut, indices=inputs.indices[inputs.indices.series.isin(indices.series)])


def _observed_by(observed: pd.DataFrame, year: int) -> pd.DataFrame:
    """A fleet with no earlier observation keeps its later ones, since its catch would be unknown."""
    earlier = observed.last_year <= year
    return observed[earlier | ~observed.fleet.isin(observed.fleet[earlier & (observed.catch_t > 0)])]


def mohns_rho(peels: pd.DataFrame) -> float:
    """The mean relative error of each peel's biomass in its last year of data, against the full fit's
    in that year."""
    full = peels[peels.last_year == peels.last_year.max()].set_index("year").B
    ends = (
        peels[(peels.year == peels.last_year) & (peels.last_year < peels.last_year.max())].set_index("year").B
    )
    return float((ends / full[ends.index] - 1).mean())


def bias_warnings(peels: pd.DataFrame, draws: pd.DataFrame) -> list[Note]:
    """Of a rho outside its usual range that the full fit's own uncertainty does not cover.

    Chance alone often takes rho out of that range for a poorly known stock. So biomass divided by 1 + rho
    must also leave the 90% interval of the last year with data, unless rho is very large.
    """
    rho, (least, most) = mohns_rho(peels), _RHO_OF_LONG_LIVED
    if np.isnan(rho) or least <= rho <= most:
        return []
    low, median, high = draws[f"B_{peels.last_year.max()}"].quantile([0.05, 0.5, 0.95])
    if low <= median / (1 + rho) <= high and abs(np.log1p(rho)) < np.log(_GROSS_REVISION):
        return []
    message = Note(
        f"Mohn's rho is {rho:+.2f}: new data have kept revising biomass one way, and next year's may too. "
        "Look for a change in catchability, M or the reporting of catch, and allow for it in the advice."
    )
    return [message.as_warning("retrospective_bias")]


def mase(hindcasts: pd.DataFrame) -> float:
    """The mean absolute log error of the predictions, over that of repeating the series' previous value."""
    errors = np.log(hindcasts[["predicted", "naive"]].div(hindcasts["index"], axis=0)).abs().mean()
    return errors.predicted / errors.naive if len(hindcasts) > 1 and errors.naive else np.nan
