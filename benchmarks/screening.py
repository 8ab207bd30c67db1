"""The share of a step's time that goes to screening its records, and the step's memory."""

import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import chdir
from unittest.mock import patch

import numpy as np
import pandas as pd
from logbook import LEVELS, simulated_logbook
from measuring import generator

from stocktake.common.data_file import DataFile
from stocktake.cpue import records
from stocktake.cpue.settings import CpueGlm
from stocktake.cpue.standardise import standardised_cpue
from stocktake.surveys import tows
from stocktake.surveys.settings import SweptArea
from stocktake.surveys.swept_area import swept_area_index
from stocktake.tables import reader
from stocktake.tables.account import Account
from stocktake.tables.schema import Schema

TOWS, STRATA = 1_600_000, 20


def simulated_survey(rng: np.random.Generator) -> pd.DataFrame:
    columns = {
        "year": rng.integers(1985, 2025, TOWS),
        "fishing_event_id": np.arange(TOWS) + 1,
        "trip_id": np.arange(TOWS) // 40,
        "vessel": rng.integers(0, 9, TOWS),
        "stratum": rng.integers(0, STRATA, TOWS),
        "depth_m": rng.integers(60, 500, TOWS),
        "distance_m": rng.normal(1800, 150, TOWS).round(),
        "spread_m": rng.normal(60, 4, TOWS).round(1),
        "catch_kg": (rng.lognormal(2, 1.5, TOWS) * (rng.random(TOWS) < 0.5)).round(1),
        "usability_code": 1,
        "latitude": rng.uniform(48, 54, TOWS).round(4),
        "longitude": rng.uniform(-133, -125, TOWS).round(4),
    }
    return pd.DataFrame(columns)


def write_files() -> None:
    simulated_logbook(TOWS, generator("logbook")).to_csv("logbook.csv", index=False)
    simulated_survey(generator("survey")).to_csv("tows.csv", index=False)
    pd.DataFrame({"stratum": range(STRATA), "area_km2": 500}).to_csv("strata.csv", index=False)


def read(file: DataFile, schema: Schema) -> pd.DataFrame:
    return reader.read_into(Account(), file, schema)


def cpue() -> None:
    settings = CpueGlm(method="cpue_glm", records="logbook.csv", factors=list(LEVELS)[1:], stepwise=True)
    standardised_cpue(read, settings, "cpue", generator("cpue"))


def swept_area() -> None:
    settings = SweptArea(method="swept_area", tows="tows.csv", strata="strata.csv")
    swept_area_index(read, settings, "survey", generator("swept area"))


def measure(step: Callable[[], None]) -> None:
    spent = []

    def timed(function: Callable[..., object]) -> Callable[..., object]:
        def call(*arguments: object) -> object:
            started = time.process_time()
            result = function(*arguments)
            spent.append(time.process_time() - started)
            return result

        return call

    patch.object(reader, "with_one_spelling", timed(reader.with_one_spelling)).start()
    for module in (records, tows):
        patch.multiple(module, chosen=timed(module.chosen), judged=timed(module.judged)).start()
    started = time.process_time()
    step()
    total, peak_mb = time.process_time() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{step.__name__}: {total:.0f} s, of which screening {sum(spent):.1f} s; {peak_mb:.0f} MB")


if __name__ == "__main__":
    if sys.argv[1:] == ["write"]:
        write_files()
    elif len(sys.argv) > 1:
        measure({"cpue": cpue, "swept_area": swept_area}[sys.argv[1]])
    else:
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            for task in ("write", "cpue", "swept_area"):  # each alone, so that its peak memory is its own
                subprocess.run([sys.executable, __file__, task], check=True)
