"""A simulated stock's estimates beside the truth."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.truth import beside_truth


def main(job: RunningJob) -> None:
    tables = {role: job.result(role) for role in job.inputs}
    truth = tables[job.settings["truth"]]
    job.write("truth", beside_truth(truth, tables, job.settings["methods"], job.settings["biomass"]))


if __name__ == "__main__":
    run_job(main)
