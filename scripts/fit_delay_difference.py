"""The delay-difference model, fitted by tempered SMC and checked."""

from stocktake.audit.biomass_fit import fit_and_write
from stocktake.audit.running import RunningJob, run_job
from stocktake.models.delay_difference.posterior import DelayPosterior
from stocktake.settings.biomass_models import DelayDifference


def main(job: RunningJob) -> None:
    fit_and_write(job, job.setting("model", DelayDifference), DelayPosterior)


if __name__ == "__main__":
    run_job(main)
