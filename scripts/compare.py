"""Results beside published ones, or beside a known truth."""

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.evaluation.published_names import with_known_names
from stocktake.evaluation.rebuilt import rebuilt_values
from stocktake.evaluation.reproduction import (
    PUBLISHED,
    compare,
    not_built,
    reproduction_notes,
    with_allowed_differences,
)
from stocktake.evaluation.result_names import ResultNames
from stocktake.evaluation.truth import beside_truth
from stocktake.workflow.running import RunningJob, run_job


def read_published(job: RunningJob) -> None:
    """Published values and their tolerances."""
    published = with_allowed_differences(job.read(job.setting("file", DataFile), PUBLISHED))
    published = with_known_names(published, job.setting("names", dict[str, ResultNames | None]))
    job.write("published", published.sort_index().reset_index(names="row"))


def compare_with_published(job: RunningJob) -> None:
    """Rebuilt values beside published ones."""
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


def compare_with_truth(job: RunningJob) -> None:
    """A simulated stock's estimates beside the truth."""
    tables = {role: job.result(role) for role in job.inputs}
    truth = tables[job.settings["truth"]]
    job.write("truth", beside_truth(truth, tables, job.settings["methods"], job.settings["biomass"]))


def main(job: RunningJob) -> None:
    work = {
        "read_published": read_published,
        "compare_with_published": compare_with_published,
        "compare_with_truth": compare_with_truth,
    }
    work[job.rule](job)


if __name__ == "__main__":
    run_job(main)
