import numpy as np
import pandas as pd
import pytest

from stocktake.errors import InputError
from stocktake.evaluation.settings import SimulationTest
from stocktake.evaluation.simulation_test import performance, simulated_data
from stocktake.models.delay_difference.settings import DelayDifference
from stocktake.models.inputs import ModelInputs
from stocktake.priors.catchability import as_table

YEARS = np.arange(1900, 2000)
MODEL = DelayDifference(
    kind="delay_difference",
    natural_mortality=0.2,
    recruitment_age=3,
    recruitment_sd=1e-6,
    growth={"l_inf": 50, "k": 0.2, "t0": -1},
    length_weight={"a": 0.04, "b": 1},
)
TRUTH = {"K": 1000, "steepness": 0.7, "initial_depletion": 1}


def simulate(catch_t, truth=TRUTH):
    inputs = ModelInputs(
        catch=pd.DataFrame({"year": YEARS, "fleet": "all", "catch_t": catch_t}),
        indices=pd.DataFrame({"year": YEARS, "series": "survey", "index": YEARS, "log_sd": 0.5}),
        effort=pd.DataFrame(columns=["year", "fleet", "effort"]),
        observed_catch=pd.DataFrame(columns=["fleet", "first_year", "last_year", "catch_t"]),
        q_prior=as_table(["survey"], np.zeros(1), np.eye(1)),
    )
    test = SimulationTest(truth_from="reference", truth=truth, runs=["reference"], index_log_sd=0.2)
    return simulated_data(inputs, MODEL, test, np.random.default_rng(0))


def test_an_unfished_stock_stays_at_k_and_its_index_scatters_as_stated():
    data, truth = simulate(0.0)
    noise = np.log(data.indices["index"] / 1000)
    assert truth.B_current == pytest.approx(1000, rel=1e-4)
    # Three standard errors of 100 years.
    assert noise.mean() == pytest.approx(0, abs=0.06)
    assert noise.std() == pytest.approx(0.2, abs=0.043)
    assert set(data.indices.log_sd) == {0.2}
    assert data.q_prior.empty


def test_an_incomplete_or_impossible_truth_is_refused():
    with pytest.raises(InputError, match="must hold K, initial_depletion, steepness"):
        simulate(0.0, {"K": 1000})
    with pytest.raises(InputError, match="no stock survives"):
        simulate(600.0)


def test_only_fits_that_passed_the_gate_are_scored():
    replicates = pd.DataFrame(
        [
            ("good", 50, 80, 90, True),
            ("good", 90, 110, 130, True),
            ("good", 95, 150, 200, True),
            ("good", 800, 900, 999, False),
            ("bad", 90, 100, 110, False),
        ],
        columns=["run", "p05", "p50", "p95", "converged"],
    ).assign(quantity="K", truth=100)
    good, bad = performance(replicates).drop(columns=["run", "quantity"]).to_numpy()
    assert good == pytest.approx([3, 0.1, 0.2, 2 / 3])
    assert bad == pytest.approx([0, np.nan, np.nan, np.nan], nan_ok=True)
