"""The page that links every stock's report."""

import json
from pathlib import Path

from stocktake.report.index_page import render_index
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    reports: dict[str, dict[str, object]] = {}
    for role, path in sorted(job.inputs.items()):
        stock, language = role.split("/")
        reports.setdefault(stock, {})[language] = json.loads(Path(path).read_bytes())
    page = render_index(reports, job.settings["languages"], job.draft, job.output("status.png"))
    job.output("page").write_text(page, "utf-8", newline="\n")


if __name__ == "__main__":
    run_job(main)
