"""Retrospective peels and hindcasts."""

from stocktake.audit.biomass_fit import priors_of
from stocktake.audit.model_files import draws_of, mode_of, own_inputs
from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.retrospective import retrospective
from stocktake.inference.estimators import quick_estimate
from stocktake.settings.model import Model
from stocktake.settings.sampler import Sampler


def main(job: RunningJob) -> None:
    model, priors, sampler, rng = (
        job.setting("model", Model),
        priors_of(job),
        job.setting("sampler", Sampler),
        job.rng,
    )
    full = mode_of(job) if "mode" in job.inputs else draws_of(job)
    result = retrospective(
        own_inputs(job),
        model,
        full,
        lambda cut: quick_estimate(cut, model, priors, sampler, full, rng),
        job.settings["peels"],
    )
    job.write("peels", result.table)
    job.write("hindcasts", result.details["hindcasts"])
    job.write("peel_verdicts", result.details["verdicts"])
    job.write_notes(result.notes, "peel_notes")


if __name__ == "__main__":
    run_job(main)
