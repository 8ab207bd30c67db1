"""Projections and the decision table, from saved draws."""

from stocktake.advice.decision_table import WITHHELD, outlook
from stocktake.audit.model_files import fitted_model, write_from_fit
from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.advice import Projection, ReferencePoints


def main(job: RunningJob) -> None:
    result = WITHHELD
    if job.result("checks").passed.all() or job.settings["accepted"] or job.draft:
        model, _ = fitted_model(job)
        points = job.setting("reference_points", ReferencePoints)
        result = outlook(model, job.setting("projection", Projection), points, job.rng)
    write_from_fit(job, "decision_table", result.decision_table)
    write_from_fit(job, "projections", result.projections)


if __name__ == "__main__":
    run_job(main)
