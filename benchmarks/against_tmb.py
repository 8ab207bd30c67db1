"""The catch-at-age objective and its gradient for the Widow reference run, against TMB."""

import numpy as np
from measuring import built_job, conclude, run_r, timed

from stocktake.models.catch_at_age.mode import weighted_mode
from stocktake.models.catch_at_age.posterior import AgePosterior
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs

OUR_CALLS, THEIR_CALLS = 100_000, 3_000


def tmb_data(posterior: AgePosterior) -> dict:
    data = posterior.data
    cells = data.sexes * data.ages
    observed = data.observed[:, :cells]
    return {
        "weight": data.weight[:cells],
        "spawning_weight": data.spawning_weight[:cells],
        "landed": data.catch[:, 0],
        "selectivities": data.selectivities,
        "index_keys": data.index_keys,
        "index_values": data.index_values,
        "age_keys": data.age_keys[:, :2],
        "observed": observed,
        "sample_size": posterior.inputs.ages.groupby(["series", "year"]).sample_size.first(),
        "priors": data.priors,
    }


def main() -> None:
    job = built_job("fit_catch_at_age:widow/runs/reference")
    posterior, _, mode = weighted_mode(ModelInputs.read(job.result), job.setting("model", CatchAtAge))
    free, values = posterior.layout.free, mode.values.copy()
    values[free] *= 1.01  # off the mode, where the gradient is not zero

    def repeat() -> None:
        for _ in range(OUR_CALLS):
            posterior.objective(values)

    value, gradient = posterior.objective(values)
    ours = timed(repeat)[1] / OUR_CALLS
    peer = run_r("tmb", tmb_data(posterior) | {"p": values, "free": free + 1, "calls": THEIR_CALLS})
    theirs = peer["time"].iloc[0] / THEIR_CALLS
    gaps = abs(peer["answer"].value[0] - value), np.abs(peer["answer"].gradient - gradient[free]).max()
    print(
        f"{len(free)} free parameters. The values differ by {gaps[0]:.1g}, the gradients by {gaps[1]:.1g}.\n"
        f"stocktake {ours * 1e6:.0f} µs; TMB {theirs.both * 1e6:.0f} µs, "
        f"or {theirs.gradient * 1e6:.0f} µs for the gradient alone"
    )
    conclude(theirs.both / ours, 50, max(gaps) < 1e-5)


if __name__ == "__main__":
    main()
