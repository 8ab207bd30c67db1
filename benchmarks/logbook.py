"""Time and peak memory of a stepwise delta-lognormal standardisation, from the file to the bootstrap.

python benchmarks/logbook.py [TOWS]
"""

import resource
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from stocktake.cpue.standardise import standardised_cpue
from stocktake.graph.job import derive_seed
from stocktake.settings.cpue import CpueGlm
from stocktake.tables.reader import read_table

LEVELS = {"year": 23, "locality": 34, "depth": 13, "vessel": 39, "latitude": 42, "month": 12}
EFFECT_SDS = {"year": 0.2, "locality": 0.8, "depth": 0.6, "vessel": 0.4, "latitude": 0.3, "month": 0.1}


def simulated_logbook(tows: int, rng: np.random.Generator) -> pd.DataFrame:
    """With the numbers of levels, and about the share of positive tows, of Res. Doc. 2021/039."""
    table = pd.DataFrame({name: rng.integers(count, size=tows) for name, count in LEVELS.items()})
    effect = sum(rng.normal(0, sd, LEVELS[name])[table[name]] for name, sd in EFFECT_SDS.items())
    hours, present = rng.uniform(0.5, 5, tows).round(2), rng.logistic(size=tows) < effect - 2
    catch = present * hours * rng.lognormal(3 + effect, 1.5)
    return table.assign(year=table.year + 1996, hours=hours, catch_kg=catch.round(3))


if __name__ == "__main__":
    rng = np.random.default_rng(derive_seed(1, "logbook"))
    settings = CpueGlm(method="cpue_glm", records="", factors=list(LEVELS)[1:], stepwise=True)
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "logbook.csv")
        simulated_logbook(int([*sys.argv, 160_000][1]), rng).to_csv(path, index=False)
        started = time.process_time()
        result = standardised_cpue(lambda _, schema: read_table(path, schema), settings, "cpue", rng)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"{len(result.details['selection'])} models: {time.process_time() - started:.1f} s, {peak_mb:.0f} MB"
    )
