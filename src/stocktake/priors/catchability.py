"""A joint lognormal prior for catchabilities, in the form of a table."""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.errors import InputError
from stocktake.priors.settings import CatchabilityTable
from stocktake.tables.results import StepResult
from stocktake.tables.schema import Column, Schema, TableReader, source_of

CATCHABILITY = Schema(
    (Column("series", "text"), Column("mean_log"), Column("sd_log", values="positive")),
    key=("series",),
    number_pattern="corr_.*",
)


def as_table(series: list[str], mean_log: Floats, covariance: Floats) -> pd.DataFrame:
    sd_log = np.sqrt(np.diag(covariance))
    correlations = dict(
        zip((f"corr_{name}" for name in series), covariance / np.outer(sd_log, sd_log), strict=True)
    )
    return pd.DataFrame({"series": series, "mean_log": mean_log, "sd_log": sd_log, **correlations})


def mean_and_covariance(prior: pd.DataFrame, rows: list[str]) -> tuple[Floats, Floats]:
    """Of ln q, for some rows of the prior.

    A row that is taken twice gives two catchabilities with the same prior, not one. Each keeps the row's
    correlations with the other rows, and the two are linked only as far as those require.
    """
    distinct, by_series = list(dict.fromkeys(rows)), prior.set_index("series")
    R = by_series.loc[distinct, [f"corr_{name}" for name in distinct]].to_numpy(float)
    places = np.array([distinct.index(name) for name in rows], dtype=int)
    correlation = R[np.ix_(places, places)]
    if (repeated := np.bincount(places) > 1).any():
        # Each taker gets a part of its row's variance to itself: as much of what the other rows leave
        # unexplained as keeps the shared parts a covariance.
        precision = np.linalg.inv(R)
        own = repeated / np.diag(precision)
        own /= np.linalg.eigvalsh(precision * np.sqrt(np.outer(own, own))).max()
        correlation -= np.diag(own)[np.ix_(places, places)]
        np.fill_diagonal(correlation, 1)
    chosen = by_series.loc[rows]
    return chosen.mean_log.to_numpy(), correlation * np.outer(chosen.sd_log, chosen.sd_log)


def read_catchability(read: TableReader, settings: CatchabilityTable) -> StepResult:
    """`recorded_catchability` of the file that the settings name: series, mean_log, sd_log, corr_<series>."""
    return recorded_catchability(read(settings.file, CATCHABILITY))


def recorded_catchability(prior: pd.DataFrame) -> StepResult:
    """A user's prior for ln q: series, mean_log, sd_log and corr_<series>.

    Without correlation columns, the series are independent.
    """
    series = list(prior.series)
    wanted = [f"corr_{name}" for name in series]
    given = [column for column in prior if column.startswith("corr_")]
    if given and set(given) != set(wanted):
        raise InputError(
            f"{source_of(prior)}, row 1: the correlations are incomplete; give {', '.join(wanted)}."
        )
    correlation = prior[wanted].to_numpy() if given else np.eye(len(series))
    well_formed = np.allclose(correlation, correlation.T) and np.allclose(np.diag(correlation), 1)
    if not well_formed or np.linalg.eigvalsh(correlation).min() <= 0:
        raise InputError(
            f"{source_of(prior)}: the corr_ columns are not a correlation matrix; "
            "make them symmetric and positive definite, with 1 on the diagonal."
        )
    return StepResult(
        as_table(series, prior.mean_log.to_numpy(), correlation * np.outer(prior.sd_log, prior.sd_log))
    )
