"""What the CPUE tests share."""

import numpy as np

from stocktake.cpue.settings import CpueGlm
from stocktake.cpue.standardise import standardised_cpue

REAL = {
    "records": {"path": "cpue/bc_trawl_pop_tows.csv", "columns": {"year": "fishing_year"}},
    "filters": [
        {"column": "year", "at_least": 1996, "at_most": 2006},
        {"column": "depth_m", "at_least": 100, "below": 500},
        {"column": "hours", "above": 0, "at_most": 12},
    ],
    "core_vessels": {"least_positive_records": 20},
    "bins": {"depth_band": {"column": "depth_m", "width": 50}, "lat_band": {"column": "lat", "width": 1}},
    "factors": ["month", "depth_band", "lat_band", "vessel"],
}


def standardise(read, **settings):
    quick = {} if settings.get("posterior") else {"replicates": 50}
    settings = CpueGlm(**{"method": "cpue_glm", "records": "records"} | quick | settings)
    return standardised_cpue(read, settings, "cpue", np.random.default_rng(0))


def centred(effects):
    return np.exp(effects - np.mean(effects))


def said(result, level="warning"):
    return " ".join(note.message for note in result.notes if note.level == level)
