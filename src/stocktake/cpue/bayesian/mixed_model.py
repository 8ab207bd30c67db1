"""The posterior of one part:  eta = X beta + Z u,  beta ~ N(0, 1000^2),  u ~ N(0, its term's SD^2)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

from stocktake.common.arrays import Floats
from stocktake.cpue.bayesian.likelihoods import Likelihood
from stocktake.cpue.design import Terms

FIXED_PRECISION = 1e-6
SD_PRIOR_SCALE = 1.0
"""Each random term's SD is half-normal, with this scale."""


def cells_of(*groups: Terms | dict[str, pd.Categorical]) -> tuple[np.ndarray, np.ndarray]:
    """The first record of each distinct combination of the terms' values, and each record's combination."""
    # Rounded, since equal hours can differ in the last digit of an orthogonal polynomial.
    keys = [
        t.codes if isinstance(t, pd.Categorical) else t[:, 0].round(9) for g in groups for t in g.values()
    ]
    _, first, cell = np.unique(np.column_stack(keys), axis=0, return_index=True, return_inverse=True)
    return first, cell.ravel()


def cell_matrix(terms: Terms, columns: pd.DataFrame, random: dict[str, pd.Categorical]) -> sparse.csr_array:
    """[X Z], from the terms of one record in each cell. `columns` has the term and level of each of X."""

    def indicators(factor: pd.Categorical) -> sparse.csc_array:
        return sparse.eye_array(len(factor.categories), format="csr")[factor.codes].tocsc()

    blocks = []
    for name, levels in columns.groupby("term", sort=False)["level"]:
        term = terms[str(name)]
        if isinstance(term, pd.Categorical):
            blocks.append(indicators(term)[:, term.categories.get_indexer(levels)])
        else:
            blocks.append(sparse.csc_array(term[:, levels.astype(int) - 1]))
    return sparse.hstack([*blocks, *map(indicators, random.values())], format="csr")


def effect_information(matrix: sparse.csr_array, weights: Floats) -> Floats:
    """[X Z]' W [X Z]."""
    return (matrix.T @ sparse.diags_array(weights) @ matrix).toarray()


@dataclass(frozen=True)
class MixedModel:
    """Its parameters are beta, v, the log SD of each random term, and the likelihood's own.

    v stands for u. If a level's records alone gave it a normal likelihood with precision I and mean b / I,
    its posterior would have the variance V = 1 / (I + 1 / SD^2) and the mean b V. So u = b V + sqrt(V) v
    leaves v nearly independent of the SD, whether the level has one record or thousands. That spares the
    sampler a funnel; the posterior is the same for any I and b.
    """

    likelihood: Likelihood
    matrix: sparse.csr_array
    term_of: np.ndarray
    """The number of each random level's term."""
    information: Floats
    """I."""
    pull: Floats
    """b."""

    @cached_property
    def _ends(self) -> tuple[int, int]:
        effects = self.matrix.shape[1]
        return effects - len(self.term_of), effects + len(np.unique(self.term_of))

    @cached_property
    def _transposed(self) -> sparse.csr_array:
        return self.matrix.T.tocsr()

    def split(self, x: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """beta, v, the log SDs and the own parameters, of one draw or of many."""
        (first_v, first_own), first_sd = self._ends, self.matrix.shape[1]
        return x[..., :first_v], x[..., first_v:first_sd], x[..., first_sd:first_own], x[..., first_own:]

    def random_effects(self, v: Floats, log_sd: Floats) -> Floats:
        V = 1 / (self.information + np.exp(-2 * log_sd)[..., self.term_of])
        return self.pull * V + np.sqrt(V) * v

    def log_density(self, x: Floats) -> tuple[float, Floats]:
        """Up to a constant, with its gradient."""
        beta, v, log_sd, own = self.split(x)
        own_prior, by_own_prior = self.likelihood.log_prior(own)
        prior = own_prior - FIXED_PRECISION * float(beta @ beta) / 2
        if not len(v):
            value, by_eta, by_own = self.likelihood(self.matrix @ beta, own)
            by_beta = self._transposed @ by_eta - FIXED_PRECISION * beta
            return value + prior, np.concatenate([by_beta, by_own + by_own_prior])

        variance = np.exp(2 * log_sd)
        precision = 1 / variance[self.term_of]
        V = 1 / (self.information + precision)
        mean, spread, shrinkage = self.pull * V, np.sqrt(V), V * precision
        u = mean + spread * v
        value, by_eta, by_own = self.likelihood(self.matrix @ np.concatenate([beta, u]), own)
        # The normal density of u, with the Jacobian of v; then the half-normal, with that of the log SD.
        prior += (np.log(shrinkage).sum() - precision @ u**2) / 2
        prior += log_sd.sum() - variance.sum() / (2 * SD_PRIOR_SCALE**2)

        by_effect = self._transposed @ by_eta
        by_beta = by_effect[: len(beta)] - FIXED_PRECISION * beta
        by_u = by_effect[len(beta) :] - precision * u
        by_level = by_u * shrinkage * (mean + u) + precision * u**2 + shrinkage - 1
        by_log_sd = np.bincount(self.term_of, by_level) + 1 - variance / SD_PRIOR_SCALE**2
        return value + prior, np.concatenate([by_beta, by_u * spread, by_log_sd, by_own + by_own_prior])
