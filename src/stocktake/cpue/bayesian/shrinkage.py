"""Whether an index leans on its random effects being alike over time.

A fleet whose new vessels are better breaks that. Their effects are shrunk towards the old ones', and the rest
of the gain passes for abundance. So each term is freed of its prior in turn, by one Newton step.
"""

import numpy as np
from scipy import linalg

from stocktake.cpue.bayesian.mixed_model import FIXED_PRECISION, effect_information
from stocktake.cpue.bayesian.sampled_part import SampledPart
from stocktake.tables.results import Note

_FREE_PRECISION = 1e-4
_NOTABLE_SHIFT, _MOST_LOG_SE = 0.1, 5


def shrinkage_warnings(sampled: SampledPart, with_year: set[str]) -> list[Note]:
    """The terms `with_year` cannot be freed, as they would then hold the year effects."""
    if sampled.random.keys() <= with_year:
        return []
    model, name, fixed = sampled.model, sampled.part.name, sampled.beta.shape[1]
    effects, years = sampled.effects.mean(axis=0), sampled.part.model.design.of_term("year")
    weights = model.likelihood.information(model.matrix @ effects, sampled.own.mean(axis=0))
    information = effect_information(model.matrix, weights)
    sds = np.array([sampled.parameters["random_sd", term].mean() for term in sampled.random])
    prior = np.r_[np.full(fixed, FIXED_PRECISION), sds[model.term_of] ** -2]
    centring = np.zeros((len(effects), len(years)))
    centring[years] = np.eye(len(years)) - 1 / len(years)

    notes = []
    for number, term in enumerate(sampled.random):
        if term in with_year:
            continue
        freed = prior.copy()
        freed[fixed:][model.term_of == number] = _FREE_PRECISION
        covariance = linalg.cho_solve(linalg.cho_factor(information + np.diag(freed)), centring)
        spread = np.expm1(np.ptp(((prior - freed) * effects) @ covariance))
        if np.diag(centring.T @ covariance).max() > _MOST_LOG_SE**2:
            notes.append(
                Note(
                    f"Some years share no level of {term} with the others, so the {name} model compares them "
                    "only by taking the levels to be alike; fit them as separate `periods`."
                )
            )
        elif spread > _NOTABLE_SHIFT:
            notes.append(
                Note(
                    f"As a fixed effect in the {name} model, {term} would move some years by about "
                    f"{100 * spread:.0f}% against others. If its levels have changed with time, the index "
                    "keeps part of that change; move it from `random_effects` to `factors`."
                )
            )
    return [note.as_warning("confounded_term") for note in notes]
