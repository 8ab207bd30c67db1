import numpy as np
import pytest

from stocktake.simulation.population import simulate_population
from stocktake.surveys.swept_area import swept_area_index


@pytest.mark.parametrize("u", [0, 0.08])
def test_a_steady_stock_settles_at_its_equilibrium(simulated_settings, u):
    steady = {"recruitment_sd": 0, "harvest_rates": {1600: u}, "years": (1600, 2000)}
    settings = simulated_settings.simulation["records"].population.model_copy(update=steady)
    stock = simulate_population(settings, np.random.default_rng(0))
    assert np.allclose(stock.N[-1], stock.biology.equilibrium(u))


def test_the_survey_is_unbiased(simulated, simulated_settings, read_simulated):
    settings = simulated_settings.indices["survey"]
    table = swept_area_index(read_simulated, settings, "survey", np.random.default_rng(0)).table
    truth = simulated.table.query("quantity == 'survey_index'").set_index("year").value[table.year].to_numpy()
    error = table.cv.mean() / np.sqrt(len(table))
    assert (table["index"] / truth).mean() == pytest.approx(1, abs=3 * error)
