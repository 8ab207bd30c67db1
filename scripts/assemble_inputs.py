"""A run's entries put together, and checked against each other."""

from dataclasses import replace

import pandas as pd

from stocktake.models.assembly import assemble
from stocktake.models.catch_at_age.biology import with_biology
from stocktake.models.settings import Assembly
from stocktake.surveys.recorded import INDICES
from stocktake.tables.reader import read_table
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    def locate(entry: str, series: str, year: int) -> str:
        """Only an error needs the row, so the raw file is not an input and its row order reruns nothing."""
        if (file := job.settings["index_files"].get(entry)) is None:
            return f"indices.{entry}"
        raw = read_table(schema=replace(INDICES, deferred=True), **file)
        rows = raw.index[(raw.get("series", series) == series) & (raw.year == year)]
        return f"{file['path']}, row {rows[0]:.0f}" if len(rows) == 1 else file["path"]

    settings = job.setting("step", Assembly)
    sections: dict[str, dict[str, pd.DataFrame]] = {}
    for role in (role for role in job.inputs if not role.startswith("file:")):
        section, entry = role.split("/")
        sections.setdefault(section, {})[entry] = job.result(role)
    inputs, notes = assemble(sections, settings, locate)
    if settings.catch_at_age:
        inputs = with_biology(inputs, job.read, settings.catch_at_age, settings.data, notes)
    for role, table in vars(inputs).items():
        job.write(role, table)
    job.write_notes(notes)


if __name__ == "__main__":
    run_job(main)
