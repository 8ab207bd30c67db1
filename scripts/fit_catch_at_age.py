"""The catch-at-age model: its mode and weights, then NUTS and the checks."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.inference.age_fitting import fit_catch_at_age
from stocktake.inference.draws_file import write_draws
from stocktake.models.inputs import ModelInputs
from stocktake.settings.catch_at_age import CatchAtAge
from stocktake.settings.sampler import Sampler


def main(job: RunningJob) -> None:
    settings, sampler = job.setting("model", CatchAtAge), job.setting("sampler", Sampler)
    fit = fit_catch_at_age(ModelInputs.read(job.result), settings, sampler, job.rng, retry=not job.draft)
    write_draws(job.marked(fit.draws), job.output("draws"))
    for role, table in fit.tables.items():
        job.write(role, table)
    job.write_notes(fit.notes)


if __name__ == "__main__":
    run_job(main)
