"""The joint prior for survey catchability, from captains' answers."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.priors.expert_catchability import ANSWERS, CATCH_RATIOS, NETS, REGIONS, catchability_prior
from stocktake.settings.priors import ExpertCatchability


def main(job: RunningJob) -> None:
    settings = job.setting("step", ExpertCatchability)
    answers, nets = job.read(settings.answers, ANSWERS), job.read(settings.nets, NETS)
    regions = job.read(settings.regions, REGIONS)
    ratios = job.read(settings.catch_ratios.file, CATCH_RATIOS) if settings.catch_ratios else None
    job.write_step(catchability_prior(answers, nets, regions, ratios, settings, job.rng))


if __name__ == "__main__":
    run_job(main)
