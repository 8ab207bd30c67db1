"""Rebuilt values beside published ones."""

import pandas as pd

from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.rebuilt import rebuilt_values
from stocktake.evaluation.reproduction import compare, not_built, reproduction_notes


def main(job: RunningJob) -> None:
    published = job.result("published").set_index("row")
    published.attrs["source"] = job.settings["source"]
    runs: dict[str, dict[str, pd.DataFrame]] = {}
    for role in sorted(job.inputs.keys() - {"published"}):
        run, name = role.split("/", 1)
        runs.setdefault(run, {})[name] = job.result(role)
    sizes = job.settings["sizes"]
    rebuilt = pd.concat(
        rebuilt_values(run, tables, sizes.get(run)) for run, tables in (runs or {"": {}}).items()
    )
    withheld = {
        run for run, tables in runs.items() if "decision_table" in tables and tables["decision_table"].empty
    }
    compared = compare(
        published, rebuilt, withheld, job.settings["awaiting_fetch"], job.settings["may_fail_gate"]
    )
    job.write("reproduction", compared)
    job.write("not_built", not_built(published, compared))
    job.write_notes(reproduction_notes(published, compared))


if __name__ == "__main__":
    run_job(main)
