"""The share of a biomass model's prior that its limits on whole histories keep.

`depletion_bounds` and a fleet's `cap` cut the prior, as `lower` and `upper` do. Unless the evidence is
divided by what is left, a hypothesis is marked down for histories that it never allowed.
"""

from collections.abc import Callable, Mapping

import numpy as np
from scipy.special import logsumexp

from stocktake.common.arrays import Floats
from stocktake.models.biomass_posterior import Priors
from stocktake.models.effort_fleet import EffortFleets
from stocktake.priors import distributions

HISTORIES = 40_000
History = Callable[[Mapping[str, Floats]], tuple[Floats, Floats]]
"""From the parameters: the biomass exposed to effort, NaN after a collapse; and the log of any soft bound."""


def log_prior_mass(
    priors: Priors, fleets: EffortFleets, history: History, rng: np.random.Generator
) -> tuple[float, float]:
    """By simulation, with its standard error. A fleet whose prior is improper has no mass to lose."""
    theta = {name: distributions.draw(prior, rng, HISTORIES) for name, prior in sorted(priors.items())}
    theta |= {fleet.parameter: np.zeros(HISTORIES) for fleet in fleets}
    proper = [fleet for fleet in fleets if fleet.has_proper_prior]
    log_kept = np.zeros(HISTORIES)
    with np.errstate(all="ignore"):  # a vague prior draws some absurd stocks
        first_exposed = history(theta)[0][0]
        first_exposed = np.where(first_exposed > 0, first_exposed, theta["initial_depletion"] * theta["K"])
        for fleet in proper:
            theta[fleet.parameter], log_share = fleet.draw_prior(first_exposed, rng)
            log_kept += log_share
        exposed, log_soft_bound = history(theta)
        for fleet in proper:
            log_kept[~fleet.within_cap(theta[fleet.parameter], np.nan_to_num(exposed))] = -np.inf
    log_kept += log_soft_bound
    log_mass = float(logsumexp(log_kept) - np.log(HISTORIES))
    return log_mass, float(np.exp(log_kept - log_mass).std() / np.sqrt(HISTORIES))
