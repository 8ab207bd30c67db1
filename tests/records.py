"""Made-up raw records whose right results are known, and a way to run any data step on them."""

from itertools import product

import numpy as np
import pandas as pd

from stocktake.common.declarations import call
from stocktake.settings.catalogue import METHODS
from stocktake.tables.account import Account
from stocktake.tables.reader import read_into

YEARS = (2019, 2021, 2023)
STRATA = pd.DataFrame({"stratum": ["shallow", "deep"], "area_km2": [1000, 500]})


def tows():
    """Each year gives 1,000 km² x 250 kg/km² + 500 km² x 500 kg/km² = 500 t."""
    catches = [("shallow", kg) for kg in (10, 20, 30, 40)] + [("deep", kg) for kg in (20, 40, 60, 80)]
    rows = [(year, stratum, 2000, 50, kg) for year, (stratum, kg) in product(YEARS, catches)]
    table = pd.DataFrame(rows, columns=["year", "stratum", "distance_m", "spread_m", "catch_kg"])
    return table.assign(tow=range(1, len(rows) + 1))


def logbook():
    """The same twelve tows in each of four years, so the index is level."""
    rng = np.random.default_rng(1)
    one_year = pd.DataFrame({"area": ["3", "4"] * 6, "hours": [2, 3, 4] * 4, "vessel": list("AAABBB") * 2})
    one_year["catch_kg"] = (one_year.hours * rng.lognormal(4, 0.5, 12)).round()
    table = pd.concat((one_year.assign(year=year) for year in range(2019, 2023)), ignore_index=True)
    return table.assign(fishing_event_id=range(1, len(table) + 1))


def sets():
    """4 fish a skate in each year."""
    rows = [(year, station, 5, 10 + 4 * station) for year, station in product(YEARS, range(6))]
    return pd.DataFrame(rows, columns=["year", "station", "effective_skates", "count"])


def fish(n=80):
    """Females that grow to 50 cm, and weigh 1.5e-5 L³ kg."""
    rng = np.random.default_rng(2)
    age = 1 + np.arange(n) % 20
    length = 50 * (1 - np.exp(-0.2 * (age + 0.5))) + rng.normal(0, 0.8, n)
    weight = 1.5e-5 * length**3 * rng.lognormal(0, 0.05, n)
    columns = {"year": 2019 + np.arange(n) // 20, "sex": "F", "age": age}
    return pd.DataFrame(columns | {"length_cm": length.round(1), "weight_kg": weight.round(3)})


def fleets():
    catches = {"trawl": [410, 385, 520, 470, 440, 395], "line": [60, 72, 55, 81, 64, 70]}
    return pd.DataFrame({"year": range(2001, 2007), **catches, "sport": [9, 14, 11, 8, 17, 12]})


def run_step(folder, section, settings, **tables):
    """Each table is saved under its keyword, which the settings name it by."""
    for name, table in tables.items():
        (folder / name).write_text(table if isinstance(table, str) else table.to_csv(index=False), "utf-8")

    def read(file, schema):
        return read_into(Account(), file.model_copy(update={"path": (folder / file.path).as_posix()}), schema)

    method = METHODS[section, settings["method"]]
    names = dict.fromkeys(("entry", "series", "fleet"), "entry")
    given = method.settings.model_validate(settings)
    return call(method.function, read=read, settings=given, rng=np.random.default_rng(0), **names)


def warnings_of(result):
    return {note.code: note.message for note in result.notes if note.level == "warning"}
