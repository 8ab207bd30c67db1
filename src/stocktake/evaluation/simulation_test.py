"""The simulation test of Res. Doc. 2018/001: fits to data whose truth is a delay-difference stock."""

from dataclasses import replace

import numpy as np
import pandas as pd

from stocktake.errors import InputError
from stocktake.evaluation.settings import SimulationTest
from stocktake.models.biomass_posterior import as_draws, by_year, index_likelihood
from stocktake.models.delay_difference.dynamics import DelayDynamics
from stocktake.models.delay_difference.fitted import FittedDelayDifference
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.inputs import ModelInputs
from stocktake.models.protocol import FittedModel

QUANTITIES = ["K", "B_msy", "MSY", "F_msy", "B_current", "B_current_over_B_msy", "F_current_over_F_msy"]
_TRIES = 1_000


def simulated_data(
    inputs: ModelInputs, model: DelayDifference, test: SimulationTest, rng: np.random.Generator
) -> tuple[ModelInputs, pd.Series]:
    """The inputs with simulated indices and observed catches, and the truth.

    The stock is one that survives.
    """
    dynamics = DelayDynamics(inputs, model)
    if set(test.truth) != (
        needed := {"K", "steepness", "initial_depletion", *(f.parameter for f in dynamics.fleets)}
    ):
        raise InputError(f"`simulation_test.truth` must hold {', '.join(sorted(needed))}; correct it.")
    theta = {name: np.full(_TRIES, value) for name, value in test.truth.items()}
    deviates = rng.normal(0, model.recruitment_sd, (len(dynamics.years) - 1, _TRIES))
    B = dynamics.simulate(theta, deviates)[0]
    B[:, ~dynamics.supplies_last_catch(B)] = np.nan
    likelihood = index_likelihood(inputs, model, dynamics.years)
    paths = by_year("B", dynamics.years, B) | by_year("dev", dynamics.years[1:], deviates)
    survivor = as_draws(theta, likelihood, np.zeros((len(likelihood.series), _TRIES)), paths).dropna().head(1)
    if survivor.empty:
        raise InputError("no stock survives the catches under `simulation_test.truth`; raise K.")

    stock, sd = FittedDelayDifference(inputs, model, survivor), test.index_log_sd
    seen = stock.trajectories()
    exact = np.array([seen[f"index_{row.series}"][row.year].item() for row in inputs.indices.itertuples()])
    caught = [
        fleet.predicted_observations(stock.theta[fleet.parameter], stock.exposed)[:, 0]
        for fleet in stock.fleets
    ]
    data = replace(
        inputs,
        indices=inputs.indices.assign(index=exact * rng.lognormal(0, sd, len(exact)), log_sd=sd),
        observed_catch=inputs.observed_catch.assign(catch_t=np.concatenate([[], *caught])),
        q_prior=inputs.q_prior.iloc[:0],
    )
    return data, stock.quantities()[QUANTITIES].iloc[0]


def beside_truth(model: FittedModel, truth: pd.Series) -> pd.DataFrame:
    """One fit's estimates beside the simulated values: quantity, p05, p50, p95 and truth."""
    spread = (
        model.quantities()[QUANTITIES].quantile([0.05, 0.5, 0.95]).T.set_axis(["p05", "p50", "p95"], axis=1)
    )
    return spread.assign(truth=truth).rename_axis("quantity").reset_index()


def performance(replicates: pd.DataFrame) -> pd.DataFrame:
    """Over the fits that passed the gate: relative error of the median, and coverage of the 90% interval."""
    good = replicates[replicates.converged]
    scored = good.assign(error=good.p50 / good.truth - 1, covered=good.truth.between(good.p05, good.p95))
    table = scored.groupby(["run", "quantity"], sort=False).agg(
        fits=("error", "size"),
        median_error=("error", "median"),
        median_absolute_error=("error", lambda error: error.abs().median()),
        coverage=("covered", "mean"),
    )
    every = pd.MultiIndex.from_frame(replicates[["run", "quantity"]].drop_duplicates())
    return table.reindex(every).fillna({"fits": 0}).reset_index()
