"""Every step's warnings in one table."""

from functools import cache

from stocktake.evaluation.warning_settings import RunNotes
from stocktake.evaluation.warnings_table import warnings_table
from stocktake.report.glyphs import glyph_warnings
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    of_fonts = glyph_warnings(map(job.result, job.settings["drawn"]), job.settings["labels"])
    job.write("warnings", warnings_table(job.setting("runs", list[RunNotes]), cache(job.result), of_fonts))


if __name__ == "__main__":
    run_job(main)
