"""Recruitment against climate (Res. Doc. 2018/038, Appendix F).

    ln R_t ~ Normal(alpha + sum_k beta_k X_k,t-lag, sigma^2)

With flat priors on the coefficients and an inverse-gamma prior on sigma^2, each draw of recruitment gives
each beta an exact Student-t posterior. The result is their mixture over all draws, so nothing is sampled.
"""

from dataclasses import dataclass
from functools import partial
from itertools import combinations

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from scipy.special import stdtr

from stocktake.common.arrays import Floats
from stocktake.common.text import year_spans
from stocktake.ecosystem.settings import Climate, Covariate
from stocktake.ecosystem.single_draws import single_draws
from stocktake.errors import InputError, together
from stocktake.tables.filters import one_series
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of

RECRUITMENT = Schema((), number_pattern=r"([RrX][_. ]?)?\d{4}")
COVARIATE = Schema(
    (
        YEAR,
        Column("series", "text", optional=True, aliases=("index",)),
        Column("month", "integer", "positive", optional=True),
        Column("value", may_be_blank=True),
    ),
    key=("series", "year", "month"),
)
_PRIOR_SHAPE, _PRIOR_RATE = 1, 0.1
_MOST_CORRELATION = 0.3
_LEAST_YEARS = 8
_HISTOGRAM_BARS, _HISTOGRAM_TAIL = 50, 0.001


@dataclass(frozen=True)
class _Effect:
    """A coefficient's posterior: a Student-t for each draw of recruitment, mixed equally."""

    model: str
    term: str
    years: int
    centres: Floats
    scales: Floats
    df: int

    def below(self, x: float) -> float:
        return stdtr(self.df, (x - self.centres) / self.scales).mean()

    def quantile(self, p: float) -> float:
        span = (self.centres - 20 * self.scales).min(), (self.centres + 20 * self.scales).max()
        return brentq(lambda x: self.below(x) - p, *span)

    def summary(self) -> dict[str, object]:
        return {
            "model": self.model,
            "term": self.term,
            "years": self.years,
            "mean": self.centres.mean(),
            **{f"p{percent:02}": self.quantile(percent / 100) for percent in (5, 50, 95)},
            "p_positive": 1 - self.below(0),
        }

    def histogram(self) -> pd.DataFrame:
        """The exact mean density in equal classes, by the value at the middle of each."""
        edges = np.linspace(
            self.quantile(_HISTOGRAM_TAIL), self.quantile(1 - _HISTOGRAM_TAIL), _HISTOGRAM_BARS + 1
        )
        density = np.diff([self.below(edge) for edge in edges]) / np.diff(edges)
        middles = (edges[:-1] + edges[1:]) / 2
        return pd.DataFrame({"model": self.model, "term": self.term, "value": middles, "density": density})


def climate_effects(read: TableReader, settings: Climate) -> StepResult:
    """The effects of covariates on log recruitment, over all its draws, one row for each model and term.

    Columns: model, term, years, mean, p05, p50, p95 and p_positive. An effect is of one SD of its covariate,
    or of a class if the covariate has `cuts`.
    """
    names = sorted(settings.covariates)
    log_R, *of_covariates = together(
        lambda: _log_recruitment(read(settings.recruitment, RECRUITMENT)).loc[slice(*settings.years)],
        *(partial(_read_seasonal, read, settings.covariates[name]) for name in names),
    )
    seasons = dict(zip(names, of_covariates, strict=True))
    lagged = pd.DataFrame(seasons).rename(index=lambda year: year + settings.lag).reindex(log_R.index)
    notes = [
        Note(
            f"{name} is incomplete for the recruits of {year_spans(values.index[values.isna()])}, which "
            f"it leaves out."
        )
        for name, values in lagged.items()
        if values.isna().any()
    ]
    effects = [
        effect
        for model in settings.models or [[n] for n in seasons]
        for effect in _regression(log_R, lagged[model].dropna(), settings)
    ]
    points = lagged.rename_axis("year").reset_index().melt("year", var_name="covariate").dropna()
    spread = log_R.quantile([0.05, 0.5, 0.95], axis=1).T.set_axis(["p05", "p50", "p95"], axis=1)
    details = {
        "points": points.join(spread, on="year"),
        "densities": pd.concat([effect.histogram() for effect in effects]),
        "examples": single_draws(log_R),
    }
    return StepResult(pd.DataFrame([effect.summary() for effect in effects]), details, notes)


def _log_recruitment(draws: pd.DataFrame) -> pd.DataFrame:
    """With a row for each year, and a column for each draw."""
    refuse(draws, (draws <= 0).any(axis=1), "a recruitment is not above zero; correct it.")
    return np.log(draws.rename(columns=lambda name: int(name[-4:])).sort_index(axis=1)).T


def _read_seasonal(read: TableReader, covariate: Covariate) -> pd.Series:
    return seasonal(read(covariate.file, COVARIATE), covariate)


def seasonal(table: pd.DataFrame, covariate: Covariate) -> pd.Series:
    """By year, for complete seasons only."""
    table = one_series(table, covariate.series, "series").dropna(subset="value")
    if "month" not in table:
        return table.set_index("year").value
    refuse(table, table.month > 12, "month is {month}; write 1 to 12.")
    months = table[table.month.isin(covariate.months)]
    values = months.value.groupby(months.year + (months.month > covariate.months[-1]))
    if (complete := values.size() == len(set(covariate.months))).any():
        return values.agg(covariate.statistic)[complete]
    raise InputError(f"{source_of(table)}: no year has all of the `months`; change them.")


def _regression(log_R: pd.DataFrame, covariates: pd.DataFrame, settings: Climate) -> list[_Effect]:
    model = " + ".join(covariates)
    if len(covariates) < _LEAST_YEARS or (covariates.nunique() == 1).any():
        raise InputError(
            f"{model} must vary over {_LEAST_YEARS} or more years of recruitment; widen `years`."
        )
    for a, b in combinations(covariates, 2):
        if abs(r := covariates[a].corr(covariates[b])) > _MOST_CORRELATION:
            raise InputError(f"{a} and {b} are correlated (r = {r:.2f}); put them in separate `models`.")
    columns: dict[str, np.ndarray] = {}
    for name, values in covariates.items():
        if cuts := sorted(settings.covariates[name].cuts):
            classes = np.searchsorted(cuts, values, side="right")
            columns |= {f"{name} ≥ {cut:g}": classes == number for number, cut in enumerate(cuts, start=1)}
        else:
            columns[name] = ((values - values.mean()) / values.std()).to_numpy()
    X = np.column_stack([np.ones(len(covariates)), *columns.values()])
    Y = log_R.loc[covariates.index].to_numpy()
    if np.linalg.matrix_rank(X) < X.shape[1]:
        raise InputError(f"a class of {model} has no year; change its `cuts`.")
    unscaled = np.linalg.inv(X.T @ X)
    beta = unscaled @ X.T @ Y
    df = 2 * _PRIOR_SHAPE + len(X) - X.shape[1]
    variance = (2 * _PRIOR_RATE + ((Y - X @ beta) ** 2).sum(axis=0)) / df
    return [
        _Effect(model, term, len(X), beta[j], np.sqrt(variance * unscaled[j, j]), df)
        for j, term in enumerate(columns, start=1)
    ]
