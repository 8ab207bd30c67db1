"""One block of an Awatea input file."""

from pathlib import Path

from stocktake.audit.running import RunningJob, run_job
from stocktake.awatea.input_file import parse_awatea
from stocktake.awatea.tidy import biology_step, block_step
from stocktake.settings.awatea import AwateaBiology, AwateaBlock


def main(job: RunningJob) -> None:
    (path,) = job.inputs.values()
    file, section = parse_awatea(Path(path).read_bytes(), path), job.settings["section"]
    if section == "biology":
        job.write_step(biology_step(file, job.setting("step", AwateaBiology)))
    else:
        job.write_step(block_step(file, job.setting("step", AwateaBlock), section))


if __name__ == "__main__":
    run_job(main)
