"""Bayes factors and model probabilities, with their Monte Carlo error."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.special import softmax

from stocktake.errors import InputError
from stocktake.models.biomass_settings import BiomassModel
from stocktake.models.inputs import ModelInputs

COLUMNS = ["run", "log_evidence", "bayes_factor", "log_bayes_factor_se", "probability", "probability_se"]


def refuse_different_data(inputs: Mapping[str, ModelInputs], models: Mapping[str, BiomassModel]) -> None:
    """Catch and effort are conditioned on, not explained, so they may differ as hypotheses."""

    def explained(run: str) -> dict[str, object]:
        data, model = inputs[run], models[run]
        flat = set(data.indices.series) - set(data.q_prior.series)
        bounds = getattr(model, "depletion_bounds", None)
        improper = {  # with its limits, since what they cut from an improper prior cannot be allowed for
            name: (fleet.cap, bounds)
            for name, fleet in model.effort_fleets.items()
            if fleet.prior == "log_uniform"
        }
        return {
            "indices": None
            if model.pre_data
            else data.indices[["series", "year", "index"]].to_numpy().tolist(),
            "observed catches": data.observed_catch.to_numpy().tolist(),
            "improper priors": ({name: model.q_priors.get(name, "flat") for name in flat}, improper),
        }

    first, *others = inputs
    for run in others:
        for what, values in explained(run).items():
            if values != explained(first)[what]:
                raise InputError(
                    f"runs {first} and {run} have different {what}, so their evidence cannot be compared; "
                    f"leave one out."
                )


def bayes_factors(evidence: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Against the first run. Probabilities start from equal prior ones."""
    log_Z, se = pd.concat(evidence.values())[["log_evidence", "se"]].to_numpy().T
    p = softmax(log_Z)
    slopes = np.diag(p) - np.outer(p, p)
    error = np.hypot(se, se[0]) * (np.arange(len(se)) > 0)
    values = (
        list(evidence),
        log_Z,
        np.exp(np.minimum(log_Z - log_Z[0], 700)),
        error,
        p,
        np.sqrt(slopes**2 @ se**2),
    )
    return pd.DataFrame(dict(zip(COLUMNS, values, strict=True)))
