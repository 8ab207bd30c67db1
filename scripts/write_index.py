"""The page that links every stock's report."""

from stocktake.audit.running import RunningJob, run_job
from stocktake.report.templates import render_index


def main(job: RunningJob) -> None:
    job.output("page").write_text(render_index(job.settings["reports"], job.draft), "utf-8", newline="\n")


if __name__ == "__main__":
    run_job(main)
