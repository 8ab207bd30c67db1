"""How often the indices' 95% limits hold the truth, over replicates of the simulated stock.

python benchmarks/interval_coverage.py [REPLICATES [WORD]]

With WORD, only the cases whose names hold it are run.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.cpue.settings import Stepwise
from stocktake.cpue.standardise import standardised_cpue
from stocktake.evaluation.truth import beside_truth
from stocktake.settings.project import load_project
from stocktake.settings.stock import Run
from stocktake.simulation.operating_model import simulate
from stocktake.surveys.swept_area import swept_area_index
from stocktake.tables.reader import read_table
from stocktake.tables.schema import Schema
from stocktake.workflow.job import derive_seed

CASES = {
    "survey, bias-corrected": ("survey", {}),
    "survey, BCa": ("survey", {"interval": "bca"}),
    "CPUE, every factor": ("cpue", {}),
    "CPUE, stepwise": ("cpue", {"stepwise": Stepwise()}),
    "CPUE, every factor, odds": ("cpue", {"binomial_scale": "odds"}),
    "CPUE, year alone": ("cpue", {"factors": []}),
}


def replicate(run: Run, rng: np.random.Generator, folder: Path, word: str) -> pd.DataFrame:
    stock = simulate(run.simulation["records"], rng)

    def read(file: DataFile, schema: Schema) -> pd.DataFrame:
        stock.details[file.path.rpartition(".")[2]].to_csv(folder / "records.csv", index=False)
        return read_table(folder / "records.csv", schema)

    rows = {}
    for case, (entry, changes) in CASES.items():
        if word not in case:
            continue
        settings = run.indices[entry].model_copy(update=changes)
        step = swept_area_index if entry == "survey" else standardised_cpue
        result = step(read, settings, entry, rng)
        table = beside_truth(stock.table, {entry: result.table}, {entry: settings.method}, "")
        years = table.year.to_numpy(float)
        rows[case] = {
            "covered": table.truth.between(table.lower, table.upper).mean(),
            "drift": np.polyfit(years, np.log(table.estimate / table.truth), 1)[0] * np.ptp(years),
            "stepwise_warning": float(any(note.code == "cpue_stepwise" for note in result.notes)),
        }
    return pd.DataFrame(rows).T


if __name__ == "__main__":
    project = load_project(Path(), {"stocks": "simulated"})
    word = sys.argv[2] if len(sys.argv) > 2 else ""
    with tempfile.TemporaryDirectory() as scratch:
        seeds = (derive_seed(project.settings.seed, f"coverage:{n}") for n in range(int([*sys.argv, 40][1])))
        reference = project.stocks["simulated"].runs["reference"]
        results = pd.concat(
            replicate(reference, np.random.default_rng(seed), Path(scratch), word) for seed in seeds
        )
    print(results.groupby(level=0, sort=False).agg(["mean", "sem"]).round(3))
