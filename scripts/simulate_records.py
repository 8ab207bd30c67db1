"""Raw records of a simulated stock, and the truth behind them."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.settings.simulation import OperatingModel
from stocktake.simulation.operating_model import simulate


def main(job: RunningJob) -> None:
    settings = job.setting("step", OperatingModel)
    job.write_step(simulate(settings, job.rng))


if __name__ == "__main__":
    run_job(main)
