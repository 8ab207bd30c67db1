"""Residuals, predictive checks and prior sensitivity, from saved draws."""

from stocktake.evaluation.diagnosis import diagnose
from stocktake.evaluation.prior_sensitivity import weight_warnings
from stocktake.models.settings import Model
from stocktake.workflow.job_priors import priors_of
from stocktake.workflow.model_files import draws_of, own_inputs
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    tables = diagnose(own_inputs(job), job.setting("model", Model), priors_of(job), draws_of(job))
    for role, table in tables.items():
        job.write(role, table)
    job.write_notes(weight_warnings(tables["prior_sensitivity"]), "diagnosis_notes")


if __name__ == "__main__":
    run_job(main)
