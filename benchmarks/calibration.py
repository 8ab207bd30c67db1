"""How often simulated stocks get a warning of misfit; and simulation-based calibration of the biomass models.

    python benchmarks/calibration.py [MODEL]...

It fails if over 10% of sound fits get a warning, if under 80% of those with a fault do, or if the truth's
ranks among the draws are not uniform.
"""

import sys
from concurrent.futures import ProcessPoolExecutor

import calibration_stocks as stocks
import numpy as np
import pandas as pd
from scipy import stats
from threadpoolctl import threadpool_limits

from stocktake.evaluation.doubts import doubts
from stocktake.evaluation.retrospective import bias_warnings, retrospective
from stocktake.evaluation.settings import Diagnostics
from stocktake.inference.fitting import fit
from stocktake.inference.settings import Sampler
from stocktake.models.catch_at_age.fitting import fit_catch_at_age
from stocktake.models.estimators import biomass_posterior, quick_estimate
from stocktake.models.kinds import fitted
from stocktake.workflow.job import derive_seed

SETS = {"surplus_production": 100, "delay_difference": 100, "catch_at_age": 30}
SOUND = "none"
FAULTS = (SOUND, "catchability triples", "indices fall 80%")
MISFIT = (
    "index_scatter",
    "index_pattern",
    "recent_trend",
    "process_trend",
    "age_misfit",
    "retrospective_bias",
)
SAMPLER = Sampler(particles=500, moves=10, draws=250, warmup=200)
"""A fifth of the default effort. Every fit counts, whatever the gate would say of it."""
MOST_FALSE_ALARMS, LEAST_DETECTED, RANK_TEST_LEVEL = 0.1, 0.8, 0.01


def trial(kind: str, fault: str, number: int) -> dict[str, object]:
    threadpool_limits(1)
    rng = np.random.default_rng(derive_seed(1, f"calibration:{kind}/{fault}/{number}"))
    stock = stocks.with_fault(getattr(stocks, kind)(rng), fault, rng)
    inputs, model, priors = stock.inputs, stock.model, stock.priors
    if model.kind == "catch_at_age":
        result = fit_catch_at_age(inputs, model, SAMPLER, rng, retry=False)
        mode = result.tables["mode"].set_index("quantity").T.reset_index(drop=True)
        draws, full = result.draws, mode.combine_first(result.draws.head(1))
    elif fault == SOUND:
        draws = full = fit(biomass_posterior(inputs, model, priors), SAMPLER, rng, retry=False).draws
    else:  # one population is enough to see a fault, and no rank is wanted
        draws = full = quick_estimate(inputs, model, priors, SAMPLER, pd.DataFrame(), rng)
    codes = {note.code for note in doubts(inputs, model, priors, draws)}
    if fault == SOUND or codes.isdisjoint(MISFIT):  # peels are slow, and a fault need be found only once
        peels = retrospective(
            inputs,
            model,
            full,
            lambda cut: quick_estimate(cut, model, priors, SAMPLER, full, rng),
            Diagnostics().peels,
        )
        codes |= {note.code for note in bias_warnings(peels.table, draws)}
    quantities = fitted(inputs, model, draws).quantities()
    ranks = {name: (quantities[name] < value).mean() for name, value in stock.truth.items()}
    warned = {"any_misfit": not codes.isdisjoint(MISFIT)} | {code: code in codes for code in MISFIT}
    return {"model": kind, "fault": fault, "ranks": ranks, **warned}


def rank_table(sound: pd.DataFrame) -> pd.DataFrame:
    """If the posterior is right, the share of draws below the truth is uniform (Talts et al. 2018)."""
    rows = {
        (kind, quantity): {
            "covered_50": ranks.between(0.25, 0.75).mean(),
            "covered_90": ranks.between(0.05, 0.95).mean(),
            "uniform_p": stats.kstest(ranks, "uniform").pvalue,
        }
        for kind, trials in sound.groupby("model", sort=False)
        for quantity, ranks in pd.DataFrame(list(trials.ranks)).items()
    }
    return pd.DataFrame.from_dict(rows, "index", columns=["covered_50", "covered_90", "uniform_p"])


def main(kinds: list[str]) -> bool:
    cases = [(kind, fault, number) for kind in kinds for fault in FAULTS for number in range(SETS[kind])]
    with ProcessPoolExecutor() as pool:
        trials = pd.DataFrame(pool.map(trial, *zip(*cases, strict=True)))
    rates = trials.drop(columns="ranks").groupby(["fault", "model"], sort=False).mean()
    ranks = rank_table(trials[trials.fault == SOUND])
    print(rates.round(2).to_string(), ranks.round(3).to_string(), sep="\n\n")
    return bool(
        (rates.any_misfit[SOUND] <= MOST_FALSE_ALARMS).all()
        and (rates.any_misfit.drop(SOUND, level="fault") >= LEAST_DETECTED).all()
        and (ranks.uniform_p * len(ranks) >= RANK_TEST_LEVEL).all()
    )


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:] or list(SETS)) else "A rate or a rank test misses its target.")
