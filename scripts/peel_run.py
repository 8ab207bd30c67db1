"""Retrospective peels and hindcasts."""

from stocktake.audit.biomass_fit import priors_of
from stocktake.audit.model_files import draws_of, mode_of, own_inputs
from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.retrospective import bias_warnings, retrospective
from stocktake.inference.estimators import quick_estimate
from stocktake.models.catch_at_age.links import with_settled_links
from stocktake.settings.model import Model
from stocktake.settings.sampler import Sampler


def main(job: RunningJob) -> None:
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


if __name__ == "__main__":
    run_job(main)
