"""Status and trajectories, from saved draws."""

from stocktake.advice.gate import gate_warnings
from stocktake.advice.settings import ReferencePoints
from stocktake.advice.status import status_tables
from stocktake.evaluation.pool_conflict import pool_conflict_warnings
from stocktake.models.pooled import PooledModel
from stocktake.workflow.model_files import draws_of, fitted_model, write_from_fit
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    model, size_of = fitted_model(job)
    summary, trajectory = status_tables(model, job.setting("reference_points", ReferencePoints), size_of)
    write_from_fit(job, "summary", summary)
    write_from_fit(job, "trajectory", trajectory)
    notes = gate_warnings(job.result("checks"), job.settings["accepted"], job.draft)
    if isinstance(model, PooledModel):
        notes += pool_conflict_warnings(model.quantities().B_current_over_B_msy, draws_of(job).run)
    job.write_notes(notes, "summary_notes")


if __name__ == "__main__":
    run_job(main)
