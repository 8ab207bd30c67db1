"""The diagnostics that saved draws allow, for any model."""

import numpy as np
import pandas as pd

from stocktake.evaluation.prior_sensitivity import log_priors, power_scaling
from stocktake.evaluation.residuals import age_residuals, index_residuals
from stocktake.evaluation.verdicts import as_table
from stocktake.models.biomass_posterior import Priors
from stocktake.models.catch_at_age.age_data import SEXES
from stocktake.models.catch_at_age.fitted import FittedCatchAtAge
from stocktake.models.inputs import ModelInputs
from stocktake.models.kinds import fitted
from stocktake.models.settings import Model

_DRAWS_FOR_AGES = 500
_WITHOUT_AGES = {
    "age_fits": pd.DataFrame(columns=["series", "year", "sex", "age", "proportion", "expected", "residual"]),
    "mean_ages": pd.DataFrame(columns=["series", "year", "observed", "expected", "se"]),
    "selectivity": pd.DataFrame(columns=["series", "sex", "age", "p05", "p50", "p95"]),
}


def diagnose(
    inputs: ModelInputs, settings: Model, priors: Priors, draws: pd.DataFrame
) -> dict[str, pd.DataFrame]:
    """A fit's residuals, prior_sensitivity, verdicts, age_fits, mean_ages and selectivity, by those names.

    The last three have no rows unless the model is catch-at-age.
    """
    model, tables = fitted(inputs, settings, draws), dict(_WITHOUT_AGES)
    unbiased = settings.kind == "catch_at_age" and settings.conventions.unbiased_indices
    tables["residuals"], verdicts = index_residuals(model, inputs.indices, unbiased)
    if settings.kind == "catch_at_age":
        thinned = FittedCatchAtAge(inputs, settings, draws.iloc[:: max(1, len(draws) // _DRAWS_FOR_AGES)])
        tables["selectivity"] = _selectivity(thinned)
        if len(inputs.ages):
            tables["age_fits"], tables["mean_ages"], of_ages = age_residuals(
                inputs.ages, thinned.expected_ages().mean(axis=0)
            )
            verdicts += of_ages
    log_status = np.log(model.quantities().B_current_over_B_msy.to_numpy())
    tables["prior_sensitivity"], of_priors = power_scaling(
        log_status, log_priors(inputs, settings, priors, draws)
    )
    return tables | {"verdicts": as_table(verdicts + of_priors)}


def _selectivity(model: FittedCatchAtAge) -> pd.DataFrame:
    curves = {
        (name, sex): pd.DataFrame(
            np.percentile(draws[:, s], [5, 50, 95], axis=0).T,
            range(1, draws.shape[2] + 1),
            ["p05", "p50", "p95"],
        )
        for name, draws in model.selectivities().items()
        for s, sex in enumerate(SEXES[: draws.shape[1]])
    }
    return pd.concat(curves, names=["series", "sex", "age"]).reset_index()
