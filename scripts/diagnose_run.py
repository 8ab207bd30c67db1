"""Residuals, predictive checks and prior sensitivity, from saved draws."""

from stocktake.audit.biomass_fit import priors_of
from stocktake.audit.model_files import draws_of, own_inputs
from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.diagnosis import diagnose
from stocktake.evaluation.prior_sensitivity import weight_warnings
from stocktake.settings.model import Model


def main(job: RunningJob) -> None:
    tables = diagnose(own_inputs(job), job.setting("model", Model), priors_of(job), draws_of(job))
    for role, table in tables.items():
        job.write(role, table)
    job.write_notes(weight_warnings(tables["prior_sensitivity"]), "diagnosis_notes")


if __name__ == "__main__":
    run_job(main)
