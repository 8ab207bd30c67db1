"""A stock's report: a page and a Word file, with its figures and tables beside it."""

import gc
from pathlib import Path

from stocktake.inference.draws_file import read_draws
from stocktake.report.assessment import Assessment
from stocktake.report.outline import sections
from stocktake.report.publish import publish
from stocktake.settings.report import StockReport
from stocktake.workflow.fingerprint import checksum
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    gc.freeze()  # or each collection of a finished figure would search all the libraries too
    settings = job.setting("report", StockReport)
    assessment = Assessment(
        settings,
        paths=job.inputs,
        read=lambda role: read_draws(Path(job.inputs[role])) if role.endswith("/draws") else job.result(role),
        checksums={path: str(checksum(Path(path))) for path in settings.audit.credits},
        draft=job.draft,
        simulated=job.simulated,
    )
    publish(assessment, sections(assessment), job.output, job.earlier_output("figs"), job.code_of)


if __name__ == "__main__":
    run_job(main)
