"""Diagnostics that fit the model again."""

import pandas as pd

from stocktake.evaluation.profiles import conflicts, profile
from stocktake.evaluation.retrospective import bias_warnings, retrospective
from stocktake.evaluation.verdicts import as_table
from stocktake.inference.settings import Sampler
from stocktake.models.catch_at_age.links import with_settled_links
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.estimators import quick_estimate
from stocktake.models.settings import Model
from stocktake.workflow.job_priors import priors_of
from stocktake.workflow.model_files import draws_of, mode_of, own_inputs
from stocktake.workflow.running import RunningJob, run_job


def peel_run(job: RunningJob) -> None:
    """Retrospective peels and hindcasts."""
    inputs, model, priors, draws = own_inputs(job), job.setting("model", Model), priors_of(job), draws_of(job)
    sampler, rng, full = job.setting("sampler", Sampler), job.rng, draws
    if model.kind == "catch_at_age":
        model, full = with_settled_links(inputs, model), mode_of(job)
    result = retrospective(
        inputs,
        model,
        full,
        lambda cut: quick_estimate(cut, model, priors, sampler, full, rng),
        job.settings["peels"],
    )
    job.write("peels", result.table)
    job.write("hindcasts", result.details["hindcasts"])
    job.write("peel_verdicts", result.details["verdicts"])
    job.write_notes(result.notes + bias_warnings(result.table, draws), "peel_notes")


def profile_run(job: RunningJob) -> None:
    """Likelihood profiles by component."""
    # Its compiled code is slow to load, and a biomass model's peels have no use for it.
    from stocktake.models.catch_at_age.posterior import AgePosterior

    posterior, draws = AgePosterior(own_inputs(job), job.setting("model", CatchAtAge)), draws_of(job)
    mode = mode_of(job)[posterior.layout.names].to_numpy(float)[0]
    profiles = pd.concat(profile(posterior, mode, name, draws) for name in job.settings["parameters"])
    job.write("profiles", profiles)
    job.write("profile_verdicts", as_table(conflicts(profiles)))


def main(job: RunningJob) -> None:
    work = {"peel_run": peel_run, "profile_run": profile_run}
    work[job.rule](job)


if __name__ == "__main__":
    run_job(main)
