"""Projections and the decision table, from saved draws."""

from stocktake.advice import limits
from stocktake.advice.decision_table import WITHHELD, Projector, outlook
from stocktake.advice.gate import is_withheld
from stocktake.advice.settings import Projection, ReferencePoints
from stocktake.workflow.model_files import fitted_model, write_from_fit
from stocktake.workflow.running import RunningJob, run_job


def main(job: RunningJob) -> None:
    tables = WITHHELD | limits.WITHHELD
    notes = []
    if not is_withheld(job.result("checks"), job.settings["accepted"], job.draft):
        points = job.setting("reference_points", ReferencePoints)
        projector = Projector(fitted_model(job)[0], job.setting("projection", Projection), points, job.rng)
        tables = outlook(projector) | limits.limits(projector)
        notes = limits.catch_limit_warnings(tables["highest_catches"])
    for role, table in tables.items():
        write_from_fit(job, role, table)
    job.write_notes(notes, "advice_notes")


if __name__ == "__main__":
    run_job(main)
