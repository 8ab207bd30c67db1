"""The posterior of one part of a CPUE model, and the tables that sum it up."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.special import ndtri

from stocktake.common.arrays import Floats
from stocktake.cpue import diagnostics
from stocktake.cpue.bayesian import likelihoods
from stocktake.cpue.bayesian.laplace import approximate
from stocktake.cpue.bayesian.mixed_model import MixedModel, cell_matrix, cells_of
from stocktake.cpue.bayesian.tweedie_likelihood import Tweedie
from stocktake.cpue.design import taken
from stocktake.cpue.parts import Part
from stocktake.inference.step_posterior import Sample, sample_posterior

_LIKELIHOODS: dict[str, type[likelihoods.Likelihood]] = {
    "binomial": likelihoods.Binomial,
    "lognormal": likelihoods.Lognormal,
    "gamma": likelihoods.Gamma,
    "negative_binomial": likelihoods.NegativeBinomial,
}
_LEAST_TAIL = 1e-12


@dataclass(frozen=True)
class SampledPart:
    part: Part
    """Its fixed effects by maximum likelihood, which says what the records can estimate."""
    random: dict[str, pd.Categorical]
    model: MixedModel
    sample: Sample

    @property
    def beta(self) -> Floats:
        return self.model.split(self.sample.draws)[0]

    @cached_property
    def effects(self) -> Floats:
        """Draws of beta and u."""
        beta, v, log_sd, _ = self.model.split(self.sample.draws)
        return np.hstack([beta, self.model.random_effects(v, log_sd)])

    @property
    def own(self) -> Floats:
        return self.model.split(self.sample.draws)[3]

    @cached_property
    def parameters(self) -> dict[tuple[str, str], Floats]:
        """Draws of all but the effects, by parameter and random term."""
        sds = np.exp(self.model.split(self.sample.draws)[2]).T
        own = {(name, ""): draws for name, draws in self.model.likelihood.named(self.own).items()}
        return own | {("random_sd", term): draws for term, draws in zip(self.random, sds, strict=True)}

    def deviances(self) -> dict[str, float]:
        """DIC = D(posterior mean) + 2 pD, where pD = mean D - D(posterior mean), and D = -2 ln likelihood."""

        def deviance(effects: Floats, own: Floats) -> float:
            return -2 * self.model.likelihood(self.model.matrix @ effects, own)[0]

        at_mean = deviance(self.effects.mean(axis=0), self.own.mean(axis=0))
        p_d = float(np.mean(list(map(deviance, self.effects, self.own)))) - at_mean
        size = self.sample.draws.shape[1]
        return {"parameters": size, "deviance": at_mean, "p_d": p_d, "dic": at_mean + 2 * p_d}

    def details(self, rng: np.random.Generator) -> dict[str, pd.DataFrame]:
        glm, likelihood = self.part.model, self.model.likelihood
        eta = self.model.matrix @ self.effects.mean(axis=0)
        below, up_to = likelihood.cumulative(eta, self.own.mean(axis=0))
        quantiles = below + rng.random(len(below)) * (up_to - below)
        residuals = ndtri(np.clip(quantiles, _LEAST_TAIL, 1 - _LEAST_TAIL))
        fixed = diagnostics.coefficients(glm, self.beta.mean(axis=0), np.cov(self.beta.T))
        parameters = [
            (name, term, draws.mean(), draws.std(ddof=1), *np.quantile(draws, [0.025, 0.975]))
            for (name, term), draws in self.parameters.items()
        ]
        return {
            "coefficients": pd.concat([fixed, *self._random_coefficients()]),
            "parameters": pd.DataFrame(parameters, columns=diagnostics.PARAMETER_COLUMNS),
            **diagnostics.residual_tables(glm, eta[likelihood.cell], residuals),
        }

    def _random_coefficients(self) -> list[pd.DataFrame]:
        u, tables = self.effects[:, self.beta.shape[1] :], []
        for number, (name, factor) in enumerate(self.random.items()):
            draws = u[:, self.model.term_of == number]
            centred = draws - draws.mean(axis=1, keepdims=True)
            table = pd.DataFrame(
                {"term": name, "level": factor.categories, "records": np.bincount(factor.codes)}
            )
            tables.append(
                table.assign(
                    estimate=draws.mean(axis=0),
                    se=draws.std(axis=0, ddof=1),
                    canonical=centred.mean(axis=0),
                    canonical_se=centred.std(axis=0, ddof=1),
                )
            )
        return tables


def sample_part(
    part: Part, random: dict[str, pd.Categorical], power: float | None, draws: int, rng: np.random.Generator
) -> SampledPart:
    """`random` holds the records that the part uses. A Tweedie `power` of None is estimated."""
    glm = part.model
    terms, y = taken(glm.terms, glm.used), glm.y[glm.used]
    first, cell = cells_of(terms, random)
    matrix = cell_matrix(taken(terms, first), glm.design.columns, {k: f[first] for k, f in random.items()})
    likelihood = Tweedie(y, cell, power) if part.name == "tweedie" else _LIKELIHOODS[part.name](y, cell)
    sizes = np.array([len(factor.categories) for factor in random.values()], dtype=int)
    normal = approximate(likelihood, matrix, np.repeat(np.arange(len(random)), sizes), glm.beta)
    sample = sample_posterior(normal.model.log_density, normal.centre, rng, draws, normal.precision)
    return SampledPart(part, random, normal.model, sample)
