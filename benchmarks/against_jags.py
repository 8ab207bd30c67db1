"""Effective draws per CPU second for the Bocaccio reference run, against JAGS."""

import numpy as np
import pandas as pd
from measuring import built_job, conclude, generator, run_r, timed

from stocktake.inference.mixing import effective_size
from stocktake.inference.settings import Sampler
from stocktake.inference.smc import sample_population
from stocktake.models.inputs import ModelInputs
from stocktake.models.surplus_production.posterior import Posterior
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.priors.catchability import mean_and_covariance
from stocktake.workflow.job_priors import priors_of

SEEDS, CHAINS, ITERATIONS = 160, 4, 250_000
WATCHED = ["K", "r", "B_current_over_B_msy"]


def jags_data(inputs: ModelInputs, model: Posterior, priors: dict) -> dict:
    settings, years, fleets = model.settings, model.dynamics.years, model.dynamics.fleets
    informed, names = list(inputs.q_prior.series), [fleet.name for fleet in fleets]
    series = [*informed, *(name for name in model.indices.series if name not in informed)]
    mean, covariance = mean_and_covariance(inputs.q_prior, informed)
    ((capped, troll),) = ((name, fleet) for name, fleet in settings.effort_fleets.items() if fleet.cap)
    seen = inputs.observed_catch
    return {
        "K_bounds": [priors["K"].lower, priors["K"].upper],
        "r_prior": [np.log(priors["r"].median), priors["r"].log_sd],
        "P0_prior": [np.log(priors["initial_depletion"].median), priors["initial_depletion"].log_sd],
        "s": settings.process_sd,
        "rho": settings.autocorrelation.rho * (years >= settings.autocorrelation.from_year),
        "C": inputs.total_catch,
        "E": np.column_stack([fleet.imputed_effort for fleet in fleets]),
        "k_rate": [fleet.prior_rate for fleet in fleets],
        "capped": names.index(capped) + 1,
        "cap": troll.cap.fish_per_effort * troll.cap.fish_weight_kg / 1000 * troll.effort_unit,
        "within_cap": np.ones(len(years)),
        "G": seen.catch_t,
        "G_fleet": seen.fleet.map(names.index) + 1,
        "G_first": seen.first_year - years[0] + 1,
        "G_last": seen.last_year - years[0] + 1,
        "G_cv": [settings.effort_fleets[name].cv for name in seen.fleet],
        "I": inputs.indices["index"],
        "I_sd": inputs.indices.log_sd,
        "I_year": inputs.indices.year - years[0] + 1,
        "I_series": inputs.indices.series.map(series.index) + 1,
        "q_mean": mean,
        "q_precision": np.linalg.inv(covariance),
    }


def main() -> None:
    job = built_job("fit_surplus_production:bocaccio/runs/reference")
    inputs, priors, sampler = ModelInputs.read(job.result), priors_of(job), job.setting("sampler", Sampler)
    model = Posterior(inputs, job.setting("model", SurplusProduction), priors)

    def population(seed: int) -> np.ndarray:
        particles = sample_population(
            model, sampler.particles, sampler.moves, generator(f"smc:{seed}")
        ).particles
        return np.log(pd.DataFrame(model.monitored(particles))[WATCHED].to_numpy())

    ours, seconds = timed(lambda: np.array([population(seed) for seed in range(SEEDS)]))
    variance = ours.var(axis=(0, 1))
    our_size = SEEDS * variance / ours.mean(axis=1).var(axis=0, ddof=1)

    peer = run_r("jags", jags_data(inputs, model, priors) | {"chains": CHAINS, "iterations": ITERATIONS})
    theirs = np.log(peer["draws"][WATCHED].to_numpy()).reshape(CHAINS, -1, len(WATCHED))
    their_size = np.array([effective_size(theirs[..., column]) for column in range(len(WATCHED))])
    their_seconds = peer["time"].seconds.item()

    table = pd.DataFrame(
        {
            "mean": ours.mean(axis=(0, 1)),
            "JAGS mean": theirs.mean(axis=(0, 1)),
            "ESS": our_size,
            "JAGS ESS": their_size,
        },
        [f"ln {name}" for name in WATCHED],
    )
    table["z"] = (table["mean"] - table["JAGS mean"]) / np.sqrt(variance / our_size + variance / their_size)
    print(table.round(3), f"stocktake {seconds:.0f} s, JAGS {their_seconds:.0f} s", sep="\n")
    conclude(our_size.min() / seconds / (their_size.min() / their_seconds), 1_000, table.z.abs().max() < 3)


if __name__ == "__main__":
    main()
