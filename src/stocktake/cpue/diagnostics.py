"""The tables behind a CPUE model's coefficient, influence and residual plots (Bentley et al. 2012)."""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from stocktake.cpue.glm import Glm

_RESIDUAL_GROUPS = 20
_QUANTILES = 199


def coefficients(model: Glm) -> pd.DataFrame:
    """Each factor's effects, from its first level (`estimate`) and from their mean (`canonical`)."""
    tables = []
    for name, term in model.terms.items():
        columns = model.design.of_term(name)
        fitted = list(model.design.columns.level[columns])
        levels, records = fitted, np.full(len(fitted), model.used.sum())
        is_factor = isinstance(term, pd.Categorical)
        if is_factor:
            counts = pd.Series(term[model.used]).value_counts(sort=False)
            levels, records = list(counts.index[counts > 0]), counts[counts > 0].to_numpy()
        beta, covariance = model.beta[columns], model.covariance[np.ix_(columns, columns)]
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


def residuals(model: Glm, rng: np.random.Generator) -> pd.DataFrame:
    """Summaries against normal quantiles, the linear predictor and year.

    They are scaled deviance residuals; for presence, which has only two values, randomised quantile
    residuals.
    """
    y, mu = model.y[model.used], model.mu
    if model.family.name == "binomial":
        values = ndtri(np.where(y, rng.uniform(1 - mu, 1), rng.uniform(0, 1 - mu)))
    else:
        unit_deviance = np.abs(model.family.distribution.unit_deviance(y, mu))
        values = np.sign(y - mu) * np.sqrt(unit_deviance / (model.dispersion or 1))
    p = np.arange(1, _QUANTILES + 1) / (_QUANTILES + 1)
    tables = [pd.DataFrame({"against": "normal", "x": ndtri(p), "mean": np.quantile(values, p)})]
    eta = pd.Series(model.eta)
    groups = {
        "fitted": eta.groupby(np.ceil(eta.rank(pct=True) * _RESIDUAL_GROUPS)).transform("mean"),
        "year": pd.Series(np.asarray(model.terms["year"][model.used]).astype(int)),
    }
    for against, x in groups.items():
        grouped = pd.Series(values).groupby(x.rename("x"))
        summary = {"mean": grouped.mean(), "p05": grouped.quantile(0.05), "p95": grouped.quantile(0.95)}
        tables.append(pd.DataFrame(summary).reset_index().assign(against=against))
    return pd.concat(tables)
