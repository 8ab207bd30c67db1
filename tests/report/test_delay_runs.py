"""Which delay-difference runs the report shows."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
from models.test_mean_weight_and_process import PARTICLES, model

from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording
from stocktake.models.delay_difference.fitted import FittedDelayDifference
from stocktake.report.delay_difference.section import delay_difference_blocks


def test_every_fitted_run_is_shown_unless_it_is_withheld():
    inputs, posterior = model()
    settings, draws = posterior.settings, posterior.as_draws(PARTICLES, np.random.default_rng(0))
    trajectory = pd.concat(
        path.quantile([0.05, 0.5, 0.95]).set_axis(["p05", "p50", "p95"]).T.assign(quantity=name)
        for name, path in FittedDelayDifference(inputs, settings, draws).trajectories().items()
    ).reset_index(names="year")
    tables = {f"model/{name}": table for name, table in vars(inputs).items()}
    tables |= {"draws": draws, "trajectory": trajectory}

    shown = [f"run_with_a_rather_long_name_{number}" for number in range(5)]
    models = dict.fromkeys([*shown, "unconverged", "pool"], settings)
    models |= {"no_model": None, "pre_data": settings.model_copy(update={"pre_data": True})}
    assessment = SimpleNamespace(
        words=Wording("fr"),
        runs={name: SimpleNamespace(model=model, pool=name == "pool") for name, model in models.items()},
        withheld=lambda run: run == "unconverged",
        table=lambda name, run: tables[name],
    )
    _, *figures, table = delay_difference_blocks(assessment)
    assert list(table.data.run) == shown
    assert [run for figure in figures for run in figure.data.run.unique()] == shown
    assert all(figure.draw().get_figheight() <= TALLEST for figure in figures)
