"""The fit of any model: its declared function, given what it asks for."""

from importlib import import_module
from pathlib import Path

from stocktake.common import progress
from stocktake.common.declarations import call
from stocktake.inference.draws_file import read_draws, write_draws
from stocktake.inference.settings import Sampler
from stocktake.models.inputs import ModelInputs
from stocktake.workflow.job_priors import priors_of
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    progress.stage("setting up; the first fit of a model may compile it")
    model = import_module(job.declared_in).MODEL
    fit = call(
        model.function,
        inputs=ModelInputs.read(job.result),
        settings=job.setting("model", model.settings),
        priors=priors_of(job),
        start=read_draws(Path(job.inputs["start"])) if "start" in job.inputs else None,
        sampler=job.setting("sampler", Sampler),
        rng=job.rng,
        retry=not job.draft,
    )
    write_draws(job.marked(fit.draws), job.output("draws"))
    for role, table in fit.tables.items():
        job.write(role, table)
    job.write_notes(fit.notes)


if __name__ == "__main__":
    run_job(main)
