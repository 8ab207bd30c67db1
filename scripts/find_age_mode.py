"""The catch-at-age model's mode and weights."""

from stocktake.common import progress
from stocktake.inference.draws_file import write_draws
from stocktake.models.catch_at_age.mode import find_mode
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    progress.stage("setting up; the first fit of a model may compile it")
    mode = find_mode(ModelInputs.read(job.result), job.setting("model", CatchAtAge))
    for role, table in mode.tables.items():
        if role == "start":
            write_draws(job.marked(table), job.output(role))  # a CSV file would round it
        else:
            job.write(role, table)
    job.write_notes(mode.notes, "mode_notes")


if __name__ == "__main__":
    run_job(main)
