"""The reference's fit, for a run that differs only in what follows the fit."""

import shutil

from stocktake.audit.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    for role, path in job.inputs.items():
        shutil.copyfile(path, job.output(role))


if __name__ == "__main__":
    run_job(main)
