"""One generalised linear model of catch rate, fitted by glum."""

import warnings
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from glum import GeneralizedLinearRegressor
from scipy.special import expit

from stocktake.common.arrays import Floats
from stocktake.cpue.design import Design, Terms, taken, without_separation
from stocktake.cpue.families import Family
from stocktake.errors import InputError

_MOST_ITERATIONS = 50
_NEWTON_STEPS = 2


@dataclass(frozen=True)
class Glm:
    family: Family
    terms: Terms
    y: Floats
    used: np.ndarray
    """The records outside the levels in `infinite`. The design holds only these."""
    infinite: dict[tuple[str, str], float]
    design: Design
    beta: Floats

    # Selection holds many models at once, so none keeps a value for each record.
    @property
    def eta(self) -> Floats:
        return self.design.matrix.matvec(self.beta)

    @property
    def mu(self) -> Floats:
        return self.family.mean_slope_weight(self.eta)[0]

    @cached_property
    def deviance(self) -> float:
        return float(self.family.distribution.deviance(self.y[self.used], self.mu))

    @cached_property
    def null_deviance(self) -> float:
        return float(self.family.distribution.deviance(self.y, np.full(len(self.y), self.y.mean())))

    @property
    def r_squared(self) -> float:
        return 1 - self.deviance / self.null_deviance if self.null_deviance else 0.0

    @property
    def aic(self) -> float:
        return self.family.aic(self.deviance, len(self.y), len(self.beta) + len(self.infinite))

    @cached_property
    def dispersion(self) -> float:
        """Pearson's."""
        if not self.family.has_dispersion:
            return 1.0
        _, slope, weight = self.family.mean_slope_weight(self.eta)
        return float(weight @ ((self.y[self.used] - self.mu) / slope) ** 2 / (len(self.mu) - len(self.beta)))

    @cached_property
    def covariance(self) -> Floats:
        weight = self.family.mean_slope_weight(self.eta)[2]
        return self.dispersion * np.linalg.inv(self.design.information(weight))

    @property
    def first_levels(self) -> dict[str, str]:
        """Of each factor but year, the level from which the others' effects are measured."""
        factors = {name: term for name, term in self.terms.items() if isinstance(term, pd.Categorical)}
        return {name: f.categories[f.codes[self.used].min()] for name, f in factors.items() if name != "year"}

    def effect(self, term: str) -> Floats:
        """What a term adds to each used record's linear predictor."""
        return self.design.matrix.matvec(np.where(self.design.columns.term == term, self.beta, 0))

    def year_effects(self, beta: Floats) -> pd.Series:
        """Infinite for a year that was set aside; absent for one with no record left."""
        columns = self.design.of_term("year")
        effects = dict(zip(self.design.columns.level[columns], beta[columns], strict=True))
        effects |= {level: effect for (term, level), effect in self.infinite.items() if term == "year"}
        return pd.Series({int(year): effect for year, effect in effects.items()}).sort_index()

    def mean_by_year(self, beta: Floats) -> pd.Series:
        """The mean response, had every record been made in each year in turn."""
        others = self.design.matrix.matvec(np.where(self._is_year, 0, beta))
        years = self.year_effects(beta)
        if self.family.link == "log":
            return np.exp(years) * np.exp(others).sum() / len(self.y)
        # Records with nearly the same linear predictor are averaged first, which changes little and
        # saves much.
        cell = np.rint((others - others.min()) / 0.02).astype(int)
        count = np.bincount(cell)
        centre, count = np.bincount(cell, others)[count > 0] / count[count > 0], count[count > 0]
        certain = self._certain_elsewhere
        expected = expit(years.to_numpy()[:, None] + centre) @ count + certain.sum()
        return pd.Series(expected / (len(others) + len(certain)), years.index)

    @cached_property
    def _is_year(self) -> np.ndarray:
        return (self.design.columns.term == "year").to_numpy()

    @cached_property
    def _certain_elsewhere(self) -> Floats:
        """The responses of records set aside for a level other than their year."""
        years = [level for term, level in self.infinite if term == "year"]
        return self.y[~self.used & ~pd.Series(self.terms["year"]).isin(years).to_numpy()]

    def refitted(self, counts: Floats) -> Floats:
        """The coefficients when each record counts `counts` times, by Newton's steps from the estimate."""
        if self.family.link == "identity":
            return self.beta + self.newton_step(self.beta, counts[self.used])[0]
        beta = self.beta
        for _ in range(_NEWTON_STEPS):
            beta = beta + np.clip(self.newton_step(beta, counts[self.used])[0], -3, 3)
        return beta

    def newton_step(self, beta: Floats, counts: Floats | float = 1.0) -> tuple[Floats, float]:
        """The step, and the fall in deviance that it promises."""
        mu, slope, weight = self.family.mean_slope_weight(self.design.matrix.matvec(beta))
        weight = weight * counts
        score = self.design.matrix.transpose_matvec(weight * (self.y[self.used] - mu) / slope)
        information = self.design.information(weight) + 1e-6 * np.eye(len(beta))  # a level may be undrawn
        step = np.linalg.solve(information, score)
        return step, float(score @ step)


def estimable(
    family: Family, terms: Terms, y: Floats
) -> tuple[np.ndarray, dict[tuple[str, str], float], Design]:
    """The records that inform a fit, the effects that are infinite, and the design of the others."""
    used, infinite = np.ones(len(y), dtype=bool), dict[tuple[str, str], float]()
    if family.name not in ("lognormal", "gamma"):
        used, infinite = without_separation(terms, y, binary=family.name == "binomial")
    named = _named(family, terms)
    design = Design.of(taken(terms, used)) if used.any() else None
    if design is None or len(design.columns) >= used.sum():
        raise InputError(f"{named} has too few informative records; use fewer factors, or `pool_below`.")
    return used, infinite, design


def _named(family: Family, terms: Terms) -> str:
    return f"the {family.name.replace('_', ' ')} model with {', '.join(terms)}"


def fit_glm(family: Family, terms: Terms, y: Floats) -> Glm:
    used, infinite, design = estimable(family, terms, y)
    regressor = GeneralizedLinearRegressor(
        family=family.distribution,
        link=family.link,
        alpha=0,
        fit_intercept=False,
        solver="irls-ls",
        gradient_tol=1e-6,
        max_iter=_MOST_ITERATIONS,
    )
    start = _start(family, y[used].mean())  # as an offset, since glum's own start is 0 without an intercept
    with warnings.catch_warnings(action="ignore"), suppress(np.linalg.LinAlgError):
        regressor.fit(design.matrix, y[used], offset=np.full(used.sum(), start))
        beta = regressor.coef_ + start * (design.columns.term == "year").to_numpy()
        model = Glm(family, terms, y, used, infinite, design, beta)
        # glum's line search can stall at the optimum, so one more step both judges and sharpens the fit.
        step, promised = model.newton_step(beta)
        if promised < 1e-6 * model.null_deviance + 1e-9:
            return replace(model, beta=beta + step)
    named = _named(family, terms)
    raise InputError(f"{named} does not converge; pool thin levels with `pool_below`, or use fewer factors.")


def _start(family: Family, mean: float) -> float:
    if family.link == "identity":
        return mean
    if family.link == "logit":
        return np.log(mean / (1 - mean))
    return np.log(mean)
