"""Rebuilt values beside published ones."""

import pandas as pd

from stocktake.audit.running import RunningJob, run_job
from stocktake.evaluation.reproduction import compare, rebuilt_values


def main(job: RunningJob) -> None:
    published = job.result("published").set_index("row")
    published.attrs["source"] = job.settings["source"]
    runs: dict[str, dict[str, pd.DataFrame]] = {}
    for role in sorted(job.inputs.keys() - {"published"}):
        run, name = role.split("/", 1)
        runs.setdefault(run, {})[name] = job.result(role)
    rebuilt = pd.concat(rebuilt_values(run, tables) for run, tables in (runs or {"": {}}).items())
    withheld = {
        run for run, tables in runs.items() if "decision_table" in tables and tables["decision_table"].empty
    }
    job.write("reproduction", compare(published, rebuilt, withheld, job.settings["awaiting_fetch"]))


if __name__ == "__main__":
    run_job(main)
