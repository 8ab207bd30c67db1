"""Status and trajectories, from saved draws."""

from stocktake.advice.status import summary, trajectory
from stocktake.audit.model_files import fitted_model, write_from_fit
from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.advice import ReferencePoints


def main(job: RunningJob) -> None:
    model, chains = fitted_model(job)
    write_from_fit(job, "summary", summary(model, job.setting("reference_points", ReferencePoints), chains))
    write_from_fit(job, "trajectory", trajectory(model, chains))


if __name__ == "__main__":
    run_job(main)
