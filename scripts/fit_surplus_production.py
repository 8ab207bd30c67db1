"""The surplus production model, fitted by tempered SMC and checked."""

from stocktake.audit.biomass_fit import fit_and_write
from stocktake.audit.running import RunningJob, run_job
from stocktake.models.surplus_production.posterior import Posterior
from stocktake.settings.biomass_models import SurplusProduction


def main(job: RunningJob) -> None:
    fit_and_write(job, job.setting("model", SurplusProduction), Posterior)


if __name__ == "__main__":
    run_job(main)
