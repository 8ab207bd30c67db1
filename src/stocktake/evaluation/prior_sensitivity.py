"""Which priors drive stock status, by power-scaling the saved draws (Kallioinen et al. 2024).

Raising a prior to a power alpha weights each draw by prior^(alpha - 1). A positive parameter's prior is taken
as a density of its log, on which scale a uniform prior, too, is informative.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.special import softmax

from stocktake.common.arrays import Floats
from stocktake.evaluation.pareto import MOST_PARETO_K, pareto_k
from stocktake.evaluation.verdicts import Verdict
from stocktake.models.biomass_posterior import Priors, by_series
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.effort_fleet import EffortFleets
from stocktake.models.inputs import ModelInputs
from stocktake.models.settings import Model
from stocktake.priors.catchability import mean_and_covariance
from stocktake.priors.distribution_settings import Fixed
from stocktake.priors.distributions import log_density
from stocktake.tables.results import Note

_POWER = 1.1
_NOTABLE = 0.1
_FLAT = 1e-9


def log_priors(
    inputs: ModelInputs, settings: Model, priors: Priors, draws: pd.DataFrame
) -> dict[str, Floats]:
    if settings.kind == "catch_at_age":
        layout = Layout(inputs, settings)
        free = layout.table.query("phase > 0 and kind != 'dev'")
        return {
            name: layout.log_prior(name, draws[name].to_numpy())
            + (np.log(draws[name].to_numpy()) if kind in ("R0", "M") else 0)
            for name, kind in free.kind.items()
        }
    densities = {
        name: log_density(prior, draws[name].to_numpy())
        for name, prior in by_series(priors, sorted(set(inputs.indices.series))).items()
        if not isinstance(prior, Fixed)
    }
    densities |= {
        fleet.parameter: fleet.log_prior(draws[fleet.parameter].to_numpy())
        for fleet in EffortFleets(inputs, settings)
    }
    of_logs = {name: density + np.log(draws[name].to_numpy()) for name, density in densities.items()}
    if series := list(inputs.q_prior.series):
        mean, covariance = mean_and_covariance(inputs.q_prior, series)
        gap = np.log(draws[[f"q_posterior_{name}" for name in series]].to_numpy()) - mean
        of_logs["q"] = -((gap @ np.linalg.pinv(covariance)) * gap).sum(axis=1) / 2
    return of_logs


def power_scaling(log_status: Floats, priors: Mapping[str, Floats]) -> tuple[pd.DataFrame, list[Verdict]]:
    """What doubling each prior's power does, at today's rate: `shift` of the mean in SDs, and
    `widening` as a log.

    There is no verdict where the weights cannot be trusted, or where a prior is flat and has no power.
    """
    rows = []
    doublings = 2 * np.log2(_POWER)
    for name, log_prior in priors.items():
        log_weights = np.outer([1 / _POWER - 1, _POWER - 1], log_prior)
        weights = softmax(log_weights, axis=1)
        mean = weights @ log_status
        sd = np.sqrt(np.maximum(weights @ log_status**2 - mean**2, 1e-300))
        mean_weakened, mean_strengthened = mean
        sd_weakened, sd_strengthened = sd
        shift = (mean_strengthened - mean_weakened) / log_status.std()
        widening = np.log(sd_strengthened / sd_weakened)
        is_flat = np.ptp(log_prior) < _FLAT
        k = np.nan if is_flat else max(map(pareto_k, log_weights))
        rows.append((name, shift / doublings, widening / doublings, k))
    table = pd.DataFrame(rows, columns=["prior", "shift", "widening", "pareto_k"])
    sensitivity = table[["shift", "widening"]].abs().max(axis=1)
    table.insert(3, "sensitivity", sensitivity.where(table.pareto_k <= MOST_PARETO_K))
    table = table.sort_values("sensitivity", ascending=False, kind="stable")
    return table, [
        Verdict("prior_sensitivity", row.prior, row.sensitivity, upper=_NOTABLE) for row in table.itertuples()
    ]


def weight_warnings(sensitivity: pd.DataFrame) -> list[Note]:
    return [
        Note(
            f"The sensitivity to the prior for {row.prior} rests on a few draws "
            f"(Pareto k {row.pareto_k:.2f}), so it has no verdict. Fit a run with another prior instead."
        ).as_warning("pareto_k", row.prior)
        for row in sensitivity[sensitivity.pareto_k > MOST_PARETO_K].itertuples()
    ]
