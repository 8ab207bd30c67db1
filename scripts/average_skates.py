"""Fish per effective skate, with BCa limits."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.longline import EffectiveSkates
from stocktake.surveys.effective_skates import effective_skate_index


def main(job: RunningJob) -> None:
    settings = job.setting("step", EffectiveSkates)
    job.write_step(effective_skate_index(job.read, settings, job.settings["entry"], job.rng))


if __name__ == "__main__":
    run_job(main)
