"""The tables behind a CPUE model's coefficient, influence and residual plots (Bentley et al. 2012)."""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from stocktake.common.arrays import Floats
from stocktake.cpue.glm import Glm

_RESIDUAL_GROUPS = 20
_QUANTILES = 199
_BAR_WIDTH = 0.25
PARAMETER_COLUMNS = ["parameter", "term", "estimate", "se", "lower", "upper"]


def coefficients(model: Glm, mean: Floats | None = None, spread: Floats | None = None) -> pd.DataFrame:
    """Each factor's effects, from its first level (`estimate`) and from their mean (`canonical`).

    A posterior's `mean` and covariance, `spread`, take the place of the model's own.
    """
    mean, spread = model.beta if mean is None else mean, model.covariance if spread is None else spread
    tables = []
    for name, term in model.terms.items():
        columns = model.design.of_term(name)
        fitted = list(model.design.columns.level[columns])
        levels, records = fitted, np.full(len(fitted), model.used.sum())
        is_factor = isinstance(term, pd.Categorical)
        if is_factor:
            counts = pd.Series(term[model.used]).value_counts(sort=False)
            levels, records = list(counts.index[counts > 0]), counts[counts > 0].to_numpy()
        beta, covariance = mean[columns], spread[np.ix_(columns, columns)]
        by_level = np.equal.outer(np.array(levels, dtype=object), np.array(fitted, dtype=object)).astype(
            float
        )
        contrasts = {
            "estimate": by_level - by_level[:1] * is_factor,
            "canonical": by_level - by_level.mean(axis=0) * is_factor if levels else by_level,
        }
        table = pd.DataFrame({"term": name, "level": levels, "records": records})
        for kind, Q in contrasts.items():
            table[kind] = Q @ beta
            table["se" if kind == "estimate" else "canonical_se"] = np.sqrt(
                np.abs(np.diag(Q @ covariance @ Q.T))
            )
        tables.append(table)
    return pd.concat(tables)


def influence(model: Glm) -> pd.DataFrame:
    """How far each term alone would move a year's raw index: exp(its mean effect then, less its
    overall mean)."""
    years = np.asarray(model.terms["year"][model.used]).astype(int)
    effects = pd.DataFrame({name: model.effect(name) for name in model.terms if name != "year"}, index=years)
    by_year = np.exp(effects.groupby(level=0).mean() - effects.mean())
    return by_year.rename_axis("year").reset_index().melt("year", var_name="term", value_name="influence")


def distribution(model: Glm) -> pd.DataFrame:
    """The share of each year's records at each level."""
    years = pd.Series(np.asarray(model.terms["year"][model.used]).astype(int), name="year")
    tables = [
        pd.Series(term[model.used], name="level")
        .groupby(years)
        .value_counts(normalize=True, sort=False)
        .rename("share")
        .reset_index()
        .query("share > 0")
        .astype({"level": "str"})
        .assign(term=name)
        for name, term in model.terms.items()
        if name != "year" and isinstance(term, pd.Categorical)
    ]
    columns = ["term", "year", "level", "share"]
    return pd.concat(tables)[columns] if tables else pd.DataFrame(columns=columns)


def residuals(model: Glm, rng: np.random.Generator) -> Floats:
    """Scaled deviance residuals; for presence, which has only two values, randomised quantile residuals."""
    y, mu = model.y[model.used], model.mu
    if model.family.name == "binomial":
        return ndtri(np.where(y, rng.uniform(1 - mu, 1), rng.uniform(0, 1 - mu)))
    unit_deviance = np.abs(model.family.distribution.unit_deviance(y, mu))
    return np.sign(y - mu) * np.sqrt(unit_deviance / (model.dispersion or 1))


def residual_tables(model: Glm, eta: Floats, values: Floats) -> dict[str, pd.DataFrame]:
    """Summaries of the residuals `values`, and of the response, in equal groups of the linear predictor."""
    group = np.ceil(pd.Series(eta).rank(pct=True) * _RESIDUAL_GROUPS)
    p = np.arange(1, _QUANTILES + 1) / (_QUANTILES + 1)
    years = pd.Series(np.asarray(model.terms["year"][model.used]).astype(int))
    summaries = [
        pd.DataFrame({"against": "normal", "x": ndtri(p), "mean": np.quantile(values, p)}),
        _summary(values, pd.Series(eta).groupby(group).transform("mean")).assign(against="fitted"),
        _summary(values, years).assign(against="year"),
    ]
    predicted = pd.Series(model.family.mean_slope_weight(eta)[0]).groupby(group).transform("mean")
    response = pd.Series(model.y[model.used]).groupby(predicted.rename("predicted"))
    return {
        "residuals": pd.concat(summaries),
        "histogram": _histogram(values),
        "observed": pd.DataFrame({"mean": response.mean(), "se": response.sem()}).reset_index(),
    }


def _summary(values: Floats, x: pd.Series) -> pd.DataFrame:
    grouped = pd.Series(values).groupby(x.rename("x"))
    summary = {"mean": grouped.mean(), "p05": grouped.quantile(0.05), "p95": grouped.quantile(0.95)}
    return pd.DataFrame(summary).reset_index()


def _histogram(values: Floats) -> pd.DataFrame:
    """With the SD of the residuals (`sdnr`), and the median of their sizes (`masr`)."""
    bars, counts = np.unique(np.floor(values / _BAR_WIDTH), return_counts=True)
    table = pd.DataFrame({"lower": bars * _BAR_WIDTH, "upper": (bars + 1) * _BAR_WIDTH})
    return table.assign(
        density=counts / (len(values) * _BAR_WIDTH), sdnr=values.std(ddof=1), masr=np.median(np.abs(values))
    )
